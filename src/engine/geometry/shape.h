/* Convex shapes, for planets, zones and worlds: making them, and queries of distance, extent,
 * sweeps and silhouettes. */
#ifndef TF_ENGINE_GEOMETRY_SHAPE_H
#define TF_ENGINE_GEOMETRY_SHAPE_H

#include "base/hash.h"
#include "engine/geometry/primitives.h"

enum {
    TF_MAX_CORNERS = 4
};

typedef enum tf_shape_kind {
    TF_CIRCLE,
    TF_ELLIPSE,
    TF_RECTANGLE,
    TF_TRIANGLE,
    TF_SHAPE_KINDS
} tf_shape_kind;

/** Which numbers describe a kind of shape. Code outside this folder goes by this, not by the kind.
 */
typedef enum tf_shape_form {
    TF_BY_RADIUS,  /* a centre and a radius; turning it changes nothing */
    TF_BY_SIZE,    /* a centre, a size across and down, and an angle */
    TF_BY_CORNERS, /* three corners in the world, and an angle */
} tf_shape_form;

/** A shape as a level describes it. Its kind's form says which members apply. */
typedef struct tf_shape_def {
    tf_shape_kind kind;
    tf_vec2 at;
    double radius;
    tf_vec2 size;
    tf_vec2 corners[3];
    double angle; /* in degrees */
} tf_shape_def;

TF_BEGIN_STATE
/** Only `centre` says where it is, so changing that moves it. */
typedef struct tf_shape {
    tf_vec2 centre;
    double radius; /* of the circle about `centre` that just holds it */
    tf_shape_kind kind;
    int corner_count;
    tf_vec2 axis, half; /* an ellipse or a rectangle reaches `half.x` along this unit vector */
    tf_vec2 corners[TF_MAX_CORNERS]; /* from the centre, clockwise on screen */
} tf_shape;
TF_END_STATE

/** The point of a surface that is closest to some other point. */
typedef struct tf_surface {
    tf_vec2 point;
    tf_vec2 normal;  /* a unit vector, out of the solid side */
    double distance; /* negative on the solid side */
} tf_surface;

tf_shape tf_circle(tf_vec2 centre, double radius);
tf_shape tf_ellipse(tf_vec2 centre, tf_vec2 radii, double degrees);
tf_shape tf_rectangle(tf_vec2 centre, tf_vec2 size, double degrees);
/** The corners may run either way round. They are turned about their centroid, the centre. */
tf_shape tf_triangle(const tf_vec2 corners[3], double degrees);

tf_shape tf_make_shape(const tf_shape_def *def);

/** Such as "circle". */
const char *tf_shape_name(tf_shape_kind kind);
tf_shape_form tf_form_of(tf_shape_kind kind);

/** The `size` that describes a shape with this `half`: an ellipse's radii, a rectangle's sides. */
tf_vec2 tf_size_for(tf_shape_kind kind, tf_vec2 half);

/** A shape of any kind that reaches `half.x` from `centre` in the direction `degrees` and, if it
 * has a size, `half.y` across that. */
tf_shape_def tf_fit_shape(tf_shape_kind kind, tf_vec2 centre, tf_vec2 half, double degrees);

/** Whether `centre` and `radius` describe it exactly, which allows shortcuts. */
static inline bool tf_is_round(const tf_shape *shape)
{
    return shape->kind == TF_CIRCLE;
}

/** The point of the surface that is closest to `point`. */
tf_surface tf_shape_surface(const tf_shape *shape, tf_vec2 point);
/** The point that lies farthest along the unit vector `direction`. */
tf_vec2 tf_shape_extreme(const tf_shape *shape, tf_vec2 direction);

bool tf_same_shape(const tf_shape *a, const tf_shape *b);
tf_box tf_shape_box(const tf_shape *shape);
/** Its least width, in any direction. */
double tf_shape_thickness(const tf_shape *shape);

/** The distance from `point` to the surface; negative inside. */
double tf_shape_distance(const tf_shape *shape, tf_vec2 point);
/** The point `height` above the surface, straight out from where `point` is nearest. */
tf_vec2 tf_shape_project(const tf_shape *shape, tf_vec2 point, double height);

/** The distance from a segment, the same to the bit from either end; negative if it cuts in. */
double tf_shape_segment_distance(const tf_shape *shape, tf_vec2 a, tf_vec2 b);
/** Whether that distance is less than `reach`, found sooner where it is far more. */
bool tf_shape_is_within(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double reach);

/** How far, from 0 to 1, a body gets from `from` to `to` before it touches the shape; above 1 if it
 * never does. A body that already overlaps may leave, but may not go deeper. */
double tf_shape_sweep(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius);

/** The two points where lines from `eye` graze the shape. False if the eye is inside. */
bool tf_shape_silhouette(const tf_shape *shape, tf_vec2 eye, tf_vec2 edges[2]);

/** The shape about another centre, `factor` times as large. */
tf_shape tf_shape_scaled(const tf_shape *shape, tf_vec2 centre, double factor);

#endif
