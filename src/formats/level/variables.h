/* Reading the variables that a level and its agents declare, and looking them up by name. */
#ifndef TF_FORMATS_LEVEL_VARIABLES_H
#define TF_FORMATS_LEVEL_VARIABLES_H

#include "engine/defs/variables.h"
#include "formats/level/reader.h"

/** Call once the names are known, and before any goal is read. */
void tf_read_variables(tf_reader *reader, tf_level *level, const tf_yaml *root);

/** The variable that `name` means in the goal being read, or `TF_NONE`. Where that could be one of
 * several groups' variables, it is one of the wanted type if there is one. */
int tf_variable_named(const tf_reader *reader, const char *name, bool wants_number);

/** The target that `$name` is in any goal, as `$self` is; else of kind `TF_TARGET_NONE`. */
tf_target tf_built_in_variable(const char *name);

/** Ends the message about an unknown `name`: whose it is, or what may have been meant. */
const char *tf_hint_for_variable(tf_reader *reader, tf_suggestion *suggestion);

/** Whether a value is the word for no target, or is left empty. */
bool tf_is_no_target(const tf_reader *reader, const tf_yaml *yaml);

#endif
