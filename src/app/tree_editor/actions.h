/* What can be done to the cell that has the focus. */
#ifndef TF_APP_TREE_EDITOR_ACTIONS_H
#define TF_APP_TREE_EDITOR_ACTIONS_H

#include "app/tree_editor/tree_editor.h"

/** What a click on it does: it opens its own control, or a node's actions. */
void tf_open_cell(tf_tree_editor *editor);
/** The menu of all that can be done to its node. */
void tf_open_actions(tf_tree_editor *editor);
/** The menu of the level's trees. */
void tf_open_subjects(tf_tree_editor *editor);

/** What the menu calls an entry of one of the level's lists. */
void tf_text_add_tree_name(tf_text *text, const tf_tree_node *subject, int index);

/** Does the action that has this key, with `TF_CTRL` added for Ctrl. False if none has. */
bool tf_press_action_key(tf_tree_editor *editor, SDL_Keycode key);

/** Likewise for a node's open menu, until something is typed in it. A plain letter is typing. */
bool tf_press_key_in_actions(tf_tree_editor *editor, SDL_Keycode key);

/** Asks for the next thing that a node which was just added cannot do without. */
void tf_complete_new_node(tf_tree_editor *editor);

#endif
