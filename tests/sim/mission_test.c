#include "debug/history.h"
#include "engine/rules/mission.h"
#include "engine/world/agent_pool.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"

#define PLAYER "agents:\n- {name: me, at: [100, 500], player: true, " BODY "}\n"
#define ZONES                                                                                      \
    "zones: [{name: east, at: [800, 500], radius: 50}, {name: west, at: [100, 500], radius: "      \
    "50}]\n"

static void run_to_outcome(trial *t, int most)
{
    for (int i = 0; i < most && t->world->mission.outcome == TF_UNDECIDED; i++)
        trial_step(t);
}

TEST(objectives_are_met_in_turn_and_the_last_wins_as_the_zone_is_entered)
{
    trial *t = trial_start(SQUARE PLAYER ZONES "objectives:\n- {text: Out, when: {inside: east}}\n"
                                               "- {text: Back, when: {inside: west}}\n");
    trial_run(t, 30);
    assert_int_equal(t->world->mission.objective, 0);
    trial_order(t, "me", "{sequence: [{go_to: east}, {go_to: west}]}");
    run_to_outcome(t, 1000);
    assert_int_equal(t->world->mission.outcome, TF_WON);
    assert_between(position_of(t, "me").x, 150 - 200.0 / 60, 150);
    trial_run(t, 60);
    assert_int_equal(count_events(t, TF_OBJECTIVE_MET, NULL, NULL), 2);
    assert_int_equal(count_events(t, TF_LEVEL_WON, NULL, NULL), 1);
    trial_end(t);
}

TEST(a_hold_starts_over_when_it_is_broken)
{
    trial *t = trial_start(SQUARE PLAYER ZONES
                           "objectives: [{text: Stay, when: {inside: west}, hold: 3}]\n");
    trial_run(t, 60);
    trial_order(t, "me", "{sequence: [{go_to: [300, 500]}, {go_to: west}]}");
    int last_outside = 0;
    for (int i = 0; i < 1000 && t->world->mission.outcome == TF_UNDECIDED; i++) {
        trial_step(t);
        last_outside = position_of(t, "me").x > 150 ? t->world->clock.tick : last_outside;
    }
    assert_at_least(last_outside, 120);
    assert_int_equal(t->world->mission.outcome_tick, last_outside + 1 + 180);
    trial_end(t);
}

TEST(stars_are_for_winning_for_par_and_for_losing_nobody)
{
    for (unsigned stars = 1; stars < 8; stars += 2) {
        trial *t = trial_start(
            SQUARE PLAYER
            "- {name: wing, count: 2, leader: me}\n"
            "- {name: foe, at: [400, 500], max_speed: 300, recovery: 99, eats: wing, goal: %s}\n"
            "par: %g\nobjectives: [{text: Last, when: {after: 5}}]\n",
            stars & TF_STAR_FOR_NO_LOSS ? "rest" : "{repeat: hunt}",
            stars & TF_STAR_FOR_TIME ? 5.1 : 4.9);
        assert_int_equal(tf_stars_of(t->world), 0);
        trial_run(t, 400);
        assert_int_equal(tf_stars_of(t->world), stars);
        assert_int_equal(t->world->mission.losses, !(stars & TF_STAR_FOR_NO_LOSS));
        trial_end(t);
    }
}

TEST(a_defeat_outweighs_a_win_and_so_does_losing_the_ship)
{
    trial *t = trial_start(SQUARE PLAYER "objectives: [{text: Last, when: {after: 1}}]\n"
                                         "defeats: [{text: Late, when: {after: 1}}]\n");
    trial_run(t, 100);
    assert_int_equal(t->world->mission.outcome, TF_LOST);
    assert_int_equal(count_events(t, TF_LEVEL_WON, NULL, NULL), 0);
    trial_end(t);

    t = trial_start(SQUARE PLAYER "- {name: foe, at: [300, 500], eats: me, goal: hunt}\n"
                                  "objectives: [{text: Last, when: {after: 30}}]\n");
    run_to_outcome(t, 600);
    assert_int_equal(t->world->mission.outcome, TF_LOST);
    trial_end(t);
}

TEST(a_trigger_fires_once_and_gives_its_orders)
{
    trial *t = trial_start(
        SQUARE PLAYER
        "- {name: foes, count: 0}\n" ZONES
        "triggers: [{say: Look out, when: {inside: east}, orders: [{add: foes, count: 3}]}]\n");
    trial_order(t, "me", "{sequence: [{go_to: east}, {go_to: west}, {go_to: east}]}");
    trial_run(t, 60);
    assert_int_equal(t->world->groups.items[1].members.count, 0);
    assert_int_equal(trial_finish(t, "me", 2000), TF_COMPLETED);
    assert_int_equal(count_events(t, TF_TRIGGER_FIRED, NULL, NULL), 1);
    assert_int_equal(t->world->groups.items[1].members.count, 3);
    trial_end(t);
}

TEST(a_stray_joins_whoever_recruits_and_reaches_it_with_no_planet_between)
{
    trial *t = trial_start(
        SQUARE
        "planets: [{at: [140, 500], rectangle: [10, 200]}]\n" PLAYER
        "- {name: stray, at: [180, 500], stray: true}\n"
        "- {name: other, at: [800, 800], stray: true}\n"
        "- {name: passer, at: [780, 800]}\n- {name: rival, at: [800, 100], recruits: true}\n");
    const int *leaders = t->world->agents.leader;
    trial_run(t, 30);
    assert_int_equal(count_events(t, TF_AGENT_JOINED, NULL, NULL), 0);
    trial_order(t, "me", "{sequence: [{go_to: [220, 500]}, {go_to: [500, 200]}]}");
    trial_order(t, "rival", "{go_to: [800, 750]}");
    trial_run(t, 900);
    assert_int_equal(leaders[agent_named(t, "stray")], agent_named(t, "me"));
    assert_int_equal(leaders[agent_named(t, "other")], agent_named(t, "rival"));
    assert_at_most(tf_distance(position_of(t, "stray"), tf_vec(500, 200)), 80);
    trial_end(t);
}

TEST(queued_orders_wait_their_turn_and_a_plain_one_drops_them)
{
    trial *t = trial_start(SQUARE PLAYER);
    trial_order(t, "me", "{go_to: [300, 500]}");
    trial_give(t, "{agent: me, goal: {wait: 1}, queue: true}");
    trial_give(t, "{agent: me, goal: {go_to: [300, 200]}, queue: true}");
    trial_run(t, 500);
    assert_string_equal(story_of(t, "me"), "+go_to =go_to +wait =wait +go_to =go_to");
    trial_order(t, "me", "{wait: 1}");
    trial_give(t, "{agent: me, goal: {go_to: [900, 900]}, queue: true}");
    trial_run(t, 10);
    trial_order(t, "me", "{wait: 1}");
    trial_run(t, 300);
    assert_at_most(tf_distance(position_of(t, "me"), tf_vec(300, 200)), 5);
    trial_end(t);
}

/* Of the followers' places about a leader that faces +x. */
static tf_box extent_in(const char *formation)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: me, at: [600, 500], heading: 0, radius: 15}\n"
                                  "- {name: wing, count: 8, leader: me, " BODY "}\n");
    trial_give(t, "{agent: me, formation: %s}", formation);
    trial_run(t, 400);
    tf_box box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int agent = 1; agent <= 8; agent++) {
        tf_vec2 p = tf_sub(t->world->agents.position[agent], position_of(t, "me"));
        box = (tf_box){{fmin(box.low.x, p.x), fmin(box.low.y, p.y)},
                       {fmax(box.high.x, p.x), fmax(box.high.y, p.y)}};
    }
    assert_at_least(least_gap(t), 0);
    trial_end(t);
    return box;
}

TEST(each_formation_has_its_shape)
{
    tf_box column = extent_in("column");
    assert_at_most(column.high.y - column.low.y, 4);
    assert_at_most(column.high.x, -20);
    tf_box wedge = extent_in("wedge");
    assert_at_most(wedge.high.x, 0);
    assert_near(wedge.high.y, -wedge.low.y, 3);
    assert_at_least(wedge.high.y, 30);
    tf_box ring = extent_in("ring");
    assert_at_least(ring.high.x, 20);
    assert_near(ring.high.x, -ring.low.x, 3);
    assert_near(ring.high.y, ring.high.x, 3);
}

TEST(a_rewind_brings_back_strays_queues_triggers_and_the_outcome)
{
    static const char *const levels[] = {"campaign/02-strays", "campaign/08-the-watch"};
    enum {
        TICKS = 2400
    };
    static uint64_t hashes[TICKS + 1];
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        trial *t = trial_start_shipped(levels[i], TF_NONE);
        tf_history *history = tf_history_create(t->sim);
        trial_order(t, "leader", "{go_to: [700, 960]}");
        trial_give(t, "{agent: leader, goal: {go_to: [1600, 250]}, queue: true}");
        for (int tick = 1; tick <= TICKS; tick++) {
            trial_step(t);
            tf_history_note(history);
            hashes[tick] = tf_world_hash(t->world);
        }
        assert_at_least(count_events(t, i == 0 ? TF_AGENT_JOINED : TF_LEVEL_LOST, NULL, NULL), 1);
        for (int step = 1; step < 30; step++) {
            int tick = 1 + step * 1013 % TICKS;
            tf_history_seek(history, tick, NULL);
            assert_int_equal(tf_world_hash(t->world), hashes[tick]);
        }
        tf_history_destroy(history);
        trial_end(t);
    }
}

RUN_TESTS(T(objectives_are_met_in_turn_and_the_last_wins_as_the_zone_is_entered),
          T(a_hold_starts_over_when_it_is_broken),
          T(stars_are_for_winning_for_par_and_for_losing_nobody),
          T(a_defeat_outweighs_a_win_and_so_does_losing_the_ship),
          T(a_trigger_fires_once_and_gives_its_orders),
          T(a_stray_joins_whoever_recruits_and_reaches_it_with_no_planet_between),
          T(queued_orders_wait_their_turn_and_a_plain_one_drops_them),
          T(each_formation_has_its_shape),
          T(a_rewind_brings_back_strays_queues_triggers_and_the_outcome))
