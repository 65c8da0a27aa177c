/* Reading agents. An agent is an index, which is used again once that agent has gone; a name never
 * is. Where there is no such agent, the answer is NULL, zero, false or `TF_NONE`. */
#ifndef TRIFLEET_AGENTS_H
#define TRIFLEET_AGENTS_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** The first agent after this one, or `TF_NONE`. Start from `TF_NONE`. */
int tf_sim_next_agent(const tf_sim *sim, int agent);
/** `TF_NONE` unless the name stands for just one agent. */
int tf_sim_find_agent(const tf_sim *sim, const char *name);

const char *tf_agent_name(const tf_sim *sim, int agent);
const char *tf_agent_group_name(const tf_sim *sim, int agent);
tf_vec2 tf_agent_position(const tf_sim *sim, int agent);
tf_vec2 tf_agent_velocity(const tf_sim *sim, int agent);
/** A unit vector, also while it is at rest. */
tf_vec2 tf_agent_heading(const tf_sim *sim, int agent);
double tf_agent_radius(const tf_sim *sim, int agent);
int tf_agent_leader(const tf_sim *sim, int agent);

/** The names of the goals that it has running, from the root at depth 0; NULL below the last. */
const char *tf_agent_goal(const tf_sim *sim, int agent, int depth);

/** Whether the other is within its `sight`, with no planet between. */
bool tf_agent_sees(const tf_sim *sim, int agent, int other);

TF_END_API
#endif
