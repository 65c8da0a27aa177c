/* The edges of the public interface. tests/frozen/v1/program.c is its ordinary use. */
#include <limits.h>
#include <pthread.h>

#include "support/testing.h"
#include "trifleet/trifleet.h"

static const char LEVEL[] =
    "world: {size: [800, 600]}\n"
    "planets: [{name: moon, at: [400, 300], radius: 100, dig_time: 0.5}, {count: 9, radius: 20}]\n"
    "agents: [{name: lead, at: [100, 300], goal: {repeat: {go_to: random}}},\n"
    "  {name: wing, count: 4, leader: lead, goal: {repeat: {random: [seek, destroy_terrain]}}},\n"
    "  {name: birds, count: 30, goal: flock}]\n";
static const char *const REASONS[] = {"done", NULL};

typedef struct run {
    tf_diagnostics *diagnostics;
    tf_level *level;
    tf_sim *sim;
} run;

static run begin(const char *text, tf_level_options *options)
{
    run r = {.diagnostics = tf_diagnostics_create()};
    r.level = tf_level_parse("test", text, options, r.diagnostics);
    tf_level_options_destroy(options);
    require(r.level, "%s", tf_diagnostics_text(r.diagnostics));
    r.sim = tf_sim_create(r.level, r.diagnostics);
    return r;
}

static void end(run r)
{
    tf_sim_destroy(r.sim);
    tf_level_destroy(r.level);
    tf_diagnostics_destroy(r.diagnostics);
}

typedef struct job {
    const tf_level *level; /* NULL to load one of its own */
    uint64_t hash;
} job;

static void *run_job(void *argument)
{
    job *j = argument;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *own = j->level ? NULL : tf_level_parse("test", LEVEL, NULL, diagnostics);
    tf_sim *sim = tf_sim_create(own ? own : j->level, diagnostics);
    for (; tf_sim_tick(sim) < 1500; tf_sim_step(sim))
        if (tf_sim_tick(sim) % 100 == 0)
            tf_sim_order(sim, "wing-1", "{seek: lead}", diagnostics);
    j->hash = tf_sim_hash(sim);
    end((run){diagnostics, own, sim});
    return NULL;
}

TEST(simulations_in_threads_give_what_one_gives_alone)
{
    run r = begin(LEVEL, NULL);
    job alone = {0};
    run_job(&alone);
    job jobs[] = {{r.level, 0}, {r.level, 0}, {NULL, 0}, {NULL, 0}};
    pthread_t threads[4];
    for (int i = 0; i < 4; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run_job, &jobs[i]), 0);
    for (int i = 0; i < 4; i++) {
        pthread_join(threads[i], NULL);
        assert_int_equal(jobs[i].hash, alone.hash);
    }
    end(r);
}

TEST(asking_changes_nothing)
{
    run asked = begin(LEVEL, NULL);
    run left = begin(LEVEL, NULL);
    int found = 0;
    for (int tick = 0; tick < 900; tick++) {
        int count = 0;
        tf_sim_route(asked.sim, tf_agent_position(asked.sim, 0), tf_vec(700, 500), tick % 30,
                     &count);
        found += count > 0;
        tf_agent_sees(asked.sim, 0, tick % 35);
        tf_sim_step(asked.sim);
        tf_sim_step(left.sim);
        assert_int_equal(tf_sim_hash(asked.sim), tf_sim_hash(left.sim));
    }
    assert_at_least(found, 600);
    end(asked);
    end(left);
}

TEST(what_is_not_there_gives_nothing)
{
    run r = begin("world: {size: [99, 99]}\nagents: [{name: a}, {name: b, count: 2}]\n"
                  "orders: [{tick: 1, remove: a}]",
                  NULL);
    tf_sim_step(r.sim);
    tf_sim_step(r.sim);
    static const int absent[] = {0, TF_NONE, 3, INT_MIN, INT_MAX};
    for (int i = 0; i < 5; i++) {
        int agent = absent[i];
        assert_false(tf_agent_name(r.sim, agent) || tf_agent_group_name(r.sim, agent) ||
                     tf_agent_goal(r.sim, agent, 0) || tf_agent_sees(r.sim, 1, agent) ||
                     tf_agent_sees(r.sim, agent, 1));
        assert_near(tf_agent_radius(r.sim, agent) + tf_length(tf_agent_position(r.sim, agent)), 0,
                    0);
        assert_int_equal(tf_agent_leader(r.sim, agent), TF_NONE);
        assert_int_equal(tf_sim_next_agent(r.sim, agent), agent < 1 ? 1 : TF_NONE);
        assert_string_equal(tf_sim_event(r.sim, agent, TF_EVENT_NAME), "");
    }
    static const char *const names[] = {"a", "b", "b-3", "", "\xff"};
    for (int i = 0; i < 5; i++)
        assert_int_equal(tf_sim_find_agent(r.sim, names[i]), TF_NONE);
    end(r);
}

TEST(what_is_no_place_or_size_has_no_route)
{
    run r = begin(LEVEL, NULL);
    static const double wild[] = {NAN, INFINITY, -INFINITY, -1e300, 1e300};
    for (int i = 0; i < 5; i++) {
        int count = 7;
        assert_null(tf_sim_route(r.sim, tf_vec(wild[i], 9), tf_vec(9, 9), 8, &count));
        assert_null(tf_sim_route(r.sim, tf_vec(9, 9), tf_vec(9, wild[i]), 8, &count));
        assert_null(tf_sim_route(r.sim, tf_vec(9, 9), tf_vec(700, 500), wild[i], &count));
        assert_int_equal(count, 0);
        assert_false(tf_sim_line_of_sight(r.sim, tf_vec(9, 9), tf_vec(wild[i], 9)));
    }
    end(r);
}

static void note_amount(const tf_goal *goal, void *amount)
{
    *(double *)amount = tf_goal_amount(goal);
    tf_goal_move(goal, tf_vec(NAN, INFINITY));
    assert_false(tf_goal_travel(goal, tf_vec(NAN, 0)));
    if (tf_goal_seconds(goal) > 0.1)
        tf_goal_complete(goal, 99);
}

/* So that a goal which a later version brings cannot break a program. */
TEST(an_added_goal_hides_a_built_in_one_and_survives_wild_answers)
{
    static const char *const names[] = {"wait", "seek", "sequence"};
    for (int i = 0; i < 3; i++) {
        double amount = 0;
        char text[200];
        tf_level_options *options = tf_level_options_create();
        assert_true(tf_level_options_add_goal(options, names[i], TF_GOAL_WITH_AMOUNT, REASONS,
                                              note_amount, &amount));
        assert_false(
            tf_level_options_add_goal(options, names[i], TF_BARE_GOAL, REASONS, note_amount, NULL));
        assert_false(
            tf_level_options_add_goal(options, "a b", TF_BARE_GOAL, REASONS, note_amount, NULL));
        snprintf(text, sizeof text,
                 "world: {size: [99, 99]}\n"
                 "agents: [{at: [20, 20], goal: {%s: 50}}, {name: b, goal: {post: [70, 70]}}]",
                 names[i]);
        run r = begin(text, options);
        while (tf_sim_tick(r.sim) < 200)
            tf_sim_step(r.sim);
        assert_near(amount, 50, 0);
        assert_null(tf_agent_goal(r.sim, 0, 0));
        assert_at_most(tf_distance(tf_agent_position(r.sim, 0), tf_vec(20, 20)), 10);
        assert_at_most(tf_distance(tf_agent_position(r.sim, 1), tf_vec(70, 70)), 2);
        end(r);
    }
}

static void count_call(const tf_goal *goal, void *calls)
{
    (void)goal;
    ++*(int *)calls;
}

TEST(an_added_goal_fails_once_its_target_has_gone)
{
    int calls = 0;
    tf_level_options *options = tf_level_options_create();
    tf_level_options_add_goal(options, "watch", TF_GOAL_WITH_TARGET, REASONS, count_call, &calls);
    run r = begin("world: {size: [300, 300]}\nplanets: [{name: p, radius: 9}]\n"
                  "agents: [{goal: {watch: p}}, {goal: {watch: c}}, {name: c}]\n"
                  "orders: [{tick: 10, remove: p}, {tick: 10, remove: c}]",
                  options);
    int failures = 0;
    for (; tf_sim_tick(r.sim) < 20; tf_sim_step(r.sim))
        for (int i = 0; i < tf_sim_event_count(r.sim); i++)
            failures += strcmp(tf_sim_event(r.sim, i, TF_EVENT_NAME), "goal_failed") == 0;
    assert_int_equal(failures, 2);
    assert_int_equal(calls, 20);
    end(r);
}

TEST(outlines_enclose_the_areas_of_their_shapes)
{
    run r = begin("world: {size: [900, 900]}\nplanets: [{at: [200, 200], radius: 100}, {name: "
                  "gone, radius: 9},"
                  " {at: [600, 200], ellipse: [120, 60], angle: 30}, {at: [200, 600], rectangle: "
                  "[80, 50], angle: 70},"
                  " {triangle: [[500, 500], [700, 500], [500, 800]]}]\norders: [{remove: gone}]",
                  NULL);
    const double areas[] = {TF_PI * 100 * 100, TF_PI * 120 * 60, 80 * 50, 200.0 * 300 / 2};
    int planets = 0;
    int count = 0;
    for (int planet = INT_MIN; (planet = tf_sim_next_planet(r.sim, planet)) != TF_NONE; planets++) {
        const tf_vec2 *corners = tf_planet_outline(r.sim, planet, &count);
        double area = 0;
        for (int i = 0; i < count; i++)
            area += tf_cross(corners[i], corners[(i + 1) % count]) / 2;
        assert_near(area, areas[planets % 4], 0.01 * area);
    }
    assert_int_equal(planets, 4);
    assert_false(tf_planet_outline(r.sim, 1, &count) || count || tf_planet_name(r.sim, 1) ||
                 tf_planet_name(r.sim, INT_MAX));
    assert_int_equal(tf_sim_next_planet(r.sim, INT_MAX), TF_NONE);
    end(r);
}

TEST(asking_again_takes_no_more_memory)
{
    run r = begin(LEVEL, NULL);
    int count = 0;
    const char *name = tf_agent_name(r.sim, 2);
    const tf_vec2 *outline = tf_planet_outline(r.sim, 0, &count);
    const tf_vec2 *route = tf_sim_route(r.sim, tf_vec(200, 300), tf_vec(600, 300), 8, &count);
    for (int agent = 0; agent < 35; agent++)
        assert_non_null(tf_agent_name(r.sim, agent));
    assert_string_equal(name, "wing-2");
    assert_ptr_equal(tf_agent_name(r.sim, 2), name);
    assert_ptr_equal(tf_planet_outline(r.sim, 0, &count), outline);
    assert_ptr_equal(tf_sim_route(r.sim, tf_vec(200, 300), tf_vec(600, 300), 8, &count), route);
    end(r);
}

RUN_TESTS(T(simulations_in_threads_give_what_one_gives_alone), T(asking_changes_nothing),
          T(what_is_not_there_gives_nothing), T(what_is_no_place_or_size_has_no_route),
          T(an_added_goal_hides_a_built_in_one_and_survives_wild_answers),
          T(an_added_goal_fails_once_its_target_has_gone),
          T(outlines_enclose_the_areas_of_their_shapes), T(asking_again_takes_no_more_memory))
