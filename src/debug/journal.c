#include "debug/journal.h"

#include <stddef.h>
#include <string.h>

#include "debug/explanation.h"
#include "debug/named_events.h"
#include "engine/goals/describe.h"

static tf_lane *lane_of(tf_journal *journal, int agent)
{
    if (journal->lanes.count <= agent)
        TF_RESIZE(journal->lanes, agent + 1);
    return &journal->lanes.items[agent];
}

/* NULL if there is none. */
static tf_span *open_span(tf_lane *lane)
{
    return lane->count > 0 && TF_LAST(*lane).ended == TF_OPEN ? &TF_LAST(*lane) : NULL;
}

static void begin_span(tf_journal *journal, const tf_event *event, int tree, int node)
{
    tf_lane *lane = lane_of(journal, event->agent);
    TF_PUSH(*lane, (tf_span){tree, node, event->tick, TF_OPEN, event->id});
    journal->span_count++;
}

static bool is_in_branch(const tf_world *world, const tf_event *event)
{
    return tf_concurrent_ancestor(&world->trees.items[event->tree], event->node) != TF_NONE;
}

static void note_span(tf_journal *journal, const tf_world *world, const tf_event *event)
{
    tf_span *span = open_span(lane_of(journal, event->agent));
    if (event->type == TF_GOAL_STARTED && !is_in_branch(world, event))
        begin_span(journal, event, event->tree, event->node);
    else if (event->type != TF_GOAL_STARTED && span && span->node == event->node)
        span->ended = event->tick;
}

/* Which branch is active is known only once the tick is over. */
static void follow_active_branch(tf_journal *journal, const tf_world *world, const tf_event *event)
{
    int leaf = tf_active_leaf(world, event->agent);
    tf_span *span = open_span(lane_of(journal, event->agent));
    if (span && span->node == leaf)
        return;
    if (span)
        span->ended = event->tick;
    if (leaf != TF_NONE && tf_tree_of(world, event->agent)->nodes[leaf].end == leaf + 1)
        begin_span(journal, event, tf_mind_of(world, event->agent)->tree, leaf);
}

/* A failure climbs the tree, event after event, and is noted once. */
static void note_failure(tf_journal *journal, const tf_event *event)
{
    if (journal->failures.count == 0 || TF_LAST(journal->failures).tick != event->tick ||
        TF_LAST(journal->failures).agent != event->agent)
        TF_PUSH(journal->failures, (tf_failure){event->tick, event->agent, event->id});
}

void tf_journal_note(tf_journal *journal, const tf_world *world)
{
    bool has_branches = false;
    for (int i = 0; i < tf_event_count(world); i++) {
        const tf_event event = tf_event_at(world, i);
        const tf_term *goal = tf_goal_of_event(world, &event);
        if (!goal && !tf_is_named_event(event.type))
            TF_PUSH(journal->events, event);
        else if (goal && goal->end == event.node + 1 && goal->assignment_count == 0)
            note_span(journal, world, &event);
        if (event.type == TF_GOAL_FAILED)
            note_failure(journal, &event);
        has_branches = has_branches || (goal && is_in_branch(world, &event));
    }
    for (int i = 0; has_branches && i < tf_event_count(world); i++) {
        const tf_event event = tf_event_at(world, i);
        if (event.tree != TF_NONE && is_in_branch(world, &event) &&
            tf_is_present(world, tf_actor_of(&event)))
            follow_active_branch(journal, world, &event);
    }
}

/* Of items in order of a tick that each holds, how many have it at `tick` or before. */
static int count_until(int tick, const void *items, int count, size_t size, size_t tick_offset)
{
    int low = 0;
    for (int high = count; low < high;) {
        int middle = low + (high - low) / 2;
        int own = 0;
        memcpy(&own, (const char *)items + (size_t)middle * size + tick_offset, sizeof own);
        if (own <= tick)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int tf_journal_after(const tf_journal *journal, int tick)
{
    return count_until(tick, journal->events.items, journal->events.count, sizeof(tf_event),
                       offsetof(tf_event, tick));
}

int tf_journal_failure_after(const tf_journal *journal, int tick)
{
    return count_until(tick, journal->failures.items, journal->failures.count, sizeof(tf_failure),
                       offsetof(tf_failure, tick));
}

int tf_lane_from(const tf_lane *lane, int tick)
{
    return count_until(tick - 1, lane->items, lane->count, sizeof(tf_span),
                       offsetof(tf_span, ended));
}

void tf_journal_truncate(tf_journal *journal, int tick)
{
    journal->events.count = tf_journal_after(journal, tick);
    journal->failures.count = tf_journal_failure_after(journal, tick);
    journal->first_tick = tf_min_int(journal->first_tick, tick);
    for (int agent = 0; agent < journal->lanes.count; agent++) {
        tf_lane *lane = &journal->lanes.items[agent];
        for (; lane->count > 0 && TF_LAST(*lane).started > tick; lane->count--)
            journal->span_count--;
        if (lane->count > 0 && TF_LAST(*lane).ended > tick)
            TF_LAST(*lane).ended = TF_OPEN;
    }
}

static void drop_front(void *items, int *count, int dropped, size_t size)
{
    *count -= dropped;
    if (dropped > 0)
        memmove(items, (char *)items + (size_t)dropped * size, (size_t)*count * size);
}

void tf_journal_halve(tf_journal *journal, int now)
{
    int last_forgotten = journal->first_tick + (now - journal->first_tick) / 2;
    journal->first_tick = last_forgotten + 1;
    drop_front(journal->events.items, &journal->events.count,
               tf_journal_after(journal, last_forgotten), sizeof(tf_event));
    drop_front(journal->failures.items, &journal->failures.count,
               tf_journal_failure_after(journal, last_forgotten), sizeof(tf_failure));
    for (int agent = 0; agent < journal->lanes.count; agent++) {
        tf_lane *lane = &journal->lanes.items[agent];
        int dropped = tf_lane_from(lane, journal->first_tick);
        drop_front(lane->items, &lane->count, dropped, sizeof(tf_span));
        journal->span_count -= dropped;
    }
}

size_t tf_journal_bytes(const tf_journal *journal)
{
    return (size_t)journal->events.count * sizeof(tf_event) +
           (size_t)journal->span_count * sizeof(tf_span) +
           (size_t)journal->failures.count * sizeof(tf_failure);
}

void tf_journal_release(tf_journal *journal)
{
    for (int agent = 0; agent < journal->lanes.count; agent++)
        TF_RELEASE(journal->lanes.items[agent]);
    TF_RELEASE(journal->lanes);
    TF_RELEASE(journal->failures);
    TF_RELEASE(journal->events);
}
