#include "engine/goals/guards.h"

#include "engine/goals/kinds.h"
#include "engine/goals/runner.h"
#include "engine/goals/sightings.h"

tf_verdict tf_test_guard(const tf_goal *goal, int condition, bool keeps)
{
    if (goal->mind->memory.count == 0)
        return tf_test(goal, condition);
    tf_goal asker = *goal;
    asker.kept = keeps ? &tf_memory_of(goal, goal->node)->found : NULL;
    tf_verdict verdict = tf_test(&asker, condition);
    if (verdict.found.is_bound)
        goal->runner->mover.mind->latest_found = verdict.found;
    return verdict;
}

void tf_bind_it(const tf_goal *goal, tf_binding found)
{
    if (goal->mind->memory.count > 0 && found.is_bound) {
        tf_node_memory *memory = tf_memory_of(goal, goal->node);
        memory->it = memory->found = found;
    }
}

void tf_unbind_it(const tf_goal *goal)
{
    tf_node_memory *memory = tf_memory_of(goal, goal->node);
    int parent = goal->term->parent;
    memory->found = (tf_binding){0};
    memory->it = parent == TF_NONE ? (tf_binding){0} : tf_memory_of(goal, parent)->it;
}

static bool exists(const tf_goal *goal, tf_subject subject)
{
    if (subject.planet != TF_NONE)
        return goal->world->terrain.solid.items[subject.planet];
    return subject.agent == TF_NONE || !tf_is_gone(tf_observer_of(goal), subject);
}

/* Whether a running goal with no running child has it as its target. One whose target is gone ends
 * by itself, as `dig` completes, and the steps after it should still follow. */
static bool is_heading_for(const tf_goal *goal, tf_binding old)
{
    const tf_goal_state *states = goal->mind->goals.items;
    bool is_aimed = false;
    for (int node = goal->node, latest = TF_NONE; node < goal->term->end; node++) {
        if (states[node].status != TF_RUNNING)
            continue;
        const tf_term *term = &goal->tree->nodes[node];
        if (is_aimed && term->parent != latest)
            break;
        bool has_target =
            term->target.kind == TF_TARGET_IT || term->target.kind == TF_TARGET_CHOSEN;
        is_aimed = has_target && tf_same_binding(tf_memory_of(goal, node)->it, old);
        latest = node;
    }
    return is_aimed && exists(goal, old.subject);
}

void tf_rebind_it(const tf_goal *goal, int child, tf_binding found)
{
    if (goal->mind->memory.count == 0 || !found.is_bound ||
        tf_same_binding(tf_memory_of(goal, goal->node)->found, found) ||
        tf_has_just_dealt_with_it(goal, child))
        return;
    tf_binding old = tf_memory_of(goal, goal->node)->it;
    tf_bind_it(goal, found);
    tf_goal guarded = tf_goal_at(goal, child);
    if (old.is_bound && !tf_same_binding(old, found) && is_heading_for(&guarded, old))
        tf_goal_abort(&guarded, tf_because(TF_REASON_IT_CHANGED, old.subject));
    for (int node = child; node < guarded.term->end; node++) {
        const tf_term *term = &goal->tree->nodes[node];
        tf_node_memory *memory = tf_memory_of(goal, node);
        bool is_pinned = tf_kind_of(term)->pins_it && term->target.kind == TF_TARGET_IT;
        if (is_pinned || goal->mind->goals.items[node].status != TF_RUNNING)
            node = term->end - 1;
        else if (tf_same_binding(memory->it, old))
            memory->it = found;
    }
}

static bool has_dealt_with(const tf_goal *goal, tf_subject found)
{
    const tf_world *world = goal->world;
    if (tf_is_kind(goal->term, &tf_goal_dig))
        return tf_same_subject(goal->state->subject, found) && !exists(goal, found);
    if (tf_is_kind(goal->term, &tf_goal_take))
        return tf_is_present(world, found) && tf_cargo_of(world, goal->agent) == found.agent;
    return (tf_is_kind(goal->term, &tf_goal_chase) || tf_is_kind(goal->term, &tf_goal_hunt)) &&
           found.agent != TF_NONE && tf_same_subject(tf_fresh_kill(world, goal->agent), found);
}

bool tf_has_just_dealt_with_it(const tf_goal *goal, int child)
{
    tf_binding found = tf_memory_of(goal, goal->node)->found;
    for (int node = child; found.is_bound && node < goal->tree->nodes[child].end; node++) {
        tf_goal inner = tf_goal_at(goal, node);
        if (inner.state->status == TF_RUNNING && has_dealt_with(&inner, found.subject))
            return true;
    }
    return false;
}
