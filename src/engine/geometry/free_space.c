/* The nearest free point lies on the edge of free space: straight out from one obstacle, or in a
 * corner where two meet. So those are the only candidates. Circles give them exactly; any other
 * edge is followed as a polygon. */
#include "engine/geometry/free_space.h"

#include "engine/geometry/border.h"
#include "engine/geometry/contour.h"
#include "engine/geometry/outline.h"

/* Candidates stand this far off their surfaces, so that rounding cannot put them inside. */
static const double SKIN = 1e-3;
/* How closely a polygon follows a curved edge. */
static const double TOLERANCE = 0.01;

typedef struct search {
    const tf_terrain *terrain;
    tf_vec2 origin, best;
    double radius, best_distance;
    bool found;
    tf_points outline;
} search;

static void try_point(search *s, tf_vec2 candidate)
{
    double distance = tf_distance(s->origin, candidate);
    if (distance < s->best_distance && tf_terrain_fits(s->terrain, candidate, s->radius)) {
        s->best = candidate;
        s->best_distance = distance;
        s->found = true;
    }
}

/* A side may go in and out of a contour many times, but of each edge only once. */
static void try_crossings(search *s, const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    double height = s->radius + SKIN;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, a, b, height); tf_next_edge(&walk);) {
        walk.edge.radius += height;
        tf_interval span = tf_edge_span(walk.edge, a, b);
        if (span.enter <= span.leave) {
            try_point(s, tf_lerp(a, b, span.enter));
            try_point(s, tf_lerp(a, b, span.leave));
        }
    }
}

static void try_side(search *s, tf_vec2 a, tf_vec2 b)
{
    if (tf_segment_distance(a, b, s->origin) >= s->best_distance)
        return;
    try_point(s, tf_segment_closest(a, b, s->origin));
    double height = s->radius + SKIN;
    for (tf_planet_walk walk = tf_planets_along(s->terrain, a, b, height); tf_next_planet(&walk);) {
        if (tf_contour_of(walk.shape)) {
            try_crossings(s, walk.shape, a, b);
            continue;
        }
        try_point(s, tf_lerp(a, b, tf_min(1, tf_shape_sweep(walk.shape, a, b, height))));
        try_point(s, tf_lerp(b, a, tf_min(1, tf_shape_sweep(walk.shape, b, a, height))));
    }
}

static void try_outline(search *s)
{
    for (int i = 0; i < s->outline.count; i++)
        try_side(s, s->outline.items[i], s->outline.items[(i + 1) % s->outline.count]);
}

static void try_surface(search *s, const tf_shape *shape, double height)
{
    if (!tf_contour_of(shape)) {
        tf_shape_outline(shape, height + TOLERANCE, TOLERANCE, &s->outline);
        try_outline(s);
        return;
    }
    tf_segments sides = {0};
    tf_shape_border(shape, height, TOLERANCE, (tf_disc){s->origin, s->best_distance}, &sides);
    for (int i = 0; i < sides.count; i++)
        try_side(s, sides.items[i].a, sides.items[i].b);
    TF_RELEASE(sides);
}

static void try_between_circles(search *s, const tf_shape *a, const tf_shape *b)
{
    double apart = tf_distance(a->centre, b->centre);
    double reach_a = a->radius + s->radius + SKIN;
    double reach_b = b->radius + s->radius + SKIN;
    if (apart > reach_a + reach_b || apart <= fabs(reach_a - reach_b))
        return;
    tf_vec2 axis = tf_toward(a->centre, b->centre);
    double to_chord = (apart + (reach_a - reach_b) * (reach_a + reach_b) / apart) / 2;
    tf_vec2 middle = tf_advance(a->centre, axis, to_chord);
    double half = tf_half_chord(reach_a, to_chord);
    try_point(s, tf_advance(middle, tf_perpendicular(axis), half));
    try_point(s, tf_advance(middle, tf_perpendicular(axis), -half));
}

static void try_planet(search *s, int planet, const tf_shape *shape)
{
    double height = s->radius + SKIN;
    if (fabs(tf_shape_distance(shape, s->origin) - height) >= s->best_distance)
        return;
    try_point(s, tf_shape_project(shape, s->origin, height));
    if (shape->kind == TF_CIRCLE) {
        tf_planet_walk walk =
            tf_planets_around(s->terrain, shape->centre, shape->radius + 2 * height);
        while (tf_next_planet(&walk))
            if (walk.planet >= planet && walk.shape->kind == TF_CIRCLE)
                try_between_circles(s, shape, walk.shape);
    } else if (fabs(tf_shape_distance(shape, s->origin) - height) < s->best_distance - SKIN) {
        try_surface(s, shape, height);
    }
}

static void try_walls(search *s)
{
    const tf_bounds *bounds = &s->terrain->bounds;
    if (tf_bounds_hold(bounds, s->origin, s->radius + s->best_distance))
        return;
    try_point(s, tf_bounds_confine(bounds, s->origin, s->radius));
    tf_bounds_trace(bounds, s->radius, TOLERANCE, &s->outline);
    try_outline(s);
}

bool tf_free_point_within(const tf_terrain *terrain, double radius, double reach, tf_vec2 *point)
{
    if (tf_terrain_fits(terrain, *point, radius))
        return true;
    search s = {.terrain = terrain, .origin = *point, .radius = radius, .best_distance = reach};
    try_walls(&s);
    tf_planet_walk walk = tf_planets_around(terrain, *point, reach + radius + SKIN);
    while (tf_next_planet(&walk))
        try_planet(&s, walk.planet, walk.shape);
    TF_RELEASE(s.outline);
    if (s.found)
        *point = s.best;
    return s.found;
}

bool tf_nearest_free_point(const tf_terrain *terrain, double radius, tf_vec2 *point)
{
    double farthest = tf_length(*point) + tf_length(terrain->bounds.size);
    double reach = 4 * radius + 64;
    while (!tf_free_point_within(terrain, radius, reach, point)) {
        if (reach > farthest)
            return false;
        reach *= 4;
    }
    return true;
}
