#include "cli/session.h"

#include <stdio.h>

#include "base/save.h"
#include "cli/shipped.h"
#include "level/names.h"

void tf_print_diagnostics(tf_diagnostics *diagnostics)
{
    fflush(stdout);
    fputs(tf_diagnostics_text(diagnostics), stderr);
    tf_diagnostics_destroy(diagnostics);
}

void tf_print_line(tf_text *line)
{
    puts(tf_text_string(line));
    tf_text_clear(line);
}

static tf_level *load(const char *path, const tf_arguments *arguments, tf_diagnostics *diagnostics)
{
    tf_strings settings = {0};
    tf_text seed = {0};
    for (int i = 0; i < arguments->settings.count; i++)
        TF_PUSH(settings, arguments->settings.items[i]);
    if (arguments->seed) {
        tf_text_format(&seed, "seed=%s", arguments->seed);
        TF_PUSH(settings, seed.items);
    }
    tf_level_options options = {settings.items, settings.count, arguments->orders};
    tf_level *level = tf_level_load(path, &options, diagnostics);
    TF_RELEASE(settings);
    TF_RELEASE(seed);
    return level;
}

bool tf_session_open(tf_session *session, const char *level, const tf_arguments *arguments)
{
    *session = (tf_session){0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text path = {0};
    if (tf_find_level(level, &path, diagnostics))
        session->level = load(tf_text_string(&path), arguments, diagnostics);
    if (session->level)
        session->sim = tf_sim_create(session->level, diagnostics);
    if (session->sim && arguments->threads != TF_NONE)
        session->sim->threads = arguments->threads;
    session->errors = tf_diagnostics_error_count(diagnostics);
    session->warnings = tf_diagnostics_warning_count(diagnostics);
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(path);
    return session->sim != NULL;
}

void tf_session_close(tf_session *session)
{
    tf_sim_destroy(session->sim);
    tf_level_destroy(session->level);
}

int tf_session_find_agent(const tf_session *session, const char *option, const char *name)
{
    tf_arena arena = {0};
    tf_reader reader = {session->level, &arena, tf_diagnostics_create(), 0};
    const tf_source source = {option, name};
    const tf_yaml word = {.kind = TF_YAML_SCALAR, .place = tf_source_start(&source), .text = name};
    tf_target found = tf_read_agent_name(&reader, &word, option);
    if (found.kind == TF_TARGET_AGENTS && found.count != 1)
        tf_error(reader.diagnostics, word.place, "\"%s\" is a group of %d; name one, such as %s-1",
                 name, found.count, name);
    tf_print_diagnostics(reader.diagnostics);
    tf_arena_release(&arena);
    return found.count == 1 ? found.first : TF_NONE;
}

bool tf_save_or_complain(const char *path, const tf_text *contents)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool saved = tf_save_file(path, contents, diagnostics);
    tf_print_diagnostics(diagnostics);
    return saved;
}
