/* Finding narrow gaps that the body fits through but the navigation graph may miss. */
#ifndef TF_ENGINE_NAV_GAPS_H
#define TF_ENGINE_NAV_GAPS_H

#include "engine/geometry/terrain.h"

/** A clear, straight leg through a gap. */
typedef struct tf_gap {
    tf_vec2 entry, exit;
    double least_length; /* no route by way of this gap can be shorter */
    tf_vec2 middle;
    double spare; /* its width, less that of the body */
} tf_gap;

typedef TF_ARRAY(tf_gap) tf_gaps;

/** Lists the gaps that `route` does not use and that might shorten it, most promising first. */
void tf_find_gaps(const tf_terrain *terrain, const tf_points *route, double radius, double spacing,
                  tf_gaps *gaps);

/** Lists every one in the world, in no order. */
void tf_find_all_gaps(const tf_terrain *terrain, double radius, double spacing, tf_gaps *gaps);

#endif
