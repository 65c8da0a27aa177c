#include "formats/replay/replay_writer.h"

#include <inttypes.h>
#include <string.h>

#include "formats/level/recording.h"

enum {
    CHECKS_IN_A_LINE = 24
};

static void add_checks(tf_text *text, const tf_replay *replay)
{
    tf_text_add(
        text,
        "# Part of the hash of each tick, to tell where a replay parts from this game.\nchecks: |");
    for (int tick = 0; tick < replay->checks.count; tick++)
        tf_text_format(text, "%s%0*x", tick % CHECKS_IN_A_LINE ? "" : "\n  ", TF_CHECK_DIGITS,
                       (unsigned)replay->checks.items[tick]);
    tf_text_add(text, "\n");
}

static void add_header(tf_text *text, const tf_level *level)
{
    tf_text_format(text, "# A Trifleet replay: trifleet LEVEL --orders THIS_FILE\nformat: %d\n",
                   TF_FORMAT);
    tf_text_add(text, "level: ");
    tf_text printable = {0};
    tf_text_add_printable(&printable, level->source->name, (int)strlen(level->source->name));
    tf_text_add_quoted(text, tf_text_string(&printable));
    TF_RELEASE(printable);
    tf_text_format(text, "\nseed: %" PRIu64 "\n", level->seed);
    for (int i = 0; i < tf_file_of(level)->settings.count; i++) {
        tf_text_add(text, i ? "  - " : "set:\n  - ");
        tf_text_add_quoted(text, tf_file_of(level)->settings.items[i]);
        tf_text_add(text, "\n");
    }
}

void tf_text_add_replay(tf_text *text, const tf_sim *sim)
{
    add_header(text, sim->world.level);
    tf_text_format(text, "ticks: %d\norders:\n", sim->replay.last_tick);
    for (int i = 0; i < sim->orders.count; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        if (order->scripted)
            continue;
        tf_text_add(text, "  - ");
        tf_text_add_order(text, sim->world.level, order);
        tf_text_add(text, "\n");
    }
    add_checks(text, &sim->replay);
}
