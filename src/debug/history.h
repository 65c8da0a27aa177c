/* The rewind history. Any tick is reached by restoring the snapshot before it and simulating
 * forward. */
#ifndef TF_DEBUG_HISTORY_H
#define TF_DEBUG_HISTORY_H

#include "debug/event_log.h"
#include "debug/journal.h"
#include "debug/series.h"
#include "engine/sim/sim.h"

/* In bytes. Arrays grow by doubling, so the last three may hold twice their share: 68 MB in all. */
#define TF_SNAPSHOT_BUDGET ((size_t)40 * 1000 * 1000)
#define TF_JOURNAL_BUDGET ((size_t)5 * 1000 * 1000)
#define TF_EVENT_LOG_BUDGET ((size_t)5 * 1000 * 1000)
#define TF_SERIES_BUDGET ((size_t)4 * 1000 * 1000)

/** For the estimate of memory. */
extern const tf_history_cost TF_HISTORY_MEMORY;

typedef struct tf_snapshot {
    char *bytes;
    size_t size;
} tf_snapshot;

typedef struct tf_history {
    tf_sim *sim;
    int frontier; /* the latest tick that has been reached */
    tf_journal journal;
    tf_event_log log;
    tf_series series;
    TF_ARRAY(tf_snapshot) snapshots; /* of every `interval`th tick, from 0 */
    int interval;                    /* doubles whenever the snapshots outgrow their budget */
    size_t snapshot_bytes, snapshot_budget, journal_budget;
    tf_text scratch;
} tf_history;

/** Someone who wants to see the ticks that lead up to the one that is sought. */
typedef struct tf_observer {
    int ticks; /* at least so many of them, where there are that many */
    void (*look)(void *context, bool follows_on);
    void *context;
} tf_observer;

/** `sim` is at tick 0, and outlives its history. */
tf_history *tf_history_create(tf_sim *sim);
void tf_history_destroy(tf_history *history);

/** Call after every step of the simulation. */
void tf_history_note(tf_history *history);

/** Goes to `tick`, or as near as the known past and future allow. `observer` may be NULL. */
void tf_history_seek(tf_history *history, int tick, const tf_observer *observer);

/** Forgets the future, and the player's orders in it. Call before giving an order. */
void tf_history_branch(tf_history *history);

/** The memory that it holds. */
size_t tf_history_bytes(const tf_history *history);

#endif
