#include "engine/steering/velocity_limits.h"

static const double PARALLEL = 1e-9;
enum {
    EASINGS = 4 /* halvings of what a limit still asks for, before it is dropped */
};

/* Finds the point nearest to `wanted` on the edge of limit `which` that keeps those before it. */
static bool solve_on_edge(const tf_speed_limits *limits, int which, tf_vec2 wanted,
                          double max_speed, tf_vec2 *velocity)
{
    tf_speed_limit edge = limits->items[which];
    if (edge.most < -max_speed)
        return false;
    tf_vec2 foot = tf_scale(edge.direction, edge.most);
    tf_vec2 along = tf_perpendicular(edge.direction);
    double high = tf_half_chord(max_speed, edge.most);
    double low = -high;
    for (int i = 0; i < which; i++) {
        double room = limits->items[i].most - tf_dot(limits->items[i].direction, foot);
        double rate = tf_dot(limits->items[i].direction, along);
        if (rate > PARALLEL)
            high = tf_min(high, room / rate);
        else if (rate < -PARALLEL)
            low = tf_max(low, room / rate);
        else if (room < -PARALLEL)
            return false;
    }
    if (low > high + PARALLEL)
        return false;
    *velocity = tf_advance(foot, along, tf_clamp(tf_dot(wanted, along), low, high));
    return true;
}

tf_vec2 tf_nearest_allowed(tf_speed_limits *limits, tf_vec2 wanted, double max_speed)
{
    tf_vec2 velocity = wanted;
    for (int i = 0; i < limits->count; i++) {
        tf_speed_limit *limit = &limits->items[i];
        double speed = tf_dot(limit->direction, velocity);
        for (int eased = 0;
             speed > limit->most && !solve_on_edge(limits, i, wanted, max_speed, &velocity);
             eased++)
            limit->most = eased < EASINGS ? (limit->most + speed) / 2 : speed;
    }
    return velocity;
}
