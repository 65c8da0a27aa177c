/* The names of keys and gamepad buttons, for buttons and prompts. */
#ifndef TF_UI_KEY_LABELS_H
#define TF_UI_KEY_LABELS_H

#include "ui/action.h"
#include "ui/keymap.h"

/** The key to show for an action, as printed on the user's keyboard; "" if it has none. */
const char *tf_key_label(const tf_keymap *keys, tf_mode mode, tf_action action);
/** Adds `prompt`, with each {key:NAME} replaced by the label of that command's key, and {key:steer}
 * by the four steering keys. Anything else is added as written. */
void tf_text_add_prompt(tf_text *text, const tf_keymap *keys, const char *prompt);

/** The gamepad button to show for an action; "" if it has none. */
const char *tf_button_label(const tf_keymap *keys, tf_action action);

#endif
