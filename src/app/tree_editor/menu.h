/* The tree editor's pop-up menu, whose items are filtered by what is typed. */
#ifndef TF_APP_TREE_EDITOR_MENU_H
#define TF_APP_TREE_EDITOR_MENU_H

#include "app/tree_editor/tree_editor.h"

/** `fill` is called now, and whenever the typed text changes. */
void tf_open_tree_menu(tf_tree_editor *editor, tf_tree_cell cell, const char *title,
                       tf_menu_filler *fill);
void tf_refill_tree_menu(tf_tree_editor *editor);

/** For a filler. It is listed if its label or its help holds what is typed. */
void tf_offer(tf_tree_editor *editor, tf_choice choice);
/** Likewise, but whatever is typed. */
void tf_offer_always(tf_tree_editor *editor, tf_choice choice);

const char *tf_typed_in_menu(const tf_tree_editor *editor);
void tf_take_choice(tf_tree_editor *editor, int index);

#endif
