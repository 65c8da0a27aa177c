/* Taking, carrying and dropping. */
#include "engine/world/agent_pool.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define OPEN "world: {size: [1000, 1000]}\n"

static int carrier_named(const trial *t, const char *cargo)
{
    return tf_carrier_of(t->world, agent_named(t, cargo));
}

static void run_until(trial *t, tf_event_type type, int count, int most)
{
    while (count_events(t, type, NULL, NULL) < count) {
        require(t->world->clock.tick < most, "no %s by tick %d", tf_event_name(type), most);
        trial_step(t);
    }
}

TEST(cargo_is_fetched_round_a_planet_and_left_in_a_zone)
{
    trial *t = trial_start(
        OPEN "planets: [{at: [500, 500], radius: 120}]\n"
             "zones: [{name: base, at: [150, 500], radius: 30}]\n"
             "agents:\n"
             "  - {name: ore, at: [850, 500], portable: true, max_speed: 0}\n"
             "  - {name: a, at: [150, 500], " BODY ",\n"
             "     goal: {sequence: [{take: ore}, {go_to: base}, drop, {go_to: [150, 800]}]}}\n"
             "objectives: [{text: In, of: a, when: {all: [{inside: {zone: base, of: ore}}, "
             "carrying]}}]\n");
    assert_int_equal(trial_finish(t, "a", 1200), TF_COMPLETED);
    assert_string_equal(story_of(t, "a"),
                        "+sequence +take =take +go_to =go_to +drop =drop +go_to =go_to =sequence");
    assert_int_equal(t->world->mission.outcome, TF_WON);
    assert_int_equal(count_events(t, TF_AGENT_TOOK, "a", NULL), 1);
    assert_int_equal(count_events(t, TF_AGENT_DROPPED, "a", NULL), 1);
    assert_at_most(tf_distance(position_of(t, "ore"), tf_vec(150, 500)), 2);
    trial_end(t);
}

TEST(a_take_or_a_drop_that_cannot_be_done_says_why)
{
    static const char *const cases[][2] = {
        {"{take: rock}", "rock is not portable"},
        {"{take: held}", "held is carried by another"},
        {"{take: pair}", "every one of pair is being carried"},
        {"{sequence: [{take: free}, {take: spare}]}", "it already carries free"},
        {"drop", "it carries nothing"},
        {"{sequence: [{take: free}, drop, drop]}", "it carries nothing"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            OPEN "agents:\n"
                 "  - {name: a, at: [100, 100]}\n  - {name: rock, at: [200, 100]}\n"
                 "  - {name: free, at: [100, 150], portable: true}\n"
                 "  - {name: spare, at: [100, 250], portable: true}\n"
                 "  - {name: held, at: [500, 500], portable: true}\n"
                 "  - {name: holder, at: [520, 500], goal: {take: held}}\n"
                 "  - {name: pair, count: 2, at: [800, 800], spread: 30, portable: true}\n"
                 "  - {name: porters, count: 2, at: [800, 800], spread: 60, goal: {take: pair}}\n");
        trial_run(t, 180);
        trial_order(t, "a", "%s", cases[i][0]);
        assert_int_equal(trial_finish(t, "a", 300), TF_FAILED);
        assert_string_equal(reason_of(t, "a"), cases[i][1]);
        trial_end(t);
    }
}

TEST(what_was_just_dropped_or_removed_is_no_longer_carried)
{
    static const char *const ways[] = {"drop", "{remove: ore}"};
    for (int i = 0; i < TF_COUNT_OF(ways); i++) {
        trial *t = trial_start(
            OPEN "agents:\n"
                 "  - {name: ore, count: 2, at: [200, 100], spread: 50, portable: true}\n"
                 "  - {name: a, at: [100, 100], goal: {sequence: [{take: ore}, %s,\n"
                 "     {if: {when: carrying, then: rest, else: {take: ore}}}]}}\n",
            ways[i]);
        assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
        assert_int_equal(count_events(t, TF_AGENT_TOOK, "a", NULL), 2);
        trial_end(t);
    }
}

TEST(the_nearer_of_two_takers_wins_in_either_order)
{
    static const char *const takers[] = {"  - {name: near, at: [483.5, 500], goal: {take: ore}}\n",
                                         "  - {name: far, at: [517, 500], goal: {take: ore}}\n"};
    for (int first = 0; first < 2; first++) {
        trial *t =
            trial_start(OPEN "agents:\n%s%s  - {name: ore, at: [500, 500], portable: true}\n",
                        takers[first], takers[1 - first]);
        assert_int_equal(carrier_named(t, "ore"), agent_named(t, "near"));
        assert_int_equal(trial_finish(t, "far", 2), TF_FAILED);
        trial_end(t);
    }
}

TEST(takers_share_out_a_heap_that_would_make_way_for_them)
{
    for (int seed = 1; seed <= seeds_to_try(3); seed++) {
        trial *t =
            trial_start("seed: %d\n" OPEN "agents:\n"
                        "  - {name: ore, count: 12, at: [500, 500], spread: 40, portable: true, "
                        "max_speed: 400}\n"
                        "  - {name: a, count: 12, at: [200, 500], spread: 90, goal: {take: ore}}\n",
                        seed);
        run_until(t, TF_AGENT_TOOK, 12, 900);
        assert_int_equal(count_events(t, TF_GOAL_FAILED, NULL, NULL), 0);
        trial_end(t);
    }
}

TEST(two_that_take_each_other_form_no_cycle)
{
    trial *t = trial_start(OPEN "agents:\n"
                                "  - {name: a, at: [400, 500], portable: true, goal: {take: b}}\n"
                                "  - {name: b, at: [600, 500], portable: true, goal: {take: a}}\n");
    trial_run(t, 200);
    assert_int_equal(count_events(t, TF_AGENT_TOOK, NULL, NULL), 1);
    assert_contains(reason_of(t, carrier_named(t, "a") == TF_NONE ? "b" : "a"), "cannot take that");
    trial_end(t);
}

TEST(cargo_changes_nothing_in_how_its_carrier_flies_across_a_seam)
{
    static const char *const goals[] = {"{go_to: [150, 80]}", "flock"};
    for (int i = 0; i < TF_COUNT_OF(goals); i++) {
        trial *runs[2];
        for (int k = 0; k < 2; k++)
            runs[k] = trial_start(
                "world: {size: [1000, 1000], edges: wrap}\n"
                "agents:\n"
                "  - {name: a, at: [900, 900], goal: {sequence: [%s, %s]}}\n"
                "  - {name: ore, at: %s, portable: true, goal: {go_to: [500, 500]}}\n",
                k ? "{take: ore}" : "{wait: 0.01}", goals[i], k ? "[916, 900]" : "[500, 500]");
        for (int k = 0; k < 2; k++)
            trial_run(runs[k], 240);
        assert_true(tf_same(position_of(runs[0], "a"), position_of(runs[1], "a")));
        assert_true(tf_same(position_of(runs[1], "ore"), position_of(runs[1], "a")));
        assert_at_most(position_of(runs[1], "a").x, 400);
        trial_order(runs[1], "a", "drop");
        assert_int_equal(trial_finish(runs[1], "ore", 900), TF_COMPLETED);
        trial_end(runs[0]);
        trial_end(runs[1]);
    }
}

TEST(cargo_is_dropped_when_its_carrier_is_eaten_starves_or_is_removed)
{
    static const char *const ends[] = {"{add: wolves, at: [300, 300]}", "{remove: a}",
                                       "{set: agents.a.life.upkeep=1000}"};
    for (int i = 0; i < TF_COUNT_OF(ends); i++) {
        trial *t = trial_start(OPEN "agents:\n"
                                    "  - {name: ore, at: [216, 200], portable: true}\n"
                                    "  - {name: a, at: [200, 200], life: {}, goal: {take: ore}}\n"
                                    "  - {name: wolves, count: 0, eats: a, goal: hunt}\n");
        trial_give(t, "%s", ends[i]);
        run_until(t, TF_AGENT_DROPPED, 1, 300);
        assert_int_equal(t->world->groups.items[1].members.count, 0);
        assert_int_equal(carrier_named(t, "ore"), TF_NONE);
        trial_end(t);
    }
}

TEST(large_cargo_is_put_down_clear_of_planets_and_walls)
{
    static const char *const goals[] = {
        "{go_to: [0, 0]}", "{go_to: rock}",
        "{first: [{timeout: {after: 8, do: {dig: rock}}}, {wait: 0}]}"};
    for (int i = 0; i < TF_COUNT_OF(goals); i++) {
        trial *t = trial_start(
            OPEN "planets: [{name: rock, at: [500, 200], radius: 90, dig_time: 9}]\n"
                 "agents:\n  - {name: ore, at: [200, 200], radius: 40, portable: true}\n"
                 "  - {name: a, at: [100, 200], goal: {sequence: [{take: ore}, %s, drop]}}\n",
            goals[i]);
        assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
        assert_true(tf_terrain_fits(&t->world->terrain, position_of(t, "ore"), 39.999));
        assert_at_most(tf_distance(position_of(t, "ore"), position_of(t, "a")), 120);
        trial_end(t);
    }
}

TEST(a_large_portable_flock_can_be_taken_from)
{
    trial *t =
        trial_start(OPEN "agents:\n  - {name: a, goal: {take: birds}, max_speed: 300}\n"
                         "  - {name: birds, count: %d, radius: 1, portable: true, goal: flock,"
                         " flock: {radius: 5}}\n",
                    TF_MIN_SWARM);
    assert_false(tf_is_swarm(t->world, 1));
    assert_int_equal(trial_finish(t, "a", 300), TF_COMPLETED);
    trial_end(t);
}

TEST(finds_can_tell_what_is_carried_and_by_whom)
{
    static const char *const cases[][3] = {
        {"a", "", "ore-1"},
        {"a", ", carried: false", "ore-2"},
        {"a", ", carried: true, pick: farthest", "ore-1"},
        {"a", ", unclaimed: true", "ore-2"},
        {"holder", ", unclaimed: true", "ore-1"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            OPEN
            "agents:\n  - {name: a, at: [100, 100]}\n  - {name: ore, count: 0, portable: true}\n"
            "  - {name: holder, at: [216, 100], goal: {take: ore}}\n"
            "orders: [{add: ore, at: [200, 100]}, {add: ore, at: [600, 100]}]\n");
        trial_order(t, cases[i][0], "{check: {finds: {of: ore%s}}}", cases[i][1]);
        assert_int_equal(trial_finish(t, cases[i][0], 2), TF_COMPLETED);
        assert_contains(reason_of(t, cases[i][0]), cases[i][2]);
        trial_end(t);
    }
}

static void add_random_tree(tf_text *yaml, tf_random *random)
{
    static const char *const leaves[] = {
        "{take: ore}",
        "{take: ore}",
        "{take: mules}",
        "{take: crates}",
        "drop",
        "drop",
        "{go_to: random}",
        "wander",
        "{dig: nearest}",
        "{spawn: ore}",
        "{spawn: mules}",
        "{remove: ore}",
        "{remove: mules}",
        "{chase: mules}",
        "flock",
        "{remove: $self}",
        "{claim: {target: ore, do: {take: ore}}}",
        "{parallel: [{take: mules}, {take: ore}, {dig: nearest}]}",
        "{if: {when: {finds: {of: ore, unclaimed: true}}, then: {take: $it}}}"};
    tf_text_add(yaml, "{repeat: {sequence: [");
    for (int i = 0; i < 5; i++)
        tf_text_format(yaml, "{first: [{timeout: {after: 1, do: %s}}, {wait: 0}]}, ",
                       leaves[tf_random_below(random, TF_COUNT_OF(leaves))]);
    tf_text_add(yaml, "{wait: 0.1}]}}");
}

static trial *random_cargo_level(int seed)
{
    static const char *const groups[] = {
        "name: ore, count: 6, radius: 4, portable: true, spawn_limit: 12",
        "name: crates, count: 2, radius: 20, portable: true, leader: porters",
        ("name: mules, count: 5, portable: true, spawn_limit: 8, knows: seen, "
         "life: {lifespan: [2, 9]}"),
        "name: porters, count: 4, max_speed: 250, eats: ore, recovery: 2",
    };
    tf_random random = tf_random_stream((uint64_t)seed, 0);
    tf_text yaml = {0};
    tf_text_format(
        &yaml,
        "seed: %d\nworld: {size: [400, 400], edges: %s}\nplanets:\n"
        "  - {count: 2, radius: 30, dig_time: 0.3, regrow: 1, yields: {group: ore, count: 3}}\n"
        "  - {radius: 25, motion: {velocity: [40, 25]}}\nagents:\n",
        seed, seed % 2 ? "wrap" : "walls");
    for (int i = 0; i < TF_COUNT_OF(groups); i++) {
        tf_text_format(&yaml, "  - {%s, goal: ", groups[i]);
        add_random_tree(&yaml, &random);
        tf_text_add(&yaml, "}\n");
    }
    tf_text_add(&yaml, "  - {name: wolf, eats: mules, recovery: 1, goal: {repeat: hunt}}\n"
                       "orders: [{tick: 150, add: {at: [200, 200], radius: 40}},\n"
                       "         {tick: 200, remove: porters-1}, {tick: 280, remove: crates}]\n");
    trial *t = trial_start("%s", yaml.items);
    TF_RELEASE(yaml);
    return t;
}

/* Each step is also validated: the links, the places, and that cargo does not steer. */
static void check_links_against_events(const trial *t)
{
    const tf_world *world = t->world;
    TF_EACH_AGENT(world, agent) {
        tf_subject carrier = TF_NOBODY;
        for (const tf_event *e = t->events.items; e < t->events.items + t->events.count; e++) {
            if ((e->type != TF_AGENT_TOOK && e->type != TF_AGENT_DROPPED) ||
                !tf_same_agent_id(e->reason.subject.id, world->agents.id[agent]))
                continue;
            assert_int_equal(tf_is_nobody(carrier), e->type == TF_AGENT_TOOK);
            carrier = e->type == TF_AGENT_TOOK ? tf_actor_of(e) : TF_NOBODY;
        }
        assert_int_equal(tf_carrier_of(world, agent), carrier.agent);
        assert_true(tf_is_nobody(carrier) || tf_is_present(world, carrier));
    }
}

TEST(random_trees_keep_cargo_consistent_and_rewind_to_the_same_hashes)
{
    enum {
        TICKS = 120
    };
    int taken = 0;
    int dropped = 0;
    for (int seed = 1; seed <= seeds_to_try(8); seed++) {
        trial *t = random_cargo_level(seed);
        for (int round = 0; round < 3; round++) {
            uint64_t hashes[TICKS];
            tf_text snapshot = {0};
            tf_world_save(t->world, &snapshot);
            for (int i = 0; i < TICKS; i++) {
                trial_step(t);
                hashes[i] = tf_sim_hash(t->sim);
            }
            check_links_against_events(t);
            tf_world_restore(t->world, snapshot.items);
            for (int i = 0; i < TICKS; i++) {
                tf_sim_step(t->sim);
                require(hashes[i] == tf_sim_hash(t->sim), "seed %d parts at tick %d", seed,
                        t->world->clock.tick);
            }
            TF_RELEASE(snapshot);
        }
        taken += count_events(t, TF_AGENT_TOOK, NULL, NULL);
        dropped += count_events(t, TF_AGENT_DROPPED, NULL, NULL);
        trial_end(t);
    }
    assert_at_least(taken, 60);
    assert_at_least(dropped, 30);
}

RUN_TESTS(T(cargo_is_fetched_round_a_planet_and_left_in_a_zone),
          T(a_take_or_a_drop_that_cannot_be_done_says_why),
          T(what_was_just_dropped_or_removed_is_no_longer_carried),
          T(the_nearer_of_two_takers_wins_in_either_order),
          T(takers_share_out_a_heap_that_would_make_way_for_them),
          T(two_that_take_each_other_form_no_cycle),
          T(cargo_changes_nothing_in_how_its_carrier_flies_across_a_seam),
          T(cargo_is_dropped_when_its_carrier_is_eaten_starves_or_is_removed),
          T(large_cargo_is_put_down_clear_of_planets_and_walls),
          T(finds_can_tell_what_is_carried_and_by_whom),
          T(a_large_portable_flock_can_be_taken_from),
          T(random_trees_keep_cargo_consistent_and_rewind_to_the_same_hashes))
