#include "engine/goals/kinds.h"

#include "engine/goals/conditions.h"
#include "engine/goals/measures.h"

#define SYNTAX_OF(name) &tf_goal_##name.syntax,

static const tf_syntax *goal_syntax(int index)
{
    static const tf_syntax *const table[] = {TF_GOAL_KINDS(SYNTAX_OF) NULL};
    return table[index];
}

const tf_vocabulary TF_VOCABULARY = {
    .goal = goal_syntax, .condition = tf_condition_syntax, .measure = tf_measure_syntax};
