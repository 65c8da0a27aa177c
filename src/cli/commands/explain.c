/* `trifleet explain`: printing an agent's goal tree. */
#include <string.h>

#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "cli/output/records.h"
#include "engine/defs/names.h"
#include "engine/goals/describe.h"

typedef struct explain_options {
    const char *agent;
} explain_options;

/* If the agent of that name, or one of that group, went in this tick, sets `fate` to say how. */
static void note_fate(tf_text *fate, const tf_world *world, const char *name)
{
    tf_text who = {0};
    for (int i = 0; i < world->events.count; i++) {
        const tf_event *event = &world->events.items[i];
        if (event->type != TF_AGENT_DIED && event->type != TF_AGENT_REMOVED)
            continue;
        tf_text_clear(&who);
        tf_text_add_agent_id(&who, world->level, event->id);
        if (strcmp(who.items, name) != 0 &&
            strcmp(tf_group_traits(world, event->id.group)->entry.name, name) != 0)
            continue;
        tf_text_clear(fate);
        tf_text_format(fate, "at tick %d, %s %s", event->tick, who.items,
                       event->type == TF_AGENT_REMOVED ? "was " : "");
        tf_text_add_event(fate, world, event);
    }
    TF_RELEASE(who);
}

static int run_and_find(tf_loaded_level *loaded, int ticks, const char *name)
{
    tf_text fate = {0};
    note_fate(&fate, &loaded->sim->world, name);
    while (tf_loaded_level_goes_on(loaded, ticks)) {
        tf_sim_step(loaded->sim);
        note_fate(&fate, &loaded->sim->world, name);
    }
    int agent = tf_loaded_level_find_agent(loaded, "--agent", name, tf_text_string(&fate));
    TF_RELEASE(fate);
    return agent;
}

static bool explain_level(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    const explain_options *options = arguments->own;
    int ticks =
        tf_loaded_level_ticks(loaded, arguments, loaded->breakpoints.count ? TF_DEFAULT_TICKS : 0);
    int agent = TF_NONE;
    if (options->agent)
        agent = run_and_find(loaded, ticks, options->agent);
    else
        tf_loaded_level_run(loaded, ticks);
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
