#include "api/string_pool.h"

const char *tf_pool_string(tf_string_pool *string_pool, tf_text *text)
{
    int index = tf_dictionary_find(&string_pool->by_text, tf_text_string(text));
    if (index == TF_NONE) {
        const char *kept = tf_arena_string(&string_pool->arena, tf_text_string(text));
        index = TF_PUSH(string_pool->texts, kept);
        tf_dictionary_set(&string_pool->by_text, kept, index);
    }
    TF_RELEASE(*text);
    return string_pool->texts.items[index];
}

void tf_release_string_pool(tf_string_pool *string_pool)
{
    tf_arena_release(&string_pool->arena);
    TF_RELEASE(string_pool->texts);
    tf_dictionary_release(&string_pool->by_text);
    TF_RELEASE(string_pool->outline);
    *string_pool = (tf_string_pool){0};
}
