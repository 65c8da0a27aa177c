#include "cli/sweep/columns.h"

#include <inttypes.h>
#include <stdio.h>

#include "base/csv.h"
#include "engine/sim/memory_budget.h"
#include "engine/sim/sim.h"
#include "engine/world/snapshot.h"

static void add_column(void *context, const char *name, double value)
{
    (void)value;
    tf_columns *columns = context;
    if (tf_dictionary_find(&columns->by_name, name) != TF_NONE)
        return;
    name = tf_arena_string(&columns->arena, name);
    tf_dictionary_set(&columns->by_name, name, TF_PUSH(columns->results, name));
}

bool tf_columns_find(tf_columns *columns, const tf_sweep_plan *plan, tf_diagnostics *diagnostics)
{
    /* With a letter in front, no spreadsheet takes it for a number. */
    snprintf(columns->setup, sizeof columns->setup, "s%016" PRIx64, tf_sweep_plan_setup(plan));
    columns->most_runs = TF_MAX_THREADS;
    for (int i = 0; i < plan->combinations && !tf_diagnostics_full(diagnostics); i++) {
        tf_level *level = tf_sweep_plan_load(plan, i * tf_runs_in_a_combination(plan), diagnostics);
        tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
        if (sim) {
            tf_results results = tf_results_begin(level, 0);
            tf_results_report(&results, &sim->world, add_column, columns);
            tf_results_release(&results);
            columns->own_seed = level->seed;
            columns->most_runs = tf_min_int(columns->most_runs, tf_runs_within_budget(level));
        }
        tf_sim_destroy(sim);
        tf_level_destroy(level);
    }
    return tf_diagnostics_error_count(diagnostics) == 0;
}

void tf_columns_release(tf_columns *columns)
{
    TF_RELEASE(columns->results);
    tf_dictionary_release(&columns->by_name);
    tf_arena_release(&columns->arena);
}

void tf_text_add_header(tf_text *csv, const tf_columns *columns, const tf_sweep_plan *plan)
{
    static const char *const fixed[] = {"seed", "setup", "ticks", "hash"};
    for (int i = 0; i < plan->factors.count; i++)
        tf_csv_text(csv, plan->factors.items[i].key);
    for (int i = 0; i < TF_COUNT_OF(fixed); i++)
        tf_csv_text(csv, fixed[i]);
    for (int i = 0; i < columns->results.count; i++)
        tf_csv_text(csv, columns->results.items[i]);
    tf_text_add(csv, "\n");
}

void tf_text_add_row_key(tf_text *csv, const tf_columns *columns, const tf_sweep_plan *plan,
                         int run)
{
    for (int i = 0; i < plan->factors.count; i++)
        tf_csv_text(csv, tf_sweep_plan_value(plan, run, i));
    uint64_t seed =
        plan->seeds.count > 0 ? plan->seeds.items[run % plan->seeds.count] : columns->own_seed;
    tf_text_format(csv, "%s%" PRIu64 ",%s", plan->factors.count > 0 ? "," : "", seed,
                   columns->setup);
}

typedef struct row {
    const tf_columns *columns;
    double *values;
} row;

static void fill_cell(void *context, const char *name, double value)
{
    const row *r = context;
    r->values[tf_dictionary_find(&r->columns->by_name, name)] = value;
}

void tf_text_add_row_results(tf_text *csv, const tf_columns *columns, const tf_results *results,
                             const tf_world *world)
{
    row r = {columns, TF_NEW(double, columns->results.count)};
    for (int i = 0; i < columns->results.count; i++)
        r.values[i] = NAN;
    tf_results_report(results, world, fill_cell, &r);
    tf_text_format(csv, ",%d,%016" PRIx64, world->clock.tick, tf_world_hash(world));
    for (int i = 0; i < columns->results.count; i++)
        tf_csv_number(csv, round(r.values[i] * 1e6) / 1e6);
    tf_text_add(csv, "\n");
    free(r.values);
}
