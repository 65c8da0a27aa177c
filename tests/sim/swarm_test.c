#include "debug/history.h"
#include "engine/steering/steering.h"
#include "engine/world/neighbours.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define BIRDS                                                                                      \
    "agents:\n- {name: birds, count: 2000, radius: 3, goal: flock, flock: {radius: %d, avoid: "    \
    "%s}}\n"
#define HAWKS "- {name: hawks, count: 3, hunts: birds, goal: flock}\n"

#define TORUS "world: {size: [1013, 611], edges: wrap}\n"
#define DRIFTING "planets: [{count: 3, radius: 40, motion: {velocity: [20, 9]}}]\n"
#define OVAL                                                                                       \
    "world: {size: [1300, 900], shape: ellipse}\nplanets: [{count: 2, rectangle: [90, 30]}]\n"

static trial *any_swarm(int seed)
{
    static const char *const worlds[] = {
        "world: {size: [900, 700], edges: wrap}\n", (TORUS DRIFTING), (OVAL),
        "world: {size: [9000, 70], edges: wrap}\n", "world: {size: [1200, 1000]}\n"};
    static const char *const ways[] = {"line", "feelers", "repel", "tangent"};
    trial *t = trial_start("seed: %d\n%s" BIRDS "%s", seed, worlds[seed % 5], 25 + seed * 7 % 20,
                           ways[seed % 4], seed % 2 ? HAWKS : "");
    assert_int_equal(t->world->swarm.group, 0);
    return t;
}

/* The model in double precision, a bird at a time, is the truth here. */
TEST(a_swarm_feels_the_forces_of_the_boids_model)
{
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        trial *t = any_swarm(seed);
        trial_run(t, 12);
        int astray = 0;
        for (int bird = 0; bird < 2000; bird++) {
            assert_null(tf_mind_of(t->world, bird));
            astray +=
                !(tf_distance(t->world->agents.force[bird], tf_steer(t->world, bird).total) < 0.5);
        }
        /* Rounding may take in a neighbour that is just at the radius. */
        require(astray <= 1, "seed %d: %d birds feel another force", seed, astray);
        trial_end(t);
    }
}

TEST(its_index_finds_the_neighbours_that_brute_force_does)
{
    for (int seed = 0; seed < 5; seed++) {
        trial *t = any_swarm(seed);
        trial_give(t, "{remove: birds-7}");
        trial_run(t, 3);
        for (int bird = 0; bird < 2000; bird += 37) {
            int difference = 0;
            TF_EACH_AGENT(t->world, other)
                difference +=
                    other != bird &&
                    tf_separation(tf_world_bounds(t->world), t->world->agents.position[bird],
                                  t->world->agents.position[other]) <= 50;
            for (tf_neighbour_walk walk = tf_neighbours_of(t->world, bird, 50);
                 tf_next_neighbour(&walk);)
                difference--;
            assert_int_equal(difference, 0);
        }
        trial_end(t);
    }
}

TEST(threads_vectors_and_rewinding_change_no_bit)
{
    for (int seed = 0; seed < 3; seed++) {
        trial *plain = any_swarm(seed);
        trial *quick = any_swarm(seed);
        tf_history *history = tf_history_create(quick->sim);
        plain->sim->steer_batch = tf_steer_batch_portably;
        quick->sim->threads = 3;
        for (int tick = 0; tick < 20; tick++) {
            tf_sim_step(plain->sim);
            tf_sim_step(quick->sim);
            tf_history_note(history);
            assert_int_equal(tf_world_hash(plain->world), tf_world_hash(quick->world));
        }
        tf_history_seek(history, 3, NULL);
        tf_history_seek(history, 20, NULL);
        assert_int_equal(tf_world_hash(plain->world), tf_world_hash(quick->world));
        tf_history_destroy(history);
        trial_end(plain);
        trial_end(quick);
    }
}

TEST(a_bird_that_is_given_an_order_leaves_the_swarm_and_newcomers_join_it)
{
    trial *t = any_swarm(0);
    trial_order(t, "birds-5", "{wait: 0.1}");
    trial_give(t, "{add: birds, count: 2}");
    assert_int_equal(trial_finish(t, "birds-5", 20), TF_COMPLETED);
    assert_false(tf_is_swarming(t->world, agent_named(t, "birds-5")));
    assert_true(tf_is_swarming(t->world, agent_named(t, "birds-2002")));
    assert_at_least(speed_of(t, "birds-2002"), 1);
    trial_end(t);
}

RUN_TESTS(T(a_swarm_feels_the_forces_of_the_boids_model),
          T(its_index_finds_the_neighbours_that_brute_force_does),
          T(threads_vectors_and_rewinding_change_no_bit),
          T(a_bird_that_is_given_an_order_leaves_the_swarm_and_newcomers_join_it))
