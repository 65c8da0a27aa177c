/* Conditions across seams, between ticks and over large groups; and the queue of orders. */
#include "engine/world/perception.h"
#include "support/terrains.h"
#include "support/trial.h"

TEST(what_a_ship_passes_between_two_ticks_counts_wherever_it_lies)
{
    static const char *const conditions[] = {"{inside: line}",
                                             "{inside: {zone: line, of: ship}}",
                                             "{touches: buoys}",
                                             "{near: {to: line, within: 3}}",
                                             "{near: {to: pebble, within: 9.1}}",
                                             "{fleet: {at_least: 1}}"};
    for (int i = 0; i < TF_COUNT_OF(conditions); i++) {
        for (int x = 1500; x < 1515; x++) {
            trial *t = trial_start(
                "world: {size: [3000, 600], tick_rate: 20}\n"
                "planets: [{name: pebble, at: [%d, 290], radius: 1}]\n"
                "zones: [{name: line, at: [%d, 300], rectangle: [10, 600]}]\nagents:\n"
                "- {name: ship, player: true, at: [100, 300], max_speed: 300, max_force: 1200, "
                "goal: {steer: 0}}\n"
                "- {name: buoys, count: 1, at: [%d, 316.5]}\n- {stray: true, at: [%d, 389.9]}\n"
                "objectives: [{text: Cross the line, when: %s}]",
                x, x, x, x + 600, conditions[i]);
            trial_run(t, 160);
            require(t->world->mission.outcome == TF_WON, "%s at %d", conditions[i], x);
            trial_end(t);
        }
    }
}

TEST(a_ship_that_has_left_a_zone_is_not_inside_it_a_tick_later)
{
    trial *t = trial_start(SQUARE "zones: [{name: pen, at: [100, 100], radius: 50}]\n"
                                  "agents: [{name: a, at: [100, 100], goal: {until: {when: {not: "
                                  "{inside: pen}}, do: {steer: 0}}}}]");
    assert_int_equal(trial_finish(t, "a", 100), TF_COMPLETED);
    assert_between(position_of(t, "a").x, 150, 152);
    trial_end(t);
}

TEST(two_that_pass_through_each_other_between_ticks_have_met)
{
    for (int x = 2900; x < 2960; x += 7) {
        trial *t = trial_start(
            "world: {size: [3000, 600], tick_rate: 10}\nagents:\n"
            "- {name: wolf, at: [100, 100], max_speed: 300, eats: hare, goal: {steer: 0}}\n"
            "- {name: hare, at: [%d, 100], max_speed: 300, velocity: [-300, 0], max_force: 0}\n"
            "- {name: cat, at: [100, 400], max_speed: 300, goal: {chase: bird}}\n"
            "- {name: bird, at: [%d, 400], max_speed: 400, velocity: [-400, 0], max_force: 0}",
            x, x);
        trial_run(t, 52);
        assert_int_equal(count_events(t, TF_AGENT_DIED, NULL, NULL), 1);
        assert_string_equal(reason_of(t, "cat"), "caught bird");
        trial_end(t);
    }
}

TEST(a_patrol_begins_at_the_stop_that_is_nearest_over_a_seam)
{
    static const char *const cases[][2] = {{"[980, 300]", "[[600, 300], [20, 300], [300, 100]]"},
                                           {"[20, 590]", "[[20, 450], [20, 30], [300, 100]]"}};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start("world: {size: [1000, 600], edges: wrap}\n"
                               "agents: [{name: guard, at: %s, goal: {patrol: %s}}]",
                               cases[i][0], cases[i][1]);
        assert_near(tf_mind_of(t->world, 0)->intent.journey.length, 40, 1e-9);
        trial_end(t);
    }
}

TEST(a_long_zone_reaches_over_a_seam)
{
    trial *t =
        trial_start("world: {size: [1000, 400], edges: wrap}\n"
                    "zones: [{name: band, at: [500, 200], rectangle: [900, 20], angle: 45}]\n"
                    "agents: [{player: true, at: [750, 50]}]\n"
                    "objectives: [{text: in, when: {inside: band}}]");
    assert_int_equal(t->world->mission.outcome, TF_WON);
    trial_end(t);
}

TEST(a_queued_order_follows_a_post_wherever_that_stands_in_the_tree)
{
    static const struct {
        const char *goal;
        bool ends_in_rest;
    } cases[] = {
        {"{post: [300, 100]}", true},
        {"{if: {when: {after: 0}, then: {post: [300, 100]}, else: {post: [200, 100]}}}", true},
        {"{if: {when: {after: 9}, then: {post: [200, 100]}, else: {post: [300, 100]}}}", true},
        {"{first: [{post: [300, 100]}, wander]}", true},
        {"{repeat: {random: [{post: [300, 100]}, {post: [300, 100]}]}}", true},
        /* These rests end by themselves, so the order waits for that. */
        {"{until: {when: {after: 20}, do: {post: [300, 100]}}}", false},
        {"{timeout: {after: 20, do: {post: [300, 100]}}}", false},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t =
            trial_start(SQUARE "agents: [{name: a, at: [100, 100], goal: %s}]\norders: "
                               "[{tick: 30, agent: a, goal: {go_to: [900, 100]}, queue: true}]",
                        cases[i].goal);
        trial_run(t, 60 * 10);
        assert_near(position_of(t, "a").x, cases[i].ends_in_rest ? 900 : 300, 0.5);
        trial_run(t, 60 * 20);
        assert_near(position_of(t, "a").x, 900, 0.5);
        trial_end(t);
    }
}

TEST(only_the_return_that_ends_an_errand_gives_way_to_a_queued_order)
{
    static const struct {
        const char *goal;
        bool flies_home;
    } cases[] = {{"{seek: [700, 100]}", false},
                 {"{if: {when: {after: 0}, then: {seek: [700, 100]}, else: wander}}", false},
                 {"{sequence: [{seek: [700, 100]}, {wait: 0}]}", true},
                 {"return", true}};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            SQUARE "agents: [{name: lead, at: [100, 100]},\n"
                   "  {name: a, at: [600, 100], leader: lead, goal: %s}]\n"
                   "orders: [{tick: 1, agent: a, goal: {post: [900, 100]}, queue: true}]",
            cases[i].goal);
        double least = INFINITY;
        for (int tick = 0; tick < 60 * 16; tick++, trial_step(t))
            least = fmin(least, position_of(t, "a").x);
        assert_int_equal(least < 150, cases[i].flies_home);
        assert_near(position_of(t, "a").x, 900, 0.5);
        assert_int_equal(count_events(t, TF_GOAL_ABORTED, NULL, NULL), 0);
        trial_end(t);
    }
}

TEST(a_question_about_a_whole_group_is_worked_out_once_a_tick)
{
    trial *t = trial_start(
        "world: {size: [4000, 3000]}\nzones: [{name: z, at: [50, 50], radius: 20}]\n"
        "planets: [{name: rocks, count: 50, radius: 9}]\nagents:\n- {name: lead}\n"
        "- {name: none, count: 0}\n"
        "- {name: g, count: 300, leader: lead, goal: {until: {do: wander, when: {any: [{inside: "
        "{zone: z, of: g, at_least: 301}}, {fleet_sees: none}, {destroyed: rocks}]}}}}\n"
        "defeats: [{text: x, of: g, when: {inside: {zone: z, of: g, at_least: 301}}}]");
    trial_run(t, 3);
    assert_int_equal(t->world->queries.used, 3);
    trial_end(t);
}

TEST(counts_and_nearest_planets_by_the_index_agree_with_brute_force)
{
    for (int seed = 0; seed < seeds_to_try(20); seed++) {
        trial *t = trial_start("seed: %d\nworld: {size: [1500, 1100], edges: %s}\n"
                               "planets: [{count: 5, radius: 30}, {count: 60, rectangle: [150, 8], "
                               "angle: [0, 180]}]\nagents: [{count: 20}, {count: 80}]",
                               seed, seed % 2 ? "wrap" : "walls");
        const tf_world *world = t->world;
        const tf_target planets = {TF_TARGET_PLANETS, .first = 5, .count = 60};
        const tf_target agents = {TF_TARGET_AGENTS, .members.group = 1};
        TF_EACH_AGENT(world, agent) {
            double reach = 20.0 * agent;
            tf_vec2 here = world->agents.position[agent];
            int tallies[2] = {0};
            double least = INFINITY;
            for (int other = 20; other < 100; other++)
                tallies[0] +=
                    other != agent && tf_separation(tf_world_bounds(world), here,
                                                    world->agents.position[other]) <= reach;
            for (int planet = 5; planet < 65; planet++) {
                double distance = brute_planet_distance(&world->terrain, planet, here, 1e9);
                tallies[1] += distance <= reach;
                least = fmin(least, distance);
            }
            assert_int_equal(tf_count_within(world, agent, agents, reach), tallies[0]);
            assert_int_equal(tf_count_within(world, agent, planets, reach), tallies[1]);
            assert_near(brute_planet_distance(&world->terrain,
                                              tf_nearest_planet(world, here, planets), here, 1e9),
                        least, 1e-9);
        }
        trial_end(t);
    }
}

TEST(a_trigger_about_no_agent_is_tested_though_there_is_no_player)
{
    trial *t =
        trial_start(SQUARE "planets: [{name: rock, at: [500, 500], radius: 9}]\n"
                           "agents: [{name: a, count: 2}]\norders: [{tick: 30, remove: rock}]\n"
                           "objectives: [{text: Survive, when: {all: [{after: 0.2}, "
                           "{destroyed: rock}, {count: {of: a, at_least: 2}}]}}]");
    trial_run(t, 29);
    assert_int_equal(t->world->mission.outcome, TF_UNDECIDED);
    trial_step(t);
    assert_int_equal(t->world->mission.outcome, TF_WON);
    trial_end(t);
}

RUN_TESTS(T(what_a_ship_passes_between_two_ticks_counts_wherever_it_lies),
          T(a_ship_that_has_left_a_zone_is_not_inside_it_a_tick_later),
          T(two_that_pass_through_each_other_between_ticks_have_met),
          T(a_patrol_begins_at_the_stop_that_is_nearest_over_a_seam),
          T(a_long_zone_reaches_over_a_seam),
          T(a_queued_order_follows_a_post_wherever_that_stands_in_the_tree),
          T(only_the_return_that_ends_an_errand_gives_way_to_a_queued_order),
          T(a_question_about_a_whole_group_is_worked_out_once_a_tick),
          T(counts_and_nearest_planets_by_the_index_agree_with_brute_force),
          T(a_trigger_about_no_agent_is_tested_though_there_is_no_player))
