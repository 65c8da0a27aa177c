/* The tree editor by keyboard and by gamepad, whose buttons stand for keys. */
#ifndef TF_APP_TREE_EDITOR_KEYS_H
#define TF_APP_TREE_EDITOR_KEYS_H

#include "app/tree_editor/tree_editor.h"

/** Each returns false if the event is left for the game. */
bool tf_press_tree_key(tf_tree_editor *editor, SDL_Keysym keysym);
bool tf_press_tree_button(tf_tree_editor *editor, int button);
bool tf_tilt_tree_stick(tf_tree_editor *editor, const SDL_ControllerAxisEvent *axis);

/** Moves the pointer within the world, and pans when it gets to the edge. */
void tf_move_world_cursor(tf_app *app, tf_vec2 shift);

void tf_step_menu_number(tf_tree_editor *editor, int direction);

#endif
