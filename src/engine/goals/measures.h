/* The inputs of fuzzy variables, such as `distance` and `since_seen`. */
#ifndef TF_ENGINE_GOALS_MEASURES_H
#define TF_ENGINE_GOALS_MEASURES_H

#include "engine/goals/goal.h"

/** Takes measure number `measure` of the goal's tree. What does not exist is infinitely far. */
double tf_measure(const tf_goal *goal, int measure);

/** NULL after the last. */
const tf_syntax *tf_measure_syntax(int index);

#endif
