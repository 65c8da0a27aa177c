#include "engine/goals/crowd_arrival.h"

#include "engine/world/neighbours.h"
#include "engine/world/senses.h"

/* A ship meets another within this many times their two radii. */
static const double MEETING = 1.5;
/* Ships fill the space round a target if they cover this share of it. */
static const double FILLED = 0.45;
/* The seconds of being held up after which it counts those that are still under way, and after
 * which it gets no farther among those at rest. */
static const double JAMMED = 0.3;
static const double PATIENCE = 0.8;

enum {
    COUNTS_EVERY = 6 /* ticks, since a crowd may be thousands strong */
};

static bool was_sent_to(const tf_world *world, int agent, tf_vec2 target, double within)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    if (!mind || (mind->intent.request.mode == TF_RESTING ? !mind->intent.has_arrived
                                                          : mind->route.count == 0))
        return false;
    return tf_separation(tf_world_bounds(world), mind->intent.last_plan.to, target) < within;
}

static bool is_filled(const tf_world *world, int agent, tf_vec2 target, double radius, double left)
{
    double covered = 0;
    for (tf_neighbour_walk walk = tf_agents_around(world, target, left);
         tf_next_neighbour(&walk);) {
        double its = tf_traits(world, walk.agent)->radius;
        /* In whole units, so that the order of adding cannot matter. */
        if (was_sent_to(world, walk.agent, target, radius + its) &&
            tf_is_aware_of(world, agent, walk.agent))
            covered += round(1000 * (its / radius) * (its / radius));
    }
    return covered >= 1000 * FILLED * (left / radius - 1) * (left / radius - 1);
}

bool tf_has_joined_crowd(const tf_world *world, int agent, double left)
{
    if ((world->clock.tick + world->agents.id[agent].number) % COUNTS_EVERY != 0)
        return false;
    const tf_ship *ship = tf_ship_of(world, agent);
    if (!ship)
        return false;
    /* All the ships that there are could not fill more than this, so this only spares work. */
    bool may_be_filled =
        left <=
        world->crowd.largest_radius * sqrt(world->crowd.ships.count / FILLED) + ship->shown.radius;
    if (!may_be_filled && !(ship->own.flags & TF_SHIP_NEAR_RESTING))
        return false;
    tf_vec2 target = tf_mind_of(world, agent)->intent.journey.target;
    bool meets_resting = false;
    bool meets_moving = false;
    for (int i = 0; i < ship->own.heeded_count; i++) {
        const tf_ship *other = tf_ship_of(world, ship->own.heeded[i]);
        if (!other)
            continue;
        double radii = ship->shown.radius + other->shown.radius;
        bool is_under_way = other->shown.flags & TF_SHIP_UNDER_WAY;
        if ((!is_under_way || ship->own.held >= JAMMED) &&
            tf_separation(tf_world_bounds(world), ship->shown.position, other->shown.position) <
                MEETING * radii &&
            was_sent_to(world, other->agent, target, radii))
            *(is_under_way ? &meets_moving : &meets_resting) = true;
    }
    if (meets_resting && ship->own.held >= PATIENCE)
        return true;
    return (meets_resting || meets_moving) && may_be_filled &&
           is_filled(world, agent, target, ship->shown.radius, left);
}
