#include "view/preferences.h"

SDL_Keycode tf_usual_key(const tf_keymap *keys, SDL_Keycode actual)
{
    for (int i = 0; i < keys->count; i++)
        if (keys->moved[i].actual == actual)
            return keys->moved[i].usual;
    return actual;
}

SDL_Keycode tf_actual_key(const tf_keymap *keys, SDL_Keycode usual)
{
    for (int i = 0; i < keys->count; i++)
        if (keys->moved[i].usual == usual)
            return keys->moved[i].actual;
    return usual;
}

static void assign(tf_keymap *keys, SDL_Keycode usual, SDL_Keycode actual)
{
    int i = 0;
    while (i < keys->count && keys->moved[i].usual != usual)
        i++;
    keys->count += i == keys->count;
    keys->moved[i].usual = usual;
    keys->moved[i].actual = actual;
    if (usual == actual)
        keys->moved[i] = keys->moved[--keys->count];
}

void tf_rebind(tf_keymap *keys, SDL_Keycode usual, SDL_Keycode actual)
{
    if (keys->count > TF_MOST_REBOUND - 2)
        return;
    assign(keys, tf_usual_key(keys, actual), tf_actual_key(keys, usual));
    assign(keys, usual, actual);
}
