/* The events that are about something with a name: a variable's change, and a signal. */
#ifndef TF_DEBUG_NAMED_EVENTS_H
#define TF_DEBUG_NAMED_EVENTS_H

#include "engine/world/world.h"

static inline bool tf_is_named_event(tf_event_type type)
{
    return type == TF_VARIABLE_CHANGED || type == TF_SIGNAL_SENT || type == TF_SIGNAL_HEARD;
}

/** A signal's name is its label, which lasts only as long as `event`. */
const char *tf_name_in_event(const tf_level *level, const tf_event *event);

/** What the variable changed to. */
tf_value tf_value_in_event(const tf_level *level, const tf_event *event);

/** What follows "ore changed" or "alarm heard": "to 3", "from guard-2", "about thief" or nothing.
 */
void tf_text_add_event_detail(tf_text *text, const tf_level *level, const tf_event *event);

#endif
