#include "support/programs.h"
#include "support/trial.h"

static const char LEVEL[] = SQUARE
    "planets: [{name: gate, at: [500, 500], radius: 100, dig_time: 0.5}]\n"
    "agents:\n- {name: 'le\"ad\\', at: [100, 500]}\n"
    "- {name: wing, count: 2, at: [380, 500], leader: 'le\"ad\\', goal: {destroy_terrain: gate}}\n"
    "- {name: none, count: 0}\n";

static json_t *records_of(outcome result)
{
    require(result.status == 0 && !*result.err, "status %d: %s", result.status, result.err);
    return parse_lines(result.out);
}

static const json_t *find_record(const json_t *records, const char *key, const char *value)
{
    for (size_t i = 0; i < json_array_size(records); i++) {
        const char *found = json_string_value(json_object_get(json_array_get(records, i), key));
        if (found && strcmp(found, value) == 0)
            return json_array_get(records, i);
    }
    fail_at(__FILE__, __LINE__, "no record has %s: %s", key, value);
}

TEST(run_prints_the_records_of_the_contract)
{
    write_file("a.yaml", LEVEL);
    json_t *records =
        records_of(trifleet("run", "a.yaml", "--ticks", "120", "--every=60", "--json"));
    const json_t *first = find_record(records, "type", "state");
    const json_t *agents = json_object_get(first, "agents");
    assert_near(number_at(first, "tick"), 0, 0);
    assert_string_equal(string_at(json_array_get(agents, 0), "name"), "le\"ad\\");
    const json_t *wing = find_record(agents, "name", "wing-2");
    assert_string_equal(string_at(wing, "group"), "wing");
    assert_true(tf_same(point_of(json_object_get(wing, "pos")), tf_vec(380, 500)));
    assert_string_equal(json_string_value(json_array_get(json_object_get(wing, "goals"), 0)),
                        "destroy_terrain");
    assert_string_equal(json_string_value(json_array_get(json_object_get(wing, "goals"), 1)),
                        "go_to");
    assert_near(number_at(find_record(json_object_get(first, "planets"), "name", "gate"), "radius"),
                100, 0);
    assert_string_equal(string_at(find_record(records, "event", "planet_destroyed"), "planet"),
                        "gate");
    assert_string_equal(string_at(find_record(records, "event", "goal_completed"), "reason"),
                        "reached gate");

    const json_t *summary = last_of(records);
    const json_t *final = json_array_get(records, json_array_size(records) - 2);
    assert_near(number_at(final, "tick"), 120, 0);
    assert_int_equal(json_array_size(json_object_get(final, "planets")), 0);
    assert_near(number_at(summary, "ticks"), 120, 0);
    assert_int_equal(strlen(string_at(summary, "hash")), 16);
    assert_string_equal(string_at(summary, "outcome"), "none");
    assert_near(number_at(json_object_get(summary, "populations"), "wing"), 2, 0);
    assert_near(number_at(json_object_get(summary, "populations"), "none"), 0, 0);
}

TEST(run_gives_the_librarys_state_to_the_last_bit)
{
    trial *t = trial_start_shipped("demo", 3);
    trial_run(t, 200);
    json_t *records = records_of(trifleet("run", "demo", "--seed", "3", "--ticks", "200", "--every",
                                          "200", "--threads", "2", "--no-events", "--json"));
    assert_int_equal(json_array_size(records), 3);
    const json_t *blue =
        find_record(json_object_get(json_array_get(records, 1), "agents"), "name", "blue");
    assert_true(tf_same(point_of(json_object_get(blue, "pos")), position_of(t, "blue")));
    assert_int_equal(strtoull(string_at(last_of(records), "hash"), NULL, 16), tf_sim_hash(t->sim));
    trial_end(t);
}

TEST(orders_and_settings_come_from_the_command_line)
{
    write_file("a.yaml", LEVEL);
    write_file("o.yaml", "orders: [{tick: 7, agent: wing-3, goal: {go_to: [800, 400]}}]");
    json_t *records = records_of(trifleet("run", "a.yaml", "--ticks", "9", "--orders", "o.yaml",
                                          "--set", "agents.wing.count=3", "--json"));
    assert_near(number_at(find_record(records, "event", "goal_aborted"), "tick"), 7, 0);
    outcome result = trifleet("run", "a.yaml", "--ticks", "9", "--orders", "o.yaml");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "o.yaml:1:27: error: nothing is named \"wing-3\"");
}

TEST(path_gives_the_route_as_flown)
{
    write_file("a.yaml", LEVEL);
    const json_t *answer = last_of(records_of(trifleet(
        "path", "a.yaml", "--from", "200,500", "--to", "800,500", "--radius", "5", "--json")));
    double shortest = 2 * sqrt(300 * 300 - 105 * 105) + 105 * (TF_PI - 2 * acos(105.0 / 300));
    assert_between(number_at(answer, "length"), shortest, 1.005 * shortest);
    assert_near(number_at(answer, "graph_length"), number_at(answer, "length"), 0);
    assert_near(number_at(answer, "expanded"), 2, 1);
    assert_true(json_is_false(json_object_get(answer, "visible")));
    assert_true(tf_same(point_of(last_of(json_object_get(answer, "points"))), tf_vec(800, 500)));

    answer =
        last_of(records_of(trifleet("path", "a.yaml", "--from", "200,500", "--to", "800,500",
                                    "--radius", "5", "--set", "world.planner=grid", "--json")));
    assert_between(number_at(answer, "length"), shortest, 1.03 * shortest);
    assert_between(number_at(answer, "graph_length"), number_at(answer, "length"), 1.1 * shortest);
    assert_between(number_at(answer, "expanded"), 2, 59);
    double graph_length = number_at(answer, "graph_length");
    answer = last_of(records_of(trifleet("path", "a.yaml", "--from", "200,500", "--to", "800,500",
                                         "--radius", "5", "--plain", "--json")));
    assert_at_least(number_at(answer, "expanded"), 60);
    assert_near(number_at(answer, "graph_length"), graph_length, 1e-6);

    answer = last_of(records_of(trifleet("path", "a.yaml", "--from", "200,500", "--to", "800,500",
                                         "--ticks", "200", "--json")));
    assert_near(number_at(answer, "length"), 600, 1e-9);
    assert_true(json_is_true(json_object_get(answer, "visible")));
}

TEST(no_path_is_an_answer_and_no_failure)
{
    write_file("wall.yaml", SQUARE "planets:\n" WALL);
    const json_t *answer = last_of(
        records_of(trifleet("path", "wall.yaml", "--from", "-9,500", "--to", "900,500", "--json")));
    assert_true(json_is_false(json_object_get(answer, "found")));
    assert_string_equal(string_at(answer, "reason"),
                        "no route: the target is walled off by planet-6, planet-5, planet-7, 8 "
                        "more planets and the edge of the world");
    assert_near(number_at(answer, "expanded"), 0, 0);
}

TEST(check_goes_through_every_file_and_shipped_levels_are_clean)
{
    write_file("bad.yaml", "world: {size: [9, 9], gird: 3}");
    write_file("warned.yaml", SQUARE "agents: [{name: a, at: [-5, 9]}]");
    outcome result = trifleet("check", "missing.yaml", "bad.yaml", "dmeo", ".", "warned.yaml");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "missing.yaml:1:1: error: cannot read this file: No such file");
    assert_contains(result.err,
                    "bad.yaml:1:23: error: the world has no key \"gird\"; did you mean \"grid\"?");
    assert_contains(result.err, "did you mean \"demo\"?");
    assert_contains(result.err, ".:1:1: error: cannot read this file: Is a directory");
    assert_contains(result.err, "warned.yaml:2:24: warning: a does not fit here");
    assert_int_equal(trifleet("check", "warned.yaml").status, 0);
    assert_int_equal(
        json_array_size(records_of(trifleet("check", "demo", "classic", "debugger", "--json"))), 3);
}

TEST(wrong_usage_has_status_two_and_says_what_is_wrong)
{
    static const char *const cases[][6] = {
        {"did you mean \"run\"?", "rnu", "demo"},
        {"a level is needed", "run"},
        {"did you mean \"--ticks\"?", "run", "demo", "--tick", "5"},
        {"--ticks takes N", "run", "demo", "--ticks"},
        {"not \"-1\"", "run", "demo", "--ticks", "-1"},
        {"not \"1.5\"", "run", "demo", "--every", "1.5"},
        {"--seed takes a whole number", "run", "demo", "--seed", "x"},
        {"--set takes KEY=VALUE", "run", "demo", "--set", "seed"},
        {"--json takes no value", "run", "demo", "--json=1"},
        {"one word too many", "run", "demo", "classic"},
        {"needs -o", "render", "demo"},
        {"--size takes WxH", "render", "demo", "--size", "0x5"},
        {"did you mean \"goals\"?", "render", "demo", "-o=x", "--overlay=gaols"},
        {"either --from and --to", "path", "demo", "--from", "1,2"},
        {"--to takes X,Y", "path", "demo", "--to", "nan,2"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        outcome result = trifleet(cases[i][1], cases[i][2], cases[i][3], cases[i][4]);
        assert_contains(result.err, cases[i][0]);
        assert_int_equal(result.status, 2);
    }
}

TEST(help_and_version_go_to_standard_output)
{
    assert_contains(trifleet("--version").out, "trifleet 1.");
    assert_contains(trifleet("--help").out, "render");
    outcome result = trifleet("path", "--help");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "--scen");
}

TEST(with_no_display_playing_says_so_and_ends)
{
    static const char *const settings[] = {"SDL_VIDEODRIVER=offscreen", "SDL_VIDEODRIVER=dummy",
                                           "SDL_VIDEODRIVER=x11"};
    for (int i = 0; i < TF_COUNT_OF(settings); i++) {
        outcome result =
            run_program(WORDS("env", "-u", "DISPLAY", settings[i], "timeout", "60", TRIFLEET));
        assert_int_equal(result.status, 1);
        assert_contains(result.err, "there is no display");
    }
}

TEST(output_that_cannot_be_written_is_a_failure)
{
    outcome result = trifleet("render", "demo", "--size", "64x64", "-o", "nowhere/a.png");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "nowhere/a.png:1:1: error: cannot write");
    assert_contains(trifleet("render", "demo", "--size", "64x64", "-o", "/dev/full").err,
                    "No space left");
    assert_int_equal(run_program(WORDS("sh", "-c", "\"$0\" run demo >/dev/full", TRIFLEET)).status,
                     1);
}

TEST(probe_gives_the_nearest_boundary_and_the_field)
{
    write_file(
        "rings.yaml",
        "world: {size: [1000, 1000], shape: ellipse}\nplanets: [{at: [500, 500], radius: 150}]");
    const json_t *lines = parse_lines(trifleet("probe", "rings.yaml", "--at", "700,500", "--at",
                                               "500,450", "--at", "500,-20", "--json")
                                          .out);
    const double expected[][4] = {
        {650, 500, 50, log(2.5) / log(500.0 / 150)}, {500, 350, -100, 1}, {500, 0, -20, 0}};
    for (int i = 0; i < TF_COUNT_OF(expected); i++) {
        const json_t *line = json_array_get(lines, i);
        assert_at_most(tf_distance(point_of(json_object_get(line, "nearest")),
                                   tf_vec(expected[i][0], expected[i][1])),
                       1e-9);
        assert_near(number_at(line, "distance"), expected[i][2], 1e-9);
        assert_near(number_at(line, "potential"), expected[i][3], 0.002);
    }
    assert_int_equal(trifleet("probe", "rings.yaml").status, 2);
}

TEST(the_mean_of_a_measure_is_that_of_the_states)
{
    const json_t *lines = parse_lines(trifleet("run", "lab/predators", "--ticks", "50", "--every",
                                               "10", "--mean-from", "20", "--no-events", "--json")
                                          .out);
    double sum = 0;
    for (int i = 2; i <= 5; i++)
        sum +=
            number_at(json_object_get(json_object_get(json_array_get(lines, i), "flocks"), "birds"),
                      "polarisation");
    assert_near(number_at(json_object_get(json_object_get(last_of(lines), "means"), "birds"),
                          "polarisation"),
                sum / 4, 1e-12);
    assert_contains(trifleet("explain", "lab/predators", "--agent", "birds-1", "--ticks", "9").out,
                    "force cohere");
}

RUN_TESTS(T(run_prints_the_records_of_the_contract),
          T(run_gives_the_librarys_state_to_the_last_bit),
          T(orders_and_settings_come_from_the_command_line), T(path_gives_the_route_as_flown),
          T(no_path_is_an_answer_and_no_failure),
          T(check_goes_through_every_file_and_shipped_levels_are_clean),
          T(wrong_usage_has_status_two_and_says_what_is_wrong),
          T(help_and_version_go_to_standard_output), T(with_no_display_playing_says_so_and_ends),
          T(output_that_cannot_be_written_is_a_failure),
          T(probe_gives_the_nearest_boundary_and_the_field),
          T(the_mean_of_a_measure_is_that_of_the_states))
