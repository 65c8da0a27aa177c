/* The user's keys in the settings file. */
#ifndef TF_APP_KEY_SETTINGS_H
#define TF_APP_KEY_SETTINGS_H

#include "formats/level/reader.h"
#include "ui/keymap.h"

/** Reads `bindings`, and the `keys` of release 1.0. A bad entry is reported and skipped. */
void tf_read_key_settings(tf_reader *reader, const tf_yaml *root, tf_keymap *keys);

/** Adds `bindings`, unless every key is the default. */
void tf_write_key_settings(tf_text *text, const tf_keymap *keys);

#endif
