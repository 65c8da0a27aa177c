#include "formats/level/goal_bounds.h"

#include "engine/goals/kinds.h"
#include "formats/level/level_trees.h"

typedef tf_goal_bounds bounds;

typedef struct analysis {
    tf_bounds_context context;
    const tf_goal_tree *tree;
    bounds *nodes;
} analysis;

double tf_earliest_verdict(const tf_goal_tree *tree, int condition, bool verdict)
{
    if (condition == TF_NONE)
        return INFINITY;
    const tf_term *term = &tree->conditions[condition];
    if (term->is_dynamic)
        return 0;
    if (tf_is_named(term, "after") && verdict)
        return term->numbers[0];
    if (tf_is_named(term, "after"))
        return term->numbers[0] > 0 ? 0 : INFINITY;
    if (tf_is_named(term, "not"))
        return tf_earliest_verdict(tree, term->conditions[0], !verdict);
    if (!tf_is_named(term, "all") && !tf_is_named(term, "any"))
        return 0;
    bool needs_every_part = tf_is_named(term, "all") == verdict;
    double time = needs_every_part ? 0 : INFINITY;
    for (int part = condition + 1; part < term->end; part = tree->conditions[part].end)
        time = (needs_every_part ? tf_max : tf_min)(time, tf_earliest_verdict(tree, part, verdict));
    return time;
}

double tf_certain_from(const tf_goal_tree *tree, int condition)
{
    if (condition == TF_NONE)
        return INFINITY;
    const tf_term *term = &tree->conditions[condition];
    if (tf_is_named(term, "after"))
        return term->is_dynamic ? INFINITY : term->numbers[0];
    bool is_all = tf_is_named(term, "all");
    if (!is_all && !tf_is_named(term, "any"))
        return INFINITY;
    double time = is_all ? 0 : INFINITY;
    for (int part = condition + 1; part < term->end; part = tree->conditions[part].end)
        time = (is_all ? tf_max : tf_min)(time, tf_certain_from(tree, part));
    return time;
}

bool tf_may_resume(const tf_goal_tree *tree, int node)
{
    while (node != TF_NONE && !tree->nodes[node].row.resumes)
        node = tree->nodes[node].parent;
    return node != TF_NONE;
}

static double unless_after(double time, double deadline)
{
    return time <= deadline ? time : INFINITY;
}

static int end_of(const analysis *a, int node)
{
    return a->tree->nodes[node].end;
}

static bounds either(bounds a, bounds b)
{
    return (bounds){tf_min(a.earliest_completion, b.earliest_completion),
                    tf_max(a.latest_end, b.latest_end), a.can_fail || b.can_fail};
}

static const bounds NO_ENDING = {.earliest_completion = INFINITY};

static bounds bound_sequence(const analysis *a, int node)
{
    bounds whole = {0};
    bool may_resume = tf_may_resume(a->tree, node);
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child)) {
        if (isinf(whole.earliest_completion))
            break;
        if (may_resume)
            whole.earliest_completion = 0;
        whole.earliest_completion += a->nodes[child].earliest_completion;
        whole.latest_end += a->nodes[child].latest_end;
        whole.can_fail = whole.can_fail || a->nodes[child].can_fail;
    }
    return whole;
}

static bounds bound_first(const analysis *a, int node)
{
    bounds whole = {INFINITY, 0, true};
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child)) {
        if (whole.can_fail)
            whole =
                (bounds){tf_min(whole.earliest_completion, a->nodes[child].earliest_completion),
                         whole.latest_end + a->nodes[child].latest_end, a->nodes[child].can_fail};
    }
    return whole;
}

static bounds bound_any_child(const analysis *a, int node)
{
    bounds whole = NO_ENDING;
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child))
        whole = either(whole, a->nodes[child]);
    return whole;
}

/* It fails if no child has any weight. */
static bounds bound_random(const analysis *a, int node)
{
    bool has_weight = false;
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child))
        has_weight = has_weight || a->tree->nodes[child].row.weight > 0;
    return either(bound_any_child(a, node), (bounds){INFINITY, 0, !has_weight});
}

/* It may switch between its rows for ever, and fails only if no row is sure to be left. */
static bounds bound_priority(const analysis *a, int node)
{
    bounds whole = {bound_any_child(a, node).earliest_completion, INFINITY, true};
    for (int row = node + 1; row < end_of(a, node); row = end_of(a, row))
        if (a->tree->nodes[row].row.guard == TF_NONE && !a->nodes[row].can_fail)
            whole.can_fail = false;
    return whole;
}

static bounds bound_parallel(const analysis *a, int node)
{
    bounds whole = bound_any_child(a, node);
    double slowest = 0;
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child))
        slowest = tf_max(slowest, a->nodes[child].earliest_completion);
    /* On resuming, any one branch may be all that is left. */
    if (isinf(slowest) || !tf_may_resume(a->tree, node))
        whole.earliest_completion = slowest;
    return whole;
}

static bounds bound_race(const analysis *a, int node)
{
    bounds whole = bound_any_child(a, node);
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child))
        whole.latest_end = tf_min(whole.latest_end, a->nodes[child].latest_end);
    return whole;
}

static bounds bound_invert(const analysis *a, int node)
{
    bounds child = a->nodes[node + 1];
    return (bounds){child.can_fail ? 0 : INFINITY, child.latest_end,
                    isfinite(child.earliest_completion)};
}

static bounds bound_cooldown(const analysis *a, int node)
{
    return (bounds){a->nodes[node + 1].earliest_completion, a->nodes[node + 1].latest_end, true};
}

/* It may have to ask more than once. */
static bounds bound_claim(const analysis *a, int node)
{
    return (bounds){a->nodes[node + 1].earliest_completion, INFINITY, true};
}

static bounds bound_check(const analysis *a, int node)
{
    int condition = a->tree->nodes[node].conditions[0];
    return (bounds){unless_after(tf_earliest_verdict(a->tree, condition, true), 0), 0,
                    tf_earliest_verdict(a->tree, condition, false) == 0};
}

static bounds bound_fail(const analysis *a, int node)
{
    (void)a;
    (void)node;
    return (bounds){INFINITY, 0, true};
}

/* Only a target can turn out not to exist. */
static bounds bound_assignments(const analysis *a, int node)
{
    const tf_term *term = &a->tree->nodes[node];
    bounds whole = {0};
    for (int i = 0; i < term->assignment_count; i++)
        whole.can_fail = whole.can_fail || term->assignments[i].target.kind != TF_TARGET_NONE;
    return whole;
}

/* It may switch between its options for ever, and fails only once all of them have. */
static bounds bound_best(const analysis *a, int node)
{
    bounds whole = {bound_any_child(a, node).earliest_completion, INFINITY, true};
    for (int child = node + 1; child < end_of(a, node); child = end_of(a, child))
        whole.can_fail = whole.can_fail && a->nodes[child].can_fail;
    return whole;
}

static bounds bound_if(const analysis *a, int node)
{
    const tf_term *term = &a->tree->nodes[node];
    int otherwise = end_of(a, node + 1);
    bounds whole = tf_earliest_verdict(a->tree, term->conditions[0], true) == 0 ? a->nodes[node + 1]
                                                                                : NO_ENDING;
    if (tf_earliest_verdict(a->tree, term->conditions[0], false) == 0)
        whole = either(whole, otherwise < term->end ? a->nodes[otherwise] : (bounds){0});
    return whole;
}

static bounds bound_until(const analysis *a, int node)
{
    enum {
        WHEN = 0,
        FAIL_WHEN = 2
    };
    const int *conditions = a->tree->nodes[node].conditions;
    bounds child = a->nodes[node + 1];
    double cut = tf_min(tf_certain_from(a->tree, conditions[WHEN]),
                        tf_certain_from(a->tree, conditions[FAIL_WHEN]));
    double end = tf_min(child.latest_end, cut + a->context.tick);
    double completion =
        tf_min(tf_earliest_verdict(a->tree, conditions[WHEN], true), child.earliest_completion);
    return (bounds){
        unless_after(completion, end), end,
        child.can_fail ||
            isfinite(unless_after(tf_earliest_verdict(a->tree, conditions[FAIL_WHEN], true), end))};
}

static bounds bound_timeout(const analysis *a, int node)
{
    double allowed = a->tree->nodes[node].numbers[0];
    bounds child = a->nodes[node + 1];
    if (a->tree->nodes[node].is_dynamic)
        return (bounds){child.earliest_completion, child.latest_end, true};
    return (bounds){unless_after(child.earliest_completion, allowed + a->context.tick),
                    tf_min(child.latest_end, allowed + a->context.tick),
                    child.can_fail || child.latest_end > allowed};
}

static bounds bound_wait(const analysis *a, int node)
{
    const tf_term *term = &a->tree->nodes[node];
    if (term->is_dynamic)
        return (bounds){0, INFINITY, false};
    return (bounds){term->numbers[0], term->numbers[1] + a->context.tick, false};
}

static bool may_run_no_times(const tf_term *loop)
{
    return loop->is_dynamic || loop->numbers[0] < 1;
}

static bounds bound_repeat(const analysis *a, int node)
{
    const tf_term *term = &a->tree->nodes[node];
    bounds child = a->nodes[node + 1];
    if (!tf_is_given(term, 0))
        return (bounds){INFINITY, INFINITY, false};
    return (bounds){may_run_no_times(term) ? 0 : child.earliest_completion, INFINITY,
                    child.can_fail};
}

static bounds bound_retry(const analysis *a, int node)
{
    bounds child = a->nodes[node + 1];
    return (bounds){child.earliest_completion, INFINITY,
                    child.can_fail || may_run_no_times(&a->tree->nodes[node])};
}

/* The kinds whose endings depend on their children or their arguments. */
static const struct {
    const tf_goal_kind *kind;
    bounds (*bound)(const analysis *a, int node);
} RULES[] = {
    {&tf_goal_sequence, bound_sequence},
    {&tf_goal_first, bound_first},
    {&tf_goal_random, bound_random},
    {&tf_goal_best, bound_best},
    {&tf_goal_if, bound_if},
    {&tf_goal_until, bound_until},
    {&tf_goal_timeout, bound_timeout},
    {&tf_goal_wait, bound_wait},
    {&tf_goal_repeat, bound_repeat},
    {&tf_goal_retry, bound_retry},
    {&tf_goal_learn, bound_any_child},
    {&tf_goal_priority, bound_priority},
    {&tf_goal_parallel, bound_parallel},
    {&tf_goal_race, bound_race},
    {&tf_goal_invert, bound_invert},
    {&tf_goal_cooldown, bound_cooldown},
    {&tf_goal_claim, bound_claim},
    {&tf_goal_check, bound_check},
    {&tf_goal_always_fail, bound_fail},
    {&tf_goal_set, bound_assignments},
    {&tf_goal_add, bound_assignments},
};

static bool may_be_missing(const analysis *a, tf_target target)
{
    return tf_is_dynamic(target) || (a->context.has_beliefs && target.kind == TF_TARGET_AGENTS);
}

static bounds bound(const analysis *a, int node)
{
    const tf_term *term = &a->tree->nodes[node];
    const tf_goal_kind *kind = tf_kind_of(term);
    bounds found = {kind->never_completes ? INFINITY : 0, INFINITY, !kind->never_fails};
    for (int i = 0; i < TF_COUNT_OF(RULES); i++)
        if (RULES[i].kind == kind)
            found = RULES[i].bound(a, node);
    /* A named goal that chooses a planet fails if there is none, and so does any goal whose target
     * may stand for nothing, or be unknown to its agent. */
    found.can_fail = found.can_fail || term->planet.kind != TF_TARGET_NONE ||
                     may_be_missing(a, term->target) || may_be_missing(a, term->other_target);
    return found;
}

tf_goal_bounds *tf_bound_goals(tf_bounds_context context, const tf_goal_tree *tree)
{
    analysis a = {context, tree, TF_NEW(bounds, tree->node_count)};
    for (int node = tree->node_count - 1; node >= 0; node--)
        a.nodes[node] = bound(&a, node);
    return a.nodes;
}

static double slowest_rate(const tf_order *orders, int count, double rate)
{
    for (int i = 0; i < count; i++)
        if (orders[i].kind == TF_ORDER_SET && tf_sets_tick_rate(orders[i].adjustment))
            rate = tf_min(rate, orders[i].adjustment.value);
    return rate;
}

tf_bounds_context tf_bounds_context_of(const tf_level *level)
{
    double rate = slowest_rate(level->orders.items, level->orders.count, level->world.tick_rate);
    rate = slowest_rate(level->triggered_orders.items, level->triggered_orders.count, rate);
    tf_bounds_context context = {.tick = 1 / rate};
    for (int i = 0; i < level->agents.count; i++)
        context.has_beliefs = context.has_beliefs || level->agents.items[i].knows == TF_KNOWS_SEEN;
    return context;
}
