#include "engine/geometry/bounds.h"

#include "engine/geometry/outline.h"

/* Overlap this slight is rounding, and must not stop a body that slides along a wall. */
static const double ROUNDING = 1e-9;
enum {
    MAX_STEPS = 64
};

tf_shape tf_bounds_shape(const tf_bounds *bounds)
{
    tf_vec2 size = bounds->size;
    tf_vec2 middle = tf_scale(size, 0.5);
    if (bounds->outline == TF_TRIANGULAR)
        return tf_triangle((tf_vec2[]){{middle.x, 0}, size, {0, size.y}}, 0);
    return bounds->outline == TF_ELLIPTIC ? tf_ellipse(middle, middle, 0)
                                          : tf_rectangle(middle, size, 0);
}

double tf_bounds_inradius(const tf_bounds *bounds)
{
    tf_vec2 size = bounds->size;
    if (bounds->outline != TF_TRIANGULAR)
        return tf_min(size.x, size.y) / 2;
    return size.x * size.y / (size.x + 2 * tf_length(tf_vec(size.x / 2, size.y)));
}

tf_box tf_bounds_room(const tf_bounds *bounds, double radius)
{
    return tf_box_grown((tf_box){TF_ZERO, bounds->size}, bounds->wraps ? 0 : -radius);
}

void tf_bounds_trace(const tf_bounds *bounds, double radius, double tolerance, tf_points *points)
{
    tf_shape shape = tf_bounds_shape(bounds);
    points->count = 0;
    if (bounds->outline == TF_ELLIPTIC) {
        tf_shape_outline(&shape, -radius, tolerance, points);
    } else if (bounds->outline == TF_TRIANGULAR) {
        double inradius = tf_bounds_inradius(bounds);
        tf_vec2 incentre = tf_vec(bounds->size.x / 2, bounds->size.y - inradius);
        for (int i = 0; i < shape.corner_count; i++)
            TF_PUSH(*points,
                    tf_lerp(tf_add(shape.centre, shape.corners[i]), incentre, radius / inradius));
    } else if (!bounds->wraps) {
        tf_box room = tf_bounds_room(bounds, radius);
        TF_PUSH(*points, room.low);
        TF_PUSH(*points, tf_vec(room.high.x, room.low.y));
        TF_PUSH(*points, room.high);
        TF_PUSH(*points, tf_vec(room.low.x, room.high.y));
    }
}

static void add_wall(tf_walls *walls, tf_vec2 point, tf_vec2 through, tf_vec2 normal)
{
    double distance = tf_dot(tf_sub(point, through), normal);
    walls->items[walls->count++] =
        (tf_surface){tf_advance(point, normal, -distance), normal, distance};
}

tf_walls tf_walls_around(const tf_bounds *bounds, tf_vec2 point)
{
    tf_vec2 size = bounds->size;
    tf_walls walls;
    walls.count = 0;
    if (bounds->outline == TF_ELLIPTIC) {
        tf_shape shape = tf_bounds_shape(bounds);
        tf_surface surface = tf_shape_surface(&shape, point);
        add_wall(&walls, point, surface.point, tf_scale(surface.normal, -1));
    } else if (bounds->outline == TF_TRIANGULAR) {
        tf_vec2 from_the_left = tf_unit(tf_vec(size.y, size.x / 2));
        add_wall(&walls, point, tf_vec(0, size.y), from_the_left);
        add_wall(&walls, point, size, tf_vec(-from_the_left.x, from_the_left.y));
        add_wall(&walls, point, size, tf_vec(0, -1));
    } else if (!bounds->wraps) {
        add_wall(&walls, point, TF_ZERO, tf_vec(1, 0));
        add_wall(&walls, point, TF_ZERO, tf_vec(0, 1));
        add_wall(&walls, point, size, tf_vec(-1, 0));
        add_wall(&walls, point, size, tf_vec(0, -1));
    }
    return walls;
}

/* A quick answer for most of the world, which may be false near a wall. */
static bool is_well_inside(const tf_bounds *bounds, tf_vec2 point, double radius)
{
    tf_vec2 size = bounds->size;
    if (bounds->outline == TF_RECTANGULAR)
        return bounds->wraps || (point.x >= radius && point.x <= size.x - radius &&
                                 point.y >= radius && point.y <= size.y - radius);
    tf_vec2 on_unit_disc = tf_vec(2 * point.x / size.x - 1, 2 * point.y / size.y - 1);
    return bounds->outline == TF_ELLIPTIC &&
           (1 - tf_length(on_unit_disc)) * tf_bounds_inradius(bounds) >= tf_max(radius, 0);
}

bool tf_bounds_hold(const tf_bounds *bounds, tf_vec2 point, double radius)
{
    if (is_well_inside(bounds, point, radius))
        return true;
    tf_walls walls = tf_walls_around(bounds, point);
    for (int i = 0; i < walls.count; i++)
        if (walls.items[i].distance < radius)
            return false;
    return true;
}

/* Works back from the far end, along the tangent each time. One step does for a straight wall. */
static tf_hit meet_wall(const tf_bounds *bounds, int wall, tf_vec2 from, tf_vec2 to, double radius)
{
    tf_hit hit = {.found = true, .planet = TF_NONE, .fraction = 1};
    for (int step = 0; step < MAX_STEPS && hit.fraction > 0; step++) {
        tf_walls walls = tf_walls_around(bounds, tf_lerp(from, to, hit.fraction));
        hit.normal = walls.items[wall].normal;
        double overlap = radius - walls.items[wall].distance;
        double closing = tf_dot(hit.normal, tf_sub(from, to));
        if (overlap <= ROUNDING || closing <= 0)
            break;
        hit.fraction = tf_max(0, hit.fraction - overlap / closing);
    }
    return hit;
}

tf_hit tf_bounds_sweep(const tf_bounds *bounds, tf_vec2 from, tf_vec2 to, double radius)
{
    tf_hit first = {.planet = TF_NONE, .fraction = 1};
    if (is_well_inside(bounds, to, radius))
        return first;
    tf_walls before = tf_walls_around(bounds, from);
    tf_walls after = tf_walls_around(bounds, to);
    for (int i = 0; i < tf_min_int(before.count, after.count); i++) {
        if (after.items[i].distance >= tf_min(radius - ROUNDING, before.items[i].distance))
            continue;
        tf_hit hit = meet_wall(bounds, i, from, to, radius);
        if (!first.found || hit.fraction < first.fraction)
            first = hit;
    }
    return first;
}

tf_vec2 tf_bounds_confine(const tf_bounds *bounds, tf_vec2 point, double radius)
{
    tf_walls walls = tf_walls_around(bounds, point);
    for (int i = 0; i < walls.count; i++)
        point =
            tf_advance(point, walls.items[i].normal, tf_max(0, radius - walls.items[i].distance));
    return point;
}

static double wrap_one(double value, double period)
{
    value -= period * floor(value / period);
    return value >= 0 && value < period ? value : 0; /* rounding may land on either end */
}

tf_vec2 tf_wrap(const tf_bounds *bounds, tf_vec2 point)
{
    if (!bounds->wraps)
        return point;
    return tf_vec(wrap_one(point.x, bounds->size.x), wrap_one(point.y, bounds->size.y));
}
