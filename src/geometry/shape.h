/* The shape of a planet, and every question that is asked of one. */
#ifndef TF_GEOMETRY_SHAPE_H
#define TF_GEOMETRY_SHAPE_H

#include "base/memory.h"
#include "base/vec2.h"

typedef TF_ARRAY(tf_vec2) tf_points;

typedef struct tf_box {
    tf_vec2 low, high;
} tf_box;

typedef struct tf_shape {
    tf_vec2 centre;
    double radius;
} tf_shape;

tf_box tf_box_around(tf_vec2 centre, double reach);
tf_box tf_box_grown(tf_box box, double by);
tf_vec2 tf_box_clamp(tf_box box, tf_vec2 point);

/** The point of the segment from `a` to `b` that is closest to `point`. */
tf_vec2 tf_segment_closest(tf_vec2 a, tf_vec2 b, tf_vec2 point);

double tf_polyline_length(const tf_points *points);

tf_box tf_shape_box(const tf_shape *shape);

/** The distance from `point` to the surface; negative inside. */
double tf_shape_distance(const tf_shape *shape, tf_vec2 point);

/** The least `tf_shape_distance` along a segment, the same to the bit from either end. */
double tf_shape_segment_distance(const tf_shape *shape, tf_vec2 a, tf_vec2 b);

/** The outward unit normal at the surface point nearest to `point`. */
tf_vec2 tf_shape_normal(const tf_shape *shape, tf_vec2 point);

/** The point `height` above the surface where its normal is the unit vector `normal`. */
tf_vec2 tf_shape_point_above(const tf_shape *shape, tf_vec2 normal, double height);

/** How far, from 0 to 1, a body gets from `from` to `to` before it touches the shape; above 1 if it
 * never does. A body that already overlaps may leave, but may not go deeper. */
double tf_shape_sweep(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius);

/** The two points where lines from `eye` graze the shape. False if the eye is inside. */
bool tf_shape_silhouette(const tf_shape *shape, tf_vec2 eye, tf_vec2 edges[2]);

/** Adds the points that are `height` above both shapes. */
void tf_shape_crossings(const tf_shape *a, const tf_shape *b, double height, tf_points *out);

/** Adds the points of the line through `a` and `b` that are `height` above the shape. */
void tf_shape_line_crossings(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double height,
                             tf_points *out);

#endif
