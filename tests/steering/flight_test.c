#include "base/angle.h"
#include "engine/steering/steering.h"
#include "support/trial.h"

static const tf_body AT_REST = {{100, 100}, {0, 0}, {1, 0}, 5, 200, 400, 1.0 / 60};

TEST(the_basic_behaviours_follow_their_formulas)
{
    assert_at_most(tf_distance(tf_seek(&AT_REST, tf_vec(130, 140)), tf_vec(120, 160)), 1e-9);
    assert_at_most(tf_distance(tf_flee(&AT_REST, tf_vec(130, 140), 50), tf_vec(-120, -160)), 1e-9);
    assert_true(tf_same(tf_flee(&AT_REST, tf_vec(130, 140), 49), TF_ZERO));
    assert_at_most(tf_distance(tf_force_for(&AT_REST, tf_vec(0, 200)), tf_vec(0, 400)), 1e-9);
    assert_at_most(tf_distance(tf_force_for(&AT_REST, tf_vec(1, 0)), tf_vec(60, 0)), 1e-9);
    assert_near(tf_arrival_speed(&AT_REST, 500), 200, 1e-9);
    assert_near(tf_arrival_speed(&AT_REST, 40), sqrt(1.6 * 400 * 40), 1e-9);
    assert_near(tf_arrival_speed(&AT_REST, 0.05), 0.05 * 60, 1e-9);
    assert_near(tf_early_braking_speed(&AT_REST, 350, 700), 50, 1e-9);
}

TEST(a_fast_agent_never_turns_back_at_a_waypoint)
{
    trial *t = trial_start(SQUARE "planets: [{at: [500, 510], radius: 40}]\n"
                                  "agents: [{name: a, at: [100, 500], radius: 5, max_speed: 1200,"
                                  " max_force: 8000, goal: {go_to: [900, 500]}}]");
    for (int tick = 0; tick < 120; tick++) {
        trial_step(t);
        assert_at_least(t->world->agents.velocity[0].x, -1e-6);
    }
    assert_string_equal(story_of(t, "a"), "+go_to =go_to");
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(900, 500)), 2);
    trial_end(t);
}

TEST(an_agent_does_not_overshoot_and_then_stays_put_at_any_tick_rate)
{
    static const int rates[] = {60, 10, 240};
    for (int i = 0; i < TF_COUNT_OF(rates); i++) {
        trial *t =
            trial_start("world: {size: [1000, 1000], grid: 10, tick_rate: %d}\n"
                        "agents: [{name: a, at: [100, 500], " BODY ", goal: {go_to: [800, 500]}}]",
                        rates[i]);
        while (*branch_of(t, "a")) {
            trial_step(t);
            assert_at_most(position_of(t, "a").x, 802);
        }
        assert_at_most(tf_seconds_since(t->world, 0), 4.3);
        tf_vec2 arrived = position_of(t, "a");
        assert_at_most(tf_distance(arrived, tf_vec(800, 500)), 2);
        for (int tick = 0; tick < 600; tick++) {
            trial_step(t);
            assert_at_most(tf_distance(position_of(t, "a"), arrived), 0.1);
            assert_at_least(t->world->agents.heading[0].x, tf_direction(1).x);
        }
        trial_end(t);
    }
}

TEST(an_agent_thrown_past_its_target_does_not_orbit)
{
    for (int degrees = 0; degrees < 360; degrees += 15) {
        tf_vec2 velocity = tf_scale(tf_direction(degrees), 200);
        trial *t = trial_start(SQUARE "agents: [{name: a, at: [500, 500], velocity: [%f, %f], " BODY
                                      ", goal: {go_to: [520, 500]}}]",
                               velocity.x, velocity.y);
        assert_int_equal(trial_finish(t, "a", 120), TF_COMPLETED);
        trial_run(t, 2);
        assert_near(speed_of(t, "a"), 0, 0);
        assert_at_most(tf_distance(position_of(t, "a"), tf_vec(520, 500)), 2);
        trial_end(t);
    }
}

TEST(early_braking_slows_all_along_the_trip_and_still_arrives)
{
    trial *t = trial_start(SQUARE "agents: [{name: a, at: [100, 500], " BODY
                                  ", braking: early, goal: {go_to: [800, 500]}}]");
    while (position_of(t, "a").x < 450)
        trial_step(t);
    assert_near(speed_of(t, "a"), 50, 2);
    assert_int_equal(trial_finish(t, "a", 3000), TF_COMPLETED);
    trial_end(t);
}

TEST(agents_on_one_spot_part_and_a_go_to_there_completes)
{
    trial *t = trial_start(
        SQUARE "agents:\n- {name: lead, at: [500, 500], " BODY ", goal: {go_to: [500, 500]}}\n"
               "- {name: wing, count: 2, at: [500, 500], leader: lead, " BODY "}\n"
               "- {name: idle, count: 5, at: [200, 200], " BODY "}");
    assert_string_equal(story_of(t, "lead"), "+go_to =go_to");
    trial_run(t, 120);
    assert_at_least(least_gap(t), 0);
    trial_end(t);
}

TEST(a_crowd_sent_to_one_point_arrives_spreads_out_and_stops)
{
    trial *t =
        trial_start(SQUARE "agents: [{name: a, count: 60, " BODY ", goal: {go_to: [10, 10]}}]");
    trial_run(t, 60 * 30);
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, NULL, "go_to"), 60);
    assert_at_least(least_gap(t), 0);
    for (int agent = 0; agent < 60; agent++)
        assert_at_most(tf_length(t->world->agents.velocity[agent]), 1);
    trial_end(t);
}

TEST(bodies_step_round_each_other_and_leave_a_resting_one_be)
{
    trial *t = trial_start(
        SQUARE "agents:\n- {name: a, at: [100, 500], " BODY ", goal: {go_to: [900, 500]}}\n"
               "- {name: b, at: [900, 500], " BODY ", goal: {go_to: [100, 500]}}\n"
               "- {name: c, at: [100, 200], " BODY ", goal: {go_to: [900, 200]}}\n"
               "- {name: rock, at: [500, 200], " BODY "}");
    for (int tick = 0; tick < 360; tick++) {
        trial_step(t);
        assert_at_least(least_gap(t), 0);
    }
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, NULL, NULL), 3);
    assert_true(tf_same(position_of(t, "rock"), tf_vec(500, 200)));
    trial_end(t);
}

TEST(a_wanderer_keeps_moving_covers_ground_and_seldom_touches)
{
    int touching = 0;
    int crawling = 0;
    int visited = 0;
    int worlds = seeds_to_try(20);
    const int ticks = 7200;
    for (int seed = 0; seed < worlds; seed++) {
        trial *t = trial_start(
            "seed: %d\nworld: {size: [1000, 1000]}\nplanets: [{count: 25, radius: [3, 90]}]\n"
            "agents: [{name: a, goal: wander}]",
            seed);
        bool cells[5][5] = {{false}};
        for (int tick = 0; tick < ticks; tick++) {
            tf_vec2 heading = t->world->agents.heading[0];
            trial_step(t);
            tf_vec2 p = position_of(t, "a");
            assert_at_least(tf_dot(heading, t->world->agents.heading[0]), tf_direction(9.001).x);
            touching += !tf_terrain_fits(&t->world->terrain, p, 8.05);
            crawling += speed_of(t, "a") < 20;
            visited += !cells[(int)p.x / 200][(int)p.y / 200];
            cells[(int)p.x / 200][(int)p.y / 200] = true;
        }
        trial_end(t);
    }
    print_message("touching %.2f%% of the time, crawling %.2f%%, visiting %.1f of 25 squares\n",
                  100.0 * touching / worlds / ticks, 100.0 * crawling / worlds / ticks,
                  (double)visited / worlds);
    assert_at_most(touching, 0.01 * worlds * ticks);
    assert_at_most(crawling, 0.02 * worlds * ticks);
    assert_at_least(visited, 18 * worlds);
}

/* The most ticks in a thousand in which any one nose has just gone left, right, left by a degree or
 * more. */
static double worst_shaking(trial *t)
{
    enum {
        TICKS = 3600,
        MAX_AGENTS = 32
    };
    const tf_agents *agents = &t->world->agents;
    double turns[MAX_AGENTS] = {0};
    int shakes[MAX_AGENTS] = {0};
    bool reversed[MAX_AGENTS] = {false};
    int worst = 0;
    for (int tick = 0; tick < TICKS; tick++) {
        tf_vec2 before[MAX_AGENTS];
        memcpy(before, agents->heading, agents->count * sizeof *before);
        trial_step(t);
        for (int agent = 0; agent < agents->count; agent++) {
            double turn = tf_cross(before[agent], agents->heading[agent]);
            bool reverses =
                turn * turns[agent] < 0 && fmin(fabs(turn), fabs(turns[agent])) > tf_direction(1).y;
            shakes[agent] += reverses && reversed[agent];
            reversed[agent] = reverses;
            turns[agent] = turn;
            worst = tf_max_int(worst, shakes[agent]);
        }
    }
    trial_end(t);
    return 1000.0 * worst / TICKS;
}

TEST(no_nose_shakes_in_crowds_along_walls_or_in_corners)
{
    double shaking[] = {
        worst_shaking(trial_start_shipped("demo", TF_NONE)),
        worst_shaking(trial_start_shipped("classic", TF_NONE)),
        worst_shaking(trial_start(
            SQUARE "agents: [{at: [100, 100], goal: {flee: c}}, {name: c, at: [130, 130]}]")),
        worst_shaking(trial_start(
            SQUARE "planets: [{count: 9, radius: 50}]\nagents: [{name: f, goal: {flee: c}}, "
                   "{name: c, max_speed: 100, goal: {repeat: {chase: f}}}]")),
        worst_shaking(trial_start(
            SQUARE "planets: [{count: 9, radius: 50}]\nagents: [{name: a, goal: {repeat: seek}}, "
                   "{name: b, count: 3, leader: a}, {count: 15, leader: b, max_speed: 170}]")),
    };
    for (int i = 0; i < TF_COUNT_OF(shaking); i++)
        require(shaking[i] < 3, "scene %d shakes in %g ticks of a thousand", i, shaking[i]);
}

TEST(feelers_find_a_small_planet_between_their_tips)
{
    trial *t = trial_start(SQUARE "planets: [{at: [530, 506], radius: 3}]\n"
                                  "agents: [{name: a, at: [500, 500], velocity: [200, 0], " BODY
                                  ", goal: wander}]");
    tf_body body = tf_body_of(t->world, 0);
    tf_feelers feelers = tf_feel_ahead(&t->world->terrain, &body);
    assert_int_equal(feelers.hit.planet, 0);
    assert_near(feelers.far.x - 500, 2 * (feelers.near.x - 500), 1e-9);
    assert_at_most(tf_steer(t->world, 0).total.y, -100);
    trial_end(t);
}

TEST(the_shown_forces_add_up_to_the_one_that_acts)
{
    trial *t = trial_start_shipped("demo", TF_NONE);
    for (int tick = 0; tick < 900; tick++) {
        trial_step(t);
        TF_EACH_AGENT(t->world, agent) {
            tf_steering s = tf_steer(t->world, agent);
            assert_true(tf_same(s.total, t->world->agents.force[agent]));
            tf_vec2 sum = TF_ZERO;
            for (int part = 0; part < TF_FORCE_PARTS; part++)
                sum = tf_add(sum, s.parts[part]);
            assert_at_most(tf_distance(sum, s.total), 1e-6);
        }
    }
    trial_end(t);
}

RUN_TESTS(T(the_basic_behaviours_follow_their_formulas),
          T(a_fast_agent_never_turns_back_at_a_waypoint),
          T(an_agent_does_not_overshoot_and_then_stays_put_at_any_tick_rate),
          T(an_agent_thrown_past_its_target_does_not_orbit),
          T(early_braking_slows_all_along_the_trip_and_still_arrives),
          T(agents_on_one_spot_part_and_a_go_to_there_completes),
          T(a_crowd_sent_to_one_point_arrives_spreads_out_and_stops),
          T(bodies_step_round_each_other_and_leave_a_resting_one_be),
          T(a_wanderer_keeps_moving_covers_ground_and_seldom_touches),
          T(no_nose_shakes_in_crowds_along_walls_or_in_corners),
          T(feelers_find_a_small_planet_between_their_tips),
          T(the_shown_forces_add_up_to_the_one_that_acts))
