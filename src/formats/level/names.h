/* Registering the names of a level's planets, agents and zones, and looking them up. */
#ifndef TF_FORMATS_LEVEL_NAMES_H
#define TF_FORMATS_LEVEL_NAMES_H

#include "engine/defs/names.h"
#include "formats/level/reader.h"

/** Checks the names that the level gives, and makes up the rest. */
void tf_names_register(tf_reader *reader, tf_level *level);

/** The agents or planets that `name` stands for; of kind `TF_TARGET_NONE` if it is unknown. */
tf_target tf_names_find(const tf_level *level, const char *name);
/** The entry of `agents` with this name, given or made up; or `TF_NONE`. */
int tf_group_named(const tf_level *level, const char *name);

/** As `tf_names_find`, but it also knows those that the level does not start with. */
tf_target tf_find_name(const tf_reader *reader, const char *name);

/** As `tf_find_name`, with an error for an unknown name. `words` (or NULL) are other things that
 * may have been meant, and end with NULL. */
tf_target tf_read_name(tf_reader *reader, const tf_yaml *yaml, const char *const *words);

/** As `tf_read_name`, where only agents will do. */
tf_target tf_read_agent_name(tf_reader *reader, const tf_yaml *yaml, const char *what);

/** As `tf_read_agent_name`, where one member of a group will not do. */
tf_target tf_read_group_name(tf_reader *reader, const tf_yaml *yaml, const char *what);

#endif
