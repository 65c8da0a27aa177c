#include "engine/geometry/terrain.h"

#include "engine/geometry/seams.h"

static const double MIN_CELL = 16;
/* A line along a turned side may seem to cut in by this much. */
static const double ROUNDING = 1e-9;
enum {
    MAX_SLIDES = 4 /* in one move; a body that needs more is wedged, and waits */
};

void tf_terrain_add(tf_terrain *terrain, tf_shape shape)
{
    TF_PUSH(terrain->shapes, shape);
    TF_PUSH(terrain->solid, true);
}

void tf_terrain_index_for_moves(tf_terrain *terrain, const tf_vec2 *steps)
{
    TF_RESIZE(terrain->index.boxes, terrain->shapes.count);
    for (int i = 0; i < terrain->shapes.count; i++) {
        tf_shape shape = terrain->shapes.items[i];
        tf_box box = tf_shape_box(&shape);
        if (steps)
            box =
                tf_box_union(box, (tf_box){tf_add(box.low, steps[i]), tf_add(box.high, steps[i])});
        terrain->index.boxes.items[i] = box;
    }
    terrain->index.period = terrain->bounds.wraps ? terrain->bounds.size : TF_ZERO;
    tf_index_build(&terrain->index, MIN_CELL);
    terrain->revision++;
}

void tf_terrain_reindex(tf_terrain *terrain)
{
    tf_terrain_index_for_moves(terrain, NULL);
}

void tf_terrain_set_solid(tf_terrain *terrain, int planet, bool solid)
{
    terrain->solid.items[planet] = solid;
    terrain->revision++;
}

void tf_terrain_release(tf_terrain *terrain)
{
    TF_RELEASE(terrain->shapes);
    TF_RELEASE(terrain->solid);
    tf_index_release(&terrain->index);
}

bool tf_next_planet(tf_planet_walk *walk)
{
    tf_index_walk *cells = &walk->cells;
    bool is_round_a_point = tf_same(cells->from, cells->to);
    while (tf_index_next(cells, &walk->planet)) {
        if (!tf_index_is_near(cells, walk->planet) || !walk->terrain->solid.items[walk->planet] ||
            (is_round_a_point && !tf_index_is_first_visit(cells, walk->planet)))
            continue;
        walk->shape = &walk->terrain->shapes.items[walk->planet];
        if (!tf_same(cells->shift, TF_ZERO)) {
            walk->copy = *walk->shape;
            walk->copy.centre = tf_add(walk->copy.centre, cells->shift);
            walk->shape = &walk->copy;
        }
        return true;
    }
    return false;
}

tf_shape tf_planet_near(const tf_terrain *terrain, int planet, tf_vec2 point)
{
    const tf_bounds *bounds = &terrain->bounds;
    tf_shape nearest = terrain->shapes.items[planet];
    nearest.centre = tf_nearest_copy(bounds, point, nearest.centre);
    if (!bounds->wraps || nearest.kind == TF_CIRCLE)
        return nearest;
    /* A copy whose centre is farther off may yet reach nearer. */
    const tf_shape middle = nearest;
    double least = tf_shape_distance(&nearest, point);
    int tiles =
        1 + (tf_contour_of(&middle) && middle.radius > tf_min(bounds->size.x, bounds->size.y));
    for (int down = -tiles; down <= tiles; down++) {
        for (int across = -tiles; across <= tiles; across++) {
            tf_shape copy = middle;
            copy.centre = tf_add(copy.centre, tf_stretch(tf_vec(across, down), bounds->size));
            if (tf_shape_is_within(&copy, point, point, least)) {
                least = tf_shape_distance(&copy, point);
                nearest = copy;
            }
        }
    }
    return nearest;
}

tf_surface tf_planet_surface(const tf_terrain *terrain, int planet, tf_vec2 point)
{
    tf_shape shape = tf_planet_near(terrain, planet, point);
    return tf_shape_surface(&shape, point);
}

tf_surface tf_nearest_planet_surface(const tf_terrain *terrain, tf_vec2 point, double reach)
{
    tf_surface nearest = {.distance = INFINITY};
    for (tf_planet_walk walk = tf_planets_around(terrain, point, reach); tf_next_planet(&walk);) {
        tf_surface surface = tf_shape_surface(walk.shape, point);
        if (surface.distance <= reach && surface.distance < nearest.distance)
            nearest = surface;
    }
    return nearest;
}

tf_surface tf_nearest_surface(const tf_terrain *terrain, tf_vec2 point)
{
    tf_surface nearest = tf_nearest_planet_surface(terrain, point, INFINITY);
    tf_shape world = tf_bounds_shape(&terrain->bounds);
    tf_surface wall = tf_shape_surface(&world, point);
    if (terrain->bounds.wraps || nearest.distance <= -wall.distance)
        return nearest;
    return (tf_surface){wall.point, tf_scale(wall.normal, -1), 0 - wall.distance};
}

bool tf_terrain_fits(const tf_terrain *terrain, tf_vec2 point, double radius)
{
    return tf_terrain_clear(terrain, point, point, radius);
}

static tf_hit find_seam(const tf_terrain *terrain, tf_sweep sweep)
{
    tf_seam_search search = {.from = sweep.from, .to = sweep.to};
    tf_planet_walk walk = tf_planets_along(terrain, sweep.from, sweep.to, TF_TOUCH);
    while (!tf_same(sweep.from, sweep.to) && tf_next_planet(&walk))
        if (walk.planet != sweep.ignored &&
            tf_shape_is_within(walk.shape, sweep.from, sweep.to, TF_TOUCH))
            tf_add_grazes(&search, walk.planet, walk.shape);
    return tf_first_seam(&search, &terrain->bounds);
}

/* `hit`, unless the body is a point and meets a seam well before that. */
static tf_hit stop_at_seam(const tf_terrain *terrain, tf_sweep sweep, tf_hit hit)
{
    if (sweep.radius > TF_TOUCH)
        return hit;
    sweep.to = tf_lerp(sweep.from, sweep.to, hit.fraction);
    tf_hit seam = find_seam(terrain, sweep);
    seam.fraction *= hit.fraction;
    return seam.found ? seam : hit;
}

bool tf_terrain_clear(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius)
{
    if (!tf_bounds_hold(&terrain->bounds, from, radius - TF_TOUCH) ||
        !tf_bounds_hold(&terrain->bounds, to, radius - TF_TOUCH))
        return false;
    for (tf_planet_walk walk = tf_planets_along(terrain, from, to, radius); tf_next_planet(&walk);)
        if (tf_shape_is_within(walk.shape, from, to, radius - TF_TOUCH))
            return false;
    return radius > TF_TOUCH || !find_seam(terrain, (tf_sweep){from, to, 0, TF_NONE}).found;
}

tf_hit tf_terrain_sweep(const tf_terrain *terrain, tf_sweep sweep)
{
    tf_vec2 from = sweep.from;
    tf_vec2 to = sweep.to;
    tf_hit hit = tf_bounds_sweep(&terrain->bounds, from, to, sweep.radius);
    if (!tf_index_may_touch(&terrain->index, tf_box_union((tf_box){from, from}, (tf_box){to, to}),
                            tf_max(sweep.radius, TF_TOUCH)))
        return hit;
    tf_planet_walk walk = tf_planets_along(terrain, from, to, sweep.radius);
    while (tf_next_planet(&walk)) {
        double fraction = tf_shape_sweep(walk.shape, from, to, sweep.radius);
        /* A point that only grazes a corner goes on. */
        if (walk.planet != sweep.ignored && fraction < hit.fraction &&
            (sweep.radius > 0 || tf_shape_is_within(walk.shape, from, to, -ROUNDING)))
            hit = (tf_hit){true, walk.planet, fraction,
                           tf_shape_sweep_normal(walk.shape, from, to, sweep.radius, fraction)};
    }
    return stop_at_seam(terrain, sweep, hit);
}

tf_vec2 tf_terrain_move_and_slide(const tf_terrain *terrain, tf_sweep sweep, tf_vec2 *velocity)
{
    for (int slide = 0; slide < MAX_SLIDES; slide++) {
        tf_hit hit = tf_terrain_sweep(terrain, sweep);
        if (!hit.found)
            return sweep.to;
        sweep.from = tf_lerp(sweep.from, sweep.to, hit.fraction);
        sweep.to = tf_add(sweep.from, tf_slide(tf_sub(sweep.to, sweep.from), hit.normal));
        *velocity = tf_slide(*velocity, hit.normal);
        /* A tangent leaves a hollow wall at once, so the slide has to bend with it. */
        if (hit.planet == TF_NONE && terrain->bounds.outline == TF_ELLIPTIC)
            sweep.to = tf_bounds_confine(&terrain->bounds, sweep.to, sweep.radius);
    }
    *velocity = tf_scale(*velocity, 0.5);
    return sweep.from;
}

int tf_terrain_blocker(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to)
{
    tf_hit first = {.planet = TF_NONE, .fraction = 1};
    bool grazes = false;
    tf_planet_walk walk = tf_planets_along(terrain, from, to, TF_TOUCH);
    while (tf_next_planet(&walk)) {
        if (!tf_shape_is_within(walk.shape, from, to, TF_TOUCH))
            continue;
        if (!tf_shape_is_within(walk.shape, from, to, -ROUNDING)) {
            grazes = true;
            continue;
        }
        double fraction = tf_shape_distance(walk.shape, from) < 0
                              ? 0
                              : tf_min(tf_shape_sweep(walk.shape, from, to, 0), 1);
        if (!first.found || fraction < first.fraction)
            first = (tf_hit){true, walk.planet, .fraction = fraction};
    }
    return (grazes ? stop_at_seam(terrain, (tf_sweep){from, to, 0, TF_NONE}, first) : first).planet;
}
