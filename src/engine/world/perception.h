/* Perception: line of sight, distances and nearest-neighbour queries for an agent. None changes
 * the world. */
#ifndef TF_ENGINE_WORLD_PERCEPTION_H
#define TF_ENGINE_WORLD_PERCEPTION_H

#include "engine/world/world.h"

/** Where an agent is or, while it is inside a planet, where it will come out. */
tf_vec2 tf_route_origin(const tf_world *world, int agent);

/** The copy of `point` that is nearest to the agent. */
tf_vec2 tf_copy_nearest_agent(const tf_world *world, int agent, tf_vec2 point);

/** The centre of the subject, or `otherwise` if it is nobody or has gone. */
tf_vec2 tf_subject_position(const tf_world *world, tf_subject subject, tf_vec2 otherwise);

/** The member of a range that is nearest to `agent`, itself aside; or `TF_NONE`. */
int tf_nearest_agent(const tf_world *world, int agent, tf_target range);

/** Of a range, the standing planet whose surface is nearest to `point`; or `TF_NONE`. */
int tf_nearest_planet(const tf_world *world, tf_vec2 point, tf_target range);

/** From the agent's centre to `point`, where `subject` is; for a planet, to its surface. */
double tf_distance_to(const tf_world *world, int agent, tf_subject subject, tf_vec2 point);

/** How near the agent came to `subject`, at `point`, if the two passed within `reach` between the
 * last tick and this one while being beyond it at both. Else infinite. */
double tf_passing_distance(const tf_world *world, int agent, tf_subject subject, tf_vec2 point,
                           double reach);

/** The farthest that a member of a group can have flown in this tick. */
double tf_longest_step(const tf_world *world, int group);

/** Looks at `point`, where `subject` is. The answer is `TF_REASON_IN_SIGHT`, or says why not. */
tf_reason tf_look(const tf_world *world, int agent, tf_subject subject, tf_vec2 point);

/** The nearest member of a range that the agent sees, itself aside; or `TF_NONE`. */
int tf_nearest_in_sight(const tf_world *world, int agent, tf_target range);
/** Likewise, of all the groups that it hunts. */
int tf_nearest_prey_in_sight(const tf_world *world, int agent);

/** How many of a range of other agents, or of standing planets, are within `reach`. With no
 * `agent`, every agent of the range counts. */
int tf_count_within(const tf_world *world, int agent, tf_target range, double reach);

#endif
