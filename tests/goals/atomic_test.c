#include "support/trial.h"

#define LONER(goal) "agents:\n- {name: a, at: [100, 500], " BODY ", goal: " goal "}\n"
#define FLEET(count, goal)                                                                         \
    "agents:\n- {name: lead, at: [100, 500], " BODY "}\n"                                          \
    "- {name: wing, count: " #count ", leader: lead, " BODY ", goal: " goal "}\n"
#define GATE(keys) "planets:\n- {name: gate, at: [500, 500], radius: 100" keys "}\n"

TEST(a_target_inside_a_planet_stands_for_the_nearest_free_point)
{
    trial *t = trial_start(SQUARE GATE("") LONER("{go_to: [520, 500]}"));
    assert_int_equal(trial_finish(t, "a", 400), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(605, 500)), 0.5);
    assert_string_equal(reason_of(t, "a"), "reached the nearest free point, 85 from the target");
    trial_end(t);
}

TEST(unreachable_targets_fail_at_once_with_no_node_expanded)
{
    trial *t =
        trial_start(SQUARE "planets:\n" WALL "agents: [{name: a, count: 200, at: [100, 500], " BODY
                           ", goal: {go_to: [900, 500]}}]");
    assert_int_equal(count_events(t, TF_GOAL_FAILED, NULL, "go_to"), 200);
    assert_string_equal(
        reason_of(t, "a-200"),
        "no route: the target is walled off by planet-6, planet-5, planet-7, 8 more "
        "planets and the edge of the world");
    assert_int_equal(t->world->planner.expanded, 0);
    trial_end(t);
}

TEST(three_diggers_destroy_a_planet_once_and_all_return)
{
    trial *t = trial_start(SQUARE GATE("") FLEET(
        3, "{destroy_terrain: gate}") "- {name: late, at: [900, 900], leader: lead, max_speed: 60, "
                                      "goal: {destroy_terrain: gate}}");
    trial_run(t, 1800);
    assert_int_equal(count_events(t, TF_PLANET_DESTROYED, NULL, NULL), 1);
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, NULL, "return"), 4);
    assert_string_equal(
        story_of(t, "wing-2"),
        "+destroy_terrain +go_to =go_to +dig =dig +return =return =destroy_terrain");
    trial_end(t);
}

TEST(diggers_spread_round_their_planet)
{
    trial *t = trial_start(SQUARE GATE(", dig_time: 30") FLEET(12, "{destroy_terrain: gate}"));
    trial_run(t, 360);
    assert_int_equal(t->world->planets.items[0].diggers, 12);
    assert_at_least(least_gap(t), 0);
    trial_end(t);
}

TEST(digging_out_one_planet_of_a_closed_ring_lets_a_route_in)
{
    trial *t = trial_start(SQUARE "planets:\n" RING LONER("{go_to: [500, 500]}"));
    assert_string_equal(story_of(t, "a"), "+go_to !go_to");
    trial_order(t, "a", "{sequence: [{dig: door}, {go_to: [900, 900]}, {go_to: [500, 500]}]}");
    assert_int_equal(trial_finish(t, "a", 1500), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(500, 500)), 2);
    trial_end(t);
}

TEST(digging_takes_its_time_and_goes_into_the_planet)
{
    trial *t = trial_start(SQUARE GATE(", dig_time: 2") "agents: [{name: a, at: [395, 500], " BODY
                                                        ", goal: dig}]");
    trial_run(t, 119);
    assert_true(t->world->terrain.solid.items[0]);
    assert_at_least(position_of(t, "a").x, 420);
    trial_step(t);
    assert_int_equal(count_events(t, TF_PLANET_DESTROYED, "a", NULL), 1);
    assert_string_equal(reason_of(t, "a"), "gate is destroyed");
    trial_end(t);
}

TEST(a_big_planet_waits_for_enough_diggers)
{
    trial *t = trial_start(SQUARE GATE(", diggers: 2") LONER(
        "{dig: gate}") "- {name: slow, at: [950, 950], max_speed: 15}");
    assert_int_equal(trial_finish(t, "a", 1800), TF_FAILED);
    assert_string_equal(reason_of(t, "a"), "gate needs 2 diggers at once, and has 1");
    assert_near(tf_dug_share(t->world, 0), 0, 0);
    trial_order(t, "a", "{dig: gate}");
    trial_order(t, "slow", "{dig: gate}");
    assert_int_equal(trial_finish(t, "a", 3000), TF_COMPLETED);
    trial_end(t);
}

TEST(an_order_halfway_through_a_dig_cleans_up_and_gets_the_body_out)
{
    trial *t = trial_start(SQUARE GATE("") FLEET(1, "{destroy_terrain: gate}"));
    while (tf_dug_share(t->world, 0) < 0.9)
        trial_step(t);
    trial_order(t, "wing-1", "{go_to: [900, 500]}");
    trial_step(t);
    double dug = tf_dug_share(t->world, 0);
    assert_string_equal(story_of(t, "wing-1"),
                        "+destroy_terrain +go_to =go_to +dig ~dig ~destroy_terrain +go_to");
    assert_int_equal(trial_finish(t, "wing-1", 600), TF_COMPLETED);
    assert_near(tf_dug_share(t->world, 0), dug, 0);
    assert_int_equal(t->world->planets.items[0].diggers, 0);
    trial_end(t);
}

TEST(a_route_is_planned_again_when_a_planet_goes_and_when_it_regrows)
{
    trial *t = trial_start(SQUARE GATE(
        ", dig_time: 0.5, regrow: 2") "agents:\n- {name: a, at: [100, 500], radius: 5, max_speed: "
                                      "60, goal: {go_to: [900, 500]}}\n"
                                      "- {at: [500, 395], " BODY
                                      ", goal: {sequence: [dig, {go_to: [500, 100]}]}}");
    const tf_mind *mind = tf_mind_of(t->world, 0);
    assert_at_least(mind->route.count, 3);
    trial_run(t, 40);
    assert_int_equal(mind->route.count, 2);
    trial_run(t, 120);
    assert_int_equal(count_events(t, TF_PLANET_REGROWN, NULL, NULL), 1);
    assert_at_least(mind->route.count, 3);
    assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
    trial_end(t);
}

TEST(a_planet_does_not_regrow_on_a_body)
{
    trial *t = trial_start(SQUARE GATE(", regrow: 0") LONER("dig"));
    trial_run(t, 900);
    assert_false(t->world->terrain.solid.items[0]);
    trial_order(t, "a", "{go_to: [100, 100]}");
    trial_run(t, 120);
    assert_true(t->world->terrain.solid.items[0]);
    trial_end(t);
}

TEST(chase_goes_round_a_planet_and_ends_on_contact)
{
    trial *t = trial_start(SQUARE GATE("") LONER(
        "{chase: prey}") "- {name: prey, at: [700, 500], max_speed: 100, goal: {flee: a}}");
    assert_int_equal(trial_finish(t, "a", 1200), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "a"), position_of(t, "prey")), 13);
    assert_string_equal(reason_of(t, "a"), "caught prey");
    trial_end(t);
}

TEST(going_to_a_group_stops_beside_its_nearest_member)
{
    trial *t =
        trial_start(SQUARE LONER("{go_to: post}") "- {name: base, at: [700, 500], radius: 60}\n"
                                                  "- {name: post, count: 3, leader: base}");
    assert_int_equal(trial_finish(t, "a", 400), TF_COMPLETED);
    assert_string_equal(reason_of(t, "a"), "reached post-2");
    trial_run(t, 120);
    assert_between(tf_distance(position_of(t, "a"), position_of(t, "post-2")), 13, 15);
    trial_end(t);
}

TEST(flee_runs_only_within_the_panic_distance_and_never_ends)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: wolf, at: [500, 500]}\n"
                                  "- {name: near, at: [550, 500], goal: {flee: wolf}}\n"
                                  "- {name: far, at: [299, 500], goal: {flee: wolf}}");
    trial_run(t, 300);
    assert_between(position_of(t, "near").x, 700, 730);
    assert_true(tf_same(position_of(t, "far"), tf_vec(299, 500)));
    assert_string_equal(branch_of(t, "near"), "flee");
    trial_end(t);
}

TEST(wait_counts_whole_ticks_and_return_needs_no_leader)
{
    trial *t = trial_start(SQUARE LONER("{sequence: [{wait: 1.5}, {wait: 0}, return]}"));
    assert_int_equal(trial_finish(t, "a", 100), TF_COMPLETED);
    assert_int_equal(tf_sim_tick(t->sim), 90);
    trial_end(t);
}

TEST(steer_holds_its_bearing_and_slides_along_a_wall)
{
    trial *t = trial_start(SQUARE LONER("{steer: 135}"));
    trial_run(t, 600);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(5, 995)), 0.01);
    trial_end(t);
}

TEST(a_goal_that_cannot_succeed_fails_with_its_reason)
{
    static const char *const cases[][2] = {
        {"{go_to: inmate}", "no route: inmate is walled off"},
        {"{chase: inmate}", "no route: inmate is walled off"},
        {"{seek: [500, 500]}", "no route: the target is walled off"},
        {"{wander_till_los: inmate}", "gave up: no route: inmate is walled off by door, "},
        {"{wander_till_los: nobody}", "gave up: no target"},
        {"{go_to: nobody}", "no target: that name stands for nobody else"},
        {"{chase: a}", "no target: that name stands for nobody else"},
        {"{dig: core}", "no route: no side of core can be reached"},
        {"{destroy_terrain: rock}", "rock cannot be dug"},
        {"{dig: [900, 110]}", "rock cannot be dug"},
        {"{dig: none}", "no target: no such planet is left"},
        {"{sequence: [{dig: pebble}, {go_to: pebble}]}", "pebble is already destroyed"},
        {"{sequence: [{dig: pebble}, {destroy_terrain: pebble}]}", "pebble is already destroyed"},
        {"return", "no route: inmate is walled off"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            SQUARE "planets:\n" RING "  - {name: core, at: [520, 520], radius: 10}\n"
                   "  - {name: rock, at: [900, 100], radius: 30, destructible: false}\n"
                   "  - {name: pebble, at: [100, 100], radius: 9}\n"
                   "  - {name: none, count: 0, radius: 9}\n"
                   "agents:\n- {name: a, at: [100, 500], leader: inmate, " BODY ", goal: %s}\n"
                   "- {name: inmate, at: [490, 490], " BODY "}\n- {name: nobody, count: 0}",
            cases[i][0]);
        assert_int_equal(trial_finish(t, "a", 60 * 31), TF_FAILED);
        assert_contains(reason_of(t, "a"), cases[i][1]);
        trial_end(t);
    }
}

TEST(a_goal_that_makes_no_progress_gives_up)
{
    static const char *const cases[][2] = {
        {"max_speed: 0, goal: {go_to: [900, 900]}", "stuck: no nearer to the target"},
        {"max_force: 0, goal: {go_to: [900, 900]}", "stuck: no nearer to the target"},
        {"max_speed: 10, goal: {chase: hare}", "cannot catch up: no nearer to hare"},
        {"max_speed: 10, leader: hare, goal: return", "cannot catch up: no nearer to hare"},
        {"goal: destroy_terrain", "no target: no planet that can be dug is in reach"},
        {"max_speed: 0, sight: 5, goal: {wander_till_los: hare}", "gave up: 600 s have passed"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            "world: {size: [100000, 1000], grid: 200}\nagents:\n- {name: a, at: [100, 500], %s}\n"
            "- {name: hare, at: [300, 500], goal: {steer: 0}}",
            cases[i][0]);
        assert_int_equal(trial_finish(t, "a", 60 * 601), TF_FAILED);
        assert_contains(reason_of(t, "a"), cases[i][1]);
        trial_end(t);
    }
}

RUN_TESTS(T(a_target_inside_a_planet_stands_for_the_nearest_free_point),
          T(unreachable_targets_fail_at_once_with_no_node_expanded),
          T(three_diggers_destroy_a_planet_once_and_all_return),
          T(diggers_spread_round_their_planet),
          T(digging_out_one_planet_of_a_closed_ring_lets_a_route_in),
          T(digging_takes_its_time_and_goes_into_the_planet),
          T(a_big_planet_waits_for_enough_diggers),
          T(an_order_halfway_through_a_dig_cleans_up_and_gets_the_body_out),
          T(a_route_is_planned_again_when_a_planet_goes_and_when_it_regrows),
          T(a_planet_does_not_regrow_on_a_body), T(chase_goes_round_a_planet_and_ends_on_contact),
          T(going_to_a_group_stops_beside_its_nearest_member),
          T(flee_runs_only_within_the_panic_distance_and_never_ends),
          T(wait_counts_whole_ticks_and_return_needs_no_leader),
          T(steer_holds_its_bearing_and_slides_along_a_wall),
          T(a_goal_that_cannot_succeed_fails_with_its_reason),
          T(a_goal_that_makes_no_progress_gives_up))
