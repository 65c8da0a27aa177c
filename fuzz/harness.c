#include "harness.h"

#include <stdio.h>

#include "debug/level_lint.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/sim/sim.h"
#include "engine/world/snapshot.h"
#include "engine/world/validate.h"
#include "formats/level/level.h"
#include "formats/level/names.h"
#include "formats/yaml/emit.h"
#include "platform/platform.h"

enum {
    TICKS = 24,
    /* Past these a level is slow by right, and would only starve the search. */
    MAX_BODIES = 300,
    MAX_NODES = 20000,
};

void must(bool holds, const char *what)
{
    if (holds)
        return;
    printf("it must hold that %s\n", what);
    fflush(stdout);
    abort();
}

trial begin_trial(const char *name, const uint8_t *data, size_t size)
{
    trial t = {.diagnostics = tf_diagnostics_create()};
    tf_text bytes = {0};
    tf_encoding encoding;
    tf_text_add_bytes(&bytes, (const char *)data, (int)size);
    t.source = tf_source_decode(&t.arena, name, &bytes, &encoding, t.diagnostics);
    TF_RELEASE(bytes);
    return t;
}

static void check_words(const char *text)
{
    while (*text) {
        uint32_t character = tf_next_character(&text);
        must(character == '\n' || (character != TF_BAD_CHARACTER && !tf_is_control(character)),
             "messages are printable");
    }
}

int end_trial(trial *t, bool was_accepted)
{
    must(was_accepted || tf_diagnostics_error_count(t->diagnostics) > 0, "a refusal says why");
    check_words(tf_diagnostics_text(t->diagnostics));
    tf_diagnostics_destroy(t->diagnostics);
    tf_arena_release(&t->arena);
    return 0;
}

void write_input(const char *path, const uint8_t *data, size_t size)
{
    FILE *file = fopen(path, "wb");
    must(file && fwrite(data, 1, size, file) == size && fclose(file) == 0, "the input is written");
}

static bool is_small(const tf_level *level)
{
    const tf_world_settings *world = &level->world;
    double bodies = level->most_planets;
    for (int i = 0; i < level->agents.count; i++)
        bodies += level->agents.items[i].lives ? level->agents.items[i].entry.count
                                               : level->agents.items[i].most_members;
    double step = tf_min(world->grid, world->field_grid);
    return bodies <= MAX_BODIES &&
           (world->size.x / step + 1) * (world->size.y / step + 1) <= MAX_NODES;
}

static void check_tick(const tf_world *world)
{
    tf_text words = {0};
    bool is_valid = tf_world_validate(world, &words);
    if (!is_valid)
        printf("%s\n", words.items);
    must(is_valid, "the state is valid");
    for (int i = 0; i < tf_event_count(world); i++) {
        tf_event event = tf_event_at(world, i);
        if (event.agent != TF_NONE)
            tf_text_add_agent_id(&words, world->level, event.id);
        tf_text_add_event(&words, world, &event);
    }
    check_words(tf_text_string(&words));
    TF_RELEASE(words);
}

static uint64_t step_to(tf_sim *sim, int tick)
{
    while (tf_sim_tick(sim) < tick && sim->world.population <= 2 * MAX_BODIES) {
        tf_sim_step(sim);
        check_tick(&sim->world);
    }
    return tf_sim_hash(sim);
}

bool play(tf_level *level, tf_diagnostics *diagnostics)
{
    bool is_loaded = level != NULL;
    tf_sim *sim = level && is_small(level) ? tf_sim_create(level, diagnostics) : NULL;
    if (sim) {
        tf_lint_level(&sim->world, MAX_NODES, diagnostics);
        check_tick(&sim->world);
        step_to(sim, TICKS - 4);
        tf_text snapshot = {0};
        tf_world_save(&sim->world, &snapshot);
        uint64_t hash = step_to(sim, TICKS);
        tf_world_restore(&sim->world, snapshot.items);
        must(step_to(sim, TICKS) == hash, "a rewind changes nothing");
        TF_RELEASE(snapshot);
    }
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    return is_loaded;
}

bool play_imported(trial *t, const tf_yaml *document)
{
    if (document)
        tf_level_try(&TF_VOCABULARY, document, t->diagnostics);
    if (!document || tf_diagnostics_error_count(t->diagnostics) > 0)
        return false;
    tf_text text = {0};
    tf_emit_lines(&text, TF_PLAIN_YAML, document, 0, 0);
    must(play(tf_level_parse("imported", text.items, NULL, t->diagnostics), t->diagnostics),
         "what is imported can be loaded");
    TF_RELEASE(text);
    return true;
}
