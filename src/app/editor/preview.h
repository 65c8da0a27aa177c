/* Showing a gesture in a level that is too large to load again for each frame. */
#ifndef TF_APP_EDITOR_PREVIEW_H
#define TF_APP_EDITOR_PREVIEW_H

#include "app/editor/editor.h"

bool tf_needs_preview(const tf_editor *editor);

/** Finishes the change, and reads only the entries that it alters, as the gesture's ghosts. False,
 * with the cause in `refusal`, if one of them is invalid; the ghosts then stay as they were. */
bool tf_preview(tf_editor *editor, tf_change *change);

#endif
