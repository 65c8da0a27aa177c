/* `trifleet sweep`: running a parameter sweep on several threads. */
#include <stdatomic.h>
#include <stdio.h>

#include "cli/options.h"
#include "cli/output/printing.h"
#include "cli/output/progress_bar.h"
#include "cli/shipped_levels.h"
#include "cli/sweep/columns.h"
#include "cli/sweep/results.h"
#include "platform/platform.h"
#ifdef _OPENMP
#include <omp.h>
#endif

enum {
    TICKS_BETWEEN_REPORTS = 64
};

/* Threads share this, and touch its second half only inside `critical`. */
typedef struct sweep {
    tf_sweep_plan plan;
    tf_columns columns;
    tf_ints pending; /* the runs of this shard that the sheet lacks */
    int share_size;  /* all the runs of this shard */
    atomic_bool cannot_write;

    tf_sweep_results sweep_results;
    tf_progress_bar bar;
    tf_text *rows; /* of the pending runs, until they are written */
    bool *is_finished;
    int written; /* all before this have been */
    int finished, failed, limited;
    double ticks_done;
} sweep;

static void report_ticks(sweep *s, int ticks)
{
#ifdef _OPENMP
#pragma omp critical
#endif
    {
        s->ticks_done += ticks;
        tf_progress_bar_show(
            &s->bar, s->ticks_done / ((double)s->pending.count * tf_max_int(1, s->plan.ticks)),
            s->share_size - s->pending.count + s->finished, s->share_size);
    }
}

static void write_row(sweep *s, int index)
{
    if (s->rows[index].count > 0 && !s->cannot_write)
        s->cannot_write = !tf_sweep_results_add(&s->sweep_results, s->rows[index].items);
    TF_RELEASE(s->rows[index]);
}

/* A file gets each row at once, and is put in order at the end. A pipe gets them in order. */
static void hand_in(sweep *s, int index, bool was_limited, tf_diagnostics *errors)
{
#ifdef _OPENMP
#pragma omp critical
#endif
    {
        tf_progress_bar_hide(&s->bar);
        if (errors) {
            tf_print_error(0, "run %d of this study has no row:", s->pending.items[index] + 1);
            fputs(tf_diagnostics_text(errors), stderr);
        }
        s->is_finished[index] = true;
        s->finished++;
        s->failed += errors != NULL;
        s->limited += was_limited;
        if (s->sweep_results.is_regular)
            write_row(s, index);
        while (s->written < s->pending.count && s->is_finished[s->written])
            write_row(s, s->written++);
    }
}

static bool is_stopped(const sweep *s)
{
    return tf_is_interrupted() || s->cannot_write;
}

static bool has_ended(const sweep *s, const tf_world *world)
{
    return world->clock.tick == s->plan.ticks || world->mission.outcome != TF_UNDECIDED;
}

static void simulate(sweep *s, int index, tf_sim *sim)
{
    const tf_world *world = &sim->world;
    tf_results results = tf_results_begin(world->level, s->plan.mean_from);
    tf_results_note(&results, world);
    while (!has_ended(s, world) && !is_stopped(s)) {
        tf_sim_step(sim);
        tf_results_note(&results, world);
        if (world->clock.tick % TICKS_BETWEEN_REPORTS == 0)
            report_ticks(s, TICKS_BETWEEN_REPORTS);
    }
    if (has_ended(s, world)) {
        bool was_limited = false;
        for (int group = 0; group < world->ecology.ledgers.count; group++)
            was_limited =
                was_limited || world->ecology.ledgers.items[group].limited_tick != TF_NONE;
        tf_text_add_row_key(&s->rows[index], &s->columns, &s->plan, s->pending.items[index]);
        tf_text_add_row_results(&s->rows[index], &s->columns, &results, world);
        report_ticks(s,
                     s->plan.ticks - world->clock.tick + world->clock.tick % TICKS_BETWEEN_REPORTS);
        hand_in(s, index, was_limited, NULL);
    }
    tf_results_release(&results);
}

static void make_run(sweep *s, int index)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_sweep_plan_load(&s->plan, s->pending.items[index], diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    if (sim)
        simulate(s, index, sim);
    else
        hand_in(s, index, false, diagnostics);
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
}

static void make_pending_runs(sweep *s)
{
    s->rows = TF_NEW(tf_text, s->pending.count);
    s->is_finished = TF_NEW(bool, s->pending.count);
    s->bar = tf_progress_bar_begin();
#ifdef _OPENMP
    int wanted = s->plan.arguments->threads;
    int threads = tf_min_int(wanted > 0 ? wanted : omp_get_max_threads(), s->columns.most_runs);
#pragma omp parallel for schedule(dynamic) num_threads(threads)
#endif
    for (int index = 0; index < s->pending.count; index++)
        if (!is_stopped(s))
            make_run(s, index);
    tf_progress_bar_hide(&s->bar);
    while (s->written < s->pending.count)
        write_row(s, s->written++);
    free(s->rows);
    free(s->is_finished);
}

/* Sorts the runs of this shard into `rows` that the sheet has, in order, and those that it lacks.
 */
static void take_stock(sweep *s, tf_ints *rows)
{
    tf_text key = {0};
    rows->count = s->pending.count = 0;
    for (int run = s->plan.shard; run < s->plan.runs; run += s->plan.shards) {
        tf_text_clear(&key);
        tf_text_add_row_key(&key, &s->columns, &s->plan, run);
        int row = tf_sweep_results_find(&s->sweep_results, key.items);
        if (row == TF_NONE)
            TF_PUSH(s->pending, run);
        else
            TF_PUSH(*rows, row);
    }
    s->share_size = rows->count + s->pending.count;
    TF_RELEASE(key);
}

static bool fill_sweep_results(sweep *s)
{
    tf_ints rows = {0};
    take_stock(s, &rows);
    if (rows.count > 0)
        tf_print_error(0, "%s has %d of the %d runs already", s->sweep_results.path, rows.count,
                       s->share_size);
    tf_defer_interruptions();
    make_pending_runs(s);
    if (s->limited > 0)
        tf_print_error(0,
                       "warning: in %d of the runs a population stopped growing at its limit; the "
                       "limited_tick columns say which",
                       s->limited);
    if (tf_is_interrupted())
        tf_print_error(0, "stopped with %d of %d runs done; %s",
                       rows.count + s->finished - s->failed, s->share_size,
                       s->sweep_results.is_regular ? "the same command carries on from there"
                                                   : "with -o FILE, a sweep can be carried on");
    bool ok = !is_stopped(s);
    if (ok && s->sweep_results.is_regular) {
        take_stock(s, &rows);
        ok = tf_sweep_results_arrange(&s->sweep_results, &rows);
    }
    TF_RELEASE(rows);
    return ok && s->failed == 0;
}

static bool read_level(sweep *s, const char *word)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text path = {0};
    if (tf_find_level(word, &path, diagnostics))
        s->plan.source = tf_source_read(&s->plan.arena, path.items, diagnostics);
    bool ok = s->plan.source && s->plan.source->text &&
              tf_columns_find(&s->columns, &s->plan, diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(path);
    return ok;
}

static int run_sweep(const tf_arguments *arguments)
{
    sweep s = {0};
    int status = tf_sweep_plan_make(&s.plan, arguments) ? TF_EXIT_FAILED : TF_EXIT_USAGE;
    if (status != TF_EXIT_USAGE && read_level(&s, arguments->operands.items[0])) {
        tf_text header = {0};
        tf_text_add_header(&header, &s.columns, &s.plan);
        s.sweep_results = (tf_sweep_results){arguments->output, header.items, s.columns.setup,
                                             .key_cells = s.plan.factors.count + 2};
        status = tf_sweep_results_open(&s.sweep_results) && fill_sweep_results(&s) ? TF_EXIT_DONE
                                                                                   : TF_EXIT_FAILED;
        tf_sweep_results_close(&s.sweep_results);
        TF_RELEASE(header);
    }
    TF_RELEASE(s.pending);
    tf_columns_release(&s.columns);
    tf_sweep_plan_release(&s.plan);
    return status;
}

/* clang-format off */
static const tf_cli_option OPTIONS[] = {
    TF_OPTION_TICKS,
    TF_OPTION_SET,
    {"--vary", "KEY=A,B,C", TF_VALUE_SETTING, TF_OWN(tf_sweep_options, varied),
     .help = "try each value; if repeated, every combination"},
    {"--seeds", "1-20", TF_VALUE_TEXT, TF_OWN(tf_sweep_options, seeds),
     .help = "try each of these seeds, such as 1-20 or 1,5,7-9"},
    {"--shard", "I/N", TF_VALUE_TEXT, TF_OWN(tf_sweep_options, shard),
     .help = "make only the Ith of N parts of the study, counting from 1"},
    TF_OPTION_THREADS,
    TF_OPTION_MEAN_FROM,
    TF_OPTION_OUTPUT,
};
/* clang-format on */

const tf_command TF_COMMAND_SWEEP = {
    .name = "sweep",
    .usage = "trifleet sweep LEVEL --vary KEY=A,B,C --seeds 1-20 --ticks N [options]",
    .summary = "Run a level with many values and seeds, and give a row of CSV for each run.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(tf_sweep_options),
    .least_operands = 1,
    .most_operands = 1,
    .run = run_sweep,
};
