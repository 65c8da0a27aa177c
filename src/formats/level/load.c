/* Loading a level from a file or a string, with its settings and any orders file. */
#include "base/source.h"
#include "engine/goals/kinds.h"
#include "engine/sim/memory_budget.h"
#include "formats/level/level.h"
#include "formats/level/memory_limit.h"
#include "formats/level/named_goals.h"
#include "formats/level/orders.h"
#include "formats/level/recording.h"
#include "formats/level/settings.h"
#include "platform/platform.h"

static const tf_yaml *apply_settings(tf_reader *reader, tf_level *level, const tf_yaml *root,
                                     const tf_level_options *options)
{
    for (int i = 0; i < options->setting_count; i++) {
        TF_PUSH(tf_writable_file_of(level)->settings,
                tf_arena_string(reader->arena, options->settings[i]));
        root = tf_apply_setting(reader, root, options->settings[i]);
    }
    return root;
}

static bool read_level(tf_level *level, const tf_level_options *options,
                       tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    tf_reader reader = {.level = level,
                        .arena = &level->arena,
                        .diagnostics = diagnostics,
                        .usage = &tf_writable_file_of(level)->usage};
    const tf_yaml *root = tf_yaml_parse(&level->arena, level->source, diagnostics);
    if (!root || !tf_check_format(&reader, root))
        return false;
    if (root->kind == TF_YAML_EMPTY) {
        tf_error(diagnostics, tf_source_start(level->source),
                 "this level is empty; the least it needs is world: {size: [1600, 900]}");
        return false;
    }
    level->recording.ticks = TF_NONE;
    tf_orders_file file = {0};
    if (options->orders_path)
        file = tf_open_orders_file(&reader, level, options->orders_path);
    root = tf_apply_file_settings(&reader, level, &file, root);
    root = apply_settings(&reader, level, root, options);

    tf_read_level(&reader, level, root);
    tf_read_file_orders(&reader, level, &file);
    return tf_diagnostics_mark(diagnostics) == mark;
}

static tf_level *finish(tf_level *level, const tf_level_options *options,
                        tf_diagnostics *diagnostics)
{
    const tf_level_options none = {0};
    level->vocabulary = &TF_VOCABULARY;
    level->named_goals = &TF_NAMED_GOALS;
    if (options && options->extend_vocabulary)
        options->extend_vocabulary(options, level);
    if (read_level(level, options ? options : &none, diagnostics) &&
        tf_find_memory_budget(&level->budget, diagnostics) &&
        tf_level_fits_budget(level, NULL, diagnostics))
        return level;
    tf_level_destroy(level);
    return NULL;
}

tf_level *tf_level_load(const char *path, const tf_level_options *options,
                        tf_diagnostics *diagnostics)
{
    tf_level *level = &TF_NEW(tf_level_file, 1)->level;
    level->source = tf_source_read(&level->arena, path, diagnostics);
    return finish(level, options, diagnostics);
}

tf_level *tf_level_parse(const char *name, const char *text, const tf_level_options *options,
                         tf_diagnostics *diagnostics)
{
    tf_level *level = &TF_NEW(tf_level_file, 1)->level;
    level->source = tf_source_copy(&level->arena, name, text);
    return finish(level, options, diagnostics);
}
