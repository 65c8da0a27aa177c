/* Reading agents. An agent is an index. Indices are reused and names are not, so store the name to
 * track an agent between ticks. For an unused index, these return NULL, 0, false or `TF_NONE`. */
#ifndef TRIFLEET_AGENTS_H
#define TRIFLEET_AGENTS_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** Iterates over agents: pass `TF_NONE` to get the first. Returns `TF_NONE` after the last. */
int tf_sim_next_agent(const tf_sim *sim, int agent);
/** The agent with this name, or `TF_NONE` unless the name matches exactly one agent. */
int tf_sim_find_agent(const tf_sim *sim, const char *name);

const char *tf_agent_name(const tf_sim *sim, int agent);
const char *tf_agent_group_name(const tf_sim *sim, int agent);
tf_vec2 tf_agent_position(const tf_sim *sim, int agent);
tf_vec2 tf_agent_velocity(const tf_sim *sim, int agent);
/** The direction that the agent faces: a unit vector, even at rest. */
tf_vec2 tf_agent_heading(const tf_sim *sim, int agent);
double tf_agent_radius(const tf_sim *sim, int agent);
int tf_agent_leader(const tf_sim *sim, int agent);

/** The name of the running goal at `depth`, where the root is 0; NULL past the deepest one. */
const char *tf_agent_goal(const tf_sim *sim, int agent, int depth);

/** Whether `other` is within the `sight` range of `agent`, with no planet between them. */
bool tf_agent_sees(const tf_sim *sim, int agent, int other);

TF_END_API
#endif
