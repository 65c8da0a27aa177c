/* `trifleet explain`: printing an agent's goal tree. */
#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "cli/output/records.h"

typedef struct explain_options {
    const char *agent;
} explain_options;

static bool explain_level(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    const explain_options *options = arguments->own;
    int ticks =
        tf_loaded_level_ticks(loaded, arguments, loaded->breakpoints.count ? TF_DEFAULT_TICKS : 0);
    tf_loaded_level_run(loaded, ticks);
    int agent =
        options->agent ? tf_loaded_level_find_agent(loaded, "--agent", options->agent) : TF_NONE;
    if (options->agent && agent == TF_NONE)
        return false;

    const tf_record_format *format = arguments->json ? &TF_RECORDS_AS_JSON : &TF_RECORDS_FOR_PEOPLE;
    tf_world *world = &loaded->sim->world;
    tf_event event;
    const tf_event *hit = tf_breakpoint_hit(&loaded->breakpoints, world, &event) ? &event : NULL;
    if (!hit && loaded->breakpoints.count > 0)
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
    const explain_options *options = arguments->own;
    if (!options->agent && arguments->breaks.count == 0)
        return tf_print_error(TF_EXIT_USAGE, "explain needs --agent NAME, or --break to find one");
    return tf_with_level(arguments, explain_level);
}

/* clang-format off */
static const tf_cli_option OPTIONS[] = {
    TF_OPTION_TICKS,
    TF_OPTION_SEED,
    TF_OPTION_SET,
    TF_OPTION_ORDERS,
    {"--agent", "NAME", TF_VALUE_TEXT, TF_OWN(explain_options, agent),
     .help = "whose goals to explain"},
    TF_OPTION_BREAK,
    TF_OPTION_THREADS,
    TF_OPTION_JSON,
};
/* clang-format on */

const tf_command TF_COMMAND_EXPLAIN = {
    .name = "explain",
    .usage = "trifleet explain LEVEL --agent NAME --ticks N [options]",
    .summary = "Print an agent's goal tree at a tick, and why it stands as it does.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(explain_options),
    .least_operands = 1,
    .most_operands = 1,
    .run = explain,
};
