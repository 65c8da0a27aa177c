#include "nav/gaps.h"

/* A gap is worth a try only if it could cut the route to this share of its length. */
static const double WORTHWHILE = 0.98;
/* How far the leg reaches out on each side of the narrowest point, in lattice steps. */
static const double MOUTH_STEPS = 1;
/* A gap with less to spare than this cannot be flown. */
static const double LEAST_SPARE = 0.05;

typedef struct survey {
    const tf_terrain *terrain;
    const tf_points *route;
    double radius, spacing, length_to_beat;
    tf_gaps *gaps;
} survey;

static double length_through(const survey *s, tf_vec2 entry, tf_vec2 exit)
{
    return tf_distance(s->route->items[0], entry) + tf_distance(entry, exit) +
           tf_distance(exit, TF_LAST(*s->route));
}

static bool route_comes_within(const tf_points *route, tf_vec2 point, double reach)
{
    for (int i = 1; i < route->count; i++)
        if (tf_distance(point, tf_segment_closest(route->items[i - 1], route->items[i], point)) <
            reach)
            return true;
    return false;
}

static tf_vec2 mouth(const survey *s, tf_vec2 middle, tf_vec2 direction)
{
    tf_vec2 farthest = tf_advance(middle, direction, MOUTH_STEPS * s->spacing);
    tf_hit hit = tf_terrain_sweep(s->terrain, (tf_sweep){middle, farthest, s->radius, TF_NONE});
    return tf_lerp(middle, farthest, hit.found ? hit.fraction / 2 : 1);
}

/* The gap lies between `shape` and `across`, the nearest point of a wall or another planet. */
static void consider(const survey *s, const tf_shape *shape, tf_vec2 across)
{
    double width = tf_shape_distance(shape, across);
    double spare = width - 2 * s->radius;
    if (spare < LEAST_SPARE || spare > s->spacing)
        return;
    tf_vec2 normal = tf_shape_normal(shape, across);
    tf_vec2 middle = tf_shape_point_above(shape, normal, width / 2);
    double least_length = length_through(s, middle, middle);
    if (least_length >= s->length_to_beat || route_comes_within(s->route, middle, spare) ||
        !tf_terrain_fits(s->terrain, middle, s->radius))
        return;
    tf_vec2 a = mouth(s, middle, tf_perpendicular(normal));
    tf_vec2 b = mouth(s, middle, tf_scale(tf_perpendicular(normal), -1));
    bool a_first = length_through(s, a, b) <= length_through(s, b, a);
    tf_gap gap = {a_first ? a : b, a_first ? b : a, least_length};

    int place = TF_PUSH(*s->gaps, gap);
    for (; place > 0 && s->gaps->items[place - 1].least_length > least_length; place--)
        s->gaps->items[place] = s->gaps->items[place - 1];
    s->gaps->items[place] = gap;
}

static void consider_planet(const survey *s, int planet, tf_ints *neighbours)
{
    const tf_terrain *terrain = s->terrain;
    const tf_shape *shape = &terrain->shapes.items[planet];
    tf_vec2 centre = shape->centre;
    consider(s, shape, tf_vec(0, centre.y));
    consider(s, shape, tf_vec(terrain->size.x, centre.y));
    consider(s, shape, tf_vec(centre.x, 0));
    consider(s, shape, tf_vec(centre.x, terrain->size.y));
    double reach = shape->radius + 2 * s->radius + s->spacing;
    tf_terrain_list(terrain, tf_index_around(&terrain->index, centre, reach), neighbours);
    for (int i = 0; i < neighbours->count; i++) {
        const tf_shape *other = &terrain->shapes.items[neighbours->items[i]];
        if (neighbours->items[i] > planet)
            consider(s, shape, tf_shape_point_above(other, tf_shape_normal(other, centre), 0));
    }
}

void tf_find_gaps(const tf_terrain *terrain, const tf_points *route, double radius, double spacing,
                  tf_gaps *gaps)
{
    survey s = {terrain, route, radius, spacing, WORTHWHILE * tf_polyline_length(route), gaps};
    gaps->count = 0;
    double straight = tf_distance(route->items[0], TF_LAST(*route));
    if (s.length_to_beat <= straight)
        return;
    /* Every shorter route lies within an ellipse, and this is half its width. */
    double reach = sqrt(s.length_to_beat * s.length_to_beat - straight * straight) / 2;
    tf_ints planets = {0};
    tf_ints neighbours = {0};
    tf_terrain_list(
        terrain,
        tf_index_along(&terrain->index, route->items[0], TF_LAST(*route), reach + radius + spacing),
        &planets);
    for (int i = 0; i < planets.count; i++)
        consider_planet(&s, planets.items[i], &neighbours);
    TF_RELEASE(planets);
    TF_RELEASE(neighbours);
}
