/* A leader can fly straight through a gap that the graph misses. Its followers then find no route,
 * so they go the way that it went. */
#include "engine/goals/following.h"

#include <string.h>

#include "engine/goals/travel.h"
#include "engine/steering/formation.h"
#include "engine/world/perception.h"

enum {
    MAX_TRAIL_POINTS = 48
};

/* The longest straight stretch of a trail, in lattice steps. */
static const double TRAIL_STRETCH = 12;
/* A follower this near to its slot turns to face as its leader does, in radii. */
static const double DRESSING_DISTANCE = 4;
static const double DRESSING_SECONDS = 0.06;

void tf_lay_trail(tf_world *world, int leader, tf_vec2 earlier)
{
    tf_mind *mind = tf_mutable_mind(world, leader);
    tf_points *trail = &mind->trail;
    tf_trip since = {tf_route_origin(world, leader), trail->count ? TF_LAST(*trail) : earlier,
                     tf_traits(world, leader)->radius};
    if (!tf_terrain_fits(&world->terrain, earlier, since.radius))
        return;
    if (trail->count > 0 &&
        tf_distance(since.from, since.to) < TRAIL_STRETCH * world->planner.spacing &&
        tf_terrain_clear(&world->terrain, since.from, since.to, since.radius))
        return;
    if (trail->count == MAX_TRAIL_POINTS)
        memmove(trail->items, trail->items + 1, (size_t)--trail->count * sizeof *trail->items);
    TF_PUSH(*trail, earlier);
}

/* Point `index` of the leader's trail, which goes on to the leader itself and then to the slot. */
static tf_vec2 trail_point(const tf_world *world, int agent, int index)
{
    int leader = world->agents.leader[agent];
    const tf_points *trail = &tf_mind_of(world, leader)->trail;
    if (index < trail->count)
        return trail->items[index];
    return index == trail->count ? tf_route_origin(world, leader)
                                 : tf_mind_of(world, agent)->intent.slot;
}

/* How far a route leads from `trip.to` on towards `beyond`: about as far as the gap itself. */
static tf_vec2 farthest_reachable(tf_planner *planner, tf_trip trip, tf_vec2 beyond)
{
    tf_vec2 reached = trip.to;
    while (tf_distance(reached, beyond) > planner->spacing / 2) {
        trip.to = tf_lerp(reached, beyond, 0.5);
        if (tf_planner_check(planner, trip) == TF_PLAN_FOUND)
            reached = trip.to;
        else
            beyond = trip.to;
    }
    return reached;
}

/* Joins the trail at its latest reachable point, provided that the rest of it is still open. */
static void take_to_trail(const tf_mover *mover)
{
    const tf_world *world = mover->world;
    int agent = mover->agent;
    int last = tf_mind_of(world, world->agents.leader[agent])->trail.count + 1;
    tf_plan *plan = mover->plan;
    for (int join = last - 1; join >= 0; join--) {
        tf_trip trip = tf_trip_of(world, agent, trail_point(world, agent, join));
        tf_vec2 beyond = tf_add(trail_point(world, agent, join + 1),
                                tf_sub(trip.to, trail_point(world, agent, join)));
        /* Sliding along a planet cuts the trail's corners a little, hence the allowance. */
        if (!tf_terrain_clear(&world->terrain, trip.to, beyond, 0.9 * trip.radius))
            return;
        if (tf_planner_check(world->caches.planner, trip) != TF_PLAN_FOUND)
            continue;
        trip.to = farthest_reachable(world->caches.planner, trip, beyond);
        tf_planner_plan(world->caches.planner, trip, plan);
        /* On a torus, the trail goes on from whichever copy of it the plan has reached. */
        tf_vec2 shift =
            tf_add(tf_sub(beyond, trail_point(world, agent, join + 1)),
                   tf_sub(tf_nearest_copy(tf_world_bounds(world), TF_LAST(plan->points), trip.to),
                          trip.to));
        for (int next = join + 1; next <= last; next++)
            TF_PUSH(plan->points, tf_add(trail_point(world, agent, next), shift));
        tf_travel_adopt(mover, &plan->points);
        mover->mind->intent.on_trail = true;
        tf_travel_fly(mover);
        return;
    }
}

/* The nearer its slot, the more a follower faces as its leader does, and the less the way it moves.
 */
static tf_vec2 facing_in_formation(const tf_world *world, int agent, tf_vec2 slot)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    double nearness =
        1 - tf_distance_to(world, agent, TF_NOBODY, slot) / (DRESSING_DISTANCE * traits->radius);
    tf_vec2 dressed =
        tf_scale(world->agents.heading[world->agents.leader[agent]], traits->max_speed);
    tf_vec2 wanted = tf_unit(tf_lerp(world->agents.velocity[agent], dressed, tf_max(nearness, 0)));
    /* Eased, because every twitch of its nose swings the whole fleet of a follower that has one. */
    return tf_lerp(world->agents.heading[agent], wanted, tf_min(1, world->dt / DRESSING_SECONDS));
}

tf_pursuit tf_keep_formation(const tf_mover *mover)
{
    const tf_world *world = mover->world;
    int agent = mover->agent;
    tf_intent *intent = &mover->mind->intent;
    int leader = world->agents.leader[agent];
    bool under_way = !tf_is_still(world, leader);
    tf_moving_target slot = {intent->slot, under_way ? world->agents.velocity[leader] : TF_ZERO, 0};
    tf_pursuit pursuit = tf_pursue(mover, (tf_quarry){slot, TF_KEEP_PACE, TF_NONE});
    if (pursuit.result != TF_PLAN_FOUND && intent->journey.planned_tick == world->clock.tick) {
        take_to_trail(mover);
        pursuit = (tf_pursuit){intent->journey.result, tf_travel_left(world, agent, intent->slot)};
    }
    if (pursuit.result != TF_PLAN_FOUND)
        return pursuit;

    intent->request.mode = TF_HOLDING;
    intent->request.facing = facing_in_formation(world, agent, intent->slot);
    return pursuit;
}
