/* Range checks of the points that a program passes to the public API. */
#ifndef TF_API_RANGE_H
#define TF_API_RANGE_H

#include "engine/defs/level.h"

/** False for what is not a number, too. */
static inline bool tf_is_in_range(tf_vec2 v)
{
    return fabs(v.x) <= TF_FARTHEST && fabs(v.y) <= TF_FARTHEST;
}

#endif
