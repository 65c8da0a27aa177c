/* What the goal runner may write and goals may not. Only the runner and `think.c` include this. */
#ifndef TF_ENGINE_GOALS_RUNNER_H
#define TF_ENGINE_GOALS_RUNNER_H

#include "engine/goals/goal.h"

struct tf_runner {
    tf_world *world;
    tf_mover mover;
    bool is_moved; /* the goal that holds the movement has asked for it in this tick */
};

tf_runner tf_runner_for(tf_world *world, int agent);

/** The root of the agent's tree, ready to be run or aborted. */
tf_goal tf_root_goal(tf_runner *runner);

#endif
