/* Writing a file without risking the one that is there, or changing who may use it.
 *
 * The contents go to a temporary file, which takes the old file's attributes and is renamed over
 * it. If this user may not set those attributes, as when the file is another's, the finished
 * temporary file is copied into the old one instead. */
#ifndef TF_BASE_SAVE_H
#define TF_BASE_SAVE_H

#include <stdio.h>

#include "base/diagnostics.h"

/** A save in progress. */
typedef struct tf_save {
    const char *path;
    tf_text target;    /* `path` with its links resolved; empty for a pipe or a device */
    tf_text temporary; /* empty unless that file exists */
    FILE *stream;
    bool replaces;   /* there is an old file */
    bool is_partial; /* the old file is partly overwritten, so the temporary one must stay */
    int failure;     /* the `errno` of the first step that failed, or 0 */
} tf_save;

/** Replaces the file at `path` with `contents`. */
bool tf_save_file(const char *path, const tf_text *contents, tf_diagnostics *diagnostics);

/* The same in steps, for contents too long to hold in memory. `path` must outlive the save. Unless
 * beginning fails, call `tf_save_finish`, which also reports any write that failed. */
bool tf_save_begin(tf_save *save, const char *path, tf_diagnostics *diagnostics);
void tf_save_write(tf_save *save, const char *string);
bool tf_save_finish(tf_save *save, tf_diagnostics *diagnostics);

#endif
