/* Points and segments against the capsules and the walls. */
#include "engine/nav/exact/obstacles.h"

enum {
    MAX_PUSHES = 4
};

static double squared(tf_vec2 v)
{
    return tf_dot(v, v);
}

void tf_closest_points(const tf_vec2 first[2], const tf_vec2 second[2], tf_vec2 closest[2])
{
    tf_vec2 along[2] = {tf_sub(first[1], first[0]), tf_sub(second[1], second[0])};
    double least = INFINITY;
    double heights[2][2];
    for (int end = 0; end < 2; end++) {
        tf_vec2 on_second = tf_segment_closest(second[0], second[1], first[end]);
        tf_vec2 on_first = tf_segment_closest(first[0], first[1], second[end]);
        if (squared(tf_sub(on_second, first[end])) < least) {
            least = squared(tf_sub(on_second, first[end]));
            closest[0] = first[end];
            closest[1] = on_second;
        }
        if (squared(tf_sub(on_first, second[end])) < least) {
            least = squared(tf_sub(on_first, second[end]));
            closest[0] = on_first;
            closest[1] = second[end];
        }
        heights[0][end] = tf_cross(along[1], tf_sub(first[end], second[0]));
        heights[1][end] = tf_cross(along[0], tf_sub(second[end], first[0]));
    }
    if (heights[0][0] * heights[0][1] >= 0 || heights[1][0] * heights[1][1] >= 0)
        return;
    /* For segments on one line those signs are only rounding, so the crossing is checked. */
    tf_vec2 crossing = tf_lerp(first[0], first[1], heights[0][0] / (heights[0][0] - heights[0][1]));
    if (squared(tf_sub(tf_segment_closest(second[0], second[1], crossing), crossing)) < least)
        closest[0] = closest[1] = crossing;
}

bool tf_capsule_blocks(const tf_capsule *capsule, tf_vec2 from, tf_vec2 to, double clearance)
{
    double reach = capsule->radius + clearance - TF_GRAZE;
    tf_vec2 closest[2] = {capsule->a, tf_segment_closest(from, to, capsule->a)};
    if (!tf_same(capsule->a, capsule->b))
        tf_closest_points((tf_vec2[]){capsule->a, capsule->b}, (tf_vec2[]){from, to}, closest);
    return squared(tf_sub(closest[0], closest[1])) < reach * reach;
}

int tf_obstacles_blocker(const tf_obstacles *obstacles, tf_vec2 from, tf_vec2 to, double clearance)
{
    double length = tf_distance(from, to);
    tf_vec2 heading = length > 0 ? tf_scale(tf_sub(to, from), 1 / length) : tf_vec(1, 0);
    tf_index_walk walk;
    tf_index_begin(&walk, &obstacles->index, from, to, clearance);
    while (tf_index_next_row(&walk)) {
        tf_vec2 start = tf_sub(from, walk.shift);
        for (int entry = walk.entry; entry < walk.row_end; entry++) {
            int found = obstacles->index.entries.items[entry];
            const tf_capsule *capsule = &obstacles->capsules.items[found];
            /* Most capsules lie wholly to one side of the line, or beyond one end. */
            tf_vec2 a = tf_unrotate(tf_sub(capsule->a, start), heading);
            tf_vec2 b = tf_unrotate(tf_sub(capsule->b, start), heading);
            double apart = tf_max(tf_max(tf_min(a.y, b.y), -tf_max(a.y, b.y)),
                                  tf_max(tf_min(a.x, b.x) - length, -tf_max(a.x, b.x)));
            if (apart < capsule->radius + clearance - TF_GRAZE && capsule->is_solid &&
                tf_capsule_blocks(capsule, start, tf_sub(to, walk.shift), clearance))
                return found;
        }
    }
    return TF_NONE;
}

bool tf_may_reach_wall(const tf_obstacles *obstacles, tf_vec2 point, double reach)
{
    return !tf_bounds_hold(&obstacles->bounds, point,
                           obstacles->radius + 2 * TF_CURVE_TOLERANCE + reach);
}

bool tf_is_inside_walls(const tf_obstacles *obstacles, tf_vec2 point, double clearance)
{
    if (!tf_may_reach_wall(obstacles, point, clearance))
        return true;
    for (int i = 0; i < obstacles->walls.count; i++) {
        tf_half_plane wall = obstacles->walls.items[i];
        if (tf_dot(wall.normal, point) < wall.offset + clearance - TF_GRAZE)
            return false;
    }
    return true;
}

static tf_vec2 pushed_from_walls(const tf_obstacles *obstacles, tf_vec2 point)
{
    for (int i = 0; i < obstacles->walls.count; i++) {
        tf_half_plane wall = obstacles->walls.items[i];
        point = tf_advance(point, wall.normal, tf_max(0, wall.offset - tf_dot(wall.normal, point)));
    }
    return point;
}

static tf_vec2 pushed_from_capsules(const tf_obstacles *obstacles, tf_vec2 point)
{
    tf_index_walk walk = tf_index_around(&obstacles->index, point, 0);
    tf_vec2 push = TF_ZERO;
    for (int found; tf_index_next(&walk, &found);) {
        tf_capsule capsule = tf_capsule_shifted(obstacles->capsules.items[found], walk.shift);
        tf_vec2 out = tf_sub(point, tf_segment_closest(capsule.a, capsule.b, point));
        double depth = capsule.radius - tf_length(out);
        if (capsule.is_solid && depth > tf_length(push))
            push = tf_scale(tf_unit(out), depth);
    }
    return tf_add(point, push);
}

bool tf_obstacles_push_out(const tf_obstacles *obstacles, tf_vec2 *point)
{
    for (int pushes = 0; pushes <= MAX_PUSHES; pushes++) {
        if (!tf_is_inside_walls(obstacles, *point, 0))
            *point = pushed_from_walls(obstacles, *point);
        else if (tf_obstacles_blocker(obstacles, *point, *point, 0) != TF_NONE)
            *point = pushed_from_capsules(obstacles, *point);
        else
            return true;
    }
    return false;
}
