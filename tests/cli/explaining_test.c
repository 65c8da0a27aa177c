/* What `run`, `explain`, `--break` and `--trace` say of rows, branches, variables and signals. */
#include "support/programs.h"
#include "support/trial.h"

#define ROCKS                                                                                      \
    "planets:\n- {name: a, at: [200, 500], radius: 20}\n- {name: b, at: [300, 500], radius: 20}\n" \
    "- {name: c, at: [500, 500], radius: 20}\n- {name: d, at: [700, 500], radius: 20}\n"           \
    "- {name: e, at: [900, 500], radius: 20}\n"

static const char ROWS[] = SQUARE ROCKS
    "variables: {alert: 0}\nagents:\n"
    "- {name: owner, leader: me, at: [200, 400], goal: {claim: {target: a, do: rest}}}\n"
    "- {name: timer, at: [900, 100], goal: {sequence: [{wait: 1}, {set: {alert: 1}}]}}\n"
    "- name: me\n  at: [100, 500]\n  goal:\n    sequence:\n    - wait: 0.1\n"
    "    - priority:\n"
    "      - {when: {value: {of: alert, at_least: 1}}, do: rest}\n"
    "      - {when: {finds: {of: planets, within: 120, unclaimed: true}}, do: {dig: $it}}\n"
    "      - {do: fail}\n"
    "      - {when: {finds: owner}, resume: true, do: {sequence: [{wait: 0.1}, {wait: 9}]}}\n"
    "      - {when: {sees: timer}, do: {chase: $it}}\n";

static const char BRANCHES[] = SQUARE
    "agents:\n- name: me\n  count: 2\n  at: [100, 500]\n  goal:\n    repeat:\n      parallel:\n"
    "      - sequence: [{wait: 0.5}, {go_to: [200, 500]}]\n"
    "      - race: [{wait: 4}, wander, {repeat: {wait: 0.3}}]\n"
    "      - {repeat: {times: 3, do: {learn: [{wait: 0.2}, {wait: 0.4}]}}}\n"
    "      - random: [{weight: 3, do: {wait: 1}}, {weight: 1, do: {wait: 2}}]\n";

static const char VALUES[] = SQUARE ROCKS
    "zones: [{name: pen, at: [800, 800], radius: 50}]\n"
    "variables: {ore: 0, spot: [1, 2], rock: none, friend: none, place: none}\nagents:\n"
    "- {name: idle, at: [100, 200], variables: {lost: none}}\n"
    "- name: miner\n  count: 2\n  at: [100, 100]\n  variables: {load: 1}\n  goal:\n"
    "    sequence: [{wait: 1}, {add: {load: 1.5}}, {wait: 1}, {add: {ore: $load}},\n"
    "               {set: {spot: [10.25, 20.5], rock: b, friend: idle, place: pen}},\n"
    "               {wait: 1}, {signal: {name: alarm, about: idle}}]\n";

static json_t *at(json_t *value, const char *path)
{
    for (const char *part = path; *part; part += *part == '.') {
        size_t length = strcspn(part, ".");
        value = json_is_array(value) ? json_array_get(value, strtoul(part, NULL, 10))
                                     : json_object_getn(value, part, length);
        require(value, "there is no %s", path);
        part += length;
    }
    return value;
}

static void check_json(json_t *root, const char *path, const char *expected)
{
    char *actual = json_dumps(at(root, path), JSON_COMPACT | JSON_ENCODE_ANY);
    for (char *letter = actual; (letter = strchr(letter, '"'));)
        *letter = '\'';
    assert_string_equal(actual, expected);
    free(actual);
}

static json_t *explained(const char *agent, const char *ticks)
{
    return last_of(parse_lines(
        trifleet("explain", "a.yaml", "--agent", agent, "--ticks", ticks, "--json").out));
}

TEST(explain_says_why_each_higher_row_did_not_fire_and_nothing_of_the_lower)
{
    write_file("a.yaml", ROWS);
    const char *text = trifleet("explain", "a.yaml", "--agent", "me", "--ticks", "30").out;
    assert_contains(text, "1. when value: alert at_least 1  (no: alert is 0)\n");
    assert_contains(text, "| a is already claimed by owner\n");
    assert_contains(text, "| b is 180 away, too far\n");
    assert_contains(text, "| also rejected: 2 too far\n");
    assert_contains(text, "3. otherwise  (it failed, and is passed over for another 0.6 s)");
    assert_contains(text, "5. when sees: timer\n");
    assert_contains(text, "\n$it is owner\nshared alert is 0  (never changed)");

    json_t *rows = at(explained("me", "30"), "tree.children.1.children");
    check_json(rows, "0.row.result", "'does_not_hold'");
    check_json(rows, "1.row.finds.0.rejected.0.name", "'a'");
    check_json(rows, "1.row.finds.0.also_rejected", "{'too far':2}");
    check_json(rows, "2.row.result", "'passed_over'");
    check_json(rows, "3.row.finds.0.passed", "1");
    check_json(rows, "4.row", "{'number':5,'when':'sees: timer','result':'untested'}");
    assert_null(json_object_get(at(rows, "1"), "target")); /* that `$it` is another row's */
    check_json(explained("owner", "30"), "claims", "['a']");
}

TEST(an_interrupted_row_shows_where_it_will_go_on_from)
{
    write_file("a.yaml", ROWS);
    const char *text = trifleet("explain", "a.yaml", "--agent", "me", "--ticks", "90").out;
    assert_contains(text, "(suspended, to go on from wait: 9)");
    assert_contains(text, "shared alert is 1  (changed by timer at tick 60)");
    json_t *record = explained("me", "90");
    check_json(record, "tree.children.1.children.3.suspended_at", "'wait'");
    check_json(record, "tree.children.1.children.1.row.result", "'untested'");
    check_json(record, "blackboard.0",
               "{'name':'alert','shared':true,'value':1,'changed_at':60,'changed_by':'timer',"
               "'writers':1}");
}

TEST(goals_is_the_branch_that_moves_the_ship_and_the_rest_are_other_goals)
{
    write_file("a.yaml", BRANCHES);
    json_t *record = explained("me-1", "5");
    check_json(record, "goals", "['repeat','parallel','race','wander']");
    check_json(
        record, "other_goals",
        "[['repeat','parallel','sequence','wait'],['repeat','parallel','race','wait'],"
        "['repeat','parallel','race','repeat','wait'],"
        "['repeat','parallel','repeat','learn','wait'],['repeat','parallel','random','wait']]");
    record = explained("me-1", "40");
    check_json(record, "goals", "['repeat','parallel','sequence','go_to']");
    json_t *branches = at(record, "tree.children.0.children");
    check_json(branches, "0.children.1.moves_ship", "true");
    assert_near(json_number_value(at(branches, "2.children.0.children.1.learnt.seconds")), 0.4,
                1e-9);
    check_json(branches, "3.children.0.chance", "0.75");
    const char *text = trifleet("explain", "a.yaml", "--agent", "me-1", "--ticks", "40").out;
    assert_contains(text, "go_to: [200, 500]  (moves the ship)");
    assert_contains(text, "(about 0.2 s to complete, from 1 run)");
    assert_contains(text, "(weight 1, a chance of 25%)");
}

TEST(states_the_summary_and_events_have_the_values_of_variables)
{
    static const char shared[] =
        "{'ore':5,'spot':[10.25,20.5],'rock':'b','friend':'idle','place':'pen'}";
    write_file("a.yaml", VALUES);
    json_t *records =
        parse_lines(trifleet("run", "a.yaml", "--ticks", "150", "--every", "150", "--json").out);
    json_t *last = json_array_get(records, json_array_size(records) - 2);
    check_json(last, "variables", shared);
    check_json(last, "agents.0.variables", "{'lost':null}");
    check_json(last, "agents.1.variables", "{'load':2.5}");
    check_json(last_of(records), "variables", shared);
    check_json(last_of(records), "agent_variables.miner-2", "{'load':2.5}");

    json_t *changes = json_object();
    for (size_t i = 0; i < json_array_size(records); i++) {
        json_t *record = json_array_get(records, i);
        if (json_is_true(json_object_get(record, "shared")))
            json_object_set(changes, string_at(record, "variable"), at(record, "value"));
    }
    check_json(changes, "", shared);
    json_decref(changes);
    assert_contains(trifleet("run", "a.yaml", "--ticks", "150", "--no-events").out,
                    "variables: ore 5, spot [10, 20], rock b");
}

TEST(a_level_that_uses_nothing_new_gets_no_new_field)
{
    const char *out = trifleet("run", "demo", "--ticks", "60", "--every", "60", "--json").out;
    assert_contains(out, "\"goals\"");
    assert_null(strstr(out, "variables"));
    assert_null(strstr(out, "other_goals"));
}

static json_t *run_to(const char *breakpoint)
{
    return parse_lines(
        trifleet("run", "a.yaml", "--ticks", "400", "--no-events", "--json", "--break", breakpoint)
            .out);
}

TEST(a_run_breaks_when_that_variable_changes_or_that_signal_is_heard)
{
    write_file("a.yaml", VALUES);
    json_t *records = run_to("miner-2:load:changed");
    check_json(records, "0.tick", "60");
    check_json(records, "0.agent", "'miner-2'");
    records = run_to("*:ORE:changed");
    check_json(records, "0.tick", "120");
    check_json(records, "1.blackboard.1.writers", "2");
    records = run_to("miner-1:alarm:heard");
    check_json(records, "0.signal", "'alarm'");
    check_json(records, "1.heard",
               "[{'signal':'alarm','from':'miner-2','tick':181,'about':'idle'}]");
    check_json(run_to("idle:*:changed"), "0.type", "'summary'");
    assert_contains(trifleet("explain", "a.yaml", "--break", "idle:*:heard").out,
                    " about idle, and 1 more");
}

TEST(a_breakpoint_on_an_unknown_variable_or_signal_is_wrong_usage)
{
    static const char *const cases[][2] = {
        {"*:oer:changed", "there is no variable \"oer\"; did you mean \"ore\"?"},
        {"idle:load:changed", "that agent has no variable \"load\""},
        {"*:alram:heard", "there is no signal \"alram\"; did you mean \"alarm\"?"},
    };
    write_file("a.yaml", VALUES);
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        outcome result = trifleet("run", "a.yaml", "--break", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
    }
}

static json_t *trace_of(const char *level, const char *ticks)
{
    write_file("a.yaml", level);
    assert_int_equal(trifleet("run", "a.yaml", "--ticks", ticks, "--trace", "t.json").status, 0);
    return json_load_file("t.json", 0, NULL);
}

TEST(in_a_trace_the_spans_of_each_branch_nest_on_a_track_of_its_own)
{
    json_t *trace = trace_of(BRANCHES, "700");
    json_t *records = at(trace, "traceEvents");
    json_t *open[20][8] = {{NULL}};
    int depths[20] = {0};
    int tracks = 0;
    int handovers = 0;
    for (size_t i = 0; i < json_array_size(records); i++) {
        json_t *record = json_array_get(records, i);
        int track = (int)number_at(record, "tid");
        assert_between(track, 1, TF_COUNT_OF(depths) - 1);
        tracks += strcmp(string_at(record, "name"), "thread_name") == 0;
        handovers += strcmp(string_at(record, "name"), "moves_ship") == 0;
        if (*string_at(record, "ph") == 'B') {
            open[track][depths[track]++] = record;
        } else if (*string_at(record, "ph") == 'E') {
            require(depths[track] > 0, "an end without its start");
            assert_string_equal(string_at(open[track][--depths[track]], "name"),
                                string_at(record, "name"));
        }
    }
    assert_memory_equal(depths, (int[20]){0}, sizeof depths);
    assert_int_equal(tracks, 1 + 2 * (1 + 4 + 3));
    assert_at_least(handovers, 2 * 3);
    assert_contains(read_file("t.json"), "\"me-2, branch 2.3\"");
    json_decref(trace);
}

TEST(a_trace_says_why_a_row_started_and_graphs_a_shared_number)
{
    json_decref(trace_of(ROWS, "90"));
    const char *text = read_file("t.json");
    assert_contains(text, "\"higher_rows\":[{\"number\":1,\"when\":\"value: alert at_least 1\","
                          "\"result\":\"does_not_hold\",\"reason\":\"no: alert is 0\"}");
    assert_contains(text, "already claimed by owner");
    assert_contains(text, "{\"name\":\"alert\",\"ph\":\"C\",\"ts\":1000000,");
}

TEST(explain_says_when_and_how_an_agent_went)
{
    write_file("a.yaml", SQUARE "agents: [{name: red, at: [100, 100]}, {name: g, count: 2},\n"
                                "  {name: blue, at: [200, 100], eats: red, goal: {chase: red}}]\n"
                                "orders: [{tick: 7, remove: g-1}, {tick: 9, remove: g-2}]");
    const char *said = trifleet("explain", "a.yaml", "--agent", "red", "--ticks", "600").err;
    assert_contains(said, "\"red\" is gone at tick 600; at tick ");
    assert_contains(said, ", red died: eaten by blue");
    assert_contains(trifleet("explain", "a.yaml", "--agent", "g-1", "--ticks", "20").err,
                    "at tick 7, g-1 was removed");
}

TEST(a_claim_that_was_granted_after_the_test_is_said_to_be_later)
{
    write_file("a.yaml", SQUARE
               "planets: [{name: rock, at: [500, 500], radius: 20}]\n"
               "agents: [{name: near, leader: far, at: [400, 500], goal: mine}, {name: far, at: "
               "[100, 500], goal: mine}]\n"
               "goals: {mine: {priority: [{when: {finds: {of: planets, unclaimed: true}},\n"
               "                           do: {claim: {target: $it, do: {dig: $it}}}}, rest]}}");
    const char *text = trifleet("explain", "a.yaml", "--agent", "far", "--ticks", "0").out;
    assert_contains(text, "yes: found rock");
    assert_contains(text, "| since that test, near has claimed rock\n");
}

RUN_TESTS(T(a_claim_that_was_granted_after_the_test_is_said_to_be_later),
          T(explain_says_when_and_how_an_agent_went),
          T(explain_says_why_each_higher_row_did_not_fire_and_nothing_of_the_lower),
          T(an_interrupted_row_shows_where_it_will_go_on_from),
          T(goals_is_the_branch_that_moves_the_ship_and_the_rest_are_other_goals),
          T(states_the_summary_and_events_have_the_values_of_variables),
          T(a_level_that_uses_nothing_new_gets_no_new_field),
          T(a_run_breaks_when_that_variable_changes_or_that_signal_is_heard),
          T(a_breakpoint_on_an_unknown_variable_or_signal_is_wrong_usage),
          T(in_a_trace_the_spans_of_each_branch_nest_on_a_track_of_its_own),
          T(a_trace_says_why_a_row_started_and_graphs_a_shared_number))
