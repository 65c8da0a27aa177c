#include "engine/world/snapshot.h"
#include "support/crowds.h"
#include "support/programs.h"

static trial *start_scene(const char *name)
{
    char path[400];
    snprintf(path, sizeof path, SOURCE_ROOT "/tests/steering/crowds/%s.yaml", name);
    return trial_start("%s", read_file(path));
}

static void print_run(const char *name, crowd_run run)
{
    print_message("%-14s %3d of %3d arrive in %4d ticks, rest in %3d; overlap %.1f%%, %d slips, "
                  "%.2f shakes a second\n",
                  name, run.arrived, run.ships, run.ticks, run.settling, 100 * run.overlap,
                  run.slips, run.shaking);
}

static bool is_clean(crowd_run run)
{
    return run.arrived == run.ships && run.overlap <= 0.03 && run.settling <= 300 &&
           run.most_force <= 1 + 1e-9;
}

/* RVO2's ticks are with the same positions, radii and speeds, until all are near their targets.
 * Ours are until every goal has completed, which comes later. */
TEST(the_standard_scenes_are_quicker_than_with_rvo2_and_nobody_overlaps)
{
    static const struct {
        const char *name;
        int rvo2;
    } scenes[] = {{"circle", 5028},
                  {"blocks", 3817},
                  {"corridor", 3399},
                  {"doorway", 1403},
                  {"crossing", 1609}};
    double product = 1;
    bool are_clean = true;
    for (int i = 0; i < TF_COUNT_OF(scenes); i++) {
        trial *t = start_scene(scenes[i].name);
        crowd_run run = run_crowd(t, 6000);
        print_run(scenes[i].name, run);
        are_clean = are_clean && is_clean(run) && run.ticks <= 1.2 * scenes[i].rvo2;
        product *= (double)run.ticks / scenes[i].rvo2;
        trial_end(t);
    }
    print_message("%.2f of RVO2's ticks\n", pow(product, 0.2));
    assert_true(are_clean);
    assert_at_most(pow(product, 0.2), 0.7);
}

TEST(in_seeded_scenes_all_arrive_with_no_overlap_and_come_to_rest)
{
    int count = seeds_to_try(24);
    int faults = 0;
    crowd_run sum = {0};
    for (int seed = 1000; seed < 1000 + count; seed++) {
        trial *t = trial_start("%s", random_scene(seed));
        crowd_run run = run_crowd(t, 9000);
        char name[20];
        snprintf(name, sizeof name, "seed %d", seed);
        if (!is_clean(run))
            print_run(name, run);
        faults += !is_clean(run);
        sum = (crowd_run){sum.ticks + run.ticks,
                          tf_max_int(sum.settling, run.settling),
                          sum.arrived + run.arrived,
                          sum.ships + run.ships,
                          sum.slips + run.slips,
                          fmax(sum.overlap, run.overlap),
                          sum.shaking + run.shaking / count,
                          0};
        trial_end(t);
    }
    print_run("all", sum);
    assert_int_equal(faults, 0);
}

TEST(the_small_cases_have_no_overlap)
{
    static const char *const names[] = {"corridor-pass", "big-and-small", "u-turn"};
    for (int i = 0; i < TF_COUNT_OF(names); i++) {
        trial *t = start_scene(names[i]);
        crowd_run run = run_crowd(t, 2000);
        print_run(names[i], run);
        assert_true(is_clean(run));
        trial_end(t);
    }
}

static int count_slipping(const trial *t)
{
    int count = 0;
    TF_EACH_AGENT(t->world, agent)
        count += (tf_ship_of(t->world, agent)->own.flags & TF_SHIP_SLIPPING) != 0;
    return count;
}

/* A passage from x = 300 to 700, and from y = 200 to `bottom`. */
#define PASSAGE(bottom)                                                                            \
    "world: {size: [1000, 400]}\nplanets:\n"                                                       \
    "  - {polygon: [[300, 0], [700, 0], [700, 200], [300, 200]]}\n"                                \
    "  - {polygon: [[300, " bottom "], [700, " bottom "], [700, 400], [300, 400]]}\nagents:\n"
#define NARROW PASSAGE("220")

TEST(far_off_ships_change_nothing_for_two_that_pass)
{
    trial *many = start_scene("idle-thousand");
    trial *two = trial_start("world: {size: [4000, 4000]}\nagents:\n"
                             "  - {name: a, at: [500, 400], goal: {go_to: [900, 400]}}\n"
                             "  - {name: b, at: [900, 400], goal: {go_to: [500, 400]}}\n");
    for (int tick = 0; tick < 260; tick++) {
        tf_sim_step(many->sim);
        trial_step(two);
        assert_at_least(least_gap(two), 0);
        assert_true(tf_same(position_of(many, "a"), position_of(two, "a")) &&
                    tf_same(position_of(many, "b"), position_of(two, "b")));
    }
    assert_int_equal(trial_finish(two, "a", 1), TF_COMPLETED);
    trial_end(many);
    trial_end(two);
}

TEST(a_small_ship_goes_round_a_big_one_which_stays_put)
{
    trial *t = start_scene("big-and-small");
    assert_int_equal(trial_finish(t, "small", 600), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "big"), tf_vec(600, 400)), 0);
    trial_end(t);
}

TEST(an_idle_ship_in_a_door_moves_aside_and_goes_back)
{
    for (int i = 0; i < 8; i++) {
        trial *t =
            trial_start("world: {size: [1000, 400]}\nplanets:\n"
                        "  - {at: [500, 94], rectangle: [30, 188]}\n"
                        "  - {at: [500, 306], rectangle: [30, 188]}\nagents:\n"
                        "  - {name: idle, at: [500, 200], %s}\n"
                        "  - {name: a, at: [100, %d], goal: {go_to: [900, %d]}}\n",
                        i % 2 ? "goal: rest" : "radius: 11", 200 - i / 2 * 50, 200 + i / 4 * 90);
        crowd_run run = run_crowd(t, 900);
        assert_int_equal(trial_finish(t, "a", 1), TF_COMPLETED);
        assert_at_most(run.overlap, 0.03);
        assert_at_most(tf_distance(position_of(t, "idle"), tf_vec(500, 200)), 0.5);
        trial_end(t);
    }
}

TEST(in_a_passage_for_one_the_ships_of_one_side_back_out_and_none_slips_through)
{
    for (int each = 1; each <= 6; each++) {
        tf_text yaml = {0};
        tf_text_add(&yaml, NARROW);
        for (int i = 0; i < each; i++)
            tf_text_format(&yaml,
                           "  - {at: [%d, 210], goal: {go_to: [900, %d]}}\n"
                           "  - {at: [%d, 210], goal: {go_to: [100, %d]}}\n",
                           280 - 25 * i, 100 + 30 * i, 720 + 25 * i, 100 + 30 * i);
        trial *t = trial_start("%s", yaml.items);
        crowd_run run = run_crowd(t, 4000);
        print_run("one wide", run);
        assert_true(is_clean(run));
        assert_int_equal(count_events(t, TF_AGENT_STALLED, NULL, NULL), 0);
        trial_end(t);
        TF_RELEASE(yaml);
    }
}

TEST(a_lone_ship_is_not_carried_far_back_by_a_crowd_in_a_wide_passage)
{
    for (int y = 215; y <= 275; y += 20) {
        tf_text yaml = {0};
        tf_text_format(&yaml,
                       PASSAGE("290") "  - {name: a, at: [600, %d], max_speed: 60, "
                                      "goal: {go_to: [30, 30]}}\n",
                       y);
        for (int i = 0; i < 60; i++)
            tf_text_format(&yaml, "  - {at: [%d, %d], max_speed: 60, goal: {go_to: [%d, %d]}}\n",
                           560 - i / 5 * 18, 209 + i % 5 * 18, 980 - i / 5 * 18, 170 + i % 5 * 36);
        trial *t = trial_start("%s", yaml.items);
        double farthest = 0;
        for (int tick = 0; tick < 500; tick++) {
            tf_sim_step(t->sim);
            farthest = fmax(farthest, position_of(t, "a").x);
        }
        print_message("driven back by %.0f\n", farthest - 600);
        assert_at_most(farthest - 600, 50);
        assert_int_equal(trial_finish(t, "a", 1500), TF_COMPLETED);
        trial_end(t);
        TF_RELEASE(yaml);
    }
}

TEST(noses_do_not_wag_at_a_door)
{
    trial *t = start_scene("doorway");
    double swings[100] = {0}; /* in radians, since each last began to turn the other way */
    int began[100] = {0};
    int wags = 0;
    for (int tick = 0; tick < 600; tick++) {
        tf_vec2 before[100];
        memcpy(before, t->world->agents.heading, sizeof before);
        tf_sim_step(t->sim);
        for (int i = 0; i < 100; i++) {
            double turn = asin(tf_cross(before[i], t->world->agents.heading[i]));
            if (turn * swings[i] < 0) {
                wags += fabs(swings[i]) > 10 * TF_PI / 180 && tick - began[i] < 15;
                swings[i] = 0;
                began[i] = tick;
            }
            swings[i] += turn;
        }
    }
    print_message("%d quick swings\n", wags);
    assert_at_most(wags, 100);
    trial_end(t);
}

/* A copy of the world whose ships are woken in every tick must stay the same, bit for bit. */
TEST(sleep_changes_nothing_that_ships_do)
{
    for (int wraps = 0; wraps < 2; wraps++) {
        trial *t[2];
        for (int i = 0; i < 2; i++)
            t[i] = trial_start("world: {size: [1500, 1500], edges: %s}\nagents:\n"
                               "  - {count: 150}\n  - {count: 10, radius: 30, goal: rest}\n"
                               "  - {count: 5, goal: {repeat: seek}}\n"
                               "  - {name: gone, count: 20}\norders: [{tick: 100, remove: gone}]",
                               wraps ? "wrap" : "walls");
        int naps = 0;
        for (int tick = 0; tick < 400; tick++) {
            for (int i = 0; i < t[0]->world->crowd.ships.count; i++) {
                naps += t[0]->world->crowd.ships.items[i].is_asleep;
                t[1]->world->crowd.ships.items[i].is_asleep = false;
            }
            tf_sim_step(t[0]->sim);
            tf_sim_step(t[1]->sim);
            assert_true(tf_sim_hash(t[0]->sim) == tf_sim_hash(t[1]->sim));
        }
        assert_at_least(naps, 400 * 50);
        trial_end(t[0]);
        trial_end(t[1]);
    }
}

TEST(a_ship_in_a_queue_says_for_whom_it_waits_and_is_not_stalled)
{
    trial *t = trial_start(
        NARROW "  - {name: slow, at: [320, 210], max_speed: 15, goal: {go_to: [900, 100]}}\n"
               "  - {name: a, at: [200, 210], goal: {go_to: [900, 300]}}\n");
    trial_run(t, 600);
    assert_string_equal(reason_of(t, "a"), "waiting for slow to pass or make way");
    assert_int_equal(trial_finish(t, "a", 2000), TF_COMPLETED);
    assert_int_equal(count_events(t, TF_AGENT_STALLED, NULL, NULL), 0);
    trial_end(t);
}

TEST(with_no_way_to_pass_a_ship_slips_through_after_three_seconds)
{
    trial *t = trial_start(NARROW "  - {name: hulk, at: [500, 210], max_speed: 0}\n"
                                  "  - {name: a, at: [470, 210], goal: {go_to: [900, 210]}}\n");
    int ticks = 0;
    for (; count_slipping(t) == 0 && ticks < 400; ticks++) {
        assert_at_least(least_gap(t), 0);
        trial_step(t);
    }
    assert_between(ticks, 180, 240);
    assert_int_equal(trial_finish(t, "a", 400), TF_COMPLETED);
    assert_int_equal(count_slipping(t), 0);
    assert_true(tf_same(position_of(t, "hulk"), tf_vec(500, 210)));
    trial_end(t);
}

TEST(a_ship_gets_to_the_end_of_a_dead_end_that_another_rests_in)
{
    trial *t = trial_start(NARROW "  - {name: idle, at: [680, 210]}\n"
                                  "  - {name: plug, at: [710, 210], radius: 16, solid: true}\n"
                                  "  - {name: a, at: [500, 210], goal: {go_to: [684, 210]}}\n");
    assert_int_equal(trial_finish(t, "a", 700), TF_COMPLETED);
    trial_end(t);
}

TEST(a_solid_ship_holds_a_door_and_the_goals_that_it_blocks_fail_with_its_name)
{
    trial *t = trial_start(
        NARROW "  - {name: guard, at: [310, 210], solid: true}\n"
               "  - {name: a, count: 6, at: [150, 210], spread: 100, goal: {go_to: [900, 210]}}\n");
    trial_run(t, 5);
    crowd_run run = run_crowd(t, 3000);
    assert_at_most(run.overlap, 0.03);
    assert_true(tf_same(position_of(t, "guard"), tf_vec(310, 210)));
    for (int i = 1; i <= 6; i++) {
        char name[8];
        snprintf(name, sizeof name, "a-%d", i);
        assert_int_equal(trial_finish(t, name, 1), TF_FAILED);
        assert_string_equal(reason_of(t, name), "the way is blocked by guard");
    }
    trial_end(t);
}

TEST(two_solid_ships_that_meet_in_a_passage_for_one_never_overlap_and_both_fail)
{
    trial *t = trial_start(
        NARROW "  - {name: a, at: [200, 210], solid: true, goal: {go_to: [900, 210]}}\n"
               "  - {name: b, at: [800, 210], solid: true, goal: {go_to: [100, 210]}}\n");
    assert_at_most(run_crowd(t, 2000).overlap, 0.005);
    assert_string_equal(reason_of(t, "a"), "the way is blocked by b");
    assert_string_equal(reason_of(t, "b"), "the way is blocked by a");
    trial_end(t);
}

TEST(solid_ships_get_through_a_crowded_door_and_catch_each_other)
{
    trial *t = trial_start(PASSAGE(
        "260") "  - {name: a, count: 20, at: [150, 210], spread: 130, solid: true, goal: {go_to: "
               "[900, 210]}}\n"
               "  - {name: b, at: [100, 30], solid: true, max_speed: 150, goal: {chase: a-1}}\n");
    trial_run(t, 2);
    assert_true(is_clean(run_crowd(t, 3000)));
    trial_end(t);
}

TEST(followers_back_out_of_a_passage_when_their_leader_turns_round)
{
    trial *t = trial_start(NARROW "  - {name: boss, at: [200, 210], goal: {sequence: [{go_to: "
                                  "[600, 210]}, {wait: 1}, {go_to: [100, 210]}]}}\n"
                                  "  - {name: wing, count: 5, leader: boss, max_speed: 160}\n");
    crowd_run run = run_crowd(t, 2500);
    print_run("leader", run);
    assert_true(is_clean(run));
    trial_end(t);
}

TEST(a_crowd_gives_one_hash_on_any_number_of_threads_and_after_a_rewind)
{
    uint64_t hashes[2];
    for (int i = 0; i < 2; i++) {
        trial *t = trial_start("world: {size: [900, 900], edges: wrap, avoid_every: 2}\n"
                               "planets: [{count: 8, radius: 40}]\n"
                               "agents: [{count: 600, radius: 5, goal: {repeat: seek}}]");
        tf_sim_set_threads(t->sim, 1 + 2 * i);
        tf_text snapshot = {0};
        for (int tick = 0; tick < 60 + 10 * i; tick++) {
            if (i == 1 && tick == 31)
                tf_world_save(t->world, &snapshot);
            if (i == 1 && tick == 41)
                tf_world_restore(t->world, snapshot.items);
            tf_sim_step(t->sim);
        }
        hashes[i] = tf_sim_hash(t->sim);
        TF_RELEASE(snapshot);
        trial_end(t);
    }
    assert_true(hashes[0] == hashes[1]);
}

RUN_TESTS(T(the_standard_scenes_are_quicker_than_with_rvo2_and_nobody_overlaps),
          T(in_seeded_scenes_all_arrive_with_no_overlap_and_come_to_rest),
          T(the_small_cases_have_no_overlap), T(far_off_ships_change_nothing_for_two_that_pass),
          T(a_small_ship_goes_round_a_big_one_which_stays_put),
          T(an_idle_ship_in_a_door_moves_aside_and_goes_back),
          T(in_a_passage_for_one_the_ships_of_one_side_back_out_and_none_slips_through),
          T(a_lone_ship_is_not_carried_far_back_by_a_crowd_in_a_wide_passage),
          T(noses_do_not_wag_at_a_door), T(sleep_changes_nothing_that_ships_do),
          T(a_ship_in_a_queue_says_for_whom_it_waits_and_is_not_stalled),
          T(with_no_way_to_pass_a_ship_slips_through_after_three_seconds),
          T(a_ship_gets_to_the_end_of_a_dead_end_that_another_rests_in),
          T(a_solid_ship_holds_a_door_and_the_goals_that_it_blocks_fail_with_its_name),
          T(two_solid_ships_that_meet_in_a_passage_for_one_never_overlap_and_both_fail),
          T(solid_ships_get_through_a_crowded_door_and_catch_each_other),
          T(followers_back_out_of_a_passage_when_their_leader_turns_round),
          T(a_crowd_gives_one_hash_on_any_number_of_threads_and_after_a_rewind))
