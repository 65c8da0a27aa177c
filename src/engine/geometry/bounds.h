/* The edge of the world: walls in one of three shapes, or the seams of a torus.
 *
 * A torus is treated as a plane tiled with copies of the world. Any point of that plane may be
 * asked about, and a segment runs just where its ends say, across as many seams as it meets. */
#ifndef TF_ENGINE_GEOMETRY_BOUNDS_H
#define TF_ENGINE_GEOMETRY_BOUNDS_H

#include "engine/geometry/shape.h"

typedef enum tf_outline {
    TF_RECTANGULAR,
    TF_ELLIPTIC,
    TF_TRIANGULAR,
} tf_outline;

/** The outline is inscribed in the box from (0, 0) to `size`. Only a rectangle wraps. */
typedef struct tf_bounds {
    tf_vec2 size;
    tf_outline outline;
    bool wraps;
} tf_bounds;

/** For each wall, the nearest point of its whole line, with the normal pointing into the world. */
typedef struct tf_walls {
    tf_surface items[TF_MAX_CORNERS];
    int count;
} tf_walls;

typedef struct tf_hit {
    bool found;
    int planet;      /* `TF_NONE` for a wall */
    double fraction; /* of the way, before the touch; 1 if nothing was found */
    tf_vec2 normal;
} tf_hit;

tf_shape tf_bounds_shape(const tf_bounds *bounds);
/** The radius of the largest body that fits. */
double tf_bounds_inradius(const tf_bounds *bounds);
/** A box that holds every place at which the walls let the centre of a body be. */
tf_box tf_bounds_room(const tf_bounds *bounds, double radius);
/** Sets `points` to the corners of the very room; none for a torus. Along a curved wall they are
 * within `tolerance` of it. */
void tf_bounds_trace(const tf_bounds *bounds, double radius, double tolerance, tf_points *points);

tf_walls tf_walls_around(const tf_bounds *bounds, tf_vec2 point);
/** Whether a body is clear of the walls. The room is convex, so this holds between any two such. */
bool tf_bounds_hold(const tf_bounds *bounds, tf_vec2 point, double radius);
/** The first wall that a moving body touches. */
tf_hit tf_bounds_sweep(const tf_bounds *bounds, tf_vec2 from, tf_vec2 to, double radius);
/** `point`, pushed straight back from each wall that a body there would overlap. */
tf_vec2 tf_bounds_confine(const tf_bounds *bounds, tf_vec2 point, double radius);

/** The copy of `point` that lies in the world itself. */
tf_vec2 tf_wrap(const tf_bounds *bounds, tf_vec2 point);

/** The copy of `point` that is nearest to `origin`. */
static inline tf_vec2 tf_nearest_copy(const tf_bounds *bounds, tf_vec2 origin, tf_vec2 point)
{
    if (!bounds->wraps)
        return point;
    tf_vec2 size = bounds->size;
    return tf_vec(point.x - size.x * floor((point.x - origin.x) / size.x + 0.5),
                  point.y - size.y * floor((point.y - origin.y) / size.y + 0.5));
}

/** The shortest way from `from` to `to`, planets aside. */
static inline tf_vec2 tf_offset(const tf_bounds *bounds, tf_vec2 from, tf_vec2 to)
{
    return tf_sub(tf_nearest_copy(bounds, from, to), from);
}

static inline double tf_separation(const tf_bounds *bounds, tf_vec2 a, tf_vec2 b)
{
    return tf_length(tf_offset(bounds, a, b));
}

#endif
