/* Adding members to a group, up to its spawn limit: for `spawn`, `yields` and repeating triggers.
 */
#ifndef TF_ENGINE_RULES_SPAWN_LIMIT_H
#define TF_ENGINE_RULES_SPAWN_LIMIT_H

#include "engine/world/world.h"

/** How many of `wanted` newcomers the limit lets in. The first time that it is fewer, a warning
 * event is raised. The group's list of members must be up to date. */
int tf_allowed_newcomers(tf_world *world, int group, int wanted);

/** Adds a member at the nearest free point to `place`. It faces `heading` unless its group says
 * otherwise. Returns `TF_REASON_SPAWNED` with the newcomer, or why there is none. Update the agent
 * pool afterwards. */
tf_reason tf_spawn_member(tf_world *world, int group, tf_vec2 place, tf_vec2 heading,
                          tf_reason origin);

#endif
