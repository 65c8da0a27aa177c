/* Answers that many agents may ask for in one tick, such as how many of a group are in a zone.
 * Without it, a group that each asks about all of itself would cost the square of its size. */
#ifndef TF_ENGINE_WORLD_QUERY_CACHE_H
#define TF_ENGINE_WORLD_QUERY_CACHE_H

#include <stdbool.h>
#include <stdint.h>

#include "engine/geometry/spatial_index.h"

typedef enum tf_query_kind {
    TF_QUERY_IN_ZONE,
    TF_QUERY_FLEET_SIGHTING,
    TF_QUERY_STANDING_PLANETS,
} tf_query_kind;

typedef struct tf_query_key {
    tf_query_kind kind;
    int arguments[3];
} tf_query_key;

typedef struct tf_cached_answer {
    tf_query_key key;
    uint64_t generation; /* the entry is empty unless this is the cache's */
    bool is_known;
    int values[2];
} tf_cached_answer;

/** A spatial index of one group's members. Its entries are the agents' own indices. */
typedef struct tf_group_index {
    tf_index index;
    uint64_t generation; /* one more than the cache's, while it is up to date */
} tf_group_index;

/** A hash table. All zeros is empty. */
typedef struct tf_query_cache {
    TF_ARRAY(tf_cached_answer) slots;
    uint64_t generation;
    int used;
    TF_ARRAY(tf_group_index) group_indexes;
} tf_query_cache;

/** The entry for a key, which the caller fills unless it `is_known`. Valid until the next call. */
tf_cached_answer *tf_query_cache_entry(tf_query_cache *cache, tf_query_key key);

/** Call whenever anything has moved, come or gone. */
void tf_query_cache_clear(tf_query_cache *cache);
void tf_query_cache_release(tf_query_cache *cache);

#endif
