/* `spawn`, `remove` and `yields`, and that the order of agents does not decide their requests. */
#include "engine/goals/describe.h"
#include "engine/sim/memory_estimate.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define OPEN "world: {size: [1000, 1000]}\n"

static int size_of(const trial *t, int group)
{
    return t->world->groups.items[group].members.count;
}

static const char *last_words(trial *t, tf_event_type type)
{
    int i = t->events.count - 1;
    while (i >= 0 && t->events.items[i].type != type)
        i--;
    require(i >= 0, "there was no %s", tf_event_name(type));
    tf_text_clear(&t->words);
    tf_text_add_event(&t->words, t->world, &t->events.items[i]);
    return t->words.items;
}

TEST(a_spawned_member_appears_here_with_its_groups_goal_leader_and_life)
{
    trial *t = trial_start(
        OPEN "agents:\n  - {name: queen, at: [300, 400], goal: {spawn: drones}}\n"
             "  - {name: drones, count: 0, leader: queen, life: {energy: 70}, goal: {wait: 1}}\n"
             "  - {name: watcher, at: [900, 900], goal: {sequence: [{wait: 0.1}, {chase: "
             "drones-1}]}}\n");
    int drone = agent_named(t, "drones-1");
    assert_at_most(tf_distance(position_of(t, "drones-1"), tf_vec(300, 400)), 0.1);
    assert_int_equal(t->world->agents.leader[drone], agent_named(t, "queen"));
    assert_near(tf_energy_of(t->world, drone), 70, 0);
    assert_string_equal(last_words(t, TF_AGENT_SPAWNED), "spawned: by queen");
    assert_int_equal(trial_finish(t, "queen", 1), TF_COMPLETED);
    assert_string_equal(reason_of(t, "queen"), "spawned drones-1");
    assert_string_equal(branch_of(t, "drones-1"), "wait");
    trial_end(t);
}

TEST(a_group_that_spawns_itself_every_tick_stops_at_its_limit_with_one_warning)
{
    static const struct {
        const char *keys;
        int limit;
    } cases[] = {{"radius: 2", 1000}, {"spawn_limit: 37", 37}, {"life: {limit: 21}", 21}};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(OPEN "agents: [{name: a, count: 1, %s, goal: {repeat: {spawn: a}}}]",
                               cases[i].keys);
        trial_run(t, 20);
        assert_int_equal(size_of(t, 0), cases[i].limit);
        assert_int_equal(count_events(t, TF_GROUP_LIMITED, NULL, NULL), 1);
        assert_int_equal(count_events(t, TF_GOAL_COMPLETED, NULL, "spawn"), cases[i].limit - 1);
        assert_contains(last_words(t, TF_GOAL_FAILED), "spawn failed: a has reached its limit of");
        tf_memory_estimate estimate = tf_estimate_level(t->level);
        assert_at_least(estimate.of_groups.minds, cases[i].limit);
        tf_estimate_release(&estimate);
        trial_end(t);
    }
}

TEST(a_bird_that_is_spawned_into_a_swarm_survives_a_rewind)
{
    trial *t = trial_start(OPEN "agents:\n  - {name: nest, goal: {repeat: {spawn: birds}}}\n"
                                "  - {name: birds, count: %d, spawn_limit: 100000, radius: 1,\n"
                                "     goal: flock, flock: {radius: 5}}\n",
                           TF_MIN_SWARM - 2);
    trial_run(t, 3);
    assert_true(tf_is_swarm(t->world, 1));
    tf_text snapshot = {0};
    tf_world_save(t->world, &snapshot);
    trial_run(t, 3);
    uint64_t hash = tf_sim_hash(t->sim);
    tf_world_restore(t->world, snapshot.items);
    trial_run(t, 3);
    assert_true(hash == tf_sim_hash(t->sim));
    TF_RELEASE(snapshot);
    trial_end(t);
}

TEST(each_remove_takes_out_one_more_agent_or_planet)
{
    trial *t = trial_start(
        OPEN "planets: [{name: rocks, count: 3, radius: 20, regrow: 0, yields: {group: ore}}]\n"
             "agents:\n  - {name: ore, count: 3}\n"
             "  - {name: chaser, goal: {chase: ore}}\n"
             "  - {name: a, goal: {sequence: [{remove: ore}, {remove: ore}, {remove: rocks},\n"
             "                                {remove: rocks}]}}\n");
    assert_int_equal(trial_finish(t, "a", 5), TF_COMPLETED);
    trial_run(t, 5);
    assert_int_equal(size_of(t, 0), 1);
    assert_string_equal(last_words(t, TF_AGENT_REMOVED), "removed: removed by a");
    assert_int_equal(count_events(t, TF_PLANET_REMOVED, NULL, NULL), 2);
    assert_int_equal(count_events(t, TF_PLANET_REGROWN, NULL, NULL), 0);
    trial_end(t);
}

TEST(an_agent_can_remove_itself_and_still_leave_a_successor)
{
    trial *t = trial_start(OPEN "agents: [{name: a, count: 1, spawn_limit: 1,\n"
                                "          goal: {parallel: [{spawn: a}, {remove: $self}]}}]");
    trial_run(t, 9);
    assert_int_equal(size_of(t, 0), 1);
    assert_string_equal(last_words(t, TF_AGENT_REMOVED), "removed: removed by a-10");
    assert_string_equal(last_words(t, TF_AGENT_SPAWNED), "spawned: by a-10");
    trial_end(t);
}

TEST(a_planet_yields_where_it_stood_each_time_that_it_is_dug_away)
{
    static const char *const shapes[] = {
        "at: [500, 500], radius: 60", "at: [500, 500], rectangle: [200, 30], angle: 30",
        "polygon: [[400, 400], [600, 400], [600, 450], [450, 450], [450, 600], [400, 600]]"};
    for (int i = 0; i < TF_COUNT_OF(shapes); i++) {
        trial *t = trial_start(
            OPEN "planets: [{name: rock, %s, dig_time: 0.2, regrow: 1, yields: {group: ore, count: "
                 "5}}]\n"
                 "agents:\n  - {name: ore, count: 0, radius: 3}\n  - {name: a, at: [300, 300]}\n",
            shapes[i]);
        for (int round = 1; round <= 2; round++) {
            trial_order(t, "a", "{dig: rock}");
            assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
            assert_int_equal(size_of(t, 0), 5);
            for (int k = 0; k < 5; k++)
                assert_at_most(
                    tf_shape_distance(
                        t->world->terrain.shapes.items,
                        t->world->agents.position[t->world->groups.items[0].members.items[k]]),
                    0);
            assert_string_equal(last_words(t, TF_AGENT_SPAWNED), "spawned: left behind by rock");
            trial_give(t, "{remove: ore}");
            trial_order(t, "a", "{go_to: [300, 300]}");
            trial_run(t, 240);
            assert_int_equal(count_events(t, TF_PLANET_REGROWN, NULL, NULL), round);
        }
        trial_give(t, "{remove: rock}");
        trial_run(t, 2);
        assert_int_equal(size_of(t, 0), 0);
        trial_end(t);
    }
}

TEST(yields_stop_at_the_limit)
{
    trial *t = trial_start(
        OPEN "agents:\n  - {name: ore, count: 0, spawn_limit: 4}\n  - {name: a, at: [400, 500]}\n");
    trial_give(t,
               "{add: {at: [500, 500], radius: 60, dig_time: 0, yields: {group: ore, count: 9}}}");
    trial_order(t, "a", "dig");
    assert_int_equal(trial_finish(t, "a", 300), TF_COMPLETED);
    assert_int_equal(size_of(t, 0), 4);
    assert_string_equal(last_words(t, TF_GROUP_LIMITED),
                        "limited: ore has reached its limit of 4, so no more are spawned");
    trial_end(t);
}

enum {
    RIVALS = 8
};

/* They cannot move, and most are within reach of several others, so every request is contested. */
static trial *start_rivals(int seed, bool is_reversed)
{
    static const char *const goals[] = {"take", "take", "take", "remove"};
    tf_random random = tf_random_stream((uint64_t)seed, 0);
    tf_text entries[RIVALS] = {0};
    for (int i = 0; i < RIVALS; i++) {
        tf_vec2 at = tf_random_point(&random, tf_vec(490, 490), tf_vec(510, 510));
        tf_text_format(&entries[i],
                       "  - {name: r%d, at: [%.4f, %.4f], max_speed: 0, portable: true, goal: "
                       "{sequence: [{first: [{spawn: eggs}, {wait: 0.01}]}",
                       i, at.x, at.y);
        for (int step = 0; step < 2; step++) {
            const char *goal = goals[tf_random_below(&random, TF_COUNT_OF(goals))];
            /* Two that take each other are in an exact tie, so each takes only a later one. */
            int other = i + 1 + tf_random_below(&random, RIVALS - i);
            tf_text_format(&entries[i], ", {first: [{%s: r%d}, drop, {wait: 0.01}]}", goal, other);
        }
        tf_text_add(&entries[i], "]}}\n");
    }
    tf_text yaml = {0};
    tf_text_format(&yaml,
                   OPEN "agents:\n  - {name: eggs, count: 0, spawn_limit: 3, max_speed: 0}\n"
                        "  - {name: r%d, at: [500, 500], max_speed: 0, portable: true}\n",
                   RIVALS);
    for (int i = 0; i < RIVALS; i++)
        tf_text_add(&yaml, entries[is_reversed ? RIVALS - 1 - i : i].items);
    trial *t = trial_start("%s", yaml.items);
    for (int i = 0; i < RIVALS; i++)
        TF_RELEASE(entries[i]);
    TF_RELEASE(yaml);
    return t;
}

/* The same for the same events in any order. */
static uint64_t sum_of_events(trial *t)
{
    uint64_t sum = 0;
    for (const tf_event *e = t->events.items; e < t->events.items + t->events.count; e++) {
        tf_text_clear(&t->words);
        tf_text_add_subject(&t->words, t->level, tf_actor_of(e));
        tf_text_add_event(&t->words, t->world, e);
        sum += tf_hash((uint64_t)e->tick, t->words.items, (size_t)t->words.count);
    }
    return sum;
}

TEST(listing_agents_in_another_order_changes_no_contested_request)
{
    int taken = 0;
    for (int seed = 1; seed <= seeds_to_try(60); seed++) {
        trial *listed = start_rivals(seed, false);
        trial *reversed = start_rivals(seed, true);
        trial_run(listed, 8);
        trial_run(reversed, 8);
        require(sum_of_events(listed) == sum_of_events(reversed), "seed %d differs", seed);
        taken += count_events(listed, TF_AGENT_TOOK, NULL, NULL);
        trial_end(listed);
        trial_end(reversed);
    }
    assert_at_least(taken, 100);
}

RUN_TESTS(T(a_spawned_member_appears_here_with_its_groups_goal_leader_and_life),
          T(a_group_that_spawns_itself_every_tick_stops_at_its_limit_with_one_warning),
          T(a_bird_that_is_spawned_into_a_swarm_survives_a_rewind),
          T(each_remove_takes_out_one_more_agent_or_planet),
          T(a_planet_yields_where_it_stood_each_time_that_it_is_dug_away),
          T(yields_stop_at_the_limit), T(an_agent_can_remove_itself_and_still_leave_a_successor),
          T(listing_agents_in_another_order_changes_no_contested_request))
