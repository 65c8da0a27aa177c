#include "geometry/terrain.h"

static const double LEAST_CELL = 16;

void tf_terrain_add(tf_terrain *terrain, tf_shape shape)
{
    TF_PUSH(terrain->shapes, shape);
    TF_PUSH(terrain->solid, true);
}

void tf_terrain_reindex(tf_terrain *terrain)
{
    TF_RESIZE(terrain->index.boxes, terrain->shapes.count);
    for (int i = 0; i < terrain->shapes.count; i++)
        terrain->index.boxes.items[i] = tf_shape_box(&terrain->shapes.items[i]);
    tf_index_build(&terrain->index, LEAST_CELL);
}

void tf_terrain_release(tf_terrain *terrain)
{
    TF_RELEASE(terrain->shapes);
    TF_RELEASE(terrain->solid);
    tf_index_release(&terrain->index);
}

tf_box tf_terrain_room(const tf_terrain *terrain, double radius)
{
    return tf_box_grown((tf_box){TF_ZERO, terrain->size}, -radius);
}

static int ascending(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

void tf_terrain_list(const tf_terrain *terrain, tf_index_walk walk, tf_ints *planets)
{
    planets->count = 0;
    for (int planet = 0; tf_terrain_next(terrain, &walk, &planet);)
        TF_PUSH(*planets, planet);
    if (planets->count < 2)
        return;
    qsort(planets->items, (size_t)planets->count, sizeof *planets->items, ascending);
    int kept = 1;
    for (int i = 1; i < planets->count; i++)
        if (planets->items[i] != planets->items[kept - 1])
            planets->items[kept++] = planets->items[i];
    planets->count = kept;
}

static bool within_walls(const tf_terrain *terrain, tf_vec2 point, double radius)
{
    tf_box room = tf_terrain_room(terrain, radius - TF_TOUCH);
    return point.x >= room.low.x && point.x <= room.high.x && point.y >= room.low.y &&
           point.y <= room.high.y;
}

bool tf_terrain_fits(const tf_terrain *terrain, tf_vec2 point, double radius)
{
    return tf_terrain_clear(terrain, point, point, radius);
}

bool tf_terrain_clear(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius)
{
    if (!within_walls(terrain, from, radius) || !within_walls(terrain, to, radius))
        return false;
    tf_index_walk walk = tf_index_along(&terrain->index, from, to, radius);
    for (int planet = 0; tf_terrain_next(terrain, &walk, &planet);)
        if (tf_shape_segment_distance(&terrain->shapes.items[planet], from, to) < radius - TF_TOUCH)
            return false;
    return true;
}

/* `start` and `end` are the body's distances from the wall, before and after its move. */
static void meet_wall(tf_hit *hit, double start, double end, tf_vec2 normal)
{
    if (end >= 0 || end >= start)
        return;
    double fraction = tf_max(0, start / (start - end));
    if (!hit->found || fraction < hit->fraction)
        *hit = (tf_hit){true, TF_NONE, fraction, normal};
}

tf_hit tf_terrain_sweep(const tf_terrain *terrain, tf_sweep sweep)
{
    tf_vec2 from = sweep.from;
    tf_vec2 to = sweep.to;
    tf_hit hit = {.planet = TF_NONE, .fraction = 1};
    tf_box room = tf_terrain_room(terrain, sweep.radius);
    meet_wall(&hit, from.x - room.low.x, to.x - room.low.x, tf_vec(1, 0));
    meet_wall(&hit, from.y - room.low.y, to.y - room.low.y, tf_vec(0, 1));
    meet_wall(&hit, room.high.x - from.x, room.high.x - to.x, tf_vec(-1, 0));
    meet_wall(&hit, room.high.y - from.y, room.high.y - to.y, tf_vec(0, -1));

    tf_index_walk walk = tf_index_along(&terrain->index, from, to, sweep.radius);
    for (int planet = 0; tf_terrain_next(terrain, &walk, &planet);) {
        const tf_shape *shape = &terrain->shapes.items[planet];
        double fraction = tf_shape_sweep(shape, from, to, sweep.radius);
        if (planet != sweep.ignored && fraction < hit.fraction)
            hit = (tf_hit){true, planet, fraction,
                           tf_shape_normal(shape, tf_lerp(from, to, fraction))};
    }
    return hit;
}

int tf_terrain_blocker(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to)
{
    int blocker = TF_NONE;
    double earliest = INFINITY;
    tf_index_walk walk = tf_index_along(&terrain->index, from, to, 0);
    for (int planet = 0; tf_terrain_next(terrain, &walk, &planet);) {
        const tf_shape *shape = &terrain->shapes.items[planet];
        if (tf_shape_segment_distance(shape, from, to) >= 0)
            continue;
        double fraction =
            tf_shape_distance(shape, from) < 0 ? 0 : tf_min(tf_shape_sweep(shape, from, to, 0), 1);
        if (fraction < earliest) {
            earliest = fraction;
            blocker = planet;
        }
    }
    return blocker;
}
