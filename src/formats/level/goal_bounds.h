/* Static analysis of goal trees: how soon each goal can end, and whether it can fail. The bounds
 * are safe, so a warning that rests on them is never false. */
#ifndef TF_FORMATS_LEVEL_GOAL_BOUNDS_H
#define TF_FORMATS_LEVEL_GOAL_BOUNDS_H

#include "engine/defs/level.h"

/** In seconds from the goal's start. Infinite is never. */
typedef struct tf_goal_bounds {
    double earliest_completion;
    double latest_end;
    bool can_fail;
} tf_goal_bounds;

/** What the bounds depend on in the rest of the level. */
typedef struct tf_bounds_context {
    double tick;      /* the longest, in seconds; a timer may run over by this much */
    bool has_beliefs; /* some group has `knows: seen` */
} tf_bounds_context;

tf_bounds_context tf_bounds_context_of(const tf_level *level);

/** One for each node of the tree. The caller frees them. */
tf_goal_bounds *tf_bound_goals(tf_bounds_context context, const tf_goal_tree *tree);

/** Whether the goal may go on from a later step, since it is in a row that resumes. */
bool tf_may_resume(const tf_goal_tree *tree, int node);

/** The earliest time at which a condition can come out as `verdict`. */
double tf_earliest_verdict(const tf_goal_tree *tree, int condition, bool verdict);

/** The time from which a condition is sure to hold. */
double tf_certain_from(const tf_goal_tree *tree, int condition);

#endif
