/* What the fuzzers share. Anything that must hold and does not, aborts. */
#ifndef FUZZ_HARNESS_H
#define FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>

#include "base/diagnostics.h"
#include "formats/yaml/document.h"
#include "trifleet/level.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/** One input's trial. */
typedef struct trial {
    tf_arena arena;
    tf_diagnostics *diagnostics;
    const tf_source *source; /* NULL if the bytes are no text */
} trial;

trial begin_trial(const char *name, const uint8_t *data, size_t size);
/** A refusal must come with an error, and no message may hold a control character. */
int end_trial(trial *t, bool was_accepted);

void must(bool holds, const char *what);
void write_input(const char *path, const uint8_t *data, size_t size);

/** Steps the level, rewinds it and steps again, and destroys it. False if there is none. */
bool play(tf_level *level, tf_diagnostics *diagnostics);

/** Writes an imported level out, and plays what is read back. */
bool play_imported(trial *t, const tf_yaml *document);

#endif
