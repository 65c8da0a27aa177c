#include "debug/goal_lint.h"

#include "engine/defs/warnings.h"
#include "engine/goals/kinds.h"
#include "formats/level/goal_bounds.h"
#include "formats/level/level_file.h"
#include "formats/level/level_trees.h"

typedef struct linter {
    const tf_level *level;
    tf_diagnostics *diagnostics;
    tf_bounds_context context;
    const tf_goal_tree *tree;
    tf_goal_bounds *nodes;
} linter;

/* A built-in goal may be cut short, and its author cannot be told. */
static bool is_built_in(const linter *l, const tf_term *term)
{
    return term->place.source == tf_file_of(l->level)->library->place.source;
}

static void check_timers(const linter *l, int condition, double last_test, const char *cause)
{
    for (int i = condition; condition != TF_NONE && i < l->tree->conditions[condition].end; i++) {
        const tf_term *term = &l->tree->conditions[i];
        if (tf_is_named(term, "after") && !term->is_dynamic && term->numbers[0] > last_test &&
            !is_built_in(l, term))
            tf_level_warning(l->level, TF_WARN_NO_EFFECT, l->diagnostics, term->place,
                             "\"after\" can never hold here: %s", cause);
    }
}

/* Why the child after this one can never run; NULL if it can. */
static const char *why_none_follows(const tf_term *parent, tf_goal_bounds child, double time_left)
{
    if (tf_is_kind(parent, &tf_goal_first))
        return child.can_fail ? NULL : "never fails";
    if (!tf_is_kind(parent, &tf_goal_sequence))
        return NULL;
    if (isinf(child.earliest_completion) && child.latest_end == 0)
        return "always fails";
    if (isinf(child.earliest_completion))
        return child.can_fail
                   ? "can fail but never completes; to stop a goal and go on, use \"until\""
                   : "never ends; to stop a goal and go on, use \"until\"";
    return child.earliest_completion > time_left ? "is always cut short" : NULL;
}

static void check_own_timers(const linter *l, int node, double time_left)
{
    static const char ends_sooner[] = "the goal that tests it always ends sooner";
    const tf_term *nodes = l->tree->nodes;
    const char *cause = ends_sooner;
    if (tf_is_kind(&nodes[node], &tf_goal_if))
        cause = "\"if\" tests its condition once, as it starts; use \"until\" or \"wait\"";
    else if (tf_is_kind(&nodes[node], &tf_goal_check))
        cause = "\"check\" tests its condition once, as it starts; use \"wait\"";
    for (int p = 0; p < TF_MAX_PARAMETERS; p++)
        check_timers(l, nodes[node].conditions[p], cause == ends_sooner ? time_left : 0, cause);
    for (int row = node + 1; row < nodes[node].end; row = nodes[row].end)
        check_timers(l, nodes[row].row.guard, time_left, ends_sooner);
}

static bool runs_no_times(const tf_term *term)
{
    return term->syntax->parameters[0].type == TF_TAKES_COUNT && term->syntax->may_loop &&
           tf_is_given(term, 0) && !term->is_dynamic && term->numbers[0] == 0;
}

/* The goals round this node let it run for `time_left` at the most. */
static void check_node(const linter *l, int node, double time_left)
{
    const tf_term *nodes = l->tree->nodes;
    if (runs_no_times(&nodes[node])) {
        tf_level_warning(l->level, TF_WARN_NO_EFFECT, l->diagnostics, nodes[node + 1].place,
                         "\"%s\" can never run: \"times\" is 0", nodes[node + 1].name);
        return;
    }
    time_left = tf_min(time_left, l->nodes[node].latest_end);
    check_own_timers(l, node, time_left);
    /* One that resumes has all of its time again. */
    bool spends_time = tf_is_kind(&nodes[node], &tf_goal_sequence) && !tf_may_resume(l->tree, node);
    for (int child = node + 1; child < nodes[node].end; child = nodes[child].end) {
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
        if (spends_time && next < nodes[node].end)
            time_left -= l->nodes[child].earliest_completion;
    }
}

static void check_tree(linter l, const tf_goal_tree *tree)
{
    if (tree->node_count == 0)
        return;
    l.tree = tree;
    l.nodes = tf_bound_goals(l.context, tree);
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
            limit = tf_min(limit, tf_certain_from(l.tree, 0) + defeat->hold + 2 * l.context.tick);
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
            start +=
                kind == TF_OBJECTIVES ? tf_earliest_verdict(l.tree, 0, true) + trigger->hold : 0;
        }
    }
}

/* A step of a built-in goal is blamed on the line that uses that goal. */
static tf_place written_place(const linter *l, const tf_term *goal)
{
    while (goal->parent != TF_NONE && is_built_in(l, goal))
        goal = &l->tree->nodes[goal->parent];
    return goal->place;
}

static void check_cargo(linter l, const tf_goal_tree *tree)
{
    l.tree = tree;
    for (int node = 0; node < tree->node_count; node++) {
        const tf_term *term = &tree->nodes[node];
        if (!tf_is_kind(term, &tf_goal_take) || term->target.kind != TF_TARGET_AGENTS)
            continue;
        const tf_agent_group *cargo = &l.level->agents.items[term->target.members.group];
        if (!cargo->portable)
            tf_level_warning(l.level, TF_WARN_NO_EFFECT, l.diagnostics, written_place(&l, term),
                             "take will fail: \"%s\" needs \"portable: true\"", cargo->entry.name);
    }
}

static const tf_term *first_to_use_leader(const tf_term *terms, int count)
{
    for (const tf_term *term = terms; count > 0; term++, count--) {
        if (term->target.kind == TF_TARGET_LEADER || term->other_target.kind == TF_TARGET_LEADER ||
            term->planet.kind == TF_TARGET_LEADER)
            return term;
        for (int i = 0; i < term->assignment_count; i++)
            if (term->assignments[i].target.kind == TF_TARGET_LEADER)
                return term;
    }
    return NULL;
}

static void check_leader(linter l, const tf_goal_tree *tree, tf_target owner)
{
    if (owner.kind != TF_TARGET_AGENTS)
        return;
    const tf_agent_group *group = &l.level->agents.items[owner.members.group];
    if (group->leaders.kind != TF_TARGET_NONE || group->stray)
        return;
    l.tree = tree;
    const tf_term *goal = first_to_use_leader(tree->nodes, tree->node_count);
    const tf_term *other = first_to_use_leader(tree->conditions, tree->condition_count);
    other = other ? other : first_to_use_leader(tree->measures, tree->measure_count);
    if (goal || (other && !is_built_in(&l, other)))
        tf_level_warning(
            l.level, TF_WARN_NO_EFFECT, l.diagnostics,
            goal ? written_place(&l, goal) : other->place,
            "\"$leader\" never stands for anybody: \"%s\" has no \"leader\", and is no stray",
            group->entry.name);
}

static void check_leaders(linter l)
{
    const tf_level *level = l.level;
    for (int i = 0; i < level->agents.count; i++)
        check_leader(l, &level->agents.items[i].goal,
                     (tf_target){TF_TARGET_AGENTS, .members.group = i});
    for (int i = 0; i < level->orders.count; i++)
        check_leader(l, &level->orders.items[i].tree, level->orders.items[i].target);
    for (int i = 0; i < level->triggered_orders.count; i++)
        check_leader(l, &level->triggered_orders.items[i].tree,
                     level->triggered_orders.items[i].target);
}

void tf_lint_goals(const tf_level *level, tf_diagnostics *diagnostics)
{
    linter l = {level, diagnostics, .context = tf_bounds_context_of(level)};
    for (int i = 0; tf_level_tree(level, i); i++) {
        check_tree(l, tf_level_tree(level, i));
        check_cargo(l, tf_level_tree(level, i));
    }
    check_leaders(l);
    check_triggers(l);
}
