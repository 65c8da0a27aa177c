#include "base/memory.h"

#include <limits.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum {
    FIRST_CAPACITY = 4
};

/* The only output in base, as no caller is left to report it. It skips `atexit` handlers, which
 * may need memory or race with threads that still run. */
void tf_exit_out_of_memory(void)
{
    static atomic_flag is_exiting = ATOMIC_FLAG_INIT;
    while (atomic_flag_test_and_set(&is_exiting))
        continue; /* another thread is reporting it, and will end the process */
    fflush(stdout);
    fputs("trifleet: out of memory\n", stderr);
    fflush(stderr);
    _Exit(EXIT_FAILURE);
}

void *tf_allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size ? size : 1);
    if (!memory)
        tf_exit_out_of_memory();
    return memory;
}

int tf_grown_capacity(int capacity, int needed)
{
    if (needed <= capacity)
        return capacity;
    int extra = capacity < TF_DOUBLING_LIMIT ? capacity : capacity / 8;
    int grown = capacity > INT_MAX - extra ? INT_MAX : capacity + extra;
    if (grown < needed)
        grown = needed;
    return grown < FIRST_CAPACITY ? FIRST_CAPACITY : grown;
}

void *tf_grow(void *items, int *capacity, int needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    int grown = tf_grown_capacity(*capacity, needed > 0 ? needed : 1);
    char *moved = (size_t)grown <= SIZE_MAX / size ? realloc(items, (size_t)grown * size) : NULL;
    if (!moved)
        tf_exit_out_of_memory();
    memset(moved + (size_t)*capacity * size, 0, (size_t)(grown - *capacity) * size);
    *capacity = grown;
    return moved;
}
