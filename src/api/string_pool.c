#include "api/string_pool.h"

static void empty(tf_string_pool *string_pool)
{
    tf_arena_release(&string_pool->arena);
    TF_RELEASE(string_pool->texts);
    tf_dictionary_release(&string_pool->by_text);
    TF_RELEASE(string_pool->outline);
    *string_pool = (tf_string_pool){0};
}

static void destroy(void *string_pool)
{
    empty(string_pool);
    free(string_pool);
}

tf_string_pool *tf_string_pool_of(const tf_sim *sim)
{
    if (!sim->user_data->data)
        *sim->user_data = (tf_user_data){TF_NEW(tf_string_pool, 1), destroy};
    tf_string_pool *string_pool = sim->user_data->data;
    if (string_pool->tick != tf_sim_tick(sim))
        empty(string_pool);
    string_pool->tick = tf_sim_tick(sim);
    return string_pool;
}

const char *tf_pool_string(const tf_sim *sim, tf_text *text)
{
    tf_string_pool *string_pool = tf_string_pool_of(sim);
    int index = tf_dictionary_find(&string_pool->by_text, tf_text_string(text));
    if (index == TF_NONE) {
        const char *kept = tf_arena_string(&string_pool->arena, tf_text_string(text));
        index = TF_PUSH(string_pool->texts, kept);
        tf_dictionary_set(&string_pool->by_text, kept, index);
    }
    TF_RELEASE(*text);
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): an index that was found has its text */
    return string_pool->texts.items[index];
}
