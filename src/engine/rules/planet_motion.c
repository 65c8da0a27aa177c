#include "engine/rules/planet_motion.h"

#include "base/angle.h"
#include "engine/rules/depenetration.h"
#include "engine/steering/moving_obstacles.h"

void tf_launch_planet(tf_world *world, int planet)
{
    const tf_motion *motion = &tf_planet_traits(world, planet)->motion;
    tf_planet *state = &world->planets.items[planet];
    if (motion->kind == TF_STILL)
        return;
    TF_PUSH(world->moving_planets, planet);
    state->sense = 1;
    if (motion->kind == TF_DRIFTING)
        state->course = motion->velocity;
    else if (motion->kind == TF_ORBITING)
        state->course = tf_sub(world->terrain.shapes.items[planet].centre, motion->orbit.around);
    else if (motion->kind == TF_BROWNIAN)
        state->course =
            tf_scale(tf_direction(tf_random_range(&state->random, 0, 360)), motion->brownian);
}

/* A chessboard of eddies. Nothing flows in or out anywhere, so planets never pile up. */
static tf_vec2 flow_at(const tf_flow *flow, tf_vec2 point)
{
    tf_vec2 across = tf_direction(180 * point.x / flow->eddy);
    tf_vec2 down = tf_direction(180 * point.y / flow->eddy);
    return tf_scale(tf_vec(across.y * down.x, -across.x * down.y), flow->speed);
}

static tf_vec2 next_arm(const tf_world *world, int planet)
{
    const tf_planet *state = &world->planets.items[planet];
    double period = tf_planet_traits(world, planet)->motion.orbit.period;
    return tf_rotate(state->course, tf_direction(state->sense * 360 * world->dt / period));
}

static tf_vec2 free_step(tf_world *world, int planet, const tf_motion *motion)
{
    tf_planet *state = &world->planets.items[planet];
    tf_vec2 centre = world->terrain.shapes.items[planet].centre;
    if (motion->kind == TF_ORBITING)
        return tf_sub(next_arm(world, planet), state->course);
    if (motion->kind == TF_BROWNIAN) {
        double most = TF_BROWNIAN_TURN * sqrt(3 * world->dt);
        tf_vec2 turn = tf_direction(tf_random_range(&state->random, -most, most));
        state->course = tf_scale(tf_unit(tf_rotate(state->course, turn)), motion->brownian);
    } else if (motion->kind == TF_FLOWING) {
        tf_vec2 halfway = tf_advance(centre, flow_at(&motion->flow, centre), world->dt / 2);
        state->course = flow_at(&motion->flow, halfway);
    }
    return tf_scale(state->course, world->dt);
}

static tf_vec2 mirrored(tf_vec2 v, tf_vec2 normal)
{
    return tf_lerp(v, tf_slide(v, normal), 2);
}

/* An orbit cannot be mirrored, so it turns back the way it came. */
static void rebound(tf_world *world, int planet, tf_vec2 normal)
{
    tf_planet *state = &world->planets.items[planet];
    if (tf_planet_traits(world, planet)->motion.kind == TF_ORBITING)
        state->sense = -state->sense;
    else
        state->course = mirrored(state->course, normal);
}

/* The wall as it is to the part of the shape that reaches farthest into it. */
static tf_surface wall_against(const tf_bounds *bounds, const tf_shape *shape, int wall)
{
    tf_surface nearest = tf_walls_around(bounds, shape->centre).items[wall];
    int corners = tf_corner_count(shape);
    for (int i = 0; i < tf_max_int(corners, TF_MAX_CORNERS); i++) {
        tf_vec2 point = i < corners ? tf_shape_corner(shape, i)
                                    : tf_shape_extreme(shape, tf_scale(nearest.normal, -1));
        tf_surface surface = tf_walls_around(bounds, point).items[wall];
        surface.distance -= i < corners ? tf_shape_width(shape) / 2 : 0;
        nearest = surface.distance < nearest.distance ? surface : nearest;
    }
    return nearest;
}

/* A planet that the level put partly in a wall may leave it, and go along it. */
static tf_vec2 step_within_walls(tf_world *world, int planet)
{
    const tf_motion *motion = &tf_planet_traits(world, planet)->motion;
    const tf_bounds *bounds = tf_world_bounds(world);
    tf_vec2 step = free_step(world, planet, motion);
    tf_shape moved = world->terrain.shapes.items[planet];
    tf_vec2 centre = moved.centre;
    int walls = tf_walls_around(bounds, centre).count;
    for (int i = 0; i < walls; i++) {
        moved.centre = tf_add(centre, step);
        if (tf_bounds_hold(bounds, moved.centre, moved.radius))
            break;
        tf_surface wall = wall_against(bounds, &moved, i);
        double overlap = tf_min(-wall.distance, -tf_dot(step, wall.normal));
        if (overlap <= TF_TOUCH)
            continue;
        rebound(world, planet, wall.normal);
        if (motion->kind == TF_ORBITING)
            return TF_ZERO;
        /* The flow would carry it back at once, so it slides along instead. */
        step = tf_advance(step, wall.normal, motion->kind == TF_FLOWING ? overlap : 2 * overlap);
    }
    return step;
}

static void take_step(tf_world *world, tf_depenetration *solver, int planet, tf_vec2 step)
{
    tf_planet *state = &world->planets.items[planet];
    tf_vec2 against = TF_ZERO;
    if (!tf_depenetrate(solver, planet, step, &against)) {
        rebound(world, planet, against);
        step = TF_ZERO;
    }
    if (tf_planet_traits(world, planet)->motion.kind == TF_ORBITING && !tf_same(step, TF_ZERO))
        state->course = next_arm(world, planet);
    state->velocity = tf_scale(step, 1 / world->dt);
    world->clock.fastest_planet = tf_max(world->clock.fastest_planet, tf_length(state->velocity));
}

void tf_move_planets(tf_world *world)
{
    const tf_ints *moving = &world->moving_planets;
    tf_terrain *terrain = &world->terrain;
    if (moving->count == 0)
        return;
    TF_RESIZE(world->scratch_steps, world->planets.count);
    tf_vec2 *steps = world->scratch_steps.items;
    for (int planet = 0; planet < world->planets.count; planet++)
        steps[planet] = TF_ZERO;
    for (int i = 0; i < moving->count; i++)
        steps[moving->items[i]] = step_within_walls(world, moving->items[i]);
    tf_terrain_index_for_moves(terrain, steps);

    tf_depenetration solver = {.world = world};
    world->clock.fastest_planet = 0;
    for (int i = 0; i < moving->count; i++)
        take_step(world, &solver, moving->items[i], steps[moving->items[i]]);
    for (int i = 0; i < moving->count; i++) {
        tf_shape *shape = &terrain->shapes.items[moving->items[i]];
        shape->centre = tf_wrap(&terrain->bounds, shape->centre);
    }
    tf_terrain_reindex(terrain);
    tf_depenetration_finish(&solver);
    world->clock.potential_version = TF_NONE;
}
