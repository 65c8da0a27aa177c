#include "formats/level/fields.h"
#include "formats/level/names.h"
#include "support/programs.h"
#include "support/trial.h"

#define WORLD "world: {size: [1000, 1000]}\n"

/* Everything said of a level that must be refused. Valid until it is next called. */
static const char *refusal(const char *yaml, const char *setting)
{
    static tf_text said;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level_options options = {.settings = &setting, .setting_count = setting != NULL};
    tf_level *level = tf_level_parse("bad.yaml", yaml, &options, diagnostics);
    require(!level || !tf_sim_create(level, diagnostics), "this was not refused:\n%s", yaml);
    tf_text_clear(&said);
    tf_text_add(&said, tf_diagnostics_text(diagnostics));
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return said.items;
}

TEST(only_the_size_is_required_and_the_rest_has_its_default)
{
    trial *t = trial_start(
        WORLD "planets: [{radius: 9, regrow: never}]\nagents: [{}, {sight: unlimited}]");
    const tf_agent_group *agent = &t->level->agents.items[0];
    const tf_planet_group *planet = &t->level->planets.items[0];
    assert_true(t->level->world.grid == 30 && t->level->world.tick_rate == 60);
    assert_true(agent->radius == 8 && agent->max_speed == 120 && agent->max_force == 480 &&
                isinf(agent->sight));
    assert_true(planet->destructible && planet->dig_time == 3 && planet->diggers == 1);
    trial_end(t);
    t = trial_start(WORLD);
    trial_run(t, 10);
    trial_end(t);
}

TEST(an_error_shows_its_line_with_a_caret)
{
    assert_string_equal(
        refusal(WORLD "planets:\n  - {at: [400, 390], raduis: 60}\n", NULL),
        "bad.yaml:3:22: error: a planet has no key \"raduis\"; did you mean \"radius\"?\n"
        "    3 |   - {at: [400, 390], raduis: 60}\n"
        "      |                      ^~~~~~\n");
}

TEST(each_fault_is_named_at_its_place)
{
    static const char *const cases[][2] = {
        {"", ":1:1: error: this level is empty"},
        {"- 1", ":1:1: error: a level must be a mapping"},
        {"name: x", ":1:1: error: a level needs \"world\""},
        {"format: 2\nnovelty: 1", ":1:9: error: this file has format 2, from a newer Trifleet"},
        {"world: {size: [1000, 1000}", ":1:26: error: broken YAML"},
        {"world:\n\tsize: [1, 1]", ":2:1: error: broken YAML: a tab cannot indent"},
        {WORLD "world: 1", ":2:1: error: the key \"world\" is already given on line 1"},
        {WORLD "---\nseed: 1", ":3:1: error: a second document"},
        {WORLD "agents: &a [*a]", ":2:13: error: no finished value above has the anchor &a"},
        {"world: {size: [900]}", ":1:15: error: size must be two numbers"},
        {"world: {size: [1e6, 1e6]}", "set world.grid to 244.15 or more"},
        {"world: {size: [9, 9], edges: wals}", "did you mean \"walls\"?"},
        {WORLD "seed: -1", ":2:7: error: seed must be a whole number"},
        {WORLD "planets: [{radius: -5}]",
         ":2:20: error: radius must be from 0.01 to 1000000, not -5"},
        {WORLD "planets: [{radius: .nan}]", ":2:20: error: radius must be a finite number"},
        {WORLD "planets: [{radius: 5, at: [NaN, 3]}]", ":2:28: error: at must be a finite number"},
        {WORLD "planets: [{radius: 1e999}]", "must be a finite number"},
        {WORLD "planets: [{radius: 5, at: [2e6, 3]}]", "at must be from -1000000 to 1000000"},
        {WORLD "planets: [{radius: [9, 5]}]", "the lesser number first"},
        {WORLD "planets: [{radius: 1,5}]", "a number takes a decimal point"},
        {WORLD "planets: [{radius:5}]", "put a space after the colon"},
        {WORLD "planets: [{at: [1, 1]}]", ":2:11: error: a planet needs \"radius\""},
        {WORLD "planets: [{at: [1, 1], radius: 5, count: 2}]", "cannot share one place"},
        {WORLD "planets: [{radius: 5, destructible: nope}]", "true or false"},
        {WORLD "planets:\n- radius: 5\n  color: #ff0000", "a bare # starts a comment"},
        {WORLD "planets:\n- {radius: 5, color: #ff0000}\n- {radius: 5}",
         ":3:22: error: broken YAML: a bare #"},
        {WORLD "agents:\n- goal: go_to: [1, 2]", ":3:14: error: broken YAML: this colon"},
        {"name:\xc2\xa0x\n" WORLD, ":1:6: error: broken YAML: this is a no-break space"},
        {WORLD "planets: {radius: 5}", "planets must be a list"},
        {WORLD "planets: [{radius: 900, at: [500, 500]}]\nagents: [{}]",
         ":3:10: error: the planets leave no room"},
        {WORLD "planets: [{radius: 900}]\nagents: [{at: [500, 500]}]", "no room to scatter"},
        {WORLD "agents: [{count: 1.5}]", "count must be a whole number"},
        {WORLD "agents: [{count: 600000}, {count: 600000}]", "past the limit of 1000000"},
        {WORLD "agents: [{radius: 501}]", "does not fit in this world"},
        {WORLD "agents: [{count: 2, player: true}]", "only one agent can be the player"},
        {WORLD "agents: [{name: \"a\\e[2J\"}]", "no control characters"},
        {WORLD "goals: {\"a\\e[2J\": wander}", "a key cannot hold a control character"},
        {WORLD "agents: [{name: random}]", "a name cannot be"},
        {WORLD "planets: [{name: a, radius: 5}]\nagents: [{name: a}]",
         ":3:17: error: the name \"a\" is also used on line 2"},
        {WORLD "agents: [{name: a-2}, {name: a, count: 2}]",
         "already belongs to a member of a group"},
        {WORLD "agents: [{name: lead}, {leader: laed}]",
         ":2:33: error: nothing is named \"laed\"; did you mean \"lead\"?"},
        {WORLD "agents: [{name: a, count: 2}, {leader: a-3}]", "\"a\" has only 2"},
        {WORLD "agents: [{name: a, count: 0}, {leader: a}]", "no members cannot lead"},
        {WORLD "planets: [{name: p, radius: 5}]\nagents: [{leader: p}]", "but \"p\" is a planet"},
        {WORLD "agents: [{name: a, leader: a}]", "a ring of leaders: a follows a"},
        {WORLD "agents:\n- {name: a, leader: b}\n- {name: b, leader: c}\n- {name: c, leader: a}",
         ":3:21: error: a ring of leaders: a follows b, which follows c, which follows a"},
        {WORLD "agents: [{goal: wonder}]",
         ":2:17: error: there is no goal \"wonder\"; did you mean \"wander\"?"},
        {WORLD "agents: [{goal: go_to}]", "go_to needs a value, as in {go_to: [800, 400]}"},
        {WORLD "agents: [{goal: wander_till_los}]", "wander_till_los needs a value for \"target\""},
        {WORLD "agents: [{goal: {wander_till_los: bleu}}, {name: blue}]",
         ":2:35: error: nothing is named \"bleu\"; did you mean \"blue\"?"},
        {WORLD "agents: [{name: a, goal: {destroy_terrain: a}}]",
         "needs a planet, but \"a\" is an agent"},
        {WORLD "agents: [{goal: {wander: 3}}]", "wander is written like this"},
        {WORLD "agents: [{goal: {wait: -1}}]", "wait must be from 0"},
        {WORLD "agents: [{goal: [seek, wander]}]", "put several under \"sequence\""},
        {WORLD "agents: [{goal: {sequence: []}}]", "needs a list of one or more goals"},
        {WORLD "agents: [{goal: {until: {do: wander}}}]", "until needs the key when"},
        {WORLD "agents: [{goal: {until: {when: {afer: 1}, do: wander}}}]",
         "did you mean \"after\"?"},
        {WORLD "goals: {idle: {sequence: [wander, idle]}}",
         ":2:35: error: the goal \"idle\" uses itself"},
        {WORLD "goals: {a: {repeat: b}, b: {first: [a]}}", "uses itself by way of"},
        {WORLD "goals: {a: {params: [spot], do: {go_to: $sopt}}}", "did you mean \"spot\"?"},
        {WORLD "goals: {a: {params: {x: $x}, do: {go_to: $x}}}",
         "there is no parameter or variable \"x\" here"},
        {WORLD "goals: {a: {planet: $planet, do: {dig: $planet}}}", "cannot choose a planet twice"},
        {WORLD "orders: [{agent: ghost, goal: seek}]", "nothing is named \"ghost\""},
        {WORLD "agents: [{name: a}]\norders: [{agent: a}]", "an order needs \"goal\""},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++)
        assert_contains(refusal(cases[i][0], NULL), cases[i][1]);
}

TEST(a_fault_in_a_fuzzy_rule_is_named_at_its_word)
{
    static const char *const cases[][3] = {
        {"speed", "if gpa is near then high",
         ":7:14: error: this rule needs one of the variables here, not \"gpa\"; did you mean "
         "\"gap\"?"},
        {"speed", "'if gap is naer then high'",
         ":7:22: error: this rule needs one of that variable's sets"},
        {"speed", "if gap near then high", "needs \"is\" here"},
        {"speed", "if (gap is near then high", "needs a closing bracket"},
        {"speed", "if gap is near", "this rule ends where it needs"},
        {"speed", "if gap is near then 2", "a number from 0 to 1"},
        {"speed", "if gap is near then high or low", "needs to end here"},
        {"speed", "gap is near", "needs \"if\" or \"otherwise\""},
        {"speed", "{if: gap}", "a rule must be a line such as"},
        {"sped", "otherwise low", "there is no measure \"sped\"; did you mean \"speed\"?"},
        {"{since_seen: [1, 2]}", "otherwise low", "must be the name of an agent"},
    };
    tf_text yaml = {0};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        tf_text_clear(&yaml);
        tf_text_format(&yaml,
                       WORLD "goals:\n  g:\n    best:\n      variables: {gap: {input: %s, sets: "
                             "{near: {triangle: [1, 2, 3]}}}}\n"
                             "      options: [{do: wander, rules: [\n          %s ]}]",
                       cases[i][0], cases[i][1]);
        assert_contains(refusal(yaml.items, NULL), cases[i][2]);
    }
    TF_RELEASE(yaml);
}

#define BEST(variable, option)                                                                     \
    WORLD "goals: {g: {best: {variables: {v: " variable "}, options: [" option "]}}}"
#define GOOD_VARIABLE "{input: speed, sets: {s: {triangle: [1, 2, 3]}}}"
#define GOOD_OPTION "{do: wander, rules: [otherwise low]}"

TEST(a_malformed_variable_or_option_is_refused)
{
    static const char *const cases[][2] = {
        {BEST("{input: speed, sets: {s: {triangle: [3, 2, 1]}}}", GOOD_OPTION), "must not go down"},
        {BEST("{input: speed, sets: {s: {triangle: [1, 2]}}}", GOOD_OPTION),
         "a set is {left_shoulder"},
        {BEST("{input: speed, sets: {s: 5}}", GOOD_OPTION), "a set is {left_shoulder"},
        {BEST("{input: speed}", GOOD_OPTION), "a variable needs \"sets\""},
        {BEST("speed", GOOD_OPTION), "a variable must be a mapping"},
        {BEST(GOOD_VARIABLE, ""), "options must be a list of from 1 to 64"},
        {BEST(GOOD_VARIABLE, "{do: wander, rule: []}"), "did you mean \"rules\"?"},
        {BEST(GOOD_VARIABLE, "{rules: [otherwise low]}"), "an option needs \"do\""},
        {BEST(GOOD_VARIABLE, "{do: g, rules: [otherwise low]}"), "the goal \"g\" uses itself"},
        {WORLD "goals: {g: {params: [x], do: {if: {when: {after: 1}, then: {g: $x}}}}}",
         "uses itself"},
        {WORLD "agents: [{goal: {patrol: []}}]", "patrol needs a list of one or more targets"},
        {WORLD "agents: [{goal: {patrol: [100, 200]}}]", "a lone number is no target"},
        {WORLD "goals: {g: {params: [prey], do: {chase: prey}}}",
         "did you mean the parameter \"$prey\"?"},
        {WORLD "agents: [{goal: {if: {perhaps: 1}}}]", "its keys are when, then, else"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++)
        assert_contains(refusal(cases[i][0], NULL), cases[i][1]);
}

TEST(all_errors_come_in_one_pass_in_file_order)
{
    const char *said =
        refusal("agents: [{goal: wonder}]\nplanets: [{radius: -1}]\nworld: {size: [0, 9]}", NULL);
    const char *first = strstr(said, "bad.yaml:1:");
    assert_ptr_equal(first, said);
    assert_contains(strstr(said, "bad.yaml:2:"), "bad.yaml:3:");
}

TEST(a_few_lines_cannot_expand_without_limit)
{
    tf_text yaml = {0};
    tf_text_add(&yaml, WORLD "goals:\n  g0: &g0 wander\n");
    for (int i = 1; i < 40; i++)
        tf_text_format(&yaml, "  g%d: &g%d {sequence: [*g%d, g%d]}\n", i, i, i - 1, i - 1);
    assert_contains(refusal(yaml.items, NULL), "more than the limit of 10000 nodes");
    tf_text_clear(&yaml);
    for (int i = 0; i < 50000; i++)
        tf_text_add(&yaml, "[");
    assert_contains(refusal(yaml.items, NULL), "nested deeper than the limit of 64");
    TF_RELEASE(yaml);
}

TEST(settings_reach_values_by_name_or_index_and_leave_aliases_alone)
{
    const char *settings[] = {
        "planets.st. anne.radius=80",       "agents.0.count=12",          "world.grid=20",
        "agents.wing.goal={go_to: [1, 2]}", "agents.wing.wander.drift=5", "planets.1.at.0=7"};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse(
        "a",
        WORLD "planets: [&p {name: st. anne, at: &at [1, 1], radius: 5}, {<<: *p, name: b}]\n"
              "agents: [{name: wing}]",
        &(tf_level_options){settings, .setting_count = TF_COUNT_OF(settings)}, diagnostics);
    require(level, "%s", tf_diagnostics_text(diagnostics));
    assert_true(level->planets.items[0].radius.low == 80 &&
                level->planets.items[1].radius.low == 5);
    assert_true(level->planets.items[0].entry.at.x == 1 && level->planets.items[1].entry.at.x == 7);
    assert_true(level->agent_count == 12 && level->world.grid == 20 &&
                level->agents.items[0].wander.drift == 5);
    assert_string_equal(level->agents.items[0].goal.nodes[0].name, "go_to");
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
}

TEST(a_bad_setting_is_shown_like_a_fault_in_a_file)
{
    const char *yaml = WORLD "agents: [{name: wing}]";
    assert_contains(refusal(yaml, "agents.wnig.count=1"), "--set:1:8: error: \"wnig\" is neither");
    assert_contains(refusal(yaml, "agents.wing.cuont=1"),
                    "--set:1:13: error: an agent has no key \"cuont\"; did you");
    assert_contains(refusal(yaml, "agents.wing.count=-1"),
                    "--set:1:19: error: count must be from 0");
    assert_contains(refusal(yaml, "agents.wing.name.x=1"), "cannot be set inside \"wing\"");
    assert_contains(refusal(yaml, "seed=[1"), "broken YAML");
}

TEST(made_up_names_are_unique_and_can_be_looked_up)
{
    trial *t = trial_start(
        WORLD "planets: [{count: 2, radius: 5}, {name: planet-1, radius: 5}, {radius: 5}]\n"
              "agents: [{}, {name: a, count: 0}, {name: b, count: 1}, {count: 2}]");
    tf_text name = {0};
    for (int i = 0; i < 8; i++) {
        tf_text_clear(&name);
        if (i < 4)
            tf_text_add_planet(&name, t->level, i);
        else
            tf_text_add_agent(&name, t->world, i - 4);
        tf_target found = tf_names_find(t->level, name.items);
        assert_int_equal(found.kind, i < 4 ? TF_TARGET_PLANETS : TF_TARGET_AGENTS);
        assert_true(found.first == i % 4 && found.count == 1);
    }
    assert_int_equal(agent_named(t, "b-1"), 1);
    assert_int_equal(tf_names_find(t->level, "agent-2").kind, TF_TARGET_NONE);
    TF_RELEASE(name);
    trial_end(t);
}

static const char *summary_of(const char *path)
{
    outcome result = trifleet("run", path, "--ticks", "30", "--json", "--no-events");
    require(result.status == 0, "%s", result.err);
    return result.out;
}

TEST(the_order_of_keys_makes_no_difference)
{
    static const char *const paths[] = {SOURCE_ROOT "/levels/demo.yaml",
                                        SOURCE_ROOT "/levels/debugger.yaml",
                                        SOURCE_ROOT "/tests/frozen/v1/level.yaml"};
    for (int i = 0; i < TF_COUNT_OF(paths); i++) {
        char *wanted = strdup(summary_of(paths[i]));
        outcome reversed = shell("yq 'walk(if type == \"object\" then to_entries | reverse | "
                                 "from_entries else . end)' \"$1\" >a.json",
                                 paths[i]);
        require(reversed.status == 0, "%s", reversed.err);
        assert_string_equal(summary_of("a.json"), wanted);
        free(wanted);
    }
}

TEST(json_marks_line_ends_and_letter_case_make_no_difference)
{
    const char plain[] = WORLD "agents: [{name: a, at: [9, 9], goal: {go_to: random}}]\n";
    write_file("plain.yaml", plain);
    char *wanted = strdup(summary_of("plain.yaml"));
    write_file("a.json",
               "{\n\t\"world\":{\"size\":[1000,1000]},\n\t\"agents\":[{\"name\":\"a\",\"at\":[9,9],"
               "\"goal\":{\"go_to\":\"random\"}}]}");
    assert_string_equal(summary_of("a.json"), wanted);
    write_file("a.yaml", "\xef\xbb\xbfWorld: {SIZE: [1000, 1000]}\r\nAgents: [{Name: a, At: [9, "
                         "9], Goal: {Go_To: Random}}]\r\n");
    assert_string_equal(summary_of("a.yaml"), wanted);
    char wide[2 * sizeof plain] = "\xff\xfe";
    for (size_t i = 0; plain[i]; i++)
        wide[2 + 2 * i] = plain[i];
    write_bytes("a.yaml", wide, sizeof wide);
    assert_string_equal(summary_of("a.yaml"), wanted);
    free(wanted);
    write_file("a.yaml", WORLD "# caf\xe9\n");
    assert_contains(trifleet("check", "a.yaml").err,
                    "a.yaml:2:6: warning: this file is not UTF-8, and was read as windows-1252");
}

TEST(json_may_escape_an_emoji_and_write_whole_numbers_with_a_point)
{
#define JSON_START "{\"name\": \"\\ud83d\\ude80\\\\ud83d\", \"seed\": 7.0, "
    trial *t = trial_start(JSON_START "\"world\": {\"size\": [9, 9]}}");
    assert_string_equal(t->level->name, "🚀\\ud83d");
    assert_int_equal(t->level->seed, 7);
    trial_end(t);
    assert_contains(refusal(JSON_START "\"wrold\": 1}", NULL), "bad.yaml:1:46: error");
}

TEST(shapes_and_motions_that_make_no_sense_are_errors)
{
    static const char *const cases[][2] = {
        {"triangle: [[0, 0], [50, 50], [100, 100]]", "2:22: error: this triangle is flat"},
        {"triangle: [[5, 5], [5, 5], [5, 5]]", "this triangle is flat"},
        {"triangle: [[0, 0], [50, 50]]", "three corners"},
        {"polygon: [[0, 0], [9, 0], [9, 0], [0, 0]]",
         "2:21: error: a polygon needs at least three different corners"},
        {"polygon: []", "at least three different corners"},
        {"polygon: [1, 2, 3]", "polygon must be a list of points"},
        {"polygon: [[0, 0], [5, 5], [9, 9], [2, 2]]", "this polygon has no area"},
        {"polygon: [[0, 0],\n  [0, 50],\n  [90, 0],\n  [80, 90]]",
         ":3:3: error: this polygon crosses or touches itself: the edge from corner 2 [0, 50] to "
         "corner 3 [90, 0] meets the edge from corner 4 [80, 90] to corner 1 [0, 0]"},
        {"polygon: [[0, 0], [9, 9], [9, 0], [0, 9]]",
         "from corner 1 [0, 0] to corner 2 [9, 9] meets the edge from corner 3 [9, 0] to corner 4 "
         "[0, 9]"},
        {"polygon: [[0, 0], [8, 0], [8, 8], [4, 0], [0, 8]]", "crosses or touches itself"},
        {"polygon: [[0, 0], [9, 0], [5, 0], [5, 5]]", "crosses or touches itself"},
        {"wall: {through: [[1, 1], [1, 1]], width: 5}", "at least two different points"},
        {"wall: {through: [[1, 1], [9, 1]], width: 0}", "width must be from 0.01"},
        {"wall: {through: [[1, 1], [9, 1]]}", "a wall needs \"width\""},
        {"wall: {points: [[1, 1], [9, 1]], width: 5}", "did you mean \"through\"?"},
        {"ellipse: [0, 40]", "2:22: error: ellipse must be from 0.01"},
        {"rectangle: [40, -1]", "rectangle must be from 0.01"},
        {"radius: 5, ellipse: [4, 4]", "cannot have both \"radius\" and \"ellipse\""},
        {"at: [5, 5]", "a planet needs \"radius\" or \"ellipse\""},
        {"radius: 5, motion: {orbit: {around: [1, 1], period: 0}}", "period cannot be 0"},
        {"radius: 5, motion: {brownian: 1, velocity: [1, 1]}", "cannot have both"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        char yaml[200];
        snprintf(yaml, sizeof yaml, WORLD "planets: [{%s}]", cases[i][0]);
        assert_contains(refusal(yaml, NULL), cases[i][1]);
    }
    assert_contains(refusal("world: {size: [9, 9], shape: ellipse, edges: wrap}", NULL),
                    "only a rectangle can wrap");
    assert_contains(refusal(WORLD "agents: [{name: a}]\norders: [{set: agents.a.radius=3}]", NULL),
                    "\"radius\" cannot be set while the level runs");
    assert_contains(refusal(WORLD "agents: [{name: a}]\norders: [{add: a}]", NULL),
                    "only a group with a name and a \"count\"");
}

RUN_TESTS(T(only_the_size_is_required_and_the_rest_has_its_default),
          T(an_error_shows_its_line_with_a_caret), T(each_fault_is_named_at_its_place),
          T(a_fault_in_a_fuzzy_rule_is_named_at_its_word),
          T(a_malformed_variable_or_option_is_refused),
          T(all_errors_come_in_one_pass_in_file_order), T(a_few_lines_cannot_expand_without_limit),
          T(settings_reach_values_by_name_or_index_and_leave_aliases_alone),
          T(a_bad_setting_is_shown_like_a_fault_in_a_file),
          T(made_up_names_are_unique_and_can_be_looked_up),
          T(the_order_of_keys_makes_no_difference),
          T(json_marks_line_ends_and_letter_case_make_no_difference),
          T(json_may_escape_an_emoji_and_write_whole_numbers_with_a_point),
          T(shapes_and_motions_that_make_no_sense_are_errors))
