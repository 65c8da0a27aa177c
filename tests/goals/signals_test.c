/* Signals: who hears them, when, and what they learn. */
#include "engine/goals/sightings.h"
#include "engine/world/perception.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define ROCK "planets: [{name: rock, at: [500, 500], radius: 100}]\n"
#define RELAY                                                                                      \
    "{sequence: [{until: {when: {hears: alarm}, do: rest}}, {signal: {name: alarm, about: $it}}]}"

static int tick_of(const trial *t, tf_event_type type, const char *agent)
{
    for (int i = 0; i < t->events.count; i++)
        if (t->events.items[i].type == type && t->events.items[i].agent == agent_named(t, agent))
            return t->events.items[i].tick;
    return TF_NONE;
}

TEST(a_signal_goes_round_a_planet_one_hop_a_tick_however_the_agents_are_listed)
{
    static const char *const agents[] = {
        "name: thief, at: [380, 300]",
        "name: a, at: [380, 450], goal: {signal: {name: alarm, about: thief}}",
        "name: b, at: [380, 620], goal: " RELAY, "name: c, at: [560, 620], goal: " RELAY,
        "name: d, at: [640, 500], goal: " RELAY};
    for (int order = 0; order < 20; order++) {
        tf_text yaml = {0};
        for (int i = 0; i < 5; i++)
            tf_text_format(&yaml, "- {%s, knows: seen, sight: 200}\n",
                           agents[(order + i * (1 + order / 5)) % 5]);
        trial *t = trial_start(SQUARE ROCK "agents:\n%s", yaml.items);
        trial_run(t, 10);
        assert_int_equal(tick_of(t, TF_SIGNAL_HEARD, "b"), 1);
        assert_int_equal(tick_of(t, TF_SIGNAL_HEARD, "c"), 2);
        assert_int_equal(tick_of(t, TF_SIGNAL_HEARD, "d"), 3);
        int d = agent_named(t, "d");
        tf_known thief = tf_look_up(tf_agent_as_observer(t->world, d),
                                    t->world->agents.id[agent_named(t, "thief")]);
        assert_true(thief.is_remembered && thief.tick == 0);
        assert_true(tf_same(thief.position, tf_vec(380, 300)));
        const tf_reception *hop = &TF_LAST(tf_mind_of(t->world, d)->heard);
        assert_true(tf_same(hop->signal.from, tf_vec(560, 620)) &&
                    tf_same(hop->at, tf_vec(640, 500)));
        TF_RELEASE(yaml);
        trial_end(t);
    }
}

TEST(a_signal_is_heard_by_just_those_that_see_a_sender_and_from_the_nearest)
{
    for (int seed = 0; seed < seeds_to_try(12); seed++) {
        trial *t =
            trial_start("seed: %d\nworld: {size: [1000, 700], edges: %s}\n"
                        "planets: [{count: 10, radius: [20, 70]}]\nagents:\n"
                        "- {name: ears, count: 40, sight: %d, field_of_view: 150}\n"
                        "- {name: mouths, count: %d, goal: {signal: hello}}\n",
                        seed, seed % 2 ? "wrap" : "walls", 100 + 70 * seed, 1 + seed % 4 * 30);
        trial_step(t);
        const tf_world *world = t->world;
        for (int ear = 0; ear < 40; ear++) {
            int nearest =
                tf_nearest_in_sight(world, ear, (tf_target){TF_TARGET_AGENTS, .members.group = 1});
            const tf_mind *mind = tf_mind_of(world, ear);
            assert_int_equal(
                mind && mind->heard.count > 0 ? TF_LAST(mind->heard).signal.sender.agent : TF_NONE,
                nearest);
        }
        trial_end(t);
    }
}

TEST(hears_holds_for_a_second_and_finds_the_sender)
{
    trial *t = trial_start(
        SQUARE "agents:\n- {name: a, at: [100, 100], goal: {signal: hello}}\n"
               "- {name: b, at: [400, 100], goal: {sequence: [{until: {when: {hears: hello}, do: "
               "rest}},\n    {until: {when: {not: {hears: hello}}, do: rest}}, {signal: bye}, "
               "{go_to: $it}]}}\n");
    assert_int_equal(trial_finish(t, "b", 600), TF_COMPLETED);
    assert_int_equal(tick_of(t, TF_SIGNAL_SENT, "b"), 61);
    assert_string_equal(reason_of(t, "b"), "every step completed");
    assert_at_most(tf_distance(position_of(t, "a"), position_of(t, "b")), 20);
    trial_end(t);
}

TEST(a_signal_can_be_about_a_point_or_a_planet)
{
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start(
            SQUARE ROCK
            "agents:\n- {name: a, at: [100, 100], goal: {signal: {name: go, about: %s}}}\n"
            "- {name: b, at: [500, 100], goal: {sequence: [{until: {when: {hears: go}, "
            "do: rest}}, {go_to: $it}]}}\n",
            i ? "rock" : "[500, 392]");
        assert_int_equal(trial_finish(t, "b", 600), TF_COMPLETED);
        assert_at_most(tf_distance(position_of(t, "b"), tf_vec(500, 392)), 2);
        trial_end(t);
    }
}

TEST(a_hearer_can_search_for_what_the_signal_was_about)
{
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start(
            SQUARE ROCK "agents:\n- {name: thief, at: [700, 500]}\n"
                        "- {name: a, at: [500, 200], goal: {signal: {name: go, about: thief}}}\n"
                        "- {name: b, at: [300, 500], knows: %s, goal: {sequence: [\n"
                        "    {until: {when: {hears: go}, do: rest}}, {search: $it}]}}\n",
            i ? "seen" : "all");
        assert_int_equal(trial_finish(t, "b", 600), TF_COMPLETED);
        assert_between(position_of(t, "b").x, 400, 600);
        trial_end(t);
    }
}

TEST(a_signal_that_is_sent_every_tick_is_logged_once_and_survives_a_rewind)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: b, at: [400, 100]}\n"
                                  "- {name: a, at: [100, 100], goal: {repeat: {signal: {name: "
                                  "hello, about: b}}}}\n");
    trial_run(t, 100);
    tf_text saved = {0};
    tf_world_save(t->world, &saved);
    trial_run(t, 100);
    assert_int_equal(count_events(t, TF_SIGNAL_SENT, NULL, NULL), 1);
    assert_int_equal(count_events(t, TF_SIGNAL_HEARD, NULL, NULL), 1);
    uint64_t hash = tf_sim_hash(t->sim);
    tf_world_restore(t->world, saved.items);
    for (int tick = 0; tick < 100; tick++)
        tf_sim_step(t->sim);
    assert_int_equal(tf_sim_hash(t->sim), hash);
    TF_RELEASE(saved);
    trial_end(t);
}

TEST(a_trigger_can_wait_for_an_agent_with_no_goal_to_hear)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: base, at: [400, 100]}\n"
                                  "- {name: a, at: [100, 100], goal: {signal: home}}\n"
                                  "objectives: [{text: Call, of: base, when: {hears: home}}]");
    trial_run(t, 2);
    assert_int_equal(t->world->mission.outcome, TF_WON);
    trial_end(t);
}

RUN_TESTS(T(a_signal_goes_round_a_planet_one_hop_a_tick_however_the_agents_are_listed),
          T(a_signal_is_heard_by_just_those_that_see_a_sender_and_from_the_nearest),
          T(hears_holds_for_a_second_and_finds_the_sender),
          T(a_signal_can_be_about_a_point_or_a_planet),
          T(a_hearer_can_search_for_what_the_signal_was_about),
          T(a_signal_that_is_sent_every_tick_is_logged_once_and_survives_a_rewind),
          T(a_trigger_can_wait_for_an_agent_with_no_goal_to_hear))
