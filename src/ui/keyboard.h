/* The user's keyboard: what is printed on the key at each position. */
#ifndef TF_UI_KEYBOARD_H
#define TF_UI_KEYBOARD_H

#include <SDL.h>
#include <stdbool.h>

#include "base/text.h"

/** Added to a key, for that key with Ctrl held. */
#define TF_CTRL 0x20000000

/** A key, with or without Ctrl. All zeros is none. */
typedef struct tf_chord {
    SDL_Scancode position;
    bool with_ctrl;
} tf_chord;

typedef struct tf_layout {
    Uint32 characters[SDL_SCANCODE_INTERNATIONAL9 + 1]; /* typed with no modifier; 0 if unknown */
    bool is_dead[SDL_SCANCODE_INTERNATIONAL9 + 1];      /* it puts an accent on the next letter */
} tf_layout;

tf_layout tf_us_layout(void);

/** Whether the layout decides what the key types. */
bool tf_is_character_key(SDL_Scancode position);

/** Whether it types text: a character key, the space bar or one of the keypad's, with no Ctrl. */
bool tf_types_text(tf_chord chord);

/** Where the layout has a key, in either letter case; or `SDL_SCANCODE_UNKNOWN`. */
SDL_Scancode tf_position_of(const tf_layout *layout, SDL_Keycode key);

/** Where a US keyboard has it. */
SDL_Scancode tf_us_position_of(SDL_Keycode key);

tf_chord tf_chord_of(const tf_layout *layout, SDL_Keysym key);

static inline bool tf_same_chord(tf_chord a, tf_chord b)
{
    return a.position == b.position && a.with_ctrl == b.with_ctrl;
}

/** As printed on the keyboard, such as "Ü", "Ctrl Z" or "Я/Z". */
void tf_text_add_chord(tf_text *text, const tf_layout *layout, tf_chord chord);

bool tf_shift_is_down(void);
/** For a text field: the key, with `TF_CTRL` added if that is held. */
SDL_Keycode tf_keycode_of(SDL_Keysym key);

/** Asks the system what is printed on each key. */
tf_layout tf_read_layout(SDL_Window *window);

#endif
