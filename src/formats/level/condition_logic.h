/* What follows from conditions that are tested at one instant: whether some can all come out as
 * assumed. It finds the plain contradictions, and never claims one that there is not. */
#ifndef TF_FORMATS_LEVEL_CONDITION_LOGIC_H
#define TF_FORMATS_LEVEL_CONDITION_LOGIC_H

#include "engine/defs/goal_tree.h"

enum {
    TF_MAX_ASSUMPTIONS = 32 /* any more are left out, which bounds the work */
};

typedef struct tf_assumption {
    int condition;
    bool holds;
} tf_assumption;

/** Start with `{.tree = tree}`. */
typedef struct tf_assumptions {
    const tf_goal_tree *tree;
    tf_assumption items[TF_MAX_ASSUMPTIONS];
    int count;
} tf_assumptions;

void tf_assume(tf_assumptions *known, int condition, bool holds);

/** False only if the condition cannot come out as `holds`, given what is assumed. */
bool tf_may_come_out(const tf_assumptions *known, int condition, bool holds);

#endif
