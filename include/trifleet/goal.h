/* Goals of a program's own, which levels and orders can use like any other. */
#ifndef TRIFLEET_GOAL_H
#define TRIFLEET_GOAL_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** One agent's goal, for the length of a call. */
typedef struct tf_goal tf_goal;

/** Called in each tick that the goal runs, on the thread that steps. It may read the simulation,
 * and not change it. An agent that it does not move comes to rest. */
typedef void tf_goal_function(const tf_goal *goal, void *context);

/** What is written after a goal's name. */
typedef enum tf_goal_form {
    TF_BARE_GOAL,        /**< `name` */
    TF_GOAL_WITH_TARGET, /**< `{name: TARGET}`, as for `go_to` */
    TF_GOAL_WITH_AMOUNT, /**< `{name: 2.5}`, 0 or more */
    TF_GOAL_WITH_BOTH    /**< `{name: {target: TARGET, amount: 2.5}}` */
} tf_goal_form;

/** Adds a goal, which hides a built-in one of that name. `reasons` are the words for each way that
 * it can end, and end with NULL. `context` may be NULL. False if the name has been added already,
 * or is not of letters, digits and underscores. */
bool tf_level_options_add_goal(tf_level_options *options, const char *name, tf_goal_form form,
                               const char *const *reasons, tf_goal_function *function,
                               void *context);

const tf_sim *tf_goal_sim(const tf_goal *goal);
int tf_goal_agent(const tf_goal *goal);
/** How long it has run: 0 in its first call. */
double tf_goal_seconds(const tf_goal *goal);
/** Where its target is now; on a torus, the copy nearest to the agent. A goal whose target has gone
 * fails, and is not called. */
tf_vec2 tf_goal_target(const tf_goal *goal);
double tf_goal_amount(const tf_goal *goal);

/** For this tick, makes for a velocity as far as the body can, and swerves from what is ahead. */
void tf_goal_move(const tf_goal *goal, tf_vec2 velocity);
/** For this tick, makes for a place, round any planets. False if there is no route. */
bool tf_goal_travel(const tf_goal *goal, tf_vec2 to);

/** These end the goal once its function returns. `reason` is an index into its `reasons`. */
void tf_goal_complete(const tf_goal *goal, int reason);
void tf_goal_fail(const tf_goal *goal, int reason);

TF_END_API
#endif
