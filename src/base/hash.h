/* A 64-bit checksum, for telling states apart and for tables. Not for security. */
#ifndef TF_BASE_HASH_H
#define TF_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

/** Folds `size` bytes into a running `hash`, which starts at 0. */
uint64_t tf_hash(uint64_t hash, const void *bytes, size_t size);

/* Structs between these two are hashed and copied as bytes, so the compiler may not pad them. */
#define TF_BEGIN_STATE _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic error \"-Wpadded\"")
#define TF_END_STATE _Pragma("GCC diagnostic pop")

#endif
