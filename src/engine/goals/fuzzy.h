/* Fuzzy logic: scores the options of `best`. It changes nothing, so the debugger can call it too.
 * */
#ifndef TF_ENGINE_GOALS_FUZZY_H
#define TF_ENGINE_GOALS_FUZZY_H

#include "engine/goals/goal.h"

/** The value of each variable of a rulebook, at one moment. */
typedef struct tf_readings {
    const tf_rulebook *book;
    double values[TF_MAX_FUZZY_VARIABLES];
} tf_readings;

typedef struct tf_score {
    double value;
    double strengths[TF_MAX_RULES]; /* how fully each rule fired, from 0 to 1 */
} tf_score;

/** `goal` has a rulebook. */
tf_readings tf_take_readings(const tf_goal *goal);

double tf_membership(const tf_fuzzy_set *set, double value);

/** The average of maxima: each conclusion counts by its strongest rule. 0 if no rule fires. */
tf_score tf_score_option(const tf_readings *readings, int option);

/** A variable's value and the sets that it is in: "gap 212: near 0.44, far 0.56". */
void tf_text_add_reading(tf_text *text, const tf_readings *readings, int variable);

#endif
