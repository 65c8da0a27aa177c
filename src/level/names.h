/* The names of planets and agents. A member's name is worked out from its group's, not stored. */
#ifndef TF_LEVEL_NAMES_H
#define TF_LEVEL_NAMES_H

#include "level/reader.h"

/** Checks the names that the level gives, and makes up the rest. */
void tf_names_register(tf_reader *reader, tf_level *level);

/** The agents or planets that `name` stands for; of kind `TF_TARGET_NONE` if it is unknown. */
tf_target tf_names_find(const tf_level *level, const char *name);

/** As `tf_names_find`, with an error for an unknown name. `words` (or NULL) are other things that
 * may have been meant, and end with NULL. */
tf_target tf_read_name(tf_reader *reader, const tf_yaml *yaml, const char *const *words);

/** As `tf_read_name`, where only agents will do. */
tf_target tf_read_agent_name(tf_reader *reader, const tf_yaml *yaml, const char *what);

/** The entry of `agents` or `planets` that has this member. */
int tf_group_of_agent(const tf_level *level, int agent);
int tf_group_of_planet(const tf_level *level, int planet);

void tf_text_add_agent(tf_text *text, const tf_level *level, int agent);
void tf_text_add_planet(tf_text *text, const tf_level *level, int planet);

#endif
