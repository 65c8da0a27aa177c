#include "game/profile.h"
#include "sim/mission.h"
#include "support/programs.h"

#define PROGRESS "trifleet/progress.yaml"
#define SETTINGS "trifleet/settings.yaml"

static tf_text trouble;

static void start_afresh(void)
{
    assert_int_equal(run_program(WORDS("sh", "-c", "rm -rf trifleet && mkdir trifleet")).status, 0);
    TF_RELEASE(trouble);
}

static void win(tf_best best)
{
    tf_progress_record progress = {0};
    tf_record_win(&progress, best, &trouble);
    tf_release_progress(&progress);
}

static unsigned stars_at(const char *level)
{
    tf_progress_record progress = {0};
    tf_load_progress(&progress, &trouble);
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
    assert_int_equal(trouble.count, 0);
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
        assert_contains(trouble.items, aside);
        assert_int_equal(stars_at("c"), 7);
        assert_int_equal(stars_at("a"), i == 0);
    }
    TF_RELEASE(trouble);
}

TEST(a_newer_file_is_never_written_over)
{
    start_afresh();
    write_file(PROGRESS, "format: 2\nmedals: 3\n");
    write_file(SETTINGS, "format: 2\nvolume: loud\n");
    win((tf_best){"a", true, true, 1});
    tf_save_preferences(&TF_USUAL_PREFERENCES, &trouble);
    assert_string_equal(read_file(PROGRESS), "format: 2\nmedals: 3\n");
    assert_string_equal(read_file(SETTINGS), "format: 2\nvolume: loud\n");
    assert_contains(trouble.items, "newer");
    TF_RELEASE(trouble);
}

TEST(however_keys_are_rebound_each_job_has_one_and_keeps_it_between_runs)
{
    static const SDL_Keycode keys[] = {SDLK_a,     SDLK_1,         SDLK_SPACE, SDLK_UP, SDLK_F5,
                                       SDLK_QUOTE, SDLK_BACKSLASH, SDLK_KP_0,  0xE9};
    start_afresh();
    tf_preferences preferences = TF_USUAL_PREFERENCES;
    tf_random random = tf_random_stream(1, 0);
    for (int i = 0; i < 60; i++) {
        SDL_Keycode job = keys[tf_random_below(&random, TF_COUNT_OF(keys))];
        SDL_Keycode key = keys[tf_random_below(&random, TF_COUNT_OF(keys))];
        tf_rebind(&preferences.keys, job, key);
        assert_int_equal(tf_usual_key(&preferences.keys, key), job);
        tf_save_preferences(&preferences, &trouble);
        tf_preferences read = TF_USUAL_PREFERENCES;
        tf_load_preferences(&read, &trouble);
        for (int k = 0; k < TF_COUNT_OF(keys); k++)
            assert_int_equal(tf_usual_key(&read.keys, tf_actual_key(&preferences.keys, keys[k])),
                             keys[k]);
    }
    assert_int_equal(trouble.count, 0);
}

RUN_TESTS(T(stars_add_up_over_attempts_and_a_name_stays_text),
          T(a_damaged_file_is_kept_aside_and_what_can_be_read_of_it_lives_on),
          T(a_newer_file_is_never_written_over),
          T(however_keys_are_rebound_each_job_has_one_and_keeps_it_between_runs))
