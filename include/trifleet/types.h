/* Plain values shared by the whole interface.
 *
 * Lengths are world units, x to the right and y down. Time is in seconds. Text is UTF-8. No pointer
 * may be NULL unless its function says so, but every `_destroy` takes NULL. */
#ifndef TRIFLEET_TYPES_H
#define TRIFLEET_TYPES_H

#include <stdbool.h>
#include <stdint.h>

/** A point or a vector in the plane. */
typedef struct tf_vec2 {
    double x, y;
} tf_vec2;

/** An invalid index: no agent or planet. */
#define TF_NONE (-1)

/* Internal: declarations between these macros have C linkage, and are the only exported symbols. */
/* clang-format off */
#ifdef __cplusplus
#define TF_BEGIN_API extern "C" { _Pragma("GCC visibility push(default)")
#define TF_END_API _Pragma("GCC visibility pop") }
#else
#define TF_BEGIN_API _Pragma("GCC visibility push(default)")
#define TF_END_API _Pragma("GCC visibility pop")
#endif
/* clang-format on */

#endif
