/* Variables, `$it`, and the goals that draw or learn. */
#include "engine/goals/composite/learn.h"
#include "support/trial.h"

static tf_variable_state state_of(const trial *t, const char *agent, const char *name)
{
    int index = agent ? agent_named(t, agent) : TF_NONE;
    int variable =
        tf_find_variable(t->level, agent ? t->world->agents.id[index].group : TF_NONE, name);
    require(variable != TF_NONE, "no variable %s", name);
    return tf_variable_of(t->world, index, variable);
}

static double number_of(const trial *t, const char *agent, const char *name)
{
    return state_of(t, agent, name).value.number;
}

static const char *text_of(trial *t, const char *agent, const char *name)
{
    t->words.count = 0;
    tf_text_add_value(&t->words, t->level, state_of(t, agent, name).value);
    return tf_text_string(&t->words);
}

TEST(an_own_variable_changes_at_once_and_a_shared_one_at_the_end_of_the_tick)
{
    trial *t = trial_start(
        SQUARE "variables: {shared: 0}\n"
               "agents:\n"
               "- {name: crew, count: 3, variables: {own: 0, own_was: 0, shared_was: 9},\n"
               "   goal: {sequence: [{add: {own: 2, shared: 0.5}}, {set: {own_was: $own, "
               "shared_was: $shared}}]}}\n");
    assert_true(number_of(t, "crew-3", "own_was") == 2 &&
                number_of(t, "crew-3", "shared_was") == 0);
    assert_true(number_of(t, NULL, "shared") == 1.5);
    assert_int_equal(state_of(t, NULL, "shared").writers, 3);
    assert_int_equal(state_of(t, "crew-2", "own").changed_by.agent, agent_named(t, "crew-2"));
    trial_end(t);
}

TEST(writes_in_one_tick_settle_the_same_in_any_order)
{
    static const char *const agents[] = {
        "- {name: a, goal: {sequence: [{add: {n: 100}}, {set: {n: 10}}, {add: {n: 1}}]}}\n",
        "- {name: b, goal: {set: {n: 20}}}\n", "- {name: c, goal: {add: {n: 0.25}}}\n"};
    for (int i = 0; i < 3; i++) {
        trial *t = trial_start(SQUARE "variables: {n: 1000}\nagents:\n%s%s%s", agents[i],
                               agents[(i + 2) % 3], agents[(i + 1) % 3]);
        assert_true(number_of(t, NULL, "n") == 11.25);
        assert_int_equal(state_of(t, NULL, "n").changed_by.agent, agent_named(t, "a"));
        trial_end(t);
    }
}

TEST(a_parameter_hides_an_own_variable_which_hides_a_shared_one)
{
    trial *t = trial_start(SQUARE "variables: {n: 1}\n"
                                  "goals: {copy: {params: [n], do: {set: {got: $n}}}}\n"
                                  "agents:\n"
                                  "- {name: a, variables: {got: 0}, goal: {set: {got: $n}}}\n"
                                  "- {name: b, variables: {got: 0, n: 2}, goal: {copy: $n}}\n"
                                  "- {name: c, variables: {got: 0, n: 2}, goal: {copy: 3}}\n");
    assert_true(number_of(t, "a", "got") == 1 && number_of(t, "b", "got") == 2 &&
                number_of(t, "c", "got") == 3);
    trial_end(t);
}

TEST(a_variable_goes_wherever_a_number_or_a_target_does)
{
    static const char *const cases[][2] = {
        {"{go_to: $spot}", "reached the target"},
        {"{go_to: [$x, 200]}", "reached the target"},
        {"{seek: $foe}", "every step completed"},
        {"{destroy_terrain: $stone}", "every step completed"},
        {"{wait: $pause}", "waited 0.5 s"},
        {"{wait: [$pause, $pause]}", "waited 0.5 s"},
        {"{wait: $debt}", "waited 0 s"},
        {"{timeout: {after: $pause, do: rest}}", "timed out after 0.5 s"},
        {"{repeat: {times: $x, do: return}}", "runs completed: 30"},
        {"{check: {near: {to: $foe, within: $x}}}", "blue is 400 away"},
        {"{check: {inside: $area}}", "inside pen: 0"},
        {"{check: {value: {of: debt, at_most: $pause}}}", "debt is -3"},
        {"{check: {finds: $foe}}", "found blue, 400 away"},
        {"{random: [{weight: $debt, do: fail}, {weight: $x, do: {wait: 0}}]}", "waited 0 s"},
        {"{best: {variables: {v: {input: $x, sets: {big: {right_shoulder: [1, 2]}}}}, options: ["
         "{do: fail, rules: [otherwise medium]}, {do: {wait: 0}, rules: [if v is big then "
         "high]}]}}",
         "waited 0 s"},
        {"{go_to: $nobody}", "no target: nobody is none"},
        {"{dig: $foe}", "no target: foe is blue"},
        {"{destroy_terrain: $foe}", "no target: foe is blue"},
        {"{check: {inside: $spot}}", "no target: spot is [300, 200]"},
        {"{go_to: $leader}", "no target: it has no leader"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            SQUARE
            "planets: [{name: rock, at: [100, 400], radius: 30, dig_time: 0.5}]\n"
            "zones: [{name: pen, at: [800, 800], radius: 50}]\n"
            "variables: {spot: [300, 200], foe: blue, stone: rock, area: pen, nobody: none}\n"
            "agents:\n- {name: blue, at: [500, 100]}\n"
            "- {name: a, at: [100, 100], " BODY
            ", variables: {x: 30, pause: 0.5, debt: -3}, goal: %s}\n",
            cases[i][0]);
        trial_finish(t, "a", 600);
        assert_string_equal(reason_of(t, "a"), cases[i][1]);
        if (i < 2)
            assert_at_most(tf_distance(position_of(t, "a"), tf_vec(i == 0 ? 300 : 30, 200)), 1);
        trial_end(t);
    }
}

TEST(set_stores_who_or_where)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{name: rock, at: [100, 400], radius: 30}]\n"
        "agents:\n- {name: boss, at: [500, 100]}\n- {name: wolves, count: 1, at: [700, 100]}\n"
        "- {name: a, at: [100, 100], leader: boss, variables: {p: , q: , r: , s: , u: , v: boss},\n"
        "   goal: {sequence: [{check: {sees_any: wolves}},\n"
        "     {set: {p: $it, q: $self, r: $leader, s: {position: $self}, u: nearest, v: "
        "none}}]}}\n");
    static const char *const wanted[][2] = {{"p", "wolves-1"},   {"q", "a"},    {"r", "boss"},
                                            {"s", "[100, 100]"}, {"u", "rock"}, {"v", "none"}};
    for (int i = 0; i < TF_COUNT_OF(wanted); i++)
        assert_string_equal(text_of(t, "a", wanted[i][0]), wanted[i][1]);
    trial_end(t);
}

/* The first wolf is 150 away until it leaves. The second starts farther off, and comes to rest much
 * nearer. */
#define TWO_WOLVES                                                                                 \
    SQUARE "agents:\n- {name: wolves, count: 0}\n- {name: sheep, at: [500, 900]}\n"                \
           "- {name: a, at: [500, 500], sight: 450, variables: {foe: , other: }, goal: %s}\n"      \
           "orders:\n- {tick: 1, add: wolves, at: [650, 500]}\n- {tick: 1, add: wolves, at: "      \
           "[300, 500]}\n"                                                                         \
           "- {tick: 2, agent: wolves-2, goal: {go_to: [460, 500]}}\n"                             \
           "- {tick: 200, agent: wolves-1, goal: {go_to: [990, 500]}}\n"
#define NOTE_IT "{repeat: {set: {foe: $it}}}"

TEST(it_stays_the_same_one_for_as_long_as_that_qualifies)
{
    static const char *const goals[] = {
        "{priority: [{when: {finds: {of: wolves, within: 400}}, do: " NOTE_IT "}, rest]}",
        "{priority: [{when: {sees_any: wolves}, do: " NOTE_IT "}, rest]}",
        "{priority: [{when: {fleet_sees: wolves}, do: " NOTE_IT "}, rest]}",
        "{repeat: {until: {when: {not: {sees_any: wolves}}, do: " NOTE_IT "}}}",
        /* Neither a row that does not hold nor another branch takes it over. */
        "{priority: [{when: {all: [{finds: sheep}, {after: 99}]}, do: rest},"
        " {when: {sees_any: wolves}, do: " NOTE_IT "}, rest]}",
        "{priority: [{when: {sees_any: wolves}, do: {parallel: [{repeat: {if: {when: {finds: "
        "sheep},"
        " then: {set: {other: $it}}}}}, " NOTE_IT "]}}, rest]}",
    };
    for (int i = 0; i < TF_COUNT_OF(goals); i++) {
        trial *t = trial_start(TWO_WOLVES, goals[i]);
        trial_run(t, 200);
        assert_at_most(tf_distance(position_of(t, "a"), position_of(t, "wolves-2")), 50);
        assert_string_equal(text_of(t, "a", "foe"), "wolves-1");
        trial_run(t, 250);
        assert_string_equal(text_of(t, "a", "foe"), "wolves-2");
        trial_end(t);
    }
}

TEST(it_is_the_one_that_was_seen_and_not_the_nearest)
{
    trial *t = trial_start(
        "world: {size: [1000, 600]}\nplanets: [{at: [200, 300], radius: 50}]\n"
        "agents:\n- {name: wolves, count: 0}\n- {name: a, at: [100, 300], goal: {sequence: "
        "[{until: {when: {sees_any: wolves}, do: rest}}, {chase: $it}, {set: {foe: $it}}]}, "
        "variables: {foe: }}\n"
        "orders: [{tick: 1, add: wolves, at: [300, 300]}, {tick: 1, add: wolves, at: [100, "
        "590]}]\n");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_string_equal(text_of(t, "a", "foe"), "wolves-2");
    assert_at_least(position_of(t, "a").y, 550);
    trial_end(t);
}

TEST(a_row_starts_again_when_what_it_heads_for_stops_qualifying)
{
    trial *t = trial_start(
        SQUARE
        "zones: [{name: pen, at: [800, 500], radius: 150}]\n"
        "agents:\n- {name: sheep, count: 0}\n"
        "- {name: a, at: [50, 500], max_speed: 100, goal: {priority: [{when: {finds: {of: sheep, "
        "inside: pen}},"
        " do: {go_to: $it}}, rest]}}\n"
        "orders: [{tick: 1, add: sheep, at: [700, 450]}, {tick: 1, add: sheep, at: [900, 500]},\n"
        "  {tick: 30, agent: sheep-1, goal: {go_to: [500, 100]}}]\n");
    assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
    assert_string_equal(story_of(t, "a"),
                        "+priority +rest ~rest +go_to ~go_to +go_to =go_to =priority");
    assert_string_equal(reason_of(t, "a"), "reached sheep-2");
    trial_end(t);
}

TEST(the_steps_after_a_dig_still_follow_though_it_has_moved_on)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{at: [200, 100], radius: 30, dig_time: 0.2}, {at: [900, 900], radius: 30}]\n"
        "agents: [{name: a, at: [100, 100], variables: {ore: 0}, goal: {priority: [{when: {finds: "
        "planets},"
        " do: {claim: {target: $it, do: {sequence: [{dig: $it}, {wait: 1}, {add: {ore: "
        "1}}]}}}}]}}]\n");
    assert_int_equal(trial_finish(t, "a", 300), TF_COMPLETED);
    assert_true(number_of(t, "a", "ore") == 1);
    trial_end(t);
}

TEST(the_last_job_of_a_row_is_counted_too)
{
    static const char *const jobs[][2] = {
        {"planets", "{dig: $it}"},
        {"prey", "{chase: $it}"},
        {"{of: prey, carried: false}", "{take: $it}, {remove: $it}"}};
    for (int i = 0; i < TF_COUNT_OF(jobs); i++) {
        trial *t = trial_start(
            SQUARE
            "planets: [{count: 3, radius: 30, dig_time: 0.2}]\n"
            "agents:\n- {name: prey, count: 3, max_speed: 0, portable: true}\n- {name: a, " BODY
            ", %svariables: {jobs: 0}, goal: {repeat: {priority: ["
            "{when: {finds: %s}, do: {sequence: [%s, {add: {jobs: 1}}]}}, rest]}}}\n",
            i == 1 ? "eats: prey, " : "", jobs[i][0], jobs[i][1]);
        trial_run(t, 1500);
        assert_string_equal(branch_of(t, "a"), "repeat priority rest");
        assert_true(number_of(t, "a", "jobs") == 3);
        trial_end(t);
    }
}

TEST(a_row_that_is_cooling_down_leaves_the_rows_below_alone)
{
    trial *t =
        trial_start(SQUARE "agents: [{name: a, variables: {moves: 0}, goal: {repeat: {priority: ["
                           "{cooldown: {seconds: 5, do: {add: {moves: 1}}}}, {wait: 4}]}}}]\n");
    trial_run(t, 330);
    assert_true(number_of(t, "a", "moves") == 2);
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, "a", "wait"), 1);
    assert_int_equal(count_events(t, TF_GOAL_FAILED, "a", NULL), 0);
    trial_end(t);
}

TEST(it_as_an_argument_keeps_its_meaning_inside_the_named_goal)
{
    trial *t = trial_start(SQUARE "goals:\n"
                                  "  note: {params: [x], do: {if: {when: {finds: wolf}, then: "
                                  "{set: {ward: $x, foe: $it}}}}}\n"
                                  "  guard: {params: [y], do: {sequence: [{check: {finds: wolf}}, "
                                  "{note: $y}, {go_to: $y}]}}\n"
                                  "agents:\n- {name: vip}\n- {name: wolf}\n"
                                  "- {name: a, variables: {ward: , foe: }, goal: {if: {when: "
                                  "{finds: vip}, then: {guard: $it}}}}\n");
    assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
    assert_string_equal(text_of(t, "a", "ward"), "vip");
    assert_string_equal(text_of(t, "a", "foe"), "wolf");
    assert_at_most(tf_distance(position_of(t, "a"), position_of(t, "vip")), 20);
    trial_end(t);
}

TEST(an_earlier_branch_takes_the_ship_only_while_it_moves_it)
{
    trial *t = trial_start(
        SQUARE "agents:\n- {name: wolf, at: [100, 160]}\n"
               "- {name: a, at: [100, 100], panic: 100, " BODY ",\n"
               "   goal: {race: [{flee: wolf}, {sequence: [{wait: 1}, {go_to: [900, 100]}]}]}}\n"
               "- {name: b, at: [100, 900], " BODY ", goal: {parallel: [\n"
               "   {sequence: [{wait: 1}, {timeout: {after: 99, do: {patrol: [[100, 600], [100, "
               "900]]}}}]}, {go_to: [900, 900]}]}}\n"
               "- {name: c, at: [300, 500], " BODY ", goal: {parallel: [\n"
               "   {sequence: [{wait: 1}, {repeat: {times: 4, do: {sequence: [{go_to: [300, 700]}, "
               "{go_to: [300, 400]}]}}}]},"
               " {go_to: [900, 500]}]}}\n");
    assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
    assert_string_equal(branch_of(t, "b"), "parallel sequence timeout patrol go_to");
    /* Its second branch waits far longer than a `go_to` would go without progress. */
    assert_int_equal(trial_finish(t, "c", 2000), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "c"), tf_vec(900, 500)), 1);
    assert_int_equal(count_events(t, TF_AGENT_STALLED, NULL, NULL), 0);
    trial_end(t);
}

#define ROUND_A_PLANET                                                                             \
    SQUARE "planets: [{at: [500, 500], radius: 100}]\nagents: [{name: a, at: [100, 500], " BODY    \
           ", goal: %s}]\n"

TEST(another_branch_ending_does_not_disturb_the_flight)
{
    static const char *const goals[] = {"{go_to: [900, 500]}",
                                        "{race: [{repeat: {wait: 0.1}}, {go_to: [900, 500]}, "
                                        "{repeat: {timeout: {after: 0.2, do: wander}}}]}"};
    trial *alone = trial_start(ROUND_A_PLANET, goals[0]);
    trial *busy = trial_start(ROUND_A_PLANET, goals[1]);
    for (int tick = 0; tick < 240; tick++) {
        trial_step(alone);
        trial_step(busy);
        assert_true(tf_same(position_of(alone, "a"), position_of(busy, "a")));
    }
    trial_end(alone);
    trial_end(busy);
}

TEST(weights_and_drawn_waits_have_their_distributions)
{
    trial *t = trial_start(
        SQUARE
        "variables: {p: 0, q: 0, r: 0, never: 0}\n"
        "agents:\n- {name: a, count: 20, goal: {repeat: {random: [{weight: 0, do: {add: {never: "
        "1}}}, {weight: 6, do: {add: {p: 1}}},"
        " {add: {q: 1}}, {weight: 3, do: {add: {r: 1}}}, {weight: 0, do: {add: {never: 1}}}]}}}\n"
        "- {name: b, count: 200, goal: {wait: [1, 3]}}\n");
    trial_run(t, 199);
    /* 4,000 draws, to within four standard deviations. */
    assert_near(number_of(t, NULL, "p"), 2400, 124);
    assert_near(number_of(t, NULL, "q"), 400, 76);
    assert_near(number_of(t, NULL, "r"), 1200, 116);
    assert_true(number_of(t, NULL, "never") == 0);
    int quarters[4] = {0};
    for (int i = 0; i < t->events.count; i++) {
        const tf_event *event = &t->events.items[i];
        if (event->type == TF_GOAL_COMPLETED && event->reason.code == TF_REASON_WAITED) {
            assert_between(event->tick, 60, 180);
            quarters[tf_min_int(3, (event->tick - 60) / 30)]++;
        }
    }
    for (int i = 0; i < 4; i++)
        assert_near(quarters[i], 50, 25);
    trial_end(t);
}

TEST(learn_favours_the_quickest_tries_the_rest_and_follows_a_change)
{
    for (int seed = 1; seed <= seeds_to_try(5); seed++) {
        trial *t = trial_start(
            SQUARE
            "seed: %d\nvariables: {pause: 0.05}\n"
            "agents:\n- {name: a, variables: {p: 0, q: 0, r: 0}, goal: {repeat: {learn: [\n"
            "   {sequence: [{add: {r: 1}}, fail]}, {sequence: [{wait: 0.2}, {add: {p: 1}}]},\n"
            "   {sequence: [{wait: $pause}, {add: {q: 1}}]}]}}}\n"
            "- {goal: {sequence: [{wait: 20}, {set: {pause: 0.6}}]}}\n",
            seed);
        trial_run(t, 1200);
        double p = number_of(t, "a", "p");
        double q = number_of(t, "a", "q");
        assert_between(p, 3, q / 5);
        assert_between(number_of(t, "a", "r"), 3, q / 5);
        const tf_node_memory *memory = tf_mind_of(t->world, agent_named(t, "a"))->memory.items;
        assert_true(isinf(tf_learnt_seconds(&memory[2])));
        assert_near(tf_learnt_seconds(&memory[5]), 0.2, 0.02);
        trial_run(t, 1200);
        assert_at_least(number_of(t, "a", "p") - p, 3 * (number_of(t, "a", "q") - q));
        trial_end(t);
    }
}

RUN_TESTS(T(an_own_variable_changes_at_once_and_a_shared_one_at_the_end_of_the_tick),
          T(writes_in_one_tick_settle_the_same_in_any_order),
          T(a_parameter_hides_an_own_variable_which_hides_a_shared_one),
          T(a_variable_goes_wherever_a_number_or_a_target_does), T(set_stores_who_or_where),
          T(it_stays_the_same_one_for_as_long_as_that_qualifies),
          T(it_is_the_one_that_was_seen_and_not_the_nearest),
          T(a_row_starts_again_when_what_it_heads_for_stops_qualifying),
          T(the_steps_after_a_dig_still_follow_though_it_has_moved_on),
          T(the_last_job_of_a_row_is_counted_too),
          T(a_row_that_is_cooling_down_leaves_the_rows_below_alone),
          T(it_as_an_argument_keeps_its_meaning_inside_the_named_goal),
          T(an_earlier_branch_takes_the_ship_only_while_it_moves_it),
          T(another_branch_ending_does_not_disturb_the_flight),
          T(weights_and_drawn_waits_have_their_distributions),
          T(learn_favours_the_quickest_tries_the_rest_and_follows_a_change))
