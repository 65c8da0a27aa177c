#include "base/angle.h"
#include "debug/census.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"
#include "formats/level/fields.h"
#include "support/trial.h"

#define TORUS "world: {size: [1000, 1000], edges: wrap}\n"

static tf_vec2 velocity_of(const trial *t, const char *agent)
{
    return t->world->agents.velocity[agent_named(t, agent)];
}

static void put(trial *t, int agent, tf_vec2 position, tf_vec2 velocity)
{
    t->world->agents.position[agent] = position;
    t->world->agents.velocity[agent] = velocity;
    t->world->agents.heading[agent] = tf_unit(velocity);
    t->world->agents.force[agent] = TF_ZERO;
    tf_world_index_agents(t->world, 1);
}

static double degrees_of(tf_vec2 v)
{
    return atan2(v.y, v.x) * 180 / TF_PI;
}

TEST(mirror_images_stay_mirror_images)
{
    static const char *const models[] = {"boids", "heading"};
    for (int i = 0; i < TF_COUNT_OF(models); i++) {
        trial *t = trial_start(
            SQUARE "agents: [{count: 2, " BODY ", goal: flock, flock: {model: %s}}]", models[i]);
        put(t, 0, tf_vec(480, 500), tf_vec(30, -100));
        put(t, 1, tf_vec(520, 500), tf_vec(-30, -100));
        trial_run(t, 60);
        const tf_vec2 *p = t->world->agents.position;
        assert_near(p[0].x - 500, 500 - p[1].x, 0.01);
        assert_near(p[0].y, p[1].y, 0.01);
        assert_at_least(fabs(t->world->agents.velocity[0].x - 30), 5);
        trial_end(t);
    }
}

TEST(the_order_of_the_agents_gives_none_an_edge)
{
    enum {
        BIRDS = 40
    };
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        trial *trials[2];
        for (int reversed = 0; reversed < 2; reversed++) {
            trials[reversed] =
                trial_start("world: {size: [300, 300], edges: wrap}\nagents: [{count: %d, radius: "
                            "2, goal: flock, flock: {model: %s}}]",
                            BIRDS, seed % 2 ? "boids" : "heading");
            tf_random random = tf_random_stream(seed, 0);
            for (int i = 0; i < BIRDS; i++) {
                tf_vec2 position = tf_random_point(&random, TF_ZERO, tf_vec(300, 300));
                put(trials[reversed], reversed ? BIRDS - 1 - i : i, position,
                    tf_scale(tf_direction(tf_random_range(&random, 0, 360)), 90));
            }
            trial_run(trials[reversed], 30);
        }
        for (int i = 0; i < BIRDS; i++)
            assert_at_most(tf_distance(trials[0]->world->agents.position[i],
                                       trials[1]->world->agents.position[BIRDS - 1 - i]),
                           1e-6);
        trial_end(trials[0]);
        trial_end(trials[1]);
    }
}

TEST(removing_one_boid_moves_each_of_the_others_exactly_once)
{
    trial *t = trial_start(SQUARE "agents: [{name: b, count: 10, " BODY ", goal: flock}]");
    for (int i = 0; i < 10; i++)
        put(t, i, tf_vec(300, 140 + 80 * i), tf_vec(150, 0));
    trial_give(t, "remove: b-3");
    for (int tick = 1; tick <= 3; tick++) {
        trial_step(t);
        assert_int_equal(t->world->population, 9);
        TF_EACH_AGENT(t->world, agent)
            assert_near(t->world->agents.position[agent].x, 300 + 2.5 * tick, 1e-9);
    }
    assert_false(tf_is_alive(t->world, 2));
    trial_end(t);
}

TEST(each_term_of_a_boid_is_as_the_model_has_it)
{
    trial *t = trial_start(TORUS "agents: [{count: 3, " BODY
                                 ", goal: flock, flock: {radius: 100, speed: 100, separation: 0.5, "
                                 "alignment: 0.25, cohesion: 0.125}}]");
    put(t, 0, tf_vec(990, 500), tf_vec(100, 0));
    put(t, 1, tf_vec(40, 500), tf_vec(0, 100));
    put(t, 2, tf_vec(990, 601), tf_vec(-100, 0));
    tf_steering s = tf_steer(t->world, 0);
    assert_near(s.parts[TF_FORCE_SEPARATE].x, -400 * 0.5 * (exp(2.5) - 1) / (exp(5) - 1), 0.5);
    assert_at_most(tf_distance(s.parts[TF_FORCE_ALIGN], tf_vec(-50, 50)), 1e-9);
    assert_at_most(tf_distance(s.parts[TF_FORCE_COHERE], tf_vec(25, 0)), 1e-9);
    assert_int_equal(s.reason.count, 1);
    trial_end(t);
}

TEST(a_hunter_starts_a_panic_that_fades_over_a_second)
{
    trial *t = trial_start(TORUS "agents:\n- {name: bird, at: [500, 500], velocity: [80, 0], goal: "
                                 "flock, flock: {radius: 150}}\n"
                                 "- {name: hawk, at: [450, 500], velocity: [80, 0], hunts: bird, "
                                 "goal: flock, flock: {radius: 200}}");
    trial_run(t, 40);
    assert_contains(reason_of(t, "bird"), "flees hawk");
    assert_contains(reason_of(t, "hawk"), "chases bird");
    assert_at_least(speed_of(t, "bird"), 110);
    trial_give(t, "remove: hawk");
    trial_run(t, 30);
    assert_near(tf_panic_of(t->world, 0), 0.5, 0.02);
    trial_run(t, 31);
    assert_near(tf_panic_of(t->world, 0), 0, 0);
    trial_run(t, 60);
    assert_near(speed_of(t, "bird"), 80, 1);
    trial_end(t);
}

TEST(headings_are_averaged_as_vectors_and_birds_keep_their_speed)
{
    trial *t = trial_start(TORUS "agents: [{count: 3, goal: flock, flock: {model: heading, radius: "
                                 "100, speed: 60, cohesion: 0}}]");
    put(t, 0, tf_vec(500, 500), tf_scale(tf_direction(20), 60));
    put(t, 1, tf_vec(500, 560), tf_scale(tf_direction(359), 60));
    put(t, 2, tf_vec(500, 440), tf_scale(tf_direction(1), 60));
    tf_vec2 next = tf_advance(t->world->agents.velocity[0], tf_steer(t->world, 0).total, 1.0 / 60);
    assert_near(degrees_of(next), 20 - 0.05 * 180 / TF_PI, 1e-6);
    assert_near(tf_length(next), 60, 1e-9);
    put(t, 1, tf_vec(500, 520), tf_scale(tf_direction(40), 60));
    next = tf_advance(t->world->agents.velocity[0], tf_steer(t->world, 0).total, 1.0 / 60);
    assert_near(degrees_of(next), 20 - 0.02 * 180 / TF_PI, 1e-6);
    trial_end(t);
}

TEST(a_bird_takes_its_leaders_heading_and_speed_and_never_passes_them)
{
    trial *t = trial_start(TORUS "agents:\n- {name: lead, at: [500, 500], velocity: [0, 50], "
                                 "max_speed: 50, goal: {steer: 90}}\n"
                                 "- {name: bird, at: [350, 500], velocity: [10, -100], leader: "
                                 "lead, goal: flock, flock: {model: heading}}");
    double speed = speed_of(t, "bird");
    trial_step(t);
    assert_near(degrees_of(velocity_of(t, "bird")), degrees_of(tf_vec(100, 10)), 1e-6);
    assert_near(speed_of(t, "bird"), speed * 0.94 * 0.94, 1e-6);
    for (int tick = 0; tick < 30; tick++) {
        trial_step(t);
        assert_at_least(speed_of(t, "bird"), 50 - 1e-9);
    }
    assert_at_most(tf_distance(velocity_of(t, "bird"), tf_vec(0, 50)), 1e-9);
    trial_end(t);
}

TEST(every_way_of_avoiding_gets_both_models_round_every_shape_untouched)
{
    static const char *const shapes[] = {
        "at: [500, 500], radius: 90", "at: [500, 500], ellipse: [60, 130], angle: 20",
        "at: [500, 500], rectangle: [100, 160]", "triangle: [[440, 400], [460, 620], [600, 500]]"};
    for (int i = 0; i < 2 * 4 * 4 * 3; i++) {
        trial *t =
            trial_start(TORUS "planets: [{%s}]\nagents: [{name: b, at: [200, %d], radius: 5, "
                              "velocity: [90, 0], goal: flock, flock: {model: %s, avoid: %s}}]",
                        shapes[i % 4], 460 + i / 32 * 40, i / 16 % 2 ? "boids" : "heading",
                        TF_AVOIDANCES[i / 4 % 4]);
        for (int tick = 0; tick < 330; tick++) {
            trial_step(t);
            require(tf_take_census(t->world, 0).of[TF_CONTACTS] == 0 && speed_of(t, "b") > 60,
                    "case %d touches or stalls at tick %d", i, tick);
        }
        trial_end(t);
    }
}

/* Steps to `end`, and returns the most overlapping pairs seen once the birds have had 2 s to
 * spread. */
static double most_collisions(trial *t, int group, int end)
{
    double most = 0;
    while (tf_sim_tick(t->sim) < end) {
        trial_step(t);
        if (tf_sim_tick(t->sim) >= 120 && tf_sim_tick(t->sim) % TF_CENSUS_INTERVAL == 0)
            most = fmax(most, tf_take_census(t->world, group).of[TF_COLLISIONS]);
    }
    return most;
}

/* The leader flies east, turns back through its flock, turns south round a planet and stops. */
static trial *led_flock(const char *model, int count, const char *edges)
{
    return trial_start("world: {size: [1000, 1000], edges: %s}\n"
                       "planets: [{at: [330, 720], radius: 50}]\nagents:\n"
                       "- {name: birds, count: %d, at: [500, 500], spread: %.0f, radius: 5,\n"
                       "   leader: lead, goal: flock, flock: {model: %s}}\n"
                       "- {name: lead, at: [500, 500], radius: 11, max_speed: 80, goal: {sequence: "
                       "[{go_to: [750, 500]}, {go_to: [500, 500]}, {go_to: [500, 700]}]}}\n",
                       edges, count, 15 * sqrt(count), model);
}

TEST(led_birds_stay_apart_and_with_a_leader_that_turns_and_stops)
{
    for (int i = 0; i < 4; i++) {
        trial *t = led_flock(i % 2 ? "boids" : "heading", 50, i / 2 ? "wrap" : "walls");
        assert_near(most_collisions(t, 0, 1200), 0, 0);
        assert_near(speed_of(t, "lead"), 0, 1);
        int near = 0;
        for (int bird = 0; bird < 50; bird++)
            near += tf_separation(tf_world_bounds(t->world), t->world->agents.position[bird],
                                  position_of(t, "lead")) <= 200;
        assert_at_least(near, 45);
        trial_end(t);
    }
}

TEST(five_hundred_led_birds_do_not_pile_up_either)
{
    for (int i = 0; i < 2; i++) {
        trial *t = led_flock(i ? "boids" : "heading", 500, "walls");
        assert_at_most(most_collisions(t, 0, 720), 5);
        trial_end(t);
    }
}

TEST(the_two_flocks_of_the_leaders_level_do_not_pile_up)
{
    for (int seed = 1; seed <= seeds_to_try(2); seed++) {
        trial *t = trial_start_shipped("lab/leaders", seed);
        assert_string_equal(t->level->agents.items[1].entry.name, "gulls");
        assert_at_most(most_collisions(t, 1, 2400), 1);
        trial_end(t);
    }
}

TEST(a_led_hunter_still_reaches_its_prey)
{
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start(
            TORUS "agents:\n- {name: lead, at: [500, 500], velocity: [40, 0], max_speed: 40, "
                  "goal: {steer: 0}}\n- {name: hare, at: [700, 540], max_speed: 0, life: {}}\n"
                  "- {at: [480, 540], leader: lead, eats: hare, life: {}, goal: flock, "
                  "flock: {model: %s, radius: 100}}\n",
            i ? "boids" : "heading");
        trial_run(t, 420);
        assert_int_equal(count_events(t, TF_AGENT_DIED, NULL, NULL), 1);
        trial_end(t);
    }
}

TEST(the_forces_model_is_not_drawn_to_a_leader)
{
    trial *trials[2];
    for (int led = 0; led < 2; led++) {
        trials[led] = trial_start(TORUS "agents:\n- {count: 50, at: [500, 500], spread: 100, "
                                        "heading: 0, %s goal: flock, flock: {model: forces}}\n"
                                        "- {name: lead, at: [500, 500]}\n",
                                  led ? "leader: lead," : "");
        trial_run(trials[led], 120);
    }
    for (int bird = 0; bird < 50; bird++)
        assert_true(tf_same(trials[0]->world->agents.position[bird],
                            trials[1]->world->agents.position[bird]));
    trial_end(trials[0]);
    trial_end(trials[1]);
}

typedef struct outcome {
    int ordered_at; /* the tick from which polarisation stays above 0.9 */
    tf_census end;
} outcome;

static outcome scenario(int number, int seed)
{
    enum {
        TICKS = 2400,
        INTERVAL = 50
    };
    char name[32];
    snprintf(name, sizeof name, "lab/boids-%d", number);
    trial *t = trial_start_shipped(name, seed);
    assert_string_equal(t->level->agents.items[0].entry.name, "birds");
    outcome result = {0};
    for (int tick = INTERVAL; tick <= TICKS; tick += INTERVAL) {
        while (tf_sim_tick(t->sim) < tick)
            tf_sim_step(t->sim);
        result.end = tf_take_census(t->world, 0);
        if (result.end.of[TF_POLARISATION] <= 0.9)
            result.ordered_at = tick + INTERVAL;
    }
    trial_end(t);
    return result;
}

TEST(the_six_scenarios_behave_as_reported)
{
    int ordered[7] = {0};
    int single_clusters = 0;
    for (int seed = 1; seed <= 10; seed++) {
        double when[7];
        double gap[7];
        for (int i = 1; i <= 6; i++) {
            outcome result = scenario(i, seed);
            ordered[i] += result.end.of[TF_POLARISATION] > 0.9;
            single_clusters += i == 1 && result.end.of[TF_CLUSTERS] == 1;
            when[i] = result.ordered_at;
            gap[i] = result.end.of[TF_NEAREST];
        }
        require(fmin(when[1], fmin(when[3], when[5])) > fmax(when[2], when[6]),
                "seed %d: low alignment does not delay order", seed);
        assert_at_most(2 * fmax(gap[1], gap[4]), fmin(gap[3], gap[6]));
    }
    for (int i = 1; i <= 6; i++)
        require(ordered[i] >= 9, "scenario %d ends ordered in %d of 10 seeds", i, ordered[i]);
    assert_at_least(single_clusters, 9);
}

TEST(the_six_scenarios_share_one_low_and_one_high_for_each_weight)
{
    static const bool is_high[6][3] = {{0, 0, 1}, {0, 1, 0}, {1, 0, 0},
                                       {0, 1, 1}, {1, 0, 1}, {1, 1, 0}};
    static const double weights[3][2] = {{0.4, 3.5}, {0.12, 4}, {0.05, 2.5}};
    for (int i = 0; i < 6; i++) {
        char name[32];
        snprintf(name, sizeof name, "lab/boids-%d", i + 1);
        trial *t = trial_start_shipped(name, TF_NONE);
        const tf_flock *flock = &tf_group_traits(t->world, 0)->flock;
        assert_near(flock->separation, weights[0][is_high[i][0]], 0);
        assert_near(flock->alignment, weights[1][is_high[i][1]], 0);
        assert_near(flock->cohesion, weights[2][is_high[i][2]], 0);
        trial_end(t);
    }
}

RUN_TESTS(T(mirror_images_stay_mirror_images), T(the_order_of_the_agents_gives_none_an_edge),
          T(removing_one_boid_moves_each_of_the_others_exactly_once),
          T(each_term_of_a_boid_is_as_the_model_has_it),
          T(a_hunter_starts_a_panic_that_fades_over_a_second),
          T(headings_are_averaged_as_vectors_and_birds_keep_their_speed),
          T(a_bird_takes_its_leaders_heading_and_speed_and_never_passes_them),
          T(every_way_of_avoiding_gets_both_models_round_every_shape_untouched),
          T(led_birds_stay_apart_and_with_a_leader_that_turns_and_stops),
          T(five_hundred_led_birds_do_not_pile_up_either),
          T(the_two_flocks_of_the_leaders_level_do_not_pile_up),
          T(a_led_hunter_still_reaches_its_prey), T(the_forces_model_is_not_drawn_to_a_leader),
          T(the_six_scenarios_behave_as_reported),
          T(the_six_scenarios_share_one_low_and_one_high_for_each_weight))
