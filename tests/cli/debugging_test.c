#include "support/programs.h"
#include "support/trial.h"

static const char LEVEL[] =
    SQUARE "planets: [{name: gate, at: [500, 500], radius: 200}]\nagents:\n"
           "- {name: lead, at: [250, 500]}\n- {name: blue, at: [750, 500]}\n"
           "- {name: 'a:b', count: 2, leader: lead, goal: {wander_till_los: blue}}\n";

static json_t *child(const json_t *node, size_t index)
{
    return json_array_get(json_object_get(node, "children"), index);
}

static json_t *explain_at(int tick)
{
    char ticks[16];
    snprintf(ticks, sizeof ticks, "%d", tick);
    return json_object_get(
        last_of(parse_lines(
            trifleet("explain", "a.yaml", "--agent", "a:b-2", "--ticks", ticks, "--json").out)),
        "tree");
}

TEST(a_breakpoint_stops_a_run_and_explain_shows_the_new_branch_in_that_tick)
{
    write_file("a.yaml", LEVEL);
    outcome result = trifleet("run", "a.yaml", "--ticks", "9000", "--break", "a:b-2:return:started",
                              "--no-events", "--json");
    assert_int_equal(result.status, 0);
    json_t *records = parse_lines(result.out);
    assert_string_equal(string_at(json_array_get(records, 0), "type"), "break");
    assert_string_equal(string_at(json_array_get(records, 1), "agent"), "a:b-2");
    int tick = (int)number_at(json_array_get(records, 0), "tick");
    assert_near(number_at(last_of(records), "ticks"), tick, 0);

    json_t *tree = explain_at(tick - 1);
    assert_string_equal(string_at(child(tree, 0), "reason"), "blue is hidden behind gate");
    assert_string_equal(string_at(child(tree, 0), "target"), "blue");
    assert_string_equal(string_at(child(tree, 1), "status"), "pending");
    tree = explain_at(tick);
    assert_string_equal(string_at(child(tree, 0), "status"), "completed");
    assert_near(number_at(child(tree, 0), "seconds"), tick / 60.0, 1e-9);
    assert_string_equal(string_at(child(child(tree, 0), 0), "status"), "aborted");
    assert_string_equal(string_at(child(tree, 1), "status"), "running");
}

TEST(explain_gives_scores_rules_and_reasons)
{
    outcome result = trifleet("explain", "debugger", "--break", "*:*:failed");
    assert_contains(result.out, "courier at tick");
    assert_contains(result.out, "go_to: [1300, 300]  (no route: the target is walled off by gate, "
                                "planet-9, planet-8 and 3 more planets)");
    assert_contains(trifleet("explain", "debugger", "--agent", "sentry").out,
                    "| patrol scores 0.50");
    json_t *best = child(
        json_object_get(last_of(parse_lines(
                            trifleet("explain", "debugger", "--agent", "sentry", "--json").out)),
                        "tree"),
        0);
    assert_true(
        json_is_null(json_object_get(last_of(json_object_get(best, "variables")), "value")));
    assert_near(number_at(child(best, 2), "score"), 0.5, 1e-12);
    assert_near(number_at(json_array_get(json_object_get(child(best, 2), "rules"), 0), "strength"),
                1, 0);
    assert_contains(trifleet("explain", "debugger", "--agent", "wing-1").out, "it follows thief");
}

TEST(a_wrong_breakpoint_is_wrong_usage)
{
    static const char *const cases[][2] = {
        {"sentry", "a breakpoint is AGENT:GOAL:EVENT"},
        {"sentyr:go_to:failed", "did you mean \"sentry\"?"},
        {"sentry:goto:failed",
         "--break:1:8: error: there is no goal \"goto\"; did you mean \"go_to\"?"},
        {"sentry:go_to:stalled", "write * here"},
        {"sentry:go_to:fails", "did you mean \"failed\"?"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        outcome result = trifleet("run", "debugger", "--break", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
    }
}

TEST(a_breakpoint_that_nothing_in_the_level_can_meet_gets_a_warning)
{
    outcome result = trifleet("run", "debugger", "--break", "sentry:repeat:started", "--no-events");
    assert_contains(result.err, "--break:1:8: warning: only a player's order could meet this");
    assert_contains(result.out, "no breakpoint was met");
    assert_string_equal(trifleet("run", "debugger", "--break", "thief:repeat:started").err, "");
}

TEST(no_output_is_written_over_the_level)
{
    static const char *const outputs[][2] = {
        {"run", "--record"}, {"run", "--trace"}, {"render", "-o"}};
    write_file("a.yaml", LEVEL);
    for (int i = 0; i < TF_COUNT_OF(outputs); i++) {
        assert_int_equal(trifleet(outputs[i][0], "a.yaml", outputs[i][1], "./a.yaml").status, 2);
        assert_string_equal(read_file("a.yaml"), LEVEL);
    }
}

TEST(a_trace_nests_and_has_a_span_for_each_goal_started)
{
    json_t *events =
        parse_lines(trifleet("run", "demo", "--ticks", "1800", "--trace", "t.json", "--json").out);
    int started = 0;
    for (size_t i = 0; i + 1 < json_array_size(events); i++)
        started += strcmp(string_at(json_array_get(events, i), "event"), "goal_started") == 0;
    json_t *trace = json_load_file("t.json", 0, NULL);
    const json_t *records = json_object_get(trace, "traceEvents");
    const char *open[32][8] = {{NULL}};
    int depths[32] = {0};
    double time = 0;
    for (size_t i = 0; i < json_array_size(records); i++) {
        const json_t *record = json_array_get(records, i);
        int track = (int)number_at(record, "tid");
        assert_between(track, 1, TF_COUNT_OF(depths) - 1);
        assert_at_least(number_at(record, "ts"), time);
        time = number_at(record, "ts");
        if (*string_at(record, "ph") == 'B') {
            open[track][depths[track]++] = string_at(record, "name");
            started--;
        } else if (*string_at(record, "ph") == 'E') {
            require(depths[track] > 0, "an end without its start");
            assert_string_equal(open[track][--depths[track]], string_at(record, "name"));
        }
    }
    assert_int_equal(started, 0);
    assert_near(time, 30e6, 0);
    assert_memory_equal(depths, (int[32]){0}, sizeof depths);
    json_decref(trace);
    assert_int_equal(trifleet("run", "demo", "--trace", "/dev/full").status, 1);
}

static void record_a_game(void)
{
    write_file("a.yaml", LEVEL);
    write_file("o.yaml", "- {tick: 50, agent: 'a:b-1', goal: {seek: [9, 9]}}\n- {tick: 200, agent: "
                         "blue, goal: wander}");
    assert_int_equal(trifleet("run", "a.yaml", "--ticks", "400", "--seed", "5", "--set",
                              "planets.gate.radius=150", "--orders", "o.yaml", "--record",
                              "game.yaml", "--json", "--no-events")
                         .status,
                     0);
}

TEST(a_recording_plays_again_with_its_seed_settings_and_length)
{
    record_a_game();
    char *recorded = strdup(read_file("program.out"));
    outcome result = trifleet("run", "a.yaml", "--orders", "game.yaml", "--json", "--no-events");
    assert_string_equal(result.out, recorded);
    assert_string_equal(result.err, "");
    free(recorded);
}

TEST(a_replay_that_no_longer_matches_opens_and_says_where_it_parts)
{
    record_a_game();
    outcome result = trifleet("run", "a.yaml", "--orders", "game.yaml", "--set",
                              "agents.blue.max_speed=50", "--json");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "warning: this replay parts from its recording at tick 200");
    assert_near(number_at(last_of(parse_lines(result.out)), "parted_at"), 200, 0);

    write_file("a.yaml", SQUARE "agents: [{name: blue}]");
    result = trifleet("run", "a.yaml", "--orders", "game.yaml");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "this setting no longer fits the level");
    assert_contains(
        result.err,
        "this order no longer fits the level, and is left out: nothing is named \"a:b-1\"");
    assert_contains(result.err, "at tick 0");
    assert_contains(result.out, "wander started");
}

RUN_TESTS(T(a_breakpoint_stops_a_run_and_explain_shows_the_new_branch_in_that_tick),
          T(explain_gives_scores_rules_and_reasons), T(a_wrong_breakpoint_is_wrong_usage),
          T(a_breakpoint_that_nothing_in_the_level_can_meet_gets_a_warning),
          T(no_output_is_written_over_the_level),
          T(a_trace_nests_and_has_a_span_for_each_goal_started),
          T(a_recording_plays_again_with_its_seed_settings_and_length),
          T(a_replay_that_no_longer_matches_opens_and_says_where_it_parts))
