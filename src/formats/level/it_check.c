#include "formats/level/it_check.h"

#include "engine/defs/tree_builder.h"
#include "formats/level/level_trees.h"

/* Walks the tree in the order in which it runs. */
typedef struct walk {
    const tf_goal_tree *tree;
    tf_diagnostics *diagnostics; /* NULL after the first error, which is enough */
    bool has_passed_binder;
    tf_place use; /* the last goal that the author wrote, which may be a use of a built-in one */
} walk;

/* Whether the condition may have found somebody when it comes out as `holds`. That is so for a
 * part of `all` or `any` only if the part came out the same way. */
static bool may_bind(const tf_goal_tree *tree, int condition, bool holds)
{
    if (condition == TF_NONE)
        return false;
    const tf_term *term = &tree->conditions[condition];
    bool part_holds = holds != tf_is_named(term, "not");
    for (int part = condition + 1; part < term->end; part = tree->conditions[part].end)
        if (may_bind(tree, part, part_holds))
            return true;
    return holds && term->syntax->binds_it;
}

static bool may_bind_either_way(const tf_goal_tree *tree, int condition)
{
    return may_bind(tree, condition, true) || may_bind(tree, condition, false);
}

/* Whether a condition of a node from `first` to before `end` may bind. */
static bool binds_among(const tf_goal_tree *tree, int first, int end)
{
    for (int node = first; node < end; node++) {
        if (may_bind_either_way(tree, tree->nodes[node].row.guard))
            return true;
        for (int p = 0; p < TF_MAX_PARAMETERS; p++)
            if (may_bind_either_way(tree, tree->nodes[node].conditions[p]))
                return true;
    }
    return false;
}

/* For a term that is reached with `$it` unbound. */
static void check_term(walk *w, const tf_term *term)
{
    if (w->diagnostics && tf_uses_it(term)) {
        tf_error(w->diagnostics,
                 w->use.source && term->place.source != w->use.source ? w->use : term->place,
                 "nothing has found \"$it\" by the time \"%s\" uses it; %s", term->name,
                 w->has_passed_binder
                     ? "this is reached only when the condition before it has found nobody"
                     : "put this after, or under, a condition such as \"finds\" or \"sees_any\"");
        w->diagnostics = NULL;
    }
    w->has_passed_binder = w->has_passed_binder || term->syntax->binds_it;
}

static void check_condition(walk *w, int condition)
{
    if (condition == TF_NONE)
        return;
    const tf_term *conditions = w->tree->conditions;
    check_term(w, &conditions[condition]);
    bool goes_on_if = tf_is_named(&conditions[condition], "all");
    for (int part = condition + 1; part < conditions[condition].end; part = conditions[part].end) {
        check_condition(w, part);
        if (may_bind(w->tree, part, goes_on_if))
            return;
    }
}

static void check_own_parts(walk *w, const tf_term *goal)
{
    if (goal->place.source == w->tree->nodes[0].place.source)
        w->use = goal->place;
    check_condition(w, goal->row.guard);
    check_term(w, goal);
    for (int p = 0; p < TF_MAX_PARAMETERS; p++)
        check_condition(w, goal->conditions[p]);
    for (int i = 0; goal->rulebook && i < goal->rulebook->variable_count; i++)
        check_term(w, &w->tree->measures[goal->rulebook->variables[i].measure]);
}

/* Whether what one part of the goal finds may reach a part that is written before it. `until` tests
 * its conditions in every tick, for as long as they are false. */
static bool binds_for_itself(const tf_goal_tree *tree, int node)
{
    const tf_term *goal = &tree->nodes[node];
    if (goal->syntax->may_loop || goal->syntax->is_concurrent)
        return binds_among(tree, node, goal->end);
    if (!tf_is_named(goal, "until"))
        return false;
    for (int p = 0; p < TF_MAX_PARAMETERS; p++)
        if (may_bind(tree, goal->conditions[p], false))
            return true;
    return binds_among(tree, node + 1, goal->end);
}

/* For a goal that starts with `$it` unbound. */
static void check_goal(walk *w, int node)
{
    const tf_goal_tree *tree = w->tree;
    const tf_term *goal = &tree->nodes[node];
    if (binds_for_itself(tree, node))
        return;
    check_own_parts(w, goal);
    bool is_if = tf_is_named(goal, "if");
    for (int child = node + 1; child < goal->end; child = tree->nodes[child].end) {
        if (!is_if || !may_bind(tree, goal->conditions[0], child == node + 1))
            check_goal(w, child);
        if (!is_if && binds_among(tree, child, tree->nodes[child].end))
            return;
    }
}

void tf_check_it_is_bound(const tf_goal_tree *tree, tf_diagnostics *diagnostics)
{
    walk w = {tree, .diagnostics = diagnostics};
    if (tree->has_memory && tree->node_count > 0)
        check_goal(&w, 0);
    else if (tree->has_memory && tree->condition_count > 0)
        check_condition(&w, 0);
}
