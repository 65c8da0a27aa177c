/* What `learn` has learnt, for explaining it. */
#ifndef TF_ENGINE_GOALS_COMPOSITE_LEARN_H
#define TF_ENGINE_GOALS_COMPOSITE_LEARN_H

#include "engine/world/mind.h"

/** The seconds spent on an option for each time that it completed; infinite if it never has. */
static inline double tf_learnt_seconds(const tf_node_memory *option)
{
    return option->completions > 0 ? option->seconds / option->completions : INFINITY;
}

#endif
