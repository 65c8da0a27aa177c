#include "engine/world/query_cache.h"

#include <string.h>

#include "base/hash.h"

enum {
    MIN_SLOTS = 16 /* a power of two */
};

static tf_cached_answer *slot_for(const tf_query_cache *cache, tf_query_key key)
{
    uint64_t mask = (uint64_t)cache->slots.count - 1;
    for (uint64_t i = tf_hash(0, &key, sizeof key);; i++) {
        tf_cached_answer *slot = &cache->slots.items[i & mask];
        if (slot->generation != cache->generation || memcmp(&slot->key, &key, sizeof key) == 0)
            return slot;
    }
}

tf_cached_answer *tf_query_cache_entry(tf_query_cache *cache, tf_query_key key)
{
    /* Growing forgets what it held, which costs each answer once more. */
    if (2 * cache->used >= cache->slots.count) {
        int size = cache->slots.count > 0 ? 2 * cache->slots.count : MIN_SLOTS;
        TF_RESIZE(cache->slots, size);
        tf_query_cache_clear(cache);
    }
    tf_cached_answer *slot = slot_for(cache, key);
    if (slot->generation != cache->generation) {
        *slot = (tf_cached_answer){.key = key, .generation = cache->generation};
        cache->used++;
    }
    return slot;
}

void tf_query_cache_clear(tf_query_cache *cache)
{
    cache->generation++;
    cache->used = 0;
}

void tf_query_cache_release(tf_query_cache *cache)
{
    TF_RELEASE(cache->slots);
    for (int i = 0; i < cache->group_indexes.count; i++)
        tf_index_release(&cache->group_indexes.items[i].index);
    TF_RELEASE(cache->group_indexes);
}
