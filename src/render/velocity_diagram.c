#include "render/velocity_diagram.h"

#include "base/angle.h"

enum {
    DISC_CORNERS = 48,
    CONE_SIDES = 11, /* its two legs, and its rounded tip */
};

/* A velocity this near to a limit, as a share of the top speed, is held by it. */
static const double ON_THE_EDGE = 1e-6;

const tf_ship *tf_deciding_ship(const tf_world *world, int agent)
{
    const tf_ship *ship = agent == TF_NONE ? NULL : tf_ship_of(world, agent);
    return ship && !tf_is_flocking(world, agent) ? ship : NULL;
}

static double excess(tf_speed_limit limit, tf_vec2 velocity)
{
    return tf_dot(limit.direction, velocity) - limit.most;
}

static tf_velocity_region whole_disc(tf_region_kind kind, const tf_heeded *other, double max_speed)
{
    tf_velocity_region disc = {.kind = kind, .agent = other->ship->agent, .count = DISC_CORNERS};
    for (int i = 0; i < DISC_CORNERS; i++)
        disc.corners[i] = tf_scale(tf_direction(360.0 * i / DISC_CORNERS), max_speed);
    return disc;
}

/* Leaves the part that keeps to the limit. */
static void clip(tf_velocity_region *region, tf_speed_limit limit)
{
    const tf_velocity_region whole = *region;
    region->count = 0;
    for (int i = 0; i < whole.count && region->count + 2 <= TF_MAX_REGION_CORNERS; i++) {
        tf_vec2 from = whole.corners[i];
        tf_vec2 to = whole.corners[(i + 1) % whole.count];
        double before = excess(limit, from);
        double after = excess(limit, to);
        if (before <= 0)
            region->corners[region->count++] = from;
        if (before * after < 0)
            region->corners[region->count++] = tf_lerp(from, to, before / (before - after));
    }
}

static void add_region(tf_velocity_diagram *diagram, const tf_velocity_region *region)
{
    if (region->count >= 3)
        diagram->regions[diagram->region_count++] = *region;
}

/* The velocity obstacle. Each side is a tangent to the disc of velocities that touch the neighbour
 * just at the horizon. For bodies that touch already, it is all the velocities that close in. */
static void add_cone(tf_velocity_diagram *diagram, const tf_ship *ship, const tf_heeded *other)
{
    const tf_presence *its = &other->ship->shown;
    double distance = tf_length(other->offset);
    double radii = tf_min(distance, ship->shown.radius + its->radius);
    double spread = distance > radii ? acos(radii / distance) * 180 / TF_PI : 0;
    tf_velocity_region cone = whole_disc(TF_REGION_THREAT, other, diagram->max_speed);
    for (int i = 0; i < (spread > 0 ? CONE_SIDES : 1); i++) {
        tf_vec2 turn = tf_direction(180 + spread * (2.0 * i / (CONE_SIDES - 1) - 1));
        tf_vec2 out = tf_rotate(other->direction, turn);
        tf_speed_limit side = {out,
                               tf_dot(out, its->velocity) +
                                   (tf_dot(out, other->offset) + radii) / TF_AVOIDANCE_HORIZON};
        clip(&cone, side);
        if (excess(side, diagram->decision.preferred) >= 0)
            cone.kind = TF_REGION_CONE;
    }
    add_region(diagram, &cone);
}

/* A limit binds if the velocity breaks it `before` the limits are applied, or lies on it `after`.
 */
static void add_limit(tf_velocity_diagram *diagram, tf_region_kind kind, const tf_heeded *other,
                      tf_vec2 before, tf_vec2 after)
{
    const tf_speed_limits *limits =
        kind == TF_REGION_BRAKING ? &diagram->decision.braking : &diagram->decision.making_way;
    for (int i = 0; i < limits->count; i++) {
        tf_speed_limit limit = limits->items[i];
        if (!tf_same(limit.direction, other->direction) ||
            tf_max(excess(limit, before), excess(limit, after)) < -ON_THE_EDGE * diagram->max_speed)
            continue;
        tf_velocity_region beyond = whole_disc(kind, other, diagram->max_speed);
        clip(&beyond, (tf_speed_limit){tf_scale(limit.direction, -1), -limit.most});
        add_region(diagram, &beyond);
        return;
    }
}

void tf_make_velocity_diagram(const tf_world *world, const tf_ship *ship,
                              tf_velocity_diagram *diagram)
{
    const tf_decision *decision = &diagram->decision;
    tf_explain_avoidance(world, ship, &diagram->decision);
    diagram->max_speed = tf_traits(world, ship->agent)->max_speed;
    diagram->region_count = 0;
    for (int i = 0; i < decision->neighbours.count && diagram->max_speed > 0; i++) {
        const tf_heeded *other = &decision->neighbours.items[i];
        if (!tf_avoids(world, ship, other->ship))
            continue;
        add_cone(diagram, ship, other);
        add_limit(diagram, TF_REGION_MAKING_WAY, other,
                  tf_sub(decision->intent, decision->yielding), decision->intent);
        add_limit(diagram, TF_REGION_BRAKING, other, decision->intent, decision->chosen);
    }
}
