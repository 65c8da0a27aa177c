#include "formats/level/condition_logic.h"

#include "engine/defs/tree_builder.h"
#include "formats/level/level_trees.h"

static bool is_compound(const tf_term *term)
{
    return tf_is_named(term, "all") || tf_is_named(term, "any");
}

static bool needs_every_part(const tf_term *term, bool holds)
{
    return tf_is_named(term, "all") == holds;
}

void tf_assume(tf_assumptions *known, int condition, bool holds)
{
    const tf_term *terms = known->tree->conditions;
    const tf_term *term = &terms[condition];
    if (tf_is_named(term, "not")) {
        tf_assume(known, term->conditions[0], !holds);
    } else if (is_compound(term) && needs_every_part(term, holds)) {
        for (int part = condition + 1; part < term->end; part = terms[part].end)
            tf_assume(known, part, holds);
    } else if (known->count < TF_MAX_ASSUMPTIONS) {
        known->items[known->count++] = (tf_assumption){condition, holds};
    }
}

typedef enum limit {
    NO_LIMIT,
    LOWER_LIMIT,
    UPPER_LIMIT
} limit;

/* Many conditions ask whether some quantity is in a range. */
static limit limit_of(const tf_term *term, int parameter)
{
    const char *key = term->syntax->parameters[parameter].key;
    if (term->variables[parameter] != TF_NONE)
        return NO_LIMIT;
    if (!key)
        return parameter == 0 && (tf_is_named(term, "after") || tf_is_named(term, "done"))
                   ? LOWER_LIMIT
                   : NO_LIMIT;
    if (strcmp(key, "at_least") == 0)
        return LOWER_LIMIT;
    bool is_reach = strcmp(key, "within") == 0 && !tf_is_named(term, "count");
    return is_reach || strcmp(key, "at_most") == 0 ? UPPER_LIMIT : NO_LIMIT;
}

static tf_range range_of(const tf_term *term)
{
    tf_range range = {-INFINITY, INFINITY};
    for (int p = 0; p < TF_MAX_PARAMETERS; p++) {
        if (tf_is_given(term, p) && limit_of(term, p) == LOWER_LIMIT)
            range.low = term->numbers[p];
        else if (tf_is_given(term, p) && limit_of(term, p) == UPPER_LIMIT)
            range.high = term->numbers[p];
    }
    return range;
}

static bool same_target(tf_target a, tf_target b)
{
    return a.kind == b.kind && a.first == b.first && a.count == b.count &&
           tf_same_agent_id(a.members, b.members) && tf_same(a.point, b.point);
}

/* Whether they differ in their ranges at most. `$it` may change from one test to the next. */
static bool same_question(const tf_term *a, const tf_term *b)
{
    if (a->syntax != b->syntax || a->signal_id != b->signal_id || tf_uses_it(a) ||
        !same_target(a->target, b->target) || !same_target(a->other_target, b->other_target))
        return false;
    for (int p = 0; p < TF_MAX_PARAMETERS; p++) {
        bool is_same = tf_is_given(a, p) == tf_is_given(b, p) && a->numbers[p] == b->numbers[p];
        if (a->variables[p] != b->variables[p] || (!is_same && limit_of(a, p) == NO_LIMIT))
            return false;
    }
    return true;
}

/* Whether `b` holds whenever `a` does, apart from any conditions inside them. */
static bool implies(const tf_term *a, const tf_term *b)
{
    if (!same_question(a, b))
        return false;
    return range_of(b).low <= range_of(a).low && range_of(a).high <= range_of(b).high;
}

static bool are_alike(const tf_term *terms, int a, int b)
{
    int length = terms[a].end - a;
    for (int i = 0; i < length; i++)
        if (terms[a + i].end - a != terms[b + i].end - b ||
            !implies(&terms[a + i], &terms[b + i]) || !implies(&terms[b + i], &terms[a + i]))
            return false;
    return true;
}

static bool contradict(const tf_term *terms, tf_assumption a, tf_assumption b)
{
    const tf_term *first = &terms[a.condition];
    const tf_term *second = &terms[b.condition];
    if (first->syntax != second->syntax)
        return false;
    if (is_compound(first))
        return a.holds != b.holds && are_alike(terms, a.condition, b.condition);
    if (a.holds != b.holds)
        return a.holds ? implies(first, second) : implies(second, first);
    return a.holds && same_question(first, second) &&
           (range_of(first).high < range_of(second).low ||
            range_of(second).high < range_of(first).low);
}

static bool fits(const tf_assumptions *known, int condition, bool holds)
{
    const tf_term *terms = known->tree->conditions;
    const tf_term *term = &terms[condition];
    if (tf_is_named(term, "not"))
        return fits(known, term->conditions[0], !holds);
    for (int i = 0; i < known->count; i++)
        if (contradict(terms, known->items[i], (tf_assumption){condition, holds}))
            return false;
    if (!is_compound(term))
        return !holds || range_of(term).low <= range_of(term).high;
    bool needs_all = needs_every_part(term, holds);
    for (int part = condition + 1; part < term->end; part = terms[part].end)
        if (fits(known, part, holds) != needs_all)
            return !needs_all;
    return needs_all;
}

bool tf_may_come_out(const tf_assumptions *known, int condition, bool holds)
{
    /* Its parts may contradict each other. */
    tf_assumptions with_it = *known;
    tf_assume(&with_it, condition, holds);
    return fits(&with_it, condition, holds);
}
