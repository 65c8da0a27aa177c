#include "support/trial.h"

static uint64_t hash_after(trial *t, int ticks)
{
    trial_run(t, ticks);
    uint64_t hash = tf_sim_hash(t->sim);
    trial_end(t);
    return hash;
}

TEST(the_same_seed_gives_the_same_hash_and_another_seed_another)
{
    uint64_t hash = hash_after(trial_start_shipped("classic", 5), 900);
    assert_int_equal(hash, hash_after(trial_start_shipped("classic", 5), 900));
    assert_int_not_equal(hash, hash_after(trial_start_shipped("classic", 6), 900));
    assert_int_not_equal(hash, hash_after(trial_start_shipped("classic", 5), 901));
}

TEST(names_colours_and_comments_are_no_part_of_the_hash)
{
    trial *plain =
        trial_start(SQUARE "planets: [{name: p, count: 9, radius: [9, 60]}]\n"
                           "agents: [{name: a, count: 3, goal: {repeat: {destroy_terrain: p}}}]");
    trial *fancy =
        trial_start("name: Fancy # a comment\n" SQUARE
                    "goals: {unused: wander, mine: {repeat: {destroy_terrain: камень}}}\n"
                    "planets: [{name: камень, count: 9, radius: [9, 60], color: '#102030'}]\n"
                    "agents: [{name: zed, count: 3, look: circle, goal: mine}]");
    assert_int_equal(hash_after(plain, 600), hash_after(fancy, 600));
}

TEST(threads_change_nothing)
{
    uint64_t hashes[2];
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start(
            SQUARE
            "planets: [{count: 9, radius: 40}]\nagents:\n"
            "- {name: lead, count: 30, goal: wander}\n- {count: 600, leader: lead, radius: 3}");
        t->sim->threads = 1 + 2 * i;
        hashes[i] = hash_after(t, 60);
    }
    assert_int_equal(hashes[0], hashes[1]);
}

TEST(an_order_given_live_equals_one_written_in_the_level)
{
#define SCENE                                                                                      \
    SQUARE "planets: [{count: 9, radius: 40}]\nagents: [{name: a, count: 3, goal: wander}]\n"
    trial *live = trial_start(SCENE "orders: [{tick: 80, agent: a-1, goal: dig}]");
    trial_run(live, 49);
    trial_order(live, "a", "seek");
    trial *written = trial_start(
        SCENE "orders: [{tick: 50, agent: a, goal: seek}, {tick: 80, agent: a-1, goal: dig}]");
    assert_int_equal(hash_after(live, 151), hash_after(written, 200));
}

TEST(a_bad_order_is_refused_and_changes_nothing)
{
    trial *t = trial_start_shipped("demo", TF_NONE);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    assert_false(tf_sim_order(t->sim, "wnig", "seek", diagnostics));
    assert_false(tf_sim_order(t->sim, "wnig", "seek", diagnostics));
    assert_false(tf_sim_order(t->sim, "wing", "{seek: ", diagnostics));
    assert_false(tf_sim_order(t->sim, "wing", "", diagnostics));
    assert_contains(tf_diagnostics_text(diagnostics), "did you mean \"wing\"?");
    tf_diagnostics_destroy(diagnostics);
    assert_int_equal(hash_after(t, 60), hash_after(trial_start_shipped("demo", TF_NONE), 60));
}

TEST(scattered_planets_keep_clear_of_placed_agents_and_within_their_range)
{
    for (int seed = 0; seed < seeds_to_try(20); seed++) {
        trial *t = trial_start("seed: %d\n" SQUARE "planets: [{count: 300, radius: [20, 70]}]\n"
                               "agents: [{name: a, at: [500, 500], radius: 30}]",
                               seed);
        assert_true(tf_same(position_of(t, "a"), tf_vec(500, 500)));
        assert_int_equal(t->world->planets.count, 300);
        for (int planet = 0; planet < 300; planet++)
            assert_between(t->world->terrain.shapes.items[planet].radius, 20, 70);
        trial_end(t);
    }
}

TEST(the_demo_keeps_all_three_goals_on_show)
{
    static const char *const goals[] = {"seek", "wander_till_los", "destroy_terrain"};
    trial *t = trial_start_shipped("demo", TF_NONE);
    for (int window = 0; window < seeds_to_try(15); window++) {
        t->events.count = 0;
        trial_run(t, 2 * 3600);
        for (int i = 0; i < TF_COUNT_OF(goals); i++)
            require(count_events(t, TF_GOAL_COMPLETED, NULL, goals[i]) > 0,
                    "no %s completes in the two minutes from minute %d", goals[i], 2 * window);
        assert_int_equal(count_events(t, TF_GOAL_FAILED, NULL, NULL), 0);
    }
    trial_end(t);
}

TEST(in_the_classic_scene_each_follower_finishes_one_goal_and_then_follows)
{
    trial *t = trial_start_shipped("classic", TF_NONE);
    assert_int_equal(t->world->planets.count, 40);
    trial_run(t, 2 * 3600);
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, NULL, "random"), 4);
    assert_at_least(count_events(t, TF_GOAL_COMPLETED, NULL, "seek"), 1);
    assert_at_least(count_events(t, TF_GOAL_COMPLETED, NULL, "wander_till_los"), 1);
    assert_at_least(count_events(t, TF_GOAL_COMPLETED, NULL, "destroy_terrain"), 1);
    for (int agent = 1; agent <= 4; agent++)
        assert_at_most(tf_distance(t->world->agents.position[agent], position_of(t, "leader")), 60);
    trial_end(t);
}

RUN_TESTS(T(the_same_seed_gives_the_same_hash_and_another_seed_another),
          T(names_colours_and_comments_are_no_part_of_the_hash), T(threads_change_nothing),
          T(an_order_given_live_equals_one_written_in_the_level),
          T(a_bad_order_is_refused_and_changes_nothing),
          T(scattered_planets_keep_clear_of_placed_agents_and_within_their_range),
          T(the_demo_keeps_all_three_goals_on_show),
          T(in_the_classic_scene_each_follower_finishes_one_goal_and_then_follows))
