/* Typed commands: making each kind of order from plain values. `tf_sim_give` takes the result, and
 * copies whatever it points to. */
#ifndef TF_ENGINE_DEFS_ORDERS_H
#define TF_ENGINE_DEFS_ORDERS_H

#include "engine/defs/goal_spec.h"
#include "engine/defs/names.h"
#include "engine/defs/planets.h"

/** With `queue`, the goal waits until those before it have ended. */
tf_order tf_goal_order(tf_target agents, const tf_spec *goal, bool queue);

/** How the followers of `leader`, and of the rest of its group, are to fly. */
tf_order tf_formation_order(tf_target leader, int formation);

/** The key must be one that formats/level/fields.c marks `live`, and the value within its limits.
 */
tf_order tf_set_order(tf_adjustment adjustment);

/** Adds members to a group, anywhere free; or at `at`, if the caller sets that and `is_placed`. */
tf_order tf_add_agents_order(const tf_level *level, int group, int count);

/** Start from `tf_default_planet`. Its values must be within the limits that a level has. */
tf_order tf_add_planet_order(const tf_planet_group *planet);

tf_order tf_remove_order(tf_target agents_or_planets);

/** The shape with its places and sizes rounded to so many decimals, which keeps replays short. */
tf_shape_def tf_round_shape(tf_shape_def shape, int decimals);

#endif
