/* The nearest free point lies on the edge of free space: straight out from one obstacle, or in a
 * corner where two meet. So those are the only candidates. */
#include "geometry/free_space.h"

/* Candidates stand this far off their surfaces, so that rounding cannot put them inside. */
static const double SKIN = 1e-3;

typedef struct search {
    const tf_terrain *terrain;
    tf_vec2 origin, best;
    double radius, best_distance;
    bool found;
    tf_points candidates;
} search;

static void judge_candidates(search *s)
{
    for (int i = 0; i < s->candidates.count; i++) {
        tf_vec2 candidate = s->candidates.items[i];
        double distance = tf_distance(s->origin, candidate);
        if (distance < s->best_distance && tf_terrain_fits(s->terrain, candidate, s->radius)) {
            s->best = candidate;
            s->best_distance = distance;
            s->found = true;
        }
    }
    s->candidates.count = 0;
}

static void try_planet(search *s, int planet, const tf_vec2 corners[4])
{
    const tf_shape *shapes = s->terrain->shapes.items;
    const tf_shape *shape = &shapes[planet];
    double height = s->radius + SKIN;
    if (fabs(tf_shape_distance(shape, s->origin) - height) >= s->best_distance)
        return;
    TF_PUSH(s->candidates, tf_shape_point_above(shape, tf_shape_normal(shape, s->origin), height));
    for (int i = 0; i < 4; i++)
        tf_shape_line_crossings(shape, corners[i], corners[(i + 1) % 4], height, &s->candidates);
    tf_index_walk walk =
        tf_index_around(&s->terrain->index, shape->centre, shape->radius + 2 * height);
    for (int other = 0; tf_terrain_next(s->terrain, &walk, &other);)
        if (other > planet)
            tf_shape_crossings(shape, &shapes[other], height, &s->candidates);
    judge_candidates(s);
}

bool tf_free_point_within(const tf_terrain *terrain, double radius, double reach, tf_vec2 *point)
{
    if (tf_terrain_fits(terrain, *point, radius))
        return true;
    search s = {.terrain = terrain, .origin = *point, .radius = radius, .best_distance = reach};
    tf_box room = tf_terrain_room(terrain, radius);
    const tf_vec2 corners[4] = {room.low, tf_vec(room.high.x, room.low.y), room.high,
                                tf_vec(room.low.x, room.high.y)};
    for (int i = 0; i < 4; i++)
        TF_PUSH(s.candidates, tf_segment_closest(corners[i], corners[(i + 1) % 4], *point));
    judge_candidates(&s);

    tf_index_walk walk = tf_index_around(&terrain->index, *point, reach + radius + SKIN);
    for (int planet = 0; tf_terrain_next(terrain, &walk, &planet);)
        try_planet(&s, planet, corners);
    TF_RELEASE(s.candidates);
    if (s.found)
        *point = s.best;
    return s.found;
}

bool tf_nearest_free_point(const tf_terrain *terrain, double radius, tf_vec2 *point)
{
    double farthest = tf_length(*point) + tf_length(terrain->size);
    double reach = 4 * radius + 64;
    while (!tf_free_point_within(terrain, radius, reach, point)) {
        if (reach > farthest)
            return false;
        reach *= 4;
    }
    return true;
}
