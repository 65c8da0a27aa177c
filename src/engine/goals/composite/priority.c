/* A reactive selector: each tick, the first row whose condition holds. */
#include "engine/goals/composite/cooldown.h"
#include "engine/goals/guards.h"
#include "engine/goals/kinds.h"

static const double PASSED_OVER_SECONDS = 1; /* after a row fails */

static void interrupt(const tf_goal *goal, tf_reason reason)
{
    tf_goal row = tf_goal_at(goal, goal->state->child);
    tf_goal_interrupt(&row, reason);
}

/* A row that is cooling down could only fail, and would abort the row below to do so. */
static double seconds_to_cool(const tf_goal *goal, int row)
{
    if (!tf_is_kind(&goal->tree->nodes[row], &tf_goal_cooldown))
        return 0;
    tf_goal cooldown = tf_goal_at(goal, row);
    return cooldown.state->status != TF_RUNNING && !tf_memory_of(goal, row)->is_suspended
               ? tf_seconds_to_cool(&cooldown)
               : 0;
}

/* Notes why in the row's memory, for the debugger. Sets `found` if it holds. */
static bool row_holds(const tf_goal *goal, int row, bool is_running, tf_binding *found)
{
    tf_node_memory *memory = tf_memory_of(goal, row);
    int guard = goal->tree->nodes[row].row.guard;
    double left = memory->ended == TF_NONE
                      ? 0
                      : PASSED_OVER_SECONDS - tf_seconds_since(goal->world, memory->ended);
    double cooling = seconds_to_cool(goal, row);
    if (left > 0 || cooling > 0) {
        memory->verdict = left > 0
                              ? tf_because_of_amount(TF_REASON_ROW_RESTING, TF_NOBODY, left)
                              : tf_because_of_amount(TF_REASON_COOLING_DOWN, TF_NOBODY, cooling);
        return false;
    }
    if (guard == TF_NONE) {
        memory->verdict = (tf_reason){0};
        return true;
    }
    const tf_verdict verdict = tf_test_guard(goal, guard, is_running);
    memory->verdict = verdict.reason;
    memory->verdict.framing = verdict.holds ? TF_HELD : TF_DID_NOT_HOLD;
    if (verdict.holds)
        *found = verdict.found;
    return verdict.holds;
}

static void switch_to(const tf_goal *goal, int row, int number, tf_binding found)
{
    int before = goal->state->child;
    if (goal->mind->goals.items[before].status == TF_RUNNING)
        interrupt(goal, (tf_reason){TF_REASON_PREEMPTED, .subject = TF_NOBODY, .count = number});
    /* An outer row may have been suspended while this one ran. */
    if (before != row && !goal->tree->nodes[before].row.resumes)
        tf_memory_of(goal, before)->is_suspended = false;
    goal->state->child = row;
    tf_unbind_it(goal);
    tf_bind_it(goal, found);
}

static tf_status run_first_that_holds(const tf_goal *goal)
{
    const tf_goal_state *states = goal->mind->goals.items;
    tf_reason failure = tf_because(TF_REASON_NO_ROW, TF_NOBODY);
    int number = 1;
    for (int row = goal->node + 1; row < goal->term->end;
         row = goal->tree->nodes[row].end, number++) {
        bool is_running = row == goal->state->child && states[row].status == TF_RUNNING;
        tf_binding found = {0};
        if (!row_holds(goal, row, is_running, &found)) {
            /* Else the last of a series of jobs would be aborted in the tick in which it is done.
             */
            if (is_running && tf_has_just_dealt_with_it(goal, row) &&
                tf_goal_run_child(goal, row) == TF_COMPLETED)
                return TF_COMPLETED;
            if (is_running && states[row].status == TF_RUNNING)
                interrupt(goal, tf_because(TF_REASON_ROW_LAPSED, TF_NOBODY));
            continue;
        }
        if (is_running)
            tf_rebind_it(goal, row, found);
        else
            switch_to(goal, row, number, found);
        goal->state->reason = tf_memory_of(goal, row)->verdict;
        tf_status status = tf_goal_run_child(goal, row);
        if (status != TF_FAILED)
            return status;
        tf_memory_of(goal, row)->ended = goal->world->clock.tick;
        tf_memory_of(goal, row)->verdict =
            tf_because_of_amount(TF_REASON_ROW_RESTING, TF_NOBODY, PASSED_OVER_SECONDS);
        failure = states[row].reason;
        failure.framing = TF_LAST_ROW;
    }
    return tf_fail(goal, failure);
}

const tf_goal_kind tf_goal_priority = {
    .syntax = {"priority", "{priority: [{when: {sees: blue}, do: {chase: blue}}, {do: wander}]}",
               .parameters = {{.type = TF_TAKES_GUARDED_GOALS}}, .keeps_memory = true,
               .may_loop = true, .category = TF_COMPOSITES,
               .help = "Every tick, run the first row that holds; end when it completes."},
    .update = run_first_that_holds,
    .can_interrupt = true,
};
