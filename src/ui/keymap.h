/* The key map: which key each command has, given the user's choices and the keyboard's layout.
 * Every command has one, and no two commands that apply in the same mode have the same. */
#ifndef TF_UI_KEYMAP_H
#define TF_UI_KEYMAP_H

#include "trifleet/types.h"
#include "ui/action.h"
#include "ui/keyboard.h"

enum {
    TF_MAX_COMMANDS = 160
};

/** Where a key applies; a bit for each. */
typedef enum tf_mode {
    TF_PLAYING = 1,
    TF_EDITING = 2,
    TF_ASKING = 4,
    TF_IN_MENU = 8
} tf_mode;
#define TF_IN_WORLD (TF_PLAYING | TF_EDITING)
#define TF_ANYWHERE (TF_IN_WORLD | TF_IN_MENU)

typedef enum tf_command_flag {
    TF_REPEATS = 1,        /* while the key is held */
    TF_BY_POSITION = 2,    /* the default is where a US keyboard has it, whatever that types */
    TF_FIRST_OF_PAIR = 4,  /* it and the next are opposites, whose keys stay side by side */
    TF_SHIFT_REVERSES = 8, /* with Shift, its argument is negated */
} tf_command_flag;

/** A row of a command table. */
typedef struct tf_ui_command {
    const char *name;  /* in the settings file and in prompts, so never change one */
    const char *title; /* on the screen where keys are rebound */
    tf_action action;
    SDL_Keycode key; /* the default, on a US keyboard; 0 if it is run only by name or by gamepad */
    unsigned modes;
    int page;  /* of that screen */
    int order; /* on the page, lowest first; 0 goes last. Earlier ones win a contested key */
    unsigned flags;
    const char *help;       /* its line in the help; NULL if the help groups it with others */
    SDL_Keycode aliases[2]; /* extra keys, which apply only where no command has them */
    SDL_GameControllerButton button; /* A, which is 0, always clicks, so it stands for none */
    const char *shows_key_of;        /* with no key: the command whose key its button shows */
} tf_ui_command;

/** The user's key for a command. All zeros is the default. */
typedef struct tf_key_choice {
    tf_chord chord;
    SDL_Keycode key; /* with no position: wherever the layout has this */
} tf_key_choice;

/** The arrays go by the index in `commands`, which is called a binding. */
typedef struct tf_keymap {
    const tf_ui_command *commands;
    int count; /* of those with keys, which come first */
    int total;
    tf_layout layout;
    tf_key_choice choices[TF_MAX_COMMANDS];
    /* Derived from those by `tf_assign_keys`. */
    tf_chord chords[TF_MAX_COMMANDS];
    char labels[TF_MAX_COMMANDS][32];
} tf_keymap;

/** Call after changing the layout or the choices. */
void tf_assign_keys(tf_keymap *keys);

/** A command that has the chord already gets the one that is given up. */
void tf_rebind(tf_keymap *keys, int binding, tf_chord chord);
void tf_reset_keys(tf_keymap *keys);

/** NULL if the chord does nothing. */
const tf_ui_command *tf_command_of_chord(const tf_keymap *keys, tf_mode mode, tf_chord chord);

/** An index in `commands`, or `TF_NONE` if no command with a key has the name, of `length` bytes.
 */
int tf_binding_named(const tf_keymap *keys, const char *name, size_t length);

/** The action of a command, which must exist. */
tf_action tf_action_named(const tf_keymap *keys, const char *name);

/** None for a release, or a repeat of a key that does not repeat. */
tf_action tf_action_of_key(const tf_keymap *keys, tf_mode mode, const SDL_KeyboardEvent *key);
tf_action tf_action_of_button(const tf_keymap *keys, int button);

#endif
