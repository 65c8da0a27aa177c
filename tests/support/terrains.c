#include "support/terrains.h"

tf_terrain random_terrain(tf_random *random, int planets, double largest)
{
    tf_terrain terrain = {.size = {1000, 1000}};
    for (int i = 0; i < planets; i++) {
        tf_vec2 centre = tf_random_point(random, TF_ZERO, terrain.size);
        tf_terrain_add(&terrain, (tf_shape){centre, tf_random_range(random, 3, largest)});
    }
    tf_terrain_reindex(&terrain);
    return terrain;
}

static double wall_clearance(const tf_terrain *terrain, tf_vec2 p)
{
    return fmin(fmin(p.x, p.y), fmin(terrain->size.x - p.x, terrain->size.y - p.y));
}

double brute_clearance(const tf_terrain *terrain, tf_vec2 point)
{
    double least = wall_clearance(terrain, point);
    for (int i = 0; i < terrain->shapes.count; i++)
        if (terrain->solid.items[i])
            least = fmin(least, tf_distance(point, terrain->shapes.items[i].centre) -
                                    terrain->shapes.items[i].radius);
    return least;
}

double brute_segment_clearance(const tf_terrain *terrain, tf_vec2 a, tf_vec2 b)
{
    double least = fmin(brute_clearance(terrain, a), brute_clearance(terrain, b));
    for (int i = 0; i < terrain->shapes.count; i++) {
        tf_shape disc = terrain->shapes.items[i];
        if (!terrain->solid.items[i] ||
            tf_distance(a, disc.centre) - tf_distance(a, b) - disc.radius > least)
            continue;
        double low = 0;
        double high = 1;
        for (int round = 0; round < 60; round++) {
            double left = (2 * low + high) / 3;
            double right = (low + 2 * high) / 3;
            if (tf_distance(tf_lerp(a, b, left), disc.centre) <
                tf_distance(tf_lerp(a, b, right), disc.centre))
                high = right;
            else
                low = left;
        }
        least = fmin(least, tf_distance(tf_lerp(a, b, low), disc.centre) - disc.radius);
    }
    return least;
}

tf_vec2 random_free_point(const tf_terrain *terrain, tf_random *random, double radius)
{
    tf_vec2 point;
    do
        point = tf_random_point(random, TF_ZERO, terrain->size);
    while (brute_clearance(terrain, point) < radius);
    return point;
}
