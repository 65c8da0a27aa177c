#include "engine/goals/path_budget.h"

#include "engine/steering/path_following.h"
#include "engine/world/neighbours.h"
#include "engine/world/perception.h"
#include "engine/world/senses.h"

enum {
    NODES_IN_A_TICK = 10000,
    /* What the rest of a plan costs, in nodes: getting on and off the graph, and cutting corners.
     */
    NODES_FOR_A_PLAN = 150,
    NODES_FOR_A_STEP = 20,
    /* An arc of the tangent graph. It is charged the same whether or not its edges were cached. */
    NODES_FOR_AN_ARC = 50,
    NODES_FOR_AN_ORDER = 2,

    SHARES_IN_A_TICK = 70,
    MAX_NEIGHBOURS_TRIED = 3,
    MAX_WAYPOINTS_TRIED = 6,
};

static const double MAX_DETOUR = 0.15; /* as a share of the route */
static const double SHARING_STEPS = 8; /* of the lattice, within which a neighbour is asked */

int tf_renew_path_budget(tf_world *world)
{
    int first = world->clock.first_waiting;
    world->path_budget =
        (tf_path_budget){.nodes = NODES_IN_A_TICK - NODES_FOR_AN_ORDER * world->path_budget.orders,
                         .shares = SHARES_IN_A_TICK,
                         .is_scarce = world->clock.first_waiting != TF_NONE};
    world->clock.first_waiting = TF_NONE;
    return first;
}

void tf_charge_path_budget(const tf_mover *mover, const tf_plan *plan)
{
    int steps = (int)(plan->graph_length / mover->world->planner.spacing);
    if (plan->start_node != TF_NONE)
        mover->budget->nodes -= NODES_FOR_A_PLAN + plan->expanded +
                                NODES_FOR_A_STEP * tf_min_int(steps, NODES_IN_A_TICK);
    else if (plan->has_searched)
        mover->budget->nodes -=
            NODES_FOR_A_PLAN + NODES_FOR_AN_ARC * tf_min_int(plan->expanded, NODES_IN_A_TICK);
    mover->budget->is_scarce = mover->budget->is_scarce || mover->budget->nodes <= 0;
}

bool tf_may_plan(const tf_mover *mover)
{
    if (mover->budget->nodes <= 0 && *mover->first_waiting == TF_NONE)
        *mover->first_waiting = mover->agent;
    return mover->budget->nodes > 0;
}

static bool is_bound_for(const tf_world *world, int other, int agent, tf_vec2 target)
{
    const tf_mind *mind = tf_mind_of(world, other);
    return mind && mind->route.count > 0 && tf_same(mind->intent.journey.target, target) &&
           !mind->intent.on_trail &&
           mind->intent.journey.terrain_version == world->clock.terrain_version &&
           tf_traits(world, other)->radius == tf_traits(world, agent)->radius;
}

/* At the farthest of its next few waypoints that the agent can fly straight to. */
static bool join(const tf_world *world, int agent, const tf_neighbour_walk *other, tf_points *route)
{
    const tf_mind *mind = tf_mind_of(world, other->agent);
    tf_vec2 here = tf_route_origin(world, agent);
    int next = mind->intent.journey.next;
    for (int i = tf_min_int(next + MAX_WAYPOINTS_TRIED, mind->route.count) - 1; i >= next - 1;
         i--) {
        if (!tf_terrain_clear(&world->terrain, here,
                              tf_add(mind->route.items[i].position, other->cells.shift),
                              tf_traits(world, agent)->radius))
            continue;
        route->count = 0;
        TF_PUSH(*route, here);
        for (; i < mind->route.count; i++)
            TF_PUSH(*route, tf_add(mind->route.items[i].position, other->cells.shift));
        return true;
    }
    return false;
}

bool tf_share_route(const tf_mover *mover, tf_vec2 target, tf_points *route, double *detour)
{
    const tf_world *world = mover->world;
    int agent = mover->agent;
    /* Among planets that move, another's route may be out of date. */
    if (!mover->budget->is_scarce || mover->budget->shares == 0 || world->moving_planets.count > 0)
        return false;
    mover->budget->shares--;
    int tried = 0;
    tf_neighbour_walk other =
        tf_neighbours_of(world, agent, SHARING_STEPS * world->planner.spacing);
    while (tried < MAX_NEIGHBOURS_TRIED && tf_next_neighbour(&other)) {
        if (!is_bound_for(world, other.agent, agent, target) ||
            !tf_is_aware_of(world, agent, other.agent))
            continue;
        tried++;
        if (!join(world, agent, &other, route))
            continue;
        /* A route is passed from hand to hand, and could stray ever further from the best. */
        const tf_mind *mind = tf_mind_of(world, other.agent);
        double length = tf_polyline_length(route);
        double least = tf_route_left(mind, world->agents.position[other.agent]) -
                       mind->intent.journey.detour - other.distance;
        *detour = length - least;
        if (*detour <= MAX_DETOUR * length)
            return true;
    }
    return false;
}

bool tf_rejoin_route(const tf_world *world, int agent, tf_points *route)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    if (world->moving_planets.count > 0)
        return false;
    const tf_waypoint *next = &mind->route.items[mind->intent.journey.next];
    tf_vec2 here = tf_route_origin(world, agent);
    tf_vec2 abreast = tf_segment_closest(next[-1].position, next->position, here);
    const tf_vec2 entries[] = {tf_lerp(abreast, next->position, 0.75),
                               tf_lerp(abreast, next->position, 0.4),
                               tf_lerp(abreast, next->position, 0.1), abreast, next[-1].position};
    for (int i = 0; i < TF_COUNT_OF(entries); i++) {
        if (!tf_terrain_clear(&world->terrain, here, entries[i], tf_traits(world, agent)->radius))
            continue;
        route->count = 0;
        TF_PUSH(*route, here);
        TF_PUSH(*route, entries[i]);
        for (; next <= &TF_LAST(mind->route); next++)
            TF_PUSH(*route, next->position);
        return true;
    }
    return false;
}
