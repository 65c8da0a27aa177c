/* The events that a person wants to read, condensed from those of the simulation:
 *  - a goal's ending is one entry with the goals that end because of it;
 *  - a start is logged only for the innermost goal, and only if that outlasts the tick;
 *  - an event that happens to an agent again soon after is counted, and not logged again, unless
 *    the agent has done something new in between. So its last entries tell what it is doing. */
#ifndef TF_DEBUG_EVENT_LOG_H
#define TF_DEBUG_EVENT_LOG_H

#include "engine/world/world.h"

/** The longest gap between two events that count as a repeat. */
#define TF_REPEAT_SECONDS 5
/** That for a variable's change is shorter, so that the log has each value of one that changes
 * slowly. */
#define TF_CHANGE_REPEAT_SECONDS 0.5
/** The same event for other members of a group within this time is in the same batch. */
#define TF_BATCH_SECONDS 1

/** Repeats at evenly spaced ticks. */
typedef struct tf_repeat_run {
    int first_tick, step, count;
    int earlier; /* occurrences before this run */
} tf_repeat_run;

typedef struct tf_log_entry {
    tf_event event; /* the first occurrence */
    int outermost;  /* the last ancestor that ended with the goal; else the goal's own node */
    int aborted;    /* the innermost running goal that the ending cut short, or `TF_NONE` */
    int batch;      /* the index of the first entry of its batch */
    bool is_new;    /* it is a goal's event that had not happened to the agent shortly before */
    TF_ARRAY(tf_repeat_run) repeats;
    tf_text words; /* a trigger's text, with variables as they were then; else empty */
} tf_log_entry;

/** An open-addressed hash table of entry indices. */
typedef struct tf_log_table {
    tf_ints slots;
    int used;
} tf_log_table;

/** All zeros but `budget` is empty. */
typedef struct tf_event_log {
    TF_ARRAY(tf_log_entry) entries; /* in order of first occurrence */
    size_t budget;                  /* in bytes; past it, the older half is forgotten */
    bool has_forgotten;
    int revision;                 /* changes whenever entries are removed */
    size_t entry_bytes;           /* that the entries point to */
    tf_log_table latest, batches; /* the entry that a new event may repeat, and may join */
    tf_ints last_new_tick;        /* by agent: of its latest entry that `is_new` */
} tf_event_log;

/** Adds the events of the world's present tick. */
void tf_event_log_note(tf_event_log *log, const tf_world *world);

/** Forgets all that happened after `tick`. */
void tf_event_log_truncate(tf_event_log *log, int tick);

/** The memory that it holds. */
size_t tf_event_log_bytes(const tf_event_log *log);
void tf_event_log_release(tf_event_log *log);

typedef struct tf_occurrences {
    int count, last_tick;
} tf_occurrences;

/** How often the entry's event has happened up to and including `tick`. */
tf_occurrences tf_occurrences_until(const tf_log_entry *entry, int tick);

#endif
