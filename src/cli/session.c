#include "cli/session.h"

#include <stdio.h>

#include "cli/printing.h"
#include "cli/shipped.h"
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
    if (arguments->seed) {
        tf_text seed = {0};
        tf_text_format(&seed, "seed=%s", arguments->seed);
        settings[count++] = tf_arena_string(arena, seed.items);
        TF_RELEASE(seed);
    }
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

bool tf_session_open(tf_session *session, const char *level, const tf_arguments *arguments)
{
    *session = (tf_session){0};
    session->options = options_from(arguments, &session->arena);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text path = {0};
    bool found = tf_find_level(level, &path, diagnostics);
    session->misused = would_overwrite_input(tf_text_string(&path), arguments);
    if (found && !session->misused)
        session->level = tf_level_load(tf_text_string(&path), &session->options, diagnostics);
    for (int i = 0; session->level && i < arguments->breaks.count; i++) {
        tf_breakpoint breakpoint = {0};
        if (!tf_parse_breakpoint(session->level, arguments->breaks.items[i], &breakpoint,
                                 diagnostics))
            session->misused = true;
        TF_PUSH(session->breakpoints, breakpoint);
    }
    if (session->level && !session->misused)
        session->sim = tf_sim_create(session->level, diagnostics);
    if (session->sim)
        tf_sim_set_threads(session->sim, arguments->threads);
    if (session->sim && arguments->record) {
        session->recording_path = arguments->record;
        tf_replay_record(session->sim);
    }
    if (session->sim && arguments->looks_ahead)
        tf_lint_level(&session->sim->world, TF_THOROUGH_LINT, diagnostics);
    session->errors = tf_diagnostics_error_count(diagnostics);
    session->warnings = tf_diagnostics_warning_count(diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(path);
    return session->sim != NULL;
}

static bool save_recording(const tf_session *session, tf_diagnostics *diagnostics)
{
    tf_text replay = {0};
    tf_text_add_replay(&replay, session->sim);
    bool saved = tf_save_file(session->recording_path, &replay, diagnostics);
    /* A game cannot be played again, so its orders go where they can still be copied from. */
    if (!saved && session->history)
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
}

int tf_session_close(tf_session *session, bool ok)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (session->sim && session->sim->replay.parted_at != TF_NONE)
        tf_warning(diagnostics, session->level->recording.place,
                   "this replay parts from its recording at tick %d: the level (then %s) or the "
                   "game has changed",
                   session->sim->replay.parted_at, session->level->recording.level);
    if (session->sim)
        warn_of_limits(&session->sim->world, diagnostics);
    if (ok && session->recording_path)
        ok = save_recording(session, diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(session->breakpoints);
    tf_history_destroy(session->history);
    tf_sim_destroy(session->sim);
    tf_level_destroy(session->level);
    tf_arena_release(&session->arena);
    if (session->misused)
        return TF_EXIT_USAGE;
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

bool tf_session_keep_history(tf_session *session)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (tf_level_fits_budget(session->level, &TF_HISTORY_MEMORY, diagnostics))
        session->history = tf_history_create(session->sim);
    tf_print_diagnostics(diagnostics);
    return session->history != NULL;
}

int tf_session_ticks(const tf_session *session, const tf_arguments *arguments, int otherwise)
{
    if (arguments->ticks != TF_NONE)
        return arguments->ticks;
    return session->level->recording.ticks == TF_NONE ? otherwise : session->level->recording.ticks;
}

bool tf_session_goes_on(const tf_session *session, int last)
{
    return tf_sim_tick(session->sim) < last && !tf_is_interrupted() &&
           session->sim->world.mission.outcome == TF_UNDECIDED &&
           !tf_breakpoint_hit(&session->breakpoints, &session->sim->world);
}

void tf_session_run(tf_session *session, int last)
{
    while (tf_session_goes_on(session, last))
        tf_sim_step(session->sim);
}

int tf_session_find_agent(const tf_session *session, const char *option, const char *name)
{
    const tf_world *world = &session->sim->world;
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
        tf_error(reader.diagnostics, word.place, "\"%s\" stands for nobody at tick %d", name,
                 world->clock.tick);
    }
    TF_RELEASE(eldest);
    tf_print_diagnostics(reader.diagnostics);
    tf_arena_release(&arena);
    return found.count == 1 ? found.agents[0] : TF_NONE;
}
