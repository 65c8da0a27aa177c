/* Give variables new values, in the order written, and complete. */
#include "engine/goals/arguments.h"
#include "engine/goals/kinds.h"
#include "engine/goals/targets.h"

/* A variable holds a name or a point, so `random` and its like are worked out now. */
static tf_status evaluate(const tf_goal *goal, const tf_assignment *assignment, tf_value *value)
{
    const tf_level *level = goal->world->level;
    tf_target_kind kind = assignment->target.kind;
    if (assignment->source != TF_NONE) {
        *value = tf_value_of(goal, assignment->source);
    } else if (level->variables[assignment->variable].initial.is_number) {
        *value = tf_number_value(assignment->number);
    } else if (assignment->takes_position || kind == TF_TARGET_RANDOM ||
               kind == TF_TARGET_NEAREST || kind == TF_TARGET_CHOSEN) {
        tf_located located = tf_locate_any(goal, assignment->target);
        if (!located.found)
            return tf_fail(goal, located.reason);
        tf_subject subject = assignment->takes_position ? TF_NOBODY : located.subject;
        *value =
            tf_target_value(tf_target_of_binding(level, tf_binding_of(subject, located.point)));
    } else {
        *value = tf_target_value(tf_resolve_target(goal, assignment->target));
    }
    return TF_RUNNING;
}

static tf_status assign_each(const tf_goal *goal)
{
    for (int i = 0; i < goal->term->assignment_count; i++) {
        tf_variable_write write = {.variable = goal->term->assignments[i].variable};
        if (evaluate(goal, &goal->term->assignments[i], &write.value) == TF_FAILED)
            return TF_FAILED;
        tf_request_write(goal, write);
        goal->state->reason = tf_value_reason(goal->world, write.variable, write.value);
    }
    return TF_COMPLETED;
}

const tf_goal_kind tf_goal_set = {
    .syntax = {"set", "{set: {foe: $it}}", .parameters = {{.type = TF_TAKES_ASSIGNMENTS}},
               .category = TF_ACTIONS, .help = "Give a variable a value."},
    .update = assign_each,
};
