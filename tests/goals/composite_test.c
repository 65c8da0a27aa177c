#include "support/trial.h"

/* `{dig: rock}` fails at once and `return` completes at once. */
#define SCENE                                                                                      \
    SQUARE "planets: [{name: rock, at: [500, 500], radius: 100, destructible: false}]\n"           \
           "agents:\n- {name: a, at: [100, 500], " BODY ", goal: %s}\n"                            \
           "- {name: blue, at: [900, 500]}\n- {name: pal, at: [100, 300]}\n"

TEST(composites_start_and_end_their_children_in_order)
{
    static const char *const cases[][2] = {
        {"{sequence: [return, {wait: 0.1}]}", "+sequence +return =return +wait =wait =sequence"},
        {"{sequence: [{dig: rock}, return]}", "+sequence +dig !dig !sequence"},
        {"{first: [{dig: rock}, return, wander]}", "+first +dig !dig +return =return =first"},
        {"{first: [{dig: rock}, {dig: rock}]}", "+first +dig !dig +dig !dig !first"},
        {"{random: [{dig: rock}]}", "+random +dig !dig !random"},
        {"{until: {when: {after: 0.1}, do: {repeat: wander}}}",
         "+until +repeat +wander ~wander ~repeat =until"},
        {"{until: {when: {after: 9}, do: return}}", "+until +return =return =until"},
        {"{until: {when: {after: 9}, do: {dig: rock}}}", "+until +dig !dig !until"},
        {"{until: {when: {sees: pal}, do: wander}}", "+until =until"},
        {"{until: {when: {sees: blue}, do: follow, fail_when: {after: 0.1}}}",
         "+until +follow ~follow !until"},
        {"{if: {when: {sees: pal}, then: return, else: wander}}", "+if +return =return =if"},
        {"{if: {when: {sees: blue}, then: return, else: {dig: rock}}}", "+if +dig !dig !if"},
        {"{if: {when: {sees: blue}, then: wander}}", "+if =if"},
        {"{timeout: {after: 0.5, do: wander}}", "+timeout +wander ~wander !timeout"},
        {"{timeout: {after: 0.5, do: {wait: 0.5}}}", "+timeout +wait =wait =timeout"},
        {"{seek: [120, 500]}", "+seek +go_to =go_to +return =return =seek"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(SCENE, cases[i][0]);
        trial_run(t, 60);
        assert_string_equal(story_of(t, "a"), cases[i][1]);
        trial_end(t);
    }
}

TEST(conditions_hold_when_they_should)
{
    static const struct {
        const char *condition;
        bool holds;
    } cases[] = {
        {"{sees: blue}", false},
        {"{destroyed: rock}", false},
        {"{count: {of: rock, at_least: 1}}", true},
        {"{count: {of: pal, within: 200, at_least: 1}}", true},
        {"{count: {of: pal, within: 199, at_least: 1}}", false},
        {"{count: {of: a, at_most: 0}}", true},
        {"{count: {of: blue, at_most: 0}}", false},
        {"{sees: rock}", true},
        {"{sees: [900, 100]}", true},
        {"{not: {sees: blue}}", true},
        {"{after: 0}", true},
        {"{after: 1}", false},
        {"{near: {to: pal, within: 200}}", true},
        {"{near: {to: pal, within: 199}}", false},
        {"{near: {to: rock, within: 300}}", true},
        {"{can_reach: blue}", true},
        {"{all: [{sees: pal}, {sees: blue}]}", false},
        {"{all: [{sees: pal}, {after: 0}]}", true},
        {"{any: [{sees: blue}, {not: {after: 0}}]}", false},
        {"{any: [{not: {sees: pal}}, {sees: pal}]}", true},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        char goal[128];
        snprintf(goal, sizeof goal, "{until: {when: %s, do: follow}}", cases[i].condition);
        trial *t = trial_start(SCENE, goal);
        require(!*branch_of(t, "a") == cases[i].holds, "%s", cases[i].condition);
        trial_end(t);
    }
}

TEST(a_group_of_planets_is_destroyed_once_the_last_of_it_is)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{name: reef, count: 3, radius: 30, dig_time: 0.1}]\nagents: [{name: a, " BODY
        ", goal: {until: {when: {destroyed: reef}, do: {repeat: {dig: reef}}}}}]");
    assert_int_equal(trial_finish(t, "a", 1800), TF_COMPLETED);
    assert_int_equal(count_events(t, TF_PLANET_DESTROYED, NULL, NULL), 3);
    trial_end(t);
}

TEST(sees_asks_of_the_nearest_member_and_sees_any_of_them_all)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{at: [300, 500], radius: 6}]\nagents:\n"
        "- {name: base, at: [700, 500], radius: 60}\n- {name: post, count: 3, leader: base}\n"
        "- {name: a, at: [100, 500], goal: {until: {when: {sees: post}, do: follow}}}\n"
        "- {name: b, at: [100, 500], goal: {until: {when: {sees_any: post}, do: follow}}}");
    assert_string_equal(reason_of(t, "a"), "post-2 is hidden behind planet-1");
    assert_string_equal(reason_of(t, "b"), "post-1 is in sight");
    trial_end(t);
}

TEST(sight_ends_at_a_planet_or_at_its_range_whichever_comes_first)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{name: p, at: [300, 500], radius: 50}]\nagents:\n- {name: x, at: [900, 500]}\n"
        "- {name: a, at: [100, 500], sight: 160, goal: &g {until: {when: {sees: x}, do: follow}}}\n"
        "- {name: b, at: [100, 500], sight: 140, goal: *g}");
    assert_string_equal(reason_of(t, "a"), "x is hidden behind p");
    assert_string_equal(reason_of(t, "b"), "x is 800 away, too far to see");
    trial_end(t);
}

TEST(wander_till_los_returns_in_the_very_tick_that_it_gains_sight)
{
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        trial *t =
            trial_start("seed: %d\n" SQUARE "planets: [{at: [500, 500], radius: 200}]\nagents:\n"
                        "- {name: lead, at: [250, 500]}\n- {name: blue, at: [750, 500]}\n"
                        "- {name: a, leader: lead, goal: {wander_till_los: blue}}",
                        seed);
        while (tf_terrain_blocker(&t->world->terrain, position_of(t, "a"),
                                  position_of(t, "blue")) != TF_NONE) {
            assert_string_equal(branch_of(t, "a"), "wander_till_los until wander");
            trial_step(t);
        }
        assert_string_equal(branch_of(t, "a"), "wander_till_los return");
        assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
        trial_end(t);
    }
}

TEST(repeat_starts_an_instant_goal_once_a_tick)
{
    trial *t = trial_start(SCENE, "{repeat: {first: [{dig: rock}, {repeat: return}]}}");
    trial_run(t, 99);
    assert_int_equal(count_events(t, TF_GOAL_STARTED, "a", "return"), 100);
    trial_order(t, "a", "{repeat: {dig: rock}}");
    trial_run(t, 50);
    assert_int_equal(count_events(t, TF_GOAL_FAILED, "a", "dig"), 1 + 50);
    trial_end(t);
}

TEST(random_draws_evenly)
{
    trial *t =
        trial_start(SCENE, "{repeat: {random: [return, {sequence: [{wait: 0}]}, {dig: rock}]}}");
    trial_run(t, 2999);
    assert_near(count_events(t, TF_GOAL_STARTED, "a", "return"), 1000, 100);
    assert_near(count_events(t, TF_GOAL_STARTED, "a", "wait"), 1000, 100);
    assert_near(count_events(t, TF_GOAL_STARTED, "a", "dig"), 1000, 100);
    trial_end(t);
}

TEST(a_new_order_in_the_tick_that_the_old_goal_ends_runs)
{
    for (int tick = 59; tick <= 61; tick++) {
        trial *t = trial_start(SCENE "orders: [{tick: %d, agent: a, goal: {go_to: [200, 200]}}]",
                               "{sequence: [{wait: 1}]}", tick);
        trial_run(t, 300);
        assert_int_equal(count_events(t, TF_GOAL_STARTED, "a", NULL), 3);
        assert_int_equal(count_events(t, TF_GOAL_COMPLETED, "a", NULL) +
                             count_events(t, TF_GOAL_ABORTED, "a", NULL),
                         3);
        assert_at_most(tf_distance(position_of(t, "a"), tf_vec(200, 200)), 2);
        trial_end(t);
    }
}

TEST(named_goals_lend_their_names_and_take_parameters)
{
    trial *t = trial_start(
        SCENE "goals:\n"
              "  visit:\n    params: {x: null, pause: 0.5}\n"
              "    do: {sequence: [{go_to: [$x, 100]}, {wait: $pause}]}\n"
              "  twice: {params: [deed], do: {sequence: [$deed, $deed]}}\n"
              "  tour: {sequence: [{visit: 300}, {twice: {twice: {visit: {x: 200, pause: 0}}}}]}\n",
        "tour");
    assert_string_equal(branch_of(t, "a"), "tour visit go_to");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, "a", "visit"), 5);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(200, 100)), 2);
    trial_end(t);
}

TEST(a_levels_own_goal_hides_a_built_in_one_but_not_from_the_built_in_trees)
{
    trial *t =
        trial_start(SCENE "goals: {go_to: {wait: 0}}", "{sequence: [go_to, {seek: [200, 200]}]}");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(200, 200)), 2);
    trial_end(t);
}

RUN_TESTS(T(composites_start_and_end_their_children_in_order), T(conditions_hold_when_they_should),
          T(a_group_of_planets_is_destroyed_once_the_last_of_it_is),
          T(sees_asks_of_the_nearest_member_and_sees_any_of_them_all),
          T(sight_ends_at_a_planet_or_at_its_range_whichever_comes_first),
          T(wander_till_los_returns_in_the_very_tick_that_it_gains_sight),
          T(repeat_starts_an_instant_goal_once_a_tick), T(random_draws_evenly),
          T(a_new_order_in_the_tick_that_the_old_goal_ends_runs),
          T(named_goals_lend_their_names_and_take_parameters),
          T(a_levels_own_goal_hides_a_built_in_one_but_not_from_the_built_in_trees))
