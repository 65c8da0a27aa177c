/* Seams: where solids touch, a line can run between them and cut into neither. */
#ifndef TF_ENGINE_GEOMETRY_SEAMS_H
#define TF_ENGINE_GEOMETRY_SEAMS_H

#include "engine/geometry/bounds.h"
#include "engine/geometry/edge.h"

/** Where a segment runs within `TF_TOUCH` of a solid. */
typedef struct tf_graze {
    tf_interval span;
    bool is_on_right;
    int planet; /* `TF_NONE` for the world's edge */
} tf_graze;

/** Set the segment's ends, add each planet that is near it, and then take the result. */
typedef struct tf_seam_search {
    tf_vec2 from, to;
    TF_ARRAY(tf_graze) grazes;
} tf_seam_search;

void tf_add_grazes(tf_seam_search *search, int planet, const tf_shape *shape);

/** The first place, short of its ends, at which the segment has a solid against each side. It means
 * nothing beyond where the segment cuts into a planet. Releases the search. */
tf_hit tf_first_seam(tf_seam_search *search, const tf_bounds *bounds);

#endif
