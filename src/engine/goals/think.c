#include "engine/goals/think.h"

#include <string.h>

#include "engine/goals/describe.h"
#include "engine/goals/following.h"
#include "engine/goals/kinds.h"
#include "engine/goals/runner.h"
#include "engine/goals/sightings.h"
#include "engine/goals/travel.h"
#include "engine/goals/watchdog.h"
#include "engine/world/senses.h"

void tf_abort_tree(tf_world *world, int agent, tf_reason reason)
{
    if (tf_is_swarming(world, agent)) {
        if (world->agents.swarming_since[agent] != TF_NONE)
            tf_emit_swarm_abort(world, agent, reason);
    } else if (tf_has_running_goal(tf_mind_of(world, agent))) {
        tf_runner runner = tf_runner_for(world, agent);
        tf_goal root = tf_root_goal(&runner);
        tf_goal_abort(&root, reason);
    }
}

void tf_assign_tree(tf_world *world, int agent, int tree)
{
    tf_mind *mind = tf_world_ensure_mind(world, agent);
    tf_abort_tree(world, agent, tf_because(TF_REASON_NEW_ORDER, TF_NOBODY));
    tf_travel_stop(mind);
    mind->tree = tree;
    mind->intent.free_tick = world->clock.tick;
    TF_RESIZE(mind->goals, world->trees.items[tree].node_count);
    for (int node = 0; node < mind->goals.count; node++)
        mind->goals.items[node] = TF_FRESH_GOAL_STATE;
    mind->memory.count = 0;
    if (world->trees.items[tree].has_memory)
        TF_RESIZE(mind->memory, mind->goals.count);
    for (int node = 0; node < mind->memory.count; node++)
        mind->memory.items[node] = (tf_node_memory){.ended = TF_NONE};
    mind->latest_found = (tf_binding){0};
}

void tf_assign_own_tree(tf_world *world, int agent)
{
    int group = world->agents.id[agent].group;
    if (tf_is_swarm(world, group) && world->agents.mind[agent] == TF_NONE)
        tf_join_swarm(world, agent);
    else if (world->trees.items[group].node_count > 0)
        tf_assign_tree(world, agent, group);
    else if (tf_has_beliefs(world, agent))
        tf_world_ensure_mind(world, agent);
}

/* In a `rest` that nothing above it can cut short, as at the end of `post`. That would hold up a
 * queue for ever. */
static bool is_resting_for_good(const tf_world *world, int agent)
{
    const tf_term *term = NULL;
    for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;) {
        term = &tf_tree_of(world, agent)->nodes[node];
        if (tf_kind_of(term)->can_interrupt)
            return false;
    }
    return term && tf_is_kind(term, &tf_goal_rest);
}

void tf_think(tf_world *world, int agent)
{
    tf_runner runner = tf_runner_for(world, agent);
    tf_mind *mind = runner.mover.mind;
    mind->intent.request = TF_REST;
    if (mind->queue.count > 0 &&
        (mind->goals.count == 0 || mind->goals.items[0].status > TF_RUNNING ||
         is_resting_for_good(world, agent))) {
        tf_assign_tree(world, agent, mind->queue.items[0]);
        memmove(mind->queue.items, mind->queue.items + 1,
                (size_t)--mind->queue.count * sizeof(int));
    }
    if (mind->goals.count > 0 && mind->goals.items[0].status <= TF_RUNNING) {
        tf_update_sightings(world, agent);
        tf_goal root = tf_root_goal(&runner);
        tf_goal_run(&root);
    }
    if (!tf_has_running_goal(mind) && world->agents.leader[agent] != TF_NONE &&
        !tf_is_carried(world, agent))
        tf_keep_formation(&runner.mover);
    tf_watch_for_stall(world, agent);
}
