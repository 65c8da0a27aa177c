#include "engine/nav/gaps.h"

/* A gap is worth a try only if it could cut the route to this share of its length. */
static const double WORTHWHILE = 0.98;
/* How far the leg reaches out on each side of the narrowest point, in lattice steps. */
static const double MOUTH_STEPS = 1;
/* A gap with less to spare than this cannot be flown. */
static const double MIN_SPARE = 0.05;

enum {
    CROSSINGS = 12
};

typedef struct survey {
    const tf_terrain *terrain;
    const tf_points *route; /* NULL to take every gap */
    double radius, spacing, length_to_beat;
    tf_gaps *gaps;
} survey;

static double length_through(const survey *s, tf_vec2 entry, tf_vec2 exit)
{
    if (!s->route)
        return 0;
    return tf_distance(s->route->items[0], entry) + tf_distance(entry, exit) +
           tf_distance(exit, TF_LAST(*s->route));
}

static bool route_comes_within(const tf_points *route, tf_vec2 point, double reach)
{
    for (int i = 1; route && i < route->count; i++)
        if (tf_segment_distance(route->items[i - 1], route->items[i], point) < reach)
            return true;
    return false;
}

/* Between flat sides a gap is a passage, and the leg goes on to where that opens out. */
static tf_vec2 mouth(const survey *s, tf_vec2 middle, tf_vec2 direction, double spare)
{
    double step = MOUTH_STEPS * s->spacing;
    tf_vec2 farthest = tf_advance(middle, direction, step);
    while (tf_distance(middle, farthest) < s->length_to_beat &&
           tf_terrain_fits(s->terrain, farthest, s->radius) &&
           !tf_terrain_fits(s->terrain, farthest, s->radius + spare / 2 + MIN_SPARE))
        farthest = tf_advance(farthest, direction, step);
    tf_hit hit = tf_terrain_sweep(s->terrain, (tf_sweep){middle, farthest, s->radius, TF_NONE});
    return tf_lerp(middle, farthest, hit.found ? hit.fraction / 2 : 1);
}

/* The gap lies between `shape` and `across`, the nearest point of a wall or another planet. */
static void consider(const survey *s, const tf_shape *shape, tf_vec2 across)
{
    tf_surface side = tf_shape_surface(shape, across);
    double spare = side.distance - 2 * s->radius;
    if (spare < MIN_SPARE || spare > s->spacing)
        return;
    tf_vec2 normal = side.normal;
    tf_vec2 middle = tf_advance(side.point, normal, side.distance / 2);
    double least_length = length_through(s, middle, middle);
    if (least_length >= s->length_to_beat || route_comes_within(s->route, middle, spare) ||
        !tf_terrain_fits(s->terrain, middle, s->radius))
        return;
    tf_vec2 a = mouth(s, middle, tf_perpendicular(normal), spare);
    tf_vec2 b = mouth(s, middle, tf_scale(tf_perpendicular(normal), -1), spare);
    bool a_first = length_through(s, a, b) <= length_through(s, b, a);
    tf_gap gap = {a_first ? a : b, a_first ? b : a, least_length, middle, spare};

    int place = TF_PUSH(*s->gaps, gap);
    for (; place > 0 && s->gaps->items[place - 1].least_length > least_length; place--)
        s->gaps->items[place] = s->gaps->items[place - 1];
    s->gaps->items[place] = gap;
}

/* Going to and fro between two convex shapes closes in on where they are nearest. */
static tf_vec2 nearest_point_of(const tf_shape *other, const tf_shape *shape)
{
    tf_vec2 point = tf_shape_project(other, shape->centre, 0);
    for (int i = 0; i < CROSSINGS && !tf_is_round(shape); i++)
        point = tf_shape_project(other, tf_shape_project(shape, point, 0), 0);
    return point;
}

static void consider_planet(const survey *s, int planet, const tf_shape *shape)
{
    const tf_bounds *bounds = &s->terrain->bounds;
    tf_walls walls = tf_walls_around(bounds, shape->centre);
    for (int i = 0; i < walls.count; i++) {
        tf_vec2 extreme = tf_shape_extreme(shape, tf_scale(walls.items[i].normal, -1));
        consider(s, shape, tf_walls_around(bounds, extreme).items[i].point);
    }
    double reach = shape->radius + 2 * s->radius + s->spacing;
    tf_planet_walk walk = tf_planets_around(s->terrain, shape->centre, reach);
    while (tf_next_planet(&walk))
        if (walk.planet > planet)
            consider(s, shape, nearest_point_of(walk.shape, shape));
}

void tf_find_gaps(const tf_terrain *terrain, const tf_points *route, double radius, double spacing,
                  tf_gaps *gaps)
{
    survey s = {terrain, route, radius, spacing, WORTHWHILE * tf_polyline_length(route), gaps};
    gaps->count = 0;
    /* Every shorter route lies within an ellipse whose foci are the two ends. */
    tf_vec2 middle = tf_lerp(route->items[0], TF_LAST(*route), 0.5);
    tf_planet_walk walk =
        tf_planets_around(terrain, middle, s.length_to_beat / 2 + radius + spacing);
    while (tf_next_planet(&walk)) {
        tf_vec2 centre = walk.shape->centre;
        double reach = walk.shape->radius + radius + spacing;
        if (length_through(&s, centre, centre) - 2 * reach < s.length_to_beat)
            consider_planet(&s, walk.planet, walk.shape);
    }
}

void tf_find_all_gaps(const tf_terrain *terrain, double radius, double spacing, tf_gaps *gaps)
{
    survey s = {terrain, NULL, radius, spacing, tf_length(terrain->bounds.size), gaps};
    gaps->count = 0;
    for (int planet = 0; planet < terrain->shapes.count; planet++)
        if (terrain->solid.items[planet])
            consider_planet(&s, planet, &terrain->shapes.items[planet]);
}
