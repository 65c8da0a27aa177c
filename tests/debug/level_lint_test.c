#include "debug/level_lint.h"
#include "support/trial.h"

/* Valid until it is next called. */
static const char *warnings_of(const char *yaml)
{
    static tf_text said;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("a.yaml", yaml, NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    require(sim, "%s", tf_diagnostics_text(diagnostics));
    tf_lint_level(&sim->world, TF_THOROUGH_LINT, diagnostics);
    tf_text_clear(&said);
    tf_text_add(&said, tf_diagnostics_text(diagnostics));
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    return said.items;
}

#define VAULT                                                                                      \
    SQUARE "planets:\n" RING                                                                       \
           "  - {name: gem, at: [500, 500], radius: 10}\nagents:\n- {name: pet, at: [500, 540]}\n"
#define OUTSIDER VAULT "- {name: a, at: [100, 100], "
/* The two leave 18 between them, at y = 500, and no node. */
#define PINCH(grid)                                                                                \
    "world: {size: [1000, 1000], planner: grid, grid: " grid                                       \
    "}\nplanets: [{at: [500, 200], radius: 291}, {at: [500, 800], radius: 291}]\n"                 \
    "agents: [{name: a, at: [100, 100], goal: {go_to: [900, 100]}}]\n"

TEST(each_warning_has_its_place_and_can_be_allowed_by_its_name)
{
    static const char *const cases[][3] = {
        {OUTSIDER "goal: {go_to: [500, 470]}}", ":14:36: warning: a has no route to [500, 470]",
         "unreachable"},
        {OUTSIDER "goal: {seek: gem}}", ":14:36: warning: a has no route", "unreachable"},
        {OUTSIDER "goal: {chase: pet}}", "a has no route to pet", "unreachable"},
        {OUTSIDER "leader: pet}", ":14:37: warning", "unreachable"},
        {OUTSIDER "}\norders: [{tick: 9, agent: a, goal: {patrol: [[9, 9], gem]}}]",
         ":15:54: warning", "unreachable"},
        {PINCH("30"), "it fits a gap at [500, 500], but the grid misses that", "narrow_gap"},
        {VAULT "- {name: a, at: [350, 500]}", ":14:17: warning: a does not fit here",
         "inside_planet"},
        {SQUARE "goals: {idle: wander, lap: {repeat: idle}}",
         ":2:9: warning: no agent or order uses the goal \"idle\"", "unused_goal"},
        {SQUARE "planets: [{at: [2000, 0], radius: 9}]", "wholly outside", "outside_world"},
        {SQUARE "planets: [{name: p, radius: 9, destructible: false}]\nagents: [{goal: {dig: p}}]",
         "cannot be dug", "no_effect"},
        {SQUARE "agents: [{spread: 5}]", "does nothing", "no_effect"},
        {SQUARE "variables: {ore: 0}",
         ":2:13: warning: nothing reads or changes the variable \"ore\"", "unused_variable"},
        {SQUARE "agents: [{goal: {check: {hears: alarm}}}]",
         ":2:26: warning: no agent or order sends", "unsent_signal"},
        {SQUARE "agents: [{goal: {priority: [wander, rest]}}]",
         ":2:37: warning: \"rest\" can never run", "unreachable_row"},
    };
    tf_text text = {0};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        assert_contains(warnings_of(cases[i][0]), cases[i][1]);
        assert_contains(warnings_of(cases[i][0]), cases[i][2]);
        tf_text_clear(&text);
        tf_text_format(&text, "%s\nallow: [%s]\n", cases[i][0], cases[i][2]);
        assert_string_equal(warnings_of(text.items), "");
    }
    TF_RELEASE(text);
}

TEST(a_way_that_will_open_or_a_gap_that_cuts_nothing_off_is_no_fault)
{
    assert_string_equal(warnings_of(OUTSIDER "goal: {sequence: [{dig: door}, {go_to: gem}]}}"), "");
    assert_string_equal(
        warnings_of(OUTSIDER "goal: {go_to: gem}}\n- {at: [50, 50], goal: destroy_terrain}"), "");
    assert_string_equal(
        warnings_of(OUTSIDER "goal: {go_to: gem}}\norders: [{tick: 9, remove: door}]"), "");
    assert_string_equal(warnings_of(PINCH("20")), "");
    assert_string_equal(
        warnings_of(OUTSIDER "goal: {if: {when: {can_reach: gem}, then: {go_to: gem}}}}"), "");
    assert_string_equal(
        warnings_of(SQUARE "goals: {idle: wander, lap: {repeat: idle}}\nagents: [{goal: lap}]"),
        "");
}

TEST(a_ship_gets_through_the_gap_that_the_grid_is_warned_to_miss)
{
    trial *t = trial_start(PINCH("30"));
    assert_int_equal(trial_finish(t, "a", 1500), TF_COMPLETED);
    trial_end(t);
}

TEST(among_planets_that_stay_it_warns_just_when_the_goal_fails)
{
    int failures = 0;
    for (int seed = 0; seed < seeds_to_try(40); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        tf_text yaml = {0};
        tf_text_add(&yaml, "world: {size: [600, 600]}\nagents: [{name: a, goal: {go_to: [590, "
                           "590]}, at: [9, 9]}]\n");
        add_random_planets(&yaml, &random, tf_vec(600, 600), 30);
        trial *t = trial_start("%s", yaml.items);
        bool fails = count_events(t, TF_GOAL_FAILED, "a", NULL) > 0;
        require(fails == !!strstr(warnings_of(yaml.items), "has no route"), "seed %d", seed);
        failures += fails;
        trial_end(t);
        TF_RELEASE(yaml);
    }
    assert_between(failures, 5, seeds_to_try(40) - 5);
}

#define GO "{go_to: [9, 9]}"
#define UNTIL(seconds, goal) "{until: {when: {after: " seconds "}, do: " goal "}}"
#define TIMEOUT(seconds, goal) "{timeout: {after: " seconds ", do: " goal "}}"

static const char *warnings_of_goal(const char *goal)
{
    char yaml[600];
    snprintf(
        yaml, sizeof yaml,
        SQUARE
        "allow: [unused_goal, unused_variable]\nvariables: {n: 0, spot: none}\nplanets: [{at: "
        "[500, 500], radius: 9}]\n"
        "goals: {idle: {repeat: seek}, then_home: {params: [g], do: {sequence: [$g, return]}}}\n"
        "agents: [{name: a, goal: %s}]",
        goal);
    return warnings_of(yaml);
}

TEST(a_goal_that_can_never_run_and_an_after_that_can_never_hold_are_warned_of)
{
    static const char *const cases[][2] = {
        {"{sequence: [wander, " GO "]}",
         ":6:47: warning: \"go_to\" can never run: \"wander\" before it never ends"},
        {"{sequence: [idle, rest]}", "\"idle\" before it never ends"},
        {"{sequence: [{post: [9, 9]}, rest]}", "\"post\" before it can fail but never completes"},
        {"{sequence: [{patrol: [[9, 9]]}, rest]}", "never completes"},
        {"{sequence: [" TIMEOUT("3", "wander") ", rest]}", "never completes"},
        {"{sequence: [" TIMEOUT("3", "{wait: 4}") ", rest]}", "never completes"},
        {"{sequence: [{random: [flock, {first: [follow]}]}, rest]}",
         "\"random\" before it never ends"},
        {"{sequence: [{if: {when: hungry, then: rest, else: {steer: 0}}}, rest]}", "never ends"},
        {"{then_home: {flee: nearest}}", "\"return\" can never run"},
        {TIMEOUT("3", "{sequence: [{wait: 2}, {wait: 2}, rest]}"),
         "\"wait\" before it is always cut short"},
        {"{first: [wander, " GO "]}", "\"wander\" before it never fails"},
        {"{first: [{sequence: [{wait: 1}, " UNTIL("1", "idle") "]}, rest]}", "never fails"},
        {"{first: [{first: [" GO ", {wait: 1}]}, rest]}", "\"first\" before it never fails"},
        {"{sequence: [{wait: 1}, {if: {when: {after: 0.5}, then: " GO "}}]}",
         ":6:62: warning: \"after\" can never hold here: \"if\" tests its condition once"},
        {"{if: {when: {any: [hungry, {not: {after: 1}}]}, then: rest}}",
         "\"after\" can never hold"},
        {UNTIL("5", "{wait: 2}"), "always ends sooner"},
        {TIMEOUT("3", "{repeat: " UNTIL("5", "wander") "}"), "always ends sooner"},
        {"{until: {when: {after: 3}, fail_when: {after: 5}, do: wander}}", "always ends sooner"},
        {"{sequence: [fail, rest]}", "\"fail\" before it always fails"},
        {"{sequence: [{parallel: [" GO ", wander]}, rest]}", "never completes"},
        {"{sequence: [{priority: [{when: hungry, do: flock}, wander]}, rest]}", "never ends"},
        {"{sequence: [{invert: {wait: 1}}, rest]}", "never completes"},
        {"{sequence: [{repeat: {times: 2, do: wander}}, rest]}", "never ends"},
        {"{sequence: [{claim: {target: nearest, do: rest}}, rest]}", "never completes"},
        {"{first: [{race: [wander, {wait: $n}]}, rest]}", "never fails"},
        {"{first: [{learn: [{set: {n: 1}}, {add: {n: 1}}]}, rest]}", "never fails"},
        {"{retry: {times: 0, do: rest}}", "\"rest\" can never run: \"times\" is 0"},
        {"{check: {after: 1}}", "\"check\" tests its condition once"},
        {"{race: [{wait: 1}, {priority: [{when: {after: 2}, do: rest}, wander]}]}",
         "always ends sooner"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        assert_contains(warnings_of_goal(cases[i][0]), cases[i][1]);
        assert_contains(warnings_of_goal(cases[i][0]), "[no_effect]");
    }
}

TEST(a_goal_that_may_run_is_not_warned_of)
{
    static const char *const cases[] = {
        "{sequence: [" UNTIL("3", "wander") ", " GO ", wander]}",
        "{sequence: [{if: {when: hungry, then: wander}}, {random: [wander, seek]}, rest]}",
        "{first: [" TIMEOUT("3", "wander") ", {post: [9, 9]}, {patrol: [[9, 9]]}, rest]}",
        "{first: [{until: {when: hungry, fail_when: {after: 1}, do: wander}}, rest]}",
        "{sequence: [" TIMEOUT("3", "{wait: 3}") ", " UNTIL("2", "{wait: 2}") ", rest]}",
        "{if: {when: {after: 0}, then: rest}}",
        "{then_home: seek}",
        "{sequence: [{race: [wander, {wait: 1}]}, {invert: fail}, {repeat: {times: $n, do: "
        "wander}}, rest]}",
        "{first: [{flee: $spot}, {between: [nearest, $spot]}, {set: {spot: {position: $spot}}}, "
        "rest]}",
        "{first: [{retry: {times: $n, do: rest}}, {random: [{weight: $n, do: rest}]}, rest]}",
        "{first: [{cooldown: {seconds: 1, do: rest}}, {priority: [{when: hungry, do: rest}]}, "
        "rest]}",
        "{sequence: [" TIMEOUT("$n", "{wait: 5}") ", " UNTIL("$n", "{wait: 5}") ", rest]}",
        UNTIL("5", "{wait: $n}"),
        "{if: {when: {after: $n}, then: rest}}",
        "{repeat: " TIMEOUT(
            "3", "{priority: [{resume: true, do: {sequence: [{wait: 2}, {wait: 2}, rest]}}]}") "}",
        TIMEOUT("3", "{wander_till_los: nearest}"),
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++)
        assert_string_equal(warnings_of_goal(cases[i]), "");
}

TEST(a_name_or_a_variable_that_is_used_only_once_in_any_place_counts_as_used)
{
    assert_string_equal(
        warnings_of(
            SQUARE
            "variables: {weight: 1, x: 1, far: none, source: 1, sink: 0, input: 0, shown: 0,\n"
            "            ordered: 0, tested: 0, zone: pen}\n"
            "zones: [{name: pen, at: [9, 9], radius: 5}]\n"
            "goals: {idle: rest}\n"
            "agents:\n"
            "- {name: a, player: true, goal: {random: [{weight: $weight, do: idle}]}}\n"
            "- {goal: {between: [[$x, 9], $far]}}\n"
            "- {goal: {set: {sink: $source}}}\n"
            "- {goal: {best: {variables: {v: {input: $input, sets: {s: {triangle: [0, 1, 2]}}}},\n"
            "                 options: [{do: rest, rules: [otherwise low]}]}}}\n"
            "orders: [{agent: a, goal: {add: {ordered: 1}}}]\n"
            "objectives: [{text: 'Ore: $Shown.', when: {inside: $zone}}]\n"
            "defeats: [{text: t, when: {value: {of: tested, at_least: 1}}}]"),
        "");
    assert_contains(warnings_of(SQUARE "agents:\n- {variables: {n: 0}, goal: {add: {n: 1}}}\n"
                                       "- {variables: {n: 0}}"),
                    ":4:16: warning: nothing reads or changes");
}

TEST(orders_triggers_and_objectives_are_checked_too)
{
#define LATE "{agent: a, goal: {sequence: [rest, seek]}}"
#define PLAYER SQUARE "agents: [{name: a, player: true}]\n"
#define TWO_WAITS                                                                                  \
    PLAYER "objectives: [{text: t, when: {after: 40}}, {text: t, when: {after: 40}}]\n"
    assert_contains(warnings_of(PLAYER "orders: [" LATE "]"), "can never run");
    assert_contains(warnings_of(PLAYER "triggers: [{when: hungry, orders: [" LATE "]}]"),
                    "can never run");
    assert_contains(
        warnings_of(TWO_WAITS "defeats: [{text: t, when: {after: 1min}}]"),
        ":3:61: warning: \"after\" can never hold here: a defeat always ends the level sooner");
    assert_string_equal(warnings_of(TWO_WAITS "defeats: [{text: t, when: {after: 60}, hold: 30}]"),
                        "");
    assert_string_equal(
        warnings_of(TWO_WAITS "defeats: [{text: t, when: {all: [{after: 60}, hungry]}}]"), "");
}

/* Each goal and each `after` is on a line of its own, so that a line stands for it. */
static void add_random_term(tf_text *yaml, tf_random *random, bool is_goal, int depth)
{
    static const char *const leaves[] = {"wander",
                                         "rest",
                                         "flock",
                                         "follow",
                                         "return",
                                         "graze",
                                         "{steer: 0}",
                                         "{flee: nearest}",
                                         "{wait: T}",
                                         "{wait: T}",
                                         "{wait: T}",
                                         "{go_to: nearest}",
                                         "{patrol: [nearest]}",
                                         "fail",
                                         "{check: C}",
                                         "{wait: $n}",
                                         "{add: {n: 0.1}}",
                                         "{set: {n: 0}}",
                                         "{flee: $leader}"};
    static const char *const composites[] = {
        "{sequence: [G, G, G]}",
        "{sequence: [G, G]}",
        "{first: [G, G]}",
        "{random: [G, G]}",
        "{repeat: G}",
        "{timeout: {after: T, do: G}}",
        "{if: {when: A, then: G}}",
        "{if: {when: {not: A}, then: G, else: G}}",
        "{until: {when: A, do: G}}",
        "{until: {when: {any: [A, A]}, fail_when: A, do: G}}",
        "{until: {when: {after: $n}, do: G}}",
        "{timeout: {after: $n, do: G}}",
        "{priority: [{when: C, do: G}, {when: C, do: G}, {when: C, do: G}, G]}",
        "{priority: [{when: C, do: G}, G, G]}",
        "{priority: [{when: C, do: G}, {resume: true, do: G}]}",
        "{parallel: [G, G]}",
        "{race: [G, G]}",
        "{invert: G}",
        "{learn: [G, G]}",
        "{repeat: {times: N, do: G}}",
        "{retry: {times: N, do: G}}",
        "{cooldown: {seconds: T, do: G}}",
        "{random: [{weight: N, do: G}, {weight: $n, do: G}]}"};
    static const char *const conditions[] = {"A",
                                             "hungry",
                                             "{value: {of: n, at_least: N}}",
                                             "{value: {of: n, at_most: 0.N}}",
                                             "{value: {of: n, at_least: 0.N, at_most: 0.N}}",
                                             "{not: C}",
                                             "{not: C}",
                                             "{all: [C, C]}",
                                             "{any: [C, C]}"};
    const char *form = depth > 0 && tf_random_below(random, 4) > 0
                           ? composites[tf_random_below(random, TF_COUNT_OF(composites))]
                           : leaves[tf_random_below(random, TF_COUNT_OF(leaves))];
    if (!is_goal)
        form = conditions[tf_random_below(random, TF_COUNT_OF(conditions))];
    for (tf_text_add(yaml, "\n  "); *form; form++) {
        if (*form == 'G' || *form == 'C')
            add_random_term(yaml, random, *form == 'G', depth - 1);
        else if (*form == 'N')
            tf_text_format(yaml, "%d", tf_random_below(random, 4));
        else if (*form == 'T' || *form == 'A')
            tf_text_format(yaml, *form == 'T' ? "%dms" : "\n  {after: %dms}",
                           35 * tf_random_below(random, 12));
        else
            tf_text_add_bytes(yaml, form, 1);
    }
}

static bool is_warned_of(const char *warnings, tf_place place, const char *name, const char *claim)
{
    char line[100];
    snprintf(line, sizeof line, "a.yaml:%d:%d: warning: \"%s\" can never %s", place.line,
             place.column, name, claim);
    return strstr(warnings, line) != NULL;
}

/* Whether each `after` that a running or just ended goal has outlasted is free of warnings. */
static void assert_timers_that_held_were_not_warned_of(const trial *t, const char *warnings)
{
    const tf_goal_tree *tree = &t->level->agents.items[0].goal;
    for (int node = 0; node < tree->node_count; node++) {
        const tf_goal_state *state = &tf_mind_of(t->world, 0)->goals.items[node];
        bool is_until = strcmp(tree->nodes[node].name, "until") == 0;
        if (!is_until || state->status == TF_PENDING)
            continue;
        int last = state->status == TF_RUNNING ? t->world->clock.tick : state->ended;
        int first = tree->nodes[node].conditions[0];
        for (int i = first; i < tree->conditions[first].end; i++)
            assert_false(tree->conditions[i].numbers[0] <=
                             tf_seconds_between(t->world, state->started, last) &&
                         is_warned_of(warnings, tree->conditions[i].place, "after", "hold"));
    }
}

TEST(no_run_of_a_random_tree_belies_a_warning)
{
    int warned = 0;
    for (int seed = 0; seed < seeds_to_try(600); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        tf_text yaml = {0};
        tf_text_add(&yaml, "world: {size: [90, 90], tick_rate: 20}\n"
                           "agents: [{name: a, variables: {n: 0}, goal: {repeat:");
        add_random_term(&yaml, &random, true, 2 + seed % 3);
        tf_text_add(&yaml, "}}]");
        const char *warnings = warnings_of(yaml.items);
        warned += strstr(warnings, "can never") != NULL;
        trial *t = trial_start("%s", yaml.items);
        for (int tick = 0; tick < 60; tick++) {
            assert_timers_that_held_were_not_warned_of(t, warnings);
            trial_step(t);
        }
        for (int i = 0; i < t->events.count; i++) {
            if (t->events.items[i].type != TF_GOAL_STARTED)
                continue;
            const tf_term *term = &t->level->agents.items[0].goal.nodes[t->events.items[i].node];
            require(!is_warned_of(warnings, term->place, term->name, "run"), "%s\n%s", yaml.items,
                    warnings);
        }
        trial_end(t);
        TF_RELEASE(yaml);
    }
    assert_at_least(warned, seeds_to_try(600) / 4.0);
}

TEST(cargo_that_is_not_portable_and_a_leader_that_cannot_be_are_warned_of)
{
    assert_contains(
        warnings_of(SQUARE "agents: [{name: ore}, {name: a, count: 0, goal: {take: ore}}]"),
        ":2:50: warning: take will fail: \"ore\" needs \"portable: true\"");
    assert_contains(warnings_of_goal("{seek: $leader}"),
                    ":6:27: warning: \"$leader\" never stands");
    assert_contains(warnings_of_goal("{check: {sees: $leader}}"), "\"a\" has no \"leader\"");
    assert_contains(warnings_of_goal("{set: {spot: $leader}}"), "\"a\" has no \"leader\"");
    assert_string_equal(
        warnings_of(SQUARE "agents: [{name: ore, portable: true}, {name: a, goal: {take: ore}},\n"
                           "  {leader: a, goal: {chase: $leader}}, {name: lost, stray: true}]\n"
                           "orders: [{tick: 99, agent: lost, goal: {chase: $leader}}]"),
        "");
}

RUN_TESTS(T(cargo_that_is_not_portable_and_a_leader_that_cannot_be_are_warned_of),
          T(a_goal_that_can_never_run_and_an_after_that_can_never_hold_are_warned_of),
          T(a_goal_that_may_run_is_not_warned_of),
          T(a_name_or_a_variable_that_is_used_only_once_in_any_place_counts_as_used),
          T(orders_triggers_and_objectives_are_checked_too),
          T(no_run_of_a_random_tree_belies_a_warning),
          T(each_warning_has_its_place_and_can_be_allowed_by_its_name),
          T(a_way_that_will_open_or_a_gap_that_cuts_nothing_off_is_no_fault),
          T(a_ship_gets_through_the_gap_that_the_grid_is_warned_to_miss),
          T(among_planets_that_stay_it_warns_just_when_the_goal_fails))
