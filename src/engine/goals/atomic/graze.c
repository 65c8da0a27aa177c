/* Feed on plants until full: as a herd if the group has a `flock`, and else each by itself. */
#include "engine/goals/roaming.h"
#include "engine/world/ecology.h"

/* The share of its top speed at which it crosses a full patch, and a bare one. */
static const tf_range PACE = {0.15, 0.6};
/* The seconds that it takes to turn from bare ground to full. */
static const double RESPONSE = 0.15;

static tf_status feed(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    const tf_agent_group *traits = tf_traits(world, goal->agent);
    if (!traits->grazes)
        return tf_fail(goal, tf_because(TF_REASON_NO_GRAZER, TF_NOBODY));
    if (!tf_is_hungry(world, goal->agent))
        return tf_complete(goal, tf_appetite_of(world, goal->agent));
    if (traits->flocks) {
        tf_request_steering(goal, (tf_steering_request){.mode = TF_FLOCKING, .sought = TF_NONE});
        return TF_RUNNING;
    }
    double plant_density = tf_plant_density_under(world, goal->agent);
    tf_vec2 greener = tf_plant_gradient(&world->ecology.plant_grid, tf_world_bounds(world),
                                        world->agents.position[goal->agent]);
    tf_vec2 course =
        tf_advance(tf_unit(tf_roam(goal, &goal->state->point)), greener, world->dt / RESPONSE);
    double pace = PACE.high + (PACE.low - PACE.high) * plant_density;
    tf_request_steering(goal,
                        tf_request_to_roam(tf_scale(tf_unit(course), pace * traits->max_speed)));
    goal->state->reason = tf_because_of_amount(TF_REASON_GRAZING, TF_NOBODY, 100 * plant_density);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_graze = {
    .syntax = {.name = "graze",
               .example = "graze",
               .category = TF_ACTIONS,
               .help = "Feed on plants until full."},
    .update = feed,
};
