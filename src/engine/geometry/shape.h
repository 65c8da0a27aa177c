/* Shapes, for planets, zones and worlds: making them, and queries of distance, extent,
 * sweeps and silhouettes. */
#ifndef TF_ENGINE_GEOMETRY_SHAPE_H
#define TF_ENGINE_GEOMETRY_SHAPE_H

#include "base/hash.h"
#include "engine/geometry/primitives.h"

/** A body that overlaps something by less than this only touches it. */
#define TF_TOUCH 1e-6

enum {
    TF_MAX_CORNERS = 4, /* of a shape that has no contour */
    TF_MAX_FACES = 4
};

typedef enum tf_shape_kind {
    TF_CIRCLE,
    TF_ELLIPSE,
    TF_RECTANGLE,
    TF_TRIANGLE,
    TF_POLYGON,
    TF_WALL,
    TF_SHAPE_KINDS
} tf_shape_kind;

/** The kinds that `tf_fit_shape` makes, with the name and the title of the tool that places each.
 */
#define TF_EACH_FITTED_SHAPE(ROW)                                                                  \
    ROW(TF_CIRCLE, "circle", "Circle")                                                             \
    ROW(TF_ELLIPSE, "ellipse", "Ellipse")                                                          \
    ROW(TF_RECTANGLE, "box", "Box")                                                                \
    ROW(TF_TRIANGLE, "triangle", "Triangle")

/** The corners of a polygon or a wall; see contour.h. */
typedef struct tf_contour tf_contour;

/** Which numbers describe a kind of shape. Code outside this folder goes by this, not by the kind.
 */
typedef enum tf_shape_form {
    TF_BY_RADIUS,  /* a centre and a radius; turning it changes nothing */
    TF_BY_SIZE,    /* a centre, a size across and down, and an angle */
    TF_BY_CORNERS, /* corners in the world, an angle, and perhaps a width */
} tf_shape_form;

/** A shape as a level describes it. Its kind's form says which members apply. */
typedef struct tf_shape_def {
    tf_shape_kind kind;
    tf_vec2 at;
    double radius;
    tf_vec2 size;
    tf_vec2 corners[3];
    double angle;              /* in degrees */
    const tf_contour *contour; /* in place of `corners`, for a polygon or a wall */
} tf_shape_def;

TF_BEGIN_STATE
/** Only `centre` says where it is, so changing that moves it. One that has a contour may be
 * concave, and its centre may lie outside it. */
typedef struct tf_shape {
    tf_vec2 centre;
    double radius; /* of the circle about `centre` that just holds it */
    tf_shape_kind kind;
    int corner_count;
    tf_vec2 axis, half; /* an ellipse or a rectangle reaches `half.x` along this unit vector */
    union {
        tf_vec2 corners[TF_MAX_CORNERS]; /* from the centre, clockwise on screen */
        struct {
            const tf_contour *contour; /* turned to `axis`; it must outlast the shape */
            double scale;
        };
    };
} tf_shape;
TF_END_STATE

/** The point of a surface that is closest to some other point. */
typedef struct tf_surface {
    tf_vec2 point;
    tf_vec2 normal;  /* a unit vector, out of the solid side */
    double distance; /* negative on the solid side */
} tf_surface;

/** The surfaces of one shape that face a point, nearest first. */
typedef struct tf_faces {
    tf_surface items[TF_MAX_FACES];
    int count;
} tf_faces;

tf_shape tf_circle(tf_vec2 centre, double radius);
tf_shape tf_ellipse(tf_vec2 centre, tf_vec2 radii, double degrees);
tf_shape tf_rectangle(tf_vec2 centre, tf_vec2 size, double degrees);
/** The corners may run either way round. They are turned about their centroid, the centre. */
tf_shape tf_triangle(const tf_vec2 corners[3], double degrees);
/** A polygon or a wall, turned about its centroid, the centre. */
tf_shape tf_contour_shape(const tf_contour *contour, double degrees);

tf_shape tf_make_shape(const tf_shape_def *def);

tf_shape_form tf_form_of(tf_shape_kind kind);

/** The `size` that describes a shape with this `half`: an ellipse's radii, a rectangle's sides. */
tf_vec2 tf_size_for(tf_shape_kind kind, tf_vec2 half);

/** A shape that reaches `half.x` from `centre` in the direction `degrees` and, if it
 * has a size, `half.y` across that. */
tf_shape_def tf_fit_shape(tf_shape_kind kind, tf_vec2 centre, tf_vec2 half, double degrees);

/** Whether `centre` and `radius` describe it exactly, which allows shortcuts. */
static inline bool tf_is_round(const tf_shape *shape)
{
    return shape->kind == TF_CIRCLE;
}

/** NULL for the other kinds, which are all convex. */
static inline const tf_contour *tf_contour_of(const tf_shape *shape)
{
    return shape->kind >= TF_POLYGON ? shape->contour : NULL;
}

/** The corners of its outline, clockwise on screen, or the points of a wall's centre line. */
int tf_corner_count(const tf_shape *shape);
tf_vec2 tf_shape_corner(const tf_shape *shape, int corner);
/** A wall's width; 0 for any other shape. */
double tf_shape_width(const tf_shape *shape);

/** The point of the surface that is closest to `point`. */
tf_surface tf_shape_surface(const tf_shape *shape, tf_vec2 point);
/** That surface and, in a hollow, the others that face `point` from within `reach`. */
tf_faces tf_shape_faces(const tf_shape *shape, tf_vec2 point, double reach);
/** The point that lies farthest along the unit vector `direction`. */
tf_vec2 tf_shape_extreme(const tf_shape *shape, tf_vec2 direction);

bool tf_same_shape(const tf_shape *a, const tf_shape *b);
/** Folds shapes into a running hash, by what they are and not by where their contours are kept. */
uint64_t tf_hash_shapes(uint64_t hash, const tf_shape *shapes, int count);
tf_box tf_shape_box(const tf_shape *shape);
/** A point well inside it, to aim at or to label: its centre, if that will do. */
tf_vec2 tf_shape_anchor(const tf_shape *shape);
/** Its least width, in any direction; with a contour, that of the solid round its anchor. */
double tf_shape_thickness(const tf_shape *shape);
/** How far it is from `point` to the middle of the solid under the nearest surface. Sets `inwards`
 * to the unit vector that leads there. */
double tf_shape_way_in(const tf_shape *shape, tf_vec2 point, tf_vec2 *inwards);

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

/** The normal of the surface that stopped that sweep at `fraction`. In a hollow, another surface
 * may be as near. */
tf_vec2 tf_shape_sweep_normal(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius,
                              double fraction);

/** The two points where lines from `eye` graze a convex shape. False if the eye is inside. */
bool tf_shape_silhouette(const tf_shape *shape, tf_vec2 eye, tf_vec2 edges[2]);
/** Adds segments in the shape that together hide from `eye` what it does, as far as `reach`. Adds
 * none if the eye is inside. */
void tf_shape_occluders(const tf_shape *shape, tf_vec2 eye, double reach, tf_segments *occluders);

/** The shape about another centre, `factor` times as large. */
tf_shape tf_shape_scaled(const tf_shape *shape, tf_vec2 centre, double factor);

#endif
