/* Assembling a goal tree node by node, parents first. Specs and the YAML reader both build on this.
 */
#ifndef TF_ENGINE_DEFS_TREE_BUILDER_H
#define TF_ENGINE_DEFS_TREE_BUILDER_H

#include "base/arena.h"
#include "engine/defs/goal_tree.h"

typedef TF_ARRAY(tf_term) tf_terms;

/** All zeros is empty. */
typedef struct tf_tree_builder {
    tf_terms goals, conditions, measures;
} tf_tree_builder;

/** Looks a name up in one of a vocabulary's tables; NULL if it is not there. */
const tf_syntax *tf_find_syntax(const tf_syntax *(*table)(int index), const char *name);
const tf_syntax *tf_find_added_goal(const tf_vocabulary *vocabulary, const char *name);

/** Returns its index. The caller sets its arguments, adds its children, and then sets its `end`. */
int tf_add_term(tf_terms *terms, const tf_syntax *syntax, tf_place place, int parent);

/** Both leave the builder empty. The tree lives in `arena`. */
tf_goal_tree tf_finish_tree(tf_tree_builder *builder, tf_arena *arena);
void tf_discard_tree(tf_tree_builder *builder);

/** Whether `$it` is among its own arguments. */
bool tf_uses_it(const tf_term *term);

#endif
