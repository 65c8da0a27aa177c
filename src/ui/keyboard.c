#include "ui/keyboard.h"

#include <string.h>

#include "platform/platform.h"

/* By position, from `SDL_SCANCODE_A` on. A space stands for a key that is no character key. */
static const char US_CHARACTERS[] = "abcdefghijklmnopqrstuvwxyz1234567890     -=[]\\ ;'`,./";

static const Uint32 FIRST_BEYOND_LATIN = 0x370;
static const Uint32 DOTLESS_I = 0x131;
static const Uint32 DOTTED_CAPITAL_I = 0x130;

static Uint32 us_character_at(SDL_Scancode position)
{
    int index = (int)position - SDL_SCANCODE_A;
    bool is_listed = index >= 0 && index < (int)sizeof US_CHARACTERS - 1;
    return is_listed && US_CHARACTERS[index] != ' ' ? (Uint32)US_CHARACTERS[index] : 0;
}

tf_layout tf_us_layout(void)
{
    tf_layout layout = {0};
    for (int position = 0; position < TF_COUNT_OF(layout.characters); position++)
        layout.characters[position] = us_character_at((SDL_Scancode)position);
    return layout;
}

bool tf_is_character_key(SDL_Scancode position)
{
    return us_character_at(position) || position == SDL_SCANCODE_NONUSBACKSLASH ||
           position == SDL_SCANCODE_INTERNATIONAL1 || position == SDL_SCANCODE_INTERNATIONAL3;
}

bool tf_types_text(tf_chord chord)
{
    SDL_Scancode position = chord.position;
    bool is_on_keypad =
        (position >= SDL_SCANCODE_KP_DIVIDE && position <= SDL_SCANCODE_KP_PERIOD) ||
        position == SDL_SCANCODE_KP_EQUALS || position == SDL_SCANCODE_KP_COMMA;
    return !chord.with_ctrl && (tf_is_character_key(position) || position == SDL_SCANCODE_SPACE ||
                                (is_on_keypad && position != SDL_SCANCODE_KP_ENTER));
}

static SDL_Scancode position_of_named(SDL_Keycode key)
{
    switch (key) {
    case SDLK_RETURN:
        return SDL_SCANCODE_RETURN;
    case SDLK_ESCAPE:
        return SDL_SCANCODE_ESCAPE;
    case SDLK_BACKSPACE:
        return SDL_SCANCODE_BACKSPACE;
    case SDLK_TAB:
        return SDL_SCANCODE_TAB;
    case SDLK_SPACE:
        return SDL_SCANCODE_SPACE;
    case SDLK_DELETE:
        return SDL_SCANCODE_DELETE;
    default:
        break;
    }
    bool is_named = key >= SDLK_CAPSLOCK && key < SDLK_SCANCODE_MASK + SDL_NUM_SCANCODES;
    return is_named ? (SDL_Scancode)(key - SDLK_SCANCODE_MASK) : SDL_SCANCODE_UNKNOWN;
}

/* `towupper` would depend on the locale. */
static Uint32 capital_of(Uint32 character)
{
    static const struct {
        Uint32 first, last, offset;
    } ranges[] = {
        {'a', 'z', 0x20},     {0xe0, 0xf6, 0x20},   {0xf8, 0xfe, 0x20}, /* Latin */
        {0x3b1, 0x3c1, 0x20}, {0x3c3, 0x3cb, 0x20},                     /* Greek */
        {0x430, 0x44f, 0x20}, {0x450, 0x45f, 0x50},                     /* Cyrillic */
    };
    for (int i = 0; i < TF_COUNT_OF(ranges); i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return character - ranges[i].offset;
    return character;
}

SDL_Scancode tf_position_of(const tf_layout *layout, SDL_Keycode key)
{
    for (int position = 0; key > 0 && position < TF_COUNT_OF(layout->characters); position++)
        if (capital_of(layout->characters[position]) == capital_of((Uint32)key))
            return (SDL_Scancode)position;
    return position_of_named(key);
}

SDL_Scancode tf_us_position_of(SDL_Keycode key)
{
    tf_layout layout = tf_us_layout();
    return tf_position_of(&layout, key);
}

/* A named key goes by its name, since a layout may move it: Colemak's Caps Lock is Backspace. An
 * on-screen keyboard may send no position. */
tf_chord tf_chord_of(const tf_layout *layout, SDL_Keysym key)
{
    SDL_Scancode position = key.scancode;
    if (!position || (!tf_types_text((tf_chord){position, false}) && position_of_named(key.sym)))
        position = tf_position_of(layout, key.sym);
    /* Windows reports AltGr as Ctrl and Alt together. */
    return (tf_chord){position, (key.mod & KMOD_CTRL) && !(key.mod & KMOD_ALT)};
}

/* A keyboard for another script has the US character printed too. Both are shown, or a Cyrillic Р
 * would be taken for P. */
static void add_character(tf_text *text, const tf_layout *layout, SDL_Scancode position)
{
    Uint32 character = layout->characters[position];
    /* A Turkish keyboard has two keys for i, and prints I on the dotless one. */
    if (character == 'i' && tf_position_of(layout, (SDL_Keycode)DOTLESS_I))
        character = DOTTED_CAPITAL_I;
    character = character == DOTLESS_I ? 'I' : capital_of(character);
    tf_text_add(text, SDL_GetKeyName((SDL_Keycode)character));
    if (character >= FIRST_BEYOND_LATIN && us_character_at(position))
        tf_text_format(text, "/%c", (char)capital_of(us_character_at(position)));
}

static const char *name_of(SDL_Scancode position)
{
    static const char *const shorter[SDL_NUM_SCANCODES] = {
        [SDL_SCANCODE_RETURN] = "Enter",   [SDL_SCANCODE_ESCAPE] = "Esc",
        [SDL_SCANCODE_UP] = "↑",           [SDL_SCANCODE_DOWN] = "↓",
        [SDL_SCANCODE_LEFT] = "←",         [SDL_SCANCODE_RIGHT] = "→",
        [SDL_SCANCODE_PAGEUP] = "Page Up", [SDL_SCANCODE_PAGEDOWN] = "Page Down",
    };
    return shorter[position] ? shorter[position] : SDL_GetScancodeName(position);
}

void tf_text_add_chord(tf_text *text, const tf_layout *layout, tf_chord chord)
{
    bool is_character = tf_is_character_key(chord.position);
    const char *name = name_of(chord.position);
    tf_text_add(text, chord.with_ctrl ? "Ctrl " : "");
    if (is_character && layout->characters[chord.position])
        add_character(text, layout, chord.position);
    else if (*name)
        tf_text_format(text, "%s%s", is_character ? "US " : "", name);
    else
        tf_text_format(text, "Key %d", (int)chord.position);
}

bool tf_shift_is_down(void)
{
    return (SDL_GetModState() & KMOD_SHIFT) != 0;
}

/* Ctrl with a letter that is not Latin stands for the US letter at that position. */
SDL_Keycode tf_keycode_of(SDL_Keysym key)
{
    /* Windows reports AltGr as Ctrl and Alt together. */
    if (!(key.mod & KMOD_CTRL) || (key.mod & KMOD_ALT) || key.sym >= TF_CTRL)
        return key.sym;
    bool is_foreign_letter =
        key.sym > SDLK_DELETE && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z;
    return TF_CTRL + (is_foreign_letter ? SDLK_a + (int)key.scancode - SDL_SCANCODE_A : key.sym);
}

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
