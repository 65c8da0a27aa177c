/* The player's settings: volume, interface scale, reduced motion and key bindings. */
#ifndef TF_APP_PREFERENCES_H
#define TF_APP_PREFERENCES_H

#include "ui/keymap.h"

typedef struct tf_preferences {
    double volume, ui_scale;
    bool reduced_motion;
    tf_keymap keys;
} tf_preferences;

#endif
