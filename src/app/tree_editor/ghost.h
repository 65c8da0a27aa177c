/* The path that the agent in focus took before an edit, drawn beside the one that it takes now. */
#ifndef TF_APP_TREE_EDITOR_GHOST_H
#define TF_APP_TREE_EDITOR_GHOST_H

#include "app/tree_editor/tree_editor.h"

/** Call before the edited level takes over. Further edits at the same tick keep the first path. */
void tf_remember_old_path(tf_tree_editor *editor);
void tf_forget_old_path(tf_app *app);

/** Call when the edited level has taken over, and then after each tick. */
void tf_trace_new_path(tf_app *app);
void tf_extend_new_path(tf_app *app);

void tf_draw_ghost(tf_app *app);

#endif
