/* The one place where users' text comes in. */
#ifndef TF_BASE_SOURCE_H
#define TF_BASE_SOURCE_H

#include "base/arena.h"
#include "base/diagnostics.h"

/** Reads a file in UTF-8, or in UTF-16 or UTF-32 with a byte-order mark. NULL after an error. */
const tf_source *tf_source_read(tf_arena *arena, const char *path, tf_diagnostics *diagnostics);

/** A lasting copy of text that comes from no file. */
const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text);

#endif
