#include "sim/foresight.h"
#include "support/trial.h"

/* Valid until it is next called. */
static const char *warnings_of(const char *yaml)
{
    static tf_text said;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("a.yaml", yaml, NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    require(sim, "%s", tf_diagnostics_text(diagnostics));
    tf_foresee(&sim->world, TF_THOROUGH_LOOK, diagnostics);
    tf_text_clear(&said);
    tf_text_add(&said, tf_diagnostics_text(diagnostics));
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return said.items;
}

#define VAULT                                                                                      \
    SQUARE "planets:\n" RING                                                                       \
           "  - {name: gem, at: [500, 500], radius: 10}\nagents:\n- {name: pet, at: [500, 540]}\n"
#define OUTSIDER VAULT "- {name: a, at: [100, 100], "
/* The two leave 18 between them, at y = 500, and no node. */
#define PINCH(grid)                                                                                \
    "world: {size: [1000, 1000], grid: " grid                                                      \
    "}\nplanets: [{at: [500, 200], radius: 291}, {at: [500, 800], radius: 291}]\n"                 \
    "agents: [{name: a, at: [100, 100], goal: {go_to: [900, 100]}}]\n"

TEST(each_warning_has_its_place_and_can_be_allowed_by_its_name)
{
    static const char *const cases[][3] = {
        {OUTSIDER "goal: {go_to: [500, 470]}}", ":14:36: warning: a has no route to [500, 470]",
         "unreachable"},
        {OUTSIDER "goal: {seek: gem}}", ":14:36: warning: a has no route", "unreachable"},
        {OUTSIDER "goal: {chase: pet}}", "a has no route to pet", "unreachable"},
        {OUTSIDER "leader: pet}", ":14:37: warning", "unreachable"},
        {OUTSIDER "}\norders: [{tick: 9, agent: a, goal: {patrol: [[9, 9], gem]}}]",
         ":15:54: warning", "unreachable"},
        {PINCH("30"), "it fits a gap at [500, 500], but the grid misses that", "narrow_gap"},
        {VAULT "- {name: a, at: [350, 500]}", ":14:17: warning: a does not fit here",
         "inside_planet"},
        {SQUARE "goals: {idle: wander, lap: {repeat: idle}}",
         ":2:9: warning: no agent or order uses the goal \"idle\"", "unused_goal"},
        {SQUARE "planets: [{at: [2000, 0], radius: 9}]", "wholly outside", "outside_world"},
        {SQUARE "planets: [{name: p, radius: 9, destructible: false}]\nagents: [{goal: {dig: p}}]",
         "cannot be dug", "no_effect"},
        {SQUARE "agents: [{spread: 5}]", "does nothing", "no_effect"},
    };
    tf_text text = {0};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        assert_contains(warnings_of(cases[i][0]), cases[i][1]);
        assert_contains(warnings_of(cases[i][0]), cases[i][2]);
        tf_text_clear(&text);
        tf_text_format(&text, "%s\nallow: [%s]\n", cases[i][0], cases[i][2]);
        assert_string_equal(warnings_of(text.items), "");
    }
    TF_RELEASE(text);
}

TEST(a_way_that_will_open_or_a_gap_that_cuts_nothing_off_is_no_fault)
{
    assert_string_equal(warnings_of(OUTSIDER "goal: {sequence: [{dig: door}, {go_to: gem}]}}"), "");
    assert_string_equal(
        warnings_of(OUTSIDER "goal: {go_to: gem}}\n- {at: [50, 50], goal: destroy_terrain}"), "");
    assert_string_equal(
        warnings_of(OUTSIDER "goal: {go_to: gem}}\norders: [{tick: 9, remove: door}]"), "");
    assert_string_equal(warnings_of(PINCH("20")), "");
    assert_string_equal(
        warnings_of(OUTSIDER "goal: {if: {when: {can_reach: gem}, then: {go_to: gem}}}}"), "");
    assert_string_equal(
        warnings_of(SQUARE "goals: {idle: wander, lap: {repeat: idle}}\nagents: [{goal: lap}]"),
        "");
}

TEST(the_grid_that_a_warning_suggests_gets_the_agent_there)
{
    double grid =
        strtod(strstr(warnings_of(PINCH("30")), "world.grid to ") + strlen("world.grid to "), NULL);
    trial *t = trial_start(PINCH("%g"), grid);
    assert_int_equal(trial_finish(t, "a", 1500), TF_COMPLETED);
    trial_end(t);
}

TEST(among_planets_that_stay_it_warns_just_when_the_goal_fails)
{
    int failures = 0;
    for (int seed = 0; seed < seeds_to_try(40); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        tf_text yaml = {0};
        tf_text_add(&yaml, "world: {size: [600, 600]}\nagents: [{name: a, goal: {go_to: [590, "
                           "590]}, at: [9, 9]}]\n");
        add_random_planets(&yaml, &random, tf_vec(600, 600), 30);
        trial *t = trial_start("%s", yaml.items);
        bool fails = count_events(t, TF_GOAL_FAILED, "a", NULL) > 0;
        require(fails == !!strstr(warnings_of(yaml.items), "has no route"), "seed %d", seed);
        failures += fails;
        trial_end(t);
        TF_RELEASE(yaml);
    }
    assert_between(failures, 5, seeds_to_try(40) - 5);
}

RUN_TESTS(T(each_warning_has_its_place_and_can_be_allowed_by_its_name),
          T(a_way_that_will_open_or_a_gap_that_cuts_nothing_off_is_no_fault),
          T(the_grid_that_a_warning_suggests_gets_the_agent_there),
          T(among_planets_that_stay_it_warns_just_when_the_goal_fails))
