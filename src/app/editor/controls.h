/* One row of the property panel: a key, and the control that its type calls for. */
#ifndef TF_APP_EDITOR_CONTROLS_H
#define TF_APP_EDITOR_CONTROLS_H

#include "app/editor/editor.h"

#define TF_ROW_HEIGHT 24.0

/** Draws one of the editor's `rows`, which takes its height from the top of `room`. */
void tf_draw_row(tf_app *app, int index, tf_rect *room);

/** What the first line of a row has to the right of its key. */
tf_rect tf_control_area(tf_rect line);

#endif
