#include "debug/run.h"

#include "debug/history.h"
#include "engine/sim/memory_budget.h"

tf_run tf_run_begin(const char *name, const char *text, const tf_level_options *options,
                    tf_diagnostics *diagnostics)
{
    tf_run run = {.level = tf_level_parse(name, text, options, diagnostics)};
    if (run.level && tf_level_fits_budget(run.level, &TF_HISTORY_MEMORY, diagnostics))
        run.sim = tf_sim_create(run.level, diagnostics);
    if (run.sim)
        run.history = tf_history_create(run.sim);
    else
        tf_run_end(&run);
    return run;
}

void tf_run_end(tf_run *run)
{
    tf_history_destroy(run->history);
    tf_sim_destroy(run->sim);
    tf_level_destroy(run->level);
    *run = (tf_run){0};
}
