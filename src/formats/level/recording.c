#include "formats/level/recording.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

#include "formats/level/fields.h"
#include "formats/level/level.h"
#include "formats/level/orders.h"
#include "formats/level/settings.h"
#include "platform/platform.h"

typedef struct header {
    int format, ticks;
    uint64_t seed;
    const char *level;
} header;

static const tf_field FIELDS[] = {
    {"format", TF_FIELD_WHOLE, offsetof(header, format), .allowed = {1, TF_FORMAT}},
    {"level", TF_FIELD_TEXT, .offset = offsetof(header, level)},
    {"seed", TF_FIELD_SEED, .offset = offsetof(header, seed)},
    {"ticks", TF_FIELD_WHOLE, offsetof(header, ticks), {0, INT_MAX - 1}, .fallback = TF_NONE},
    {.key = "set", .type = TF_FIELD_APART},
    {.key = "orders", .type = TF_FIELD_APART},
    {.key = "checks", .type = TF_FIELD_APART},
};
static const tf_section SECTION = {"an orders file", FIELDS, .count = TF_COUNT_OF(FIELDS)};

/* Damaged checks cost only the checking: the orders still play. */
static void read_checks(tf_reader *reader, const tf_yaml *yaml, tf_recording *recording)
{
    uint16_t *checks = TF_ARENA_NEW(reader->arena, uint16_t, strlen(yaml->text) / TF_CHECK_DIGITS);
    const char *cursor = yaml->text;
    int count = 0;
    for (; *(cursor += strspn(cursor, " \r\n")); cursor += TF_CHECK_DIGITS) {
        char digits[TF_CHECK_DIGITS + 1] = {0};
        if (strspn(strncpy(digits, cursor, TF_CHECK_DIGITS), "0123456789abcdef") < TF_CHECK_DIGITS)
            break;
        checks[count++] = (uint16_t)strtoul(digits, NULL, 16);
    }
    if (*cursor)
        tf_warning(reader->diagnostics, yaml->place, "the checks are damaged from tick %d on",
                   count);
    recording->checks = checks;
    recording->check_count = count;
}

tf_orders_file tf_open_orders_file(tf_reader *reader, tf_level *level, const char *path)
{
    const tf_source *source = tf_source_read(reader->arena, path, reader->diagnostics);
    const tf_yaml *root = tf_yaml_parse(reader->arena, source, reader->diagnostics);
    if (!root || root->kind == TF_YAML_EMPTY || !tf_check_format(reader, root))
        return (tf_orders_file){0};
    if (root->kind == TF_YAML_LIST)
        return (tf_orders_file){.orders = root};
    header read = {0};
    tf_read_section(reader, &SECTION, root, &read);
    level->recording.ticks = read.ticks;
    level->recording.level = read.level ? read.level : "unnamed";
    int checks = tf_yaml_index(root, "checks");
    if (checks != TF_NONE) {
        level->recording.place = root->items[checks].key->place;
        read_checks(reader, root->items[checks].value, &level->recording);
    }
    tf_orders_file file = {.settings = tf_yaml_find(root, "set"),
                           .orders = tf_yaml_find(root, "orders")};
    if (file.settings && file.settings->kind != TF_YAML_LIST) {
        tf_expected(reader, file.settings, "set", "a list of KEY=VALUE");
        file.settings = NULL;
    }
    if (tf_yaml_find(root, "seed"))
        file.seed = tf_arena_format(reader->arena, "seed=%" PRIu64, read.seed);
    return file;
}

/* For a recording, a reader whose errors go unseen; else the reader itself. */
static tf_reader begin_attempt(const tf_reader *reader)
{
    tf_reader attempt = *reader;
    if (reader->level->recording.checks)
        attempt.diagnostics = tf_diagnostics_create();
    return attempt;
}

/* Returns whether to keep what was read. */
static bool end_attempt(tf_reader *reader, const tf_reader *attempt, const tf_yaml *yaml,
                        const char *noun)
{
    reader->goal_nodes = attempt->goal_nodes;
    if (attempt->diagnostics == reader->diagnostics)
        return true;
    bool fits = tf_diagnostics_error_count(attempt->diagnostics) == 0;
    if (!fits)
        tf_warning(reader->diagnostics, yaml->place,
                   "this %s no longer fits the level, and is left out: %s", noun,
                   tf_finding_at(attempt->diagnostics, true, 0).cause);
    tf_diagnostics_destroy(attempt->diagnostics);
    return fits;
}

/* One setting may need a later one, so they are tried together before any is blamed. */
static bool settings_all_fit(const tf_reader *reader, const tf_yaml *settings, const tf_yaml *root)
{
    tf_reader attempt = begin_attempt(reader);
    for (int i = 0; i < settings->count; i++)
        root = tf_apply_setting(&attempt, root, settings->items[i].value->text);
    tf_level_try(reader->level->vocabulary, root, attempt.diagnostics);
    bool fit = tf_diagnostics_error_count(attempt.diagnostics) == 0;
    tf_diagnostics_destroy(attempt.diagnostics);
    return fit;
}

const tf_yaml *tf_apply_file_settings(tf_reader *reader, tf_level *level,
                                      const tf_orders_file *file, const tf_yaml *root)
{
    const tf_yaml *settings = file->settings;
    bool tries_each =
        settings && level->recording.checks && !settings_all_fit(reader, settings, root);
    for (int i = 0; settings && i < settings->count; i++) {
        const tf_yaml *setting = settings->items[i].value;
        tf_reader attempt = begin_attempt(reader);
        const tf_yaml *changed = tf_apply_setting(&attempt, root, setting->text);
        if (tries_each)
            tf_level_try(level->vocabulary, changed, attempt.diagnostics);
        if (end_attempt(reader, &attempt, setting, "setting")) {
            root = changed;
            TF_PUSH(tf_writable_file_of(level)->settings, setting->text);
        }
    }
    return file->seed ? tf_apply_setting(reader, root, file->seed) : root;
}

void tf_read_file_orders(tf_reader *reader, tf_level *level, const tf_orders_file *file)
{
    const tf_yaml *list = tf_list_of_orders(reader, file->orders);
    for (int i = 0; list && i < list->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_reader attempt = begin_attempt(reader);
        int mark = tf_diagnostics_mark(attempt.diagnostics);
        tf_order order = tf_read_written_order(&attempt, list->items[i].value);
        if (tf_diagnostics_mark(attempt.diagnostics) == mark)
            order.text = tf_spell_order(reader->arena, list->items[i].value);
        if (end_attempt(reader, &attempt, list->items[i].value, "order"))
            tf_keep_order(level, order);
    }
}
