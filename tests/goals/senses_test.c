/* The field of view, beliefs, and sightings that a fleet passes on. */
#include "base/angle.h"
#include "engine/world/knowledge.h"
#include "engine/world/perception.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define ROCK "planets: [{name: rock, at: [500, 500], radius: 100}]\n"

static tf_observer observer_named(const trial *t, const char *name)
{
    return tf_agent_as_observer(t->world, agent_named(t, name));
}

static bool knows_of(const trial *t, const char *name, tf_agent_id id)
{
    return !tf_is_nobody(tf_look_up(observer_named(t, name), id).subject);
}

static tf_agent_id id_of(const trial *t, const char *name)
{
    return t->world->agents.id[agent_named(t, name)];
}

/* Whether the condition holds for the agent `a` in the next tick. */
static bool holds(trial *t, const char *condition)
{
    trial_order(t, "a", "{until: {when: %s, do: rest}}", condition);
    trial_step(t);
    return !tf_has_running_goal(tf_mind_of(t->world, agent_named(t, "a")));
}

TEST(every_kind_of_seeing_stops_at_the_edge_of_the_field_of_view)
{
    for (int seed = 0; seed < seeds_to_try(150); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        int heading = tf_random_below(&random, 360);
        int field = 2 * tf_random_below(&random, 180) + 1;
        int off = tf_random_below(&random, 360) - 180;
        /* On the torus the other is often across a seam. */
        tf_vec2 there =
            tf_advance(tf_vec(seed % 2 ? 50 : 500, 500), tf_direction(heading + off), 200);
        trial *t = trial_start(
            "world: {size: [1000, 1000], edges: %s}\nagents:\n"
            "- {name: a, at: [%d, 500], heading: %d, field_of_view: %d, hunts: b, max_speed: 0}\n"
            "- {name: b, at: [%f, %f]}\n",
            seed % 2 ? "wrap" : "walls", seed % 2 ? 50 : 500, heading, field,
            fmod(there.x + 1000, 1000), there.y);
        bool is_in_view = 2 * abs(off) < field;
        assert_int_equal(holds(t, "{sees: b}"), is_in_view);
        assert_int_equal(holds(t, "{sees_any: b}"), is_in_view);
        assert_int_equal(holds(t, "{fleet_sees: b}"), is_in_view);
        assert_int_equal(tf_nearest_prey_in_sight(t->world, 0) != TF_NONE, is_in_view);
        trial_end(t);
    }
}

TEST(a_planet_is_in_view_while_any_part_of_it_is)
{
    /* From 200 away the rock reaches 30 degrees to either side of its centre. */
    for (int heading = 48; heading <= 52; heading += 4) {
        trial *t = trial_start(
            SQUARE ROCK "agents: [{name: a, at: [300, 500], heading: %d, field_of_view: 40}]",
            heading);
        assert_int_equal(holds(t, "{sees: rock}"), heading < 50);
        trial_end(t);
    }
}

TEST(a_goal_whose_target_it_knows_nothing_of_fails)
{
    static const char *const goals[] = {"{chase: b}",  "{go_to: b}", "{flee: b}",
                                        "{search: b}", "{hide: b}",  "{between: [rock, b]}"};
    for (int i = 0; i < TF_COUNT_OF(goals); i++) {
        trial *t = trial_start(SQUARE ROCK "agents:\n- {name: b, at: [700, 500]}\n"
                                           "- {name: a, at: [300, 500], knows: seen, goal: %s}\n",
                               goals[i]);
        assert_int_equal(trial_finish(t, "a", 1), TF_FAILED);
        assert_string_equal(reason_of(t, "a"), "knows nothing of b");
        trial_end(t);
    }
}

TEST(its_own_fleet_is_always_known)
{
    trial *t = trial_start(SQUARE ROCK "agents:\n- {name: b, at: [700, 500]}\n"
                                       "- {name: a, at: [300, 500], knows: seen, sight: 10, "
                                       "leader: b, goal: {chase: b}}\n");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    trial_end(t);
}

/* `b` flies out of the sight of `a`, which last sees it at [200, 300]. */
static trial *start_escape(const char *goal)
{
    return trial_start(SQUARE "zones: [{name: gap, at: [200, 300], radius: 20}]\nagents:\n"
                              "- {name: b, at: [200, 250], " BODY ", goal: {go_to: [200, 900]}}\n"
                              "- {name: a, at: [200, 200], knows: seen, sight: 100, goal: %s}\n",
                       goal);
}

TEST(a_chase_that_loses_sight_goes_to_the_last_known_place_and_fails_there)
{
    trial *t = start_escape("{sequence: [{wait: 0.9}, {chase: b}]}");
    assert_int_equal(trial_finish(t, "a", 600), TF_FAILED);
    assert_string_equal(reason_of(t, "a"), "b is no longer where it was last seen");
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(200, 300)), 18);
    assert_false(knows_of(t, "a", id_of(t, "b")));
    /* The sighting outlasts the belief. */
    trial_order(t, "a", "{search: b}");
    assert_int_equal(trial_finish(t, "a", 2000), TF_FAILED);
    assert_contains(reason_of(t, "a"), "was not found near where it was seen");
    trial_end(t);
}

/* `a` sees `b` at [300, 200], and then goes behind the rock. */
static trial *start_look_away(void)
{
    trial *t = trial_start(SQUARE ROCK
                           "zones: [{name: home, at: [300, 200], radius: 20}]\nagents:\n"
                           "- {name: b, at: [300, 200], " BODY "}\n"
                           "- {name: a, at: [700, 500], knows: seen, goal: {go_to: [600, 650]}}\n");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    return t;
}

TEST(conditions_go_by_where_the_other_was_last_seen)
{
    trial *t = start_look_away();
    trial_order(t, "b", "{go_to: [440, 400]}");
    trial_run(t, 300);
    assert_false(holds(t, "{sees: b}"));
    assert_true(holds(t, "{inside: {zone: home, of: b}}"));
    assert_false(holds(t, "{near: {to: b, within: 500}}"));
    assert_true(holds(t, "{near: {to: b, within: 550}}"));
    assert_true(holds(t, "{count: {of: b, within: 500, at_most: 0}}"));
    assert_true(holds(t, "{count: {of: b, at_least: 1}}"));
    trial_end(t);
}

TEST(it_learns_of_a_removal_only_by_looking)
{
    trial *t = start_look_away();
    tf_agent_id b = id_of(t, "b");
    trial_give(t, "{remove: b}");
    trial_run(t, 120);
    assert_true(holds(t, "{count: {of: b, at_least: 1}}"));
    trial_order(t, "a", "{go_to: [700, 500]}");
    trial_finish(t, "a", 600);
    assert_false(knows_of(t, "a", b));
    trial_order(t, "a", "{chase: b}");
    assert_int_equal(trial_finish(t, "a", 2), TF_FAILED);
    assert_string_equal(reason_of(t, "a"), "b is no longer where it was last seen");
    trial_end(t);
}

TEST(a_removal_in_plain_sight_ends_a_chase_at_once)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: b, at: [900, 500]}\n"
                                  "- {name: a, at: [100, 500], knows: seen, goal: {chase: b}}\n"
                                  "orders: [{tick: 30, remove: b}]");
    assert_int_equal(trial_finish(t, "a", 31), TF_FAILED);
    assert_string_equal(reason_of(t, "a"), "b is gone");
    trial_end(t);
}

TEST(a_trigger_is_judged_by_the_truth)
{
    trial *t = trial_start(SQUARE ROCK "agents:\n- {name: b, at: [700, 500]}\n"
                                       "- {name: a, at: [300, 500], knows: seen}\n"
                                       "objectives: [{text: Near, of: a, when: {near: {to: b, "
                                       "within: 450}}}]");
    assert_int_equal(t->world->mission.outcome, TF_WON);
    trial_end(t);
}

TEST(fleet_sees_passes_the_sighting_on)
{
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start(
            SQUARE "agents:\n- {name: thief, at: [100, 100]}\n"
                   "- {name: guard, at: [150, 100], sight: 100}\n"
                   "- {name: backup, at: [700, 500], sight: 100, leader: guard, knows: %s,\n"
                   "   goal: {if: {when: {fleet_sees: thief}, then: {search: thief}}}}\n",
            i ? "seen" : "all");
        assert_int_equal(trial_finish(t, "backup", 900), TF_COMPLETED);
        assert_between(tf_distance(position_of(t, "backup"), position_of(t, "thief")), 95, 100);
        trial_end(t);
    }
}

static void compare_walk_with_lookups(const trial *t, int agent, int group, double reach)
{
    const tf_world *world = t->world;
    tf_observer observer = tf_agent_as_observer(world, agent);
    tf_target members = {TF_TARGET_AGENTS, .members.group = group};
    int count = 0;
    double least = INFINITY;
    TF_EACH_AGENT(world, other) {
        if (other == agent || world->agents.id[other].group != group)
            continue;
        tf_known known = tf_look_up(observer, world->agents.id[other]);
        assert_int_equal(!tf_is_nobody(known.subject) && !known.is_remembered,
                         tf_is_aware_of(world, agent, other));
        double distance = tf_is_nobody(known.subject)
                              ? INFINITY
                              : tf_distance_to(world, agent, TF_NOBODY, known.position);
        count += distance <= reach;
        least = fmin(least, distance);
    }
    int walked = 0;
    for (tf_known_walk walk = tf_known_around(observer, members, reach); tf_next_known(&walk);)
        walked++;
    assert_int_equal(walked, count);
    tf_known nearest = tf_nearest_known(observer, members);
    assert_true(tf_is_nobody(nearest.subject)
                    ? isinf(least)
                    : tf_distance_to(world, agent, TF_NOBODY, nearest.position) == least);
}

TEST(the_walk_and_the_nearest_agree_with_looking_each_one_up_and_survive_a_rewind)
{
    for (int seed = 0; seed < seeds_to_try(4); seed++) {
        trial *t = trial_start(
            "seed: %d\nworld: {size: [1000, 800], edges: %s}\nplanets: [{count: 8, radius: [30, "
            "70]}]\nagents:\n"
            "- {name: reds, count: 40, knows: seen, sight: 250, field_of_view: 200, goal: wander}\n"
            "- {name: chiefs, count: 2, goal: wander}\n"
            "- {name: blues, count: 20, knows: seen, sight: 150, leader: chiefs, goal: wander}\n",
            seed, seed % 2 ? "wrap" : "walls");
        trial_run(t, 60);
        tf_text saved = {0};
        tf_world_save(t->world, &saved);
        trial_run(t, 60);
        TF_EACH_AGENT(t->world, agent)
            for (int group = 0; group < 3; group++)
                compare_walk_with_lookups(t, agent, group, 50 + 10 * agent);
        uint64_t hash = tf_sim_hash(t->sim);
        tf_world_restore(t->world, saved.items);
        for (int tick = 0; tick < 60; tick++)
            tf_sim_step(t->sim);
        assert_int_equal(tf_sim_hash(t->sim), hash);
        TF_RELEASE(saved);
        trial_end(t);
    }
}

TEST(in_a_great_crowd_it_keeps_few_beliefs_and_still_finds_one_that_is_far_off)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: b, at: [950, 950]}\n"
                                  "- {name: dust, count: 400, at: [300, 300], spread: 250, "
                                  "radius: 1, goal: wander}\n"
                                  "- {name: a, at: [300, 300], knows: seen, goal: {chase: b}}\n");
    assert_int_equal(trial_finish(t, "a", 900), TF_COMPLETED);
    assert_at_most(tf_mind_of(t->world, agent_named(t, "a"))->beliefs.count,
                   TF_MAX_TRACKED + TF_MAX_REMEMBERED);
    trial_end(t);
}

RUN_TESTS(T(every_kind_of_seeing_stops_at_the_edge_of_the_field_of_view),
          T(a_planet_is_in_view_while_any_part_of_it_is),
          T(a_goal_whose_target_it_knows_nothing_of_fails), T(its_own_fleet_is_always_known),
          T(a_chase_that_loses_sight_goes_to_the_last_known_place_and_fails_there),
          T(conditions_go_by_where_the_other_was_last_seen),
          T(it_learns_of_a_removal_only_by_looking),
          T(a_removal_in_plain_sight_ends_a_chase_at_once), T(a_trigger_is_judged_by_the_truth),
          T(fleet_sees_passes_the_sighting_on),
          T(the_walk_and_the_nearest_agree_with_looking_each_one_up_and_survive_a_rewind),
          T(in_a_great_crowd_it_keeps_few_beliefs_and_still_finds_one_that_is_far_off))
