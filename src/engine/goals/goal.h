/* Goals: the interface that each kind of behaviour tree node implements, and the runner that takes
 * a node through its life. */
#ifndef TF_ENGINE_GOALS_GOAL_H
#define TF_ENGINE_GOALS_GOAL_H

#include "engine/goals/mover.h"
#include "trifleet/goal.h"

typedef struct tf_runner tf_runner;

/** One node of one agent's tree, for the length of a call. A goal reads the world, writes its own
 * state, and asks the runner for anything else. */
struct tf_goal {
    const tf_world *world;
    int agent, node;
    const tf_mind *mind;
    const tf_goal_tree *tree;
    const tf_term *term;
    tf_goal_state *state;
    /* These two are NULL in a goal that is only being looked at. */
    tf_random *random; /* the agent's own stream */
    tf_runner *runner;
    /* While a condition is tested; else NULL. */
    const tf_binding *found; /* `$it`, if an earlier part of the condition has found something */
    const tf_binding *kept;  /* what to find again, if it still qualifies */
};

typedef struct tf_goal_kind {
    tf_syntax syntax; /* first, so that a term's syntax leads back here */
    /** Optional. Unless it ends the goal, `update` follows in the same tick. */
    tf_status (*start)(const tf_goal *goal);
    /** Each tick. Requests movement, or runs children. */
    tf_status (*update)(const tf_goal *goal);
    /** Optional. Called once however the goal ends, to undo what it set up. */
    void (*stop)(const tf_goal *goal);
    /** Whatever its arguments. `check` uses these to find goals that can never run. */
    bool never_completes, never_fails;
    /** A composite that may abort the child that it is running. */
    bool can_interrupt;
    /** A composite whose `start` is called on resuming too. The others keep what they chose. */
    bool starts_on_resuming;
    /** Within it, `$it` goes on meaning its target, if it did at the start. */
    bool pins_it;
} tf_goal_kind;

static inline const tf_goal_kind *tf_kind_of(const tf_term *term)
{
    return (const tf_goal_kind *)term->syntax;
}

/** A node of the tree that the agent has now, to look at and not to run. */
tf_goal tf_goal_of(const tf_world *world, int agent, int node);

/** Another node of the same tree. */
tf_goal tf_goal_at(const tf_goal *goal, int node);

/** Starts the goal unless it is running, then updates it. Returns its status. */
tf_status tf_goal_run(const tf_goal *goal);

/** Ends the goal, children first, if it is running. */
void tf_goal_abort(const tf_goal *goal, tf_reason reason);

/** Aborts the goal. If it is a row that resumes, each composite in it goes on from its step when it
 * is next run. */
void tf_goal_interrupt(const tf_goal *goal, tf_reason reason);

/** Of any node of the tree, which must have a memory. */
static inline tf_node_memory *tf_memory_of(const tf_goal *goal, int node)
{
    return &goal->mind->memory.items[node];
}

/* Each records the reason and returns the status, for `start` or `update` to return in turn. */
static inline tf_status tf_complete(const tf_goal *goal, tf_reason reason)
{
    goal->state->reason = reason;
    return TF_COMPLETED;
}

static inline tf_status tf_fail(const tf_goal *goal, tf_reason reason)
{
    goal->state->reason = reason;
    return TF_FAILED;
}

/** Runs a child and, if it ends, takes over its reason and its `$it`. */
tf_status tf_goal_run_child(const tf_goal *goal, int child);

/** Runs the children in turn, moving on within the tick each time one ends as `move_on`. Returns
 * that after the last. */
tf_status tf_goal_run_in_turn(const tf_goal *goal, tf_status move_on);

/** Runs the only child, and starts it again if it ends as `again`, `times` in all. It starts at
 * most once a tick, so no tick can hang. `step` counts the runs that have ended. */
tf_status tf_goal_run_again(const tf_goal *goal, tf_status again, double times);

/** Changes one of the agent's own variables now, or a shared one at the end of the tick. */
void tf_request_write(const tf_goal *goal, tf_variable_write write);

/** Asks for the goal's subject or point, for as long as it runs. The next tick has the answer. */
void tf_request_claim(const tf_goal *goal);

/** Asks to be the goal that moves the agent. One goal at a time is: of those that ask in a tick,
 * the first in the tree. Its route is dropped only when it ends or another takes over. NULL if
 * refused. */
const tf_mover *tf_request_movement(const tf_goal *goal);

/** Requests movement and, if that is granted, steers as `request` says for this tick, with no
 * route.
 */
void tf_request_steering(const tf_goal *goal, tf_steering_request request);

static inline bool tf_has_movement(const tf_goal *goal)
{
    return goal->mind->moving_node == goal->node;
}

#endif
