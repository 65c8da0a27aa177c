#include "engine/steering/path_following.h"

/* How far a body may swing wide of a corner, in world units. */
static const double OVERSHOOT = 2;

/* A corner allows the speed of the curve that it is part of or, if it stands alone, the speed at
 * which the body turns through it without swinging wide. */
static double corner_speed(const tf_body *body, tf_vec2 before, tf_vec2 corner, tf_vec2 after)
{
    double turn = tf_distance(tf_toward(before, corner), tf_toward(corner, after));
    if (turn < TF_TOUCH)
        return body->max_speed;
    double stretch = (tf_distance(before, corner) + tf_distance(corner, after)) / 2;
    double on_curve = sqrt(TF_BRAKING_SHARE * body->max_force * stretch / turn);
    double alone = sqrt(2 * body->max_force * OVERSHOOT) / turn;
    return tf_min(body->max_speed, tf_min(on_curve, alone));
}

static double speed_before(const tf_body *body, const tf_waypoint *waypoint, double distance)
{
    return sqrt(waypoint->speed * waypoint->speed +
                2 * TF_BRAKING_SHARE * body->max_force * distance);
}

void tf_route_set(tf_mind *mind, const tf_body *body, const tf_points *points)
{
    mind->route.count = 0;
    for (int i = 0; i < points->count; i++)
        if (i == 0 || i == points->count - 1 ||
            tf_distance(TF_LAST(mind->route).position, points->items[i]) > TF_TOUCH)
            TF_PUSH(mind->route, (tf_waypoint){.position = points->items[i]});

    tf_waypoint *route = mind->route.items;
    for (int i = mind->route.count - 2; i >= 0; i--) {
        double leg = tf_distance(route[i].position, route[i + 1].position);
        route[i].left = route[i + 1].left + leg;
        route[i].speed = speed_before(body, &route[i + 1], leg);
        if (i > 0)
            route[i].speed =
                tf_min(route[i].speed, corner_speed(body, route[i - 1].position, route[i].position,
                                                    route[i + 1].position));
    }
    mind->intent.journey.next = 1;
    mind->intent.journey.length = route[0].left;
}

double tf_route_left(const tf_mind *mind, tf_vec2 position)
{
    const tf_waypoint *next = &mind->route.items[mind->intent.journey.next];
    return tf_distance(position, next->position) + next->left;
}

/* A waypoint counts as passed once the body is level with it, so a near miss never turns it back.
 */
static bool has_passed(const tf_waypoint *waypoint, tf_vec2 position)
{
    tf_vec2 leg = tf_sub(waypoint->position, waypoint[-1].position);
    return tf_dot(tf_sub(position, waypoint->position), leg) >= 0;
}

/* A body that has been pushed to the outside of a bend need not go back in to it. */
static bool is_outside(const tf_waypoint *waypoint, tf_vec2 position)
{
    tf_vec2 onwards = tf_sub(waypoint[1].position, waypoint->position);
    return tf_cross(tf_sub(waypoint->position, waypoint[-1].position), onwards) *
               tf_cross(tf_sub(waypoint->position, position), onwards) <
           0;
}

tf_vec2 tf_route_fly(tf_mind *mind, const tf_body *body, double cruise)
{
    const tf_waypoint *route = mind->route.items;
    int last = mind->route.count - 1;
    int *next = &mind->intent.journey.next;
    while (*next < last && (has_passed(&route[*next], body->position) ||
                            (!mind->intent.on_trail && is_outside(&route[*next], body->position))))
        ++*next;

    double distance = tf_distance(body->position, route[*next].position);
    double speed = tf_min(tf_min(cruise, speed_before(body, &route[*next], distance)),
                          tf_arrival_speed(body, distance + route[*next].left));

    /* If this tick's step reaches a waypoint, aim at where the route is by the end of the step. */
    tf_vec2 aim = route[*next].position;
    for (double beyond = speed * body->dt - distance; beyond >= 0 && *next < last;) {
        tf_vec2 from = route[(*next)++].position;
        double leg = tf_distance(from, route[*next].position);
        aim = tf_advance(from, tf_toward(from, route[*next].position), tf_min(beyond, leg));
        beyond -= leg;
    }
    return tf_scale(tf_toward(body->position, aim), speed);
}
