#include "base/memory.h"

#include <limits.h>
#include <string.h>

enum {
    FIRST_CAPACITY = 4
};

void *tf_allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size ? size : 1);
    if (!memory)
        abort();
    return memory;
}

void *tf_grow(void *items, int *capacity, int needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    int grown = *capacity > INT_MAX / 2 ? INT_MAX : *capacity * 2;
    if (grown < needed)
        grown = needed;
    if (grown < FIRST_CAPACITY)
        grown = FIRST_CAPACITY;
    char *moved = realloc(items, (size_t)grown * size);
    if (!moved)
        abort();
    memset(moved + (size_t)*capacity * size, 0, (size_t)(grown - *capacity) * size);
    *capacity = grown;
    return moved;
}
