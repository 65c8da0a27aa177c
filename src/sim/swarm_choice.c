#include "sim/swarm_choice.h"

#include "goals/kinds.h"
#include "world/swarm.h"

static bool could_swarm(const tf_level *level, int group)
{
    const tf_agent_group *traits = &level->agents.items[group];
    for (int i = 0; i < level->agents.count; i++) {
        tf_target leaders = level->agents.items[i].leaders;
        if (leaders.kind == TF_TARGET_AGENTS && (i == group || leaders.members.group == group))
            return false;
    }
    return traits->goal.node_count == 1 && tf_is_kind(traits->goal.nodes, &tf_goal_flock) &&
           traits->flock.model == TF_BOIDS && traits->prey_count == 0 && !traits->stray &&
           (!traits->entry.is_placed || traits->spread > 0);
}

int tf_choose_swarm(const tf_level *level)
{
    int chosen = TF_NONE;
    int least = TF_LEAST_SWARM;
    for (int group = 0; group < level->agents.count && !level->has_food_chain; group++) {
        if (level->agents.items[group].entry.count >= least && could_swarm(level, group)) {
            chosen = group;
            least = level->agents.items[group].entry.count + 1;
        }
    }
    return chosen;
}
