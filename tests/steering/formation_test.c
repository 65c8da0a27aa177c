#include "base/angle.h"
#include "support/trial.h"

static void assert_formed_up(const trial *t)
{
    const tf_world *world = t->world;
    unsigned long long seed = t->level->seed;
    TF_EACH_AGENT(world, agent) {
        require(tf_length(world->agents.velocity[agent]) < 1, "seed %llu: agent %d is still moving",
                seed, agent);
        if (world->agents.leader[agent] == TF_NONE)
            continue;
        double off =
            tf_distance(world->agents.position[agent], tf_mind_of(world, agent)->intent.slot);
        require(off < 1, "seed %llu: agent %d is %g from its slot", seed, agent, off);
    }
    require(least_gap(t) >= 0, "seed %llu: two bodies overlap by %g", seed, -least_gap(t));
}

TEST(followers_make_a_half_ring_astern_of_where_the_leader_last_headed)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: lead, at: [500, 200], " BODY
                                  ", goal: {go_to: [500, 700]}}\n"
                                  "- {name: wing, count: 4, leader: lead, " BODY "}");
    trial_run(t, 600);
    assert_formed_up(t);
    for (int i = 0; i < 4; i++) {
        tf_vec2 bearing = tf_toward(position_of(t, "lead"), t->world->agents.position[1 + i]);
        assert_at_most(tf_distance(bearing, tf_direction(90 + 180.0 / 4 * i + 90 + 90.0 / 4)),
                       0.01);
    }
    trial_end(t);
}

TEST(slots_never_overlap_for_any_number_of_followers)
{
    for (int count = 1; count <= 120; count++) {
        trial *t = trial_start(
            "world: {size: [2000, 2000]}\nagents:\n- {name: lead, at: [1000, 1000], radius: %d}\n"
            "- {count: %d, leader: lead, radius: %d}",
            3 + count % 7 * 5, count, 2 + count % 11);
        assert_at_least(least_gap(t), 4);
        for (int agent = 1; agent <= count; agent++)
            assert_at_most(t->world->agents.position[agent].x, 1000);
        trial_end(t);
    }
}

TEST(thirty_followers_stop_shoving_in_the_open_and_in_every_corner)
{
    static const tf_vec2 places[] = {{500, 500}, {5, 5}, {995, 5}, {20, 980}, {995, 995}};
    for (int i = 0; i < 2 * TF_COUNT_OF(places); i++) {
        trial *t = trial_start(SQUARE "agents:\n- {name: lead, at: [%f, %f], " BODY "}\n"
                                      "- {count: 30, leader: lead, %s" BODY "}",
                               places[i / 2].x, places[i / 2].y, i % 2 ? "at: [400, 400], " : "");
        trial_run(t, 600);
        assert_formed_up(t);
        assert_true(tf_same(position_of(t, "lead"), places[i / 2]));
        trial_end(t);
    }
}

TEST(leaders_with_leaders_and_neighbouring_fleets_all_find_room)
{
    trial *t = trial_start(
        SQUARE "planets: [{at: [500, 500], radius: 80}]\nagents:\n"
               "- {name: admiral, at: [200, 480], " BODY ", goal: {go_to: [800, 500]}}\n"
               "- {name: captain, count: 3, leader: admiral, " BODY "}\n"
               "- {name: crew, count: 12, leader: captain, " BODY "}\n"
               "- {name: rival, at: [800, 900], " BODY ", goal: {go_to: [780, 510]}}\n"
               "- {name: mob, count: 20, leader: rival, " BODY "}");
    trial_run(t, 900);
    assert_formed_up(t);
    assert_int_equal(t->world->agents.leader[agent_named(t, "crew-5")],
                     agent_named(t, "captain-2"));
    TF_EACH_AGENT(t->world, agent)
        assert_at_most(tf_distance(t->world->agents.position[agent], tf_vec(800, 500)), 160);
    trial_end(t);
}

/* With a grid of 30 the gap lies between two rows of nodes, so only the leader's trail leads in. */
TEST(followers_as_large_as_the_leader_squeeze_through_its_gap)
{
    static const int grids[] = {5, 30};
    for (int i = 0; i < TF_COUNT_OF(grids); i++) {
        trial *t = trial_start(
            "world: {size: [1000, 1000], grid: %d}\n"
            "planets: [{at: [500, 234.8], radius: 250}, {at: [500, 765.2], radius: 260}]\n"
            "agents:\n- {name: lead, at: [150, 495], radius: 10,"
            " goal: {sequence: [{go_to: [800, 495]}, {go_to: [880, 150]}]}}\n"
            "- {count: 10, leader: lead, radius: 10, max_speed: 60}\n"
            "- {count: 5, leader: lead, radius: 4}",
            grids[i]);
        assert_int_equal(trial_finish(t, "lead", 900), TF_COMPLETED);
        trial_run(t, 1200);
        assert_formed_up(t);
        trial_end(t);
    }
}

TEST(a_fleet_with_no_room_in_its_leaders_nook_waits_round_the_corner)
{
    trial *t = trial_start(
        "world: {size: [1000, 1000], grid: 5}\nplanets: [{at: [60, 60], radius: 45}]\n"
        "agents:\n- {name: lead, at: [10, 10], " BODY "}\n- {count: 20, leader: lead, " BODY "}");
    trial_run(t, 600);
    assert_formed_up(t);
    trial_end(t);
}

TEST(a_fleet_forms_up_again_after_any_trip_in_random_worlds)
{
    int trips = 0;
    /* In this one, a slot lies beyond a gap that the graph misses. */
    static const int hard_seeds[] = {849};
    for (int round = -TF_COUNT_OF(hard_seeds); round < seeds_to_try(100); round++) {
        int seed = round < 0 ? hard_seeds[-1 - round] : round;
        tf_random random = tf_random_stream(seed, 0);
        tf_text planets = {0};
        add_random_planets(&planets, &random, tf_vec(1000, 1000), 10 + seed % 25);
        trial *t = trial_start(
            "seed: %d\nworld: {size: [1000, 1000]}\n%sagents:\n- {name: lead, radius: 12}\n"
            "- {count: %d, leader: lead, radius: %d}",
            seed, planets.items, 1 + seed % 12, 12 - seed % 8);
        for (int leg = 0; leg < 2; leg++) {
            trial_order(t, "lead", "{go_to: random}");
            if (trial_finish(t, "lead", 3000) != TF_COMPLETED)
                continue;
            trial_run(t, 600);
            assert_formed_up(t);
            trips++;
        }
        TF_RELEASE(planets);
        trial_end(t);
    }
    assert_at_least(trips, seeds_to_try(190));
}

RUN_TESTS(T(followers_make_a_half_ring_astern_of_where_the_leader_last_headed),
          T(slots_never_overlap_for_any_number_of_followers),
          T(thirty_followers_stop_shoving_in_the_open_and_in_every_corner),
          T(leaders_with_leaders_and_neighbouring_fleets_all_find_room),
          T(followers_as_large_as_the_leader_squeeze_through_its_gap),
          T(a_fleet_with_no_room_in_its_leaders_nook_waits_round_the_corner),
          T(a_fleet_forms_up_again_after_any_trip_in_random_worlds))
