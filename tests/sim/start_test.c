/* The start of a level: scattering, the order of its orders, and the first census. */
#include "debug/census.h"
#include "support/trial.h"

/* Replays depend on these. The sums are those that release 1.0.0 gives. */
TEST(a_seed_scatters_planets_where_it_always_has)
{
    static const struct {
        const char *level;
        tf_vec2 sum;
    } cases[] = {
        {"world: {size: [3000, 2000]}\n"
         "planets: [{count: 1500, radius: [5, 30]}]\n"
         "agents: [{at: [900, 900]}]",
         {2276117.8895147787, 1479135.7307947087}},
        {"world: {size: [1500, 900], edges: wrap}\n"
         "planets: [{count: 200, rectangle: [60, 10], angle: [0, 180]}, {at: [20, 20], radius: "
         "200}]",
         {148148.58809308926, 88275.24187743776}},
        {"world: {size: [4000, 3000], shape: ellipse}\n"
         "planets: [{count: 3, radius: 500}, {count: 900, ellipse: [20, 8]}]",
         {1863036.348399358, 1271400.1370700037}},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start("%s", cases[i].level);
        tf_vec2 sum = TF_ZERO;
        for (int planet = 0; planet < t->world->planets.count; planet++)
            sum = tf_add(sum, t->world->terrain.shapes.items[planet].centre);
        assert_at_most(tf_distance(sum, cases[i].sum), 1e-6);
        trial_end(t);
    }
}

TEST(orders_run_by_tick_and_as_written_within_one)
{
    trial *t =
        trial_start(SQUARE "agents: [{name: a}, {name: wing, count: 1, leader: a}]\norders:\n"
                           "  - {tick: 4, agent: a, goal: rest}\n"
                           "  - {tick: 2, agent: a, goal: flock}\n"
                           "  - {tick: 2, add: wing}\n  - {tick: 2, add: wing}\n"
                           "  - {tick: 2, agent: a, goal: wander}\n");
    trial_run(t, 2);
    assert_string_equal(branch_of(t, "a"), "wander");
    assert_int_equal(tf_fleet_led_by(&t->world->fleets, agent_named(t, "a"))->count, 3);
    trial_run(t, 2);
    assert_string_equal(branch_of(t, "a"), "rest");
    trial_end(t);
}

TEST(a_setting_finds_its_group_by_any_name_and_replaces_the_one_before)
{
    trial *t = trial_start(
        SQUARE "goals: {Idle: rest}\n"
               "agents: [{count: 0}, {name: a}, {name: a.b, goal: iDLE}, {count: 2}]\n"
               "orders: [{set: agents.agent-1.max_speed=1.5}, {set: agents.a.max_speed=9},\n"
               "  {set: agents.a.b.max_speed=3.5}, {set: agents.agent-3.max_speed=4.5},\n"
               "  {set: agents.a.max_speed=2.5}]");
    for (int group = 0; group < 4; group++)
        assert_near(tf_group_traits(t->world, group)->max_speed, group + 1.5, 0);
    assert_int_equal(t->world->adjustments.count, 4);
    trial_end(t);
}

static void check_census(const tf_world *world, int group)
{
    const tf_ints *members = &world->groups.items[group].members;
    int *clusters = TF_NEW(int, members->count);
    int count = members->count;
    double distances = 0;
    for (int i = 0; i < members->count; i++)
        clusters[i] = i;
    for (int a = 0; a < members->count; a++) {
        double nearest = INFINITY;
        for (int b = 0; b < members->count; b++) {
            double apart =
                tf_separation(tf_world_bounds(world), world->agents.position[members->items[a]],
                              world->agents.position[members->items[b]]);
            nearest = a == b ? nearest : tf_min(nearest, apart);
            int merged = clusters[b];
            if (apart > tf_group_traits(world, group)->flock.radius || merged == clusters[a])
                continue;
            count--;
            for (int i = 0; i < members->count; i++)
                clusters[i] = clusters[i] == merged ? clusters[a] : clusters[i];
        }
        distances += nearest;
    }
    tf_census census = tf_take_census(world, group);
    assert_near(census.of[TF_NEAREST], distances / members->count, 1e-9);
    assert_near(census.of[TF_CLUSTERS], count, 0);
    free(clusters);
}

TEST(a_census_agrees_with_comparing_every_pair)
{
    for (int seed = 0; seed < seeds_to_try(6); seed++) {
        trial *t = trial_start(
            "seed: %d\nworld: {size: [1200, 700], edges: %s}\nagents: [{count: 300, goal: flock},"
            " {count: 2, goal: flock}, {count: 9, goal: flock, flock: {radius: 400}}]",
            seed, seed % 2 ? "wrap" : "walls");
        for (int group = 0; group < t->world->groups.count; group++)
            check_census(t->world, group);
        trial_end(t);
    }
}

RUN_TESTS(T(a_seed_scatters_planets_where_it_always_has),
          T(orders_run_by_tick_and_as_written_within_one),
          T(a_setting_finds_its_group_by_any_name_and_replaces_the_one_before),
          T(a_census_agrees_with_comparing_every_pair))
