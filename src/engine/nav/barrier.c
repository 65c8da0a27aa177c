/* Planets are the nodes of a graph, joined where the body cannot pass between them. A cycle
 * separates two points if it crosses the line between them an odd number of times. On a torus it
 * must also wind round each way an even number of times, which may take two or three cycles
 * together. A breadth-first search keeps those three parities for each path. */
#include "engine/nav/barrier.h"

#include "engine/geometry/free_space.h"
#include "engine/geometry/outline.h"

enum {
    CROSSES_LINE = 1,
    WINDS_ACROSS = 2,
    WINDS_DOWN = 4,
    PARITIES = 8,
    NARROWINGS = 40,
};

/* How closely a polygon follows a curved outline. */
static const double TOLERANCE = 0.005;
/* The line is moved by this much, so that no planet's centre lies exactly on it. */
static const tf_vec2 NUDGE = {0.61e-7, 0.79e-7};

typedef struct node {
    bool is_reached;
    unsigned parity; /* of the path from the root */
    int parent, depth;
} node;

/** The paths from a root to `a` and to `b`, joined directly or by the edge of the world. */
typedef struct cycle {
    bool is_found, meets_edge;
    int a, b;
} cycle;

typedef struct search {
    const tf_terrain *terrain;
    tf_trip trip;
    node *nodes;
    tf_ints queue;
    tf_points room, outline;
    int edge_planet; /* the first of this component to meet the edge, or `TF_NONE` */
    unsigned edge_parity;
    cycle cycles[PARITIES];
    unsigned parts[3]; /* of the cycles that make the wall; 0 where fewer do */
} search;

static bool crosses(tf_vec2 a, tf_vec2 b, tf_vec2 from, tf_vec2 to)
{
    tf_vec2 line = tf_sub(to, from);
    tf_vec2 link = tf_sub(b, a);
    return (tf_cross(line, tf_sub(a, from)) > 0) != (tf_cross(line, tf_sub(b, from)) > 0) &&
           (tf_cross(link, tf_sub(from, a)) > 0) != (tf_cross(link, tf_sub(to, a)) > 0);
}

static unsigned crossing_parity(const search *s, tf_vec2 a, tf_vec2 b)
{
    const tf_bounds *bounds = &s->terrain->bounds;
    tf_vec2 middle = tf_lerp(s->trip.from, s->trip.to, 0.5);
    tf_vec2 nearest = tf_sub(tf_nearest_copy(bounds, tf_lerp(a, b, 0.5), middle), middle);
    int columns = bounds->wraps ? 1 + (int)(fabs(a.x - b.x) / bounds->size.x) : 0;
    int rows = bounds->wraps ? 1 + (int)(fabs(a.y - b.y) / bounds->size.y) : 0;
    unsigned parity = 0;
    for (int down = -rows; down <= rows; down++) {
        for (int across = -columns; across <= columns; across++) {
            tf_vec2 shift = tf_add(nearest, tf_stretch(tf_vec(across, down), bounds->size));
            parity ^= crosses(a, b, tf_add(s->trip.from, shift), tf_add(s->trip.to, shift));
        }
    }
    return parity;
}

static unsigned winding_parity(const search *s, tf_vec2 shift)
{
    tf_vec2 size = s->terrain->bounds.size;
    return (fmod(round(shift.x / size.x), 2) != 0 ? WINDS_ACROSS : 0U) |
           (fmod(round(shift.y / size.y), 2) != 0 ? WINDS_DOWN : 0U);
}

/* The distance to a convex shape is convex along a segment, so a ternary search finds its least. */
static tf_vec2 nearest_on_segment(const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    for (int i = 0; i < NARROWINGS; i++) {
        tf_vec2 early = tf_lerp(a, b, 1.0 / 3);
        tf_vec2 late = tf_lerp(a, b, 2.0 / 3);
        if (tf_shape_distance(shape, early) < tf_shape_distance(shape, late))
            b = late;
        else
            a = early;
    }
    return a;
}

/* The point of `a` that is nearest to `b`; if they overlap, one that is in both. */
static tf_vec2 nearest_point(search *s, const tf_shape *a, const tf_shape *b)
{
    if (tf_shape_distance(a, b->centre) <= 0)
        return b->centre;
    tf_surface side = tf_shape_surface(b, a->centre);
    if (side.distance <= 0 || tf_is_round(a))
        return tf_advance(a->centre, side.normal, -tf_clamp(side.distance, 0, a->radius));
    if (tf_is_round(b))
        return tf_shape_surface(a, b->centre).point;
    tf_shape_outline(a, 0, TOLERANCE, &s->outline);
    const tf_vec2 *corners = s->outline.items;
    int best = 0;
    double least = INFINITY;
    for (int i = 0; i < s->outline.count; i++) {
        double distance =
            tf_shape_segment_distance(b, corners[i], corners[(i + 1) % s->outline.count]);
        best = distance < least ? i : best;
        least = tf_min(least, distance);
    }
    return nearest_on_segment(b, corners[best], corners[(best + 1) % s->outline.count]);
}

/* Whether the body cannot pass between the two; if so, sets a point where it would touch both. */
static bool is_pinched(search *s, const tf_shape *a, const tf_shape *b, tf_vec2 *pinch)
{
    double width = 2 * (s->trip.radius - TF_TOUCH);
    if (tf_distance(a->centre, b->centre) > a->radius + b->radius + width)
        return false;
    tf_vec2 near = nearest_point(s, a, b);
    tf_surface side = tf_shape_surface(b, near);
    *pinch = tf_advance(near, side.normal, -tf_max(0, side.distance) / 2);
    return side.distance < width;
}

static bool has_wall(const search *s)
{
    return s->parts[0] != 0;
}

static void note_cycle(search *s, unsigned parity, cycle found)
{
    if (parity == 0 || s->cycles[parity].is_found || has_wall(s))
        return;
    s->cycles[parity] = found;
    for (unsigned second = 0; second < PARITIES; second++) {
        unsigned third = parity ^ second ^ CROSSES_LINE;
        if (s->cycles[second].is_found && s->cycles[third].is_found && second <= third) {
            s->parts[0] = parity;
            s->parts[1] = second;
            s->parts[2] = third;
            return;
        }
    }
}

static void link_to_edge(search *s, int planet, const tf_shape *shape)
{
    if (tf_bounds_hold(&s->terrain->bounds, shape->centre, shape->radius + 2 * s->trip.radius))
        return;
    for (int i = 0; i < s->room.count; i++) {
        tf_vec2 a = s->room.items[i];
        tf_vec2 b = s->room.items[(i + 1) % s->room.count];
        if (!tf_shape_is_within(shape, a, b, s->trip.radius - TF_TOUCH))
            continue;
        tf_vec2 pinch = nearest_on_segment(shape, a, b);
        tf_vec2 beyond =
            tf_add(pinch, tf_toward(tf_bounds_shape(&s->terrain->bounds).centre, pinch));
        unsigned parity = s->nodes[planet].parity ^ crossing_parity(s, shape->centre, pinch) ^
                          crossing_parity(s, pinch, beyond);
        if (s->edge_planet == TF_NONE) {
            s->edge_planet = planet;
            s->edge_parity = parity;
        }
        note_cycle(s, parity ^ s->edge_parity, (cycle){true, true, s->edge_planet, planet});
    }
}

static void expand(search *s, int planet)
{
    const tf_shape *shape = &s->terrain->shapes.items[planet];
    link_to_edge(s, planet, shape);
    tf_planet_walk walk =
        tf_planets_around(s->terrain, shape->centre, shape->radius + 2 * s->trip.radius);
    for (tf_vec2 pinch; tf_next_planet(&walk);) {
        if (walk.shape == shape || !is_pinched(s, shape, walk.shape, &pinch))
            continue;
        unsigned parity = s->nodes[planet].parity ^ winding_parity(s, walk.cells.shift) ^
                          crossing_parity(s, shape->centre, pinch) ^
                          crossing_parity(s, pinch, walk.shape->centre);
        node *other = &s->nodes[walk.planet];
        if (other->is_reached) {
            note_cycle(s, parity ^ other->parity, (cycle){true, false, planet, walk.planet});
        } else {
            *other = (node){true, parity, planet, s->nodes[planet].depth + 1};
            TF_PUSH(s->queue, walk.planet);
        }
    }
}

static void search_from(search *s, int root)
{
    if (s->nodes[root].is_reached)
        return;
    s->nodes[root] = (node){.is_reached = true, .parent = TF_NONE};
    s->edge_planet = TF_NONE;
    int next = TF_PUSH(s->queue, root);
    while (next < s->queue.count && !has_wall(s))
        expand(s, s->queue.items[next++]);
}

/* Marks a planet of the wall by taking back its `is_reached`. */
static void mark_cycle(search *s, cycle c)
{
    while (c.a != c.b) {
        int *deeper = s->nodes[c.a].depth > s->nodes[c.b].depth ? &c.a : &c.b;
        s->nodes[*deeper].is_reached = false;
        *deeper = s->nodes[*deeper].parent;
    }
    s->nodes[c.a].is_reached = false;
}

static void list_wall(search *s, tf_barrier *barrier)
{
    for (int i = 0; i < TF_COUNT_OF(s->parts); i++) {
        if (s->parts[i] != 0) {
            mark_cycle(s, s->cycles[s->parts[i]]);
            barrier->meets_edge = barrier->meets_edge || s->cycles[s->parts[i]].meets_edge;
        }
    }
    for (int i = 0; i < s->queue.count; i++)
        if (!s->nodes[s->queue.items[i]].is_reached)
            TF_PUSH(barrier->planets, s->queue.items[i]);
}

bool tf_find_barrier(const tf_terrain *terrain, tf_trip trip, tf_barrier *barrier)
{
    barrier->planets.count = 0;
    barrier->meets_edge = false;
    if (!tf_nearest_free_point(terrain, trip.radius, &trip.from) ||
        !tf_nearest_free_point(terrain, trip.radius, &trip.to))
        return false;
    trip.to = tf_add(tf_nearest_copy(&terrain->bounds, trip.from, trip.to), NUDGE);
    trip.from = tf_add(trip.from, NUDGE);
    search s = {terrain, trip, TF_NEW(node, terrain->shapes.count), .cycles[0].is_found = true};
    tf_bounds_trace(&terrain->bounds, trip.radius, TOLERANCE, &s.room);
    tf_planet_walk walk = tf_planets_along(terrain, trip.from, trip.to, trip.radius);
    while (!has_wall(&s) && tf_next_planet(&walk))
        if (tf_shape_is_within(walk.shape, trip.from, trip.to, trip.radius))
            search_from(&s, walk.planet);
    /* On a torus, the second of two chains need not be near the line. */
    for (int planet = 0; terrain->bounds.wraps && planet < terrain->shapes.count && !has_wall(&s);
         planet++)
        if (terrain->solid.items[planet])
            search_from(&s, planet);
    list_wall(&s, barrier);
    free(s.nodes);
    TF_RELEASE(s.queue);
    TF_RELEASE(s.room);
    TF_RELEASE(s.outline);
    return has_wall(&s);
}
