#include "api/string_pool.h"

const char *tf_hand_out(tf_handouts *handouts, tf_text *text)
{
    int index = tf_dictionary_find(&handouts->by_text, tf_text_string(text));
    if (index == TF_NONE) {
        const char *kept = tf_arena_string(&handouts->arena, tf_text_string(text));
        index = TF_PUSH(handouts->texts, kept);
        tf_dictionary_set(&handouts->by_text, kept, index);
    }
    TF_RELEASE(*text);
    return handouts->texts.items[index];
}

void tf_release_handouts(tf_handouts *handouts)
{
    tf_arena_release(&handouts->arena);
    TF_RELEASE(handouts->texts);
    tf_dictionary_release(&handouts->by_text);
    TF_RELEASE(handouts->outline);
    *handouts = (tf_handouts){0};
}
