/* `trifleet run`: simulating with no window, and printing events. */
#include <stdio.h>

#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "cli/output/records.h"
#include "cli/output/trace.h"
#include "platform/platform.h"

typedef struct run_options {
    int every;
    bool no_events;
} run_options;

static void print_tick(const tf_world *world, const tf_arguments *arguments,
                       const tf_record_format *format, tf_text *line)
{
    const run_options *options = arguments->own;
    for (int i = 0; !options->no_events && i < tf_event_count(world); i++) {
        tf_event event = tf_event_at(world, i);
        format->event(line, world, &event);
        tf_print_line(line);
    }
    if (options->every != TF_NONE && world->clock.tick % options->every == 0) {
        format->state(line, world);
        tf_print_line(line);
    }
}

static void print_ending(tf_loaded_level *loaded, const tf_record_format *format,
                         const tf_tally *tallies, tf_text *line)
{
    tf_world *world = &loaded->sim->world;
    tf_event event;
    const tf_event *hit = tf_breakpoint_hit(&loaded->breakpoints, world, &event) ? &event : NULL;
    if (hit) {
        format->breakpoint(line, world, hit);
        tf_print_line(line);
    }
    if (hit && tf_is_present(world, tf_actor_of(hit))) {
        format->explanation(line, world, hit->agent);
        tf_print_line(line);
    }
    if (!hit && loaded->breakpoints.count > 0 && format == &TF_RECORDS_FOR_PEOPLE)
        puts("no breakpoint was met");
    format->summary(line, loaded->sim, tallies);
    tf_print_line(line);
}

static bool simulate(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    const tf_record_format *format = arguments->json ? &TF_RECORDS_AS_JSON : &TF_RECORDS_FOR_PEOPLE;
    const tf_world *world = &loaded->sim->world;
    int ticks = tf_loaded_level_ticks(loaded, arguments, TF_DEFAULT_TICKS);
    tf_trace trace = {0};
    tf_defer_interruptions();
    if (arguments->trace && !tf_trace_open(&trace, arguments->trace, world))
        return false;
    tf_text line = {0};
    tf_tally *tallies =
        arguments->mean_from == TF_NONE ? NULL : TF_NEW(tf_tally, world->groups.count);
    for (;; tf_sim_step(loaded->sim)) {
        print_tick(world, arguments, format, &line);
        tf_trace_note(&trace, world);
        if (tallies && world->clock.tick >= arguments->mean_from)
            tf_tally_groups(tallies, world);
        if (!tf_loaded_level_goes_on(loaded, ticks) || ferror(stdout))
            break;
    }
    print_ending(loaded, format, tallies, &line);
    free(tallies);
    TF_RELEASE(line);
    return tf_trace_close(&trace, world);
}

static int run(const tf_arguments *arguments)
{
    return tf_with_level(arguments, simulate);
}

/* clang-format off */
static const tf_cli_option OPTIONS[] = {
    TF_OPTION_TICKS,
    TF_OPTION_SEED,
    TF_OPTION_SET,
    TF_OPTION_ORDERS,
    TF_OPTION_RECORD,
    TF_OPTION_BREAK,
    TF_OPTION_TRACE,
    TF_OPTION_THREADS,
    {"--every", "K", TF_VALUE_WHOLE, TF_OWN(run_options, every),
     "print the state at tick 0 and at every Kth tick", {1, INT_MAX}},
    TF_OPTION_MEAN_FROM,
    {"--no-events", "", TF_VALUE_FLAG, TF_OWN(run_options, no_events), .help = "leave events out"},
    TF_OPTION_JSON,
};
/* clang-format on */

const tf_command TF_COMMAND_RUN = {
    .name = "run",
    .usage = "trifleet run LEVEL --ticks N [options]",
    .summary = "Simulate with no window, printing events as they happen.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(run_options),
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
