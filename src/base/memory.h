/* Allocation and growable arrays. Input sizes are limited at load, so running out of memory is
 * not something a caller can mend: it aborts. */
#ifndef TF_BASE_MEMORY_H
#define TF_BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

/** Zeroed memory for `count` items; never NULL. */
void *tf_allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/** `items`, moved if need be so that it holds `needed` of them. New room is zeroed. */
void *tf_grow(void *items, int *capacity, int needed, size_t size) __attribute__((returns_nonnull));

#define TF_NEW(type, count) ((type *)tf_allocate((size_t)(count), sizeof(type)))
#define TF_COUNT_OF(fixed_array) ((int)(sizeof(fixed_array) / sizeof((fixed_array)[0])))

/** A growable array; all zeros is empty. */
#define TF_ARRAY(type)                                                                             \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be bracketed */          \
        int count, capacity;                                                                       \
    }

#define TF_RESERVE(array, needed)                                                                  \
    ((array).items = tf_grow((array).items, &(array).capacity, (needed), sizeof *(array).items))
#define TF_RESIZE(array, size) (TF_RESERVE(array, size), (array).count = (size))
#define TF_PUSH(array, ...)                                                                        \
    (TF_RESERVE(array, (array).count + 1), (array).items[(array).count] = (__VA_ARGS__),           \
     (array).count++)
#define TF_LAST(array) ((array).items[(array).count - 1])
#define TF_RELEASE(array)                                                                          \
    (free((array).items), (array).items = NULL, (array).count = (array).capacity = 0)

typedef TF_ARRAY(int) tf_ints;

#endif
