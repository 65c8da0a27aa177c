/* Finding work, claiming it, and that none of it depends on how the agents are listed. */
#include "engine/goals/describe.h"
#include "engine/goals/finds.h"
#include "engine/world/perception.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define FOUR_ROCKS                                                                                 \
    "world: {size: [1400, 900]}\nseed: %d\nplanets:\n- {at: [500, 200], radius: 40}\n- {at: "      \
    "[520, 400], radius: 40}\n"                                                                    \
    "- {at: [540, 600], radius: 40}\n- {at: [560, 800], radius: 40}\n"                             \
    "agents: [{name: crew, count: %d, at: [100, 100], spread: 40, goal: {repeat: %s}}]\n"
#define CLAIM_AND_DIG "{claim: {target: $it, do: {dig: $it}}}"
#define FREE_ROCK "{finds: {of: planets, unclaimed: true}}"

static int ticks_to_clear(int seed, int diggers, const char *goal)
{
    trial *t = trial_start(FOUR_ROCKS, seed, diggers, goal);
    while (count_events(t, TF_PLANET_DESTROYED, NULL, NULL) < 4) {
        require(t->world->clock.tick < 3000, "the rocks still stand");
        trial_run(t, 5);
    }
    int ticks = t->world->clock.tick;
    trial_run(t, 2);
    assert_int_equal(t->world->claims.held.count, 0);
    trial_end(t);
    return ticks;
}

TEST(four_diggers_that_claim_take_at_most_six_tenths_of_the_time_of_one)
{
    static const char *const goals[] = {
        "{priority: [{when: " FREE_ROCK ", do: " CLAIM_AND_DIG "}, rest]}",
        "{if: {when: " FREE_ROCK ", then: " CLAIM_AND_DIG ", else: rest}}"};
    for (int seed = 1; seed <= seeds_to_try(2); seed++)
        for (int i = 0; i < TF_COUNT_OF(goals); i++)
            assert_at_most(
                (double)ticks_to_clear(seed, 4, goals[i]) / ticks_to_clear(seed, 1, goals[i]), 0.6);
}

TEST(a_claim_binds_its_group_and_fleet_and_the_nearer_wins_a_tie)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{name: rock, at: [900, 500], radius: 30}]\n"
        "goals: {hold: {claim: {target: rock, do: {wait: 1}}}}\n"
        "agents:\n- {name: far, at: [100, 500], goal: hold}\n"
        "- {name: near, at: [200, 500], leader: far, goal: hold}\n"
        "- {name: late, at: [800, 500], leader: far, goal: {sequence: [{wait: 0.5}, hold]}}\n"
        "- {name: later, at: [100, 700], leader: far, goal: {sequence: [{wait: 1.1}, hold]}}\n"
        "- {name: stranger, at: [100, 100], goal: hold}\n");
    trial_run(t, 140);
    assert_string_equal(story_of(t, "far"), "+hold !hold");
    assert_string_equal(reason_of(t, "far"),
                        "near claimed it in the same tick, and was no farther");
    assert_string_equal(story_of(t, "near"), "+hold +wait =wait =hold");
    assert_string_equal(reason_of(t, "late"), "already claimed by near");
    assert_int_equal(trial_finish(t, "later", 1), TF_COMPLETED);
    assert_int_equal(trial_finish(t, "stranger", 1), TF_COMPLETED);
    trial_end(t);
}

TEST(a_claim_ends_with_its_goal_however_that_ends)
{
    static const char *const endings[] = {"{agent: crew-1, goal: rest}", "{remove: crew-1}"};
    for (int i = 0; i < TF_COUNT_OF(endings); i++) {
        trial *t = trial_start(SQUARE "agents: [{name: crew, count: 2}]\n"
                                      "goals: {hold: {claim: {target: [500, 500], do: rest}}}\n"
                                      "orders: [{tick: 1, agent: crew-1, goal: hold}, {tick: 3, "
                                      "agent: crew-2, goal: {repeat: hold}}]\n");
        trial_run(t, 10);
        assert_int_equal(count_events(t, TF_GOAL_STARTED, "crew-2", "rest"), 0);
        trial_give(t, "%s", endings[i]);
        trial_run(t, 2);
        assert_string_equal(branch_of(t, "crew-2"), "repeat hold rest");
        trial_end(t);
    }
}

/* What `finds` should pick, by looking at every agent or planet with no index. */
static double pick_by_brute_force(const trial *t, int asker, int of, double within, bool must_see,
                                  bool farthest)
{
    const tf_world *world = t->world;
    double best = NAN;
    int count = of == 0 ? world->planets.count : world->agents.count;
    for (int i = 0; i < count; i++) {
        tf_subject subject = of == 0 ? tf_planet_subject(i) : tf_agent_subject(world, i);
        bool is_member = of == 0   ? tf_planet_traits(world, i)->destructible
                         : of == 1 ? subject.id.group == 1
                         : of == 2 ? subject.id.group == 2 && world->agents.leader[i] == TF_NONE
                                   : subject.id.group == 1 || subject.id.group == 2;
        tf_vec2 there = tf_subject_position(world, subject, TF_ZERO);
        double distance = tf_distance_to(world, asker, subject, there);
        if (is_member && distance <= within &&
            (!must_see || tf_look(world, asker, subject, there).code == TF_REASON_IN_SIGHT) &&
            (isnan(best) || (distance > best) == farthest))
            best = distance;
    }
    return best;
}

TEST(finds_picks_what_brute_force_does)
{
    static const char *const kinds[] = {"planets", "ore", "strays", "strangers"};
    int found = 0;
    for (int seed = 0; seed < seeds_to_try(96); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        int of = seed % 4;
        bool must_see = seed / 4 % 2;
        bool farthest = seed / 8 % 2;
        double within = seed / 16 % 3 == 0 ? 1e6 : floor(tf_random_range(&random, 20, 500));
        int many = 1 + tf_random_below(&random, 300);
        trial *t = trial_start(
            "world: {size: [2000, 1200], edges: %s}\nseed: %d\n"
            "planets: [{count: %d, radius: [5, 30]}, {count: 20, radius: [5, 60], destructible: "
            "false}]\n"
            "agents:\n- {name: crew, count: 12, radius: 2, sight: 400, goal: {check: {finds: "
            "{of: %s, within: %g, seen: %s, pick: %s}}}}\n"
            "- {name: ore, count: %d, radius: 2}\n- {name: lost, count: %d, radius: 2, stray: "
            "true}\n"
            "- {name: wing, count: 5, radius: 2, leader: crew-1}\n",
            seed % 3 ? "walls" : "wrap", seed, many, kinds[of], within, must_see ? "true" : "false",
            farthest ? "farthest" : "nearest", many, many / 3);
        /* Only the first has `wing` in its fleet. */
        for (int asker = 0; asker < (of == 3 ? 1 : 12); asker++) {
            double wanted = pick_by_brute_force(t, asker, of, within, must_see, farthest);
            tf_goal_state got = tf_goal_state_of(t->world, asker, 0);
            require(isnan(wanted) ? got.status == TF_FAILED
                                  : got.status == TF_COMPLETED && got.reason.amount == wanted,
                    "seed %d, asker %d: wanted %g, got %g", seed, asker, wanted, got.reason.amount);
            found += !isnan(wanted);
        }
        trial_end(t);
    }
    assert_at_least(found, 400);
}

TEST(a_random_pick_is_even_and_a_name_in_the_level_hides_a_built_in_one)
{
    trial *t = trial_start(
        SQUARE
        "agents:\n- {name: a, goal: {repeat: {check: {finds: {of: planets, pick: random}}}}}\n"
        "- {name: planets, count: 4}\n");
    trial_run(t, 799);
    int picks[5] = {0};
    for (int i = 0; i < t->events.count; i++)
        picks[t->events.items[i].reason.subject.id.number] +=
            t->events.items[i].type == TF_GOAL_COMPLETED;
    for (int number = 1; number <= 4; number++)
        assert_near(picks[number], 200, 50);
    trial_end(t);
}

enum {
    WORKERS = 6
};

/* Workers of one fleet that compete for rocks, posts and a tally. Nothing is drawn at random. */
static trial *start_team(int seed, const int *listing)
{
    static const char *const goals[] = {
        "{repeat: {if: {when: " FREE_ROCK ", then: {claim: {target: $it, do: {sequence: [{dig: "
        "$it}, {add: {dug: 1}}]}}}, else: rest}}}",
        "{repeat: {priority: [{when: {value: {of: dug, at_least: 4}}, do: {post: $home}},"
        " {when: " FREE_ROCK ", do: " CLAIM_AND_DIG "}, rest]}}",
        "{repeat: {first: [{claim: {target: boss, do: {sequence: [{go_to: boss}, {add: {visits: "
        "1}}, {go_to: $home}]}}}, {wait: 0.4}]}}",
        "{parallel: [{patrol: [$home, [500, 500]]}, {repeat: {cooldown: {seconds: 1, do: "
        "{sequence: "
        "[{check: {finds: {of: planets, within: 150, seen: true}}}, {set: {last: $it}}]}}}}]}"};
    tf_random random = tf_random_stream((uint64_t)seed, 0);
    tf_text yaml = {0};
    tf_text workers[WORKERS] = {0};
    tf_text_add(&yaml, SQUARE "variables: {dug: 0, visits: 0, last: none}\nplanets:\n");
    for (int i = 0; i < 6; i++) {
        tf_vec2 at =
            tf_random_point(&random, tf_vec(60 + 150 * i, 600), tf_vec(140 + 150 * i, 900));
        tf_text_format(&yaml, "- {at: [%.3f, %.3f], radius: 30, dig_time: 0.5}\n", at.x, at.y);
    }
    for (int i = 0; i < WORKERS; i++) {
        tf_vec2 at =
            tf_random_point(&random, tf_vec(60 + 150 * i, 100), tf_vec(180 + 150 * i, 450));
        tf_text_format(&workers[i],
                       "- {name: w%d, at: [%.3f, %.3f], leader: boss, " BODY
                       ", variables: {home: [%.3f, %.3f]}, goal: %s}\n",
                       i, at.x, at.y, at.x, at.y,
                       goals[tf_random_below(&random, TF_COUNT_OF(goals))]);
    }
    tf_text_add(&yaml, "agents:\n- {name: boss, at: [500, 30]}\n");
    for (int i = 0; i < WORKERS; i++)
        tf_text_add(&yaml, workers[listing[i]].items);
    trial *t = trial_start("%s", yaml.items);
    for (int i = 0; i < WORKERS; i++)
        TF_RELEASE(workers[i]);
    TF_RELEASE(yaml);
    return t;
}

TEST(listing_the_agents_in_another_order_changes_no_outcome)
{
    static const int listings[][WORKERS] = {{0, 1, 2, 3, 4, 5}, {5, 3, 4, 1, 2, 0}};
    for (int seed = 1; seed <= seeds_to_try(20); seed++) {
        trial *a = start_team(seed, listings[0]);
        trial *b = start_team(seed, listings[1]);
        trial_run(a, 600);
        trial_run(b, 600);
        for (int i = 0; i < WORKERS; i++) {
            const char name[] = {'w', (char)('0' + i), 0};
            require(strcmp(story_of(a, name), story_of(b, name)) == 0, "seed %d: %s did otherwise",
                    seed, name);
            require(tf_distance(position_of(a, name), position_of(b, name)) < 0.01,
                    "seed %d: %s is %g from where it was", seed, name,
                    tf_distance(position_of(a, name), position_of(b, name)));
        }
        for (int variable = 0; variable < 3; variable++)
            assert_true(tf_same_value(tf_variable_of(a->world, TF_NONE, variable).value,
                                      tf_variable_of(b->world, TF_NONE, variable).value));
        trial_end(a);
        trial_end(b);
    }
}

#define BUSY_CREW                                                                                  \
    "world: {size: [3000, 3000]}\nvariables: {visits: 0}\nagents:\n- {name: ore, count: 100}\n"    \
    "- {name: crew, count: 600, variables: {own: 0}, goal: {repeat: {priority: [\n"                \
    "  {when: {finds: {of: ore, within: 200, unclaimed: true, pick: random}},\n"                   \
    "   do: {claim: {target: $it, do: {sequence: [{go_to: $it}, {add: {visits: 0.1, own: "         \
    "1}}]}}}},\n"                                                                                  \
    "  {do: {learn: [{wait: [0.1, 0.3]}, {timeout: {after: 0.2, do: wander}}]}, resume: "          \
    "true}]}}}\n"

TEST(threads_and_rewinding_change_no_hash)
{
    trial *one = trial_start(BUSY_CREW);
    trial *three = trial_start(BUSY_CREW);
    tf_sim_set_threads(three->sim, 3);
    tf_text saved = {0};
    trial_run(one, 20);
    tf_world_save(one->world, &saved);
    trial_run(one, 25);
    trial_run(three, 45);
    assert_at_least(tf_variable_of(one->world, TF_NONE, 0).value.number, 1);
    assert_true(tf_sim_hash(one->sim) == tf_sim_hash(three->sim));
    tf_world_restore(one->world, saved.items);
    trial_run(one, 25);
    assert_true(tf_sim_hash(one->sim) == tf_sim_hash(three->sim));
    TF_RELEASE(saved);
    trial_end(one);
    trial_end(three);
}

RUN_TESTS(T(four_diggers_that_claim_take_at_most_six_tenths_of_the_time_of_one),
          T(a_claim_binds_its_group_and_fleet_and_the_nearer_wins_a_tie),
          T(a_claim_ends_with_its_goal_however_that_ends), T(finds_picks_what_brute_force_does),
          T(a_random_pick_is_even_and_a_name_in_the_level_hides_a_built_in_one),
          T(listing_the_agents_in_another_order_changes_no_outcome),
          T(threads_and_rewinding_change_no_hash))
