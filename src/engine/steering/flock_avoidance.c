#include "engine/steering/flock_avoidance.h"

#include "base/angle.h"
#include "engine/steering/feelers.h"

/* The shares of the new heading that the local and the global rule give to the tangent. */
static const double LOCAL_SHARE = 0.97;
static const double GLOBAL_SHARE = 0.9;
/* The turn, in degrees, from a planet or a wall that is as near as can be. */
static const double SHARPEST_TURN = 90;

/* The room that the line rule keeps. With none, it turns just enough to graze. */
static const double BERTH = 1;

typedef struct bird {
    const tf_world *world;
    int agent;
    const tf_body *body;
    tf_vec2 course;
    double range;
} bird;

static tf_vec2 tangent_nearer(tf_vec2 normal, tf_vec2 course)
{
    return tf_scale(tf_perpendicular(normal), tf_cross(normal, course) >= 0 ? 1 : -1);
}

static tf_vec2 by_feelers(const bird *b)
{
    const tf_reflexes *reflexes = &b->world->agents.reflexes[b->agent];
    return reflexes->swerving
               ? tf_unit(tf_swerve(b->body, reflexes->swerving, reflexes->urgency, b->course))
               : b->course;
}

/* Turns from the first planet that the body would meet on its line of travel. */
static tf_vec2 by_line(const bird *b)
{
    tf_vec2 here = b->body->position;
    tf_vec2 ahead = tf_advance(here, b->course, b->range);
    tf_vec2 course = b->course;
    double first = 1;
    double width = b->body->radius + BERTH;
    tf_planet_walk walk = tf_planets_along(&b->world->terrain, here, ahead, width);
    while (tf_next_planet(&walk)) {
        double fraction = tf_shape_sweep(walk.shape, here, ahead, width);
        if (fraction >= first)
            continue;
        first = fraction;
        tf_vec2 normal = tf_shape_sweep_normal(walk.shape, here, ahead, width, fraction);
        double side = tf_cross(b->course, normal) >= 0 ? 1 : -1;
        course = tf_rotate(b->course, tf_direction(side * SHARPEST_TURN * (1 - fraction)));
    }
    return course;
}

static tf_vec2 by_tangent(const bird *b)
{
    tf_surface nearest = {.distance = b->range};
    tf_planet_walk walk = tf_planets_around(&b->world->terrain, b->body->position, b->range);
    while (tf_next_planet(&walk)) {
        tf_faces faces = tf_shape_faces(walk.shape, b->body->position, b->range);
        for (int i = 0; i < faces.count; i++)
            if (faces.items[i].distance < nearest.distance &&
                tf_dot(faces.items[i].normal, b->course) < 0)
                nearest = faces.items[i];
    }
    if (nearest.distance == b->range)
        return b->course;
    return tf_unit(tf_lerp(b->course, tangent_nearer(nearest.normal, b->course), LOCAL_SHARE));
}

static bool is_in_range(const bird *b, tf_vec2 point)
{
    return tf_nearest_planet_surface(&b->world->terrain, point, b->range).distance < b->range;
}

static tf_vec2 by_field(const bird *b)
{
    const tf_body *body = b->body;
    double step = tf_length(body->velocity) * body->dt;
    if (!is_in_range(b, body->position) &&
        !is_in_range(b, tf_advance(body->position, b->course, step)))
        return b->course;
    tf_vec2 uphill =
        tf_unit(tf_potential_slope(&b->world->potential, &b->world->terrain, body->position));
    if (tf_same(uphill, TF_ZERO))
        return b->course;
    return tf_unit(tf_lerp(tf_scale(uphill, -1), tangent_nearer(uphill, b->course), GLOBAL_SHARE));
}

static tf_vec2 repelled(tf_vec2 sum, const tf_body *body, tf_surface surface, double range)
{
    if (surface.distance > range)
        return sum;
    return tf_advance(sum, surface.normal, body->radius / tf_max(surface.distance, body->radius));
}

tf_vec2 tf_repulsion(const tf_terrain *terrain, const tf_body *body, double range)
{
    tf_vec2 sum = TF_ZERO;
    if (!tf_bounds_hold(&terrain->bounds, body->position, range)) {
        tf_walls walls = tf_walls_around(&terrain->bounds, body->position);
        for (int i = 0; i < walls.count; i++)
            sum = repelled(sum, body, walls.items[i], range);
    }
    for (tf_planet_walk walk = tf_planets_around(terrain, body->position, range);
         tf_next_planet(&walk);) {
        tf_faces faces = tf_shape_faces(walk.shape, body->position, range);
        for (int i = 0; i < faces.count; i++)
            sum = repelled(sum, body, faces.items[i], range);
    }
    return sum;
}

static tf_vec2 by_repulsion(const bird *b)
{
    tf_vec2 away = tf_repulsion(&b->world->terrain, b->body, b->range);
    return tf_turn_toward(b->course, away, SHARPEST_TURN * tf_min(1, tf_length(away)));
}

/* Near walls count together, so that a corner turns a bird out of it and not from side to side. */
static tf_vec2 from_walls(const bird *b, tf_vec2 course)
{
    const tf_bounds *bounds = tf_world_bounds(b->world);
    double range = tf_min(b->range, tf_bounds_inradius(bounds) / 2);
    if (tf_bounds_hold(bounds, b->body->position, b->body->radius + range))
        return course;
    tf_walls walls = tf_walls_around(bounds, b->body->position);
    tf_vec2 inwards = TF_ZERO;
    for (int i = 0; i < walls.count; i++) {
        double nearness = tf_max(0, 1 - (walls.items[i].distance - b->body->radius) / range);
        inwards = tf_advance(inwards, walls.items[i].normal, nearness);
    }
    double facing_out = tf_clamp(0.5 - tf_dot(course, tf_unit(inwards)), 0, 1);
    return tf_turn_toward(course, inwards,
                          SHARPEST_TURN * facing_out * tf_min(1, tf_length(inwards)));
}

tf_vec2 tf_avoiding_course(const tf_world *world, int agent, const tf_body *body, tf_vec2 course)
{
    static tf_vec2 (*const ways[])(const bird *) = {[TF_AVOID_FEELERS] = by_feelers,
                                                    [TF_AVOID_LINE] = by_line,
                                                    [TF_AVOID_TANGENT] = by_tangent,
                                                    [TF_AVOID_FIELD] = by_field,
                                                    [TF_AVOID_REPEL] = by_repulsion};
    const tf_flock *flock = &tf_traits(world, agent)->flock;
    const bird b = {world, agent, body, course, flock->obstacle_range};
    course = ways[flock->avoid](&b);
    bool heeds_walls = flock->avoid == TF_AVOID_FEELERS || flock->avoid == TF_AVOID_REPEL;
    return heeds_walls ? course : from_walls(&b, course);
}
