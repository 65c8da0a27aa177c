/* The child, while the agent holds a target against the rest of its group and fleet. The child
 * starts in the tick after the request, once any tie has been settled. */
#include "engine/goals/kinds.h"
#include "engine/goals/targets.h"

enum {
    TARGET,
    DO
};

static tf_status lose_to_rival(const tf_goal *goal, tf_reason_code code)
{
    int rival =
        tf_rival_claimant(goal->world, goal->agent, goal->state->subject, goal->state->point);
    return rival == TF_NONE ? TF_RUNNING
                            : tf_fail(goal, tf_because(code, tf_agent_subject(goal->world, rival)));
}

static tf_status ask(const tf_goal *goal)
{
    if (tf_aim(goal, tf_locate_any(goal, goal->term->target)) == TF_FAILED ||
        lose_to_rival(goal, TF_REASON_CLAIMED) == TF_FAILED)
        return TF_FAILED;
    tf_request_claim(goal);
    return TF_RUNNING;
}

static tf_status run_while_held(const tf_goal *goal)
{
    tf_goal_state *state = goal->state;
    if (state->started == goal->world->clock.tick) {
        state->reason = tf_because(TF_REASON_CLAIMING, state->subject);
        return TF_RUNNING;
    }
    if (tf_holds_claim(goal->world, goal->agent, state->subject, state->point)) {
        state->reason = tf_because(TF_REASON_CLAIM_HELD, state->subject);
        return tf_goal_run_child(goal, goal->node + 1);
    }
    /* It lost a tie, or has joined the fleet of an earlier holder. */
    bool was_tie = state->reason.code == TF_REASON_CLAIMING;
    if (lose_to_rival(goal, was_tie ? TF_REASON_CLAIM_LOST : TF_REASON_CLAIMED) == TF_FAILED)
        return TF_FAILED;
    /* The winner has already let go. */
    state->reason = tf_because(TF_REASON_CLAIMING, state->subject);
    tf_request_claim(goal);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_claim = {
    .syntax =
        {"claim", "{claim: {target: $it, do: {dig: $it}}}",
         .parameters =
             {[TARGET] = {TF_TAKES_THING, .key = "target"}, [DO] = {TF_TAKES_GOAL, .key = "do"}},
         .category = TF_DECORATORS, .help = "Reserve a target while running a goal."},
    .start = ask,
    .update = run_while_held,
    .starts_on_resuming = true,
    .pins_it = true,
};
