#include "app/profile.h"

#include <stddef.h>
#include <string.h>

#include "app/key_settings.h"
#include "app/stored.h"
#include "engine/rules/mission.h"
#include "formats/level/level_file.h"

/* clang-format off */
#define FORMAT_FIELD {"format", TF_FIELD_APART, .required = true}
#define SECTION(noun, fields) {noun, fields, TF_COUNT_OF(fields), 0}

static const tf_field BEST_FIELDS[] = {
    {"level", TF_FIELD_TEXT, offsetof(tf_best, level), .required = true},
    {"seconds", TF_FIELD_NUMBER, offsetof(tf_best, seconds), {0, 1e12}, .required = true},
    {"in_time", TF_FIELD_FLAG, .offset = offsetof(tf_best, in_time)},
    {"without_loss", TF_FIELD_FLAG, .offset = offsetof(tf_best, without_loss)},
};
static const tf_section BEST_SECTION = SECTION("a win", BEST_FIELDS);

static const tf_field PROGRESS_FIELDS[] = {FORMAT_FIELD, {"won", .type = TF_FIELD_APART}};
static const tf_section PROGRESS_SECTION = SECTION("the progress", PROGRESS_FIELDS);

static const tf_field SETTINGS_FIELDS[] = {
    FORMAT_FIELD,
    {"volume", TF_FIELD_NUMBER, offsetof(tf_preferences, volume), {0, 1}, .fallback = 0.7},
    {"ui_scale", TF_FIELD_NUMBER, offsetof(tf_preferences, ui_scale), {0.5, 3}, .fallback = 1},
    {"reduced_motion", TF_FIELD_FLAG, .offset = offsetof(tf_preferences, reduced_motion)},
    {"keys", .type = TF_FIELD_APART},
    {"bindings", .type = TF_FIELD_APART},
};
static const tf_section SETTINGS_SECTION = SECTION("the settings", SETTINGS_FIELDS);
/* clang-format on */

static void merge(tf_progress_record *progress, tf_best win)
{
    for (int i = 0; i < progress->levels.count; i++) {
        tf_best *best = &progress->levels.items[i];
        if (strcmp(best->level, win.level) == 0) {
            *best = (tf_best){best->level, best->in_time || win.in_time,
                              best->without_loss || win.without_loss,
                              tf_min(best->seconds, win.seconds)};
            return;
        }
    }
    win.level = tf_arena_string(&progress->arena, win.level);
    TF_PUSH(progress->levels, win);
}

/* Whatever can still be read of a damaged file is kept. */
static void read_progress(tf_reader *reader, const tf_yaml *root, void *progress)
{
    tf_read_section(reader, &PROGRESS_SECTION, root, progress);
    const tf_yaml *won = tf_find_list(reader, root, "won");
    for (int i = 0; i < won->count; i++) {
        int mark = tf_diagnostics_mark(reader->diagnostics);
        tf_best win = {0};
        tf_read_section(reader, &BEST_SECTION, won->items[i].value, &win);
        if (win.level && mark == tf_diagnostics_mark(reader->diagnostics))
            merge(progress, win);
    }
}

static const tf_stored PROGRESS = {TF_DATA_FOLDER, "progress.yaml", read_progress};

void tf_load_progress(tf_progress_record *progress, tf_text *problems)
{
    tf_load_stored(&PROGRESS, progress, problems);
}

void tf_release_progress(tf_progress_record *progress)
{
    TF_RELEASE(progress->levels);
    tf_arena_release(&progress->arena);
}

unsigned tf_stars_earned(const tf_progress_record *progress, const char *level)
{
    for (int i = 0; i < progress->levels.count; i++) {
        const tf_best *best = &progress->levels.items[i];
        if (strcmp(best->level, level) == 0)
            return (unsigned)(TF_STAR_FOR_WINNING + best->in_time * TF_STAR_FOR_TIME +
                              best->without_loss * TF_STAR_FOR_NO_LOSS);
    }
    return 0;
}

static const char *flag(bool value)
{
    return value ? "true" : "false";
}

void tf_record_win(tf_progress_record *progress, tf_best win, tf_text *problems)
{
    merge(progress, win);
    if (!tf_prepare_to_save(&PROGRESS, progress, problems))
        return;
    tf_text text = {0};
    tf_text_format(&text, "format: %d\nwon:\n", TF_FORMAT);
    for (int i = 0; i < progress->levels.count; i++) {
        const tf_best *best = &progress->levels.items[i];
        tf_text_add(&text, "  - {level: ");
        tf_text_add_quoted(&text, best->level);
        tf_text_format(&text, ", seconds: %.2f, in_time: %s, without_loss: %s}\n", best->seconds,
                       flag(best->in_time), flag(best->without_loss));
    }
    tf_save_stored(&PROGRESS, &text, problems);
    TF_RELEASE(text);
}

static void read_preferences(tf_reader *reader, const tf_yaml *root, void *record)
{
    tf_preferences *preferences = record;
    tf_read_section(reader, &SETTINGS_SECTION, root, preferences);
    tf_read_key_settings(reader, root, &preferences->keys);
}

static const tf_stored SETTINGS = {TF_CONFIG_FOLDER, "settings.yaml", read_preferences};

void tf_load_preferences(tf_preferences *preferences, tf_text *problems)
{
    tf_load_stored(&SETTINGS, preferences, problems);
}

void tf_save_preferences(const tf_preferences *preferences, tf_text *problems)
{
    tf_preferences on_disk = *preferences;
    if (!tf_prepare_to_save(&SETTINGS, &on_disk, problems))
        return;
    tf_text text = {0};
    tf_text_format(&text, "format: %d\nvolume: %g\nui_scale: %g\nreduced_motion: %s\n", TF_FORMAT,
                   preferences->volume, preferences->ui_scale, flag(preferences->reduced_motion));
    tf_write_key_settings(&text, &preferences->keys);
    tf_save_stored(&SETTINGS, &text, problems);
    TF_RELEASE(text);
}
