/* Changing a key while the level runs. The table of fields says which keys allow it. */
#ifndef TF_FORMATS_LEVEL_ADJUSTMENTS_H
#define TF_FORMATS_LEVEL_ADJUSTMENTS_H

#include "formats/level/reader.h"

/** Reads `KEY=VALUE`, written as for `--set`. */
tf_adjustment tf_read_adjustment(tf_reader *reader, const tf_yaml *setting);

/** `traits` is a `tf_agent_group` or the `tf_plants`, as the adjustment has it. */
void tf_adjust_traits(void *traits, tf_adjustment adjustment);

static inline bool tf_adjust_same_key(tf_adjustment a, tf_adjustment b)
{
    return a.group == b.group && a.offset == b.offset;
}

#endif
