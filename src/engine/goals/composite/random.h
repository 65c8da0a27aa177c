/* The weights of `random`, for explaining it. */
#ifndef TF_ENGINE_GOALS_COMPOSITE_RANDOM_H
#define TF_ENGINE_GOALS_COMPOSITE_RANDOM_H

#include "engine/goals/goal.h"

/** The weight that node `child` of the goal's tree has now. */
double tf_row_weight(const tf_goal *goal, int child);

#endif
