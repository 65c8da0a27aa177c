#include "formats/level/it_check.h"

#include "engine/defs/tree_builder.h"

/* Walks the tree in the order in which it runs. */
typedef struct walk {
    const tf_goal_tree *tree;
    tf_diagnostics *diagnostics; /* NULL to look only for a condition that binds */
    bool may_be_bound;
    tf_place use; /* the last goal that the author wrote, which may be a use of a built-in one */
} walk;

static void visit_term(walk *w, const tf_term *term)
{
    if (w->diagnostics && !w->may_be_bound && tf_uses_it(term)) {
        tf_error(
            w->diagnostics,
            w->use.source && term->place.source != w->use.source ? w->use : term->place,
            "nothing has found \"$it\" by the time \"%s\" uses it; put this after, or under, a "
            "condition such as \"finds\" or \"sees_any\"",
            term->name);
        w->diagnostics = NULL; /* once is enough */
    }
    w->may_be_bound = w->may_be_bound || term->syntax->binds_it;
}

static void visit_condition(walk *w, int root)
{
    for (int i = root; root != TF_NONE && i < w->tree->conditions[root].end; i++)
        visit_term(w, &w->tree->conditions[i]);
}

static void visit_own_parts(walk *w, const tf_term *goal)
{
    if (goal->place.source == w->tree->nodes[0].place.source)
        w->use = goal->place;
    visit_condition(w, goal->row.guard);
    visit_term(w, goal);
    for (int p = 0; p < TF_MAX_PARAMETERS; p++)
        visit_condition(w, goal->conditions[p]);
    for (int i = 0; goal->rulebook && i < goal->rulebook->variable_count; i++)
        visit_term(w, &w->tree->measures[goal->rulebook->variables[i].measure]);
}

static bool binds_within(const tf_goal_tree *tree, int root)
{
    walk search = {.tree = tree};
    for (int node = root; node < tree->nodes[root].end && !search.may_be_bound; node++)
        visit_own_parts(&search, &tree->nodes[node]);
    return search.may_be_bound;
}

void tf_check_it_is_bound(const tf_goal_tree *tree, tf_diagnostics *diagnostics)
{
    walk w = {tree, .diagnostics = diagnostics};
    if (!tree->has_memory)
        return;
    if (tree->node_count == 0 && tree->condition_count > 0)
        visit_condition(&w, 0);
    for (int node = 0; node < tree->node_count && !w.may_be_bound; node++) {
        const tf_syntax *syntax = tree->nodes[node].syntax;
        if ((syntax->may_loop || syntax->is_concurrent) && binds_within(tree, node))
            return;
        visit_own_parts(&w, &tree->nodes[node]);
    }
}
