/* What the planner has cached, or repaired, never shows in a route. */
#include "debug/history.h"
#include "support/route_checks.h"
#include "trifleet/events.h"
#include "trifleet/ways.h"

enum {
    PLANETS = 40,
    TICKS = 180,
    ORDER_EVERY = 12, /* ticks */
    ASK_EVERY = 2,
    TRIPS_COMPARED = 15,
};

static const double RADII[] = {8, 0, 15};

/* A digger destroys a planet that regrows, and orders remove and add others. For odd seeds some
 * planets move as well. */
static void write_changing_level(tf_text *yaml, const layout *l, tf_random *random, int seed)
{
    add_layout_text(yaml, l);
    tf_vec2 soft;
    assert_true(draw_free_point(l, random, 25, &soft));
    tf_text_format(yaml, "  - {name: soft, at: [%f, %f], radius: 12, dig_time: 0.1, regrow: 0.5}\n",
                   soft.x - 12, soft.y);
    if (seed % 2)
        tf_text_add(yaml, "  - {count: 2, radius: 40, motion: {velocity: [70, 40]}}\n"
                          "  - {rectangle: [90, 30], angle: 20, motion: {brownian: 60}}\n");
    tf_text_format(yaml,
                   "agents: [{at: [%f, %f], radius: 3, "
                   "goal: {sequence: [{dig: soft}, {repeat: seek}]}}]\n"
                   "seed: %d\norders:\n",
                   soft.x + 8, soft.y, seed);
    for (int i = 1; i < TICKS / ORDER_EVERY; i++) {
        tf_vec2 at = tf_random_point(random, l->low, l->high);
        tf_text_format(yaml, "  - {tick: %d, ", i * ORDER_EVERY);
        if (i % 2)
            tf_text_format(yaml, "remove: p%d}\n", i);
        else
            tf_text_format(yaml, "add: {at: [%f, %f], %s}}\n", at.x, at.y,
                           i % 4 ? "radius: 55" : "rectangle: [160, 20], angle: 60");
    }
}

static const tf_vec2 *random_route(tf_sim *sim, const layout *l, tf_random *random, int *count)
{
    tf_vec2 from = tf_random_point(random, l->low, l->high);
    tf_vec2 to = tf_random_point(random, l->low, l->high);
    return tf_sim_route(sim, from, to, RADII[tf_random_below(random, TF_COUNT_OF(RADII))], count);
}

/* Against a new simulation that has been asked nothing. Returns how many of the routes bent. */
static int compare_with_fresh(trial *used, const layout *l, tf_random *random)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_sim *fresh = tf_sim_create(used->level, diagnostics);
    int seed = (int)used->level->seed;
    int tick = tf_sim_tick(used->sim);
    while (tf_sim_tick(fresh) < tick)
        tf_sim_step(fresh);
    require(tf_sim_hash(fresh) == tf_sim_hash(used->sim), "seed %d, tick %d: the states differ",
            seed, tick);
    int bent = 0;
    for (int i = 0; i < TRIPS_COMPARED; i++) {
        tf_random same = *random;
        int count = 0;
        int fresh_count = 0;
        const tf_vec2 *points = random_route(used->sim, l, random, &count);
        const tf_vec2 *fresh_points = random_route(fresh, l, &same, &fresh_count);
        require(count == fresh_count, "seed %d, tick %d, trip %d: %d points, but %d when fresh",
                seed, tick, i, count, fresh_count);
        for (int k = 0; k < count; k++)
            require(tf_same(points[k], fresh_points[k]),
                    "seed %d, tick %d, trip %d: point %d differs", seed, tick, i, k);
        bent += count > 2;
    }
    tf_sim_destroy(fresh);
    tf_diagnostics_destroy(diagnostics);
    return bent;
}

static int count_regrowth(const tf_sim *sim)
{
    int count = 0;
    for (int i = 0; i < tf_sim_event_count(sim); i++)
        count += strcmp(tf_sim_event(sim, i, TF_EVENT_NAME), "planet_regrown") == 0;
    return count;
}

static void check_changing_worlds(shape_mix mix, int worlds)
{
    int bent = 0;
    int regrown = 0;
    for (int seed = 0; seed < seeds_to_try(worlds); seed++) {
        tf_random random = tf_random_stream(seed, mix);
        layout l = scattered_layout(&random, (seed + seed / 4) % LAYOUT_FORMS, mix, PLANETS, 0.45);
        tf_text yaml = {0};
        write_changing_level(&yaml, &l, &random, seed);
        trial *t = trial_start("%s", yaml.items);
        tf_history *history = tf_history_create(t->sim);
        for (int tick = 1; tick <= TICKS; tick++) {
            int count = 0;
            if (tick % ASK_EVERY == 0)
                random_route(t->sim, &l, &random, &count);
            tf_sim_step(t->sim);
            tf_history_note(history);
            regrown += count_regrowth(t->sim);
            if (tick % 60 == 0 || count_regrowth(t->sim))
                bent += compare_with_fresh(t, &l, &random);
        }
        for (int i = 0; i < 3; i++) {
            tf_history_seek(history, tf_random_below(&random, TICKS), NULL);
            bent += compare_with_fresh(t, &l, &random);
        }
        tf_history_destroy(history);
        trial_end(t);
        TF_RELEASE(yaml);
        release_layout(&l);
    }
    print_message("%d bent routes were the same; %d planets regrew\n", bent, regrown);
    assert_at_least(bent, 30 * worlds);
    assert_at_least(regrown, worlds / 2.0);
}

TEST(routes_among_circles_are_the_same_after_changes_queries_and_rewinds)
{
    check_changing_worlds(CIRCLES, 8);
}

TEST(routes_among_all_shapes_are_the_same_after_changes_queries_and_rewinds)
{
    check_changing_worlds(ALL_SHAPES, 4);
}

/* Removes a planet from both the simulation and the layout, or adds one. */
static void change_a_planet(trial *t, layout *l, tf_random *random, int change)
{
    if (change % 2) {
        trial_give(t, "{remove: p%d}", change);
        forget_obstacle(l, change);
    } else {
        int listed = l->planets.count;
        scatter(l, random, CIRCLES, 1, 1.5);
        trial_give(t, "{add: {%s}", strstr(l->planets.items + listed, "at:"));
    }
    trial_step(t);
}

TEST(routes_stay_shortest_as_planets_go_and_come)
{
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(6); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        layout l = scattered_layout(&random, seed % 3 ? IN_RECTANGLE : ON_TORUS, CIRCLES, 30, 0.55);
        trial *t = start_layout(&l);
        for (int change = 0; change < 12; change++) {
            change_a_planet(t, &l, &random, change);
            route_check check = begin_checks(&l, t->sim, 8, &sum);
            tf_vec2 from;
            tf_vec2 to;
            for (int i = 0; i < 15; i++)
                if (draw_free_point(&l, &random, 8, &from) && draw_free_point(&l, &random, 8, &to))
                    check_trip(&check, from, to);
            end_checks(&check);
        }
        trial_end(t);
        release_layout(&l);
    }
    conclude(&sum, "changing", 200);
}

RUN_TESTS(T(routes_among_circles_are_the_same_after_changes_queries_and_rewinds),
          T(routes_among_all_shapes_are_the_same_after_changes_queries_and_rewinds),
          T(routes_stay_shortest_as_planets_go_and_come))
