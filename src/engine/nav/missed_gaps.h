/* Finding the gaps on a route that the body fits through but the lattice has no edge through. */
#ifndef TF_ENGINE_NAV_MISSED_GAPS_H
#define TF_ENGINE_NAV_MISSED_GAPS_H

#include "engine/nav/planner.h"

/** The two ends of a gap's narrowest line across, on the surfaces at either side. */
typedef struct tf_gap {
    tf_vec2 sides[2];
} tf_gap;

typedef TF_ARRAY(tf_gap) tf_gaps;

/** Sets `gaps`, in the order in which `route` passes them. */
void tf_find_missed_gaps(tf_planner *planner, const tf_points *route, double radius, tf_gaps *gaps);

#endif
