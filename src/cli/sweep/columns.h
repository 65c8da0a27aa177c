/* The CSV columns of a sweep's results, and formatting its rows. */
#ifndef TF_CLI_SWEEP_COLUMNS_H
#define TF_CLI_SWEEP_COLUMNS_H

#include "base/dictionary.h"
#include "cli/sweep/plan.h"
#include "debug/results.h"

/** Those that any combination has, so that all shards agree. All zeros is empty. */
typedef struct tf_columns {
    tf_arena arena;
    tf_strings results;
    tf_dictionary by_name;
    char setup[sizeof "s0123456789abcdef"];
    uint64_t own_seed; /* the level's */
    int most_runs;     /* at once, that fit the memory budget whichever combination they are of */
} tf_columns;

/** Tries each combination. False, with errors, if one does not load. */
bool tf_columns_find(tf_columns *columns, const tf_sweep_plan *plan, tf_diagnostics *diagnostics);
void tf_columns_release(tf_columns *columns);

void tf_text_add_header(tf_text *csv, const tf_columns *columns, const tf_sweep_plan *plan);
/** The cells that say which run a row is of: one for each factor, the seed and the setup. */
void tf_text_add_row_key(tf_text *csv, const tf_columns *columns, const tf_sweep_plan *plan,
                         int run);
/** The rest of the row, and its line end. */
void tf_text_add_row_results(tf_text *csv, const tf_columns *columns, const tf_results *results,
                             const tf_world *world);

#endif
