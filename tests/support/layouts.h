/* Worlds described twice: as a level's text, and as plain geometry that owes nothing to the engine.
 */
#ifndef TESTS_LAYOUTS_H
#define TESTS_LAYOUTS_H

#include "base/random.h"
#include "base/text.h"

typedef TF_ARRAY(tf_vec2) polyline;

/** All that is within `radius` of a polyline, and inside it if it is closed. For an ellipse, the
 * polylines lie just inside the solid part. */
typedef struct obstacle {
    polyline fine;   /* for measuring clearance */
    polyline coarse; /* for searching: at most `error` from the true outline */
    double radius, error;
    bool is_closed;
    bool is_world; /* the edge of the world, which is solid outside */
    tf_vec2 low, high;
} obstacle;

typedef enum layout_form {
    IN_RECTANGLE,
    IN_ELLIPSE,
    IN_TRIANGLE,
    ON_TORUS,
    LAYOUT_FORMS
} layout_form;

typedef struct layout {
    layout_form form;
    tf_vec2 size;
    tf_vec2 low, high;   /* where random planets and points fall: at first, the whole world */
    double longest_leg;  /* on a torus, the oracle tries no longer tangent */
    const char *planner; /* NULL for the default */
    TF_ARRAY(obstacle) obstacles;
    tf_text planets; /* the one at `obstacles.items[N]` is named pN */
} layout;

layout make_layout(layout_form form, tf_vec2 size);
void release_layout(layout *l);

void add_circle(layout *l, tf_vec2 at, double radius);
void add_ellipse(layout *l, tf_vec2 at, tf_vec2 radii, double degrees);
void add_rectangle(layout *l, tf_vec2 at, tf_vec2 size, double degrees);
/** Three corners make a `triangle`, and more a `polygon`. */
void add_polygon(layout *l, const tf_vec2 *corners, int count);
void add_wall(layout *l, const tf_vec2 *through, int count, double width);

/** Takes it out of the geometry, but not out of the text. */
void forget_obstacle(layout *l, int index);

typedef enum shape_mix {
    CIRCLES,
    CONVEX_SHAPES, /* and ellipses, rectangles and triangles */
    ALL_SHAPES,    /* and concave polygons and walls */
} shape_mix;

/** Planets that reach from 20 to 70 times `scale` from their centres, overlapping as they fall. */
void scatter(layout *l, tf_random *random, shape_mix mix, int count, double scale);

/** A square in which the areas of `count` such circles add up to `cover` of the whole. */
layout scattered_layout(tf_random *random, layout_form form, shape_mix mix, int count,
                        double cover);

/** Adds the level's `world` and `planets`, which is last. */
void add_layout_text(tf_text *yaml, const layout *l);

/** The distance from a segment to the nearest solid thing, or `most` if that is less. It is
 * negative if the segment cuts into one. */
double layout_clearance(const layout *l, tf_vec2 a, tf_vec2 b, double most);

/** A point at which a body fits. False if many tries find none. */
bool draw_free_point(const layout *l, tf_random *random, double radius, tf_vec2 *point);

/** The distance between two segments; negative if they cross. */
double segment_gap(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d);
double distance_to_segment(tf_vec2 point, tf_vec2 a, tf_vec2 b);

/** The copies of a box that meet another, as ranges of tiles. There is just one, 0, with walls. */
typedef struct tile_range {
    int left, right, top, bottom;
} tile_range;

tile_range copies_meeting(const layout *l, tf_vec2 low, tf_vec2 high, tf_vec2 other_low,
                          tf_vec2 other_high);

#endif
