/* Drawing a polygon or a wall, corner by corner. */
#ifndef TF_APP_EDITOR_OUTLINE_TOOL_H
#define TF_APP_EDITOR_OUTLINE_TOOL_H

#include "app/editor/editor.h"

static inline bool tf_is_drawing(const tf_editor *editor)
{
    return editor->tool >= TF_DRAWS_POLYGONS;
}

/** Adds a corner at the pointer or, if the first or the last is there, finishes the outline. */
void tf_click_corner(tf_editor *editor);
void tf_do_finish_outline(tf_app *app, int unused);
/** Finishes the outline if it has enough corners, and puts the tool down. False, after saying why,
 * if the outline is refused. */
bool tf_end_outline(tf_editor *editor);

/** The corners so far, and the edge that a click would add. */
void tf_draw_outline_tool(tf_app *app);

#endif
