#include "debug/history.h"

#include <string.h>

#include "engine/sim/orders.h"
#include "engine/sim/replay.h"
#include "engine/world/snapshot.h"

enum {
    FIRST_INTERVAL = 120,
    SPANS_PER_LANE = 4, /* allowed for in the estimate of memory */
};

const tf_history_cost TF_HISTORY_MEMORY = {
    .snapshot_bytes = TF_SNAPSHOT_BUDGET,
    .other_bytes = TF_JOURNAL_BUDGET + TF_SERIES_BUDGET,
    .bytes_per_mind = sizeof(tf_lane) + SPANS_PER_LANE * sizeof(tf_span),
};

static void forget_snapshot(tf_history *history, tf_snapshot *snapshot)
{
    history->snapshot_bytes -= snapshot->size;
    free(snapshot->bytes);
    *snapshot = (tf_snapshot){0};
}

/* The snapshot of tick 0 stays whatever its size, so every tick can always be reached. */
static void thin_snapshots(tf_history *history)
{
    tf_snapshot *snapshots = history->snapshots.items;
    for (int i = 0; i < history->snapshots.count; i++) {
        if (i % 2)
            forget_snapshot(history, &snapshots[i]);
        else
            snapshots[i / 2] = snapshots[i];
    }
    history->snapshots.count = (history->snapshots.count + 1) / 2;
    history->interval *= 2;
}

static void take_snapshot(tf_history *history)
{
    int tick = tf_sim_tick(history->sim);
    tf_text_clear(&history->scratch);
    tf_world_save(&history->sim->world, &history->scratch);
    size_t size = (size_t)history->scratch.count;
    /* Room is made first, so that the budget is never passed. That may leave this tick out. */
    while (history->snapshot_bytes + size > history->snapshot_budget && tick > 0) {
        thin_snapshots(history);
        if (tick % history->interval != 0)
            return;
    }
    TF_PUSH(history->snapshots,
            (tf_snapshot){memcpy(tf_allocate(size, 1), history->scratch.items, size), size});
    history->snapshot_bytes += size;
}

void tf_history_note(tf_history *history)
{
    const tf_world *world = &history->sim->world;
    if (world->clock.tick <= history->frontier)
        return;
    history->frontier = world->clock.tick;
    tf_series_note(&history->series, world);
    tf_journal_note(&history->journal, world);
    if (tf_journal_bytes(&history->journal) > history->journal_budget)
        tf_journal_halve(&history->journal, world->clock.tick);
    tf_event_log_note(&history->log, world);
    if (world->clock.tick % history->interval == 0)
        take_snapshot(history);
}

tf_history *tf_history_create(tf_sim *sim)
{
    tf_history *history = TF_NEW(tf_history, 1);
    *history = (tf_history){.sim = sim,
                            .frontier = TF_NONE,
                            .log.budget = TF_EVENT_LOG_BUDGET,
                            .series = tf_series_begin(sim->world.level, TF_SERIES_BUDGET),
                            .interval = FIRST_INTERVAL,
                            .snapshot_budget = TF_SNAPSHOT_BUDGET,
                            .journal_budget = TF_JOURNAL_BUDGET};
    sim->history_cost = &TF_HISTORY_MEMORY;
    tf_history_note(history);
    return history;
}

static void keep_snapshots(tf_history *history, int count)
{
    while (history->snapshots.count > count)
        forget_snapshot(history, &history->snapshots.items[--history->snapshots.count]);
}

void tf_history_destroy(tf_history *history)
{
    if (!history)
        return;
    keep_snapshots(history, 0);
    TF_RELEASE(history->snapshots);
    TF_RELEASE(history->scratch);
    tf_journal_release(&history->journal);
    tf_event_log_release(&history->log);
    tf_series_release(&history->series);
    free(history);
}

void tf_history_seek(tf_history *history, int tick, const tf_observer *observer)
{
    tf_sim *sim = history->sim;
    tick = tf_max_int(0, tf_min_int(tick, history->frontier));
    int snapshot = tf_max_int(0, tick - (observer ? observer->ticks : 0)) / history->interval;
    if (tf_sim_tick(sim) > tick || tf_sim_tick(sim) < snapshot * history->interval) {
        tf_world_restore(&sim->world, history->snapshots.items[snapshot].bytes);
        if (observer)
            observer->look(observer->context, false);
    }
    while (tf_sim_tick(sim) < tick) {
        tf_sim_step(sim);
        if (observer)
            observer->look(observer->context, true);
    }
}

void tf_history_branch(tf_history *history)
{
    int now = tf_sim_tick(history->sim);
    /* At the frontier, an order for the next tick has only just been given, and stands. */
    tf_withdraw_orders(history->sim, now < history->frontier ? now + 1 : now + 2);
    tf_replay_branch(history->sim);
    if (now == history->frontier)
        return;
    history->frontier = now;
    keep_snapshots(history, now / history->interval + 1);
    tf_journal_truncate(&history->journal, now);
    tf_event_log_truncate(&history->log, now);
    tf_series_truncate(&history->series, now);
}

size_t tf_history_bytes(const tf_history *history)
{
    const tf_journal *journal = &history->journal;
    size_t bytes = history->snapshot_bytes + tf_event_log_bytes(&history->log) +
                   (size_t)history->scratch.capacity +
                   (size_t)history->snapshots.capacity * sizeof(tf_snapshot) +
                   (size_t)history->series.censuses.capacity * sizeof(tf_census) +
                   (size_t)journal->events.capacity * sizeof(tf_event) +
                   (size_t)journal->failures.capacity * sizeof(tf_failure) +
                   (size_t)journal->lanes.capacity * sizeof(tf_lane);
    for (int agent = 0; agent < journal->lanes.count; agent++)
        bytes += (size_t)journal->lanes.items[agent].capacity * sizeof(tf_span);
    return bytes;
}
