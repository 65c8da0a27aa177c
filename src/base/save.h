/* Writing a file without risking the one that is there. */
#ifndef TF_BASE_SAVE_H
#define TF_BASE_SAVE_H

#include "base/diagnostics.h"

/** Replaces the file at `path` with `contents`, whole or not at all. */
bool tf_save_file(const char *path, const tf_text *contents, tf_diagnostics *diagnostics);

#endif
