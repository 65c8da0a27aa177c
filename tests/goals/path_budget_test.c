#include "engine/world/snapshot.h"
#include "formats/level/level_file.h"
#include "support/trial.h"

enum {
    SHIPS = 200
};

static trial *mass_order(void)
{
    return trial_start("world: {size: [2400, 900], grid: 10}\nplanets: [{count: 50, radius: [20, "
                       "60]}, {at: [1200, 450], radius: 200}]\n"
                       "agents: [{name: ships, count: %d, at: [300, 450], spread: 250, " BODY "}]\n"
                       "orders: [{tick: 2, agent: ships, goal: {go_to: [2200, 450]}}]\n",
                       SHIPS);
}

static int count_routes(const trial *t)
{
    int count = 0;
    TF_EACH_AGENT(t->world, agent)
        count += tf_mind_of(t->world, agent)->route.count > 0;
    return count;
}

TEST(a_mass_order_is_spread_over_ticks_and_shares_routes_that_are_clear_and_short)
{
    trial *t = mass_order();
    trial_run(t, 2);
    assert_between(count_routes(t), 1, SHIPS - 1);
    assert_contains(reason_of(t, "ships-200"), "waiting for its turn");
    trial_run(t, 10);
    assert_int_equal(count_routes(t), SHIPS);
    int shared = 0;
    tf_plan own = {0};
    TF_EACH_AGENT(t->world, agent) {
        const tf_mind *mind = tf_mind_of(t->world, agent);
        const tf_waypoint *route = mind->route.items;
        shared += mind->goals.items[0].reason.code == TF_REASON_SHARED_ROUTE;
        for (int i = 1; i < mind->route.count; i++)
            assert_true(
                tf_terrain_clear(&t->world->terrain, route[i - 1].position, route[i].position, 5));
        tf_planner_plan(&t->world->planner, (tf_trip){route[0].position, tf_vec(2200, 450), 5},
                        &own);
        assert_at_most(route[0].left, 1.2 * tf_polyline_length(&own.points));
    }
    assert_at_least(shared, 0.75 * SHIPS);
    TF_RELEASE(own.points);
    trial_end(t);
}

TEST(everyone_arrives_and_a_rewind_into_the_queue_changes_nothing)
{
    trial *t = mass_order();
    trial_run(t, 2);
    tf_text snapshot = {0};
    tf_world_save(t->world, &snapshot);
    trial_run(t, 20);
    uint64_t hash = tf_world_hash(t->world);
    tf_world_restore(t->world, snapshot.items);
    trial_run(t, 20);
    assert_int_equal(tf_world_hash(t->world), hash);
    for (int i = 0; i < 1100; i++)
        tf_sim_step(t->sim);
    TF_EACH_AGENT(t->world, agent)
        assert_int_equal(tf_mind_of(t->world, agent)->goals.items[0].status, TF_COMPLETED);
    TF_RELEASE(snapshot);
    trial_end(t);
}

TEST(a_large_crowd_that_jostles_itself_off_its_routes_never_stalls)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    const char *const settings[] = {"agents.ships.count=1500", "agents.captains.count=15"};
    tf_level *level = tf_level_load(SOURCE_ROOT "/levels/lab/armada.yaml",
                                    &(tf_level_options){settings, .setting_count = 2}, diagnostics);
    tf_sim *sim = tf_sim_create(level, diagnostics);
    while (tf_sim_tick(sim) < 700) {
        tf_sim_step(sim);
        for (int i = 0; i < sim->world.events.count; i++)
            assert_int_equal(sim->world.events.items[i].type, TF_GOAL_STARTED);
    }
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
}

RUN_TESTS(T(a_mass_order_is_spread_over_ticks_and_shares_routes_that_are_clear_and_short),
          T(everyone_arrives_and_a_rewind_into_the_queue_changes_nothing),
          T(a_large_crowd_that_jostles_itself_off_its_routes_never_stalls))
