/* Every command that has a key, and its default. */
#ifndef TF_APP_BINDINGS_H
#define TF_APP_BINDINGS_H

#include "app/actions.h"

/** Added to a key, for that key with Ctrl held. */
#define TF_CTRL 0x20000000

enum {
    TF_MAX_BINDINGS = 96
};

/** The pages of the screen on which keys are rebound. */
typedef enum tf_key_page {
    TF_FLEET_KEYS,
    TF_TIME_KEYS,
    TF_DEBUGGER_KEYS,
    TF_EDITOR_KEYS,
    TF_KEY_PAGES
} tf_key_page;

typedef enum tf_binding_flag {
    TF_REPEATS = 1,       /* while the key is held */
    TF_BY_POSITION = 2,   /* the default is where a US keyboard has it, whatever that types */
    TF_FIRST_OF_PAIR = 4, /* it and the next are opposites, whose keys stay side by side */
} tf_binding_flag;

typedef struct tf_binding {
    const char *name; /* in the settings file and in prompts, so never change one */
    const char *title;
    SDL_Keycode key; /* on a US keyboard */
    tf_action action;
    unsigned modes;
    tf_key_page page;
    unsigned flags;
} tf_binding;

extern const tf_binding TF_BINDINGS[];
extern const int TF_BINDING_COUNT;

/** An index in `TF_BINDINGS`, or `TF_NONE`. The name is `length` bytes long. */
int tf_binding_named(const char *name, size_t length);

#endif
