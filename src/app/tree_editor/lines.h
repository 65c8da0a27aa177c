/* The tree as the editor lists it: lines of cells, with the level's named goals expanded. */
#ifndef TF_APP_TREE_EDITOR_LINES_H
#define TF_APP_TREE_EDITOR_LINES_H

#include "app/tree_editor/tree_editor.h"

/** The agent, named goal, trigger or order whose tree is shown; NULL if there is none. */
tf_tree_node *tf_tree_subject(const tf_tree_editor *editor);

/** Call whenever the outline, the subject or the folding has changed. */
void tf_list_tree_lines(tf_tree_editor *editor);

/** Matches the lines with the tree that the agent in focus is running. */
void tf_match_live_tree(tf_tree_editor *editor);

/** Folds what is not running, until a large tree is short enough to take in. */
void tf_fold_to_fit(tf_tree_editor *editor);
void tf_toggle_folding(tf_tree_editor *editor, int line);

/** One past its last cell. */
int tf_end_of_line(const tf_tree_editor *editor, int line);
tf_tree_cell *tf_head_of_line(const tf_tree_editor *editor, int line);

/** Of the cells that stand for the node, the one that is nearest to the focus gets it. */
void tf_focus_on_node(tf_tree_editor *editor, const tf_tree_node *node);

/** Whether the slot is left out, and so is offered among its node's extras. */
bool tf_is_extra(const tf_tree_slot *slot);

/** Whether the slot has rows, and each of them has a condition. */
bool tf_lacks_otherwise(const tf_tree_slot *slot);

/** Whether it is an order that gives no goal, and so can only be moved or deleted. */
bool tf_is_other_order(const tf_tree_node *node);

/** The variable that a name means in the tree that is shown, or NULL. */
const struct tf_variable *tf_variable_in_tree(const tf_tree_editor *editor, const char *name);

/** "a target", "a condition" and so on, for what a cell holds. */
const char *tf_noun_for(const tf_tree_cell *cell);

#endif
