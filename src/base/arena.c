#include "base/arena.h"

#include <stdalign.h>
#include <string.h>

#include "base/memory.h"

enum {
    BLOCK_BYTES = 16 * 1024
};

struct tf_arena_block {
    struct tf_arena_block *older;
    size_t used, size;
    alignas(max_align_t) char bytes[];
};

void *tf_arena_allocate(tf_arena *arena, size_t count, size_t size)
{
    const size_t alignment = alignof(double); /* nothing that is kept here needs more */
    size_t needed = (count * size + alignment - 1) / alignment * alignment;
    struct tf_arena_block *block = arena->newest;
    if (!block || block->size - block->used < needed) {
        size_t room = needed > BLOCK_BYTES ? needed : BLOCK_BYTES;
        block = tf_allocate(1, sizeof *block + room);
        block->older = arena->newest;
        block->size = room;
        arena->newest = block;
        arena->bytes += room;
    }
    block->used += needed;
    return block->bytes + block->used - needed;
}

void *tf_arena_copy(tf_arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = tf_arena_allocate(arena, count, size);
    return items ? memcpy(copy, items, count * size) : copy;
}

char *tf_arena_string(tf_arena *arena, const char *string)
{
    return tf_arena_copy(arena, string, strlen(string) + 1, 1);
}

char *tf_arena_substring(tf_arena *arena, const char *bytes, size_t count)
{
    return memcpy(tf_arena_allocate(arena, count + 1, 1), bytes, count);
}

char *tf_arena_format(tf_arena *arena, const char *format, ...)
{
    tf_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(&text, format, arguments);
    va_end(arguments);
    return tf_arena_take_text(arena, &text);
}

char *tf_arena_take_text(tf_arena *arena, tf_text *text)
{
    char *kept = tf_arena_string(arena, tf_text_string(text));
    TF_RELEASE(*text);
    return kept;
}

void tf_arena_release(tf_arena *arena)
{
    while (arena->newest) {
        struct tf_arena_block *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
    arena->bytes = 0;
}
