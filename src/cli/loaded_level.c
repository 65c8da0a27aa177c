#include "cli/loaded_level.h"

#include "cli/output/printing.h"
#include "cli/shipped_levels.h"
#include "debug/history.h"
#include "debug/level_lint.h"
#include "engine/defs/warnings.h"
#include "engine/sim/memory_budget.h"
#include "engine/sim/replay.h"
#include "engine/world/agent_pool.h"
#include "formats/level/names.h"
#include "formats/replay/replay_writer.h"
#include "platform/platform.h"

static tf_level_options options_from(const tf_arguments *arguments, tf_arena *arena)
{
    const char **settings = TF_ARENA_NEW(arena, const char *, arguments->settings.count + 1);
    int count = 0;
    for (; count < arguments->settings.count; count++)
        settings[count] = arguments->settings.items[count];
    if (arguments->seed)
        settings[count++] = tf_arena_format(arena, "seed=%s", arguments->seed);
    return (tf_level_options){settings, count, .orders_path = arguments->orders};
}

/* A recording may replace the replay that it carries on from, since it holds those orders too. */
static bool would_overwrite_input(const char *level, const tf_arguments *arguments)
{
    const char *const outputs[] = {arguments->record, arguments->trace, arguments->output};
    for (int i = 0; i < TF_COUNT_OF(outputs); i++) {
        if (tf_is_same_file(outputs[i], level) ||
            (i > 0 && tf_is_same_file(outputs[i], arguments->orders))) {
            tf_print_error(0, "%s is one of the files being read; write to another", outputs[i]);
            return true;
        }
    }
    return false;
}

bool tf_loaded_level_open(tf_loaded_level *loaded, const char *level, const tf_arguments *arguments)
{
    *loaded = (tf_loaded_level){0};
    loaded->options = options_from(arguments, &loaded->arena);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text path = {0};
    bool found = tf_find_level(level, &path, diagnostics);
    loaded->misused = would_overwrite_input(tf_text_string(&path), arguments);
    if (found && !loaded->misused)
        loaded->level = tf_level_load(tf_text_string(&path), &loaded->options, diagnostics);
    for (int i = 0; loaded->level && i < arguments->breaks.count; i++) {
        tf_breakpoint breakpoint = {0};
        if (!tf_parse_breakpoint(loaded->level, arguments->breaks.items[i], &breakpoint,
                                 diagnostics))
            loaded->misused = true;
        TF_PUSH(loaded->breakpoints, breakpoint);
    }
    if (loaded->level && !loaded->misused)
        loaded->sim = tf_sim_create(loaded->level, diagnostics);
    if (loaded->sim)
        tf_sim_set_threads(loaded->sim, arguments->threads);
    if (loaded->sim && arguments->record) {
        loaded->recording_path = arguments->record;
        tf_replay_record(loaded->sim);
    }
    if (loaded->sim && arguments->lints_thoroughly)
        tf_lint_level(&loaded->sim->world, TF_THOROUGH_LINT, diagnostics);
    loaded->errors = tf_diagnostics_error_count(diagnostics);
    loaded->warnings = tf_diagnostics_warning_count(diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(path);
    return loaded->sim != NULL;
}

static bool save_recording(const tf_loaded_level *loaded, tf_diagnostics *diagnostics)
{
    tf_text replay = {0};
    tf_text_add_replay(&replay, loaded->sim);
    bool saved = tf_save_file(loaded->recording_path, &replay, diagnostics);
    /* A game cannot be played again, so its orders go where they can still be copied from. */
    if (!saved && loaded->history)
        tf_print_line(&replay);
    TF_RELEASE(replay);
    return saved;
}

static void warn_of_limits(const tf_world *world, tf_diagnostics *diagnostics)
{
    for (int group = 0; group < world->ecology.ledgers.count; group++) {
        const tf_agent_group *traits = tf_group_traits(world, group);
        int tick = world->ecology.ledgers.items[group].limited_tick;
        if (tick != TF_NONE)
            tf_level_warning(
                world->level, TF_WARN_POPULATION_LIMIT, diagnostics, traits->entry.places->limit,
                "\"%s\" reached its population limit of %d at tick %d, and births were held "
                "back; life.limit sets it",
                traits->entry.name, traits->life.limit, tick);
    }
    for (int i = 0; i < world->limits_reached.count; i++) {
        tf_limit_reached reached = world->limits_reached.items[i];
        const tf_agent_group *traits = tf_group_traits(world, reached.group);
        bool is_of_life = tf_spawn_limit(traits) < traits->spawn_limit;
        tf_level_warning(world->level, TF_WARN_POPULATION_LIMIT, diagnostics,
                         is_of_life ? traits->entry.places->limit
                                    : traits->entry.places->spawn_limit,
                         "\"%s\" reached its limit of %d members at tick %d, and no more were "
                         "spawned; %s sets it",
                         traits->entry.name, tf_spawn_limit(traits), reached.tick,
                         is_of_life ? "life.limit" : "spawn_limit");
    }
}

int tf_loaded_level_close(tf_loaded_level *loaded, bool ok)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (loaded->sim && loaded->sim->replay.parted_at != TF_NONE)
        tf_warning(diagnostics, loaded->level->recording.place,
                   "this replay parts from its recording at tick %d: the level (then %s) or the "
                   "game has changed",
                   loaded->sim->replay.parted_at, loaded->level->recording.level);
    if (loaded->sim)
        warn_of_limits(&loaded->sim->world, diagnostics);
    if (ok && loaded->recording_path)
        ok = save_recording(loaded, diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(loaded->breakpoints);
    tf_history_destroy(loaded->history);
    tf_sim_destroy(loaded->sim);
    tf_level_destroy(loaded->level);
    tf_arena_release(&loaded->arena);
    if (loaded->misused)
        return TF_EXIT_USAGE;
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

int tf_with_level(const tf_arguments *arguments,
                  bool (*use)(tf_loaded_level *loaded, const tf_arguments *arguments))
{
    const char *level = arguments->operands.count > 0 ? arguments->operands.items[0] : "demo";
    tf_loaded_level loaded;
    bool ok = tf_loaded_level_open(&loaded, level, arguments) && use(&loaded, arguments);
    return tf_loaded_level_close(&loaded, ok);
}

bool tf_loaded_level_keep_history(tf_loaded_level *loaded)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (tf_level_fits_budget(loaded->level, &TF_HISTORY_MEMORY, diagnostics))
        loaded->history = tf_history_create(loaded->sim);
    tf_print_diagnostics(diagnostics);
    return loaded->history != NULL;
}

int tf_loaded_level_ticks(const tf_loaded_level *loaded, const tf_arguments *arguments,
                          int otherwise)
{
    if (arguments->ticks != TF_NONE)
        return arguments->ticks;
    return loaded->level->recording.ticks == TF_NONE ? otherwise : loaded->level->recording.ticks;
}

bool tf_loaded_level_goes_on(const tf_loaded_level *loaded, int last)
{
    return tf_sim_tick(loaded->sim) < last && !tf_is_interrupted() &&
           loaded->sim->world.mission.outcome == TF_UNDECIDED &&
           !tf_breakpoint_hit(&loaded->breakpoints, &loaded->sim->world, &(tf_event){0});
}

void tf_loaded_level_run(tf_loaded_level *loaded, int last)
{
    while (tf_loaded_level_goes_on(loaded, last))
        tf_sim_step(loaded->sim);
}

int tf_loaded_level_find_agent(const tf_loaded_level *loaded, const char *option, const char *name,
                               const char *fate)
{
    const tf_world *world = &loaded->sim->world;
    tf_arena arena = {0};
    tf_reader reader = tf_reader_for(world, &arena, tf_diagnostics_create());
    const tf_source source = {option, name};
    const tf_yaml word = {.kind = TF_YAML_SCALAR, .place = tf_source_start(&source), .text = name};
    tf_target target = tf_read_agent_name(&reader, &word, option);
    tf_members found = tf_members_of(world, target);
    tf_text eldest = {0};
    if (found.count > 1) {
        tf_text_add_agent(&eldest, world, found.agents[0]);
        tf_error(reader.diagnostics, word.place, "\"%s\" is a group of %d; name one, such as %s",
                 name, found.count, eldest.items);
    } else if (target.kind == TF_TARGET_AGENTS && found.count == 0) {
        tf_error(reader.diagnostics, word.place, "\"%s\" %s at tick %d%s%s", name,
                 *fate ? "is gone" : "stands for nobody", world->clock.tick, *fate ? "; " : "",
                 fate);
    }
    TF_RELEASE(eldest);
    tf_print_diagnostics(reader.diagnostics);
    tf_arena_release(&arena);
    return found.count == 1 ? found.agents[0] : TF_NONE;
}
