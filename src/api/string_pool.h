/* What a program has been handed in this tick. A text is kept once however often it is asked for,
 * so that reading a paused simulation does not take ever more memory. */
#ifndef TF_API_STRING_POOL_H
#define TF_API_STRING_POOL_H

#include "base/arena.h"
#include "base/dictionary.h"
#include "base/text.h"
#include "engine/geometry/shape.h"

typedef struct tf_string_pool {
    tf_arena arena;
    TF_ARRAY(const char *) texts;
    tf_dictionary by_text;
    tf_points outline; /* the latest */
} tf_string_pool;

/** A copy of the text that lasts until the handouts are released. Releases `text`. */
const char *tf_pool_string(tf_string_pool *string_pool, tf_text *text);

/** They can then be used again. */
void tf_release_string_pool(tf_string_pool *string_pool);

#endif
