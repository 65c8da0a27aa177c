/* Source text that comes from no file, such as a `--set` option, kept for error messages. */
#ifndef TF_BASE_SOURCE_H
#define TF_BASE_SOURCE_H

#include "base/arena.h"
#include "base/diagnostics.h"

/** Copies `name` and `text` into the arena. */
const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text);

#endif
