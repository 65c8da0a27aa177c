#include "engine/sim/swarm_choice.h"

#include "engine/goals/kinds.h"
#include "engine/world/swarm.h"

/* For each group, whether it leads or follows. The caller frees it. */
static bool *find_fleet_groups(const tf_level *level)
{
    bool *is_in_fleet = TF_NEW(bool, level->agents.count);
    for (int group = 0; group < level->agents.count; group++) {
        tf_target leaders = level->agents.items[group].leaders;
        if (leaders.kind == TF_TARGET_AGENTS)
            is_in_fleet[group] = is_in_fleet[leaders.members.group] = true;
    }
    return is_in_fleet;
}

static bool only_flocks(const tf_agent_group *traits)
{
    return traits->goal.node_count == 1 && tf_is_kind(traits->goal.nodes, &tf_goal_flock) &&
           traits->flock.model == TF_BOIDS && traits->prey_count == 0 && !traits->stray &&
           (!traits->entry.is_placed || traits->spread > 0);
}

int tf_choose_swarm(const tf_level *level)
{
    int chosen = TF_NONE;
    int least = TF_MIN_SWARM;
    bool *is_in_fleet = find_fleet_groups(level);
    for (int group = 0; group < level->agents.count && !level->has_food_chain; group++) {
        if (level->agents.items[group].entry.count >= least && !is_in_fleet[group] &&
            only_flocks(&level->agents.items[group])) {
            chosen = group;
            least = level->agents.items[group].entry.count + 1;
        }
    }
    free(is_in_fleet);
    return chosen;
}
