/* Opening and closing the editor, and its command table. */
#ifndef TF_APP_EDITOR_FEATURE_H
#define TF_APP_EDITOR_FEATURE_H

#include "app/editor/editor.h"
#include "app/feature.h"

extern const tf_feature tf_feature_editor;

/** Opens the editor or, in it, plays the draft. */
void tf_do_edit(tf_app *app, int unused);

/** Goes back to the game as it was, without playing the draft. */
void tf_leave_editor(tf_app *app);

#endif
