/* A parameter sweep: every combination of some values, with each of some seeds. */
#ifndef TF_CLI_SWEEP_PLAN_H
#define TF_CLI_SWEEP_PLAN_H

#include "base/arena.h"
#include "base/diagnostics.h"
#include "cli/arguments.h"
#include "engine/defs/level.h"

/** The `own` part of the arguments of `trifleet sweep`. */
typedef struct tf_sweep_options {
    tf_strings varied;
    const char *seeds;
    const char *shard;
} tf_sweep_options;

typedef struct tf_factor {
    const char *key;
    tf_strings values;
} tf_factor;

/** Runs are numbered with the seed changing fastest, and then the last factor. */
typedef struct tf_sweep_plan {
    tf_arena arena;
    const tf_arguments *arguments;
    const tf_source *source; /* read once, so that editing the level does not spoil a sweep */
    TF_ARRAY(tf_factor) factors;
    TF_ARRAY(uint64_t) seeds; /* if there are none, each run has the level's */
    int combinations, runs;
    int shard, shards; /* from 0 */
    int ticks, mean_from;
} tf_sweep_plan;

/** Reads `--vary`, `--seeds` and `--shard`. False, after saying why, on wrong usage; release it
 * either way. */
bool tf_sweep_plan_make(tf_sweep_plan *plan, const tf_arguments *arguments);
void tf_sweep_plan_release(tf_sweep_plan *plan);

static inline int tf_runs_in_a_combination(const tf_sweep_plan *plan)
{
    return plan->seeds.count > 0 ? plan->seeds.count : 1;
}

const char *tf_sweep_plan_value(const tf_sweep_plan *plan, int run, int factor);
/** The level as one run has it; NULL after errors. Threads may call this together. */
tf_level *tf_sweep_plan_load(const tf_sweep_plan *plan, int run, tf_diagnostics *diagnostics);
/** A checksum of all that the runs have in common, which tells one sweep's rows from another's. */
uint64_t tf_sweep_plan_setup(const tf_sweep_plan *plan);

#endif
