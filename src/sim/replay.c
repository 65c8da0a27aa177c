#include "sim/replay.h"

#include <inttypes.h>
#include <string.h>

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
    for (int i = 0; i < level->settings.count; i++) {
        tf_text_add(text, i ? "  - " : "set:\n  - ");
        tf_text_add_quoted(text, level->settings.items[i]);
        tf_text_add(text, "\n");
    }
}

void tf_text_add_replay(tf_text *text, const tf_sim *sim)
{
    add_header(text, sim->world.level);
    tf_text_add(text, "orders:\n");
    for (int i = 0; i < sim->orders.count; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        if (order->scripted)
            continue;
        tf_text_format(text, "  - {tick: %d, agent: ", order->tick);
        tf_yaml_write(text, order->agent);
        tf_text_add(text, ", goal: ");
        tf_yaml_write(text, order->goal);
        tf_text_add(text, "}\n");
    }
}
