/* A level, its simulation and its history, which begin and end together. */
#ifndef TF_DEBUG_RUN_H
#define TF_DEBUG_RUN_H

#include "debug/history.h"

/** All zeros is none. */
typedef struct tf_run {
    tf_level *level;
    tf_sim *sim;
    tf_history *history;
} tf_run;

/** At tick 0; none, after an error. */
tf_run tf_run_begin(const char *name, const char *text, const tf_level_options *options,
                    tf_diagnostics *diagnostics);
void tf_run_end(tf_run *run);

#endif
