#include "ui/keyboard_layout.h"

#include "platform/platform.h"

/* The top row counts as digits even where, as in French, they take Shift: they are printed there.
 */
tf_layout tf_read_layout(SDL_Window *window)
{
    tf_layout layout = tf_us_layout();
    for (int position = 0; position < TF_COUNT_OF(layout.characters); position++) {
        bool is_digit = position >= SDL_SCANCODE_1 && position <= SDL_SCANCODE_0;
        if (is_digit || !tf_is_character_key((SDL_Scancode)position))
            continue;
        SDL_Keycode key = SDL_GetKeyFromScancode((SDL_Scancode)position);
        bool is_character = key > SDLK_SPACE && key != SDLK_DELETE && key < SDLK_SCANCODE_MASK;
        layout.characters[position] =
            is_character ? (Uint32)key : tf_dead_key_accent(window, layout.characters[position]);
        layout.is_dead[position] = !is_character;
    }

    return layout;
}
