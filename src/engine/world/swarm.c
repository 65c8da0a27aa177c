#include "engine/world/swarm.h"

#include "engine/world/world.h"

bool tf_is_swarm(const tf_world *world, int group)
{
    return world->groups.items[group].can_swarm && world->last_numbers.items[group] >= TF_MIN_SWARM;
}

bool tf_is_all_swarm(const tf_world *world)
{
    return world->minds.count == 0 && world->swarms.groups.count > 0 &&
           world->groups.items[world->swarms.groups.items[0]].members.count == world->population;
}

tf_goal_state tf_swarm_goal_state(int started)
{
    tf_goal_state state = TF_FRESH_GOAL_STATE;
    state.status = TF_RUNNING;
    state.started = state.progress_tick = started;
    state.child = 1;
    return state;
}

/* Makes a blank mind what running the group's goal from that tick would have made it. */
static void set_flocking(tf_mind *mind, int group, int started)
{
    mind->tree = group;
    TF_PUSH(mind->goals, started == TF_NONE ? TF_FRESH_GOAL_STATE : tf_swarm_goal_state(started));
    if (started == TF_NONE)
        return;
    mind->moving_node = 0;
    mind->intent.request.mode = TF_FLOCKING;
}

/* The world's own array of minds would move it, so it is allocated apart. */
static void ensure_shared_mind(tf_world *world, int group)
{
    if (world->groups.items[group].shared_mind)
        return;
    tf_mind *mind = TF_NEW(tf_mind, 1);
    mind->intent = tf_blank_intent(0);
    set_flocking(mind, group, 0);
    world->groups.items[group].shared_mind = mind;
}

void tf_list_swarms(tf_world *world)
{
    world->swarms.groups.count = 0;
    for (int group = 0; group < world->groups.count; group++) {
        if (tf_is_swarm(world, group)) {
            ensure_shared_mind(world, group);
            TF_PUSH(world->swarms.groups, group);
        }
    }
}

void tf_join_swarm(tf_world *world, int agent)
{
    ensure_shared_mind(world, world->agents.id[agent].group);
    world->agents.mind[agent] = TF_SHARED_MIND;
    world->swarms.has_newcomers = true;
}

void tf_start_in_swarm(tf_world *world, int agent)
{
    if (world->agents.swarming_since[agent] != TF_NONE)
        return;
    world->agents.swarming_since[agent] = world->clock.tick;
    tf_emit_swarm_start(world, agent);
}

void tf_take_over_from_swarm(tf_world *world, int agent)
{
    set_flocking(tf_mutable_mind(world, agent), world->agents.id[agent].group,
                 world->agents.swarming_since[agent]);
    world->agents.swarming_since[agent] = TF_NONE;
}

void tf_release_swarms(tf_world *world)
{
    for (int group = 0; group < world->groups.count; group++) {
        tf_mind *mind = world->groups.items[group].shared_mind;
        if (mind)
            TF_RELEASE(mind->goals);
        free(mind);
    }
    tf_swarms *swarms = &world->swarms;
    TF_RELEASE(swarms->groups);
    TF_RELEASE(swarms->starts);
    TF_RELEASE(swarms->packed_boids);
    TF_RELEASE(swarms->packed_groups);
    TF_RELEASE(swarms->is_unbatched);
    TF_RELEASE(swarms->slice_starts);
    TF_RELEASE(swarms->slice_of);
    TF_RELEASE(swarms->by_band);
    TF_RELEASE(swarms->rules);
}
