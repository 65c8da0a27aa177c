/* Hatching the free space that a body cannot reach. The exact planner keeps no outline of a region,
 * so diagonal lines are cut where they meet obstacles, and each piece is asked for its region. */
#ifndef TF_DEBUG_HATCHING_H
#define TF_DEBUG_HATCHING_H

#include "engine/nav/exact/roadmap.h"

typedef struct tf_stroke {
    tf_vec2 from, to;
    uint64_t region; /* as `tf_region_from` names it; never 0 */
} tf_stroke;

typedef TF_ARRAY(tf_stroke) tf_strokes;

typedef struct tf_hatching {
    const tf_terrain *terrain;
    tf_roadmap *roadmap;
    tf_vec2 home; /* where the body is; outside every obstacle */
    tf_box box;   /* within the world itself */
    double spacing;
} tf_hatching;

/** Moves a point to the nearest that is outside every obstacle. False if none is found. */
bool tf_leave_obstacles(const tf_terrain *terrain, const tf_roadmap *roadmap, tf_vec2 *point);

/** Sets `strokes`. They lie on the lines where x + y is a multiple of the spacing. */
void tf_hatch_unreachable(const tf_hatching *hatching, tf_strokes *strokes);

#endif
