/* Interception, evasion, and when a goal that travels gives up. */
#include "base/angle.h"
#include "support/trial.h"

typedef struct course {
    tf_vec2 size; /* of a torus; else zero */
    tf_vec2 offset, velocity;
    double speed, force;
} course;

/* The first moment at which a circle that grows at `speed` holds the target's centre. */
static double brute_interception_time(const course *c, double most)
{
    tf_bounds bounds = {c->size, TF_RECTANGULAR, c->size.x > 0};
    for (int step = 0; step < most * 100; step++)
        if (tf_separation(&bounds, TF_ZERO, tf_advance(c->offset, c->velocity, step / 100.0)) <=
            c->speed * step / 100)
            return step / 100.0;
    return INFINITY;
}

/* Whether any body that starts at rest with those limits could do it within `seconds`. */
static bool is_possible(const course *c, double seconds)
{
    tf_bounds bounds = {c->size, TF_RECTANGULAR, c->size.x > 0};
    for (int step = 0; step < seconds * 100; step++) {
        double time = step / 100.0;
        double speeding_up = fmin(time, c->speed / c->force);
        if (tf_separation(&bounds, TF_ZERO, tf_advance(c->offset, c->velocity, time)) <=
            c->force * speeding_up * (time - speeding_up / 2))
            return true;
    }
    return false;
}

static course random_course(tf_random *random, bool wraps)
{
    course c = {.speed = tf_random_range(random, 60, 300)};
    c.force = c.speed * tf_random_range(random, 1.5, 8);
    c.size = wraps ? tf_random_point(random, tf_vec(900, 700), tf_vec(3000, 2000)) : TF_ZERO;
    double distance = tf_random_range(random, 150, 1500);
    c.offset = tf_scale(tf_direction(tf_random_range(random, 0, 360)), distance);
    double speed = c.speed * tf_random_range(random, 0, 2);
    c.velocity = tf_scale(tf_direction(tf_random_range(random, 0, 360)), speed);
    return c;
}

static trial *start_course(const course *c, const char *chaser)
{
    bool wraps = c->size.x > 0;
    tf_bounds bounds = {wraps ? c->size : tf_vec(100000, 100000), TF_RECTANGULAR, wraps};
    tf_vec2 middle = tf_scale(bounds.size, 0.5);
    tf_vec2 start = tf_wrap(&bounds, tf_add(middle, c->offset));
    return trial_start("world: {size: [%f, %f], grid: 500, edges: %s}\nagents:\n"
                       "- {name: a, at: [%f, %f], max_speed: %f, max_force: %f, %s}\n"
                       "- {name: b, at: [%f, %f], velocity: [%f, %f], max_speed: %f, max_force: 0}",
                       bounds.size.x, bounds.size.y, wraps ? "wrap" : "walls", middle.x, middle.y,
                       c->speed, c->force, chaser, start.x, start.y, c->velocity.x, c->velocity.y,
                       tf_length(c->velocity) + 1);
}

/* `stops` is how many times the body must go between rest and top speed. */
static void meet_on_random_courses(const char *chaser, double stops, double fastest)
{
    double worst = 0;
    for (int seed = 0, cases = 0; cases < seeds_to_try(200); seed++) {
        tf_random random = tf_random_stream(seed, 3);
        course c = random_course(&random, cases % 2);
        double ideal = brute_interception_time(&c, 60);
        double allowed = 1.2 * ideal + stops * c.speed / c.force;
        if (isinf(ideal) || !is_possible(&c, allowed) || tf_length(c.velocity) > fastest * c.speed)
            continue;
        cases++;
        trial *t = start_course(&c, chaser);
        require(trial_finish(t, "a", (int)(allowed * 60) + 1) == TF_COMPLETED, "seed %d: %s", seed,
                reason_of(t, "a"));
        require(count_events(t, TF_AGENT_STALLED, NULL, NULL) == 0, "seed %d: stalled", seed);
        worst = fmax(worst, tf_seconds_since(t->world, 0) / allowed);
        trial_end(t);
    }
    print_message("the slowest took %.0f%% of its allowance\n", 100 * worst);
}

TEST(chase_meets_a_target_on_any_constant_course)
{
    meet_on_random_courses("goal: {chase: b}", 1, 2);
}

TEST(hunt_does_too)
{
    meet_on_random_courses("eats: b, goal: hunt", 1, 2);
}

TEST(go_to_an_agent_does_too_and_also_brakes)
{
    meet_on_random_courses("goal: {go_to: b}", 2, 2);
}

TEST(return_does_too_if_it_can_keep_up_with_its_leader)
{
    meet_on_random_courses("leader: b, goal: return", 3, 0.95);
}

TEST(nobody_backs_away_from_a_target_that_comes_at_it)
{
    static const char *const chasers[] = {"goal: {chase: quarry}", "goal: {go_to: quarry}",
                                          "eats: quarry, goal: hunt", "leader: quarry"};
    for (int i = 0; i < TF_COUNT_OF(chasers); i++) {
        trial *t = trial_start(
            "world: {size: [4000, 600]}\nagents:\n- {name: a, at: [1500, 300], %s}\n"
            "- {name: quarry, at: [3000, 300], max_speed: 200, goal: {go_to: [100, 300]}}",
            chasers[i]);
        for (int tick = 0; tick < 4.3 * 60; tick++, trial_step(t))
            assert_at_least(t->world->agents.velocity[0].x, 0);
        assert_at_least(position_of(t, "a").x, 1980);
        if (tf_has_running_goal(tf_mind_of(t->world, 0)))
            assert_int_equal(trial_finish(t, "a", 50), TF_COMPLETED);
        trial_end(t);
    }
}

TEST(a_chaser_heads_off_a_target_that_is_behind_a_planet)
{
    trial *t = trial_start(
        "world: {size: [3000, 3000]}\nplanets: [{at: [900, 1000], radius: 300}]\n"
        "agents:\n- {name: a, at: [500, 980], goal: {chase: b}}\n"
        "- {name: b, at: [1400, 900], max_speed: 80, velocity: [0, 80], goal: {steer: 90}}");
    trial_run(t, 60);
    assert_at_least(position_of(t, "a").y, 1050);
    assert_int_equal(trial_finish(t, "a", 60 * 11), TF_COMPLETED);
    trial_end(t);
}

TEST(no_goal_fails_or_stalls_while_it_is_advancing)
{
    static const char *const cases[][3] = {
        /* A long wall appears, between it and a parked friend or leader. */
        {"goal: {go_to: b}", "", "{tick: 60, add: {at: [500, 1200], rectangle: [40, 2400]}}"},
        {"goal: {chase: b}", "", "{tick: 60, add: {at: [500, 1200], rectangle: [40, 2400]}}"},
        {"leader: b, goal: return", "",
         "{tick: 60, add: {at: [500, 1200], rectangle: [40, 2400]}}"},
        /* The target dashes off, and parks far beyond the best so far. */
        {"max_speed: 60, goal: {go_to: b}", "max_speed: 2000, max_force: 9000",
         "{tick: 360, agent: b, goal: {go_to: [1100, 2550]}}"},
        /* The nearest of a group goes, and the next is far off. */
        {"max_speed: 50, goal: {chase: others}", "",
         "{add: others, at: [400, 200]}, {add: others, at: [1100, 2500]}, "
         "{tick: 180, remove: others-1}"},
        /* A planet sweeps it far back. */
        {"max_speed: 5, goal: {go_to: [200, 150]}", "",
         "{tick: 1, add: {at: [200, 170], rectangle: [390, 20], motion: {velocity: [0, 150]}}}, "
         "{tick: 100, remove: planet-1}"},
        /* It gathers speed very slowly. */
        {"max_force: 0.1, goal: {go_to: [220, 200]}", "", ""},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start("world: {size: [1200, 2600]}\nagents:\n"
                               "- {name: a, at: [200, 200], %s}\n- {name: b, at: [700, 200], %s}\n"
                               "- {name: others, count: 0}\norders: [%s]",
                               cases[i][0], cases[i][1], cases[i][2]);
        require(trial_finish(t, "a", 60 * 90) == TF_COMPLETED, "case %d: %s", i, reason_of(t, "a"));
        require(count_events(t, TF_AGENT_STALLED, "a", NULL) == 0, "case %d: stalled", i);
        assert_at_least(tf_seconds_since(t->world, 0), 25);
        trial_end(t);
    }
}

TEST(a_chase_still_gives_up_on_a_quarry_that_keeps_its_distance)
{
    trial *t = trial_start("world: {size: [2000, 2000], edges: wrap}\nagents:\n"
                           "- {name: a, at: [100, 100], max_speed: 60, goal: {chase: b}}\n"
                           "- {name: b, at: [400, 100], goal: {flee: a}}");
    assert_int_equal(trial_finish(t, "a", 60 * 45), TF_FAILED);
    assert_contains(reason_of(t, "a"), "cannot catch up: no nearer to b");
    trial_end(t);
}

static void surround(int wolves, double gap_degrees, double turn, const char *edges)
{
    tf_text orders = {0};
    for (int i = 0; i < wolves; i++) {
        double bearing = turn + (360 - gap_degrees) * i / (wolves - 1);
        tf_vec2 at = tf_advance(tf_vec(1000, 1000), tf_direction(bearing), 150);
        tf_text_format(&orders, "- {add: wolves, at: [%f, %f]}\n", at.x, at.y);
    }
    trial *t = trial_start("world: {size: [2000, 2000], edges: %s}\nagents:\n"
                           "- {name: sheep, at: [1000, 1000], goal: {flee: wolves}}\n"
                           "- {name: wolves, count: 0, max_speed: 60, goal: {chase: sheep}}\n"
                           "orders:\n%s",
                           edges, orders.items);
    trial_run(t, 60 * 25);
    require(count_events(t, TF_GOAL_COMPLETED, NULL, "chase") == 0, "%d wolves, turned by %g",
            wolves, turn);
    TF_RELEASE(orders);
    trial_end(t);
}

TEST(flee_slips_out_between_threats_that_close_from_all_sides)
{
    for (int turn = 0; turn < 360; turn += 15) {
        surround(2, 180, turn, "walls");
        surround(3, 120, turn, "wrap");
        surround(7, 130, turn, "wrap");
    }
}

TEST(flee_weighs_every_planet_of_a_group_by_its_surface)
{
    trial *t = trial_start("seed: 4\nworld: {size: [3000, 3000]}\n"
                           "planets: [{name: suns, count: 12, radius: 220}]\n"
                           "agents: [{name: a, count: 20, panic: 60, goal: {flee: suns}}]");
    trial_run(t, 600);
    TF_EACH_AGENT(t->world, agent)
        assert_at_least(tf_nearest_planet_surface(&t->world->terrain,
                                                  t->world->agents.position[agent], INFINITY)
                            .distance,
                        60);
    trial_end(t);
}

TEST(a_bird_of_the_heading_model_turns_from_all_its_hunters)
{
    trial *t = trial_start(
        SQUARE "agents:\n"
               "- {name: bird, at: [500, 500], velocity: [60, 0], goal: flock, flock: {model: "
               "heading, radius: 200}}\n"
               "- {at: [500, 420], hunts: bird}\n- {count: 3, at: [500, 590], hunts: bird}");
    trial_run(t, 3);
    assert_at_most(t->world->agents.velocity[0].y, -1);
    trial_end(t);
}

RUN_TESTS(T(a_bird_of_the_heading_model_turns_from_all_its_hunters),
          T(chase_meets_a_target_on_any_constant_course), T(hunt_does_too),
          T(go_to_an_agent_does_too_and_also_brakes),
          T(return_does_too_if_it_can_keep_up_with_its_leader),
          T(nobody_backs_away_from_a_target_that_comes_at_it),
          T(a_chaser_heads_off_a_target_that_is_behind_a_planet),
          T(no_goal_fails_or_stalls_while_it_is_advancing),
          T(a_chase_still_gives_up_on_a_quarry_that_keeps_its_distance),
          T(flee_slips_out_between_threats_that_close_from_all_sides),
          T(flee_weighs_every_planet_of_a_group_by_its_surface))
