/* Custom goals written in C, which levels and orders can use like built-in ones. */
#ifndef TRIFLEET_GOAL_H
#define TRIFLEET_GOAL_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** A handle to one agent's running goal. Valid only during the call of its `tf_goal_function`. */
typedef struct tf_goal tf_goal;

/** Called once per tick while the goal runs, on the thread that calls `tf_sim_step`. It may read
 * the simulation but not modify it. If it requests no movement, the agent brakes to a stop. */
typedef void tf_goal_function(const tf_goal *goal, void *context);

/** The arguments that the goal takes in a level file. */
typedef enum tf_goal_form {
    TF_BARE_GOAL,        /**< `name` */
    TF_GOAL_WITH_TARGET, /**< `{name: TARGET}`, as for `go_to` */
    TF_GOAL_WITH_AMOUNT, /**< `{name: 2.5}`, 0 or more */
    TF_GOAL_WITH_BOTH    /**< `{name: {target: TARGET, amount: 2.5}}` */
} tf_goal_form;

/** Registers a goal, overriding any built-in goal of that name. `reasons` is a NULL-terminated
 * array with a message for each way that it can end. `context` may be NULL. Returns false if the
 * name is already registered, or has characters other than letters, digits and underscores. */
bool tf_level_options_add_goal(tf_level_options *options, const char *name, tf_goal_form form,
                               const char *const *reasons, tf_goal_function *function,
                               void *context);

const tf_sim *tf_goal_sim(const tf_goal *goal);
int tf_goal_agent(const tf_goal *goal);
/** The seconds since the goal started: 0 in its first call. */
double tf_goal_seconds(const tf_goal *goal);
/** The target's current position; on a torus, the wrapped copy nearest to the agent. If the target
 * no longer exists, the goal fails without its function being called. */
tf_vec2 tf_goal_target(const tf_goal *goal);
double tf_goal_amount(const tf_goal *goal);

/** For this tick, steers towards `velocity` within the body's limits, avoiding obstacles. */
void tf_goal_move(const tf_goal *goal, tf_vec2 velocity);
/** For this tick, follows a planned route to `to`. Returns false if there is no route. */
bool tf_goal_travel(const tf_goal *goal, tf_vec2 to);

/** These end the goal once its function returns. `reason` is an index into its `reasons`. */
void tf_goal_complete(const tf_goal *goal, int reason);
void tf_goal_fail(const tf_goal *goal, int reason);

TF_END_API
#endif
