/* Where the rows of a study go: to a file that a later sweep can carry on, or to standard output.
 * A row begins with its key, which is `key_cells` cells long and ends with the study's setup. */
#ifndef TF_CLI_SWEEP_RESULTS_H
#define TF_CLI_SWEEP_RESULTS_H

#include "base/arena.h"
#include "base/dictionary.h"
#include "cli/arguments.h"

typedef struct tf_sheet {
    const char *path; /* NULL for standard output */
    const char *header, *setup;
    int key_cells;

    int file;
    bool is_regular; /* a file that can be read back, unlike a pipe */
    tf_arena arena;
    tf_strings rows; /* each with its line end */
    tf_dictionary by_key;
} tf_sheet;

/** Set the first four fields. It takes in the rows that the file has already. False, after saying
 * why and with the file as it was, if that holds anything else; close it either way. */
bool tf_sheet_open(tf_sheet *sheet);
void tf_sheet_close(tf_sheet *sheet);

/** The index of the row with that key, or `TF_NONE`. */
int tf_sheet_find(const tf_sheet *sheet, const char *key);
/** Writes a row at once. False, after saying why, if that fails. */
bool tf_sheet_add(tf_sheet *sheet, const char *row);
/** Rewrites a file with the rows of `order` last, and in that order. */
bool tf_sheet_arrange(tf_sheet *sheet, const tf_ints *order);

#endif
