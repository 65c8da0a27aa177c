/* `hide` and `between`. */
#include "support/trial.h"

static bool is_hidden(const trial *t)
{
    tf_vec2 eye = position_of(t, "seeker");
    tf_vec2 hider = tf_nearest_copy(tf_world_bounds(t->world), eye, position_of(t, "a"));
    return tf_terrain_blocker(&t->world->terrain, eye, hider) != TF_NONE;
}

static const char *const SHAPES[] = {
    "at: [500, 500], radius: 60",
    "at: [500, 500], ellipse: [110, 40], angle: 30",
    "at: [500, 500], rectangle: [220, 50], angle: 70",
    "triangle: [[420, 440], [600, 480], [470, 590]]",
    ("polygon: [[420, 420], [580, 420], [580, 460], [460, 460], [460, 540], [580, 540], [580, "
     "580], "
     "[420, 580]]"),
    "wall: {through: [[420, 420], [560, 460], [540, 590]], width: 10}"};

TEST(it_keeps_behind_every_shape_while_the_seeker_circles)
{
    for (int i = 0; i < TF_COUNT_OF(SHAPES); i++) {
        trial *t =
            trial_start(SQUARE "planets: [{%s}]\nagents:\n"
                               "- {name: seeker, at: [200, 200], max_speed: 90, goal: {patrol: "
                               "[[200, 200], [800, 200], [800, 800], [200, 800]]}}\n"
                               "- {name: a, at: [350, 380], goal: {hide: seeker}}\n",
                        SHAPES[i]);
        trial_run(t, 240);
        int seen = 0;
        for (int tick = 0; tick < 1700; tick++) {
            trial_step(t);
            seen += !is_hidden(t);
        }
        require(seen <= 50, "behind {%s} it was seen in %d ticks", SHAPES[i], seen);
        trial_end(t);
    }
}

TEST(it_finds_cover_and_comes_to_rest_in_random_worlds)
{
    for (int seed = 0; seed < seeds_to_try(30); seed++) {
        trial *t = trial_start("seed: %d\nworld: {size: [1000, 800], edges: %s}\n"
                               "planets: [{count: 6, radius: [25, 70]}]\nagents:\n"
                               "- {name: seeker}\n- {name: a, " BODY ", goal: {hide: seeker}}\n",
                               seed, seed % 2 ? "wrap" : "walls");
        trial_run(t, 360);
        require(is_hidden(t) && speed_of(t, "a") < 1, "seed %d: not at rest in cover", seed);
        trial_end(t);
    }
}

TEST(it_does_not_run_past_the_seeker_to_the_nearest_cover)
{
    trial *t =
        trial_start(SQUARE "planets: [{at: [350, 500], radius: 40}, {at: [820, 500], radius: 40}]\n"
                           "agents:\n- {name: seeker, at: [460, 500]}\n"
                           "- {name: a, at: [540, 510], goal: {hide: seeker}}\n");
    trial_run(t, 400);
    assert_true(is_hidden(t));
    assert_at_least(position_of(t, "a").x, 860);
    trial_end(t);
}

TEST(those_that_share_a_cover_line_up_behind_it_and_come_to_rest)
{
    trial *t = trial_start(
        SQUARE "planets: [{at: [500, 500], radius: 40}]\nagents:\n"
               "- {name: seeker, at: [200, 500]}\n"
               "- {name: mice, count: 4, at: [450, 300], spread: 80, goal: {hide: seeker}}\n");
    trial_run(t, 600);
    for (int mouse = 1; mouse <= 4; mouse++) {
        assert_near(t->world->agents.position[mouse].y, 500, 1);
        assert_at_most(tf_length(t->world->agents.velocity[mouse]), 1);
    }
    trial_end(t);
}

TEST(it_flees_if_there_is_no_cover_that_it_can_reach)
{
    trial *t = trial_start(SQUARE "planets:\n" WALL "agents:\n- {name: seeker, at: [200, 500]}\n"
                                  "- {name: a, at: [200, 540], goal: {hide: seeker}}\n");
    trial_run(t, 200);
    assert_string_equal(reason_of(t, "a"), "no cover from seeker is in reach");
    assert_at_least(tf_distance(position_of(t, "a"), position_of(t, "seeker")), 200);
    trial_end(t);
}

TEST(between_matches_the_motion_of_the_two_across_a_seam)
{
    trial *t = trial_start("world: {size: [1000, 1000], edges: wrap}\nagents:\n"
                           "- {name: p, at: [900, 100], max_speed: 40, goal: {steer: 90}}\n"
                           "- {name: q, at: [140, 100], max_speed: 60, goal: {steer: 90}}\n"
                           "- {name: a, at: [200, 300], goal: {between: [p, q]}}\n");
    trial_run(t, 300);
    for (int tick = 0; tick < 600; tick++) {
        trial_step(t);
        tf_vec2 middle = tf_vec(20, (position_of(t, "p").y + position_of(t, "q").y) / 2);
        assert_at_most(tf_distance(position_of(t, "a"), middle), 2);
        assert_near(speed_of(t, "a"), 50, 1);
    }
    trial_end(t);
}

TEST(between_keeps_to_the_line_where_a_planet_lies_midway)
{
    for (int i = 0; i < TF_COUNT_OF(SHAPES); i++) {
        trial *t =
            trial_start(SQUARE "planets: [{%s}]\nagents:\n- {name: p, at: [200, 500]}\n"
                               "- {name: a, at: [300, 200], goal: {between: [p, [700, 500]]}}\n",
                        SHAPES[i]);
        trial_run(t, 400);
        assert_near(position_of(t, "a").y, 500, 1);
        assert_between(position_of(t, "a").x, 350, 550);
        assert_at_most(speed_of(t, "a"), 1);
        trial_end(t);
    }
}

RUN_TESTS(T(it_keeps_behind_every_shape_while_the_seeker_circles),
          T(it_finds_cover_and_comes_to_rest_in_random_worlds),
          T(it_does_not_run_past_the_seeker_to_the_nearest_cover),
          T(those_that_share_a_cover_line_up_behind_it_and_come_to_rest),
          T(it_flees_if_there_is_no_cover_that_it_can_reach),
          T(between_matches_the_motion_of_the_two_across_a_seam),
          T(between_keeps_to_the_line_where_a_planet_lies_midway))
