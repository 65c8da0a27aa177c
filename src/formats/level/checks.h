/* Validation across keys: errors in a combination of values, each of which is valid alone. */
#ifndef TF_FORMATS_LEVEL_CHECKS_H
#define TF_FORMATS_LEVEL_CHECKS_H

#include "formats/level/reader.h"

/** `root` is the level's document. */
void tf_check_level(tf_reader *reader, const tf_yaml *root);

#endif
