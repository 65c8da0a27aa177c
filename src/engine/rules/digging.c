#include "engine/rules/digging.h"

#include "engine/goals/describe.h"
#include "engine/world/perception.h"

/* A planet regrows only when every body is this far from its surface. */
static const double REGROWING_ROOM = 12;

/* The planet that the agent is travelling to, or `TF_NONE`. */
static int destination_of(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    int leaf = mind->route.count > 0 ? tf_active_leaf(world, agent) : TF_NONE;
    return leaf == TF_NONE ? TF_NONE : mind->goals.items[leaf].subject.planet;
}

static void count_diggers(tf_world *world)
{
    for (int planet = 0; planet < world->planets.count; planet++)
        world->planets.items[planet].diggers = world->planets.items[planet].inbound = 0;
    if (world->minds.count == 0)
        return;
    TF_EACH_AGENT(world, agent) {
        const tf_mind *mind = tf_mind_of(world, agent);
        if (!mind)
            continue;
        tf_prefetch_minds(world, agent);
        const tf_burrow *burrow = &mind->intent.burrow;
        int destination = destination_of(world, agent);
        if (destination != TF_NONE)
            world->planets.items[destination].inbound++;
        if (!burrow->digging)
            continue;
        tf_planet *planet = &world->planets.items[burrow->planet];
        if (planet->diggers++ == 0 && planet->dug_seconds == 0) {
            tf_shape shape = tf_planet_near(&world->terrain, burrow->planet, burrow->mouth);
            planet->wound = tf_sub(tf_shape_project(&shape, burrow->mouth, 0), shape.centre);
        }
    }
}

void tf_destroy_planet(tf_world *world, int planet, tf_event_type event)
{
    int first_digger = TF_NONE;
    for (int agent = world->agents.count - 1; agent >= 0; agent--) {
        tf_mind *mind = tf_mutable_mind(world, agent);
        if (!mind || mind->intent.burrow.planet != planet)
            continue;
        if (mind->intent.burrow.digging)
            first_digger = agent;
        mind->intent.burrow = (tf_burrow){.planet = TF_NONE};
    }
    tf_world_set_solid(world, planet, false);
    tf_emit_event(world, event, event == TF_PLANET_DESTROYED ? first_digger : TF_NONE,
                  tf_because(TF_REASON_NONE, tf_planet_subject(planet)));
}

static bool has_room_to_regrow(const tf_world *world, int planet)
{
    TF_EACH_AGENT(world, agent) {
        tf_shape shape = tf_planet_near(&world->terrain, planet, world->agents.position[agent]);
        /* A digger of another planet needs its whole way out kept free. */
        double distance = tf_shape_segment_distance(&shape, world->agents.position[agent],
                                                    tf_route_origin(world, agent));
        if (distance < tf_traits(world, agent)->radius + REGROWING_ROOM)
            return false;
    }
    return true;
}

static void regrow_if_due(tf_world *world, int planet)
{
    tf_planet *state = &world->planets.items[planet];
    if (state->is_removed ||
        tf_seconds_since(world, state->changed_tick) < tf_planet_traits(world, planet)->regrow ||
        !has_room_to_regrow(world, planet))
        return;
    state->dug_seconds = 0;
    tf_world_set_solid(world, planet, true);
    tf_emit_event(world, TF_PLANET_REGROWN, TF_NONE,
                  tf_because(TF_REASON_NONE, tf_planet_subject(planet)));
}

void tf_settle_planets(tf_world *world)
{
    count_diggers(world);
    for (int planet = 0; planet < world->planets.count; planet++) {
        tf_planet *state = &world->planets.items[planet];
        if (!world->terrain.solid.items[planet]) {
            regrow_if_due(world, planet);
        } else if (state->diggers > 0 &&
                   state->diggers >= tf_planet_traits(world, planet)->diggers) {
            state->dug_seconds += world->dt;
            if (tf_dug_share(world, planet) >= 1)
                tf_destroy_planet(world, planet, TF_PLANET_DESTROYED);
        }
    }
}
