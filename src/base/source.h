/* The one place where users' text comes in. */
#ifndef TF_BASE_SOURCE_H
#define TF_BASE_SOURCE_H

#include "base/arena.h"
#include "base/diagnostics.h"
#include "base/encoding.h"

bool tf_read_bytes(const char *path, tf_text *bytes, tf_diagnostics *diagnostics);

/** The text in `bytes`, whose encoding is worked out and stored. NULL after an error. */
const tf_source *tf_source_decode(tf_arena *arena, const char *name, const tf_text *bytes,
                                  tf_encoding *encoding, tf_diagnostics *diagnostics);

/** Both of those. */
const tf_source *tf_source_read(tf_arena *arena, const char *path, tf_diagnostics *diagnostics);

/** A lasting copy of text that comes from no file. */
const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text);

#endif
