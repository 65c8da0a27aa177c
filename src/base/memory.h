/* Allocation and growable arrays. A level's memory is checked against a budget at load, so callers
 * do not handle running out: that ends the process. */
#ifndef TF_BASE_MEMORY_H
#define TF_BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

enum {
    TF_DOUBLING_LIMIT = 1 << 20 /* an array with room for this many items grows by an eighth */
};

/** Says so on standard error, and exits with `EXIT_FAILURE`. */
_Noreturn void tf_exit_out_of_memory(void);

/** Zeroed memory for `count` items; never NULL. */
void *tf_allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/** The capacity of an array after `tf_grow` has made it hold `needed` items. */
int tf_grown_capacity(int capacity, int needed);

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
