#include "engine/sim/replay.h"

#include <inttypes.h>
#include <string.h>

#include "engine/world/snapshot.h"
#include "formats/level/recording.h"
#include "formats/yaml/emit.h"

enum {
    CHECKS_IN_A_LINE = 24,
    MAX_CHECKS = 2000000, /* nine hours; more would take a replay past the limit on a file's size */
};

void tf_replay_record(tf_sim *sim)
{
    sim->replay.is_recording = true;
    tf_replay_note(sim);
}

void tf_replay_note(tf_sim *sim)
{
    tf_replay *replay = &sim->replay;
    int tick = tf_sim_tick(sim);
    replay->last_tick = tf_max_int(replay->last_tick, tick);
    bool records = replay->is_recording && tick == replay->checks.count && tick < MAX_CHECKS;
    bool compares = replay->parted_at == TF_NONE && tick < replay->checked_until;
    if (!records && !compares)
        return;
    uint16_t check = (uint16_t)tf_world_hash(&sim->world);
    if (records)
        TF_PUSH(replay->checks, check);
    if (compares && check != sim->world.level->recording.checks[tick])
        replay->parted_at = tick;
}

void tf_replay_branch(tf_sim *sim)
{
    tf_replay *replay = &sim->replay;
    replay->last_tick = tf_sim_tick(sim);
    replay->checks.count = tf_min_int(replay->checks.count, replay->last_tick + 1);
    replay->checked_until = tf_min_int(replay->checked_until, replay->last_tick + 1);
}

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
    for (int i = 0; i < level->settings.count; i++) {
        tf_text_add(text, i ? "  - " : "set:\n  - ");
        tf_text_add_quoted(text, level->settings.items[i]);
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
        tf_text_format(text, "  - {tick: %d", order->tick);
        for (int k = 0; k < order->yaml->count; k++) {
            tf_yaml_item item = order->yaml->items[k];
            if (!tf_same_word(item.key->text, "tick")) {
                tf_text_format(text, ", %s: ", item.key->text);
                tf_emit(text, TF_PLAIN_YAML, item.value);
            }
        }
        tf_text_add(text, "}\n");
    }
    add_checks(text, &sim->replay);
}
