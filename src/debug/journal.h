/* What has happened so far: each agent's atomic goals as spans of time, the moments at which goals
 * failed, and the events that are not a goal's, such as births and deaths. Variables and signals,
 * which can change in every tick, are left to the event log. Of branches that run at once, a lane
 * has the active one. */
#ifndef TF_DEBUG_JOURNAL_H
#define TF_DEBUG_JOURNAL_H

#include <limits.h>

#include "engine/world/world.h"

#define TF_OPEN INT_MAX

typedef struct tf_span {
    int tree, node;
    int started, ended; /* `TF_OPEN` while it runs */
    tf_agent_id id;     /* whose it is: a lane goes with an index, which others may have had */
} tf_span;

typedef TF_ARRAY(tf_span) tf_lane;

/** A tick in which any of an agent's goals failed, atomic or not. */
typedef struct tf_failure {
    int tick, agent;
    tf_agent_id id;
} tf_failure;

/** All zeros is empty. */
typedef struct tf_journal {
    TF_ARRAY(tf_event) events;
    TF_ARRAY(tf_lane) lanes; /* by agent, up to the last that has had a goal */
    TF_ARRAY(tf_failure) failures;
    int span_count;
    int first_tick; /* before this, things have been forgotten to stay within the budget */
} tf_journal;

/** Adds the events of the world's present tick. */
void tf_journal_note(tf_journal *journal, const tf_world *world);

/** Forgets all that happened after `tick`. */
void tf_journal_truncate(tf_journal *journal, int tick);

/** Forgets the older half of the time up to `now`. */
void tf_journal_halve(tf_journal *journal, int now);

/** The index of the first event after `tick`; the count of events if there is none. */
int tf_journal_after(const tf_journal *journal, int tick);

/** The same for failures. */
int tf_journal_failure_after(const tf_journal *journal, int tick);

/** The index of the first span in a lane that ends at or after `tick`. */
int tf_lane_from(const tf_lane *lane, int tick);

/** The memory in use. Its arrays may hold twice that. */
size_t tf_journal_bytes(const tf_journal *journal);
void tf_journal_release(tf_journal *journal);

#endif
