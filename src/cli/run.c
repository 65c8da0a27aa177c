#include <stdio.h>

#include "cli/commands.h"
#include "cli/records.h"
#include "cli/session.h"

enum {
    DEFAULT_TICKS = 600
};

static void print_tick(const tf_world *world, const tf_arguments *arguments,
                       const tf_record_format *format, tf_text *line)
{
    for (int i = 0; !arguments->no_events && i < world->events.count; i++) {
        format->event(line, world, &world->events.items[i]);
        tf_print_line(line);
    }
    if (arguments->every != TF_NONE && world->clock.tick % arguments->every == 0) {
        format->state(line, world);
        tf_print_line(line);
    }
}

static void simulate(tf_sim *sim, const tf_arguments *arguments)
{
    const tf_record_format *format = arguments->json ? &TF_RECORDS_AS_JSON : &TF_RECORDS_FOR_PEOPLE;
    int ticks = arguments->ticks == TF_NONE ? DEFAULT_TICKS : arguments->ticks;
    tf_text line = {0};
    print_tick(&sim->world, arguments, format, &line);
    while (tf_sim_tick(sim) < ticks && !ferror(stdout)) {
        tf_sim_step(sim);
        print_tick(&sim->world, arguments, format, &line);
    }
    format->summary(&line, &sim->world);
    tf_print_line(&line);
    TF_RELEASE(line);
}

static int run(const tf_arguments *arguments)
{
    tf_session session;
    bool ok = tf_session_open(&session, arguments->operands.items[0], arguments);
    if (ok)
        simulate(session.sim, arguments);
    tf_session_close(&session);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

const tf_command TF_COMMAND_RUN = {
    .name = "run",
    .usage = "trifleet run LEVEL --ticks N [options]",
    .summary = "Simulate with no window, printing events as they happen.",
    .options = " --ticks --seed --set --orders --threads --every --no-events --json ",
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
