#include "engine/goals/arguments.h"

#include "engine/defs/names.h"

tf_value tf_value_of(const tf_goal *goal, int variable)
{
    return tf_variable_of(goal->world, goal->agent, variable).value;
}

tf_target tf_it(const tf_goal *goal)
{
    if (goal->found)
        return tf_target_of_binding(goal->world->level, *goal->found);
    if (!goal->mind || goal->mind->memory.count == 0)
        return (tf_target){0};
    tf_binding own = goal->mind->memory.items[goal->node].it;
    return tf_target_of_binding(goal->world->level, own.is_bound ? own : goal->mind->latest_found);
}

/* What a condition inside the named goal finds does not change its argument. */
static tf_target it_as_given_to(const tf_goal *goal, int call)
{
    const tf_term *root = &goal->tree->nodes[call];
    bool is_pinned =
        goal->node != call && tf_kind_of(root)->pins_it && root->target.kind == TF_TARGET_IT;
    tf_goal caller = *goal;
    caller.node = is_pinned || root->parent == TF_NONE ? call : root->parent;
    caller.found = NULL;
    return tf_it(&caller);
}

tf_target tf_target_of_binding(const tf_level *level, tf_binding binding)
{
    if (!binding.is_bound)
        return (tf_target){0};
    if (binding.subject.agent != TF_NONE)
        return tf_agent_target(level, binding.subject.id);
    if (binding.subject.planet != TF_NONE)
        return tf_planet_target(level, binding.subject.planet);
    return (tf_target){TF_TARGET_POINT, .point = binding.point};
}

static tf_target target_for(const tf_world *world, int agent)
{
    return agent == TF_NONE ? (tf_target){0}
                            : tf_agent_target(world->level, world->agents.id[agent]);
}

static double coordinate(const tf_goal *goal, int variable, double otherwise)
{
    return variable == TF_NONE
               ? otherwise
               : tf_clamp(tf_value_of(goal, variable).number, -TF_FARTHEST, TF_FARTHEST);
}

tf_target tf_resolve_target(const tf_goal *goal, tf_target target)
{
    const tf_world *world = goal->world;
    int agent = goal->agent;
    switch (target.kind) {
    case TF_TARGET_VARIABLE:
        return tf_target_in(tf_value_of(goal, target.first));
    case TF_TARGET_COORDINATES:
        return (tf_target){TF_TARGET_POINT,
                           .point = {coordinate(goal, target.first, target.point.x),
                                     coordinate(goal, target.count, target.point.y)}};
    case TF_TARGET_IT:
        return target.count > 0 ? it_as_given_to(goal, target.first) : tf_it(goal);
    case TF_TARGET_LEADER:
        return target_for(world, agent == TF_NONE ? TF_NONE : world->agents.leader[agent]);
    case TF_TARGET_SELF:
        return target_for(world, agent);
    default:
        return target;
    }
}

tf_reason tf_unresolved(const tf_goal *goal, tf_target written)
{
    tf_reason reason = tf_because(TF_REASON_NO_MEMBER, TF_NOBODY);
    if (written.kind == TF_TARGET_VARIABLE) {
        reason = tf_value_reason(goal->world, written.first, tf_value_of(goal, written.first));
        reason.framing = TF_UNUSABLE;
    } else if (written.kind == TF_TARGET_LEADER) {
        reason.code = TF_REASON_LEADERLESS;
    } else if (written.kind == TF_TARGET_IT) {
        reason.code =
            tf_it(goal).kind == TF_TARGET_NONE ? TF_REASON_IT_IS_UNBOUND : TF_REASON_IT_IS_UNUSABLE;
    }
    return reason;
}

static bool resolve_in_place(const tf_goal *goal, tf_parameter_type type, tf_target *target,
                             tf_reason *why)
{
    if (!tf_is_dynamic(*target))
        return true;
    tf_target written = *target;
    *target = tf_resolve_target(goal, written);
    if (tf_accepts_target(type, *target))
        return true;
    *why = tf_unresolved(goal, written);
    return false;
}

static bool resolve_number(const tf_goal *goal, tf_parameter_type type, int variable,
                           double *number, tf_reason *why)
{
    if (type != TF_TAKES_ZONE) {
        tf_range allowed = tf_range_of(type);
        *number = tf_clamp(tf_value_of(goal, variable).number, allowed.low, allowed.high);
        return true;
    }
    tf_target zone = {.kind = TF_TARGET_VARIABLE, .first = variable};
    bool is_zone = resolve_in_place(goal, type, &zone, why);
    *number = zone.first;
    return is_zone;
}

bool tf_resolve_term(const tf_goal *goal, const tf_term *term, tf_term *resolved, tf_reason *why)
{
    *resolved = *term;
    const tf_parameter *parameters = term->syntax->parameters;
    for (int p = 0; p < TF_MAX_PARAMETERS; p++) {
        /* A range fills the place after its own too. */
        bool is_range_end = p > 0 && parameters[p - 1].type == TF_TAKES_SECONDS_RANGE;
        tf_parameter_type type = parameters[p - is_range_end].type;
        if (term->variables[p] != TF_NONE &&
            !resolve_number(goal, type, term->variables[p], &resolved->numbers[p], why))
            return false;
        if (tf_takes_target(type) && !resolve_in_place(goal, type, &resolved->target, why))
            return false;
    }
    return resolve_in_place(goal, TF_TAKES_TARGET_PAIR, &resolved->other_target, why);
}
