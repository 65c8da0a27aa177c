/* The table of the kinds of shape, and their closest and extreme points. A rectangle or a triangle
 * is handled as a convex polygon, and a polygon or a wall by its contour. */
#include "engine/geometry/shape.h"

#include "base/angle.h"
#include "engine/geometry/contour.h"
#include "engine/geometry/ellipse.h"

tf_shape tf_circle(tf_vec2 centre, double radius)
{
    return (tf_shape){.centre = centre, .radius = radius, .axis = {1, 0}, .half = {radius, radius}};
}

tf_shape tf_ellipse(tf_vec2 centre, tf_vec2 radii, double degrees)
{
    return (tf_shape){.centre = centre,
                      .radius = tf_max(radii.x, radii.y),
                      .kind = TF_ELLIPSE,
                      .axis = degrees == 0 ? tf_vec(1, 0) : tf_direction(degrees),
                      .half = radii};
}

static void add_corner(tf_shape *shape, tf_vec2 unturned)
{
    shape->corners[shape->corner_count++] = tf_rotate(unturned, shape->axis);
    shape->radius = tf_max(shape->radius, tf_length(unturned));
}

tf_shape tf_rectangle(tf_vec2 centre, tf_vec2 size, double degrees)
{
    tf_vec2 half = tf_scale(size, 0.5);
    tf_shape shape = {
        .centre = centre, .kind = TF_RECTANGLE, .axis = tf_direction(degrees), .half = half};
    add_corner(&shape, tf_vec(-half.x, -half.y));
    add_corner(&shape, tf_vec(half.x, -half.y));
    add_corner(&shape, half);
    add_corner(&shape, tf_vec(-half.x, half.y));
    return shape;
}

tf_shape tf_triangle(const tf_vec2 corners[3], double degrees)
{
    tf_vec2 sum = tf_add(tf_add(corners[0], corners[1]), corners[2]);
    tf_shape shape = {
        .centre = {sum.x / 3, sum.y / 3}, .kind = TF_TRIANGLE, .axis = tf_direction(degrees)};
    bool clockwise = tf_cross(tf_sub(corners[1], corners[0]), tf_sub(corners[2], corners[0])) > 0;
    for (int i = 0; i < 3; i++)
        add_corner(&shape, tf_sub(corners[clockwise ? i : 2 - i], shape.centre));
    shape.half = tf_vec(shape.radius, shape.radius);
    return shape;
}

tf_shape tf_contour_shape(const tf_contour *contour, double degrees)
{
    tf_shape shape = tf_circle(contour->centroid, contour->radius);
    shape.kind = contour->width > 0 ? TF_WALL : TF_POLYGON;
    shape.axis = degrees == 0 ? tf_vec(1, 0) : tf_direction(degrees);
    shape.contour = contour;
    shape.scale = 1;
    return shape;
}

/* clang-format off */
static const struct {
    tf_shape_form form;
    /* These two are for `TF_BY_SIZE`. */
    tf_shape (*make)(tf_vec2 centre, tf_vec2 size, double degrees);
    double size_per_half;
} KINDS[TF_SHAPE_KINDS] = {
    [TF_CIRCLE] = {.form = TF_BY_RADIUS},
    [TF_ELLIPSE] = {TF_BY_SIZE, tf_ellipse, 1},
    [TF_RECTANGLE] = {TF_BY_SIZE, tf_rectangle, 2},
    [TF_TRIANGLE] = {.form = TF_BY_CORNERS},
    [TF_POLYGON] = {.form = TF_BY_CORNERS},
    [TF_WALL] = {.form = TF_BY_CORNERS},
};
/* clang-format on */

tf_shape_form tf_form_of(tf_shape_kind kind)
{
    return KINDS[kind].form;
}

tf_vec2 tf_size_for(tf_shape_kind kind, tf_vec2 half)
{
    return tf_scale(half, KINDS[kind].size_per_half);
}

tf_shape tf_make_shape(const tf_shape_def *def)
{
    if (def->contour)
        return tf_contour_shape(def->contour, def->angle);
    if (tf_form_of(def->kind) == TF_BY_SIZE)
        return KINDS[def->kind].make(def->at, def->size, def->angle);
    return tf_form_of(def->kind) == TF_BY_CORNERS ? tf_triangle(def->corners, def->angle)
                                                  : tf_circle(def->at, def->radius);
}

tf_shape_def tf_fit_shape(tf_shape_kind kind, tf_vec2 centre, tf_vec2 half, double degrees)
{
    tf_shape_def def = {kind, centre, .radius = half.x, .size = tf_size_for(kind, half),
                        .angle = tf_form_of(kind) == TF_BY_SIZE ? degrees : 0};
    for (int i = 0; i < 3; i++)
        def.corners[i] = tf_advance(centre, tf_direction(degrees + 120 * i), half.x);
    return def;
}

int tf_corner_count(const tf_shape *shape)
{
    return tf_contour_of(shape) ? shape->contour->edge_count + (shape->kind == TF_WALL)
                                : shape->corner_count;
}

tf_vec2 tf_shape_corner(const tf_shape *shape, int corner)
{
    return tf_contour_of(shape) ? tf_contour_place(shape, shape->contour->points[corner])
                                : tf_add(shape->centre, shape->corners[corner]);
}

double tf_shape_width(const tf_shape *shape)
{
    return shape->kind == TF_WALL ? shape->contour->width * shape->scale : 0;
}

static tf_vec2 side_normal(const tf_shape *shape, int side)
{
    return tf_perpendicular(
        tf_toward(shape->corners[(side + 1) % shape->corner_count], shape->corners[side]));
}

/* Inside, the nearest side is the one whose line is nearest. Outside it may be a corner. */
static tf_surface polygon_surface(const tf_shape *shape, tf_vec2 point)
{
    tf_surface best = {.distance = -INFINITY};
    for (int side = 0; side < shape->corner_count; side++) {
        tf_vec2 normal = side_normal(shape, side);
        double height = tf_dot(tf_sub(point, shape->corners[side]), normal);
        if (height > best.distance)
            best = (tf_surface){tf_advance(point, normal, -height), normal, height};
    }
    for (int i = 0; best.distance > 0 && i < shape->corner_count; i++) {
        tf_vec2 corner = shape->corners[i];
        tf_vec2 out = tf_sub(point, corner);
        tf_vec2 before = shape->corners[(i + shape->corner_count - 1) % shape->corner_count];
        tf_vec2 after = shape->corners[(i + 1) % shape->corner_count];
        if (tf_dot(out, tf_sub(before, corner)) < 0 && tf_dot(out, tf_sub(after, corner)) < 0)
            return (tf_surface){corner, tf_unit(out), tf_length(out)};
    }
    return best;
}

static tf_surface circle_surface(double radius, tf_vec2 point)
{
    tf_vec2 normal = tf_length(point) > 0 ? tf_unit(point) : tf_vec(1, 0);
    return (tf_surface){tf_scale(normal, radius), normal, tf_length(point) - radius};
}

tf_surface tf_shape_surface(const tf_shape *shape, tf_vec2 point)
{
    if (tf_contour_of(shape))
        return tf_contour_surface(shape, point);
    point = tf_sub(point, shape->centre);
    tf_surface surface;
    if (shape->kind == TF_CIRCLE) {
        surface = circle_surface(shape->radius, point);
    } else if (shape->kind == TF_ELLIPSE) {
        surface = tf_ellipse_surface(shape->half, tf_unrotate(point, shape->axis));
        surface.point = tf_rotate(surface.point, shape->axis);
        surface.normal = tf_rotate(surface.normal, shape->axis);
    } else {
        surface = polygon_surface(shape, point);
    }
    surface.point = tf_add(surface.point, shape->centre);
    return surface;
}

tf_faces tf_shape_faces(const tf_shape *shape, tf_vec2 point, double reach)
{
    tf_faces faces;
    faces.count = 1;
    if (tf_contour_of(shape))
        tf_contour_faces(shape, point, reach, &faces);
    else
        faces.items[0] = tf_shape_surface(shape, point);
    return faces;
}

tf_vec2 tf_shape_extreme(const tf_shape *shape, tf_vec2 direction)
{
    if (tf_contour_of(shape))
        return tf_contour_extreme(shape, direction);
    if (shape->kind == TF_CIRCLE)
        return tf_advance(shape->centre, direction, shape->radius);
    if (shape->kind == TF_ELLIPSE) {
        tf_vec2 on_circle = tf_unit(tf_stretch(tf_unrotate(direction, shape->axis), shape->half));
        return tf_add(shape->centre, tf_rotate(tf_stretch(on_circle, shape->half), shape->axis));
    }
    tf_vec2 farthest = shape->corners[0];
    for (int i = 1; i < shape->corner_count; i++)
        if (tf_dot(shape->corners[i], direction) > tf_dot(farthest, direction))
            farthest = shape->corners[i];
    return tf_add(shape->centre, farthest);
}

bool tf_same_shape(const tf_shape *a, const tf_shape *b)
{
    bool same = a->kind == b->kind && tf_same(a->centre, b->centre) && tf_same(a->axis, b->axis) &&
                tf_same(a->half, b->half);
    for (int i = 0; same && i < a->corner_count; i++)
        same = tf_same(a->corners[i], b->corners[i]);
    return same && (!tf_contour_of(a) || a->contour->digest == b->contour->digest);
}

uint64_t tf_hash_shapes(uint64_t hash, const tf_shape *shapes, int count)
{
    int first = 0; /* of a run of shapes that hold no pointer */
    for (int i = 0; i < count; i++) {
        if (!tf_contour_of(&shapes[i]))
            continue;
        hash = tf_hash(hash, &shapes[first],
                       (size_t)(i - first) * sizeof *shapes + offsetof(tf_shape, corners));
        hash = tf_hash(hash, &shapes[i].contour->digest, sizeof(uint64_t));
        first = i + 1;
    }
    return first < count ? tf_hash(hash, &shapes[first], (size_t)(count - first) * sizeof *shapes)
                         : hash;
}

tf_box tf_shape_box(const tf_shape *shape)
{
    return (tf_box){
        {tf_shape_extreme(shape, tf_vec(-1, 0)).x, tf_shape_extreme(shape, tf_vec(0, -1)).y},
        {tf_shape_extreme(shape, tf_vec(1, 0)).x, tf_shape_extreme(shape, tf_vec(0, 1)).y}};
}

tf_vec2 tf_shape_anchor(const tf_shape *shape)
{
    return tf_contour_of(shape) ? tf_contour_place(shape, shape->contour->core.centre)
                                : shape->centre;
}

double tf_shape_thickness(const tf_shape *shape)
{
    if (tf_contour_of(shape))
        return 2 * shape->contour->core.radius * shape->scale;
    if (shape->kind != TF_TRIANGLE)
        return 2 * tf_min(shape->half.x, shape->half.y);
    /* The centroid stands a third of the way up from each side. */
    return -3 * polygon_surface(shape, TF_ZERO).distance;
}

double tf_shape_way_in(const tf_shape *shape, tf_vec2 point, tf_vec2 *inwards)
{
    if (tf_contour_of(shape)) {
        tf_vec2 middle = tf_contour_middle_below(shape, point);
        *inwards = tf_toward(point, middle);
        return tf_distance(point, middle);
    }
    tf_surface ground = tf_shape_surface(shape, point);
    *inwards = tf_scale(ground.normal, -1);
    return ground.distance + tf_shape_thickness(shape) / 2;
}

double tf_shape_distance(const tf_shape *shape, tf_vec2 point)
{
    if (shape->kind == TF_CIRCLE)
        return tf_distance(shape->centre, point) - shape->radius;
    return tf_shape_surface(shape, point).distance;
}

tf_vec2 tf_shape_project(const tf_shape *shape, tf_vec2 point, double height)
{
    tf_surface surface = tf_shape_surface(shape, point);
    return tf_advance(surface.point, surface.normal, height);
}

tf_shape tf_shape_scaled(const tf_shape *shape, tf_vec2 centre, double factor)
{
    tf_shape scaled = *shape;
    scaled.centre = centre;
    scaled.radius *= factor;
    scaled.half = tf_scale(shape->half, factor);
    if (tf_contour_of(shape))
        scaled.scale *= factor;
    for (int i = 0; i < shape->corner_count; i++)
        scaled.corners[i] = tf_scale(shape->corners[i], factor);
    return scaled;
}
