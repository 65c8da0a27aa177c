/* Which key each command has, given the user's choices and the keyboard's layout. Every command has
 * one, and no two commands that apply in the same mode have the same. */
#ifndef TF_UI_KEYMAP_H
#define TF_UI_KEYMAP_H

#include "app/bindings.h"
#include "ui/keyboard.h"

/** The user's key for a command. All zeros is the default. */
typedef struct tf_key_choice {
    tf_chord chord;
    SDL_Keycode key; /* with no position: wherever the layout has this */
} tf_key_choice;

/** The arrays go by the index in `TF_BINDINGS`. */
struct tf_keymap {
    tf_layout layout;
    tf_key_choice choices[TF_MAX_BINDINGS];
    /* Derived from those by `tf_assign_keys`. */
    tf_chord chords[TF_MAX_BINDINGS];
    char labels[TF_MAX_BINDINGS][32];
};

/** Call after changing the layout or the choices. */
void tf_assign_keys(tf_keymap *keys);

/** A command that has the chord already gets the one that is given up. */
void tf_rebind(tf_keymap *keys, int binding, tf_chord chord);
void tf_reset_keys(tf_keymap *keys);

/** NULL if the chord does nothing. */
const tf_binding *tf_binding_of_chord(const tf_keymap *keys, tf_mode mode, tf_chord chord);

#endif
