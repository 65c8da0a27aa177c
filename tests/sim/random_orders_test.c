/* Every tick of every test is validated (support/validation.c). This one goes looking for trouble.
 */
#include "engine/world/snapshot.h"
#include "support/random_levels.h"

enum {
    ORDERS = 16
};

static void run_to(trial *t, int tick, int *events)
{
    while (tf_sim_tick(t->sim) < tick) {
        tf_sim_step(t->sim);
        for (int i = 0; events && i < t->world->events.count; i++)
            events[t->world->events.items[i].type]++;
    }
}

TEST(random_orders_leave_the_state_valid_and_a_rewind_exact)
{
    int orders[TF_ORDER_FORMATION + 1] = {0};
    int events[TF_PLANET_REMOVED + 1] = {0};
    for (int seed = 0; seed < seeds_to_try(2000); seed++) {
        tf_random random = tf_random_stream(seed, 14);
        trial *t = random_level(seed, &random);
        tf_text snapshot = {0};
        for (int order = 0; order < ORDERS; order++) {
            if (order == ORDERS - 3)
                tf_world_save(t->world, &snapshot);
            orders[give_any_order(t, &random)]++;
            run_to(t, tf_sim_tick(t->sim) + tf_random_below(&random, 5), events);
        }
        int end = tf_sim_tick(t->sim);
        uint64_t hash = tf_sim_hash(t->sim);
        tf_world_restore(t->world, snapshot.items);
        run_to(t, end, NULL);
        require(tf_sim_hash(t->sim) == hash, "seed %d: a rewind changed the state", seed);
        TF_RELEASE(snapshot);
        trial_end(t);
    }
    for (int kind = 0; kind < TF_COUNT_OF(orders); kind++)
        assert_at_least(orders[kind], 1000);
    for (tf_event_type type = 0; type < (tf_event_type)TF_COUNT_OF(events); type++)
        require(events[type] > 0 || type == TF_LEVEL_WON, "no run had %s", tf_event_name(type));
}

static const char RING_OF_STRAYS[] =
    "world: {size: [800, 600]}\n"
    "agents:\n"
    "- {name: boss, at: [400, 300], recruits: true, leader: guides}\n"
    "- {name: lost, count: 1, at: [430, 300], stray: true}\n"
    "- {name: guides, count: 1, leader: lost}\n"
    "orders:\n"
    "- {tick: 2, remove: guides}\n"
    "- {tick: 3, remove: lost}\n"
    "- {tick: 5, add: lost, at: [430, 300]}\n"
    "- {tick: 10, add: guides}\n"
    "- {tick: 12, remove: guides}\n";

TEST(replacing_a_removed_leader_makes_no_cycle)
{
    trial *t = trial_start("%s", RING_OF_STRAYS);
    trial_run(t, 60);
    assert_int_equal(t->world->agents.leader[agent_named(t, "boss")], TF_NONE);
    assert_int_equal(t->world->agents.leader[agent_named(t, "lost")], agent_named(t, "boss"));
    trial_end(t);
}

TEST(a_leader_that_is_eaten_is_not_replaced_by_one_of_its_own_followers)
{
    trial *t =
        trial_start(SQUARE "agents:\n"
                           "- {name: boss, at: [400, 300], recruits: true, leader: guides}\n"
                           "- {name: scouts, count: 1, at: [900, 900], leader: lost}\n"
                           "- {name: guides, count: 1, at: [100, 900], leader: scouts}\n"
                           "- {name: lost, count: 1, at: [900, 100], stray: true}\n"
                           "- {name: wolves, count: 0, eats: guides}\n"
                           "orders:\n"
                           "- {tick: 1, add: wolves, at: [100, 900]}\n"
                           "- {tick: 3, remove: scouts}\n- {tick: 3, remove: lost}\n"
                           "- {tick: 4, add: lost, at: [430, 300]}\n- {tick: 6, add: scouts}\n"
                           "- {tick: 8, add: guides, at: [500, 900]}\n");
    trial_run(t, 20);
    assert_int_equal(count_events(t, TF_AGENT_DIED, NULL, NULL), 1);
    assert_int_equal(t->world->agents.leader[agent_named(t, "boss")], TF_NONE);
    assert_int_equal(tf_flagship_of(t->world, agent_named(t, "guides")), agent_named(t, "boss"));
    trial_end(t);
}

RUN_TESTS(T(random_orders_leave_the_state_valid_and_a_rewind_exact),
          T(replacing_a_removed_leader_makes_no_cycle),
          T(a_leader_that_is_eaten_is_not_replaced_by_one_of_its_own_followers))
