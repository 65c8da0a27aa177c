/* Creating and releasing a world, and rebuilding what is derived from its state. */
#include "engine/world/agent_pool.h"
#include "engine/world/update_order.h"

void tf_world_init(tf_world *world, const tf_level *level)
{
    const tf_world_settings *settings = &level->world;

    *world = (tf_world){
        .level = level,
        .clock = {.potential_version = TF_NONE, .first_waiting = TF_NONE},
        .dt = 1 / settings->tick_rate,
        .terrain.bounds = tf_bounds_of(level),
        .potential = tf_blank_field(level, TF_POTENTIAL_CELLS),
        .caches = {&world->planner, &world->queries},
        .planner = {.terrain = &world->terrain,
                    .spacing = settings->grid,
                    .kind = (tf_planner_kind)settings->planner},
    };
    TF_PUSH(world->epochs, (tf_epoch){.tick_rate = settings->tick_rate});
    for (int i = 0; i < level->agents.count; i++) {
        const tf_agent_group *group = &level->agents.items[i];
        TF_PUSH(world->groups, (tf_group){.traits = group});
        TF_PUSH(world->trees, group->goal);
        world->has_beliefs = world->has_beliefs || group->knows == TF_KNOWS_SEEN;
    }
    /* Else an agent that nobody sees would shift the cells, and so the order in which the others
     * add up their neighbours. */
    if (world->has_beliefs)
        world->agent_index.least_bounds = (tf_box){TF_ZERO, settings->size};
    world->mission.defeat = world->mission.last_line = TF_NONE;
    for (int kind = 0; kind < TF_TRIGGER_KINDS; kind++)
        for (int i = 0; i < level->triggers[kind].count; i++)
            TF_PUSH(world->trigger_ticks[kind], TF_NONE);
    for (int i = 0; i < level->triggers[TF_TRIGGERS].count; i++)
        TF_PUSH(world->trigger_states, (tf_trigger_states){0});
    tf_rank_groups(world);
    tf_agent_pool_init(world);
}

void tf_world_release(tf_world *world)
{
    tf_release_swarms(world);
    for (int i = 0; i < world->minds.capacity; i++) {
        TF_RELEASE(world->minds.items[i].goals);
        TF_RELEASE(world->minds.items[i].route);
        TF_RELEASE(world->minds.items[i].trail);
        TF_RELEASE(world->minds.items[i].sightings);
        TF_RELEASE(world->minds.items[i].beliefs);
        TF_RELEASE(world->minds.items[i].heard);
        TF_RELEASE(world->minds.items[i].sent);
        TF_RELEASE(world->minds.items[i].queue);
        TF_RELEASE(world->minds.items[i].memory);
        TF_RELEASE(world->minds.items[i].variables);
    }
    for (int i = 0; i < world->groups.count; i++) {
        free(world->groups.items[i].adjusted);
        TF_RELEASE(world->groups.items[i].members);
        TF_RELEASE(world->groups.items[i].adjustments);
    }
#define RELEASE(array) free(world->agents.array);
    TF_AGENT_ARRAYS(RELEASE)
    TF_RELEASE(world->minds);
    TF_RELEASE(world->groups);
    TF_RELEASE(world->update_order);
    TF_RELEASE(world->last_numbers);
    for (int kind = 0; kind < TF_TRIGGER_KINDS; kind++)
        TF_RELEASE(world->trigger_ticks[kind]);
    for (int i = 0; i < world->trigger_states.count; i++)
        TF_RELEASE(world->trigger_states.items[i]);
    TF_RELEASE(world->trigger_states);
    TF_RELEASE(world->trees);
    TF_RELEASE(world->epochs);
    TF_RELEASE(world->adjustments);
    TF_RELEASE(world->planets);
    TF_RELEASE(world->added_planets);
    TF_RELEASE(world->moving_planets);
    TF_RELEASE(world->events);
    TF_RELEASE(world->blackboard.shared);
    TF_RELEASE(world->blackboard.pending);
    TF_RELEASE(world->claims.held);
    TF_RELEASE(world->claims.requested);
    TF_RELEASE(world->cargo_links);
    TF_RELEASE(world->limits_reached);
    TF_RELEASE(world->requests);
    TF_RELEASE(world->scratch_plan.points);
    TF_RELEASE(world->scratch_steps);
    TF_RELEASE(world->scratch_threats);
    TF_RELEASE(world->scratch_occluders);
    TF_RELEASE(world->scratch_sensed);
    TF_RELEASE(world->scratch_demands);
    tf_crowd_release(&world->crowd);
    tf_ecology_release(&world->ecology);
    tf_terrain_release(&world->terrain);
    tf_potential_release(&world->potential);
    tf_fleets_release(&world->fleets);
    tf_planner_release(&world->planner);
    tf_index_release(&world->agent_index);
    tf_index_release(&world->signal_index);
    TF_RELEASE(world->signals);
    tf_query_cache_release(&world->queries);
}

void tf_world_derive(tf_world *world)
{
    world->dt = 1 / TF_LAST(world->epochs).tick_rate;
    tf_world_reapply_adjustments(world);
    tf_agent_pool_derive(world);
    world->may_hold_signals = true;
    tf_crowd_derive(&world->crowd);
    tf_world_index_agents(world, 1);
    tf_terrain_reindex(&world->terrain);
}
