/* Burrow into a planet until it is destroyed, going there first if need be. */
#include "engine/goals/approach.h"
#include "engine/goals/progress.h"
#include "engine/goals/targets.h"
#include "engine/steering/behaviours.h"

/* How deep a burrow goes: this share of the way to the middle, and no deeper than the body can
 * fly in these times, so that it is always out within two seconds of leaving off. */
static const double DEEPEST_SHARE = 0.55;
static const double SECONDS_AT_TOP_SPEED = 0.6;
static const double SECONDS_AT_FULL_FORCE = 0.55;

/* Seconds to wait for more diggers: when none are coming, and when enough are on their way. */
static const double PATIENCE = 20;
static const double PATIENCE_WITH_HELP_COMING = 180;

static tf_status find_planet(const tf_goal *goal)
{
    return tf_aim(goal, tf_locate_planet(goal, goal->term->target));
}

static void break_ground(const tf_goal *goal, const tf_mover *mover, int planet)
{
    const tf_world *world = goal->world;
    tf_body body = tf_body_of(world, goal->agent);
    tf_shape shape = tf_planet_near(&world->terrain, planet, body.position);
    tf_vec2 inwards;
    double to_middle = tf_shape_way_in(&shape, body.position, &inwards);
    double depth = tf_min(DEEPEST_SHARE * to_middle, tf_min(body.max_speed * SECONDS_AT_TOP_SPEED,
                                                            body.max_force * SECONDS_AT_FULL_FORCE *
                                                                SECONDS_AT_FULL_FORCE / 2));
    tf_vec2 bottom = tf_advance(body.position, inwards, depth);
    tf_hit hit =
        tf_terrain_sweep(&world->terrain, (tf_sweep){body.position, bottom, body.radius, planet});
    mover->mind->intent.burrow =
        (tf_burrow){.planet = planet,
                    .digging = true,
                    .mouth = body.position,
                    .bottom = tf_lerp(body.position, bottom, hit.fraction)};
    tf_restart_progress(goal);
}

static tf_status wait_for_diggers(const tf_goal *goal, int planet)
{
    const tf_planet *state = &goal->world->planets.items[planet];
    int needed = tf_planet_traits(goal->world, planet)->diggers;
    goal->state->reason = (tf_reason){0};
    if (tf_max_int(state->diggers, 1) >= needed) {
        goal->state->progress_tick = goal->world->clock.tick;
        return TF_RUNNING;
    }
    goal->state->reason =
        tf_because_of_amount(TF_REASON_TOO_FEW_DIGGERS, goal->state->subject, needed);
    goal->state->reason.count = tf_max_int(state->diggers, 1);
    bool help_is_coming = state->diggers + state->inbound >= needed;
    double waited = tf_seconds_since(goal->world, goal->state->progress_tick);
    return waited < (help_is_coming ? PATIENCE_WITH_HELP_COMING : PATIENCE) ? TF_RUNNING
                                                                            : TF_FAILED;
}

static tf_status burrow(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    const tf_burrow *hole = &goal->mind->intent.burrow;
    if (!world->terrain.solid.items[planet])
        return tf_complete(goal, tf_because(TF_REASON_DUG, goal->state->subject));
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    if (!hole->digging) {
        tf_status status = tf_approach_place(goal);
        if (status == TF_FAILED)
            return TF_FAILED;
        if (status == TF_RUNNING || hole->planet != TF_NONE)
            return TF_RUNNING;
        break_ground(goal, mover, planet);
    }
    tf_body body = tf_body_of(world, goal->agent);
    tf_vec2 face = tf_lerp(hole->mouth, hole->bottom, tf_dug_share(world, planet));
    tf_request_steering(goal, (tf_steering_request){.mode = TF_TRAVELLING,
                                                    .sought = TF_NONE,
                                                    .velocity = tf_arrive(&body, face),
                                                    .facing = tf_sub(hole->bottom, hole->mouth)});
    return wait_for_diggers(goal, planet);
}

static void leave_off(const tf_goal *goal)
{
    if (tf_has_movement(goal))
        tf_request_movement(goal)->mind->intent.burrow.digging = false;
}

const tf_goal_kind tf_goal_dig = {
    .syntax = {"dig", "{dig: gate}", .parameters = {{TF_TAKES_PLANET, .fallback = "nearest"}},
               .category = TF_ACTIONS, .help = "Burrow into a planet until it is destroyed."},
    .start = find_planet,
    .update = burrow,
    .stop = leave_off,
};
