#include "base/angle.h"
#include "engine/geometry/free_space.h"
#include "support/terrains.h"
#include "support/testing.h"

static tf_terrain one_planet(double x, double y, double radius)
{
    tf_terrain terrain = {.bounds.size = {1000, 1000}};
    tf_terrain_add(&terrain, tf_circle(tf_vec(x, y), radius));
    tf_terrain_reindex(&terrain);
    return terrain;
}

static bool sees(const tf_terrain *terrain, tf_vec2 a, tf_vec2 b)
{
    bool there = tf_terrain_blocker(terrain, a, b) == TF_NONE;
    assert_int_equal(there, tf_terrain_blocker(terrain, b, a) == TF_NONE);
    return there;
}

TEST(sight_and_sweeps_agree_with_brute_force)
{
    int hidden = 0;
    int asked = 0;
    for (int seed = 0; seed < seeds_to_try(40); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        tf_terrain terrain = any_terrain(&random, seed / 2, 1 + seed % 40 * 2, seed % 2 ? 120 : 15);
        for (int i = 0; i < 300; i++, asked++) {
            tf_vec2 a = tf_random_point(&random, TF_ZERO, terrain.bounds.size);
            tf_vec2 b = tf_random_point(&random, TF_ZERO, terrain.bounds.size);
            b = i % 3 ? b : tf_lerp(a, b, 0.1);
            b.x = i % 7 ? b.x : a.x;
            b.y = i % 11 ? b.y : a.y;
            double clearance = brute_segment_clearance(&terrain, a, b);
            if (wall_clearance(&terrain, a) >= 0 && wall_clearance(&terrain, b) >= 0)
                assert_int_equal(sees(&terrain, a, b), clearance >= 0);
            assert_int_equal(tf_terrain_clear(&terrain, a, b, 9), clearance >= 9);
            hidden += clearance < 0;
        }
        tf_terrain_release(&terrain);
    }
    assert_between(hidden, 0.2 * asked, 0.8 * asked);
}

TEST(a_hair_decides_a_grazing_line_at_any_angle)
{
    tf_terrain terrain = one_planet(500, 500, 100);
    for (int degrees = 0; degrees < 360; degrees++) {
        tf_vec2 normal = tf_direction(degrees);
        for (int side = -1; side <= 1; side += 2) {
            tf_vec2 foot = tf_advance(tf_vec(500, 500), normal, 100 + side * 1e-7);
            assert_int_equal(sees(&terrain, tf_advance(foot, tf_perpendicular(normal), 300),
                                  tf_advance(foot, tf_perpendicular(normal), -170)),
                             side > 0);
        }
    }
    assert_true(sees(&terrain, tf_vec(100, 400), tf_vec(900, 400)));
    tf_terrain_release(&terrain);
}

TEST(a_planet_behind_either_end_hides_nothing)
{
    tf_terrain terrain = one_planet(500, 500, 100);
    assert_true(sees(&terrain, tf_vec(100, 500), tf_vec(399.999, 500)));
    assert_true(sees(&terrain, tf_vec(100, 500), tf_vec(400, 500)));
    assert_false(sees(&terrain, tf_vec(100, 500), tf_vec(400.001, 500)));
    assert_true(sees(&terrain, tf_vec(100, 500), tf_vec(100, 500)));
    assert_false(sees(&terrain, tf_vec(500, 500), tf_vec(500, 500)));
    terrain.solid.items[0] = false;
    assert_true(sees(&terrain, tf_vec(100, 500), tf_vec(900, 500)));
    tf_terrain_release(&terrain);
}

TEST(the_blocker_is_the_first_planet_on_the_way)
{
    tf_terrain terrain = one_planet(700, 500, 50);
    tf_terrain_add(&terrain, tf_circle(tf_vec(300, 510), 20));
    tf_terrain_reindex(&terrain);
    assert_int_equal(tf_terrain_blocker(&terrain, tf_vec(100, 500), tf_vec(900, 500)), 1);
    assert_int_equal(tf_terrain_blocker(&terrain, tf_vec(900, 500), tf_vec(100, 500)), 0);
    tf_terrain_release(&terrain);
}

TEST(a_sweep_stops_exactly_at_the_first_touch)
{
    for (int seed = 0; seed < seeds_to_try(30); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        tf_terrain terrain = any_terrain(&random, seed, 30, 90);
        for (int i = 0; i < 100; i++) {
            tf_vec2 from = random_free_point(&terrain, &random, 7);
            tf_vec2 to = tf_random_point(&random, tf_vec(-200, -200), tf_vec(1200, 1200));
            tf_hit hit = tf_terrain_sweep(&terrain, (tf_sweep){from, to, 7, TF_NONE});
            tf_vec2 stop = tf_lerp(from, to, hit.fraction);
            assert_at_least(brute_segment_clearance(&terrain, from, stop), 7 - 1e-6);
            if (hit.found)
                assert_near(brute_clearance(&terrain, stop), 7, 1e-6);
        }
        tf_terrain_release(&terrain);
    }
}

TEST(no_free_point_is_nearer_than_the_nearest_free_point)
{
    for (int seed = 0; seed < seeds_to_try(40); seed++) {
        tf_random random = tf_random_stream(seed, 2);
        tf_terrain terrain = any_terrain(&random, seed, 60, 120);
        for (int i = 0; i < 10; i++) {
            tf_vec2 asked = tf_random_point(&random, tf_vec(-50, -50), tf_vec(1050, 1050));
            tf_vec2 found = asked;
            assert_true(tf_nearest_free_point(&terrain, 6, &found));
            assert_at_least(brute_clearance(&terrain, found), 6 - 1e-6);
            double nearer = tf_distance(asked, found) - 0.1;
            for (int k = 1; nearer > 0 && k <= 1500; k++) {
                double reach = k % 2 ? nearer : nearer * sqrt(k / 1500.0);
                assert_at_most(
                    brute_clearance(&terrain, tf_advance(asked, tf_direction(137.5 * k), reach)),
                    6);
            }
        }
        tf_terrain_release(&terrain);
    }
}

TEST(a_covered_world_has_no_free_point)
{
    tf_terrain terrain = one_planet(500, 500, 800);
    tf_vec2 point = {10, 10};
    assert_false(tf_nearest_free_point(&terrain, 5, &point));
    tf_terrain_release(&terrain);
}

RUN_TESTS(T(sight_and_sweeps_agree_with_brute_force), T(a_hair_decides_a_grazing_line_at_any_angle),
          T(a_planet_behind_either_end_hides_nothing),
          T(the_blocker_is_the_first_planet_on_the_way),
          T(a_sweep_stops_exactly_at_the_first_touch),
          T(no_free_point_is_nearer_than_the_nearest_free_point),
          T(a_covered_world_has_no_free_point))
