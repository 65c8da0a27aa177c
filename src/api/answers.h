/* What the public functions share: checking a program's values, and keeping what they hand out. */
#ifndef TF_API_ANSWERS_H
#define TF_API_ANSWERS_H

#include "sim/sim.h"

/** A copy of the text that lasts until the next step. Releases `text`. */
static inline const char *tf_hand_out(const tf_sim *sim, tf_text *text)
{
    const char *kept = tf_arena_string(sim->answers, tf_text_string(text));
    TF_RELEASE(*text);
    return kept;
}

/** False for what is not a number, too. */
static inline bool tf_is_in_range(tf_vec2 v)
{
    return fabs(v.x) <= TF_FARTHEST && fabs(v.y) <= TF_FARTHEST;
}

#endif
