/* Interpose: keep midway between two targets, matching their motion. */
#include "engine/goals/pursuit.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"

enum {
    STEPS = 16 /* from the middle to either end, in the search for a place where the body fits */
};

/* A planet counts from its side that faces the other target. */
static tf_vec2 end_at(const tf_world *world, tf_located target, tf_vec2 other)
{
    int planet = target.subject.planet;
    return planet == TF_NONE ? target.point
                             : tf_planet_surface(&world->terrain, planet, other).point;
}

/* How far along the line to be: halfway or, if a planet lies there, as near to that as it fits. */
static double share_that_fits(const tf_goal *goal, tf_vec2 from, tf_vec2 to)
{
    const tf_world *world = goal->world;
    tf_vec2 here = tf_nearest_copy(tf_world_bounds(world), tf_lerp(from, to, 0.5),
                                   world->agents.position[goal->agent]);
    /* It stays on its own side of the planet for as long as there is room there. */
    double own_side = tf_distance(here, from) <= tf_distance(here, to) ? -1 : 1;
    for (int i = 0; i < 2 * STEPS; i++) {
        double share = 0.5 + (i < STEPS ? own_side : -own_side) * (i % STEPS) / (2 * STEPS);
        if (tf_terrain_fits(&world->terrain, tf_lerp(from, to, share),
                            tf_traits(world, goal->agent)->radius))
            return share;
    }
    return 0.5;
}

static tf_status interpose(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_located first = tf_locate_standing(goal, goal->term->target);
    tf_located second = tf_locate_standing(goal, goal->term->other_target);
    if (!first.found || !second.found)
        return tf_lack_target(goal, first.found ? second : first);
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    tf_vec2 from = end_at(world, first, second.point);
    tf_vec2 to = tf_nearest_copy(tf_world_bounds(world), from, end_at(world, second, from));
    double share = share_that_fits(goal, from, to);
    tf_moving_target place = {tf_wrap(tf_world_bounds(world), tf_lerp(from, to, share)),
                              tf_lerp(first.velocity, second.velocity, share), 0};
    goal->state->point = place.position;
    bool has_way =
        tf_pursue(mover, (tf_quarry){place, TF_KEEP_PACE, TF_NONE}).result == TF_PLAN_FOUND;
    goal->state->reason = has_way ? (tf_reason){0} : tf_travel_failure(goal->mind, TF_NOBODY);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_between = {
    .syntax = {"between", "{between: [wolf, lamb]}", .parameters = {{.type = TF_TAKES_TARGET_PAIR}},
               .category = TF_MOVEMENT, .help = "Keep between two targets."},
    .update = interpose,
    .never_completes = true,
    .never_fails = true,
};
