/* The table of every kind of goal. */
#ifndef TF_ENGINE_GOALS_KINDS_H
#define TF_ENGINE_GOALS_KINDS_H

#include "engine/goals/goal.h"

/* `TF_GOAL_KINDS(ROW)` has a row for each kind. The build writes it from the table in meson.build.
 */
#include "engine/goals/goal_table.h"

#define TF_DECLARE_GOAL_KIND(name) extern const tf_goal_kind tf_goal_##name;
TF_GOAL_KINDS(TF_DECLARE_GOAL_KIND)

static inline bool tf_is_kind(const tf_term *term, const tf_goal_kind *kind)
{
    return term->syntax == &kind->syntax;
}

/** The kinds of goal, condition and measure, for the level loader. */
extern const tf_vocabulary TF_VOCABULARY;

#endif
