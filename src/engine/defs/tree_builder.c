#include "engine/defs/tree_builder.h"

#include <string.h>

#include "base/hash.h"
#include "engine/defs/goal_tree.h"

const tf_syntax *tf_find_syntax(const tf_syntax *(*table)(int index), const char *name)
{
    int i = 0;
    while (table(i) && !tf_same_word(name, table(i)->name))
        i++;
    return table(i);
}

const tf_syntax *tf_find_added_goal(const tf_vocabulary *vocabulary, const char *name)
{
    for (int i = 0; i < vocabulary->added_goal_count; i++)
        if (tf_same_word(name, vocabulary->added_goals[i]->name))
            return vocabulary->added_goals[i];
    return NULL;
}

int tf_add_term(tf_terms *terms, const tf_syntax *syntax, tf_place place, int parent)
{
    tf_term term = {.syntax = syntax,
                    .name = syntax->name,
                    .argument = "",
                    .place = place,
                    .parent = parent,
                    .row = {.guard = TF_NONE, .weight = 1, .weight_variable = TF_NONE}};
    for (int p = 0; p < TF_MAX_PARAMETERS; p++)
        term.conditions[p] = term.variables[p] = TF_NONE;
    return TF_PUSH(*terms, term);
}

typedef TF_ARRAY(tf_target) target_list;

static void list_watched(const tf_terms *terms, target_list *watched)
{
    for (int i = 0; i < terms->count; i++) {
        tf_target target = terms->items[i].target;
        bool is_new = terms->items[i].syntax->remembers && target.kind == TF_TARGET_AGENTS;
        for (int k = 0; is_new && k < watched->count; k++)
            is_new = !tf_same_agent_id(watched->items[k].members, target.members);
        if (is_new)
            TF_PUSH(*watched, target);
    }
}

bool tf_uses_it(const tf_term *term)
{
    bool uses = term->target.kind == TF_TARGET_IT || term->other_target.kind == TF_TARGET_IT ||
                term->planet.kind == TF_TARGET_IT;
    for (int i = 0; i < term->assignment_count; i++)
        uses = uses || term->assignments[i].target.kind == TF_TARGET_IT;
    return uses;
}

/* Returns whether any of them needs the tree to have a memory. */
static bool mark_dynamic(tf_terms *terms)
{
    bool needs_memory = false;
    for (int i = 0; i < terms->count; i++) {
        tf_term *term = &terms->items[i];
        term->is_dynamic = tf_is_dynamic(term->target) || tf_is_dynamic(term->other_target);
        for (int p = 0; p < TF_MAX_PARAMETERS; p++)
            term->is_dynamic = term->is_dynamic || term->variables[p] != TF_NONE;
        needs_memory = needs_memory || term->syntax->keeps_memory || tf_uses_it(term);
    }
    return needs_memory;
}

static uint64_t digest_target(uint64_t digest, tf_target target)
{
    const double facts[] = {target.kind,          target.first,          target.count,
                            target.members.group, target.members.number, target.point.x,
                            target.point.y};
    return tf_hash(digest, facts, sizeof facts);
}

static uint64_t digest_terms(uint64_t digest, const tf_term *terms, int count)
{
    for (int i = 0; i < count; i++) {
        const tf_term *term = &terms[i];
        digest = tf_hash(digest, term->syntax->name, strlen(term->syntax->name));
        digest = tf_hash(digest, &term->end, sizeof term->end);
        digest = digest_target(digest_target(digest, term->target), term->planet);
    }
    return digest;
}

/* A hash of the structure and targets of a tree, and not of the names that a level gives. Numbers
 * and rules are left out, like an agent's `max_speed`: they show in the state once they make a
 * difference, which is the tick at which a replay should be said to part. */
static uint64_t digest_tree(const tf_goal_tree *tree)
{
    uint64_t digest = digest_terms(0, tree->nodes, tree->node_count);
    digest = digest_terms(digest, tree->conditions, tree->condition_count);
    /* Measures come in the order of a mapping's keys, which means nothing, so they are summed. */
    for (int i = 0; i < tree->measure_count; i++) {
        tf_term measure = tree->measures[i];
        measure.end -= i;
        digest += digest_terms(0, &measure, 1);
    }
    return digest;
}

tf_goal_tree tf_finish_tree(tf_tree_builder *builder, tf_arena *arena)
{
    target_list watched = {0};
    list_watched(&builder->goals, &watched);
    list_watched(&builder->conditions, &watched);
    list_watched(&builder->measures, &watched);
    bool has_memory = mark_dynamic(&builder->goals);
    has_memory = mark_dynamic(&builder->conditions) || has_memory;
    has_memory = mark_dynamic(&builder->measures) || has_memory;
    tf_goal_tree tree = {
        .has_memory = has_memory,
        .nodes = TF_ARENA_KEEP(arena, builder->goals),
        .node_count = builder->goals.count,
        .conditions = TF_ARENA_KEEP(arena, builder->conditions),
        .condition_count = builder->conditions.count,
        .measures = TF_ARENA_KEEP(arena, builder->measures),
        .measure_count = builder->measures.count,
        .watched = TF_ARENA_KEEP(arena, watched),
        .watched_count = watched.count,
    };
    tree.digest = digest_tree(&tree);
    TF_RELEASE(watched);
    tf_discard_tree(builder);
    return tree;
}

void tf_discard_tree(tf_tree_builder *builder)
{
    TF_RELEASE(builder->goals);
    TF_RELEASE(builder->conditions);
    TF_RELEASE(builder->measures);
}
