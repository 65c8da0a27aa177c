/* Crossings of a belt of moving planets. Contact is judged by the tests' own geometry. */
#include "base/angle.h"
#include "support/terrains.h"
#include "support/trial.h"

enum {
    PLANETS = 40,
    SHIP_RADIUS = 8,
    SHIP_SPEED = 120
};

typedef enum belt {
    STRAIGHT,
    BROWNIAN,
    ORBITING,
    MIXED, /* all motions and shapes, and some that stand still */
    BELTS
} belt;

typedef struct tally {
    int trips, touched, ticks, reversals;
    double time; /* the sum over the trips, each as a multiple of its straight flight */
} tally;

static void add_motion(tf_text *yaml, tf_random *random, belt kind, tf_vec2 at, double speed)
{
    tf_vec2 way = tf_direction(tf_random_range(random, 0, 360));
    double arm = tf_random_range(random, 60, 150);
    if (kind == STRAIGHT)
        tf_text_format(yaml, ", motion: {velocity: [%f, %f]}", speed * way.x, speed * way.y);
    else if (kind == BROWNIAN)
        tf_text_format(yaml, ", motion: {brownian: %f}", speed);
    else if (kind == ORBITING)
        tf_text_format(yaml, ", motion: {orbit: {around: [%f, %f], period: %f}}",
                       at.x + arm * way.x, at.y + arm * way.y,
                       copysign(2 * TF_PI * arm / speed, way.x * way.y));
}

static void add_planet(tf_text *yaml, tf_random *random, belt kind, double top_speed)
{
    tf_vec2 at = tf_random_point(random, tf_vec(450, 60), tf_vec(1150, 1140));
    double r = tf_random_range(random, 20, 50);
    int shape = kind == MIXED ? tf_random_below(random, 4) : 0;
    if (shape == 0)
        tf_text_format(yaml, "- {at: [%f, %f], radius: %f", at.x, at.y, r);
    else if (shape == 1)
        tf_text_format(yaml, "- {at: [%f, %f], ellipse: [%f, %f]", at.x, at.y, r, r / 2);
    else if (shape == 2)
        tf_text_format(yaml, "- {at: [%f, %f], rectangle: [%f, %f]", at.x, at.y, 2 * r, r);
    else
        tf_text_format(yaml, "- {polygon: [[%f, %f], [%f, %f], [%f, %f], [%f, %f]]", at.x + r, at.y,
                       at.x - r, at.y + r, at.x, at.y, at.x - r, at.y - r);
    add_motion(yaml, random, kind == MIXED ? (belt)tf_random_below(random, BELTS) : kind, at,
               top_speed * tf_random_range(random, 0.5, 1));
    tf_text_add(yaml, shape ? ", angle: [0, 360]}\n" : "}\n");
}

static bool touches_moving_planet(const tf_world *world)
{
    for (int i = 0; i < world->moving_planets.count; i++)
        if (brute_planet_distance(&world->terrain, world->moving_planets.items[i],
                                  world->agents.position[0], 2 * SHIP_RADIUS) < SHIP_RADIUS + 0.01)
            return true;
    return false;
}

static void fly(trial *t, tf_vec2 to, tally *sum)
{
    const tf_world *world = t->world;
    double straight = tf_distance(position_of(t, "a"), to) / SHIP_SPEED;
    bool has_touched = false;
    tf_vec2 force = TF_ZERO;
    while (tf_has_running_goal(tf_mind_of(world, 0))) {
        tf_sim_step(t->sim);
        require(tf_sim_tick(t->sim) < 3600, "seed %d never arrives", (int)t->level->seed);
        has_touched = has_touched || touches_moving_planet(world);
        /* A quarter of its force one way, and then the other. */
        sum->reversals += tf_dot(force, world->agents.force[0]) < -120 * 120;
        force = world->agents.force[0];
    }
    assert_int_equal(tf_mind_of(world, 0)->goals.items[0].status, TF_COMPLETED);
    sum->trips++;
    sum->touched += has_touched;
    sum->ticks += tf_sim_tick(t->sim);
    sum->time += tf_seconds_since(world, 0) / straight;
}

static void cross(belt kind, double top_speed, int seed, tally *sum)
{
    tf_random random = tf_random_stream(seed, 17);
    tf_text planets = {0};
    for (int i = 0; i < PLANETS; i++)
        add_planet(&planets, &random, kind, top_speed);
    tf_vec2 to = tf_vec(1300, tf_random_range(&random, 300, 900));
    trial *t = trial_start("seed: %d\nworld: {size: [1600, 1200]}\nplanets:\n%s"
                           "agents: [{name: a, at: [300, %f], goal: {go_to: [%f, %f]}}]",
                           seed, planets.items, tf_random_range(&random, 300, 900), to.x, to.y);
    fly(t, to, sum);
    trial_end(t);
    TF_RELEASE(planets);
}

TEST(a_ship_crosses_a_belt_untouched_in_good_time_and_without_shaking)
{
    /* Brownian planets that are faster than the ship can close in on it from all sides, so
     * more is allowed where there are any. */
    static const struct {
        const char *name;
        double touched, time, reversals; /* over all three speeds */
    } most[BELTS] = {{"straight", 0.02, 1.3, 1.5},
                     {"brownian", 0.04, 1.4, 3},
                     {"orbiting", 0.02, 1.3, 1.5},
                     {"mixed", 0.02, 1.3, 1.5}};
    for (belt kind = 0; kind < BELTS; kind++) {
        tally all = {0};
        for (int speed = 40; speed <= 160; speed *= 2) {
            tally before = all;
            for (int seed = 0; seed < tf_max_int(4, seeds_to_try(4)); seed++)
                cross(kind, speed, 2000 * speed + seed, &all);
            int trips = all.trips - before.trips;
            int touched = all.touched - before.touched;
            double time = (all.time - before.time) / trips;
            printf("%s, top speed %d: %d of %d touched, %.2f times the straight flight\n",
                   most[kind].name, speed, touched, trips, time);
            /* A few trips say little about one speed alone. */
            if (trips >= 100 && (kind == STRAIGHT || kind == ORBITING || speed < SHIP_SPEED)) {
                assert_at_most(touched, 0.02 * trips);
                assert_at_most(time, 1.3);
            }
        }
        printf("%.2f reversals of force a second\n", 60.0 * all.reversals / all.ticks);
        assert_at_most(all.touched, most[kind].touched * all.trips);
        assert_at_most(all.time / all.trips, most[kind].time);
        assert_at_most(60.0 * all.reversals / all.ticks, most[kind].reversals);
    }
}

TEST(a_ship_is_not_carried_along_by_a_planet_as_fast_as_itself)
{
    for (int y = 110; y <= 400; y += 10) {
        trial *t =
            trial_start("world: {size: [1000, 3000]}\n"
                        "planets: [{at: [500, %d], radius: 100, motion: {velocity: [0, 120]}}]\n"
                        "agents: [{name: a, at: [150, 600], goal: {go_to: [850, 600]}}]",
                        y);
        tally trip = {0};
        fly(t, tf_vec(850, 600), &trip);
        require(!trip.touched && trip.time < 1.4, "from %d: touched, or took %g", y, trip.time);
        trial_end(t);
    }
}

TEST(a_ship_lands_on_a_moving_planet_and_avoids_the_others)
{
    for (int speed = 20; speed <= 100; speed += 40) {
        trial *t = trial_start(
            "world: {size: [3000, 3000]}\nplanets:\n"
            "- {name: home, at: [900, 500], rectangle: [80, 50], motion: {velocity: [0, %d]}}\n"
            "- {at: [500, 900], radius: 60, motion: {velocity: [0, -90]}}\n"
            "agents: [{name: a, at: [150, 560], goal: {go_to: home}}]",
            speed);
        while (tf_has_running_goal(tf_mind_of(t->world, 0))) {
            trial_step(t);
            assert_at_least(brute_planet_distance(&t->world->terrain, 1, position_of(t, "a"), 20),
                            SHIP_RADIUS + 1);
            assert_at_most(tf_sim_tick(t->sim), 1200);
        }
        assert_at_most(brute_planet_distance(&t->world->terrain, 0, position_of(t, "a"), 20),
                       SHIP_RADIUS + 1);
        trial_end(t);
    }
}

TEST(a_ship_cuts_across_an_orbit_to_land_on_a_planet_as_fast_as_itself)
{
    for (int period = 16; period <= 30; period += 2) {
        trial *t = trial_start(SQUARE "planets: [{name: home, at: [800, 500], radius: 30, motion: "
                                      "{orbit: {around: [500, 500], period: %d}}}]\n"
                                      "agents: [{name: a, at: [780, 380], goal: {go_to: home}}]",
                               period);
        assert_int_equal(trial_finish(t, "a", 60 * 8), TF_COMPLETED);
        trial_end(t);
    }
}

RUN_TESTS(T(a_ship_cuts_across_an_orbit_to_land_on_a_planet_as_fast_as_itself),
          T(a_ship_crosses_a_belt_untouched_in_good_time_and_without_shaking),
          T(a_ship_is_not_carried_along_by_a_planet_as_fast_as_itself),
          T(a_ship_lands_on_a_moving_planet_and_avoids_the_others))
