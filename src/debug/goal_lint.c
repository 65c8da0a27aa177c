#include "debug/goal_lint.h"

#include <string.h>

#include "engine/defs/warnings.h"
#include "engine/goals/kinds.h"
#include "formats/level/level_file.h"

/* Safe bounds on how a goal can end, in seconds from its start. Infinite is never. */
typedef struct bounds {
    double earliest_completion;
    double latest_end;
    bool can_fail;
} bounds;

typedef struct linter {
    const tf_level *level;
    tf_diagnostics *diagnostics;
    double tick;      /* the longest, in seconds; a timer may run over by this much */
    bool has_beliefs; /* some group has `knows: seen` */
    const tf_goal_tree *tree;
    bounds *nodes;
} linter;

static bool is_named(const tf_term *term, const char *name)
{
    return strcmp(term->syntax->name, name) == 0;
}

/* The earliest time at which a condition can come out as `verdict`. */
static double earliest(const linter *l, int condition, bool verdict)
{
    if (condition == TF_NONE)
        return INFINITY;
    const tf_term *term = &l->tree->conditions[condition];
    if (is_named(term, "after") && verdict)
        return term->numbers[0];
    if (is_named(term, "after"))
        return term->numbers[0] > 0 ? 0 : INFINITY;
    if (is_named(term, "not"))
        return earliest(l, term->conditions[0], !verdict);
    if (!is_named(term, "all") && !is_named(term, "any"))
        return 0;
    bool needs_every_part = is_named(term, "all") == verdict;
    double time = needs_every_part ? 0 : INFINITY;
    for (int part = condition + 1; part < term->end; part = l->tree->conditions[part].end)
        time = (needs_every_part ? tf_max : tf_min)(time, earliest(l, part, verdict));
    return time;
}

/* The time from which a condition is sure to hold. */
static double certain_from(const linter *l, int condition)
{
    if (condition == TF_NONE)
        return INFINITY;
    const tf_term *term = &l->tree->conditions[condition];
    if (is_named(term, "after"))
        return term->numbers[0];
    bool is_all = is_named(term, "all");
    if (!is_all && !is_named(term, "any"))
        return INFINITY;
    double time = is_all ? 0 : INFINITY;
    for (int part = condition + 1; part < term->end; part = l->tree->conditions[part].end)
        time = (is_all ? tf_max : tf_min)(time, certain_from(l, part));
    return time;
}

static double unless_after(double time, double deadline)
{
    return time <= deadline ? time : INFINITY;
}

static int end_of(const linter *l, int node)
{
    return l->tree->nodes[node].end;
}

static bounds either(bounds a, bounds b)
{
    return (bounds){tf_min(a.earliest_completion, b.earliest_completion),
                    tf_max(a.latest_end, b.latest_end), a.can_fail || b.can_fail};
}

static const bounds NO_ENDING = {.earliest_completion = INFINITY};

static bounds bound_sequence(const linter *l, int node)
{
    bounds whole = {0};
    for (int child = node + 1; child < end_of(l, node); child = end_of(l, child)) {
        if (isinf(whole.earliest_completion))
            break;
        whole.earliest_completion += l->nodes[child].earliest_completion;
        whole.latest_end += l->nodes[child].latest_end;
        whole.can_fail = whole.can_fail || l->nodes[child].can_fail;
    }
    return whole;
}

static bounds bound_first(const linter *l, int node)
{
    bounds whole = {INFINITY, 0, true};
    for (int child = node + 1; child < end_of(l, node); child = end_of(l, child)) {
        if (whole.can_fail)
            whole =
                (bounds){tf_min(whole.earliest_completion, l->nodes[child].earliest_completion),
                         whole.latest_end + l->nodes[child].latest_end, l->nodes[child].can_fail};
    }
    return whole;
}

static bounds bound_random(const linter *l, int node)
{
    bounds whole = NO_ENDING;
    for (int child = node + 1; child < end_of(l, node); child = end_of(l, child))
        whole = either(whole, l->nodes[child]);
    return whole;
}

/* It may switch between its options for ever, and fails only once all of them have. */
static bounds bound_best(const linter *l, int node)
{
    bounds whole = {bound_random(l, node).earliest_completion, INFINITY, true};
    for (int child = node + 1; child < end_of(l, node); child = end_of(l, child))
        whole.can_fail = whole.can_fail && l->nodes[child].can_fail;
    return whole;
}

static bounds bound_if(const linter *l, int node)
{
    const tf_term *term = &l->tree->nodes[node];
    int otherwise = end_of(l, node + 1);
    bounds whole = earliest(l, term->conditions[0], true) == 0 ? l->nodes[node + 1] : NO_ENDING;
    if (earliest(l, term->conditions[0], false) == 0)
        whole = either(whole, otherwise < term->end ? l->nodes[otherwise] : (bounds){0});
    return whole;
}

static bounds bound_until(const linter *l, int node)
{
    enum {
        WHEN = 0,
        FAIL_WHEN = 2
    };
    const int *conditions = l->tree->nodes[node].conditions;
    bounds child = l->nodes[node + 1];
    double cut = tf_min(certain_from(l, conditions[WHEN]), certain_from(l, conditions[FAIL_WHEN]));
    double end = tf_min(child.latest_end, cut + l->tick);
    double completion = tf_min(earliest(l, conditions[WHEN], true), child.earliest_completion);
    return (bounds){unless_after(completion, end), end,
                    child.can_fail ||
                        isfinite(unless_after(earliest(l, conditions[FAIL_WHEN], true), end))};
}

static bounds bound_timeout(const linter *l, int node)
{
    double allowed = l->tree->nodes[node].numbers[0];
    bounds child = l->nodes[node + 1];
    return (bounds){unless_after(child.earliest_completion, allowed + l->tick),
                    tf_min(child.latest_end, allowed + l->tick),
                    child.can_fail || child.latest_end > allowed};
}

static bounds bound_wait(const linter *l, int node)
{
    double seconds = l->tree->nodes[node].numbers[0];
    return (bounds){seconds, l->tree->nodes[node].numbers[1] + l->tick, false};
}

static bounds bound_repeat(const linter *l, int node)
{
    bool is_counted = tf_is_given(&l->tree->nodes[node], 0);
    return (bounds){is_counted ? 0 : INFINITY, INFINITY, is_counted};
}

/* The kinds whose endings depend on their children or their arguments. */
static const struct {
    const tf_goal_kind *kind;
    bounds (*bound)(const linter *l, int node);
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
};

static bounds bound(const linter *l, int node)
{
    const tf_term *term = &l->tree->nodes[node];
    const tf_goal_kind *kind = tf_kind_of(term);
    bounds found = {kind->never_completes ? INFINITY : 0, INFINITY, !kind->never_fails};
    for (int i = 0; i < TF_COUNT_OF(RULES); i++)
        if (RULES[i].kind == kind)
            found = RULES[i].bound(l, node);
    /* A named goal that chooses a planet fails if there is none. */
    found.can_fail = found.can_fail || term->planet.kind != TF_TARGET_NONE;
    /* So does any goal whose agent may know nothing of its target. */
    found.can_fail =
        found.can_fail ||
        (l->has_beliefs && (term->is_dynamic || term->target.kind == TF_TARGET_AGENTS ||
                            term->other_target.kind == TF_TARGET_AGENTS));
    return found;
}

/* A built-in goal may be cut short, and its author cannot be told. */
static bool is_built_in(const linter *l, const tf_term *term)
{
    return term->place.source == tf_file_of(l->level)->library->place.source;
}

static void check_timers(const linter *l, int condition, double last_test, const char *cause)
{
    for (int i = condition; condition != TF_NONE && i < l->tree->conditions[condition].end; i++) {
        const tf_term *term = &l->tree->conditions[i];
        if (is_named(term, "after") && term->numbers[0] > last_test && !is_built_in(l, term))
            tf_level_warning(l->level, TF_WARN_NO_EFFECT, l->diagnostics, term->place,
                             "\"after\" can never hold here: %s", cause);
    }
}

/* Why the child after this one can never run; NULL if it can. */
static const char *why_none_follows(const tf_term *parent, bounds child, double time_left)
{
    if (tf_is_kind(parent, &tf_goal_first))
        return child.can_fail ? NULL : "never fails";
    if (!tf_is_kind(parent, &tf_goal_sequence))
        return NULL;
    if (isinf(child.earliest_completion))
        return child.can_fail
                   ? "can fail but never completes; to stop a goal and go on, use \"until\""
                   : "never ends; to stop a goal and go on, use \"until\"";
    return child.earliest_completion > time_left ? "is always cut short" : NULL;
}

/* The goals round this node let it run for `time_left` at the most. */
static void check_node(const linter *l, int node, double time_left)
{
    const tf_term *nodes = l->tree->nodes;
    time_left = tf_min(time_left, l->nodes[node].latest_end);
    for (int p = 0; p < TF_MAX_PARAMETERS; p++) {
        if (tf_is_kind(&nodes[node], &tf_goal_if))
            check_timers(
                l, nodes[node].conditions[p], 0,
                "\"if\" tests its condition once, as it starts; use \"until\" or \"wait\"");
        else
            check_timers(l, nodes[node].conditions[p], time_left,
                         "the goal that tests it always ends sooner");
    }
    for (int child = node + 1; child < end_of(l, node); child = end_of(l, child)) {
        check_node(l, child, time_left);
        int next = nodes[child].end;
        const char *cause = next < nodes[node].end
                                ? why_none_follows(&nodes[node], l->nodes[child], time_left)
                                : NULL;
        if (cause && !is_built_in(l, &nodes[next]))
            tf_level_warning(l->level, TF_WARN_NO_EFFECT, l->diagnostics, nodes[next].place,
                             "\"%s\" can never run: \"%s\" before it %s", nodes[next].name,
                             nodes[child].name, cause);
        if (cause)
            return;
        if (tf_is_kind(&nodes[node], &tf_goal_sequence) && next < nodes[node].end)
            time_left -= l->nodes[child].earliest_completion;
    }
}

static void check_tree(linter l, const tf_goal_tree *tree)
{
    if (tree->node_count == 0)
        return;
    l.tree = tree;
    l.nodes = TF_NEW(bounds, tree->node_count);
    for (int node = tree->node_count - 1; node >= 0; node--)
        l.nodes[node] = bound(&l, node);
    check_node(&l, 0, INFINITY);
    free(l.nodes);
}

/* The time by which a defeat is sure to have ended the level. One with `of` may never be tested,
 * since all of those may die; so may the player, but that ends a mission too. */
static double time_limit(linter l)
{
    double limit = INFINITY;
    const tf_triggers *defeats = &l.level->triggers[TF_DEFEATS];
    for (int i = 0; i < defeats->count; i++) {
        const tf_trigger *defeat = &defeats->items[i];
        l.tree = &defeat->when;
        if (defeat->of.kind == TF_TARGET_NONE ||
            (!tf_yaml_find(tf_yaml_of(&defeat->entry), "of") && tf_is_mission(l.level)))
            limit = tf_min(limit, certain_from(&l, 0) + defeat->hold + 2 * l.tick);
    }
    return limit;
}

static void check_triggers(linter l)
{
    double limit = time_limit(l);
    for (tf_trigger_kind kind = 0; kind < TF_TRIGGER_KINDS; kind++) {
        double start = 0; /* each objective's clock starts once those before it are met */
        for (int i = 0; i < l.level->triggers[kind].count && isfinite(start) && start <= limit;
             i++) {
            const tf_trigger *trigger = &l.level->triggers[kind].items[i];
            l.tree = &trigger->when;
            check_timers(&l, 0, limit - start, "a defeat always ends the level sooner");
            start += kind == TF_OBJECTIVES ? earliest(&l, 0, true) + trigger->hold : 0;
        }
    }
}

static double slowest_rate(const tf_order *orders, int count, double rate)
{
    for (int i = 0; i < count; i++)
        if (orders[i].kind == TF_ORDER_SET && tf_sets_tick_rate(orders[i].adjustment))
            rate = tf_min(rate, orders[i].adjustment.value);
    return rate;
}

void tf_lint_goals(const tf_level *level, tf_diagnostics *diagnostics)
{
    double rate = slowest_rate(level->orders.items, level->orders.count, level->world.tick_rate);
    rate = slowest_rate(level->triggered_orders.items, level->triggered_orders.count, rate);
    linter l = {level, diagnostics, .tick = 1 / rate};
    for (int i = 0; i < level->agents.count; i++)
        l.has_beliefs = l.has_beliefs || level->agents.items[i].knows == TF_KNOWS_SEEN;
    for (int i = 0; i < level->agents.count; i++)
        check_tree(l, &level->agents.items[i].goal);
    for (int i = 0; i < level->orders.count; i++)
        check_tree(l, &level->orders.items[i].tree);
    for (int i = 0; i < level->triggered_orders.count; i++)
        check_tree(l, &level->triggered_orders.items[i].tree);
    check_triggers(l);
}
