/* The tree's targets in the world: picking them, and the handles of points and waypoints. */
#ifndef TF_APP_TREE_EDITOR_TARGETS_H
#define TF_APP_TREE_EDITOR_TARGETS_H

#include "app/tree_editor/tree_editor.h"

/** Whether a click in the world would choose a target. */
bool tf_awaits_target(const tf_tree_editor *editor);
/** Gives whatever awaits one what is under the pointer. */
void tf_pick_target(tf_tree_editor *editor);

/** Ends the drag of a point, or of a new waypoint, at the pointer. */
void tf_drop_point(tf_tree_editor *editor, tf_tree_drag drag);

/** Call once a frame while the editor is open, after the scene is drawn. */
void tf_draw_tree_in_world(tf_app *app);

#endif
