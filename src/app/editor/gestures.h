/* What the mouse does in the editor's world: placing, selecting, moving, sizing and turning. */
#ifndef TF_APP_EDITOR_GESTURES_H
#define TF_APP_EDITOR_GESTURES_H

#include "app/editor/editor.h"

/* Each goes by the pointer. */
void tf_begin_gesture(tf_editor *editor, int button);
void tf_end_gesture(tf_editor *editor, int button);

void tf_move_gesture(tf_editor *editor, tf_vec2 pointer);

/** Shows what the gesture would do. Call once a frame: it loads a small level anew. */
void tf_try_gesture(tf_editor *editor);

#endif
