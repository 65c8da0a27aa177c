/* What the editor's keys and buttons do. */
#ifndef TF_APP_EDITOR_COMMANDS_H
#define TF_APP_EDITOR_COMMANDS_H

#include "app/editor/editor.h"

/** Carries out the editor's verbs, and `TF_DO_CANCEL`. */
void tf_editor_act(tf_editor *editor, tf_action action);

#endif
