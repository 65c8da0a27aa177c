/* Turns a goal as written into a tree, with every named goal expanded and every name looked up. */
#ifndef TF_FORMATS_LEVEL_GOAL_READER_H
#define TF_FORMATS_LEVEL_GOAL_READER_H

#include "engine/defs/tree_builder.h"
#include "formats/level/reader.h"

/** The tree lives in the reader's arena. After an error it is not fit to run. It may use the
 * variables of the agents `owner`. */
tf_goal_tree tf_read_goal(tf_reader *reader, const tf_yaml *yaml, tf_target owner);

/** Adds a goal to a tree that is being built, under the node `parent`. */
void tf_read_subtree(tf_reader *reader, const tf_yaml *yaml, tf_tree_builder *tree, int parent);

/** A tree with no goals, whose first condition is this one. */
tf_goal_tree tf_read_condition(tf_reader *reader, const tf_yaml *yaml, tf_target owner);

/** Checks the level's named goals, used or not. */
void tf_check_named_goals(tf_reader *reader);

/** The goal's name as its nodes have it; NULL, with an error, if there is no such goal. */
const char *tf_read_goal_name(tf_reader *reader, const tf_yaml *word);

#endif
