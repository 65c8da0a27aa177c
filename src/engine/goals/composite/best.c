/* The option that scores highest by its fuzzy rules, reconsidered each tick. To keep it from
 * flip-flopping, a choice holds for a while, and then gives way only to one that is clearly better.
 */
#include "engine/goals/composite/best.h"

#include "engine/goals/fuzzy.h"

enum {
    VARIABLES,
    OPTIONS,
    MARGIN,
    HOLD,
    RETRY
};

typedef struct contest {
    int winner;         /* a node, or `TF_NONE` if every option has just failed */
    int winning_option; /* counted from 1 */
    double winning_score, current_score;
} contest;

/* Whatever `retry` is, an option is not tried twice in one tick. */
double tf_seconds_until_retry(const tf_goal *best, int option)
{
    const tf_goal_state *state = &best->mind->goals.items[option];
    double wait = tf_max(best->term->numbers[RETRY], best->world->dt / 2);
    return state->status == TF_FAILED
               ? tf_max(0, wait - tf_seconds_since(best->world, state->ended))
               : 0;
}

static contest hold_contest(const tf_goal *goal, const tf_readings *readings)
{
    contest result = {.winner = TF_NONE};
    int option = 0;
    for (int child = goal->node + 1; child < goal->term->end;
         child = goal->tree->nodes[child].end) {
        double score = tf_score_option(readings, option++).value;
        if (child == goal->state->child)
            result.current_score = score;
        if (tf_seconds_until_retry(goal, child) == 0 &&
            (result.winner == TF_NONE || score > result.winning_score)) {
            result.winner = child;
            result.winning_option = option;
            result.winning_score = score;
        }
    }
    return result;
}

/* Aborts the running option if it should give way; else says why it stays though it is behind. */
static void reconsider(const tf_goal *goal, contest result)
{
    tf_goal current = tf_goal_at(goal, goal->state->child);
    double lead = result.winning_score - result.current_score;
    double hold = goal->term->numbers[HOLD] - tf_seconds_since(goal->world, current.state->started);
    if (lead <= 0)
        return;
    if (lead <= goal->term->numbers[MARGIN])
        goal->state->reason = tf_because_of_amount(TF_REASON_WITHIN_MARGIN, TF_NOBODY, lead);
    else if (hold > 0)
        goal->state->reason = tf_because_of_amount(TF_REASON_HOLDING, TF_NOBODY, hold);
    else
        tf_goal_abort(&current, (tf_reason){.code = TF_REASON_OUTSCORED,
                                            .subject = TF_NOBODY,
                                            .count = result.winning_option,
                                            .amount = ceil(100 * lead) / 100});
}

static tf_status run_best(const tf_goal *goal)
{
    const tf_goal_state *states = goal->mind->goals.items;
    tf_readings readings = tf_take_readings(goal);
    contest result = hold_contest(goal, &readings);
    goal->state->reason = (tf_reason){0};
    if (states[goal->state->child].status == TF_RUNNING)
        reconsider(goal, result);
    for (; result.winner != TF_NONE; result = hold_contest(goal, &readings)) {
        if (states[goal->state->child].status != TF_RUNNING) {
            goal->state->child = result.winner;
            goal->state->reason = (tf_reason){0};
        }
        tf_status status = tf_goal_run_child(goal, goal->state->child);
        if (status != TF_FAILED)
            return status;
    }
    goal->state->reason.framing = TF_LAST_OPTION;
    return TF_FAILED;
}

const tf_goal_kind tf_goal_best = {
    .syntax = {"best",
               "{best: {variables: {...}, options: [{do: wander, rules: [otherwise low]}]}}",
               .parameters = {[VARIABLES] = {TF_TAKES_FUZZY_VARIABLES, .key = "variables"},
                              [OPTIONS] = {TF_TAKES_OPTIONS, .key = "options"},
                              [MARGIN] = {TF_TAKES_AMOUNT, .key = "margin", .fallback = "0.1"},
                              [HOLD] = {TF_TAKES_SECONDS, .key = "hold", .fallback = "1"},
                              [RETRY] = {TF_TAKES_SECONDS, .key = "retry", .fallback = "5"}},
               .may_loop = true, .category = TF_COMPOSITES,
               .help = "Run the option that fuzzy rules score highest."},
    .update = run_best,
    .can_interrupt = true,
};
