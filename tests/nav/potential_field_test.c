#include "base/angle.h"
#include "engine/nav/potential_field.h"
#include "support/terrains.h"
#include "support/testing.h"

static tf_potential solved(const tf_terrain *terrain)
{
    tf_vec2 size = terrain->bounds.size;
    tf_potential field = tf_potential_blank(size, fmax(size.x, size.y) / TF_POTENTIAL_CELLS);
    tf_potential_solve(&field, terrain);
    return field;
}

TEST(between_concentric_circles_it_is_the_closed_form)
{
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        double outer = tf_random_range(&random, 100, 3000);
        double inner = outer * tf_random_range(&random, 0.06, 0.9);
        tf_vec2 centre = {outer, outer};
        tf_terrain terrain = {.bounds = {tf_scale(centre, 2), .outline = TF_ELLIPTIC}};
        tf_terrain_add(&terrain, tf_circle(centre, inner));
        tf_terrain_reindex(&terrain);
        tf_potential field = solved(&terrain);
        for (int i = 0; i < 3000; i++) {
            double r = tf_random_range(&random, inner, outer);
            tf_vec2 out = tf_direction(tf_random_range(&random, 0, 360));
            tf_vec2 point = tf_advance(centre, out, r);
            assert_near(tf_potential_at(&field, &terrain, point),
                        log(outer / r) / log(outer / inner), 0.02);
            assert_at_most(tf_dot(tf_unit(tf_potential_slope(&field, &terrain, point)), out), -0.9);
        }
        assert_near(tf_potential_at(&field, &terrain, centre), 1, 0);
        assert_near(tf_potential_at(&field, &terrain, TF_ZERO), 0, 0);
        tf_potential_release(&field);
        tf_terrain_release(&terrain);
    }
}

/* A harmonic function is the mean of its values round any circle in the open. */
TEST(among_any_shapes_it_is_harmonic)
{
    int checked = 0;
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        tf_terrain terrain = any_terrain(&random, seed, 8, 90);
        tf_potential field = solved(&terrain);
        assert_at_most(field.cycles, 15);
        for (int i = 0; i < 200; i++) {
            tf_vec2 point = tf_random_point(&random, tf_vec(70, 70),
                                            tf_sub(terrain.bounds.size, tf_vec(70, 70)));
            if (brute_clearance(&terrain, point) < 70)
                continue;
            double mean = 0;
            for (int spoke = 0; spoke < 36; spoke++)
                mean += tf_potential_at(&field, &terrain,
                                        tf_advance(point, tf_direction(10 * spoke), 40)) /
                        36;
            assert_near(tf_potential_at(&field, &terrain, point), mean, 0.004);
            checked++;
        }
        tf_potential_release(&field);
        tf_terrain_release(&terrain);
    }
    assert_at_least(checked, 300);
}

TEST(starting_from_the_last_solution_gives_the_same_field_in_fewer_cycles)
{
    tf_random random = tf_random_stream(3, 2);
    tf_terrain terrain = any_terrain(&random, 2, 6, 120);
    tf_potential kept = solved(&terrain);
    int saved = 0;
    for (int step = 0; step < 20; step++) {
        terrain.shapes.items[step % 6].centre.x += 0.5;
        tf_terrain_reindex(&terrain);
        tf_potential_solve(&kept, &terrain);
        tf_potential fresh = solved(&terrain);
        saved += fresh.cycles - kept.cycles;
        for (int node = 0; node < fresh.values.count; node++)
            assert_near(kept.values.items[node], fresh.values.items[node], 0.005);
        tf_potential_release(&fresh);
    }
    assert_at_least(saved, 40);
    tf_potential_release(&kept);
    tf_terrain_release(&terrain);
}

RUN_TESTS(T(between_concentric_circles_it_is_the_closed_form), T(among_any_shapes_it_is_harmonic),
          T(starting_from_the_last_solution_gives_the_same_field_in_fewer_cycles))
