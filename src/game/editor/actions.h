/* What the editor's keys and buttons do. */
#ifndef TF_GAME_EDITOR_ACTIONS_H
#define TF_GAME_EDITOR_ACTIONS_H

#include "game/editor/editor.h"

/** Carries out the editor's verbs, and `TF_DO_CANCEL`. */
void tf_editor_act(tf_editor *editor, tf_action action);

#endif
