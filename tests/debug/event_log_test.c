#include "debug/history.h"
#include "engine/goals/describe.h"
#include "support/scenarios.h"
#include "support/trial.h"

#define ANVIL "planets: [{name: anvil, at: [500, 500], radius: 50, destructible: false}]\n"

typedef struct run {
    trial *t;
    tf_history *history;
    const tf_event_log *log;
    tf_text summary;
} run;

static void play_to(run *r, int tick)
{
    while (tf_sim_tick(r->t->sim) < tick) {
        tf_sim_step(r->t->sim);
        tf_history_note(r->history);
    }
}

static run play(trial *t, int ticks)
{
    run r = {t, tf_history_create(t->sim), NULL, {0}};
    r.log = &r.history->log;
    play_to(&r, ticks);
    return r;
}

static void finish(run *r)
{
    TF_RELEASE(r->summary);
    tf_history_destroy(r->history);
    trial_end(r->t);
}

/* Each goal's entry as in `story_of`, then <the outermost goal that ended with it, /the goal that
 * it aborted, and *its count. */
static const char *summary_of(run *r)
{
    tf_text_clear(&r->summary);
    for (int i = 0; i < r->log->entries.count; i++) {
        const tf_log_entry *entry = &r->log->entries.items[i];
        int count = tf_occurrences_until(entry, tf_sim_tick(r->t->sim)).count;
        if (entry->event.tree == TF_NONE || count == 0)
            continue;
        const tf_term *nodes = r->t->world->trees.items[entry->event.tree].nodes;
        tf_text_format(&r->summary, "%s%c%s", r->summary.count ? " " : "",
                       "+=!~"[entry->event.type], nodes[entry->event.node].name);
        if (entry->outermost != entry->event.node)
            tf_text_format(&r->summary, "<%s", nodes[entry->outermost].name);
        if (entry->aborted != TF_NONE)
            tf_text_format(&r->summary, "/%s", nodes[entry->aborted].name);
        if (count > 1)
            tf_text_format(&r->summary, "*%d", count);
    }
    return tf_text_string(&r->summary);
}

static void check_goals(const char *const cases[][2], int count, int ticks)
{
    for (int i = 0; i < count; i++) {
        run r = play(trial_start(SQUARE ANVIL "agents: [{at: [90, 90], goal: %s}]", cases[i][0]),
                     ticks);
        assert_string_equal(summary_of(&r), cases[i][1]);
        finish(&r);
    }
}

TEST(an_ending_is_one_entry_with_the_goals_that_end_because_of_it)
{
    static const char *const cases[][2] = {
        {"{sequence: [{timeout: {after: 9, do: {dig: anvil}}}, wander]}", "!dig<sequence"},
        {"{sequence: [{timeout: {after: 1, do: {repeat: wander}}}]}",
         "+wander !timeout<sequence/wander"},
        {"{first: [{sequence: [{dig: anvil}]}, {dig: anvil}]}", "!dig<sequence !dig<first"},
        {"{first: [{dig: anvil}, {wait: 1}]}", "!dig +wait =wait<first"},
        {"{until: {when: {after: 1}, do: wander}}", "+wander =until/wander"},
        {"{sequence: [{until: {when: {after: 0}, do: rest}}, wander]}", "+wander"},
        {"{until: {when: {after: 0}, do: rest}}", "=until"},
    };
    check_goals(cases, TF_COUNT_OF(cases), 100);
}

TEST(a_new_order_aborts_a_whole_branch_in_one_entry)
{
    run r =
        play(trial_start(SQUARE "agents: [{name: a, goal: {repeat: {sequence: [wander]}}}]"), 9);
    trial_order(r.t, "a", "rest");
    play_to(&r, 20);
    assert_string_equal(summary_of(&r), "+wander ~wander<repeat +rest");
    finish(&r);
}

TEST(repeats_are_counted_alone_or_in_a_cycle)
{
    static const char *const cases[][2] = {
        {"{repeat: {sequence: [{dig: anvil}]}}", "!dig<sequence*240"},
        {"{repeat: {sequence: [{wait: 0}, {dig: anvil}]}}", "=wait*240 !dig<sequence*240"},
        {"{repeat: {sequence: [{wait: 0.5}, {dig: anvil}]}}",
         "+wait =wait*7 !dig<sequence*7 +wait*7"},
    };
    check_goals(cases, TF_COUNT_OF(cases), 239);
}

TEST(a_repeat_after_a_pause_or_after_something_new_is_logged_afresh)
{
    static const char *const cases[][2] = {
        {"{repeat: {wait: 6}}", "+wait =wait +wait =wait +wait"},
    };
    check_goals(cases, TF_COUNT_OF(cases), 800);
    run r = play(trial_start(SQUARE "agents: [{goal: {repeat: {sequence: [{wait: 1}, {timeout: "
                                    "{after: 1, do: wander}}]}}}]"),
                 130);
    assert_string_equal(summary_of(&r), "+wait =wait +wander !timeout<sequence/wander +wait");
    finish(&r);
}

TEST(ships_that_repeat_in_turn_keep_an_entry_each_and_a_group_shares_a_batch)
{
    run r = play(trial_start(SQUARE ANVIL "agents: [{count: 2, goal: {repeat: {dig: anvil}}}, "
                                          "{goal: {repeat: {dig: anvil}}}]"),
                 99);
    assert_string_equal(summary_of(&r), "!dig*100 !dig*100 !dig*100");
    const tf_log_entry *entries = r.log->entries.items;
    assert_true(entries[0].batch == 0 && entries[1].batch == 0 && entries[2].batch == 2);
    finish(&r);
}

TEST(a_rewind_counts_only_the_past_and_a_new_future_counts_on_from_there)
{
    run r =
        play(trial_start(SQUARE ANVIL "agents: [{name: a, goal: {repeat: {dig: anvil}}}]"), 500);
    tf_history_seek(r.history, 49, NULL);
    assert_string_equal(summary_of(&r), "!dig*50");
    tf_history_branch(r.history);
    play_to(&r, 59);
    trial_order(r.t, "a", "rest");
    play_to(&r, 600);
    assert_string_equal(summary_of(&r), "!dig*60 ~repeat +rest");
    finish(&r);
}

static int count_logged_failures(const run *r, int tick)
{
    int failures = 0;
    for (int i = 0; i < r->log->entries.count; i++) {
        const tf_log_entry *entry = &r->log->entries.items[i];
        if (entry->event.type != TF_GOAL_FAILED)
            continue;
        const tf_term *nodes = r->t->world->trees.items[entry->event.tree].nodes;
        for (int node = entry->event.node; node >= entry->outermost; node = nodes[node].parent)
            failures += tf_occurrences_until(entry, tick).count;
    }
    return failures;
}

TEST(at_every_tick_the_counts_add_up_to_the_failures_that_there_have_been)
{
    enum {
        TICKS = 600
    };
    int in_all = 0;
    for (int seed = 0; seed < seeds_to_try(40); seed++) {
        run r = play(random_scenario(seed), 0);
        int so_far[TICKS + 1];
        for (int tick = 0, failures = 0; tick <= TICKS; so_far[tick++] = failures) {
            play_to(&r, tick);
            for (int i = 0; i < r.t->world->events.count; i++)
                failures += r.t->world->events.items[i].type == TF_GOAL_FAILED;
        }
        for (int tick = 0; tick <= TICKS; tick++)
            assert_int_equal(count_logged_failures(&r, tick), so_far[tick]);
        in_all += so_far[TICKS];
        finish(&r);
    }
    assert_at_least(in_all, 100);
}

TEST(a_flood_takes_no_memory_and_pushes_nothing_out)
{
    run r = play(trial_start(SQUARE ANVIL "agents: [{goal: {wait: 1}}, "
                                          "{goal: {repeat: {sequence: [{dig: anvil}]}}}]"),
                 600);
    size_t bytes = tf_event_log_bytes(r.log);
    play_to(&r, 60 * 60 * 60);
    assert_int_equal(tf_event_log_bytes(r.log), bytes);
    assert_string_equal(summary_of(&r), "+wait !dig<sequence*216001 =wait");
    finish(&r);
}

TEST(over_its_budget_the_log_keeps_the_latest_entries_and_their_batches)
{
    run r = play(trial_start(SQUARE "agents: [{count: 7, goal: {repeat: {wait: 6}}}]"), 0);
    r.history->log.budget = 40 * sizeof(tf_log_entry);
    for (int lap = 1; lap <= 20; lap++) {
        play_to(&r, lap * 360);
        assert_between(r.log->entries.count, 20, 40);
        assert_int_equal(TF_LAST(r.log->entries).event.tick, lap * 360);
        for (int i = 0; i < r.log->entries.count; i++) {
            const tf_log_entry *entry = &r.log->entries.items[i];
            int first = 0;
            while (r.log->entries.items[first].event.tick != entry->event.tick ||
                   r.log->entries.items[first].event.type != entry->event.type)
                first++;
            assert_int_equal(entry->batch, first);
        }
    }
    assert_true(r.log->has_forgotten);
    finish(&r);
}

TEST(variables_that_change_in_every_tick_add_nothing_to_the_log_or_the_journal_after_the_first)
{
    run r = play(
        trial_start(SQUARE "variables: {total: 0}\nagents:\n"
                           "- {name: ant, count: 50, variables: {n: 0, p: [0, 0]}, goal: "
                           "{repeat: {sequence: [{add: {n: 1, total: 1}}, {set: {p: [$n, 9]}}]}}}"),
        5);
    int entries = r.log->entries.count;
    size_t journal_bytes = tf_journal_bytes(&r.history->journal);
    play_to(&r, 200);
    assert_int_equal(r.log->entries.count, entries);
    assert_int_equal(tf_journal_bytes(&r.history->journal), journal_bytes);
    int changes = 0;
    for (int i = 0; i < entries; i++) {
        assert_int_not_equal(r.log->entries.items[i].event.type, TF_GOAL_STARTED);
        if (r.log->entries.items[i].event.type == TF_VARIABLE_CHANGED)
            changes += tf_occurrences_until(&r.log->entries.items[i], 200).count;
    }
    assert_int_equal(changes, 201 * (2 * 50 + 1));
    finish(&r);
}

TEST(the_log_has_each_value_of_a_variable_that_changes_slowly)
{
    run r = play(trial_start(SQUARE "variables: {n: 0}\nagents: [{goal: {repeat: {sequence: "
                                    "[{wait: 1}, {add: {n: 1}}]}}}]"),
                 250);
    int changes = 0;
    for (int i = 0; i < r.log->entries.count; i++)
        if (r.log->entries.items[i].event.type == TF_VARIABLE_CHANGED)
            assert_int_equal((int)r.log->entries.items[i].event.reason.amount, ++changes);
    assert_int_equal(changes, 4);
    finish(&r);
}

TEST(a_lane_has_the_active_branch_at_every_tick_also_after_a_new_future)
{
    run r =
        play(trial_start(SQUARE "agents: [{at: [100, 500], goal: {repeat: {sequence: [{wait: 0.2}, "
                                "{parallel: [{sequence: [{wait: 0.5}, {go_to: [150, 500]}]}, "
                                "{race: [{repeat: {wait: 0.3}}, wander, {wait: 3}]}]}]}}}]"),
             100);
    tf_history_seek(r.history, 50, NULL);
    tf_history_branch(r.history);
    play_to(&r, 500);
    const tf_lane *lane = &r.history->journal.lanes.items[0];
    for (int tick = 0; tick <= 500; tick++) {
        tf_history_seek(r.history, tick, NULL);
        const tf_span *span = &lane->items[tf_lane_from(lane, tick + 1)];
        assert_at_most(span->started, tick);
        assert_int_equal(span->node, tf_active_leaf(r.t->world, 0));
    }
    finish(&r);
}

RUN_TESTS(
    T(variables_that_change_in_every_tick_add_nothing_to_the_log_or_the_journal_after_the_first),
    T(the_log_has_each_value_of_a_variable_that_changes_slowly),
    T(a_lane_has_the_active_branch_at_every_tick_also_after_a_new_future),
    T(an_ending_is_one_entry_with_the_goals_that_end_because_of_it),
    T(a_new_order_aborts_a_whole_branch_in_one_entry), T(repeats_are_counted_alone_or_in_a_cycle),
    T(a_repeat_after_a_pause_or_after_something_new_is_logged_afresh),
    T(ships_that_repeat_in_turn_keep_an_entry_each_and_a_group_shares_a_batch),
    T(a_rewind_counts_only_the_past_and_a_new_future_counts_on_from_there),
    T(at_every_tick_the_counts_add_up_to_the_failures_that_there_have_been),
    T(a_flood_takes_no_memory_and_pushes_nothing_out),
    T(over_its_budget_the_log_keeps_the_latest_entries_and_their_batches))
