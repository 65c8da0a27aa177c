#include "ui/keymap.h"

#include <string.h>

/* Extra keys, which apply only where no command has them. */
static const struct {
    SDL_Keycode key;
    const char *binding;
} ALIASES[] = {
    {SDLK_KP_PLUS, "zoom_in"}, {SDLK_KP_MINUS, "zoom_out"}, {SDLK_F1, "help"},
    {SDLK_SLASH, "help"},      {SDLK_BACKSPACE, "delete"},  {SDLK_KP_ENTER, "accept"},
};

/* For commands whose default is taken, or not on the layout: neighbours for a pair, and then keys
 * for anything. */
static const SDL_Scancode SPARE_PAIRS[][2] = {
    {SDL_SCANCODE_LEFTBRACKET, SDL_SCANCODE_RIGHTBRACKET},
    {SDL_SCANCODE_SEMICOLON, SDL_SCANCODE_APOSTROPHE},
    {SDL_SCANCODE_APOSTROPHE, SDL_SCANCODE_BACKSLASH},
    {SDL_SCANCODE_MINUS, SDL_SCANCODE_EQUALS},
    {SDL_SCANCODE_8, SDL_SCANCODE_9},
    {SDL_SCANCODE_PAGEDOWN, SDL_SCANCODE_PAGEUP},
    {SDL_SCANCODE_F7, SDL_SCANCODE_F8},
};

static int holder_of(const tf_keymap *keys, unsigned modes, tf_chord chord)
{
    for (int i = 0; chord.position && i < TF_BINDING_COUNT; i++)
        if ((TF_BINDINGS[i].modes & modes) && tf_same_chord(keys->chords[i], chord))
            return i;
    return TF_NONE;
}

static SDL_Keycode default_key(int binding)
{
    return TF_BINDINGS[binding].key & ~TF_CTRL;
}

static tf_chord chord_at(int binding, SDL_Scancode position)
{
    return (tf_chord){position, (TF_BINDINGS[binding].key & TF_CTRL) != 0};
}

/* An input method may hold back a dead key, so none is a default. */
static bool is_available(const tf_keymap *keys, int binding, SDL_Scancode position)
{
    const tf_layout *layout = &keys->layout;
    bool is_plain = !tf_is_character_key(position) ||
                    (layout->characters[position] && !layout->is_dead[position]);
    return position && is_plain &&
           holder_of(keys, TF_BINDINGS[binding].modes, chord_at(binding, position)) == TF_NONE;
}

/* A layout with no Latin letters prints them on the keys too, where a US keyboard has them. */
static SDL_Scancode position_chosen(const tf_layout *layout, tf_key_choice choice)
{
    SDL_Scancode position =
        choice.chord.position ? choice.chord.position : tf_position_of(layout, choice.key);
    return position || choice.key < 'a' || choice.key > 'z' ? position
                                                            : tf_us_position_of(choice.key);
}

static void assign_choices(tf_keymap *keys)
{
    for (int i = 0; i < TF_BINDING_COUNT; i++) {
        tf_chord chord = {position_chosen(&keys->layout, keys->choices[i]),
                          keys->choices[i].chord.with_ctrl};
        if (holder_of(keys, TF_BINDINGS[i].modes, chord) == TF_NONE)
            keys->chords[i] = chord;
    }
}

static bool lacks_key(const tf_keymap *keys, int binding)
{
    return keys->chords[binding].position == SDL_SCANCODE_UNKNOWN;
}

static bool is_open_pair(const tf_keymap *keys, int binding)
{
    return (TF_BINDINGS[binding].flags & TF_FIRST_OF_PAIR) && lacks_key(keys, binding) &&
           lacks_key(keys, binding + 1);
}

static void offer(tf_keymap *keys, int binding, SDL_Scancode position)
{
    if (lacks_key(keys, binding) && is_available(keys, binding, position))
        keys->chords[binding] = chord_at(binding, position);
}

static void offer_pair(tf_keymap *keys, int binding, SDL_Scancode first, SDL_Scancode second)
{
    if (is_open_pair(keys, binding) && is_available(keys, binding, first) &&
        is_available(keys, binding + 1, second)) {
        offer(keys, binding, first);
        offer(keys, binding + 1, second);
    }
}

/* On a US keyboard = and + share a key; most others have + with no Shift. */
static SDL_Scancode default_position(const tf_layout *layout, int binding)
{
    SDL_Keycode key = default_key(binding);
    SDL_Scancode plus =
        key == SDLK_EQUALS ? tf_position_of(layout, SDLK_PLUS) : SDL_SCANCODE_UNKNOWN;
    return plus ? plus : tf_position_of(layout, key);
}

/* Offers each command the position that its default has on `layout`. */
static void offer_defaults(tf_keymap *keys, const tf_layout *layout)
{
    for (int i = 0; i < TF_BINDING_COUNT; i++) {
        if (is_open_pair(keys, i)) {
            offer_pair(keys, i, default_position(layout, i), default_position(layout, i + 1));
            i++;
        } else {
            offer(keys, i, default_position(layout, i));
        }
    }
}

static void offer_spare_keys(tf_keymap *keys)
{
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        for (int pair = 0; pair < TF_COUNT_OF(SPARE_PAIRS); pair++)
            offer_pair(keys, i, SPARE_PAIRS[pair][0], SPARE_PAIRS[pair][1]);
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        for (int position = SDL_SCANCODE_A; position <= SDL_SCANCODE_KP_PERIOD; position++)
            if (tf_types_text((tf_chord){(SDL_Scancode)position, false}) ||
                (position >= SDL_SCANCODE_F1 && position <= SDL_SCANCODE_F12))
                offer(keys, i, (SDL_Scancode)position);
}

static void write_labels(tf_keymap *keys)
{
    tf_text label = {0};
    for (int i = 0; i < TF_BINDING_COUNT; i++) {
        tf_text_clear(&label);
        tf_text_add_chord(&label, &keys->layout, keys->chords[i]);
        SDL_utf8strlcpy(keys->labels[i], label.items, sizeof keys->labels[i]);
    }
    TF_RELEASE(label);
}

/* A key goes to the first that asks for it, which is why none is ever given twice. */
void tf_assign_keys(tf_keymap *keys)
{
    const tf_layout us = tf_us_layout();
    memset(keys->chords, 0, sizeof keys->chords);
    assign_choices(keys);
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        if (TF_BINDINGS[i].flags & TF_BY_POSITION)
            offer(keys, i, default_position(&us, i));
    offer_defaults(keys, &keys->layout);
    offer_defaults(keys, &us);
    offer_spare_keys(keys);
    write_labels(keys);
}

static void forget_choices_of(tf_keymap *keys, unsigned modes, tf_chord chord)
{
    for (int i = 0; i < TF_BINDING_COUNT; i++) {
        tf_key_choice choice = keys->choices[i];
        choice.chord.position = position_chosen(&keys->layout, choice);
        if ((TF_BINDINGS[i].modes & modes) && tf_same_chord(choice.chord, chord))
            keys->choices[i] = (tf_key_choice){0};
    }
}

void tf_rebind(tf_keymap *keys, int binding, tf_chord chord)
{
    const tf_chord given_up = keys->chords[binding];
    unsigned modes = TF_BINDINGS[binding].modes;
    forget_choices_of(keys, modes, chord);
    keys->chords[binding] = (tf_chord){0};
    for (int other = 0; (other = holder_of(keys, modes, chord)) != TF_NONE;) {
        keys->chords[other] = (tf_chord){0};
        /* It may apply in a mode in which a third command has that key. */
        if (holder_of(keys, TF_BINDINGS[other].modes, given_up) == TF_NONE)
            keys->choices[other].chord = keys->chords[other] = given_up;
    }
    keys->choices[binding] = (tf_key_choice){.chord = chord};
    tf_assign_keys(keys);
}

void tf_reset_keys(tf_keymap *keys)
{
    memset(keys->choices, 0, sizeof keys->choices);
    tf_assign_keys(keys);
}

const tf_binding *tf_binding_of_chord(const tf_keymap *keys, tf_mode mode, tf_chord chord)
{
    int binding = holder_of(keys, mode, chord);
    for (int i = 0; binding == TF_NONE && chord.position && i < TF_COUNT_OF(ALIASES); i++) {
        int aliased = tf_binding_named(ALIASES[i].binding, strlen(ALIASES[i].binding));
        tf_chord alias = {tf_position_of(&keys->layout, ALIASES[i].key), false};
        if ((TF_BINDINGS[aliased].modes & mode) && tf_same_chord(alias, chord))
            binding = aliased;
    }
    return binding == TF_NONE ? NULL : &TF_BINDINGS[binding];
}
