#include "formats/level/row_check.h"

#include "engine/defs/warnings.h"
#include "formats/level/condition_logic.h"
#include "formats/level/goal_bounds.h"
#include "formats/level/level_trees.h"

typedef struct checker {
    const tf_level *level;
    tf_diagnostics *diagnostics;
    const tf_goal_tree *tree;
    tf_goal_bounds *bounds;
} checker;

static void warn(const checker *c, int row, const char *cause)
{
    const tf_term *term = &c->tree->nodes[row];
    tf_level_warning(c->level, TF_WARN_UNREACHABLE_ROW, c->diagnostics, term->place,
                     "\"%s\" can never run: %s", term->name, cause);
}

static void warn_of_rows_below(const checker *c, int row, int number)
{
    const tf_term *nodes = c->tree->nodes;
    if (nodes[row].end == nodes[nodes[row].parent].end)
        return;
    tf_text cause = {0};
    tf_text_format(
        &cause, "row %d, \"%s\", %s and never fails; put that row last", number, nodes[row].name,
        nodes[row].row.guard == TF_NONE ? "has no condition" : "holds whenever it is reached");
    warn(c, nodes[row].end, cause.items);
    TF_RELEASE(cause);
}

static bool changes_variables(const tf_goal_tree *tree, int root)
{
    for (int node = root; node < tree->nodes[root].end; node++)
        if (tree->nodes[node].assignment_count > 0)
            return true;
    return false;
}

/* A row is tested only if the conditions of those above it that never fail do not hold. */
static void check_priority(const checker *c, int node)
{
    const tf_term *nodes = c->tree->nodes;
    const tf_assumptions nothing = {.tree = c->tree};
    tf_assumptions reached = nothing;
    int number = 1;
    for (int row = node + 1; row < nodes[node].end; row = nodes[row].end, number++) {
        int guard = nodes[row].row.guard;
        if (guard != TF_NONE && !tf_may_come_out(&nothing, guard, true)) {
            warn(c, row, "the condition of its row can never hold");
        } else if (guard != TF_NONE && !tf_may_come_out(&reached, guard, true)) {
            warn(c, row,
                 "whenever the condition of its row holds, so does that of a higher row that never "
                 "fails");
        } else if (c->bounds[row].can_fail) {
            /* Lower rows are tested in the tick in which it fails, and see what it has done. */
            if (changes_variables(c->tree, row))
                reached = nothing;
        } else if (guard != TF_NONE && tf_may_come_out(&reached, guard, false)) {
            tf_assume(&reached, guard, false);
        } else {
            warn_of_rows_below(c, row, number);
            return;
        }
    }
}

static void check_tree(checker c, tf_bounds_context context)
{
    for (int node = 0; node < c.tree->node_count; node++) {
        const tf_term *term = &c.tree->nodes[node];
        if (term->row.weight == 0 && term->row.weight_variable == TF_NONE)
            warn(&c, node, "the weight of its row is 0");
        if (term->syntax->parameters[0].type != TF_TAKES_GUARDED_GOALS)
            continue;
        if (!c.bounds)
            c.bounds = tf_bound_goals(context, c.tree);
        check_priority(&c, node);
    }
    free(c.bounds);
}

void tf_check_rows(const tf_level *level, tf_diagnostics *diagnostics)
{
    tf_bounds_context context = tf_bounds_context_of(level);
    for (int i = 0; tf_level_tree(level, i); i++)
        check_tree((checker){level, diagnostics, .tree = tf_level_tree(level, i)}, context);
}
