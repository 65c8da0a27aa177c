/* Where the rows of a sweep go: to a file that a later sweep can resume, or to standard output.
 * A row begins with its key, which is `key_cells` cells long and ends with the sweep's setup. */
#ifndef TF_CLI_SWEEP_RESULTS_H
#define TF_CLI_SWEEP_RESULTS_H

#include <stdio.h>

#include "base/arena.h"
#include "base/dictionary.h"
#include "cli/arguments.h"

typedef struct tf_sweep_results {
    const char *path; /* NULL for standard output */
    const char *header, *setup;
    int key_cells;

    FILE *file;
    bool is_regular; /* a file that can be read back, unlike a pipe */
    tf_arena arena;
    tf_strings rows; /* each with its line end */
    tf_dictionary by_key;
} tf_sweep_results;

/** Set the first four fields. It reads the rows that the file has already. False, after saying
 * why and with the file as it was, if that holds anything else; close it either way. */
bool tf_sweep_results_open(tf_sweep_results *results);
void tf_sweep_results_close(tf_sweep_results *results);

/** The index of the row with that key, or `TF_NONE`. */
int tf_sweep_results_find(const tf_sweep_results *results, const char *key);
/** Writes a row at once. False, after saying why, if that fails. */
bool tf_sweep_results_add(tf_sweep_results *results, const char *row);
/** Rewrites a file with the rows of `order` last, and in that order. */
bool tf_sweep_results_arrange(tf_sweep_results *results, const tf_ints *order);

#endif
