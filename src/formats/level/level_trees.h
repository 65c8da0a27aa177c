/* Every goal tree and condition that a level holds, for the checks that look at them all. */
#ifndef TF_FORMATS_LEVEL_LEVEL_TREES_H
#define TF_FORMATS_LEVEL_LEVEL_TREES_H

#include <string.h>

#include "engine/defs/level.h"

/** Those of its agents, its orders and its triggers, in turn; NULL after the last. Some are empty.
 */
const tf_goal_tree *tf_level_tree(const tf_level *level, int index);

/** Whether the term is of that kind, whatever name a named goal lends it. */
static inline bool tf_is_named(const tf_term *term, const char *name)
{
    return strcmp(term->syntax->name, name) == 0;
}

#endif
