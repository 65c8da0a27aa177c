#include "base/source.h"

const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text)
{
    tf_source *source = TF_ARENA_NEW(arena, tf_source, 1);
    source->name = tf_arena_string(arena, name);
    source->text = tf_arena_string(arena, text);
    return source;
}
