#include "engine/sim/variable_orders.h"

#include "engine/goals/arguments.h"
#include "engine/world/agent_pool.h"

static tf_value evaluate(const tf_world *world, int agent, const tf_assignment *assignment,
                         tf_firing firing)
{
    tf_binding it = tf_binding_of(firing.it, TF_ZERO);
    const tf_goal goal = {.world = world, .agent = agent, .found = &it};
    if (assignment->source != TF_NONE)
        return tf_value_of(&goal, assignment->source);
    if (world->level->variables[assignment->variable].initial.is_number)
        return tf_number_value(assignment->number);
    if (assignment->takes_position)
        return tf_target_value((tf_target){TF_TARGET_POINT, .point = firing.position});
    return tf_target_value(tf_resolve_target(&goal, assignment->target));
}

static void assign(tf_world *world, int agent, const tf_order *order,
                   const tf_assignment *assignment, tf_firing firing)
{
    tf_write_now(world, agent,
                 (tf_variable_write){assignment->variable, order->is_addition,
                                     evaluate(world, agent, assignment, firing), TF_NOBODY});
}

void tf_apply_variable_order(tf_world *world, const tf_order *order, tf_firing firing)
{
    tf_members members = tf_members_of(world, order->target);
    for (int i = 0; i < order->assignment_count; i++) {
        const tf_assignment *assignment = &order->assignments[i];
        bool is_shared = world->level->variables[assignment->variable].group == TF_NONE;
        if (is_shared)
            assign(world, members.count > 0 ? members.agents[0] : TF_NONE, order, assignment,
                   firing);
        for (int k = 0; !is_shared && k < members.count; k++)
            assign(world, members.agents[k], order, assignment, firing);
    }
}
