#include "debug/census.h"
#include "engine/world/neighbours.h"
#include "support/trial.h"

/* The least distance to any of the nine copies. */
static double brute_separation(const tf_world *world, tf_vec2 a, tf_vec2 b)
{
    const tf_bounds *bounds = tf_world_bounds(world);
    double least = tf_distance(a, b);
    for (int down = -1; bounds->wraps && down <= 1; down++)
        for (int across = -1; across <= 1; across++)
            least = fmin(least,
                         tf_distance(a, tf_add(b, tf_stretch(tf_vec(across, down), bounds->size))));
    return least;
}

static trial *random_flock(int seed)
{
    trial *t = trial_start(
        "seed: %d\nworld: {size: [%d, 300], edges: %s}\nplanets: [{radius: 40}]\nagents:\n"
        "- {name: birds, count: %d, radius: 4, goal: flock, flock: {radius: 35, separation: 0.2}}\n"
        "- {count: 9, at: [3, 3], spread: 9, radius: 3}",
        seed, 120 + 90 * (seed % 7), seed % 3 ? "wrap" : "walls", 2 + seed * 37 % 120);
    trial_give(t, "remove: birds-2");
    trial_run(t, 1 + seed % 40);
    return t;
}

TEST(the_index_finds_exactly_what_brute_force_does)
{
    int across_seams = 0;
    for (int seed = 0; seed < seeds_to_try(30); seed++) {
        trial *t = random_flock(seed);
        const tf_world *world = t->world;
        const tf_vec2 *positions = world->agents.position;
        tf_random random = tf_random_stream(seed, 0);
        TF_EACH_AGENT(world, agent) {
            double reach = tf_random_range(&random, 0, agent % 5 ? 70 : 900);
            int times_found[256] = {0};
            for (tf_neighbour_walk walk = tf_neighbours_of(world, agent, reach);
                 tf_next_neighbour(&walk);) {
                times_found[walk.agent]++;
                assert_near(walk.distance,
                            brute_separation(world, positions[agent], positions[walk.agent]), 1e-9);
                across_seams +=
                    walk.distance < tf_distance(positions[agent], positions[walk.agent]) - 1;
            }
            for (int other = 0; other < world->agents.count; other++)
                assert_int_equal(times_found[other],
                                 other != agent && tf_is_alive(world, other) &&
                                     brute_separation(world, positions[agent], positions[other]) <=
                                         reach);
        }
        trial_end(t);
    }
    assert_at_least(across_seams, 1000);
}

static int brute_clusters(const tf_world *world, const tf_ints *birds)
{
    int queue[256];
    bool reached[256] = {0};
    int clusters = 0;
    for (int first = 0; first < birds->count; first++) {
        int count = !reached[first];
        clusters += count;
        reached[queue[0] = first] = true;
        for (int next = 0; next < count; next++)
            for (int other = 0; other < birds->count; other++)
                if (!reached[other] &&
                    brute_separation(world, world->agents.position[birds->items[queue[next]]],
                                     world->agents.position[birds->items[other]]) <= 35)
                    reached[queue[count++] = other] = true;
    }
    return clusters;
}

TEST(a_census_agrees_with_counting_every_pair)
{
    for (int seed = 1; seed < seeds_to_try(30); seed++) {
        trial *t = random_flock(seed);
        const tf_world *world = t->world;
        const tf_ints *birds = &world->groups.items[0].members;
        tf_vec2 directions = TF_ZERO;
        double distances = 0;
        int collisions = 0;
        for (int i = 0; i < birds->count; i++) {
            int bird = birds->items[i];
            double nearest = INFINITY;
            TF_EACH_AGENT(world, other) {
                double distance = brute_separation(world, world->agents.position[bird],
                                                   world->agents.position[other]);
                if (other != bird && world->agents.id[other].group == 0)
                    nearest = fmin(nearest, distance);
                collisions += other > bird && distance < 4 + tf_traits(world, other)->radius;
            }
            distances += nearest;
            directions = tf_add(directions, tf_unit(world->agents.velocity[bird]));
        }
        tf_census census = tf_take_census(world, 0);
        assert_near(census.of[TF_POLARISATION], tf_length(directions) / birds->count, 1e-9);
        assert_near(census.of[TF_NEAREST], distances / birds->count, 1e-9);
        assert_near(census.of[TF_COLLISIONS], collisions, 0);
        assert_near(census.of[TF_CLUSTERS], brute_clusters(world, birds), 0);
        trial_end(t);
    }
}

RUN_TESTS(T(the_index_finds_exactly_what_brute_force_does),
          T(a_census_agrees_with_counting_every_pair))
