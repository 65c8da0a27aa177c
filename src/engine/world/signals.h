/* Signals, which travel by line of sight: one that is sent in a tick is heard in the next by every
 * agent that sees its sender. */
#ifndef TF_ENGINE_WORLD_SIGNALS_H
#define TF_ENGINE_WORLD_SIGNALS_H

#include "engine/world/world.h"

/** How long a signal stays in a mind's `heard` and `sent`, in seconds. */
#define TF_SIGNAL_SECONDS 1.0

enum {
    TF_MAX_SENDERS = 8,     /* of one name that an agent hears in a tick: the nearest */
    TF_MAX_RECEPTIONS = 16, /* of one name that it keeps: the latest */
};

/** A signal with the name that a `signal` or `hears` has, about nothing. */
tf_signal tf_signal_named(const tf_term *term);

/** The sender must have a mind of its own. */
void tf_send_signal(tf_world *world, int sender, tf_signal signal);

/** Each tick, after beliefs are updated and before any goal runs. */
void tf_deliver_signals(tf_world *world);

/** What a signal is about, or else its sender. Nobody for a point. */
static inline tf_subject tf_subject_of_signal(const tf_signal *signal)
{
    return signal->has_about ? signal->about.seen : signal->sender;
}

static inline tf_reason tf_because_of_signal(tf_reason_code code, tf_subject subject,
                                             const tf_signal *signal)
{
    return tf_because_of_label(code, subject, signal->label);
}

#endif
