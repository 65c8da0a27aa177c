/* The events of the latest tick. Tick 0 has events too, so read them before the first step. */
#ifndef TRIFLEET_EVENTS_H
#define TRIFLEET_EVENTS_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** The fields of an event, as in the records of `trifleet run --json`. */
typedef enum tf_event_field {
    TF_EVENT_NAME, /**< such as "goal_failed"; docs/commands.md lists them, and more may come */
    TF_EVENT_AGENT,
    TF_EVENT_GOAL,
    TF_EVENT_PLANET,
    TF_EVENT_REASON /**< human-readable text, whose wording may change */
} tf_event_field;

int tf_sim_event_count(const tf_sim *sim);

/** One field of the event at `index` (from 0), or "" if there is no such field or event. */
const char *tf_sim_event(const tf_sim *sim, int index, tf_event_field field);

TF_END_API
#endif
