#include "engine/goals/fuzzy.h"
#include "support/trial.h"

#define VARIABLES                                                                                  \
    "variables: {gap: {input: {distance: post}, sets: {near: {left_shoulder: [100, 500]}, "        \
    "middling: {triangle: [100, 300, 700]}, far: {right_shoulder: [150, 950]}}}, "                 \
    "crowd: {input: {nearby: {of: mob, within: 150}}, sets: {many: {right_shoulder: [0, 5]}}}, "   \
    "unseen: {input: {since_seen: hidden}, sets: {long: {right_shoulder: [1, 9]}}}}"

/* The gap is 200: near 0.75, middling 0.5, far 0.0625. The crowd is 2: many 0.4. Unseen: long 1. */
static double score_of(const char *rules)
{
    trial *t = trial_start(
        SQUARE "planets: [{at: [500, 700], radius: 50}]\nagents:\n"
               "- {name: a, at: [500, 500], goal: {best: {" VARIABLES
               ", options: [{do: follow, rules: [%s]}]}}}\n"
               "- {name: post, at: [700, 500]}\n- {name: mob, count: 2, at: [400, 500]}\n"
               "- {name: hidden, at: [500, 900]}",
        rules);
    tf_goal goal = tf_goal_of(t->world, 0, 0);
    tf_readings readings = tf_take_readings(&goal);
    double score = tf_score_option(&readings, 0).value;
    trial_end(t);
    return score;
}

TEST(premises_come_out_as_worked_by_hand)
{
    static const struct {
        const char *premise;
        double truth;
    } cases[] = {
        {"gap is near", 0.75},
        {"gap is middling", 0.5},
        {"gap is far", 0.0625},
        {"crowd is many", 0.4},
        {"unseen is long", 1},
        {"gap is very near", 0.5625},
        {"gap is very very middling", 0.0625},
        {"gap is not near", 0.25},
        {"gap is not very near", 0.4375},
        {"GAP IS Near and crowd is many", 0.4},
        {"gap is far or crowd is many", 0.4},
        {"gap is near or gap is middling and gap is far", 0.75},
        {"(gap is near or gap is middling) and gap is far", 0.0625},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        char rules[128];
        snprintf(rules, sizeof rules, "if %s then 1, otherwise 0", cases[i].premise);
        assert_near(score_of(rules), cases[i].truth, 1e-12);
    }
}

TEST(a_score_is_the_average_of_maxima)
{
    assert_near(
        score_of(
            "if gap is near then high, if gap is middling then medium, if crowd is many then low"),
        (0.75 * 0.9 + 0.5 * 0.5 + 0.4 * 0.1) / 1.65, 1e-12);
    assert_near(
        score_of("if gap is far then high, if gap is near then high, if gap is near then high, "
                 "if crowd is many then low"),
        (0.75 * 0.9 + 0.4 * 0.1) / 1.15, 1e-12);
    assert_near(score_of("if unseen is not long then high"), 0, 0);
}

TEST(a_set_with_an_upright_side_has_no_hole_in_it)
{
    tf_fuzzy_set spike = {"spike", 5, 5, 5, 9};
    assert_near(tf_membership(&spike, 4.999), 0, 0);
    assert_near(tf_membership(&spike, 5), 1, 0);
    assert_near(tf_membership(&spike, 8), 0.25, 0);
    assert_near(tf_membership(&spike, INFINITY), 0, 0);
}

/* `follow` scores from 1 at x = 300 down to 0 at x = 700 of the shuttle, and `wait` a steady 0.5.
 */
static trial *shuttle_between(int west, int east, const char *keys)
{
    return trial_start(
        SQUARE "agents:\n- {name: shuttle, at: [%d, 500], goal: {patrol: [[%d, 500], [%d, 500]]}}\n"
               "- {name: a, at: [100, 500], goal: {best: {%s variables: {gap: {input: {distance: "
               "shuttle}, "
               "sets: {near: {left_shoulder: [200, 600]}}}}, options: ["
               "{do: follow, rules: [if gap is near then 1, otherwise 0]}, "
               "{do: {wait: 999}, rules: [otherwise medium]}]}}}",
        west, west, east, keys);
}

static int switches_in_a_minute(trial *t)
{
    trial_run(t, 3600);
    int switches = count_events(t, TF_GOAL_ABORTED, "a", NULL);
    trial_end(t);
    return switches;
}

TEST(best_changes_its_mind_once_another_option_leads_by_the_margin)
{
    trial *t = shuttle_between(300, 700, "");
    while (strcmp(branch_of(t, "a"), "best follow") == 0)
        trial_step(t);
    assert_between(position_of(t, "shuttle").x, 540, 542.1);
    while (strcmp(branch_of(t, "a"), "best wait") == 0)
        trial_step(t);
    assert_between(position_of(t, "shuttle").x, 457.9, 460);
    assert_string_equal(story_of(t, "a"), "+best +follow ~follow +wait ~wait +follow");
    trial_end(t);
}

TEST(best_does_not_flip_flop_on_the_border)
{
    assert_at_least(switches_in_a_minute(shuttle_between(490, 510, "margin: 0, hold: 0,")), 100);
    assert_int_equal(switches_in_a_minute(shuttle_between(490, 510, "")), 0);
    assert_between(switches_in_a_minute(shuttle_between(490, 510, "margin: 0, hold: 5,")), 9, 12);
}

#define TWO_OPTIONS(first, second)                                                                 \
    SQUARE "planets:\n" RING "agents:\n- {name: a, at: [100, 500], " BODY                          \
           ", goal: {best: {retry: 2, variables: "                                                 \
           "{v: {input: speed, sets: {s: {triangle: [0, 1, 2]}}}}, options: [{do: " second         \
           ", rules: [otherwise low]}, {do: " first ", rules: [otherwise high]}]}}}\n"

TEST(best_falls_back_from_a_failed_option_and_tries_it_again_later)
{
    trial *t = trial_start(
        TWO_OPTIONS("{go_to: [500, 500]}", "follow") "- {at: [270, 500], goal: {dig: door}}");
    assert_string_equal(story_of(t, "a"), "+best +go_to !go_to +follow");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_int_equal(count_events(t, TF_GOAL_FAILED, "a", "go_to"), 2);
    trial_end(t);
    t = trial_start(TWO_OPTIONS("{go_to: [500, 500]}", "{search: a}"));
    assert_string_equal(story_of(t, "a"), "+best +go_to !go_to +search !search !best");
    assert_contains(reason_of(t, "a"), "every option failed");
    trial_end(t);
}

TEST(patrol_starts_at_the_nearest_stop_goes_round_and_passes_over_a_closed_one)
{
    trial *t =
        trial_start(SQUARE "planets:\n" RING "agents: [{name: a, at: [890, 100], " BODY
                           ", goal: {patrol: [[100, 100], [500, 500], [900, 100], [900, 900]]}}]");
    tf_text stops = {0};
    trial_run(t, 1300);
    for (int i = 0; i < t->events.count; i++)
        if (t->events.items[i].type == TF_GOAL_COMPLETED)
            tf_text_format(&stops, "%d", t->events.items[i].node);
    assert_string_equal(tf_text_string(&stops), "34134");
    TF_RELEASE(stops);
    trial_order(t, "a", "{patrol: [[500, 500], [501, 501]]}");
    assert_int_equal(trial_finish(t, "a", 2), TF_FAILED);
    trial_order(t, "a", "{patrol: [[100, 100], [100, 100]]}");
    trial_run(t, 600);
    assert_contains(branch_of(t, "a"), "patrol");
    trial_end(t);
}

#define HIDE_AND_SEEK(hiding_place)                                                                \
    SQUARE "planets: [{at: [500, 500], radius: 150}]\nagents:\n"                                   \
           "- {name: a, at: [100, 500], " BODY                                                     \
           ", sight: 420, goal: {sequence: [{wait: 9}, {search: hider}]}}\n"                       \
           "- {name: hider, at: [300, 300], " BODY                                                 \
           ", goal: {sequence: [{go_to: [500, 300]}, {go_to: " hiding_place "}]}}\n"

TEST(search_goes_where_the_target_was_last_seen_not_where_it_is)
{
    trial *t = trial_start(HIDE_AND_SEEK("[720, 500]"));
    tf_vec2 last_seen = TF_ZERO;
    for (; tf_sim_tick(t->sim) < 540; trial_step(t))
        if (tf_distance(position_of(t, "a"), position_of(t, "hider")) <= 420)
            last_seen = position_of(t, "hider");
    assert_true(tf_same(TF_LAST(tf_mind_of(t->world, 0)->route).position, last_seen));
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_contains(story_of(t, "a"), "=search");
    trial_end(t);
}

TEST(search_fails_where_the_trail_is_cold_or_there_is_none)
{
    trial *t = trial_start(
        HIDE_AND_SEEK("[990, 990]") "- {name: b, at: [990, 10], sight: 9, goal: {search: hider}}");
    assert_string_equal(reason_of(t, "b"), "hider has never been seen");
    assert_int_equal(trial_finish(t, "a", 1800), TF_FAILED);
    assert_contains(reason_of(t, "a"), "hider was not found near where it was seen");
    trial_end(t);
}

TEST(the_tour_shows_each_of_the_sentrys_options_and_one_failure)
{
    trial *t = trial_start_shipped("debugger", TF_NONE);
    trial_run(t, 1500);
    assert_contains(story_of(t, "sentry"), "~patrol +pounce +chase ~chase ~pounce +search");
    assert_contains(story_of(t, "sentry"), "~search +patrol");
    assert_string_equal(story_of(t, "courier"), "+sequence +go_to =go_to +go_to !go_to !sequence");
    trial_order(t, "courier", "{sequence: [{dig: gate}, {go_to: [1300, 300]}]}");
    assert_int_equal(trial_finish(t, "courier", 1500), TF_COMPLETED);
    trial_end(t);
}

RUN_TESTS(T(premises_come_out_as_worked_by_hand), T(a_score_is_the_average_of_maxima),
          T(a_set_with_an_upright_side_has_no_hole_in_it),
          T(best_changes_its_mind_once_another_option_leads_by_the_margin),
          T(best_does_not_flip_flop_on_the_border),
          T(best_falls_back_from_a_failed_option_and_tries_it_again_later),
          T(patrol_starts_at_the_nearest_stop_goes_round_and_passes_over_a_closed_one),
          T(search_goes_where_the_target_was_last_seen_not_where_it_is),
          T(search_fails_where_the_trail_is_cold_or_there_is_none),
          T(the_tour_shows_each_of_the_sentrys_options_and_one_failure))
