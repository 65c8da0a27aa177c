#include "engine/nav/planner.h"
#include "support/terrains.h"
#include "support/testing.h"

enum {
    CELLS = 280, /* along each side of the raster, which holds the largest world */
    TORUS_CELLS = 200
};
static const double CELL = 5;

static int cell_of(tf_vec2 point)
{
    return (int)(point.y / CELL) * CELLS + (int)(point.x / CELL);
}

static tf_vec2 centre_of(int cell)
{
    int row = cell / CELLS;
    return tf_scale(tf_vec(cell % CELLS + 0.5, row + 0.5), CELL);
}

/* Labels the regions of a fine raster, in which a cell is free if a body fits at its centre. */
static int *flood(const tf_terrain *terrain, double radius)
{
    int *regions = TF_NEW(int, CELLS *CELLS);
    int side = terrain->bounds.wraps ? TORUS_CELLS : CELLS;
    tf_ints stack = {0};
    for (int cell = 0; cell < CELLS * CELLS; cell++)
        regions[cell] = cell % CELLS < side && cell / CELLS < side &&
                                tf_terrain_fits(terrain, centre_of(cell), radius)
                            ? 0
                            : TF_NONE;
    for (int first = 0; first < CELLS * CELLS; first++) {
        for (TF_PUSH(stack, first); stack.count > 0;) {
            int cell = stack.items[--stack.count];
            if (regions[cell] != 0)
                continue;
            regions[cell] = first + 1;
            for (int i = 0; i < 4; i++) {
                int column = cell % CELLS + (i == 0) - (i == 1);
                int row = cell / CELLS + (i == 2) - (i == 3);
                TF_PUSH(stack, (row + side) % side * CELLS + (column + side) % side);
            }
        }
    }
    TF_RELEASE(stack);
    return regions;
}

static bool are_joined(const int *regions, tf_trip trip)
{
    return regions[cell_of(trip.from)] == regions[cell_of(trip.to)];
}

static bool alone_separate(tf_terrain *terrain, const tf_barrier *barrier, tf_trip trip)
{
    for (int planet = 0; planet < terrain->shapes.count; planet++)
        terrain->solid.items[planet] = false;
    for (int i = 0; i < barrier->planets.count; i++)
        terrain->solid.items[barrier->planets.items[i]] = true;
    int *regions = flood(terrain, trip.radius + CELL / 2);
    bool separate = !are_joined(regions, trip);
    free(regions);
    for (int planet = 0; planet < terrain->shapes.count; planet++)
        terrain->solid.items[planet] = true;
    return separate;
}

/* A larger body that gets through the raster proves a way; a smaller one that does not, a wall. */
TEST(a_wall_is_found_just_when_there_is_one_and_it_is_enough_by_itself)
{
    int walls[5] = {0};
    int ways = 0;
    tf_barrier barrier = {0};
    for (int seed = 0; seed < seeds_to_try(25); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        tf_terrain terrain = any_terrain(&random, seed, seed % 5 == 2 ? 110 : 50, 110);
        tf_planner planner = {.terrain = &terrain};
        double radius = tf_random_range(&random, 10, 25);
        int *sure = flood(&terrain, radius + CELL / 2);
        int *possible = flood(&terrain, radius - CELL);
        for (int i = 0, found = 0; i < 40; i++) {
            tf_trip trip = {.radius = radius};
            trip.from = random_free_point(&terrain, &random, radius + 2 * CELL);
            trip.to = random_free_point(&terrain, &random, radius + 2 * CELL);
            bool is_walled = tf_planner_find_barrier(&planner, trip, &barrier);
            require(is_walled ? !are_joined(sure, trip) : are_joined(possible, trip),
                    "seed %d, trip %d: a wall was %s", seed, i, is_walled ? "made up" : "missed");
            if (is_walled && found++ == 0)
                require(alone_separate(&terrain, &barrier, trip), "seed %d, trip %d", seed, i);
            walls[seed % 5] += is_walled;
            ways += !is_walled;
        }
        free(sure);
        free(possible);
        tf_planner_release(&planner);
        tf_terrain_release(&terrain);
    }
    for (int variety = 0; variety < TF_COUNT_OF(walls); variety++)
        assert_at_least(walls[variety], 10);
    assert_at_least(ways, 200);
    tf_barrier_release(&barrier);
}

TEST(on_a_torus_it_takes_two_bands_to_cut_the_world)
{
    tf_terrain terrain = {.bounds = {{1000, 600}, TF_RECTANGULAR, true}};
    tf_terrain_add(&terrain, tf_rectangle(tf_vec(500, 300), tf_vec(20, 600), 0));
    tf_terrain_add(&terrain, tf_rectangle(tf_vec(900, 300), tf_vec(20, 590), 0));
    tf_terrain_reindex(&terrain);
    tf_planner planner = {.terrain = &terrain};
    tf_barrier barrier = {0};
    assert_true(
        tf_planner_find_barrier(&planner, (tf_trip){{400, 300}, {600, 300}, 5.1}, &barrier));
    assert_int_equal(barrier.planets.count, 2);
    assert_false(barrier.meets_edge);
    assert_false(
        tf_planner_find_barrier(&planner, (tf_trip){{400, 300}, {600, 300}, 4.9}, &barrier));
    tf_barrier_release(&barrier);
    tf_planner_release(&planner);
    tf_terrain_release(&terrain);
}

RUN_TESTS(T(a_wall_is_found_just_when_there_is_one_and_it_is_enough_by_itself),
          T(on_a_torus_it_takes_two_bands_to_cut_the_world))
