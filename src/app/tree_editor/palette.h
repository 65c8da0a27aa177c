/* The palette: the kinds of goal, condition and measure, from the level's tables of syntax. */
#ifndef TF_APP_TREE_EDITOR_PALETTE_H
#define TF_APP_TREE_EDITOR_PALETTE_H

#include "app/tree_editor/tree_editor.h"

/** Adds whatever goes in the gap, asking which kind if there are several. */
void tf_add_at_gap(tf_tree_editor *editor, tf_tree_gap gap);
void tf_paste_at_gap(tf_tree_editor *editor, tf_tree_gap gap);

void tf_ask_for_wrapper(tf_tree_editor *editor, tf_tree_node *node);
void tf_ask_for_other_kind(tf_tree_editor *editor, tf_tree_node *node);

/** Adds a last row that has no condition. */
void tf_add_otherwise(tf_tree_editor *editor, tf_tree_slot *rows);

#endif
