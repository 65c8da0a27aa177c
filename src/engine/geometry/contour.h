/* The corners of a polygon or of a wall's centre line, with a bounding volume hierarchy over the
 * edges. A contour never changes, so every copy of a shape shares one, however it is moved, turned
 * or scaled. */
#ifndef TF_ENGINE_GEOMETRY_CONTOUR_H
#define TF_ENGINE_GEOMETRY_CONTOUR_H

#include "base/arena.h"
#include "engine/geometry/edge.h"
#include "engine/geometry/shape.h"

struct tf_contour {
    tf_point_list given; /* as it was made from, in the world */
    double width;        /* 0 for a polygon */
    tf_vec2 centroid;    /* in the world. All that follows is measured from it */
    /* With no repeats; a polygon's run clockwise on screen. Edge i runs from point i to the next,
     * so a polygon has its first point again at the end. */
    const tf_vec2 *points;
    int edge_count;
    const tf_box *boxes;  /* a binary heap from 1: each half of a run of edges has a child */
    const int *triangles; /* a polygon's `edge_count - 2`, as three points each */
    tf_disc core;         /* about the largest disc that it holds */
    double radius, area;
    uint64_t digest;
};

/** Corners that are all within this distance of one line make no polygon. */
#define TF_MIN_THICKNESS 0.01

typedef struct tf_contour_fault {
    enum {
        TF_TOO_FEW_CORNERS,
        TF_FLAT,
        TF_EDGES_MEET,
    } kind;
    int edges[2][2]; /* the two that meet, by the indices of their ends among the given points */
} tf_contour_fault;

/** A wall of that `width`, or a simple polygon if it is 0. A point that repeats the one before it
 * is dropped. NULL, with `fault` set, if the points make neither. */
const tf_contour *tf_make_contour(tf_arena *arena, tf_point_list given, double width,
                                  tf_contour_fault *fault);
const tf_contour *tf_copy_contour(tf_arena *arena, const tf_contour *contour);

/* The rest is for shapes that have a contour, and is in world coordinates. */

static inline tf_vec2 tf_contour_place(const tf_shape *shape, tf_vec2 from_centroid)
{
    return tf_advance(shape->centre, tf_rotate(from_centroid, shape->axis), shape->scale);
}

/** A polygon's edge has radius 0, and the solid on its right as seen on screen. */
static inline tf_edge tf_contour_edge(const tf_shape *shape, int edge)
{
    const tf_contour *contour = shape->contour;
    return (tf_edge){tf_contour_place(shape, contour->points[edge]),
                     tf_contour_place(shape, contour->points[edge + 1]),
                     contour->width / 2 * shape->scale};
}

/** The unit vector to the left of an edge, which for a polygon is outwards. */
static inline tf_vec2 tf_edge_normal(tf_edge edge)
{
    return tf_perpendicular(tf_toward(edge.b, edge.a));
}

enum {
    TF_EDGES_IN_LEAF = 4,
    TF_MAX_TREE_DEPTH = 32
};

typedef struct tf_edge_run {
    int node, first, end;
} tf_edge_run;

/** A search for edges. After `tf_next_edge`, `index` and `edge` say what it found. `reach` may be
 * lowered as it goes. */
typedef struct tf_edge_walk {
    const tf_shape *shape;
    double reach;
    int index;
    tf_edge edge;

    tf_vec2 from, way; /* these and `box` are in the contour's own coordinates */
    tf_box box;
    int leaf_end, depth;
    tf_edge_run stack[TF_MAX_TREE_DEPTH];
} tf_edge_walk;

/** Starts a search that finds, once each, every edge whose surface is within `reach` of a segment,
 * and some that are not. Those near `from` tend to come first. */
void tf_begin_edges(tf_edge_walk *walk, const tf_shape *shape, tf_vec2 from, tf_vec2 to,
                    double reach);
/** Moves the far end of the segment nearer. */
void tf_shorten_edge_walk(tf_edge_walk *walk, tf_vec2 to);
bool tf_next_edge(tf_edge_walk *walk);

/* What the functions of shape.h with the like names do for a contour. */
tf_surface tf_contour_surface(const tf_shape *shape, tf_vec2 point);
void tf_contour_faces(const tf_shape *shape, tf_vec2 point, double reach, tf_faces *faces);
tf_vec2 tf_contour_extreme(const tf_shape *shape, tf_vec2 direction);
tf_vec2 tf_contour_middle_below(const tf_shape *shape, tf_vec2 point);
double tf_contour_segment_distance(const tf_shape *shape, tf_vec2 a, tf_vec2 b);
bool tf_contour_is_within(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double reach);
/** Sets `normal` if the body touches. */
double tf_contour_sweep(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius,
                        tf_vec2 *normal);

#endif
