/* What people type: the other ways to write a value, and what is said of a mistake. */
#include "formats/level/colors.h"
#include "support/programs.h"
#include "support/trial.h"

#define WORLD "world: {size: [1000, 1000]}\n"
#define JSON_WORLD "\"world\": {\"size\": [9, 9]}"

/* Everything said of a level. Valid until it is next called. */
static const char *findings(const char *text, int errors)
{
    static tf_text said;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level_destroy(tf_level_parse("a", text, NULL, diagnostics));
    tf_text_clear(&said);
    tf_text_add(&said, tf_diagnostics_text(diagnostics));
    require(tf_diagnostics_error_count(diagnostics) == errors, "not %d errors:\n%s\n%s", errors,
            text, said.items);
    tf_diagnostics_destroy(diagnostics);
    return said.items;
}

static void assert_one_error_each(const char *const cases[][2], int count)
{
    for (int i = 0; i < count; i++)
        assert_contains(findings(cases[i][0], 1), cases[i][1]);
}

TEST(a_colour_is_a_css_name_or_three_or_six_digits)
{
    static const struct {
        const char *text;
        int color;
    } cases[] = {{"red", 0xff0000},       {"RebeccaPurple", 0x663399}, {"green", 0x008000},
                 {"lightgrey", 0xd3d3d3}, {"'#f80'", 0xff8800},        {"'#1A2b3C'", 0x1a2b3c},
                 {"102030", 0x102030}};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(WORLD "agents: [{color: %s}]", cases[i].text);
        assert_int_equal(t->level->agents.items[0].entry.color, cases[i].color);
        trial_end(t);
    }
    assert_true(tf_color_name(147) && !tf_color_name(148));
    assert_contains(findings(WORLD "agents: [{color: 255}]", 1), "must be a CSS colour name");
    assert_contains(findings(WORLD "agents: [{color: ornage}]", 1), "did you mean \"orange\"?");
}

TEST(numbers_and_durations_have_their_values)
{
    static const struct {
        const char *text;
        double seconds;
    } cases[] = {{"+5", 5},         {"0x1F", 31},        {"0o17", 15},  {"017", 17},
                 {"1e3", 1000},     {"+.5", 0.5},        {"3s", 3},     {"100ms", 0.1},
                 {"2min", 120},     {"1.5 Minutes", 90}, {"1m30s", 90}, {"1h 1 sec", 3601},
                 {".inf", INFINITY}};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(WORLD "par: %s", cases[i].text);
        require(t->level->par == cases[i].seconds, "%s is %g", cases[i].text, t->level->par);
        trial_end(t);
    }
    trial *t = trial_start(WORLD "seed: 0xFFFFFFFFFFFFFFFF\nagents: [{name: a, count: 0o10}]");
    assert_true(t->level->seed == UINT64_MAX && t->level->agent_count == 8);
    trial_end(t);
}

static void assert_same_run(const char *plain, const char *typed)
{
    write_file("plain.yaml", plain);
    write_file("typed.yaml", typed);
    outcome result = shell("for f in plain typed; do\n"
                           "  \"$0\" run $f.yaml --ticks 400 --json --no-events >$f.out\n"
                           "done; diff plain.out typed.out");
    require(result.status == 0 && !*result.err, "%s%s", result.out, result.err);
}

#define EVERYWHERE(P, Q, HALF, TWO)                                                                \
    "world: {size: " Q "}\npar: " TWO "\nplants: {regrow: " TWO "}\n"                              \
    "planets:\n"                                                                                   \
    "- {name: p, at: " P ", rectangle: " P ", dig_time: " HALF ", regrow: " TWO "}\n"              \
    "- {triangle: [" P ", [90, 40], [30, 90]], motion: {velocity: " P "}}\n"                       \
    "- {radius: 5, at: [300, 300], motion: {orbit: {around: [320, 320], period: -" TWO "}}}\n"     \
    "zones: [{name: z, at: " P ", ellipse: " P "}]\n"                                              \
    "goals:\n"                                                                                     \
    "  visit: {params: {spot: " P ", stay: " HALF "},\n"                                           \
    "          do: {sequence: [{wait: $stay}, {go_to: $spot}]}}\n"                                 \
    "agents:\n"                                                                                    \
    "- {name: a, velocity: " P ", recovery: " HALF ", goal: visit}\n"                              \
    "- {goal: {visit: " Q "}}\n"                                                                   \
    "- {goal: {visit: {spot: " Q ", stay: " TWO "}}}\n"                                            \
    "- {goal: {seek: " Q "}}\n"                                                                    \
    "- {goal: {timeout: {after: " TWO ", do: {patrol: [" P ", " Q "]}}}}\n"                        \
    "- {goal: {until: {when: {any: [{after: " TWO "}, {near: {to: " P ", within: 9}}]},\n"         \
    "                  do: wander}}}\n"                                                            \
    "- goal: {best: {hold: " HALF ", retry: " TWO ",\n"                                            \
    "    variables: {t: {input: elapsed, sets: {late: {right_shoulder: [" HALF ", " TWO "]}}}},\n" \
    "    options: [{do: wander, rules: [otherwise low]},\n"                                        \
    "              {do: rest, rules: [if t is late then high]}]}}\n"                               \
    "- {name: herd, count: 3, eats: plants, goal: graze,\n"                                        \
    "   life: {lifespan: [" HALF ", " TWO "], digest: " HALF ", breed_every: " TWO "}}\n"          \
    "orders: [{tick: 5, add: herd, at: " Q "}, {tick: 9, set: plants.regrow=" HALF "}]\n"          \
    "objectives: [{text: t, of: a, when: {after: " TWO "}, hold: " HALF ", mark: " P "}]\n"

TEST(points_and_durations_work_wherever_points_and_seconds_go)
{
    assert_same_run(EVERYWHERE("[20, 30]", "[600, 400]", "0.5", "2"),
                    EVERYWHERE("{x: 20, y: 30}", "{Y: 400, X: 0x258}", "500ms", "2s"));
}

TEST(a_goal_whose_parameters_are_x_and_y_still_takes_them_by_name)
{
    trial *t = trial_start(WORLD "goals: {g: {params: [y, x], do: {go_to: {x: $y, y: $x}}}}\n"
                                 "agents: [{goal: {g: {x: 1, y: 2}}}]");
    assert_true(tf_same(t->level->agents.items[0].goal.nodes[0].target.point, tf_vec(2, 1)));
    trial_end(t);
}

TEST(settings_orders_files_and_the_library_take_the_same_forms)
{
    write_file("a.yaml", WORLD "agents: [{name: a, at: {x: 9, y: 9}}, {name: b, at: [9, 90]}]");
    write_file("plain.yaml", "[{agent: a, goal: {sequence: [{wait: 0.5}, {go_to: [50, 60]}]}}]");
    write_file("typed.json", "// orders\n[{\"agent\": \"a\", /* first */ \"goal\": {\"sequence\": "
                             "[{\"wait\": \"500ms\"}, {\"go_to\": {\"x\": 50, \"y\": 60}}]}}]");
    outcome result = shell(
        "run() { \"$0\" run a.yaml --ticks 60 --json --no-events \"$@\"; }\n"
        "run --orders plain.yaml --seed 31 --set 'agents.a.at=[9, 15]' --set 'agents.b.at=[5, 90]' "
        ">plain\n"
        "run --orders typed.json --seed 0x1F --set agents.a.at.1=0o17 --set agents.b.at.x=+5 \\\n"
        "  --set agents.a.color=#f00 --set par=2min | diff - plain");
    require(result.status == 0, "%s%s", result.out, result.err);

    trial *t = trial_start(WORLD "agents: [{name: a, at: [9, 9]}]");
    trial_order(t, "a", "{sequence: [{wait: 250ms}, {go_to: {x: 50, y: 60}}]}");
    assert_int_equal(trial_finish(t, "a", 300), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(50, 60)), 1);
    trial_end(t);
}

TEST(a_wrong_point_number_or_duration_says_what_is_wrong)
{
    static const char *const cases[][2] = {
        {WORLD "agents: [{at: {x: 1}}]", "at needs both \"x\" and \"y\""},
        {WORLD "agents: [{goal: {go_to: {x: 1, y: 2, z: 3}}}]", "a point has no key \"z\""},
        {WORLD "agents: [{goal: {seek: {x: 1, y: 2, z: 3}}}]", "a point has no key \"z\""},
        {WORLD "agents: [{goal: {go_to: {target: [1, 2]}}}]", "go_to needs [X, Y], a name"},
        {WORLD "planets: [{radius: {x: 1, y: 2}}]", "one number, or [LEAST, GREATEST]"},
        {WORLD "agents: [{radius: 3s}]", "radius must be a number with no unit"},
        {WORLD "agents: [{goal: {wait: 3 days}}]", "a duration such as 3s"},
        {WORLD "agents: [{goal: {wait: 1m30}}]", "a duration such as 3s"},
        {WORLD "agents: [{goal: {wait: -3s}}]", "wait must be from 0"},
        {WORLD "agents: [{radius: 0x1.8p1}]", "a finite number"},
        {WORLD "agents: [{radius: ∞}]", "a finite number"},
        {WORLD "agents: [{radius: .inf}]", "a finite number"},
        {WORLD "agents: [{name: a, count: 2}, {leader: a-+1}]", "nothing is named \"a-+1\""},
    };
    assert_one_error_each(cases, TF_COUNT_OF(cases));
}

TEST(json_may_have_comments_and_its_text_may_have_slashes)
{
    trial *t = trial_start("\t/* a \"level\",\r\n * né { */ // it's\n{ // one\n\t" JSON_WORLD
                           ", /**/ \"seed\": 7// ]\n, \"fog\"/* : */: true/* x */,\n"
                           "\"name\": \"a // b /* c */ \\\" // \\ud83d\\ude80\", // \\\n} // end");
    assert_string_equal(t->level->name, "a // b /* c */ \" // 🚀");
    assert_true(t->level->seed == 7 && t->level->fog);
    trial_end(t);
    assert_contains(findings("{/* é\n é */ " JSON_WORLD ", /* 月 */ \"sede\": 1}", 1),
                    "a:2:42: error: a level has no key \"sede\"");
    assert_contains(findings("{" JSON_WORLD ",\n  /* oops }", 1),
                    "a:2:3: error: this comment is never closed");
}

TEST(slashes_in_yaml_stay_text)
{
    static const char *const cases[][2] = {
        {WORLD "name: a // b", "a // b"},
        {"{name: //a /* b */, " JSON_WORLD "}", "//a /* b */"},
        {"{\"name\": see http://a // b, " JSON_WORLD "}", "see http://a // b"},
        {"{\"name\": 'it''s // b', # it's \"\n" JSON_WORLD "}", "it's // b"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start("%s", cases[i][0]);
        assert_string_equal(t->level->name, cases[i][1]);
        trial_end(t);
    }
}

TEST(another_tools_word_suggests_ours)
{
    static const char *const cases[][2] = {
        {"{speed: 1}", "did you mean \"max_speed\"?"},
        {"{maxForce: 1}", "did you mean \"max_force\"?"},
        {"{position: [1, 1]}", "did you mean \"at\"?"},
        {"{angular_speed_max: 1}", "did you mean \"turn_rate\"?"},
        {"{behavior: wander}", "did you mean \"goal\"?"},
        {"{formation: line}", "did you mean \"column\"?"},
        {"{cohesion: 1}", "it goes inside \"flock\""},
        {"{goal: {selector: [wander]}}", "did you mean \"first\"?"},
        {"{goal: {ReactiveFallback: [wander]}}", "did you mean \"priority\"?"},
        {"{goal: {BTRandomSelector: [wander]}}", "did you mean \"random\"?"},
        {"{goal: {PursuitBehavior: x}}", "did you mean \"chase\"?"},
        {"{goal: {MoveTo: [1, 1]}}", "did you mean \"go_to\"?"},
        {"{goal: {follow_path: [[1, 1], [2, 2]]}}", "did you mean \"patrol\"?"},
        {"{goal: {if: {condition: hungry, then: rest}}}", "did you mean \"when\"?"},
        {"{goal: {if: {when: {inverter: hungry}, then: rest}}}", "did you mean \"not\"?"},
        {"{goal: {SimpleParallel: [wander, rest]}}", "did you mean \"parallel\"?"},
        {"{goal: {sequence: [hungry, rest]}}", "it is a condition"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        char yaml[200];
        snprintf(yaml, sizeof yaml, WORLD "agents: [%s]", cases[i][0]);
        assert_contains(findings(yaml, 1), cases[i][1]);
    }
}

TEST(a_mistake_does_not_hide_those_inside_or_beside_it)
{
    static const char *const cases[][2] = {
        {"agents: [{color: red, goal: {selector: [{attack: x}, {wait: 3s}]}}]", "\"attack\""},
        {"agents: [{goal: {together: [wonder, rest]}}]", "\"wonder\""},
        {"agents: [{goal: {loop: {go_to: nowhere}}}]", "\"nowhere\""},
        {"agents: [{goal: {while: {when: hungry, do: wonder}}}]", "\"wonder\""},
        {"agents: [{goal: {until: {wen: hungry, do: wonder}}}]", "\"wonder\""},
        {"agents: [{goal: {until: {do: wonder}}}]", "\"wonder\""},
        {"agents: [{goal: {until: {when: {and: [hungry, hangry]}, do: rest}}}]", "\"hangry\""},
        {"agents: [{goal: [seek, wonder]}]", "\"wonder\""},
        {"agents: [{goal: {best: {options: [{do: wonder, rules: [otherwise low]}]}}}]",
         "\"wonder\""},
        {"goals: {g: {params: [a, b], do: rest}}\nagents: [{goal: {g: {c: 1, d: 2}}}]", "\"d\""},
        {"agents: [{behavior: {repeat: wonder}}]", "\"wonder\""},
        {"entities: [{name: a, radius: -1}]\norders: [{remove: a}]", "radius must be from"},
        {"agents: [{goal: {type: selector, children: [seek, wonder]}}]", "\"wonder\""},
        {"agents: [{goal: {repeat: wonder, times: 3}}]", "\"wonder\""},
        {"planets: [{colour: red}]", "a planet needs \"radius\""},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        char yaml[200];
        snprintf(yaml, sizeof yaml, WORLD "%s", cases[i][0]);
        assert_contains(findings(yaml, 2), cases[i][1]);
    }
}

TEST(text_that_punctuation_cuts_is_to_be_quoted)
{
    static const char *const cases[][2] = {
        {WORLD "objectives: [{text: Go there, then wait, when: {after: 3}}]",
         "a:2:31: error: a comma ends unquoted text in braces; put quotes round it, as in text: "
         "\"Go there, then wait\""},
        {WORLD "triggers: [{when: {after: 3}, say: Stop, hold, and take 1,000}]",
         "say: \"Stop, hold, and take 1,000\""},
        {WORLD "description: Find the rock: then dig",
         "a:2:27: error: broken YAML: text with such"},
        {WORLD "triggers: [{say: Press [F2] now, when: {after: 3}}]", "put quotes round the whole"},
        {WORLD "triggers:\n- say: [F2] edits\n  when: {after: 3}", "put quotes round the whole"},
        {WORLD "description: \"Go\" he said", "put quotes round the whole"},
        {WORLD "agents: [{name: a, playr}]", "did you mean \"player\"?"},
        {WORLD "name: a\nsede:\n", "did you mean \"seed\"?"},
    };
    assert_one_error_each(cases, TF_COUNT_OF(cases));
}

TEST(a_slip_is_blamed_only_for_the_error_that_it_causes)
{
    static const char *const cases[][2] = {
        {"name: \"color: #fff\"\nworld: size: [9, 9]", "a:2:12: error: broken YAML: this colon"},
        {"name: 'a \xc2\xa0 “b” // c'\nworld: size: [9, 9]",
         "a:2:12: error: broken YAML: this colon"},
        {"plants:\r  color: #fff\r  patch: 9\r  energy: a: b\r",
         "a:4:12: error: broken YAML: this colon"},
        {"{\"name\": \"a \xc2\xa0\", " JSON_WORLD " \"seed\": 1}", "did not find expected ','"},
        {WORLD "agents: [{Color:  #f00}]\n\n\n\n\nseed: 1", "a:2:19: error: broken YAML: a bare #"},
        {"name: '\xc2\xa0'\nseed:\xc2\xa0"
         "1\n\n\n" WORLD,
         "a:2:6: error: broken YAML: this is a no-break"},
        {"// mine\n" WORLD, "a:1:1: error: broken YAML: a comment in YAML begins with #"},
    };
    assert_one_error_each(cases, TF_COUNT_OF(cases));
}

TEST(a_tag_is_warned_of_and_the_level_still_opens)
{
    assert_contains(findings(WORLD "description: !include notes.txt", 0),
                    "a:2:14: warning: the YAML tag !include is not supported");
    assert_contains(findings(WORLD "agents: !!set [!Ship {}]", 0), "tag !!set is");
    assert_contains(findings(WORLD "agents: [!Ship {}]", 0), "tag !Ship is");
    assert_contains(findings(WORLD "agents: !include a.yaml", 1), "tag !include is");
    assert_string_equal(findings(WORLD "name: !!str 12\nseed: !!int 3\nagents: !!seq []", 0), "");
}

#define NO_PLAYER                                                                                  \
    WORLD "planets: [{name: p, count: 2, radius: 5}]\nagents: [{name: a, count: 2}]\n"             \
          "zones: [{name: z, at: [500, 500], radius: 900}]\n"

TEST(only_a_condition_about_an_agent_needs_of)
{
    static const char *const conditions[] = {"{after: 1}",
                                             "{done: 0}",
                                             "{destroyed: p}",
                                             "{inside: {zone: z, of: a}}",
                                             "{count: {of: a, at_least: 3}}",
                                             "{all: [{after: 1}, {not: {any: [{destroyed: p}]}}]}"};
    static const char *const personal[] = {"hungry", "{inside: z}", "{count: {of: a, within: 9}}",
                                           "{all: [{after: 1}, {not: {any: [{sees: p}]}}]}"};
    char yaml[600];
    for (int i = 0; i < TF_COUNT_OF(conditions); i++) {
        snprintf(yaml, sizeof yaml,
                 NO_PLAYER "objectives: [{text: t, when: &w %s}]\ndefeats: [{text: t, when: *w}]\n"
                           "triggers: [{when: *w}]",
                 conditions[i]);
        assert_string_equal(findings(yaml, 0), "");
    }
    for (int i = 0; i < TF_COUNT_OF(personal); i++) {
        snprintf(yaml, sizeof yaml, NO_PLAYER "triggers: [{when: %s}]", personal[i]);
        assert_contains(findings(yaml, 1), "this needs \"of\"");
    }
}

TEST(a_level_with_no_player_is_won_by_conditions_about_no_agent)
{
    trial *t = trial_start(
        NO_PLAYER
        "objectives: [{text: t, when: {all: [{after: 1s}, {done: 0}, {not: {destroyed: p}},\n"
        "  {inside: {zone: z, of: a}}, {count: {of: a, at_least: 2}},\n"
        "  {count: {of: p, at_least: 2}}]}}]");
    trial_run(t, 70);
    assert_int_equal(t->world->mission.outcome, TF_WON);
    assert_int_equal(t->world->mission.outcome_tick, 60);
    trial_end(t);
}

RUN_TESTS(T(a_level_with_no_player_is_won_by_conditions_about_no_agent),
          T(a_colour_is_a_css_name_or_three_or_six_digits),
          T(numbers_and_durations_have_their_values),
          T(points_and_durations_work_wherever_points_and_seconds_go),
          T(a_goal_whose_parameters_are_x_and_y_still_takes_them_by_name),
          T(settings_orders_files_and_the_library_take_the_same_forms),
          T(a_wrong_point_number_or_duration_says_what_is_wrong),
          T(json_may_have_comments_and_its_text_may_have_slashes), T(slashes_in_yaml_stay_text),
          T(another_tools_word_suggests_ours), T(a_mistake_does_not_hide_those_inside_or_beside_it),
          T(text_that_punctuation_cuts_is_to_be_quoted),
          T(a_slip_is_blamed_only_for_the_error_that_it_causes),
          T(a_tag_is_warned_of_and_the_level_still_opens),
          T(only_a_condition_about_an_agent_needs_of))
