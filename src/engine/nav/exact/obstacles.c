/* Making the capsules, and keeping them in step with the terrain. */
#include "engine/nav/exact/obstacles.h"

#include "engine/geometry/outline.h"

/* Rays cross many cells, so they gain from larger ones than the index would choose. */
static const double CAPSULES_IN_A_CELL = 1.7;

enum {
    MAX_SPLITS = 64,  /* of one side */
    MAX_CHANGES = 64, /* beyond this, starting afresh is quicker than repairing */
};

/** A planet as the capsules have it. */
typedef struct tf_obstacle {
    tf_shape shape;
    bool is_solid;
    bool shares_side; /* with another planet, solid or not */
    int first, count; /* of its capsules */
    double sides;     /* of this planet and all before it */
} obstacle;

static void build_walls(tf_obstacles *o)
{
    tf_shape world = tf_bounds_shape(&o->bounds);
    tf_chain edge = {0};
    tf_shape_chain(&world, TF_CURVE_TOLERANCE, &edge);
    for (int i = 0; !o->bounds.wraps && i < edge.points.count; i++) {
        tf_vec2 corner = edge.points.items[i];
        tf_vec2 next = edge.points.items[(i + 1) % edge.points.count];
        tf_vec2 normal = tf_perpendicular(tf_toward(corner, next));
        TF_PUSH(o->walls,
                (tf_half_plane){normal, tf_dot(normal, tf_add(corner, world.centre)) + o->radius});
    }
    TF_RELEASE(edge.points);
}

/* A sweep can rule out what is behind a capsule only once it has passed the far end, so capsules
 * are kept about as short as the sides are far apart. A power of two seldom changes. */
static double longest_capsule(const tf_obstacles *o)
{
    double sides = o->planets.count > 0 ? TF_LAST(o->planets).sides : 1;
    double wanted = tf_max(sqrt(o->bounds.size.x * o->bounds.size.y / sides), 4 * o->radius);
    double longest = 1;
    while (longest < wanted)
        longest *= 2;
    return longest;
}

static void add_chain(tf_obstacles *o, const tf_chain *chain, int planet)
{
    const tf_vec2 *points = chain->points.items;
    int count = chain->points.count;
    for (int i = 0; i < count; i++) {
        tf_vec2 from = points[i];
        tf_vec2 to = i + 1 < count ? points[i + 1] : chain->is_closed ? points[0] : from;
        tf_vec2 back = tf_sub(points[(i + count - 1) % count], from);
        bool is_convex = !chain->is_closed || tf_cross(tf_sub(to, from), back) > 0;
        int parts = (int)tf_clamp(ceil(tf_distance(from, to) / o->longest), 1, MAX_SPLITS);
        for (int part = 0; part < parts; part++)
            TF_PUSH(o->centred,
                    (tf_capsule){tf_lerp(from, to, (double)part / parts),
                                 part + 1 < parts ? tf_lerp(from, to, (part + 1.0) / parts) : to,
                                 back, chain->radius + o->radius, planet,
                                 .is_corner = is_convex && part == 0,
                                 .is_outline = chain->is_closed});
    }
}

/* They start as not solid, so that placing them counts as a change. */
static void add_planets(tf_obstacles *o, const tf_terrain *terrain)
{
    tf_chain chain = {0};
    int first_new = o->planets.count;
    for (int planet = first_new; planet < terrain->shapes.count; planet++) {
        tf_shape_chain(&terrain->shapes.items[planet], TF_CURVE_TOLERANCE, &chain);
        double sides = chain.points.count + (planet > 0 ? TF_LAST(o->planets).sides : 0);
        TF_PUSH(o->planets, (obstacle){terrain->shapes.items[planet], .sides = sides});
    }
    if (first_new == 0 || o->longest != longest_capsule(o)) {
        o->longest = longest_capsule(o);
        o->has_all_changed = true;
        o->centred.count = first_new = 0;
    }
    for (int planet = first_new; planet < terrain->shapes.count; planet++) {
        obstacle *added = &o->planets.items[planet];
        tf_shape_chain(&terrain->shapes.items[planet], TF_CURVE_TOLERANCE, &chain);
        added->first = o->centred.count;
        add_chain(o, &chain, planet);
        added->count = o->centred.count - added->first;
    }
    TF_RESIZE(o->capsules, o->centred.count);
    TF_RELEASE(chain.points);
}

static void note_change(tf_obstacles *o, const obstacle *planet)
{
    o->has_all_changed = o->has_all_changed || o->changes.count == MAX_CHANGES;
    if (planet->is_solid && !o->has_all_changed)
        TF_PUSH(o->changes, (tf_disc){planet->shape.centre,
                                      planet->shape.radius + o->radius + 2 * TF_CURVE_TOLERANCE});
}

static void place(tf_obstacles *o, obstacle *planet, tf_vec2 centre, bool is_solid)
{
    note_change(o, planet);
    planet->shape.centre = centre;
    planet->is_solid = is_solid;
    note_change(o, planet);
    for (int i = planet->first; i < planet->first + planet->count; i++) {
        o->capsules.items[i] = tf_capsule_shifted(o->centred.items[i], centre);
        o->capsules.items[i].is_solid = is_solid;
    }
}

static double least_cell(const tf_obstacles *o)
{
    tf_box bounds = TF_NO_BOX;
    double count = 0;
    for (int i = 0; i < o->index.boxes.count; i++) {
        bounds = tf_box_union(bounds, o->index.boxes.items[i]);
        count += o->index.boxes.items[i].low.x < INFINITY;
    }
    tf_vec2 size = tf_sub(bounds.high, bounds.low);
    return count > 0 ? sqrt(CAPSULES_IN_A_CELL * size.x * size.y / count) : 1;
}

static bool is_same_point(tf_vec2 a, tf_vec2 b)
{
    return fabs(a.x - b.x) + fabs(a.y - b.y) < TF_GRAZE / 100;
}

static bool is_shared_with_solid(tf_obstacles *o, const tf_capsule *side)
{
    bool is_shared = false;
    tf_index_walk walk = tf_index_around(&o->index, side->a, 0);
    for (int found; tf_index_next(&walk, &found);) {
        const tf_capsule *other = &o->capsules.items[found];
        if (is_same_point(other->b, side->a) && is_same_point(other->a, side->b) &&
            other->is_outline && other->radius == side->radius && other->planet != side->planet) {
            o->planets.items[side->planet].shares_side = true;
            is_shared = is_shared || other->is_solid;
        }
    }
    return is_shared;
}

/* A side that two planets share is inside them, and nothing can reach it. In a mesh of triangles
 * most are. */
static void drop_shared_sides(tf_obstacles *o)
{
    bool has_dropped = false;
    for (int i = 0; i < o->capsules.count; i++) {
        if (o->capsules.items[i].is_outline && is_shared_with_solid(o, &o->capsules.items[i])) {
            o->index.boxes.items[i] = TF_NO_BOX;
            has_dropped = true;
        }
    }
    if (has_dropped)
        tf_index_build(&o->index, least_cell(o));
}

/* What lies beyond the walls is left out, so that a huge planet cannot make the cells coarse. */
static void build_index(tf_obstacles *o)
{
    const tf_box world = {TF_ZERO, o->bounds.size};
    TF_RESIZE(o->index.boxes, o->capsules.count);
    for (int i = 0; i < o->capsules.count; i++) {
        tf_box box = tf_capsule_box(&o->capsules.items[i]);
        if (!o->bounds.wraps)
            box = (tf_box){tf_box_clamp(world, box.low), tf_box_clamp(world, box.high)};
        o->index.boxes.items[i] =
            box.low.x < box.high.x && box.low.y < box.high.y ? box : TF_NO_BOX;
    }
    o->index.period = o->bounds.wraps ? o->bounds.size : TF_ZERO;
    tf_index_build(&o->index, least_cell(o));
    drop_shared_sides(o);
}

/* Rewinding can take back planets that orders added, and others may be added in their place. */
static bool has_lost_planets(const tf_obstacles *o, const tf_terrain *terrain)
{
    for (int i = 0; i < o->planets.count; i++) {
        if (i == terrain->shapes.count)
            return true;
        if (tf_same_shape(&o->planets.items[i].shape, &terrain->shapes.items[i]))
            continue;
        tf_shape moved = o->planets.items[i].shape;
        moved.centre = terrain->shapes.items[i].centre;
        if (!tf_same_shape(&moved, &terrain->shapes.items[i]))
            return true;
    }
    return false;
}

void tf_obstacles_update(tf_obstacles *obstacles, const tf_terrain *terrain)
{
    tf_obstacles *o = obstacles;
    if (o->longest == 0) {
        o->bounds = terrain->bounds;
        build_walls(o);
    }
    o->changes.count = 0;
    o->has_all_changed = false;
    if (has_lost_planets(o, terrain))
        o->planets.count = 0;
    bool needs_index = o->planets.count == 0 || o->planets.count < terrain->shapes.count;
    int first_new = o->planets.count;
    if (needs_index)
        add_planets(o, terrain);
    first_new = o->has_all_changed ? 0 : first_new;
    for (int i = 0; i < o->planets.count; i++) {
        obstacle *planet = &o->planets.items[i];
        tf_vec2 centre = terrain->shapes.items[i].centre;
        bool has_moved = i >= first_new || !tf_same(planet->shape.centre, centre);
        if (!has_moved && planet->is_solid == terrain->solid.items[i])
            continue;
        place(o, planet, centre, terrain->solid.items[i]);
        needs_index = needs_index || has_moved || planet->shares_side;
    }
    if (needs_index)
        build_index(o);
}

void tf_obstacles_release(tf_obstacles *obstacles)
{
    TF_RELEASE(obstacles->walls);
    TF_RELEASE(obstacles->capsules);
    TF_RELEASE(obstacles->changes);
    TF_RELEASE(obstacles->planets);
    TF_RELEASE(obstacles->centred);
    tf_index_release(&obstacles->index);
}
