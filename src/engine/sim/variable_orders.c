#include "engine/sim/variable_orders.h"

#include "engine/defs/orders.h"
#include "engine/goals/arguments.h"
#include "engine/world/agent_pool.h"
#include "engine/world/group_queries.h"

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

bool tf_order_reads_variables(const tf_order *order)
{
    return tf_is_dynamic(order->target) || tf_is_dynamic(order->variable_at) ||
           tf_is_dynamic(order->variable_spread) || tf_is_dynamic(order->variable_count);
}

static bool is_own(const tf_level *level, int variable)
{
    return variable != TF_NONE && level->variables[variable].group != TF_NONE;
}

static bool reads_own(const tf_level *level, tf_target written)
{
    return (tf_is_dynamic(written) && is_own(level, written.first)) ||
           (written.kind == TF_TARGET_COORDINATES && is_own(level, written.count));
}

/* Of a group, the first that is left. */
static bool find_position(const tf_world *world, tf_target target, tf_vec2 *position)
{
    tf_members members = tf_members_of(world, target);
    int planet =
        target.kind == TF_TARGET_PLANETS ? tf_standing_among(world, target).first : TF_NONE;
    if (members.count > 0)
        *position = world->agents.position[members.agents[0]];
    else if (planet != TF_NONE)
        *position = world->terrain.shapes.items[planet].centre;
    else
        *position = target.point;
    return members.count > 0 || planet != TF_NONE || target.kind == TF_TARGET_POINT;
}

bool tf_resolve_order(const tf_world *world, tf_order *order, tf_firing firing)
{
    const tf_level *level = world->level;
    if (!tf_is_present(world, firing.it) &&
        (reads_own(level, order->target) || reads_own(level, order->variable_at) ||
         reads_own(level, order->variable_spread) || reads_own(level, order->variable_count)))
        return false;
    const tf_goal asker = {.world = world, .agent = firing.it.agent};
    order->target = tf_resolve_target(&asker, order->target);
    if (order->kind == TF_ORDER_FORMATION) {
        order->adjustment = tf_formation_order(order->target, order->formation).adjustment;
        return order->target.kind == TF_TARGET_AGENTS;
    }
    if (tf_has_variable_count(order))
        order->count = (int)tf_clamp(tf_value_of(&asker, order->variable_count.first).number, 0,
                                     TF_MAX_AGENTS);
    if (tf_is_dynamic(order->variable_spread))
        order->spread = tf_clamp(tf_value_of(&asker, order->variable_spread.first).number, 0,
                                 TF_GREATEST_AMOUNT);
    return !tf_is_dynamic(order->variable_at) ||
           find_position(world, tf_resolve_target(&asker, order->variable_at), &order->at);
}
