/* The table of every kind of goal. */
#ifndef TF_GOALS_KINDS_H
#define TF_GOALS_KINDS_H

#include "goals/goal.h"

/* One row for each kind: `ROW(dig)` stands for `tf_goal_dig`. */
#define TF_GOAL_KINDS(ROW)                                                                         \
    ROW(go_to)                                                                                     \
    ROW(dig)                                                                                       \
    ROW(return )                                                                                   \
    ROW(follow)                                                                                    \
    ROW(wander)                                                                                    \
    ROW(chase)                                                                                     \
    ROW(flee)                                                                                      \
    ROW(wait)                                                                                      \
    ROW(steer)                                                                                     \
    ROW(sequence)                                                                                  \
    ROW(first)                                                                                     \
    ROW(random)                                                                                    \
    ROW(repeat)                                                                                    \
    ROW(until)

#define TF_DECLARE_GOAL_KIND(name) extern const tf_goal_kind tf_goal_##name;
TF_GOAL_KINDS(TF_DECLARE_GOAL_KIND)

static inline bool tf_is_kind(const tf_term *term, const tf_goal_kind *kind)
{
    return term->syntax == &kind->syntax;
}

/** The goals, conditions and built-in named goals, for the level loader. */
extern const tf_vocabulary TF_VOCABULARY;

#endif
