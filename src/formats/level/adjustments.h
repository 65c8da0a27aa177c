/* Changing a key while the level runs. The table of fields says which keys allow it. */
#ifndef TF_FORMATS_LEVEL_ADJUSTMENTS_H
#define TF_FORMATS_LEVEL_ADJUSTMENTS_H

#include "formats/level/reader.h"

/** Reads `KEY=VALUE`, written as for `--set`. */
tf_adjustment tf_read_adjustment(tf_reader *reader, const tf_yaml *setting);

#endif
