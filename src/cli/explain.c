#include "cli/commands.h"
#include "cli/printing.h"
#include "cli/records.h"
#include "cli/session.h"

static bool explain_session(tf_session *session, const tf_arguments *arguments)
{
    int ticks =
        tf_session_ticks(session, arguments, session->breakpoints.count ? TF_DEFAULT_TICKS : 0);
    tf_session_run(session, ticks);
    int agent =
        arguments->agent ? tf_session_find_agent(session, "--agent", arguments->agent) : TF_NONE;
    if (arguments->agent && agent == TF_NONE)
        return false;

    const tf_record_format *format = arguments->json ? &TF_RECORDS_AS_JSON : &TF_RECORDS_FOR_PEOPLE;
    tf_world *world = &session->sim->world;
    const tf_event *hit = tf_breakpoint_hit(&session->breakpoints, world);
    if (!hit && session->breakpoints.count > 0)
        tf_print_error(0, "no breakpoint was met in %d ticks; --ticks N looks further", ticks);
    if (agent == TF_NONE && !hit)
        return true;

    tf_text text = {0};
    if (agent == TF_NONE && !tf_is_present(world, tf_actor_of(hit)))
        format->breakpoint(&text, world, hit); /* it has gone, and its tree with it */
    else
        format->explanation(&text, world, agent == TF_NONE ? hit->agent : agent);
    tf_print_line(&text);
    TF_RELEASE(text);
    return true;
}

static int explain(const tf_arguments *arguments)
{
    if (!arguments->agent && arguments->breaks.count == 0)
        return tf_print_error(TF_EXIT_USAGE, "explain needs --agent NAME, or --break to find one");
    tf_session session;
    bool ok = tf_session_open(&session, arguments->operands.items[0], arguments) &&
              explain_session(&session, arguments);
    return tf_session_close(&session, ok);
}

const tf_command TF_COMMAND_EXPLAIN = {
    .name = "explain",
    .usage = "trifleet explain LEVEL --agent NAME --ticks N [options]",
    .summary = "Print an agent's goal tree at a tick, and why it stands as it does.",
    .options = " --agent --ticks --break --seed --set --orders --threads --json ",
    .least_operands = 1,
    .most_operands = 1,
    .run = explain,
};
