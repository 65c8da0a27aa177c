/* Polygons and walls in a running level. */
#include "engine/world/snapshot.h"
#include "support/contours.h"
#include "support/programs.h"
#include "support/trial.h"

#define CUP                                                                                        \
    "[[300, 300], [700, 300], [700, 700], [300, 700], [300, 620], [620, 620], [620, 380], [300, "  \
    "380]]"
#define RING_OF_WALL                                                                               \
    "wall: {through: [[300, 300], [700, 300], [700, 700], [300, 700], [300, 300]], width: 6}"

static const char *random_planet(tf_text *yaml, int seed)
{
    tf_random random = tf_random_stream(seed, 17);
    tf_points points = {0};
    double width = random_contour(&random, seed % CONTOUR_FAMILIES, &points);
    tf_text_clear(yaml);
    add_contour_key(yaml, &points, width);
    TF_RELEASE(points);
    return yaml->items;
}

static double height_of(const trial *t, const char *agent)
{
    return tf_planet_surface(&t->world->terrain, 0, position_of(t, agent)).distance;
}

TEST(digging_through_a_ring_of_wall_from_inside_opens_a_route)
{
    trial *t =
        trial_start(SQUARE "planets: [{name: ring, " RING_OF_WALL "}]\n"
                           "agents: [{name: a, at: [480, 500], " BODY ", goal: {dig: ring}}]\n");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_between(position_of(t, "a").x, 300, 307);
    trial_order(t, "a", "{go_to: [50, 50]}");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    trial_end(t);
}

TEST(a_digger_burrows_into_rock_and_comes_out_where_it_went_in)
{
    tf_text yaml = {0};
    for (int seed = 0; seed < seeds_to_try(12); seed++) {
        trial *t = trial_start(SQUARE "seed: %d\nplanets: [{name: rock, dig_time: 2, %s}]\n"
                                      "agents: [{name: a, at: [500, 500], spread: 300, " BODY
                                      ", goal: {dig: rock}}]\n",
                               seed, random_planet(&yaml, seed));
        const tf_burrow *burrow = &tf_mind_of(t->world, agent_named(t, "a"))->intent.burrow;
        for (int tick = 0; tick < 2000 && tf_dug_share(t->world, 0) < 0.9; tick++)
            trial_step(t);
        require(burrow->digging && height_of(t, "a") < 4, "seed %d: it is not in the rock", seed);
        tf_vec2 mouth = burrow->mouth;
        trial_order(t, "a", "{go_to: [%.17g, %.17g]}", mouth.x, mouth.y);
        trial_run(t, 150);
        assert_at_most(tf_distance(position_of(t, "a"), mouth), 1);
        trial_end(t);
    }
    TF_RELEASE(yaml);
}

TEST(a_landing_is_found_on_the_only_face_that_can_be_reached)
{
    /* The lid shuts the ship in the cup, and the liner covers all but the far end of one side. */
    trial *t =
        trial_start(SQUARE "planets:\n  - {name: cup, polygon: " CUP "}\n"
                           "  - {wall: {through: [[540, 620], [300, 620], [300, 380], [620, 380], "
                           "[620, 620]], width: 30}}\n"
                           "agents: [{name: a, at: [350, 420], " BODY ", goal: {go_to: cup}}]\n");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    assert_between(height_of(t, "a"), 5, 6);
    assert_between(position_of(t, "a").x, 555, 605);
    trial_end(t);
}

TEST(a_concave_zone_holds_its_arms_and_not_its_hollow)
{
    trial *t = trial_start(SQUARE "zones: [{name: cup, polygon: " CUP "}]\n"
                                  "agents: [{name: a, at: [500, 500], " BODY
                                  ", goal: {until: {when: {inside: cup}, do: rest}}}]\n");
    trial_run(t, 5);
    assert_int_equal(count_events(t, TF_GOAL_COMPLETED, "a", NULL), 0);
    trial_order(t, "a", "{go_to: cup}");
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    tf_vec2 end = position_of(t, "a");
    assert_true(end.x > 630 || fabs(end.y - 500) > 130);
    trial_end(t);
}

TEST(a_wall_is_seen_from_beside_it_though_its_middle_is_hidden)
{
    trial *t = trial_start(
        SQUARE
        "planets:\n  - {name: fence, wall: {through: [[50, 500], [950, 500]], width: 8}}\n"
        "  - {at: [300, 470], radius: 60}\n"
        "agents: [{name: a, at: [80, 450], goal: {until: {when: {sees: fence}, do: rest}}}]\n");
    assert_int_equal(trial_finish(t, "a", 5), TF_COMPLETED);
    trial_end(t);
}

TEST(a_digger_that_leaves_off_in_a_tight_slot_comes_out_along_the_slot)
{
    trial *t =
        trial_start(SQUARE "planets: [{name: rock, dig_time: 1, polygon: [[300, 300], [700, 300], "
                           "[700, 700], [300, 700], "
                           "[300, 505.5], [600, 505.5], [600, 494.5], [300, 494.5]]}]\n"
                           "agents: [{name: a, at: [590, 500], " BODY ", goal: {dig: rock}}]\n");
    trial_run(t, 55);
    assert_at_most(height_of(t, "a"), -5);
    trial_order(t, "a", "{go_to: [590, 900]}");
    for (int tick = 0; tick < 600 && position_of(t, "a").x > 300; tick++) {
        trial_step(t);
        assert_at_most(position_of(t, "a").x < 580 ? fabs(position_of(t, "a").y - 500) : 0, 1);
    }
    assert_at_most(position_of(t, "a").x, 300);
    assert_int_equal(trial_finish(t, "a", 600), TF_COMPLETED);
    trial_end(t);
}

/* Every step of a trial checks that no body is in a planet. */
TEST(moving_and_regrowing_contours_keep_flocks_out_and_rewind_exactly)
{
    static const char *const avoidances[] = {"feelers", "line", "tangent", "field", "repel"};
    tf_text yaml = {0};
    for (int seed = 0; seed < seeds_to_try(12); seed++) {
        trial *t = trial_start(
            "world: {size: [1000, 1000], edges: %s}\nseed: %d\n"
            "planets: [{name: rock, angle: [0, 360], dig_time: 0.3, regrow: 0.2, motion: "
            "{velocity: [70, 45]}, %s}]\n"
            "agents:\n  - {name: bird, count: 12, " BODY ", flock: {avoid: %s}, goal: flock}\n"
            "  - {name: a, " BODY ", goal: {repeat: {dig: rock}}}\n"
            "orders: [{tick: 150, add: {" RING_OF_WALL ", motion: {brownian: 30}}}]\n",
            seed / CONTOUR_FAMILIES % 2 ? "wrap" : "walls", seed, random_planet(&yaml, seed),
            avoidances[seed % 5]);
        trial_run(t, 170);
        tf_text saved = {0};
        tf_world_save(t->world, &saved);
        trial_run(t, 40);
        uint64_t hash = tf_world_hash(t->world);
        tf_world_restore(t->world, saved.items);
        for (int tick = 0; tick < 40; tick++)
            tf_sim_step(t->sim);
        assert_true(hash == tf_world_hash(t->world));
        TF_RELEASE(saved);
        trial_end(t);
    }
    TF_RELEASE(yaml);
}

TEST(the_hash_goes_by_the_corners_and_not_by_where_they_are_kept)
{
    trial *trials[] = {
        trial_start(SQUARE
                    "planets: [{polygon: [[0, 0], [90, 0], [90, 90], [45, 90], [0, 90]]}]\n"),
        trial_start(SQUARE "planets: [{polygon: [[0, 0], [90, 0], [90, 0], [90, 90], [45, 90], [0, "
                           "90], [0, 0]]}]\n"),
        trial_start(SQUARE
                    "planets: [{polygon: [[0, 0], [90, 0], [90, 90], [44, 90], [0, 90]]}]\n")};
    assert_true(tf_world_hash(trials[0]->world) == tf_world_hash(trials[1]->world));
    assert_true(tf_world_hash(trials[0]->world) != tf_world_hash(trials[2]->world));
    for (int i = 0; i < TF_COUNT_OF(trials); i++)
        trial_end(trials[i]);
}

TEST(the_frozen_level_still_loads_and_its_scout_rounds_the_cove)
{
    trial *t = trial_start("%s", read_file(SOURCE_ROOT "/tests/frozen/v1.1/polygons.yaml"));
    assert_int_equal(t->world->planets.count, 3);
    assert_int_equal(trial_finish(t, "scout", 900), TF_COMPLETED);
    trial_end(t);
}

RUN_TESTS(T(a_wall_is_seen_from_beside_it_though_its_middle_is_hidden),
          T(a_digger_that_leaves_off_in_a_tight_slot_comes_out_along_the_slot),
          T(the_frozen_level_still_loads_and_its_scout_rounds_the_cove),
          T(digging_through_a_ring_of_wall_from_inside_opens_a_route),
          T(a_digger_burrows_into_rock_and_comes_out_where_it_went_in),
          T(a_landing_is_found_on_the_only_face_that_can_be_reached),
          T(a_concave_zone_holds_its_arms_and_not_its_hollow),
          T(moving_and_regrowing_contours_keep_flocks_out_and_rewind_exactly),
          T(the_hash_goes_by_the_corners_and_not_by_where_they_are_kept))
