#include "app/profile.h"
#include "app/shell/features.h"
#include "engine/rules/mission.h"
#include "support/programs.h"
#include "ui/key_labels.h"

#define PROGRESS "trifleet/progress.yaml"
#define SETTINGS "trifleet/settings.yaml"

static tf_text problems;

static void start_afresh(void)
{
    assert_int_equal(run_program(WORDS("sh", "-c", "rm -rf trifleet && mkdir trifleet")).status, 0);
    TF_RELEASE(problems);
}

static void win(tf_best best)
{
    tf_progress_record progress = {0};
    tf_record_win(&progress, best, &problems);
    tf_release_progress(&progress);
}

static unsigned stars_at(const char *level)
{
    tf_progress_record progress = {0};
    tf_load_progress(&progress, &problems);
    unsigned stars = tf_stars_earned(&progress, level);
    tf_release_progress(&progress);
    return stars;
}

TEST(stars_add_up_over_attempts_and_a_name_stays_text)
{
    start_afresh();
    win((tf_best){"no: \"1\", é", true, false, 50});
    win((tf_best){"007", false, false, 9});
    win((tf_best){"no: \"1\", é", false, true, 80});
    assert_int_equal(stars_at("no: \"1\", é"), 7);
    assert_int_equal(stars_at("007"), TF_STAR_FOR_WINNING);
    assert_int_equal(stars_at("7"), 0);
    assert_contains(read_file(PROGRESS), "seconds: 50.00");
    assert_int_equal(problems.count, 0);
}

TEST(a_damaged_file_is_kept_aside_and_what_can_be_read_of_it_lives_on)
{
    static const char *const damaged[] = {
        "format: 1\nwon: [{level: a, seconds: 5}, {level: b, seconds: soon}]\n",
        "format: 1\nwon: [{le", "\x01\x02"};
    start_afresh();
    for (int i = 0; i < TF_COUNT_OF(damaged); i++) {
        char aside[64];
        snprintf(aside, sizeof aside, PROGRESS ".damaged-%d", i + 1);
        write_file(PROGRESS, damaged[i]);
        win((tf_best){"c", true, true, 1});
        assert_string_equal(read_file(aside), damaged[i]);
        assert_contains(problems.items, aside);
        assert_int_equal(stars_at("c"), 7);
        assert_int_equal(stars_at("a"), i == 0);
    }
    TF_RELEASE(problems);
}

TEST(a_newer_file_is_never_written_over)
{
    start_afresh();
    write_file(PROGRESS, "format: 2\nmedals: 3\n");
    write_file(SETTINGS, "format: 2\nvolume: loud\n");
    win((tf_best){"a", true, true, 1});
    tf_preferences preferences = tf_default_preferences();
    tf_save_preferences(&preferences, &problems);
    assert_string_equal(read_file(PROGRESS), "format: 2\nmedals: 3\n");
    assert_string_equal(read_file(SETTINGS), "format: 2\nvolume: loud\n");
    assert_contains(problems.items, "newer");
    TF_RELEASE(problems);
}

TEST(progress_with_one_bad_entry_is_still_there_at_every_start)
{
    start_afresh();
    write_file(PROGRESS, "format: 1\nwon: [{level: a, seconds: 5}, {level: b, seconds: soon}]\n");
    for (int start = 0; start < 2; start++)
        assert_int_equal(stars_at("a"), TF_STAR_FOR_WINNING);
    assert_contains(problems.items, "progress.yaml, line 2");
    TF_RELEASE(problems);
}

static tf_preferences load_settings(void)
{
    tf_preferences preferences = tf_default_preferences();
    tf_load_preferences(&preferences, &problems);
    return preferences;
}

static void assert_prompt(const tf_preferences *preferences, const char *prompt, const char *wanted)
{
    tf_text text = {0};
    tf_text_add_prompt(&text, &preferences->keys, prompt);
    assert_string_equal(text.items, wanted);
    TF_RELEASE(text);
}

TEST(any_key_can_be_saved_and_read_back)
{
    start_afresh();
    for (int first = 1; first < SDL_NUM_SCANCODES; first += tf_default_preferences().keys.count) {
        tf_preferences saved = tf_default_preferences();
        int count = tf_min_int(tf_default_preferences().keys.count, SDL_NUM_SCANCODES - first);
        for (int i = 0; i < count; i++)
            tf_rebind(&saved.keys, i, (tf_chord){(SDL_Scancode)(first + i), i % 3 == 0});
        tf_save_preferences(&saved, &problems);
        tf_preferences read = load_settings();
        for (int i = 0; i < count; i++)
            assert_true(tf_same_chord(read.keys.chords[i],
                                      (tf_chord){(SDL_Scancode)(first + i), i % 3 == 0}));
    }
    assert_int_equal(problems.count, 0);
}

TEST(a_bad_entry_is_skipped_and_named_and_the_rest_of_the_settings_stay)
{
    static const char *const bad[] = {
        "keys:\n- {usual: \"Z\", now: \"\"}\n- {usual: \"\", now: \"Z\"}\nbindings:\n",
        "bindings:\n- {command: jump, key: K}\n",
        "bindings:\n- {command: seek, key: Nothing}\n",
        "bindings:\n- {command: seek, position: Scancode 9999}\n",
        "bindings:\n- seek\n",
        "bindings:\n- {command: seek, key: K, ctrl: maybe}\n",
        "\nui_scale: huge\nbindings:\n"};
    for (int i = 0; i < TF_COUNT_OF(bad); i++) {
        start_afresh();
        tf_text text = {0};
        tf_text_format(&text, "format: 1\nvolume: 0.2\n%s- {command: pause, key: J}\n", bad[i]);
        write_file(SETTINGS, text.items);
        tf_preferences read;
        for (int start = 0; start < 2; start++) {
            read = load_settings();
            assert_near(read.volume, 0.2, 0);
            assert_near(read.ui_scale, 1, 0);
            assert_prompt(&read, "{key:pause} {key:seek} {key:fast_forward}", "J 1 Z");
            assert_contains(problems.items, "settings.yaml, line 4 is skipped");
        }
        tf_save_preferences(&read, &problems);
        assert_string_equal(read_file(SETTINGS ".damaged-1"), text.items);
        TF_RELEASE(problems);
        read = load_settings();
        assert_prompt(&read, "{key:pause}", "J");
        assert_int_equal(problems.count, 0);
        TF_RELEASE(text);
    }
}

TEST(exchanged_keys_of_the_first_release_keep_their_meaning_on_any_layout_and_after_a_save)
{
    start_afresh();
    write_file(
        SETTINGS,
        "format: 1\nkeys:\n- {usual: Up, now: I}\n- {usual: R, now: \"ö\"}\n"
        "- {usual: \"1\", now: \"2\"}\n- {usual: \"2\", now: \"3\"}\n- {usual: J, now: Z}\n");
    for (int saves = 0; saves < 2; saves++) {
        tf_preferences read = load_settings();
        assert_prompt(&read,
                      "{key:steer_up} {key:time} {key:seek} {key:scout} {key:dig} "
                      "{key:fast_forward} {key:recall}",
                      "I ↑ 2 3 1 J R");
        assert_prompt(&read, "{key:nudge_up} {key:place_circle}", "↑ 1");
        tf_save_preferences(&read, &problems);
        read.keys.layout.characters[SDL_SCANCODE_SEMICOLON] = 0xf6;
        tf_assign_keys(&read.keys);
        assert_prompt(&read, "{key:recall}", "Ö");
    }
    assert_int_equal(problems.count, 0);
}

TEST(the_bindings_of_release_1_1_open_whole)
{
    start_afresh();
    write_file(SETTINGS, read_file(SOURCE_ROOT "/tests/frozen/v1.1/settings.yaml"));
    tf_preferences read = load_settings();
    assert_prompt(&read, "{key:pause}, {key:faster}, {key:zoom_in}, {key:undo}",
                  "`, J, Key 100, Ctrl U");
    tf_save_preferences(&read, &problems);
    char *saved = strdup(read_file(SETTINGS));
    assert_string_equal(saved, read_file(SOURCE_ROOT "/tests/frozen/v1.1/settings.yaml"));
    free(saved);
    assert_int_equal(problems.count, 0);
}

RUN_TESTS(T(stars_add_up_over_attempts_and_a_name_stays_text),
          T(a_damaged_file_is_kept_aside_and_what_can_be_read_of_it_lives_on),
          T(a_newer_file_is_never_written_over),
          T(progress_with_one_bad_entry_is_still_there_at_every_start),
          T(any_key_can_be_saved_and_read_back),
          T(a_bad_entry_is_skipped_and_named_and_the_rest_of_the_settings_stay),
          T(exchanged_keys_of_the_first_release_keep_their_meaning_on_any_layout_and_after_a_save),
          T(the_bindings_of_release_1_1_open_whole))
