#include "engine/sim/swarm_choice.h"

#include "engine/goals/kinds.h"
#include "engine/world/senses.h"

bool tf_can_swarm(const tf_agent_group *traits)
{
    return traits->goal.node_count == 1 && tf_is_kind(traits->goal.nodes, &tf_goal_flock) &&
           traits->flock.model == TF_BOIDS && traits->leaders.kind != TF_TARGET_AGENTS &&
           !traits->lives && !traits->solid && !traits->grazes && !traits->portable &&
           traits->knows == TF_KNOWS_ALL && tf_sees_all_round(traits);
}
