#include "debug/comparison.h"

void tf_comparison_plan(tf_comparison *comparison, tf_planner *planner, tf_planner_kind kind)
{
    tf_planner_kind in_use = planner->kind;
    planner->kind = kind;
    comparison->result = tf_planner_plan(planner, comparison->trip, &comparison->plans[kind]);
    planner->kind = in_use;
}

void tf_comparison_release(tf_comparison *comparison)
{
    for (int kind = 0; kind < TF_PLANNER_KINDS; kind++)
        TF_RELEASE(comparison->plans[kind].points);
}
