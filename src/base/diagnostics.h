/* Diagnostics: errors and warnings with their file, line and column in a user's text. */
#ifndef TF_BASE_DIAGNOSTICS_H
#define TF_BASE_DIAGNOSTICS_H

#include "base/arena.h"
#include "base/text.h"
#include "trifleet/diagnostics.h"

typedef struct tf_source {
    const char *name; /* a path, or what stands for one, such as "--set" */
    const char *text; /* UTF-8; NULL if it could not be read */
} tf_source;

/** A stretch of one line. Lines and columns count from 1, columns in characters. */
typedef struct tf_place {
    const tf_source *source;
    int line, column, length;
} tf_place;

/** The first character of a source, for a fault of the file as a whole. */
tf_place tf_source_start(const tf_source *source);

/** The place of the byte at `offset` in the source's text. */
tf_place tf_source_place(const tf_source *source, size_t offset);

/* Both show a finding only once, however often it is reported. */
void tf_error(tf_diagnostics *diagnostics, tf_place place, const char *format, ...) TF_PRINTF(3, 4);
void tf_warning(tf_diagnostics *diagnostics, tf_place place, const char *format, ...)
    TF_PRINTF(3, 4);

/** Goes up with every error reported, repeats included: compare it before and after a job. */
int tf_diagnostics_mark(const tf_diagnostics *diagnostics);

/** True once so many errors are known that looking for more is pointless. */
bool tf_diagnostics_full(const tf_diagnostics *diagnostics);

typedef struct tf_finding {
    int line; /* 0 if there is no such finding */
    const char *cause;
    const char *in_full; /* with its place, its line and the caret */
    int column;
} tf_finding;

/** The errors, or the warnings, in file order. Valid until another is reported. */
tf_finding tf_finding_at(tf_diagnostics *diagnostics, bool is_error, int index);

/** For text that comes from no file, such as a `--set` option. Both strings are copied. */
const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text);

#endif
