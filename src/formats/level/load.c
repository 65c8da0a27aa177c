/* Loading a level from a file or a string, with its settings, orders file and memory budget. */
#include <string.h>

#include "base/diagnostics.h"
#include "base/number.h"
#include "engine/defs/level.h"
#include "engine/goals/kinds.h"
#include "engine/sim/memory_budget.h"
#include "formats/level/level.h"
#include "formats/level/named_goals.h"
#include "formats/level/orders.h"
#include "formats/level/recording.h"
#include "formats/level/row_check.h"
#include "formats/level/settings.h"
#include "formats/level/signal_check.h"
#include "platform/platform.h"

static const char BUDGET_VARIABLE[] = "TRIFLEET_MEMORY_BUDGET";
static const double DEFAULT_BUDGET = 4e9;

/* Reads a size such as "8GB", "1.5 G" or "500MiB". Returns 0 for anything else. */
static double parse_size(const char *text)
{
    static const struct {
        const char *name;
        double bytes;
    } units[] = {{"M", 1e6},  {"MB", 1e6},        {"MiB", 1U << 20U}, {"G", 1e9},
                 {"GB", 1e9}, {"GiB", 1U << 30U}, {"T", 1e12},        {"TB", 1e12}};
    size_t length = strspn(text, "0123456789.");
    const char *unit = text + length + strspn(text + length, " ");
    tf_text digits = {0};
    tf_text_add_bytes(&digits, text, (int)length);
    double amount = 0;
    bool is_number = tf_parse_number(digits.items, &amount);
    TF_RELEASE(digits);
    for (int i = 0; is_number && i < TF_COUNT_OF(units); i++)
        if (tf_same_word(unit, units[i].name))
            return amount * units[i].bytes;
    return 0;
}

/* As the variable says; else the default, or the process's limit if that is lower. False, with an
 * error, if the variable holds no size. */
static bool find_memory_budget(tf_memory_budget *budget, tf_diagnostics *diagnostics)
{
    const char *chosen = tf_environment_variable(BUDGET_VARIABLE);
    if (chosen) {
        *budget = (tf_memory_budget){parse_size(chosen), .setting = BUDGET_VARIABLE};
    } else {
        double limit = tf_process_memory_limit();
        *budget = (tf_memory_budget){tf_min(limit, DEFAULT_BUDGET), limit < DEFAULT_BUDGET,
                                     BUDGET_VARIABLE};
    }
    const tf_source source = {.name = BUDGET_VARIABLE};
    if (budget->bytes <= 0)
        tf_error(diagnostics, tf_source_start(&source), "expected a size, such as 8GB or 500MB");
    return budget->bytes > 0;
}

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
    if (tf_diagnostics_mark(diagnostics) != mark)
        return false;
    tf_check_signals(level, diagnostics);
    tf_check_rows(level, diagnostics);
    return true;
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
        find_memory_budget(&level->budget, diagnostics) &&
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
