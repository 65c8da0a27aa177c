/* Mistakes with variables, `$it`, signals and rows, which loading alone must report. */
#include "support/trial.h"

#define SETTING                                                                                    \
    SQUARE "planets: [{name: rock, at: [500, 500], radius: 9}]\n"                                  \
           "variables: {ore: 0, home: [9, 9], foe: none}\n"
/* The goal is on line 7, from column 9. */
#define GOAL(goal)                                                                                 \
    SETTING "agents:\n- {name: b, count: 2, variables: {theirs: 0}}\n- name: a\n  goal: " goal "\n"
#define WITH(rest) GOAL("rest") rest

/* Valid until it is next called. */
static const char *said_on_loading(const char *yaml, bool loads)
{
    static tf_text said;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("a.yaml", yaml, NULL, diagnostics);
    tf_text_clear(&said);
    tf_text_add(&said, tf_diagnostics_text(diagnostics));
    require((level != NULL) == loads, "%.2000s\n%s", yaml, tf_text_string(&said));
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return tf_text_string(&said);
}

static void assert_each_says(const char *const (*cases)[2], int count, bool loads)
{
    for (int i = 0; i < count; i++)
        assert_contains(said_on_loading(cases[i][0], loads), cases[i][1]);
}

static void assert_each_loads_quietly(const char *const *levels, int count)
{
    for (int i = 0; i < count; i++)
        assert_string_equal(said_on_loading(levels[i], true), "");
}

#define BEST(input)                                                                                \
    "{best: {variables: {v: {input: " input ", sets: {s: {triangle: [0, 1, 2]}}}}, "               \
    "options: [{do: rest, rules: [otherwise low]}]}}"

TEST(an_unknown_variable_is_an_error_wherever_it_is_used)
{
    static const char *const cases[][2] = {
        {GOAL("{wait: $oer}"), "a.yaml:7:16: error: there is no parameter or variable \"oer\" "
                               "here; did you mean \"ore\"?"},
        {GOAL("{add: {silver: 1}}"),
         ":7:16: error: there is no variable \"silver\" here; declare it under"},
        {GOAL("{go_to: [$x, 1]}"), "variable \"x\""},
        {GOAL("{wait: $theirs}"), "it belongs to \"b\", so declare it on the level"},
        {GOAL("{go_to: home}"), "did you mean the variable \"$home\"?"},
        {GOAL("{check: {value: {of: silver}}}"), "no variable \"silver\""},
        {GOAL("{random: [{weight: $silver, do: rest}]}"), "variable \"silver\""},
        {GOAL("{wait: $}"), "variable \"\""},
        {GOAL(BEST("$silver")), "variable \"silver\""},
        {WITH("goals: {unused: {wait: $silver}}"), ":8:24: error"},
        {GOAL("theirs") "goals: {theirs: {add: {theirs: 1}}}", "it belongs to \"b\""},
        {GOAL("{outer: 1}") "goals: {outer: {params: [p], do: inner}, inner: {wait: $p}}",
         "variable \"p\""},
        {WITH("orders: [{agent: a, goal: {wait: $theirs}}]"), "it belongs to \"b\""},
        {WITH("triggers: [{when: {value: {of: theirs}}, orders: [{remove: rock}]}]"),
         "it belongs to \"b\""},
    };
    assert_each_says(cases, TF_COUNT_OF(cases), false);
}

TEST(a_value_of_the_wrong_type_is_an_error)
{
    static const char *const cases[][2] = {
        {GOAL("{wait: $home}"),
         "a.yaml:7:16: error: wait needs a number, but the variable \"home\" is a point"},
        {GOAL("{add: {home: 1}}"), "add needs a number, but the variable \"home\" is a point"},
        {GOAL("{set: {ore: $foe}}"), "the variable \"foe\" is a target"},
        {GOAL("{set: {ore: [1, 2]}}"), "ore must be a finite number"},
        {GOAL("{set: {home: 3}}"), "a lone number is no target"},
        {GOAL("{set: {home: $ore}}"), "\"$ore\" is a number"},
        {GOAL("{set: {self: 1}}"), "is a built-in target"},
        {GOAL("{go_to: $ore}"), "go_to needs a target, but \"$ore\" is a number"},
        {GOAL("{go_to: [$home, 1]}"), "is a point"},
        {GOAL("{dig: $self}"), "dig needs a planet, but \"$self\" is an agent"},
        {GOAL("{wait: $leader}"), "is a built-in target"},
        {GOAL("{check: {inside: $ore}}"), "needs a zone"},
        {GOAL("{signal: $ore}"), "the name of a signal"},
        {GOAL("$ore"), "error"},
        {GOAL("{sequence: $ore}"), "needs a list"},
        {GOAL("{priority: [{when: $ore, do: rest}]}"), "error"},
        {GOAL("{priority: [{do: rest, resume: $ore}]}"), "resume must be"},
        {GOAL(BEST("$home")), "is a point"},
        {GOAL("{pause: $home}") "goals: {pause: {params: [ore], do: {wait: $ore}}}",
         "\"home\" is a point"},
        {GOAL("{loop: $ore}") "goals: {loop: {params: [ore], do: {loop: $ore}}}", "uses itself"},
        {SQUARE "variables: {it: 0}", "is built in"},
        {SQUARE "variables: {a: $b, b: 1}", "give it that value with the goal \"set\""},
        {SQUARE "variables: {a: true}", "use 1 and 0"},
        {SQUARE "variables: [a]", "a mapping of names to values"},
    };
    assert_each_says(cases, TF_COUNT_OF(cases), false);
}

TEST(it_is_an_error_where_nothing_can_have_bound_it)
{
    static const char *const cases[][2] = {
        {GOAL("{chase: $it}"),
         "a.yaml:7:10: error: nothing has found \"$it\" by the time \"chase\" uses it"},
        {GOAL("{sequence: [{chase: $it}, {check: {finds: b}}]}"), "nothing has found"},
        {GOAL("{if: {when: {sees: b}, then: {chase: $it}}}"), "nothing has found"},
        {GOAL("{check: {all: [{sees: $it}, {finds: b}]}}"), "nothing has found"},
        {GOAL("{repeat: {set: {foe: $it}}}"), "nothing has found"},
        {GOAL("{if: {when: hungry, then: {check: {finds: b}}, else: {chase: $it}}}"),
         "nothing has found"},
        {GOAL("{between: [rock, $it]}"), "nothing has found"},
        {GOAL("{destroy_terrain: $it}"), "nothing has found"},
        {GOAL(BEST("{distance: $it}")), "nothing has found"},
        {GOAL("hound") "goals: {hound: {chase: $it}}", "nothing has found"},
        {WITH("orders: [{agent: a, goal: {chase: $it}}]"), "nothing has found"},
        {WITH("defeats: [{text: t, of: a, when: {sees: $it}}]"), "nothing has found"},
    };
    assert_each_says(cases, TF_COUNT_OF(cases), false);
}

TEST(a_parameter_hides_a_variable_and_a_named_goal_takes_it_from_its_user)
{
    static const char *const levels[] = {
        GOAL("{pause: 1}") "goals: {pause: {params: [home], do: {wait: $home}}}",
        GOAL("{visit: rock}") "goals: {visit: {params: [it], do: {go_to: $it}}}",
        GOAL("pause") "goals: {pause: {params: {ore: $ore}, do: {wait: $ore}}}",
        GOAL("{count_up: ore}") "goals: {count_up: {params: [v], do: {add: {$v: 1}}}}",
        GOAL("{if: {when: {finds: b}, then: hound}}") "goals: {hound: {chase: $it}}",
        GOAL("{repeat: {first: [{chase: $it}, {check: {finds: b}}]}}"),
        GOAL(BEST("$ORE")),
        GOAL("{wait: $pause}\n  variables: {pause: 500ms}"),
        WITH("orders: [{agent: b-2, goal: {add: {theirs: $ore}}}]"),
        WITH("triggers: [{of: b, when: {value: {of: theirs}}, orders: [{remove: rock}]}]"),
    };
    assert_each_loads_quietly(levels, TF_COUNT_OF(levels));
}

#define LISTENER GOAL("{until: {when: {hears: alarm}, do: rest}}")

TEST(a_signal_that_nobody_sends_is_warned_of)
{
    static const char *const cases[][2] = {
        {LISTENER, "a.yaml:7:25: warning: no agent or order sends the signal \"alarm\", so this "
                   "never holds [unsent_signal]"},
        {LISTENER "- goal: {signal: alram}", "did you mean \"alram\"?"},
        {LISTENER "goals: {unused: {signal: alarm}}", "[unsent_signal]"},
        {WITH("defeats: [{text: t, of: a, when: {hears: alarm}}]"), "[unsent_signal]"},
        {WITH("orders: [{agent: a, goal: {check: {not: {hears: alarm}}}}]"), "[unsent_signal]"},
    };
    static const char *const levels[] = {
        LISTENER "- goal: {signal: {name: ALARM, about: rock}}",
        LISTENER "orders: [{tick: 9, agent: b, goal: {shout: alarm}}]\n"
                 "goals: {shout: {params: [what], do: {signal: $what}}}",
        LISTENER "triggers: [{when: {after: 1}, orders: [{agent: b, goal: {signal: alarm}}]}]",
        LISTENER "allow: [unsent_signal]",
    };
    assert_each_says(cases, TF_COUNT_OF(cases), true);
    assert_each_loads_quietly(levels, TF_COUNT_OF(levels));
}

#define ROWS(first, second)                                                                        \
    GOAL("{priority: [{when: " first ", do: wander}, {when: " second ", do: rest}]}")
#define NEAR(distance) "{near: {to: b, within: " distance "}}"
#define ORE(range) "{value: {of: ore, " range "}}"

TEST(a_row_that_can_never_run_is_warned_of)
{
    static const char *const cases[][2] = {
        {GOAL("{priority: [wander, {when: hungry, do: rest}]}"),
         "a.yaml:7:48: warning: \"rest\" can never run: row 1, \"wander\", has no condition and "
         "never fails; put that row last [unreachable_row]"},
        {GOAL("{priority: [{first: [seek, {wait: 1}]}, rest]}"), "has no condition"},
        {GOAL("{priority: [{when: hungry, do: flock}, {when: {not: hungry}, do: wander}, rest]}"),
         "row 2, \"wander\", holds whenever it is reached"},
        {ROWS("hungry", "hungry"), "so does that of a higher row that never fails"},
        {ROWS("hungry", "{all: [{sees: b}, hungry]}"), "a higher row"},
        {ROWS("{any: [{sees: b}, hungry]}", "hungry"), "a higher row"},
        {ROWS("{all: [{sees: b}, hungry]}", "{all: [{sees: b}, hungry]}"), "a higher row"},
        {ROWS(NEAR("300"), NEAR("100")), "a higher row"},
        {ROWS(ORE("at_least: 1"), ORE("at_least: 5, at_most: 9")), "a higher row"},
        {ROWS("{after: 1}", "{after: 2}"), "a higher row"},
        {ROWS("hungry", "{all: [{sees: b}, {not: {sees: b}}]}"), "its row can never hold"},
        {ROWS("hungry", ORE("at_least: 5, at_most: 1")), "its row can never hold"},
        {ROWS("hungry", "{all: [" ORE("at_least: 5") ", " ORE("at_most: 1") "]}"),
         "can never hold"},
        {GOAL("{random: [wander, {weight: 0, do: rest}]}"), "the weight of its row is 0"},
        {WITH("orders: [{agent: a, goal: {priority: [rest, wander]}}]"), "[unreachable_row]"},
    };
    assert_each_says(cases, TF_COUNT_OF(cases), true);
}

TEST(a_row_that_may_run_is_not_warned_of)
{
    static const char *const levels[] = {
        GOAL("{priority: [{go_to: rock}, {cooldown: {seconds: 1, do: {wait: 1}}}, {flee: $foe}, "
             "rest]}"),
        GOAL("{priority: [{flee: b}, rest]}\n  knows: seen"),
        GOAL("{priority: [{when: hungry, do: graze}, {when: hungry, do: wander}]}"),
        GOAL("{priority: [{when: " ORE(
            "at_least: 1") ", do: wander}, {sequence: [{add: {ore: 1}}, fail]},"
                           " {when: " ORE("at_least: 1") ", do: rest}]}"),
        GOAL("{priority: [{priority: [seek], resume: true}, rest]}"),
        GOAL("{random: [{weight: $ore, do: rest}]}"),
        GOAL("{priority: [wander, rest]}") "allow: [unreachable_row]",
        ROWS(NEAR("100"), NEAR("300")),
        ROWS(NEAR("$ore"), NEAR("0")),
        ROWS("{sees: b-1}", "{sees: b-2}"),
        ROWS("{all: [{sees: b}, hungry]}", "hungry"),
        ROWS("{finds: {of: b, seen: true}}", "{finds: b}"),
        ROWS("{count: {of: b, within: 90, at_most: 1}}", "{count: {of: b, within: 9, at_most: 1}}"),
        ROWS("{all: [{finds: b}, {sees: $it}]}", "{all: [{finds: planets}, {sees: $it}]}"),
    };
    assert_each_loads_quietly(levels, TF_COUNT_OF(levels));
}

/* `item` has one %d, for its number. */
static const char *said_of_list(const char *before, const char *item, int count, const char *after,
                                bool loads)
{
    tf_text yaml = {0};
    tf_text_add(&yaml, before);
    const char *hole = strstr(item, "%d");
    for (int i = 0; i < count; i++)
        tf_text_format(&yaml, "%.*s%d%s, ", (int)(hole - item), item, i, hole + 2);
    tf_text_add(&yaml, after);
    const char *said = said_on_loading(yaml.items, loads);
    TF_RELEASE(yaml);
    return said;
}

TEST(a_huge_list_loads_or_meets_a_stated_limit)
{
    assert_contains(said_of_list(SQUARE "variables: {", "v%d: 0", 300, "}", false),
                    "past the limit of 256");
    assert_contains(said_of_list(GOAL("{priority: ["), "  {wait: %d}", 11000, "]}", false),
                    "the limit of 10000 nodes");
    assert_string_equal(
        said_of_list(GOAL("{priority: ["), "  {when: " NEAR("%d") ", do: rest}", 4000, "]}", true),
        "");
    assert_contains(said_of_list(GOAL("{check: {any: ["), "  {hears: s%d}", 4000, "]}}", true),
                    "[unsent_signal]");
}

#define THEN(when) GOAL("{if: {when: " when ", then: {chase: $it}}}")
#define ELSE(when) GOAL("{if: {when: " when ", then: rest, else: {chase: $it}}}")

TEST(it_is_bound_only_where_the_condition_may_have_found_somebody)
{
    static const char *const unbound[] = {
        ELSE("{finds: b}"),
        THEN("{not: {finds: b}}"),
        ELSE("{all: [{finds: b}, hungry]}"),
        ELSE("{any: [{finds: b}, hungry]}"),
        THEN("{not: {any: [hungry, {finds: b}]}}"),
        GOAL("{check: {any: [{finds: b}, {sees: $it}]}}"),
        GOAL("{until: {when: {finds: b}, do: {chase: $it}}}"),
        GOAL("{until: {when: hungry, fail_when: {finds: b}, do: {chase: $it}}}"),
    };
    static const char *const bound[] = {
        ELSE("{not: {finds: b}}"),
        THEN("{not: {not: {finds: b}}}"),
        THEN("{any: [hungry, {finds: b}]}"),
        THEN("{all: [{finds: b}, {sees: $it}]}"),
        ELSE("{all: [hungry, {not: {finds: b}}]}"),
        ELSE("{any: [{not: {finds: b}}, {sees: $it}]}"),
        GOAL("{until: {when: {not: {finds: b}}, do: {chase: $it}}}"),
        GOAL("{until: {when: {sees: $it}, fail_when: {not: {finds: b}}, do: {chase: $it}}}"),
        GOAL("{until: {when: {sees: $it}, do: {sequence: [{check: {finds: b}}, wander]}}}"),
        GOAL("{sequence: [{until: {when: {finds: b}, do: wander}}, {chase: $it}]}"),
        GOAL("{sequence: [{if: {when: {finds: b}, then: {wait: 1}}}, {chase: $it}]}"),
        GOAL("{repeat: {if: {when: {finds: b}, then: {wait: 1}, else: {chase: $it}}}}"),
    };
    for (int i = 0; i < TF_COUNT_OF(unbound); i++)
        assert_contains(said_on_loading(unbound[i], false),
                        "only when the condition before it has found nobody");
    assert_each_loads_quietly(bound, TF_COUNT_OF(bound));
}

#define SAYS(text) WITH("triggers: [{when: {after: 1}, say: \"" text "\"}]")

TEST(a_text_that_will_not_show_a_variable_is_warned_of)
{
    static const char *const cases[][2] = {
        {SAYS("Ore: $oer."), ":8:36: warning: \"$oer\" will be shown as it is"},
        {WITH("objectives: [{text: $oer, when: {after: 1}}]"), "did you mean \"$ore\"?"},
        {SAYS("$it came"), "only the level's variables"},
        {SAYS("$ore and $theirs"), "only the level's variables"},
    };
    static const char *const levels[] = {
        SAYS("$ORE costs $5, or $ $dollars"),
        SQUARE "triggers: [{when: {after: 1}, say: $it}]",
    };
    assert_each_says(cases, TF_COUNT_OF(cases), true);
    assert_each_loads_quietly(levels, TF_COUNT_OF(levels));
}

TEST(a_likely_slip_gets_the_hint_that_fits_it)
{
    static const char *const cases[][2] = {
        {GOAL("{learn: [{do: rest}]}"), "so write the goal alone"},
        {GOAL("{priority: [{when: hungry, do: wander}, {else: rest}]}"),
         "always holds is {do: GOAL}"},
        {GOAL("{set: {ore: $ore + 1}}"), "change a number with \"add\""},
        {GOAL("{set: {ore: $ore-1}}"), "change a number with \"add\""},
        {GOAL("succeed"), "write {wait: 0}"},
    };
    assert_each_says(cases, TF_COUNT_OF(cases), false);
}

RUN_TESTS(T(a_likely_slip_gets_the_hint_that_fits_it),
          T(a_text_that_will_not_show_a_variable_is_warned_of),
          T(it_is_bound_only_where_the_condition_may_have_found_somebody),
          T(an_unknown_variable_is_an_error_wherever_it_is_used),
          T(a_value_of_the_wrong_type_is_an_error),
          T(it_is_an_error_where_nothing_can_have_bound_it),
          T(a_parameter_hides_a_variable_and_a_named_goal_takes_it_from_its_user),
          T(a_signal_that_nobody_sends_is_warned_of), T(a_row_that_can_never_run_is_warned_of),
          T(a_row_that_may_run_is_not_warned_of), T(a_huge_list_loads_or_meets_a_stated_limit))
