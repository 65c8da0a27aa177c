/* Reading a level's tour. */
#ifndef TF_FORMATS_LEVEL_TOUR_H
#define TF_FORMATS_LEVEL_TOUR_H

#include "formats/level/reader.h"

/** Call once the names are known. */
void tf_read_tour(tf_reader *reader, tf_level *level, const tf_yaml *root);

#endif
