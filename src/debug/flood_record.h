/* The exact planner's flood fill through overlapping obstacles, as plain data. */
#ifndef TF_DEBUG_FLOOD_RECORD_H
#define TF_DEBUG_FLOOD_RECORD_H

#include "debug/hatching.h"

typedef struct tf_flood_link {
    tf_vec2 from, pinch, to; /* a link to the edge of the world ends at its pinch */
    bool closes_cycle;
    bool encloses; /* that cycle is the first to cut some region off from the body */
} tf_flood_link;

typedef struct tf_flood_stroke {
    tf_vec2 from, to;
    int region; /* counted from 0 */
    int step;   /* that cuts it off */
} tf_flood_stroke;

/** Step n follows link n - 1. All zeros is empty. */
typedef struct tf_flood_record {
    TF_ARRAY(tf_flood_link) links;
    TF_ARRAY(tf_flood_stroke) strokes; /* they hatch what the body cannot reach */
} tf_flood_record;

/** Fills an empty record, for a body at `home`. */
void tf_record_flood(tf_flood_record *record, const tf_terrain *terrain, tf_roadmap *roadmap,
                     tf_vec2 home);
void tf_flood_record_release(tf_flood_record *record);

#endif
