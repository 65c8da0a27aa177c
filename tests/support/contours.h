/* Random polygons and walls of the awkward kinds. */
#ifndef TESTS_CONTOURS_H
#define TESTS_CONTOURS_H

#include "base/random.h"
#include "base/text.h"
#include "engine/geometry/primitives.h"

enum {
    STAR,
    SPIRAL,
    COMB,
    SLIVER,
    SCRIBBLED_WALL, /* it crosses itself */
    RING_WALL,
    CONTOUR_FAMILIES
};

/** Sets `points`, which lie within 400 of (500, 500). Returns the width, 0 for a polygon. */
double random_contour(tf_random *random, int family, tf_points *points);

/** Adds its key and value, as a planet has them. */
void add_contour_key(tf_text *yaml, const tf_points *points, double width);

#endif
