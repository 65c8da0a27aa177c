#include <stdio.h>

#include "cli/commands.h"
#include "cli/printing.h"
#include "cli/records.h"
#include "cli/session.h"
#include "cli/trace.h"
#include "platform/platform.h"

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

static void print_ending(tf_session *session, const tf_record_format *format,
                         const tf_tally *tallies, tf_text *line)
{
    tf_world *world = &session->sim->world;
    const tf_event *hit = tf_breakpoint_hit(&session->breakpoints, world);
    if (hit) {
        format->breakpoint(line, world, hit);
        tf_print_line(line);
    }
    if (hit && tf_is_present(world, tf_actor_of(hit))) {
        format->explanation(line, world, hit->agent);
        tf_print_line(line);
    }
    if (!hit && session->breakpoints.count > 0 && format == &TF_RECORDS_FOR_PEOPLE)
        puts("no breakpoint was met");
    format->summary(line, session->sim, tallies);
    tf_print_line(line);
}

static bool simulate(tf_session *session, const tf_arguments *arguments)
{
    const tf_record_format *format = arguments->json ? &TF_RECORDS_AS_JSON : &TF_RECORDS_FOR_PEOPLE;
    const tf_world *world = &session->sim->world;
    int ticks = tf_session_ticks(session, arguments, TF_DEFAULT_TICKS);
    tf_trace trace = {0};
    tf_defer_interruptions();
    if (arguments->trace && !tf_trace_open(&trace, arguments->trace, world))
        return false;
    tf_text line = {0};
    tf_tally *tallies =
        arguments->mean_from == TF_NONE ? NULL : TF_NEW(tf_tally, world->groups.count);
    for (;; tf_sim_step(session->sim)) {
        print_tick(world, arguments, format, &line);
        tf_trace_note(&trace, world);
        if (tallies && world->clock.tick >= arguments->mean_from)
            tf_tally_groups(tallies, world);
        if (!tf_session_goes_on(session, ticks) || ferror(stdout))
            break;
    }
    print_ending(session, format, tallies, &line);
    free(tallies);
    TF_RELEASE(line);
    return tf_trace_close(&trace, world);
}

static int run(const tf_arguments *arguments)
{
    tf_session session;
    bool ok = tf_session_open(&session, arguments->operands.items[0], arguments) &&
              simulate(&session, arguments);
    return tf_session_close(&session, ok);
}

const tf_command TF_COMMAND_RUN = {
    .name = "run",
    .usage = "trifleet run LEVEL --ticks N [options]",
    .summary = "Simulate with no window, printing events as they happen.",
    .options = " --ticks --seed --set --orders --threads --every --no-events --json --break "
               "--trace --record --mean-from ",
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
