#include "sim/journal.h"

#include <string.h>

static void note_span(tf_journal *journal, const tf_event *event)
{
    if (journal->lanes.count <= event->agent)
        TF_RESIZE(journal->lanes, event->agent + 1);
    tf_lane *lane = &journal->lanes.items[event->agent];
    if (event->type == TF_GOAL_STARTED) {
        TF_PUSH(*lane, (tf_span){event->tree, event->node, event->tick, TF_OPEN, TF_RUNNING,
                                 event->member});
    } else if (lane->count > 0) {
        TF_LAST(*lane).ended = event->tick;
        TF_LAST(*lane).status = tf_status_after(event->type);
    }
}

void tf_journal_note(tf_journal *journal, const tf_world *world)
{
    for (int i = 0; i < world->events.count; i++) {
        const tf_event *event = &world->events.items[i];
        TF_PUSH(journal->events, *event);
        const tf_term *goal = tf_goal_of_event(world, event);
        if (goal && goal->end == event->node + 1)
            note_span(journal, event);
    }
}

int tf_journal_after(const tf_journal *journal, int tick)
{
    int low = 0;
    for (int high = journal->events.count; low < high;) {
        int middle = low + (high - low) / 2;
        if (journal->events.items[middle].tick <= tick)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int tf_lane_from(const tf_lane *lane, int tick)
{
    int low = 0;
    for (int high = lane->count; low < high;) {
        int middle = low + (high - low) / 2;
        if (lane->items[middle].ended < tick)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void tf_journal_truncate(tf_journal *journal, int tick)
{
    journal->events.count = tf_journal_after(journal, tick);
    journal->first_tick = tf_min_int(journal->first_tick, tick);
    for (int agent = 0; agent < journal->lanes.count; agent++) {
        tf_lane *lane = &journal->lanes.items[agent];
        while (lane->count > 0 && TF_LAST(*lane).started > tick)
            lane->count--;
        if (lane->count > 0 && TF_LAST(*lane).ended > tick) {
            TF_LAST(*lane).ended = TF_OPEN;
            TF_LAST(*lane).status = TF_RUNNING;
        }
    }
}

static void drop_front(void *items, int *count, int dropped, size_t size)
{
    *count -= dropped;
    if (dropped > 0)
        memmove(items, (char *)items + (size_t)dropped * size, (size_t)*count * size);
}

void tf_journal_halve(tf_journal *journal)
{
    int last_forgotten = journal->events.items[journal->events.count / 2].tick;
    journal->first_tick = last_forgotten + 1;
    drop_front(journal->events.items, &journal->events.count,
               tf_journal_after(journal, last_forgotten), sizeof(tf_event));
    for (int agent = 0; agent < journal->lanes.count; agent++) {
        tf_lane *lane = &journal->lanes.items[agent];
        drop_front(lane->items, &lane->count, tf_lane_from(lane, journal->first_tick),
                   sizeof(tf_span));
    }
}

/* A span takes two events, and a lane's array is at most twice as long as it needs to be. */
size_t tf_journal_bytes(const tf_journal *journal)
{
    return (size_t)journal->events.count * (sizeof(tf_event) + sizeof(tf_span));
}

void tf_journal_release(tf_journal *journal)
{
    for (int agent = 0; agent < journal->lanes.count; agent++)
        TF_RELEASE(journal->lanes.items[agent]);
    TF_RELEASE(journal->lanes);
    TF_RELEASE(journal->events);
}
