/* Turns a goal as written into a tree, with every named goal expanded and every name looked up. */
#ifndef TF_FORMATS_LEVEL_GOAL_READER_H
#define TF_FORMATS_LEVEL_GOAL_READER_H

#include "engine/defs/tree_builder.h"
#include "formats/level/reader.h"

/* A goal or a condition under either word is not checked, and is left out of its tree. So is
 * whatever cannot do without it. */
#define TF_DISABLED "disabled"
#define TF_UNFINISHED "unfinished"

/** The tree lives in the reader's arena. After an error it is not fit to run. It may use the
 * variables of the agents `owner`. It has no nodes if its root is left out. */
tf_goal_tree tf_read_goal(tf_reader *reader, const tf_yaml *yaml, tf_target owner);

/** Likewise for an order, which must have a goal: in place of none, one that ends at once. */
tf_goal_tree tf_read_ordered_goal(tf_reader *reader, const tf_yaml *yaml, tf_target owner);

/** Adds a goal to a tree that is being built, under the node `parent`. */
void tf_read_subtree(tf_reader *reader, const tf_yaml *yaml, tf_tree_builder *tree, int parent);

/** A tree with no goals, whose first condition is this one. Left out, it never holds. */
tf_goal_tree tf_read_condition(tf_reader *reader, const tf_yaml *yaml, tf_target owner);

/** Checks the level's named goals, used or not. */
void tf_check_named_goals(tf_reader *reader);

/** The goal's name as its nodes have it; NULL, with an error, if there is no such goal. */
const char *tf_read_goal_name(tf_reader *reader, const tf_yaml *word);

#endif
