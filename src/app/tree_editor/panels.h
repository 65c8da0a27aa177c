/* What the shell calls of the tree editor, and the parts of its drawing. */
#ifndef TF_APP_TREE_EDITOR_PANELS_H
#define TF_APP_TREE_EDITOR_PANELS_H

#include "app/tree_editor/tree_editor.h"

extern const tf_feature tf_feature_tree_editor;

/** Offer it every event first. True if nothing else may act on it. */
bool tf_handle_tree_event(tf_app *app, const SDL_Event *event, double points_per_unit);
/** Call once a frame while it is open, for the stick and for a drag at the edge of the tree. */
void tf_advance_tree_editor(tf_app *app, double seconds);

void tf_draw_tree_editor(tf_app *app, tf_rect panel);
void tf_draw_tree_lines(tf_tree_editor *editor, tf_rect area);
void tf_draw_tree_menu(tf_tree_editor *editor, tf_rect area);

#endif
