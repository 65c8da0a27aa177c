/* The blackboard: the variables that the level shares, and those that each agent has of its own.
 * A shared one changes only at the end of a tick, so every agent decides from the same values. */
#ifndef TF_ENGINE_WORLD_BLACKBOARD_H
#define TF_ENGINE_WORLD_BLACKBOARD_H

#include "engine/defs/variables.h"
#include "engine/world/reason.h"

struct tf_world;

TF_BEGIN_STATE
typedef struct tf_variable_state {
    tf_value value;
    tf_subject changed_by; /* nobody, for an order; the first by name, of several */
    int changed_tick;      /* `TF_NONE` if it never has */
    int writers;           /* the agents that wrote it in that tick */
} tf_variable_state;
TF_END_STATE

typedef TF_ARRAY(tf_variable_state) tf_variable_states;

typedef struct tf_variable_write {
    int variable;
    bool is_addition;
    tf_value value;
    tf_subject writer;
} tf_variable_write;

typedef struct tf_pending_write {
    tf_variable_write write;
    const char *group_name; /* of the writer */
    int order;
} tf_pending_write;

typedef struct tf_blackboard {
    tf_variable_states shared; /* empty until the first change, as an agent's own are */
    TF_ARRAY(tf_pending_write) pending;
} tf_blackboard;

/** `agent` matters only for a variable of its group's. */
tf_variable_state tf_variable_of(const struct tf_world *world, int agent, int variable);

/** Changes a variable now: a shared one, or the agent's own. The agent may get a mind by this. */
void tf_write_now(struct tf_world *world, int agent, tf_variable_write write);

/** Keeps a write to a shared variable for `tf_settle_writes`. */
void tf_write_later(struct tf_world *world, tf_variable_write write);

/** Of the agents that set one variable, the first by name wins. Then all additions are summed. */
void tf_settle_writes(struct tf_world *world);

/** Adds a level's text, with each `$NAME` of a shared variable replaced by its present value. */
void tf_text_add_with_variables(tf_text *text, const struct tf_world *world, const char *words);

/** "ore is 3" and the like. */
tf_reason tf_value_reason(const struct tf_world *world, int variable, tf_value value);

#endif
