/* Every step of a trial also checks that no body is in a planet or outside the world. */
#include "debug/history.h"
#include "support/terrains.h"
#include "support/trial.h"

static tf_vec2 centre_of(const trial *t, int planet)
{
    return t->world->terrain.shapes.items[planet].centre;
}

TEST(each_motion_follows_its_closed_form)
{
    trial *t = trial_start(
        SQUARE "planets:\n- {at: [800, 200], radius: 50, motion: {velocity: [100, 10]}}\n"
               "- {at: [600, 500], radius: 20, motion: {orbit: {around: [500, 500], period: 12}}}\n"
               "- {at: [500, 500], radius: 5, motion: {brownian: 30}}\n"
               "- {at: [150, 250], radius: 5, motion: {flow: {speed: 80, eddy: 500}}}");
    for (int tick = 0; tick < 180; tick++) {
        tf_vec2 earlier = centre_of(t, 2);
        trial_step(t);
        assert_near(tf_distance(earlier, centre_of(t, 2)), 0.5, 1e-9);
        /* An eddy carries things along the contours of this. */
        assert_near(sin(TF_PI * centre_of(t, 3).x / 500) * sin(TF_PI * centre_of(t, 3).y / 500),
                    sin(TF_PI * 0.3), 1e-4);
    }
    assert_at_most(tf_distance(centre_of(t, 0), tf_vec(800, 230)), 1e-6);
    assert_at_most(tf_distance(centre_of(t, 1), tf_vec(500, 600)), 1e-6);
    assert_at_least(tf_distance(centre_of(t, 3), tf_vec(150, 250)), 50);
    trial_end(t);

    t = trial_start("world: {size: [1000, 1000], edges: wrap}\nplanets: [{at: [900, 50], "
                    "rectangle: [80, 40], motion: {velocity: [100, -40]}}]");
    trial_run(t, 120);
    assert_at_most(tf_distance(centre_of(t, 0), tf_vec(100, 970)), 1e-6);
    trial_end(t);
}

TEST(a_planet_that_drifts_onto_a_route_is_passed_untouched_and_in_time)
{
    for (int i = 0; i < 40; i++) {
        double speed = (i % 2 ? 1 : -1) * (20 + 5 * i / 2.0);
        /* Its rim reaches the line this soon. The ship is 100 short of its track at 1.75 s. */
        double seconds = 0.4 + 0.3 * (i % 7);
        trial *t = trial_start(
            SQUARE "planets: [{at: [500, %f], radius: 80, motion: {velocity: [0, %f]}}]\n"
                   "agents: [{name: a, at: [100, 500], " BODY ", goal: {go_to: [900, 500]}}]",
            500 - copysign(80, speed) - speed * seconds, speed);
        assert_int_equal(tf_mind_of(t->world, 0)->route.count, 2);
        while (tf_has_running_goal(tf_mind_of(t->world, 0))) {
            trial_step(t);
            require(brute_clearance(&t->world->terrain, position_of(t, "a")) > 5.25 &&
                        tf_sim_tick(t->sim) < 480,
                    "case %d touches, or is late, at tick %d", i, tf_sim_tick(t->sim));
        }
        assert_at_most(tf_distance(position_of(t, "a"), tf_vec(900, 500)), 0.5);
        trial_end(t);
    }
}

TEST(a_route_is_planned_again_when_a_barrier_drifts_onto_it)
{
    /* One long planet, and a row of small ones, each of which alone would only be dodged. */
    for (int pieces = 1; pieces <= 25; pieces += 24) {
        tf_text planets = {0};
        double length = 1500.0 / pieces;
        for (int i = 0; i < pieces; i++)
            tf_text_format(&planets,
                           "- {at: [900, %f], rectangle: [20, %f], motion: {velocity: [0, 60]}}\n",
                           100 + length * (i + 0.5), length + 1);
        trial *t = trial_start("world: {size: [1200, 4000]}\nplanets:\n%s"
                               "agents: [{name: a, at: [100, 1630], max_speed: 50, "
                               "goal: {go_to: [1100, 1630]}}]",
                               planets.items);
        assert_int_equal(tf_mind_of(t->world, 0)->route.count, 2);
        bool has_replanned = false;
        while (tf_has_running_goal(tf_mind_of(t->world, 0)) && tf_sim_tick(t->sim) < 3000) {
            trial_step(t);
            has_replanned = has_replanned || tf_mind_of(t->world, 0)->route.count > 2;
        }
        require(has_replanned, "%d pieces: it keeps its stale route", pieces);
        assert_at_most(tf_distance(position_of(t, "a"), tf_vec(1100, 1630)), 0.5);
        trial_end(t);
        TF_RELEASE(planets);
    }
}

TEST(a_planet_pushes_a_body_aside_and_turns_back_sooner_than_crush_one)
{
    trial *t = trial_start(
        SQUARE "planets: [{at: [200, 500], rectangle: [60, 120], motion: {velocity: [90, 0]}}]\n"
               "agents: [{name: a, at: [300, 500], radius: 5, max_force: 0}]");
    trial_run(t, 360);
    assert_at_least(fabs(position_of(t, "a").y - 500), 65 - 0.01);
    assert_near(centre_of(t, 0).x, 740, 1e-6);
    trial_end(t);

    t = trial_start("world: {size: [400, 100]}\nplanets: [{at: [200, 50], rectangle: [60, 100], "
                    "motion: {velocity: [90, 0]}}]\n"
                    "agents: [{name: a, at: [300, 50], radius: 20}]");
    trial_run(t, 150);
    assert_at_most(t->world->planets.items[0].velocity.x, -89);
    trial_end(t);
}

TEST(sight_and_routes_cross_the_seams)
{
    trial *t = trial_start(
        "world: {size: [1000, 1000], edges: wrap}\nplanets: [{at: [500, 500], radius: 200}, {at: "
        "[0, 200], ellipse: [30, 60]}]\nagents:\n"
        "- {name: a, at: [950, 500], sight: 150, goal: {until: {when: {sees: b}, do: wander}}}\n"
        "- {name: b, at: [50, 500]}\n- {name: c, at: [900, 200], goal: {go_to: [100, 200]}}\n- "
        "{name: w, count: 3, leader: c}");
    assert_string_equal(reason_of(t, "a"), "b is in sight");
    assert_between(tf_mind_of(t->world, 2)->intent.journey.length, 235, 250);
    assert_int_equal(trial_finish(t, "c", 200), TF_COMPLETED);
    trial_run(t, 120);
    assert_at_most(tf_distance(position_of(t, "c"), tf_vec(100, 200)), 0.5);
    assert_at_most(tf_distance(position_of(t, "w-2"), tf_vec(100, 200)), 60);
    trial_end(t);
}

static void add_planet(tf_text *yaml, tf_random *random, bool may_move)
{
    static const char *const motions[] = {
        "velocity: [70, -45]", "brownian: 50", "flow: {speed: 90, eddy: 300}",
        "orbit: {around: [450, 400], period: -25}", "velocity: [-300, 20]"};
    tf_vec2 at = tf_random_point(random, TF_ZERO, tf_vec(900, 700));
    tf_vec2 size = tf_random_point(random, tf_vec(5, 5), tf_vec(110, 70));
    int kind = tf_random_below(random, 4);
    if (kind == TF_TRIANGLE)
        tf_text_format(yaml, "{triangle: [[%f, %f], [%f, %f], [%f, %f]]", at.x, at.y, at.x + size.x,
                       at.y, at.x - 9, at.y + size.y);
    else if (kind == TF_CIRCLE)
        tf_text_format(yaml, "{at: [%f, %f], radius: %f", at.x, at.y, size.y);
    else
        tf_text_format(yaml, "{at: [%f, %f], %s: [%f, %f]", at.x, at.y,
                       kind == TF_ELLIPSE ? "ellipse" : "rectangle", size.x, size.y);
    int motion = tf_random_below(random, 2 * TF_COUNT_OF(motions));
    if (may_move && motion < TF_COUNT_OF(motions))
        tf_text_format(yaml, ", motion: {%s}", motions[motion]);
    tf_text_add(yaml, ", angle: [0, 360], dig_time: 0.8, regrow: 3}");
}

static trial *random_world(int seed, tf_random *random, bool may_move, const char *others)
{
    static const char *const worlds[] = {"shape: rectangle", "edges: wrap", "shape: ellipse",
                                         "shape: triangle"};
    tf_text planets = {0};
    for (int i = 0; i < 3 + seed % 11; i++) {
        tf_text_add(&planets, "\n- ");
        add_planet(&planets, random, may_move);
    }
    trial *t = trial_start("seed: %d\nworld: {size: [900, 700], %s}\nplanets:%s\nagents:\n- {name: "
                           "lead, radius: 11}\n%s",
                           seed, worlds[seed % 4], planets.items, others);
    TF_RELEASE(planets);
    return t;
}

TEST(among_any_shapes_a_goal_with_a_route_completes)
{
    static const char *const goals[] = {"{go_to: random}", "destroy_terrain", "{go_to: random}"};
    int completed = 0;
    for (int seed = 0; seed < seeds_to_try(80); seed++) {
        tf_random random = tf_random_stream(seed, 5);
        trial *t =
            random_world(seed, &random, seed % 8 >= 4, "- {name: wing, count: 2, leader: lead}");
        for (int i = 0; i < TF_COUNT_OF(goals); i++) {
            trial_order(t, "lead", "%s", goals[i]);
            bool has_completed = trial_finish(t, "lead", 9000) == TF_COMPLETED;
            require(has_completed || strstr(reason_of(t, "lead"), "no route") ||
                        strstr(reason_of(t, "lead"), "no target"),
                    "seed %d, goal %d: %s", seed, i, reason_of(t, "lead"));
            completed += has_completed;
        }
        trial_end(t);
    }
    assert_at_least(completed, seeds_to_try(230));
}

static void give_random_order(trial *t, tf_random *random)
{
    static const char *const orders[] = {"{agent: lead, goal: {go_to: random}}",
                                         "{agent: wing, goal: dig}",
                                         "{agent: lead, goal: {steer: 20}}",
                                         "{agent: wing, goal: {chase: birds}}",
                                         "{agent: birds, goal: {repeat: destroy_terrain}}",
                                         "{agent: wing, goal: flock}",
                                         "{add: birds, count: 3}",
                                         "{add: wing, at: [450, 400]}",
                                         "{add: hawks}",
                                         "{remove: hawks}",
                                         "{remove: wing-1}",
                                         "{remove: planet-2}",
                                         "{set: agents.birds.flock.avoid=field}",
                                         "{set: agents.birds.flock.avoid=feelers}",
                                         "{set: agents.birds.flock.cohesion=4}",
                                         "{set: world.tick_rate=25}",
                                         "{set: world.tick_rate=90}"};
    int choice = tf_random_below(random, TF_COUNT_OF(orders) + 3);
    tf_text planet = {0};
    add_planet(&planet, random, true);
    if (choice < TF_COUNT_OF(orders))
        trial_give(t, "%s", orders[choice]);
    else
        trial_give(t, "add: %s", planet.items);
    TF_RELEASE(planet);
}

TEST(nobody_is_swallowed_and_every_tick_can_be_reached_again_whatever_is_ordered)
{
    enum {
        TICKS = 700
    };
    for (int seed = 0; seed < seeds_to_try(40); seed++) {
        tf_random random = tf_random_stream(seed, 6);
        trial *t =
            random_world(seed, &random, true,
                         "- {name: wing, count: 3, leader: lead, goal: {repeat: {random: [seek, "
                         "destroy_terrain]}}}\n"
                         "- {name: birds, count: 6, radius: 4, goal: flock}\n- {name: hawks, "
                         "count: 1, hunts: birds, goal: flock, flock: {model: heading}}");
        tf_history *history = tf_history_create(t->sim);
        uint64_t hashes[TICKS + 1] = {tf_sim_hash(t->sim)};
        for (int tick = 1; tick <= TICKS; tick++) {
            if (tf_random_below(&random, 50) == 0)
                give_random_order(t, &random);
            trial_step(t);
            tf_history_note(history);
            hashes[tick] = tf_sim_hash(t->sim);
        }
        for (int i = 0; i < 4; i++) {
            int tick = tf_random_below(&random, TICKS + 1);
            tf_history_seek(history, tick, NULL);
            require(tf_sim_hash(t->sim) == hashes[tick], "seed %d: tick %d differs", seed, tick);
        }
        tf_history_destroy(history);
        trial_end(t);
    }
}

RUN_TESTS(T(each_motion_follows_its_closed_form),
          T(a_planet_that_drifts_onto_a_route_is_passed_untouched_and_in_time),
          T(a_route_is_planned_again_when_a_barrier_drifts_onto_it),
          T(a_planet_pushes_a_body_aside_and_turns_back_sooner_than_crush_one),
          T(sight_and_routes_cross_the_seams), T(among_any_shapes_a_goal_with_a_route_completes),
          T(nobody_is_swallowed_and_every_tick_can_be_reached_again_whatever_is_ordered))
