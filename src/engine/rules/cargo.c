#include "engine/rules/cargo.h"

#include "engine/geometry/free_space.h"
#include "engine/goals/following.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"

/* Cargo is put down this share of its radius ahead of its carrier, so that it is the carrier's
 * heading, and not the agents' order, that decides which way the two part. */
static const double AHEAD = 0.01;

static void move_to(tf_world *world, int agent, tf_vec2 position)
{
    tf_vec2 earlier = world->agents.position[agent];
    tf_vec2 nearest = tf_copy_nearest_agent(world, agent, position);
    world->agents.position[agent] = nearest;
    if (tf_fleet_led_by(&world->fleets, agent) && !tf_same(earlier, nearest))
        tf_lay_trail(world, agent, earlier);
    tf_world_put(world, agent, nearest);
}

/* Cargo may have cargo of its own. */
static void bring_along(tf_world *world, int carrier)
{
    tf_agents *agents = &world->agents;
    for (int cargo = carrier; (cargo = tf_cargo_of(world, cargo)) != TF_NONE;) {
        move_to(world, cargo, agents->position[carrier]);
        agents->position[cargo] = agents->position[carrier]; /* crossing a seam rounds it */
        agents->velocity[cargo] = agents->velocity[carrier];
        agents->heading[cargo] = agents->heading[carrier];
        agents->step[cargo] = agents->step[carrier];
    }
}

void tf_move_cargo(tf_world *world)
{
    for (int agent = 0; agent < world->cargo_links.count; agent++)
        if (!tf_is_carried(world, agent))
            bring_along(world, agent);
}

/* Its goals go on, but none can move it. Each measures its progress afresh once it can again. */
static void stop_steering(tf_world *world, int agent)
{
    world->agents.force[agent] = world->agents.facing[agent] = TF_ZERO;
    tf_mind *mind = tf_mutable_mind(world, agent);
    if (!mind)
        return;
    if (mind->moving_node != TF_NONE)
        mind->goals.items[mind->moving_node].least_left = INFINITY;
    tf_travel_stop(mind);
    mind->moving_node = TF_NONE;
    mind->intent.request = TF_REST;
    mind->intent.burrow = (tf_burrow){.planet = TF_NONE};
}

void tf_pick_up(tf_world *world, int carrier, int cargo)
{
    while (world->cargo_links.count <= tf_max_int(carrier, cargo))
        TF_PUSH(world->cargo_links, (tf_cargo_link){TF_NONE, TF_NONE});
    world->cargo_links.items[carrier].cargo = cargo;
    world->cargo_links.items[cargo].carrier = carrier;
    stop_steering(world, cargo);
    bring_along(world, carrier);
    tf_emit_event(world, TF_AGENT_TOOK, carrier,
                  tf_because(TF_REASON_CARGO, tf_agent_subject(world, cargo)));
}

void tf_detach_from_carrier(tf_world *world, int agent)
{
    if (!tf_is_carried(world, agent))
        return;
    world->cargo_links.items[tf_carrier_of(world, agent)].cargo = TF_NONE;
    world->cargo_links.items[agent].carrier = TF_NONE;
}

int tf_put_down(tf_world *world, int carrier)
{
    int cargo = tf_cargo_of(world, carrier);
    if (cargo == TF_NONE)
        return TF_NONE;
    double radius = tf_traits(world, cargo)->radius;
    tf_vec2 place = tf_advance(tf_route_origin(world, tf_outermost_carrier(world, carrier)),
                               world->agents.heading[carrier], AHEAD * radius);
    tf_detach_from_carrier(world, cargo);
    tf_emit_event(world, TF_AGENT_DROPPED, carrier,
                  tf_because(TF_REASON_CARGO, tf_agent_subject(world, cargo)));
    if (!tf_nearest_free_point(&world->terrain, radius, &place))
        return cargo;
    move_to(world, cargo, place);
    world->agents.velocity[cargo] = world->agents.step[cargo] = TF_ZERO;
    bring_along(world, cargo);
    return TF_NONE;
}
