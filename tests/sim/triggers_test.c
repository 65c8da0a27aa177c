/* Triggers that repeat, `$it` and variables in orders, and variables in text. */
#include "debug/event_log.h"
#include "engine/goals/describe.h"
#include "engine/sim/memory_estimate.h"
#include "engine/world/snapshot.h"
#include "formats/replay/replay_writer.h"
#include "support/trial.h"

#define OPEN "world: {size: [1000, 1000]}\n"
#define PEN "zones: [{name: pen, at: [500, 500], radius: 100}]\n"

static tf_value value_of(const trial *t, const char *agent, const char *name)
{
    int index = agent ? agent_named(t, agent) : TF_NONE;
    int group = agent ? t->world->agents.id[index].group : TF_NONE;
    return tf_variable_of(t->world, index, tf_find_variable(t->level, group, name)).value;
}

TEST(after_counts_from_the_last_firing)
{
    static const int periods[] = {1, 2, 30};
    for (int i = 0; i < TF_COUNT_OF(periods); i++) {
        trial *t = trial_start(
            "world: {size: [1000, 1000], tick_rate: 10}\n"
            "agents: [{name: raiders, count: 0}]\n"
            "triggers: [{when: {after: %g}, repeat: true, orders: [{add: raiders, count: 2}]}]",
            periods[i] / 10.0);
        for (int tick = 1; tick <= 95; tick++) {
            trial_step(t);
            assert_int_equal(t->world->population, 2 * (tick / periods[i]));
        }
        trial_end(t);
    }
}

/* Each member's own variable is switched at random, and the firings are counted apart. */
TEST(it_fires_once_for_each_stretch_in_which_a_member_meets_it_for_long_enough)
{
    enum {
        MEMBERS = 4,
        TICKS = 150
    };
    for (int seed = 1; seed <= seeds_to_try(8); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        int hold = seed % 4;
        trial *t = trial_start(
            "world: {size: [1000, 1000], tick_rate: 1}\nvariables: {total: 0}\n"
            "agents: [{name: a, count: %d, variables: {lit: 0, score: 0}}]\n"
            "triggers: [{of: a, when: {value: {of: lit, at_least: 1}}, hold: %d, repeat: true,\n"
            "            orders: [{add: {score: 1, total: 1}}]}]",
            MEMBERS, hold);
        int numbers[MEMBERS] = {1, 2, 3, 4};
        int lit_for[MEMBERS] = {0};
        int scores[MEMBERS] = {0};
        int total = 0;
        for (int tick = 1, last = MEMBERS; tick <= TICKS; tick++) {
            for (int i = 0; i < MEMBERS; i++) {
                if (tf_random_below(&random, 30) == 0) {
                    trial_give(t, "{remove: a-%d}", numbers[i]);
                    trial_give(t, "{add: a}");
                    numbers[i] = ++last;
                    lit_for[i] = scores[i] = 0;
                    continue;
                }
                bool is_lit = tf_random_below(&random, 4) > 0;
                trial_give(t, "{agent: a-%d, set: {lit: %d}}", numbers[i], is_lit);
                lit_for[i] = is_lit ? lit_for[i] + 1 : 0;
                scores[i] += lit_for[i] == hold + 1;
                total += lit_for[i] == hold + 1;
            }
            trial_step(t);
            for (int i = 0; i < MEMBERS; i++) {
                char name[16];
                snprintf(name, sizeof name, "a-%d", numbers[i]);
                assert_near(value_of(t, name, "score").number, scores[i], 0);
            }
            assert_near(value_of(t, NULL, "total").number, total, 0);
            assert_int_equal(t->world->trigger_states.items[0].count, MEMBERS);
        }
        assert_at_least(total, 10);
        trial_end(t);
    }
}

TEST(it_is_the_agent_ordered_a_target_a_place_a_value_and_the_one_removed)
{
    trial *t = trial_start(
        OPEN PEN
        "variables: {score: 0, last: none, spot: [0, 0]}\n"
        "agents:\n  - {name: sheep, count: 2, at: [200, 500], spread: 40, variables: {worth: 7}}\n"
        "  - {name: dog, at: [900, 900]}\n  - {name: bones, count: 0, max_speed: 0}\n"
        "orders: [{agent: sheep-2, goal: {go_to: pen}}]\n"
        "triggers:\n"
        "  - {of: sheep, when: {inside: pen}, repeat: true, orders: [\n"
        "     {agent: $it, goal: {go_to: [550, 500]}}, {agent: dog, goal: {chase: $it}}]}\n"
        "  - {of: sheep, when: {touches: dog}, orders: [{remove: $it}, {add: bones, at: $it},\n"
        "     {add: {score: $worth}}, {set: {last: $it, spot: {position: $it}}}]}\n");
    trial_run(t, 600);
    assert_int_equal(t->world->groups.items[0].members.count, 1);
    assert_at_most(position_of(t, "sheep-1").x, 250);
    assert_at_most(tf_distance(position_of(t, "bones-1"), tf_vec(550, 500)), 5);
    assert_true(tf_same(value_of(t, NULL, "spot").point, position_of(t, "bones-1")));
    assert_near(value_of(t, NULL, "score").number, 7, 0);
    assert_int_equal(value_of(t, NULL, "last").members.number, 2);
    trial_end(t);
}

TEST(firing_in_every_tick_piles_nothing_up_and_rewinds)
{
    trial *t = trial_start(
        OPEN "variables: {n: 0}\n"
             "agents: [{name: a, goal: wander}, {name: sparks, count: 0, spawn_limit: 9}]\n"
             "triggers:\n  - {of: a, when: {after: 0.01}, repeat: true, orders: [{add: {n: 1}},\n"
             "     {add: sparks, at: $it}, {agent: a, goal: rest, queue: true}]}\n"
             "  - {of: sparks, when: {after: 0.5}, repeat: true, orders: [{remove: $it}]}\n");
    tf_text snapshots[2] = {0};
    for (int i = 0; i < 2; i++) {
        trial_run(t, 31 * 10);
        tf_world_save(t->world, &snapshots[i]);
    }
    assert_at_most(snapshots[1].count, snapshots[0].count);
    assert_near(value_of(t, NULL, "n").number, 620, 0);
    assert_int_equal(tf_mind_of(t->world, 0)->queue.count, 1);
    assert_int_equal(count_events(t, TF_GROUP_LIMITED, NULL, NULL), 1);
    assert_at_least(count_events(t, TF_AGENT_REMOVED, NULL, NULL), 150);
    uint64_t hash = tf_sim_hash(t->sim);
    tf_world_restore(t->world, snapshots[0].items);
    trial_run(t, 31 * 10);
    assert_true(hash == tf_sim_hash(t->sim));
    TF_RELEASE(snapshots[0]);
    TF_RELEASE(snapshots[1]);
    trial_end(t);
}

TEST(text_shows_a_variable_as_it_was_and_leaves_other_dollars)
{
    trial *t = trial_start(
        OPEN "variables: {ore: 0, ore-left: 9}\n"
             "triggers: [{say: \"$ore, $Ore-left, $ores, $5 and $\", when: {after: 0.1},\n"
             "            repeat: true, orders: [{add: {ore: 1.5}}]}]");
    tf_event_log log = {.budget = 1000000};
    for (int tick = 0; tick < 12; tick++) {
        trial_step(t);
        tf_event_log_note(&log, t->world);
    }
    tf_text_add_event(&t->words, t->world, &t->world->events.items[0]);
    assert_string_equal(t->words.items, "fired: 3, 9, $ores, $5 and $");
    assert_string_equal(log.entries.items[0].words.items, "1.5, 9, $ores, $5 and $");
    assert_string_equal(log.entries.items[2].words.items, "3, 9, $ores, $5 and $");
    tf_event_log_release(&log);
    trial_end(t);
}

TEST(a_variable_may_share_its_name_with_a_key_of_planets)
{
    trial *t = trial_start(OPEN "variables: {radius: 1}\n");
    trial_give(t, "{add: {radius: 5}}");
    trial_give(t, "{add: {at: [500, 500], radius: 50}}");
    trial_step(t);
    assert_near(value_of(t, NULL, "radius").number, 6, 0);
    assert_int_equal(t->world->planets.count, 1);
    tf_text replay = {0};
    tf_text_add_replay(&replay, t->sim);
    assert_contains(replay.items, "{tick: 1, add: {radius: 5}}");
    TF_RELEASE(replay);
    trial_end(t);
}

TEST(mistakes_are_reported_at_load)
{
    static const char *const cases[][2] = {
        {"orders: [{remove: $it}]", "only in the orders of a trigger"},
        {"triggers: [{when: {after: 1}, orders: [{add: g, at: $it}]}]", "that has \"of\""},
        {"orders: [{add: g, count: $spot}]", "count needs a number"},
        {"orders: [{add: g, count: $own}]", "it belongs to \"g\""},
        {"orders: [{add: g, at: $ore}]", "at needs a target"},
        {"orders: [{remove: $self}]", "only in an agent's goal"},
        {"orders: [{agent: $spot, goal: {wait: $own}}]", "a variable cannot stand for \"agent\""},
        {"orders: [{add: $spot}]", "a variable cannot stand here"},
        {"orders: [{tick: $ore, remove: a}]", "a variable cannot stand here"},
        {"orders: [{agent: a, formation: $spot}]", "a variable cannot stand here"},
        {"triggers: [{when: {after: 1}, hold: $ore}]", "a variable cannot stand here"},
        {"triggers: [{when: hungry, of: $spot}]", "a variable cannot stand here"},
        {"orders: [{add: {oer: 1}}]", "did you mean \"ore\""},
        {"orders: [{set: {ore: [1, 2]}}]", "must be a finite number"},
        {"orders: [{set: {own: 1}}]", "it belongs to \"g\""},
        {"orders: [{set: {spot: random}}]", "an order cannot use random"},
        {"triggers: [{of: g, when: hungry, orders: [{agent: a, goal: {chase: $it}, queue: true}]}]",
         "a queued goal cannot use"},
        {"triggers: [{when: {after: 1}, repeat: true, orders: [{add: {at: [9, 9], radius: 5}}]}]",
         "cannot add a planet"},
        {"triggers: [{when: {after: 1}, repeat: true, orders: [{set: world.tick_rate=9}]}]",
         "cannot set the tick rate"},
        {"orders: [{agent: a, goal: {spawn: a}}]",
         "spawn needs a group with a name and a \"count\""},
        {"orders: [{agent: a, goal: {spawn: g-1}}]", "spawn needs a whole group"},
        {"orders: [{agent: a, goal: {spawn: $spot}}]", "the name of a group"},
        {"planets: [{radius: 5, yields: {group: a}}]", "yields needs a group with a name"},
        {"planets: [{radius: 5, yields: {count: 2}}]", "needs \"group\""},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        tf_text yaml = {0};
        tf_text_format(&yaml,
                       OPEN "variables: {ore: 0, spot: none}\n"
                            "agents: [{name: a}, {name: g, count: 1, variables: {own: 0}}]\n%s\n",
                       cases[i][0]);
        tf_diagnostics *diagnostics = tf_diagnostics_create();
        assert_null(tf_level_parse("test.yaml", yaml.items, NULL, diagnostics));
        assert_contains(tf_diagnostics_text(diagnostics), "test.yaml:4:");
        assert_contains(tf_diagnostics_text(diagnostics), cases[i][1]);
        tf_diagnostics_destroy(diagnostics);
        TF_RELEASE(yaml);
    }
}

TEST(a_variable_count_makes_waves_that_grow_up_to_the_spawn_limit)
{
    trial *t = trial_start("world: {size: [1000, 1000], tick_rate: 1}\nvariables: {n: -1.5}\n"
                           "agents: [{name: foe, count: 0, spawn_limit: 12}]\n"
                           "triggers: [{when: {after: 1}, repeat: true, orders: [{add: foe, count: "
                           "$n}, {add: {n: 1}}]}]");
    static const int totals[] = {0, 0, 0, 1, 3, 6, 10, 12, 12};
    for (int i = 0; i < TF_COUNT_OF(totals); i++) {
        trial_step(t);
        assert_int_equal(t->world->population, totals[i]);
    }
    trial_end(t);
}

TEST(a_variable_count_is_limited_and_budgeted_in_a_timed_order_too)
{
    double bytes[2];
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start(
            OPEN "variables: {n: 1e9}\nagents: [{name: foe, count: 0, spawn_limit: %d}]\n"
                 "orders: [{tick: 1, add: foe, count: 3}, {tick: 1, add: foe, count: $n}, {tick: "
                 "2, remove: foe-5}]",
            i ? 500 : 5);
        tf_memory_estimate estimate = tf_estimate_level(t->level);
        bytes[i] = tf_estimate_bytes(&estimate, NULL);
        tf_estimate_release(&estimate);
        trial_step(t);
        assert_int_equal(t->world->population, i ? 500 : 5);
        trial_end(t);
    }
    assert_at_least(bytes[1] - bytes[0], 495.0 * 4 * sizeof(tf_vec2));
}

TEST(an_order_reads_its_agent_place_and_target_from_variables_when_it_is_applied)
{
    trial *t = trial_start(
        OPEN PEN
        "variables: {who: a, spot: none, x: 700, gap: 0, doomed: rock}\n"
        "planets: [{name: rock, at: [900, 900], radius: 20}]\n"
        "agents: [{name: a, at: [100, 100]}, {name: b, at: [100, 300]}, {name: c, count: 0}]\n"
        "orders:\n- {tick: 1, add: c, at: $spot}\n- {tick: 1, remove: $spot}\n"
        "- {tick: 1, agent: $spot, goal: wander}\n- {tick: 1, agent: $doomed, formation: ring}\n"
        "- {tick: 2, set: {who: b, spot: pen}}\n- {tick: 2, add: c, at: $spot}\n"
        "- {tick: 2, add: c, at: [$x, 50], spread: $gap}\n- {tick: 2, agent: $who, goal: {go_to: "
        "[300, 300]}}\n"
        "- {tick: 2, remove: $doomed}\n- {tick: 2, add: c, at: $doomed}\n- {tick: 400, remove: "
        "$who}\n");
    trial_run(t, 399);
    assert_int_equal(t->world->population, 4);
    assert_at_most(tf_distance(position_of(t, "c-1"), tf_vec(500, 500)), 1);
    assert_at_most(tf_distance(position_of(t, "c-2"), tf_vec(700, 50)), 1);
    assert_at_most(tf_distance(position_of(t, "b"), tf_vec(300, 300)), 5);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(100, 100)), 0);
    assert_false(t->world->terrain.solid.items[0]);
    trial_step(t);
    assert_int_equal(t->world->groups.items[1].members.count, 0);
    assert_int_equal(t->world->population, 3);
    trial_end(t);
}

TEST(a_trigger_reads_the_own_variables_of_the_member_while_that_exists)
{
    trial *t = trial_start(
        OPEN "agents: [{name: nest, count: 2, variables: {eggs: 1, me: none}}, {name: chick, "
             "count: 0}]\n"
             "orders: [{agent: nest-2, set: {eggs: 4}}]\n"
             "triggers: [{of: nest, when: {after: 0.1}, repeat: true, orders: [{add: chick, count: "
             "$eggs},\n"
             "            {set: {me: $it}}, {remove: $me}, {add: chick, count: $eggs}]}]");
    trial_run(t, 30);
    assert_int_equal(t->world->groups.items[0].members.count, 0);
    assert_int_equal(t->world->groups.items[1].members.count, 5);
    trial_end(t);
}

RUN_TESTS(T(a_trigger_reads_the_own_variables_of_the_member_while_that_exists),
          T(an_order_reads_its_agent_place_and_target_from_variables_when_it_is_applied),
          T(a_variable_count_is_limited_and_budgeted_in_a_timed_order_too),
          T(a_variable_count_makes_waves_that_grow_up_to_the_spawn_limit),
          T(after_counts_from_the_last_firing),
          T(it_fires_once_for_each_stretch_in_which_a_member_meets_it_for_long_enough),
          T(it_is_the_agent_ordered_a_target_a_place_a_value_and_the_one_removed),
          T(firing_in_every_tick_piles_nothing_up_and_rewinds),
          T(text_shows_a_variable_as_it_was_and_leaves_other_dollars),
          T(a_variable_may_share_its_name_with_a_key_of_planets), T(mistakes_are_reported_at_load))
