/* The controls for plain values, chosen by the type of the parameter. */
#ifndef TF_APP_TREE_EDITOR_VALUES_H
#define TF_APP_TREE_EDITOR_VALUES_H

#include "app/tree_editor/tree_editor.h"

/** Opens the cell's menu or, for a flag, toggles it. */
void tf_edit_value(tf_tree_editor *editor, tf_tree_cell cell);

/** With NULL, leaves it out. */
void tf_commit_value(tf_tree_editor *editor, tf_tree_cell cell, const tf_yaml *value);

/** Sets the number of the menu, which stays open. */
void tf_commit_number(tf_tree_editor *editor, double number);

#endif
