/* Reading and validating the food chain: who hunts and eats whom, and how species breed. */
#ifndef TF_FORMATS_LEVEL_SPECIES_H
#define TF_FORMATS_LEVEL_SPECIES_H

#include "formats/level/reader.h"

/** Reads `eats` and `hunts`, once every name is known. */
void tf_read_diet(tf_reader *reader, tf_agent_group *group);
/** Works out what follows from all the diets together, and checks each species. */
void tf_link_food_chain(tf_reader *reader, tf_level *level, const tf_yaml *root);

#endif
