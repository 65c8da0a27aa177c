/* Reading the entries of a level's `agents`, and the food chain that they make. */
#ifndef TF_FORMATS_LEVEL_AGENTS_H
#define TF_FORMATS_LEVEL_AGENTS_H

#include "formats/level/reader.h"

/** Reads all that needs no other entry, and works out the defaults that depend on other keys. */
void tf_read_agent(tf_reader *reader, const tf_yaml *yaml, tf_agent_group *group);

/** Reads the keys that name others, once every name is known. */
void tf_read_relations(tf_reader *reader, tf_agent_group *group);

/** Works out what follows from all the diets together, and checks each species. */
void tf_link_food_chain(tf_reader *reader, tf_level *level, const tf_yaml *root);

#endif
