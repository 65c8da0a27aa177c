/* The strings and outlines that the public API has returned in this tick. A text is kept once
 * however often it is asked for, so that reading a paused simulation does not take ever more
 * memory. */
#ifndef TF_API_STRING_POOL_H
#define TF_API_STRING_POOL_H

#include "base/arena.h"
#include "base/dictionary.h"
#include "base/text.h"
#include "engine/sim/sim.h"

typedef struct tf_string_pool {
    int tick;
    tf_arena arena;
    TF_ARRAY(const char *) texts;
    tf_dictionary by_text;
    tf_points outline; /* the latest */
} tf_string_pool;

/** The simulation's pool, emptied of whatever earlier ticks left in it. */
tf_string_pool *tf_string_pool_of(const tf_sim *sim);

/** A copy of the text that lasts until the simulation next steps. Releases `text`. */
const char *tf_pool_string(const tf_sim *sim, tf_text *text);

#endif
