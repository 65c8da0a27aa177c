#include "base/hash.h"

#include <string.h>

#include "base/random.h"

uint64_t tf_hash(uint64_t hash, const void *bytes, size_t size)
{
    const unsigned char *start = bytes;
    for (size_t done = 0; done < size; done += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, start + done, size - done < sizeof word ? size - done : sizeof word);
        hash = tf_scramble(hash ^ word) + size;
    }
    return hash;
}
