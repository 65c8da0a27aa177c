/* Both planners' answers for one trip. */
#ifndef TF_DEBUG_COMPARISON_H
#define TF_DEBUG_COMPARISON_H

#include "engine/nav/planner.h"

enum {
    TF_PLANNER_KINDS = TF_GRID_PLANNER + 1
};

/** All zeros is ready for use. */
typedef struct tf_comparison {
    tf_trip trip;
    tf_plan_result result;           /* on which the two agree */
    tf_plan plans[TF_PLANNER_KINDS]; /* by `tf_planner_kind` */
} tf_comparison;

/** Plans the comparison's trip with one kind of planner, and leaves `planner` of the kind it was.
 */
void tf_comparison_plan(tf_comparison *comparison, tf_planner *planner, tf_planner_kind kind);
void tf_comparison_release(tf_comparison *comparison);

#endif
