#include "debug/history.h"
#include "support/scenarios.h"

enum {
    TICKS = 1200
};

/* Steps the simulation itself: a trial's own checks assume that time runs forwards. */
static void play_on(tf_history *history, int until)
{
    while (tf_sim_tick(history->sim) < until) {
        tf_sim_step(history->sim);
        tf_history_note(history);
    }
}

static void play_with_orders(trial *t, tf_history *history, tf_random *random, int until,
                             uint64_t *hashes)
{
    for (hashes[tf_sim_tick(t->sim)] = tf_sim_hash(t->sim); tf_sim_tick(t->sim) < until;) {
        if (tf_random_below(random, 70) == 0) {
            tf_history_branch(history);
            give_random_tree(t, random);
        }
        play_on(history, tf_sim_tick(t->sim) + 1);
        hashes[tf_sim_tick(t->sim)] = tf_sim_hash(t->sim);
    }
}

static void check_random_seeks(trial *t, tf_history *history, tf_random *random,
                               const uint64_t *hashes)
{
    for (int i = 0; i < 12; i++) {
        int tick = i == 0 ? 0 : tf_random_below(random, TICKS + 1);
        tf_history_seek(history, tick, NULL);
        for (; tick <= TICKS && tf_random_below(random, 60) > 0; tick++) {
            play_on(history, tick);
            require(tf_sim_hash(t->sim) == hashes[tick], "seed %d differs at tick %d",
                    (int)t->level->seed, tick);
        }
    }
}

TEST(going_back_to_any_tick_and_on_again_gives_the_hashes_of_the_straight_run)
{
    int changes = 0;
    for (int seed = 0; seed < seeds_to_try(60); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        trial *t = random_scenario(seed);
        tf_history *history = tf_history_create(t->sim);
        if (seed % 4 == 0)
            history->snapshot_budget = 30000;
        uint64_t hashes[TICKS + 1];
        play_with_orders(t, history, &random, TICKS, hashes);
        changes += t->world->clock.terrain_version;
        check_random_seeks(t, history, &random, hashes);
        tf_history_destroy(history);
        trial_end(t);
    }
    assert_at_least(changes, seeds_to_try(200));
}

static void assert_same_journal(const tf_journal *a, const tf_journal *b)
{
    assert_int_equal(a->events.count, b->events.count);
    for (int i = 0; i < a->events.count; i++) {
        const tf_event *x = &a->events.items[i];
        const tf_event *y = &b->events.items[i];
        assert_true(x->type == y->type && x->tick == y->tick && x->agent == y->agent &&
                    x->node == y->node);
    }
    assert_int_equal(a->failures.count, b->failures.count);
    for (int i = 0; i < a->failures.count; i++)
        assert_memory_equal(&a->failures.items[i], &b->failures.items[i], sizeof(tf_failure));
    for (int agent = 0; agent < b->lanes.count; agent++) {
        assert_int_equal(a->lanes.items[agent].count, b->lanes.items[agent].count);
        for (int i = 0; i < b->lanes.items[agent].count; i++) {
            const tf_span *x = &a->lanes.items[agent].items[i];
            const tf_span *y = &b->lanes.items[agent].items[i];
            assert_true(x->started == y->started && x->ended == y->ended);
        }
    }
}

static void assert_same_log(const tf_event_log *a, const tf_event_log *b)
{
    assert_int_equal(a->entries.count, b->entries.count);
    for (int i = 0; i < a->entries.count; i++) {
        const tf_log_entry *x = &a->entries.items[i];
        const tf_log_entry *y = &b->entries.items[i];
        assert_true(x->event.type == y->event.type && x->event.agent == y->event.agent &&
                    x->event.node == y->event.node && x->batch == y->batch);
        for (int tick = 0; tick <= TICKS; tick++)
            assert_int_equal(tf_occurrences_until(x, tick).count,
                             tf_occurrences_until(y, tick).count);
    }
}

/* The second game never has the future that the first one throws away. */
TEST(a_new_future_is_as_if_the_old_one_had_never_been)
{
    for (int seed = 0; seed < seeds_to_try(30); seed++) {
        trial *games[2];
        tf_history *histories[2];
        uint64_t hashes[2][TICKS + 1];
        int fork = 1 + seed * 37 % 700;
        for (int i = 0; i < 2; i++) {
            tf_random random = tf_random_stream(seed, 1);
            games[i] = random_scenario(seed);
            histories[i] = tf_history_create(games[i]->sim);
            play_with_orders(games[i], histories[i], &random, i == 0 ? TICKS : fork, hashes[i]);
            tf_history_seek(histories[i], fork, NULL);
            tf_history_branch(histories[i]);
            random = tf_random_stream(seed, 2);
            play_with_orders(games[i], histories[i], &random, TICKS, hashes[i]);
            check_random_seeks(games[i], histories[i], &random, hashes[i]);
        }
        assert_memory_equal(hashes[0], hashes[1], sizeof hashes[0]);
        assert_same_journal(&histories[0]->journal, &histories[1]->journal);
        assert_same_log(&histories[0]->log, &histories[1]->log);
        for (int i = 0; i < 2; i++) {
            tf_history_destroy(histories[i]);
            trial_end(games[i]);
        }
    }
}

TEST(a_rewind_across_a_planets_destruction_brings_it_back)
{
    trial *t = trial_start(SQUARE "planets: [{at: [500, 500], radius: 100, dig_time: 4}]\n"
                                  "agents: [{at: [395, 500], " BODY
                                  ", goal: {sequence: [dig, {go_to: [900, 500]}]}}]");
    tf_history *history = tf_history_create(t->sim);
    play_on(history, 300);
    uint64_t hash = tf_sim_hash(t->sim);
    assert_false(t->world->terrain.solid.items[0]);
    tf_history_seek(history, 200, NULL);
    assert_true(t->world->terrain.solid.items[0]);
    assert_false(tf_graph_is_free(tf_planner_graph(&t->world->planner, 5), 50 * 101 + 50));
    play_on(history, 300);
    assert_int_equal(tf_sim_hash(t->sim), hash);
    tf_history_seek(history, 9999, NULL);
    assert_int_equal(tf_sim_tick(t->sim), 300);
    tf_history_destroy(history);
    trial_end(t);
}

TEST(a_lane_shows_a_new_branch_in_the_tick_that_it_starts)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{at: [500, 500], radius: 200}]\nagents: [{name: a, leader: lead, goal: "
        "{wander_till_los: blue}}, {name: lead, at: [250, 500]}, {name: blue, at: [750, 500]}]");
    tf_history *history = tf_history_create(t->sim);
    while (strcmp(branch_of(t, "a"), "wander_till_los return") != 0)
        play_on(history, tf_sim_tick(t->sim) + 1);
    const tf_lane *lane = &history->journal.lanes.items[0];
    assert_int_equal(lane->count, 2);
    assert_int_equal(lane->items[0].ended, tf_sim_tick(t->sim));
    const tf_log_entry *ending = &history->log.entries.items[history->log.entries.count - 2];
    assert_int_equal(ending->event.tick, tf_sim_tick(t->sim));
    assert_int_equal(ending->aborted, lane->items[0].node);
    assert_true(lane->items[1].ended == TF_OPEN && lane->items[1].started == tf_sim_tick(t->sim));
    tf_history_destroy(history);
    trial_end(t);
}

TEST(over_its_budget_history_thins_out_and_still_reaches_every_tick)
{
    trial *t = trial_start(
        SQUARE
        "agents: [{goal: wander}, {count: 3, goal: {repeat: return}}, {goal: {repeat: dig}}]");
    tf_history *history = tf_history_create(t->sim);
    history->snapshot_budget = 20000;
    history->journal_budget = 50000;
    play_on(history, 777);
    uint64_t hash = tf_sim_hash(t->sim);
    play_on(history, 20000);
    assert_at_least(history->interval, 1920);
    assert_at_most(history->snapshot_bytes, history->snapshot_budget);
    assert_at_most(tf_journal_bytes(&history->journal), history->journal_budget);
    assert_between(history->journal.first_tick, 19000, 19990);
    assert_int_equal(tf_journal_after(&history->journal, history->journal.first_tick - 1), 0);
    assert_int_equal(history->journal.lanes.items[1].items[0].started, history->journal.first_tick);
    assert_int_equal(history->journal.lanes.items[0].items[0].ended, TF_OPEN);
    assert_int_equal(history->journal.failures.items[0].tick, history->journal.first_tick);
    tf_history_seek(history, 777, NULL);
    assert_int_equal(tf_sim_hash(t->sim), hash);
    tf_history_destroy(history);
    trial_end(t);
}

TEST(the_first_span_from_a_tick_is_the_one_that_a_scan_finds)
{
    tf_lane lane = {0};
    for (int count = 0; count < 40; count++) {
        for (int tick = -1; tick < 62; tick++) {
            int scanned = 0;
            while (scanned < lane.count && lane.items[scanned].ended < tick)
                scanned++;
            assert_int_equal(tf_lane_from(&lane, tick), scanned);
        }
        TF_PUSH(lane, (tf_span){.ended = count / 2 * 3});
    }
    TF_RELEASE(lane);
}

RUN_TESTS(T(going_back_to_any_tick_and_on_again_gives_the_hashes_of_the_straight_run),
          T(a_new_future_is_as_if_the_old_one_had_never_been),
          T(a_rewind_across_a_planets_destruction_brings_it_back),
          T(a_lane_shows_a_new_branch_in_the_tick_that_it_starts),
          T(over_its_budget_history_thins_out_and_still_reaches_every_tick),
          T(the_first_span_from_a_tick_is_the_one_that_a_scan_finds))
