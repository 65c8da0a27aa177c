/* What was stored with, or written against, an earlier release. Add to v1/; never change it. */
#include "app/profile.h"
#include "app/shell/features.h"
#include "formats/edit/autosave.h"
#include "support/programs.h"
#include "trifleet/diagnostics.h"
#include "ui/key_labels.h"

static void lay_out_samples(void)
{
    assert_int_equal(shell("cp '" SOURCE_ROOT
                           "'/tests/frozen/v1/* . && mkdir -p trifleet/unsaved && "
                           "cp progress.yaml settings.yaml trifleet")
                         .status,
                     0);
}

TEST(levels_open_with_no_warning)
{
    lay_out_samples();
    outcome result = trifleet("check", "level.yaml", "level.json");
    assert_string_equal(result.out, "level.yaml: ok\nlevel.json: ok\n");
}

/* A mended simulation may part from the recording, but no order or setting may be lost. */
TEST(a_replay_opens_whole)
{
    lay_out_samples();
    assert_int_equal(
        trifleet("run", "level.yaml", "--orders", "replay.yaml", "--record", "again.yaml").status,
        0);
    outcome lost = shell("grep -E '^(  - |seed|ticks)' replay.yaml | grep -vxFf again.yaml");
    assert_string_equal(lost.out, "");
    assert_contains(read_file("again.yaml"), "{tick: 65, add:");
}

TEST(progress_and_settings_open_whole)
{
    lay_out_samples();
    tf_text trouble = {0};
    tf_progress_record progress = {0};
    tf_load_progress(&progress, &trouble);
    assert_int_equal(progress.levels.count, 3);
    assert_int_equal(tf_stars_earned(&progress, "01-first-flight"), 7);
    assert_int_equal(tf_stars_earned(&progress, "02-strays"), 3);
    assert_int_equal(tf_stars_earned(&progress, "04-dig"), 1);
    assert_near(progress.levels.items[1].seconds, 41.5, 0);
    tf_release_progress(&progress);

    tf_preferences read = tf_default_preferences();
    tf_load_preferences(&read, &trouble);
    assert_near(read.volume, 0.3, 0);
    assert_near(read.ui_scale, 1.5, 0);
    assert_true(read.reduced_motion);
    assert_string_equal(tf_key_label(&read.keys, TF_PLAYING, (tf_action){tf_do_pause, 0}), "P");
    assert_string_equal(
        tf_key_label(&read.keys, TF_PLAYING, (tf_action){tf_do_toggle, TF_LAYER_PATHS}), "Space");
    assert_int_equal(trouble.count, 0);
}

/* The copy's name comes from the level's folder, so this level is in one that is never there. */
#define UNSAVED_LEVEL "/nonexistent/mine.yaml"
#define AUTOSAVE "trifleet/unsaved/323f5765812c2c21-mine.yaml"

static tf_draft open_draft(tf_diagnostics *diagnostics)
{
    tf_draft draft;
    assert_true(tf_draft_open(&draft, UNSAVED_LEVEL, diagnostics));
    return draft;
}

TEST(unsaved_work_is_found_and_restored)
{
    lay_out_samples();
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_draft draft = open_draft(diagnostics);
    write_file(AUTOSAVE, read_file("unsaved.yaml"));
    assert_true(tf_has_autosave(&draft));
    tf_restore_autosave(&draft);
    assert_string_equal(draft.text.items, "name: Half done\nworld: {size: [640, 480]}\n");
    tf_draft_release(&draft);
    tf_diagnostics_destroy(diagnostics);
}

/* Adds a line for each field: its path, with any depth of tree as one, and its type. */
static void add_fields(tf_text *fields, const char *path, json_t *value)
{
    static const char *const types[] = {"object", "array", "string", "number",
                                        "number", "flag",  "flag",   "null"};
    tf_text_format(fields, "\n%s %s\n", path, types[json_typeof(value)]);
    tf_text inner = {0};
    for (size_t i = 0; i < json_array_size(value); i++) {
        tf_text_clear(&inner);
        tf_text_format(&inner, "%s[]", path);
        add_fields(fields, inner.items, json_array_get(value, i));
    }
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
        const char *nested = strstr(path, ".children[]");
        tf_text_clear(&inner);
        tf_text_format(&inner, "%.*s.%s", nested ? (int)(nested - path) : (int)strlen(path), path,
                       json_object_iter_key(at));
        add_fields(fields, inner.items, json_object_iter_value(at));
    }
    TF_RELEASE(inner);
}

static void run_command(const char *command, tf_text *output)
{
    tf_text_clear(output);
    tf_text_format(output, "\"$0\" %s", command);
    outcome result = shell(output->items);
    require(result.status == 0, "%s: %s", command, result.err);
    tf_text_clear(output);
    json_t *records = parse_lines(strstr(command, "--json") ? result.out : "");
    for (size_t i = 0; i < json_array_size(records); i++) {
        json_t *record = json_array_get(records, i);
        add_fields(output, json_object_get(record, "type") ? string_at(record, "type") : "",
                   record);
    }
    if (json_array_size(records) == 0)
        tf_text_add(output, result.out);
}

TEST(commands_keep_their_options_and_their_fields)
{
    lay_out_samples();
    tf_text script = {0};
    tf_text output = {0};
    tf_text_add(&script, read_file("commands.txt"));
    const char *command = "";
    int checked = 0;
    for (char *line = strtok(script.items, "\n"); line; line = strtok(NULL, "\n")) {
        if (*line == '$') {
            command = line + 2;
            run_command(command, &output);
        } else if (*line != '#') {
            require(strstr(tf_text_string(&output), line), "%s no longer gives %s", command, line);
            checked++;
        }
    }
    assert_int_equal(checked, 289);
    TF_RELEASE(script);
    TF_RELEASE(output);
}

TEST(a_level_or_replay_from_a_newer_version_is_refused_in_plain_words)
{
    lay_out_samples();
    write_file("newer.yaml", "format: 2\nworld: {size: [99, 99], depth: 3}\n");
    const char *const *commands[] = {
        WORDS(TRIFLEET, "run", "newer.yaml"), WORDS(TRIFLEET, "set", "newer.yaml", "seed=1"),
        WORDS(TRIFLEET, "edit", "newer.yaml"),
        WORDS(TRIFLEET, "run", "level.yaml", "--orders", "newer.yaml", "--record", "newer.yaml")};
    for (int i = 0; i < TF_COUNT_OF(commands); i++) {
        outcome result = run_program(commands[i]);
        assert_int_equal(result.status, 1);
        assert_contains(result.err,
                        "newer.yaml:1:9: error: this file has format 2, from a newer Trifleet");
        assert_null(strstr(result.err, "depth"));
    }
    assert_string_equal(read_file("newer.yaml"), "format: 2\nworld: {size: [99, 99], depth: 3}\n");
}

TEST(unsaved_work_from_a_newer_version_is_left_as_it_is)
{
    static const char newer[] = "# Unsaved work, format 2, from 0\nfuture: true\n";
    lay_out_samples();
    write_file(AUTOSAVE, newer);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_draft draft = open_draft(diagnostics);
    assert_false(tf_has_autosave(&draft));
    tf_draft_change(&draft, "world: {size: [99, 99]}\n");
    assert_false(tf_write_autosave(&draft, diagnostics));
    assert_contains(tf_diagnostics_text(diagnostics), "from a newer Trifleet");
    tf_delete_autosave(&draft);
    assert_string_equal(read_file(AUTOSAVE), newer);
    tf_draft_release(&draft);
    tf_diagnostics_destroy(diagnostics);
}

RUN_TESTS(T(levels_open_with_no_warning), T(a_replay_opens_whole),
          T(progress_and_settings_open_whole), T(unsaved_work_is_found_and_restored),
          T(commands_keep_their_options_and_their_fields),
          T(a_level_or_replay_from_a_newer_version_is_refused_in_plain_words),
          T(unsaved_work_from_a_newer_version_is_left_as_it_is))
