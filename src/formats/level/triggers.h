/* Reading a level's objectives, defeats and triggers. */
#ifndef TF_FORMATS_LEVEL_TRIGGERS_H
#define TF_FORMATS_LEVEL_TRIGGERS_H

#include "formats/level/fields.h"

/** The key of each kind's list. */
extern const char *const TF_TRIGGER_KEYS[TF_TRIGGER_KINDS];

/** Call once every name is known. */
void tf_read_triggers(tf_reader *reader, tf_level *level, const tf_yaml *root);

#endif
