/* A kind of goal, and the runner that takes a goal through its life. */
#ifndef TF_ENGINE_GOALS_GOAL_H
#define TF_ENGINE_GOALS_GOAL_H

#include "engine/world/world.h"
#include "trifleet/goal.h"

/** One node of one agent's tree, for the length of a call. */
struct tf_goal {
    tf_world *world;
    int agent, node;
    tf_mind *mind;
    const tf_goal_tree *tree;
    const tf_term *term;
    tf_goal_state *state;
};

/** A goal may change its own agent's mind and nothing else, so all decide from the same world. */
typedef struct tf_goal_kind {
    tf_syntax syntax; /* first, so that a term's syntax leads back here */
    /** Optional. Unless it ends the goal, `update` follows in the same tick. */
    tf_status (*start)(const tf_goal *goal);
    /** Each tick. Sets the mind's wish, or runs children. */
    tf_status (*update)(const tf_goal *goal);
    /** Optional. Called once however the goal ends, to undo what it set up. */
    void (*stop)(const tf_goal *goal);
    /** Whatever its arguments. `check` uses these to find goals that can never run. */
    bool never_completes, never_fails;
    /** A composite that may abort the child that it is running. */
    bool can_interrupt;
} tf_goal_kind;

/** A node of the tree that the agent has now. */
tf_goal tf_goal_of(tf_world *world, int agent, int node);

/** Another node of the same tree. */
tf_goal tf_goal_at(const tf_goal *goal, int node);

/** Starts the goal unless it is running, then updates it. Returns its status. */
tf_status tf_goal_run(const tf_goal *goal);

/** Ends the goal, children first, if it is running. */
void tf_goal_abort(const tf_goal *goal, tf_reason reason);

/* Each records the reason and returns the status, for `start` or `update` to return in turn. */
tf_status tf_complete(const tf_goal *goal, tf_reason reason);
tf_status tf_fail(const tf_goal *goal, tf_reason reason);

/** Runs a child and, if it ends, takes over its reason. */
tf_status tf_goal_run_child(const tf_goal *goal, int child);

/** Runs the children in turn, moving on within the tick each time one ends as `move_on`. Returns
 * that after the last. */
tf_status tf_goal_run_in_turn(const tf_goal *goal, tf_status move_on);

/** Aborts whatever goals the agent has running. */
void tf_abort_tree(tf_world *world, int agent, tf_reason reason);

/** Aborts the agent's goal and gives it tree number `tree`, which starts when it next thinks. */
void tf_assign_tree(tf_world *world, int agent, int tree);

/** One tick of an agent that has a mind: its goal, or else following or resting. */
void tf_think(tf_world *world, int agent);

#endif
