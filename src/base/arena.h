/* An arena allocator: many small allocations that are freed together, such as a level's parts. */
#ifndef TF_BASE_ARENA_H
#define TF_BASE_ARENA_H

#include <stddef.h>

#include "base/text.h"

/** All zeros is empty. */
typedef struct tf_arena {
    struct tf_arena_block *newest;
    size_t bytes; /* in all of its blocks */
} tf_arena;

/** Zeroed memory that lasts until the arena is released. */
void *tf_arena_allocate(tf_arena *arena, size_t count, size_t size)
    __attribute__((returns_nonnull));
void *tf_arena_copy(tf_arena *arena, const void *items, size_t count, size_t size);
char *tf_arena_string(tf_arena *arena, const char *string);
/** A string of the first `count` bytes. */
char *tf_arena_substring(tf_arena *arena, const char *bytes, size_t count);
char *tf_arena_format(tf_arena *arena, const char *format, ...) TF_PRINTF(2, 3);
/** Moves the text into the arena, and releases it. */
char *tf_arena_take_text(tf_arena *arena, tf_text *text);
void tf_arena_release(tf_arena *arena);

#define TF_ARENA_NEW(arena, type, count)                                                           \
    ((type *)tf_arena_allocate(arena, (size_t)(count), sizeof(type)))
/** A lasting copy of the items of a `TF_ARRAY`. */
#define TF_ARENA_KEEP(arena, array)                                                                \
    tf_arena_copy(arena, (array).items, (size_t)(array).count, sizeof *(array).items)

#endif
