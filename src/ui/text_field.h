/* Editing a line of UTF-8 text with the keyboard. */
#ifndef TF_UI_TEXT_FIELD_H
#define TF_UI_TEXT_FIELD_H

#include <SDL.h>

#include "base/text.h"

/** A line of text that is being edited. */
typedef struct tf_text_field {
    tf_text text;
    int cursor;       /* in bytes */
    bool is_selected; /* all of it, so that typing replaces it */
} tf_text_field;

/** Inserts the first line of `text` at the cursor, or in place of the selection. */
void tf_field_insert(tf_text_field *field, const char *text);

void tf_field_select_all(tf_text_field *field);

/** Moves the cursor, erases, copies or pastes. `key` has `TF_CTRL` added if that is held. Any other
 * key does nothing. */
void tf_field_press(tf_text_field *field, SDL_Keycode key);

#endif
