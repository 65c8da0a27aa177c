#include "engine/rules/spawning.h"

#include <limits.h>

#include "engine/goals/think.h"
#include "engine/rules/cargo.h"
#include "engine/rules/depenetration.h"
#include "engine/rules/digging.h"
#include "engine/rules/placement.h"
#include "engine/rules/planet_motion.h"
#include "engine/world/agent_pool.h"

int tf_add_agent(tf_world *world, int group, const tf_disc *area)
{
    if (world->population == TF_MAX_AGENTS || world->last_numbers.items[group] == INT_MAX)
        return TF_NONE;
    int agent = tf_agent_pool_add(world, group);
    if (!tf_place_newcomer(world, agent, area)) {
        world->groups.items[group].members.count--;
        tf_agent_pool_remove(world, agent);
        return TF_NONE;
    }
    tf_assign_own_tree(world, agent);
    return agent;
}

static void take_out(tf_world *world, int agent, tf_event_type event, tf_reason reason)
{
    if (world->agents.leader[agent] != TF_NONE && world->mission.outcome == TF_UNDECIDED)
        world->mission.losses += tf_traits(world, tf_flagship_of(world, agent))->player;
    tf_abort_tree(world, agent, reason);
    tf_emit_event(world, event, agent, reason);
    tf_detach_from_carrier(world, agent);
    tf_agent_pool_remove(world, agent);
}

void tf_drop_cargo(tf_world *world, int carrier)
{
    for (int homeless = tf_put_down(world, carrier); homeless != TF_NONE;) {
        int next = tf_put_down(world, homeless);
        tf_write_off_energy(world, homeless);
        take_out(world, homeless, TF_AGENT_REMOVED, tf_because(TF_REASON_NO_ROOM, TF_NOBODY));
        homeless = next;
    }
}

void tf_remove_agent(tf_world *world, int agent, tf_event_type event, tf_reason reason)
{
    tf_drop_cargo(world, agent);
    take_out(world, agent, event, reason);
}

void tf_dismiss(tf_world *world, int agent, tf_reason reason)
{
    if (!tf_is_alive(world, agent))
        return;
    tf_write_off_energy(world, agent);
    tf_remove_agent(world, agent, TF_AGENT_REMOVED, reason);
}

void tf_add_planet(tf_world *world, const tf_planet_group *traits)
{
    TF_PUSH(world->added_planets, traits); /* NOLINT(bugprone-sizeof-expression): of pointers */
    int planet = tf_append_planet(world);
    tf_terrain_reindex(&world->terrain);
    tf_world_set_solid(world, planet, true);
    tf_launch_planet(world, planet);
    tf_emit_event(world, TF_PLANET_ADDED, TF_NONE,
                  tf_because(TF_REASON_NONE, tf_planet_subject(planet)));
    if (!tf_push_bodies_out(world, planet))
        tf_remove_planet(world, planet);
    tf_move_cargo(world);
}

void tf_remove_planet(tf_world *world, int planet)
{
    world->planets.items[planet].is_removed = true;
    if (world->terrain.solid.items[planet])
        tf_destroy_planet(world, planet, TF_PLANET_REMOVED);
}

void tf_write_off_energy(tf_world *world, int agent)
{
    if (world->level->has_food_chain)
        tf_ledger_of(world, agent)->of[TF_FORFEITED] += tf_energy_of(world, agent);
}

void tf_die(tf_world *world, int agent, tf_account cause, tf_reason reason)
{
    tf_ledger_of(world, agent)->of[cause]++;
    tf_write_off_energy(world, agent);
    tf_remove_agent(world, agent, TF_AGENT_DIED, reason);
}
