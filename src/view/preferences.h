/* What the player has chosen in the settings. */
#ifndef TF_VIEW_PREFERENCES_H
#define TF_VIEW_PREFERENCES_H

#include <SDL.h>
#include <stdbool.h>

enum {
    TF_MOST_REBOUND = 128
};

/** Keys are rebound by exchanging them, so no key ever does two things and nothing is left without
 * one. */
typedef struct tf_keymap {
    struct {
        SDL_Keycode usual, actual;
    } moved[TF_MOST_REBOUND];
    int count;
} tf_keymap;

typedef struct tf_preferences {
    double volume, ui_scale;
    bool reduced_motion;
    tf_keymap keys;
} tf_preferences;

#define TF_USUAL_PREFERENCES ((tf_preferences){.volume = 0.7, .ui_scale = 1})

/** The key whose usual job this one does, and the other way round. */
SDL_Keycode tf_usual_key(const tf_keymap *keys, SDL_Keycode actual);
SDL_Keycode tf_actual_key(const tf_keymap *keys, SDL_Keycode usual);

void tf_rebind(tf_keymap *keys, SDL_Keycode usual, SDL_Keycode actual);

#endif
