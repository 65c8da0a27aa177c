/* What an agent holds besides its goals, in words: `$it`, its cargo, its claims, the signals that
 * it has heard, and its variables. */
#ifndef TF_DEBUG_AGENT_FACTS_H
#define TF_DEBUG_AGENT_FACTS_H

#include "engine/world/world.h"

/** What `$it` is on the active branch; a value of kind `TF_TARGET_NONE` if nothing. */
tf_value tf_it_of(const tf_world *world, int agent);

/** The claim that a node of the agent's tree holds, as a value; likewise. */
tf_value tf_claim_of(const tf_world *world, int agent, int node);

/** What a signal that `has_about` is about. */
tf_value tf_topic_of(const tf_level *level, const tf_signal *signal);

/** "$it is ore-2", "claims ore-2" and so on, with `separator` between them. */
void tf_text_add_facts(tf_text *text, const tf_world *world, int agent, const char *separator);

/** Replaces the list with the variables that the agent can use: its own, then the shared ones. */
void tf_list_variables(const tf_world *world, int agent, tf_ints *variables);

/** "by miner-2 at tick 310", "by an order at tick 5" or "never changed". */
void tf_text_add_last_change(tf_text *text, const tf_level *level, const tf_variable_state *state);

#endif
