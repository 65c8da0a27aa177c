#include "support/terrains.h"

tf_shape random_shape(tf_random *random, tf_shape_kind kind, tf_vec2 centre, double largest)
{
    if (kind == TF_CIRCLE)
        return tf_circle(centre, tf_random_range(random, 3, largest));
    tf_vec2 half = tf_random_point(random, tf_vec(3, 3), tf_vec(largest, largest));
    double angle = tf_random_below(random, 3) ? tf_random_range(random, 0, 360) : 0;
    if (kind == TF_ELLIPSE)
        return tf_ellipse(centre, half, angle);
    if (kind == TF_RECTANGLE)
        return tf_rectangle(centre, tf_scale(half, 2), angle);
    tf_vec2 apex = tf_vec(tf_random_range(random, -largest, largest), half.y);
    return tf_triangle((tf_vec2[]){tf_sub(centre, half), tf_add(centre, apex),
                                   tf_add(centre, tf_vec(half.x, -half.y))},
                       angle);
}

tf_terrain any_terrain(tf_random *random, int variety, int planets, double largest)
{
    static const tf_bounds worlds[] = {{.size = {1000, 1000}},
                                       {.size = {1000, 1000}},
                                       {{1000, 1000}, .wraps = true},
                                       {{1300, 800}, .outline = TF_ELLIPTIC},
                                       {{1400, 1100}, .outline = TF_TRIANGULAR}};
    variety %= TF_COUNT_OF(worlds);
    tf_terrain terrain = {.bounds = worlds[variety]};
    for (int i = 0; i < planets; i++) {
        tf_vec2 centre = tf_random_point(random, TF_ZERO, terrain.bounds.size);
        tf_terrain_add(&terrain,
                       random_shape(random, variety ? i % 4 : TF_CIRCLE, centre, largest));
    }
    tf_terrain_reindex(&terrain);
    return terrain;
}

tf_terrain random_terrain(tf_random *random, int planets, double largest)
{
    return any_terrain(random, 0, planets, largest);
}

double wall_clearance(const tf_terrain *terrain, tf_vec2 point)
{
    tf_shape world = tf_bounds_shape(&terrain->bounds);
    return terrain->bounds.wraps ? INFINITY : -tf_shape_distance(&world, point);
}

static double narrow_down(const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    double low = 0;
    double high = 1;
    for (int round = 0; round < 60 && !tf_same(a, b); round++) {
        double left = (2 * low + high) / 3;
        double right = (low + 2 * high) / 3;
        if (tf_shape_distance(shape, tf_lerp(a, b, left)) <
            tf_shape_distance(shape, tf_lerp(a, b, right)))
            high = right;
        else
            low = left;
    }
    return tf_shape_distance(shape, tf_lerp(a, b, low));
}

/* `least`, or the distance to the nearest copy of the planet if that is less. */
static double lessen(const tf_terrain *terrain, int planet, tf_vec2 a, tf_vec2 b, double least)
{
    int copies = terrain->bounds.wraps ? 9 : 1;
    for (int i = 0; terrain->solid.items[planet] && i < copies; i++) {
        const tf_shape *shape = &terrain->shapes.items[planet];
        int row = (i / 3 + 1) % 3;
        tf_vec2 shift = tf_stretch(tf_vec((i + 1) % 3 - 1, row - 1), terrain->bounds.size);
        if (tf_segment_distance(a, b, tf_sub(shape->centre, shift)) - shape->radius <= least)
            least = fmin(least, narrow_down(shape, tf_add(a, shift), tf_add(b, shift)));
    }
    return least;
}

double brute_planet_distance(const tf_terrain *terrain, int planet, tf_vec2 point, double most)
{
    return lessen(terrain, planet, point, point, most);
}

double brute_clearance(const tf_terrain *terrain, tf_vec2 point)
{
    return brute_segment_clearance(terrain, point, point);
}

double brute_segment_clearance(const tf_terrain *terrain, tf_vec2 a, tf_vec2 b)
{
    double least = fmin(wall_clearance(terrain, a), wall_clearance(terrain, b));
    for (int planet = 0; planet < terrain->shapes.count; planet++)
        least = lessen(terrain, planet, a, b, least);
    return least;
}

tf_vec2 random_free_point(const tf_terrain *terrain, tf_random *random, double radius)
{
    tf_vec2 point;
    do
        point = tf_random_point(random, TF_ZERO, terrain->bounds.size);
    while (brute_clearance(terrain, point) < radius);
    return point;
}
