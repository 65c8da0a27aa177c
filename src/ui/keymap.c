#include "ui/keymap.h"

#include <assert.h>
#include <string.h>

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
    for (int i = 0; chord.position && i < keys->count; i++)
        if ((keys->commands[i].modes & modes) && tf_same_chord(keys->chords[i], chord))
            return i;
    return TF_NONE;
}

static SDL_Keycode default_key(const tf_keymap *keys, int binding)
{
    return keys->commands[binding].key & ~TF_CTRL;
}

static tf_chord chord_at(const tf_keymap *keys, int binding, SDL_Scancode position)
{
    return (tf_chord){position, (keys->commands[binding].key & TF_CTRL) != 0};
}

/* An input method may hold back a dead key, so none is a default. */
static bool is_available(const tf_keymap *keys, int binding, SDL_Scancode position)
{
    const tf_layout *layout = &keys->layout;
    bool is_plain = !tf_is_character_key(position) ||
                    (layout->characters[position] && !layout->is_dead[position]);
    return position && is_plain &&
           holder_of(keys, keys->commands[binding].modes, chord_at(keys, binding, position)) ==
               TF_NONE;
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
    for (int i = 0; i < keys->count; i++) {
        tf_chord chord = {position_chosen(&keys->layout, keys->choices[i]),
                          keys->choices[i].chord.with_ctrl};
        if (holder_of(keys, keys->commands[i].modes, chord) == TF_NONE)
            keys->chords[i] = chord;
    }
}

static bool lacks_key(const tf_keymap *keys, int binding)
{
    return keys->chords[binding].position == SDL_SCANCODE_UNKNOWN;
}

static bool is_open_pair(const tf_keymap *keys, int binding)
{
    return (keys->commands[binding].flags & TF_FIRST_OF_PAIR) && lacks_key(keys, binding) &&
           lacks_key(keys, binding + 1);
}

static void try_key(tf_keymap *keys, int binding, SDL_Scancode position)
{
    if (lacks_key(keys, binding) && is_available(keys, binding, position))
        keys->chords[binding] = chord_at(keys, binding, position);
}

static void try_pair(tf_keymap *keys, int binding, SDL_Scancode first, SDL_Scancode second)
{
    if (is_open_pair(keys, binding) && is_available(keys, binding, first) &&
        is_available(keys, binding + 1, second)) {
        try_key(keys, binding, first);
        try_key(keys, binding + 1, second);
    }
}

/* On a US keyboard = and + share a key; most others have + with no Shift. */
static SDL_Scancode default_position(const tf_keymap *keys, const tf_layout *layout, int binding)
{
    SDL_Keycode key = default_key(keys, binding);
    SDL_Scancode plus =
        key == SDLK_EQUALS ? tf_position_of(layout, SDLK_PLUS) : SDL_SCANCODE_UNKNOWN;
    return plus ? plus : tf_position_of(layout, key);
}

/* Tries for each command the position that its default has on `layout`. */
static void try_defaults(tf_keymap *keys, const tf_layout *layout)
{
    for (int i = 0; i < keys->count; i++) {
        if (is_open_pair(keys, i)) {
            try_pair(keys, i, default_position(keys, layout, i),
                     default_position(keys, layout, i + 1));
            i++;
        } else {
            try_key(keys, i, default_position(keys, layout, i));
        }
    }
}

static void try_spare_keys(tf_keymap *keys)
{
    for (int i = 0; i < keys->count; i++)
        for (int pair = 0; pair < TF_COUNT_OF(SPARE_PAIRS); pair++)
            try_pair(keys, i, SPARE_PAIRS[pair][0], SPARE_PAIRS[pair][1]);
    for (int i = 0; i < keys->count; i++)
        for (int position = SDL_SCANCODE_A; position <= SDL_SCANCODE_KP_PERIOD; position++)
            if (tf_types_text((tf_chord){(SDL_Scancode)position, false}) ||
                (position >= SDL_SCANCODE_F1 && position <= SDL_SCANCODE_F12))
                try_key(keys, i, (SDL_Scancode)position);
}

static void write_labels(tf_keymap *keys)
{
    tf_text label = {0};
    for (int i = 0; i < keys->count; i++) {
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
    for (int i = 0; i < keys->count; i++)
        if (keys->commands[i].flags & TF_BY_POSITION)
            try_key(keys, i, default_position(keys, &us, i));
    try_defaults(keys, &keys->layout);
    try_defaults(keys, &us);
    try_spare_keys(keys);
    write_labels(keys);
}

static void forget_choices_of(tf_keymap *keys, unsigned modes, tf_chord chord)
{
    for (int i = 0; i < keys->count; i++) {
        tf_key_choice choice = keys->choices[i];
        choice.chord.position = position_chosen(&keys->layout, choice);
        if ((keys->commands[i].modes & modes) && tf_same_chord(choice.chord, chord))
            keys->choices[i] = (tf_key_choice){0};
    }
}

void tf_rebind(tf_keymap *keys, int binding, tf_chord chord)
{
    const tf_chord given_up = keys->chords[binding];
    unsigned modes = keys->commands[binding].modes;
    forget_choices_of(keys, modes, chord);
    keys->chords[binding] = (tf_chord){0};
    for (int other = 0; (other = holder_of(keys, modes, chord)) != TF_NONE;) {
        keys->chords[other] = (tf_chord){0};
        /* It may apply in a mode in which a third command has that key. */
        if (holder_of(keys, keys->commands[other].modes, given_up) == TF_NONE)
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

static bool is_alias(const tf_keymap *keys, int binding, tf_chord chord)
{
    const tf_ui_command *command = &keys->commands[binding];
    for (int i = 0; i < TF_COUNT_OF(command->aliases) && command->aliases[i]; i++)
        if (tf_same_chord((tf_chord){tf_position_of(&keys->layout, command->aliases[i]), false},
                          chord))
            return true;
    return false;
}

const tf_ui_command *tf_command_of_chord(const tf_keymap *keys, tf_mode mode, tf_chord chord)
{
    int binding = holder_of(keys, mode, chord);
    for (int i = 0; binding == TF_NONE && chord.position && i < keys->count; i++)
        if ((keys->commands[i].modes & mode) && is_alias(keys, i, chord))
            binding = i;
    return binding == TF_NONE ? NULL : &keys->commands[binding];
}

int tf_binding_named(const tf_keymap *keys, const char *name, size_t length)
{
    for (int i = 0; i < keys->count; i++)
        if (strlen(keys->commands[i].name) == length &&
            memcmp(keys->commands[i].name, name, length) == 0)
            return i;
    return TF_NONE;
}

tf_action tf_action_named(const tf_keymap *keys, const char *name)
{
    int i = 0;
    while (i < keys->total && strcmp(keys->commands[i].name, name) != 0)
        i++;
    assert(i < keys->total);
    return keys->commands[i].action;
}

/* With Alt or Super a key is the desktop's, and with AltGr it is another character. */
tf_action tf_action_of_key(const tf_keymap *keys, tf_mode mode, const SDL_KeyboardEvent *key)
{
    const tf_ui_command *binding =
        tf_command_of_chord(keys, mode, tf_chord_of(&keys->layout, key->keysym));
    if (!binding || key->state != SDL_PRESSED ||
        (key->keysym.mod & (KMOD_ALT | KMOD_GUI | KMOD_MODE)) ||
        (key->repeat && !(binding->flags & TF_REPEATS)))
        return (tf_action){0};
    tf_action action = binding->action;
    if ((binding->flags & TF_SHIFT_REVERSES) && (key->keysym.mod & KMOD_SHIFT))
        action.argument = -action.argument;
    return action;
}

tf_action tf_action_of_button(const tf_keymap *keys, int button)
{
    for (int i = 0; button > 0 && i < keys->total; i++)
        if ((int)keys->commands[i].button == button)
            return keys->commands[i].action;
    return (tf_action){0};
}
