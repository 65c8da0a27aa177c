/* In random worlds, routes exist just when the oracle's do, are clear, and are about as short. */
#include "support/route_checks.h"

static const double SPARSE = 0.25;
static const double DENSE = 0.55;
static const double SHIP[] = {8};
static const double RADII[] = {0, 0.01, 8, 40};

static void check_circles(int count, double cover, int worlds, int trips)
{
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(worlds); seed++) {
        tf_random random = tf_random_stream(seed, count);
        layout l = scattered_layout(&random, IN_RECTANGLE, CIRCLES, count, cover);
        check_random_trips(&l, &random, SHIP, 1, trips, &sum);
        release_layout(&l);
    }
    conclude(&sum, cover == DENSE ? "dense" : "sparse", worlds * trips / 4);
}

TEST(routes_among_30_circles_are_shortest)
{
    check_circles(30, SPARSE, 30, 40);
    check_circles(30, DENSE, 30, 40);
}

TEST(routes_among_300_circles_are_shortest)
{
    check_circles(300, SPARSE, 2, 150);
    check_circles(300, DENSE, 3, 150);
}

TEST(routes_among_2000_circles_are_shortest)
{
    check_circles(2000, SPARSE, 1, 20);
    check_circles(2000, DENSE, 1, 40);
}

/* Odd seeds are dense. */
static void check_shapes(layout_form form, shape_mix mix, int count, int worlds)
{
    static const char *const titles[] = {"circles", "convex shapes", "all shapes"};
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(worlds); seed++) {
        tf_random random = tf_random_stream(seed, form * 10 + mix);
        layout l = scattered_layout(&random, form, mix, count, seed % 2 ? 0.7 : 0.3);
        check_random_trips(&l, &random, RADII, TF_COUNT_OF(RADII), 12, &sum);
        release_layout(&l);
    }
    conclude(&sum, titles[mix], 5 * worlds);
}

TEST(routes_among_circles_are_shortest_for_every_size_of_body)
{
    check_shapes(IN_RECTANGLE, CIRCLES, 40, 12);
}

TEST(routes_among_ellipses_rectangles_and_triangles_are_shortest)
{
    check_shapes(IN_RECTANGLE, CONVEX_SHAPES, 20, 6);
}

TEST(routes_among_concave_polygons_and_walls_are_shortest)
{
    check_shapes(IN_RECTANGLE, ALL_SHAPES, 24, 10);
}

TEST(routes_in_an_elliptic_world_are_shortest)
{
    check_shapes(IN_ELLIPSE, CIRCLES, 30, 6);
    check_shapes(IN_ELLIPSE, ALL_SHAPES, 20, 4);
}

TEST(routes_in_a_triangular_world_are_shortest)
{
    check_shapes(IN_TRIANGLE, CIRCLES, 40, 10);
    check_shapes(IN_TRIANGLE, ALL_SHAPES, 24, 6);
}

TEST(routes_on_a_torus_are_shortest)
{
    check_shapes(ON_TORUS, CIRCLES, 30, 8);
    check_shapes(ON_TORUS, ALL_SHAPES, 10, 4);
}

/* A planet may meet its own copies, and a route may pass two copies of one planet. */
TEST(routes_on_a_small_torus_with_big_planets_are_shortest)
{
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(24); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        layout l =
            make_layout(ON_TORUS, tf_random_point(&random, tf_vec(200, 150), tf_vec(500, 300)));
        l.longest_leg *= 2;
        scatter(&l, &random, seed % 12 == 1 ? CONVEX_SHAPES : CIRCLES, 1 + seed % 6, 2);
        check_random_trips(&l, &random, RADII, TF_COUNT_OF(RADII), 25, &sum);
        release_layout(&l);
    }
    conclude(&sum, "small tori", 150);
}

/* A point at which the body all but touches something: as near as halving finds. */
static tf_vec2 draw_touching_point(const layout *l, tf_random *random, double radius)
{
    tf_vec2 clear;
    tf_vec2 blocked;
    assert_true(draw_free_point(l, random, radius, &clear));
    do
        blocked = tf_random_point(random, l->low, l->high);
    while (layout_clearance(l, blocked, blocked, radius + 1) >= radius);
    for (int i = 0; i < 60; i++) {
        tf_vec2 middle = tf_lerp(clear, blocked, 0.5);
        *(layout_clearance(l, middle, middle, radius + 1) >= radius ? &clear : &blocked) = middle;
    }
    return clear;
}

TEST(a_route_may_begin_and_end_touching_a_planet)
{
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(24); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        layout l = scattered_layout(&random, seed % 4 == 2 ? ON_TORUS : IN_RECTANGLE,
                                    seed % 2 ? ALL_SHAPES : CIRCLES, 16, 0.4);
        double radius = RADII[seed % 3];
        trial *t = start_layout(&l);
        route_check check = begin_checks(&l, t->sim, radius, &sum);
        for (int i = 0; i < 20; i++) {
            tf_vec2 from = draw_touching_point(&l, &random, radius);
            check_trip(&check, from, draw_touching_point(&l, &random, radius));
        }
        end_checks(&check);
        trial_end(t);
        release_layout(&l);
    }
    conclude(&sum, "touching", 200);
}

TEST(routes_far_from_the_origin_are_shortest)
{
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(6); seed++) {
        tf_random random = tf_random_stream(seed, 2);
        layout l = make_layout(IN_RECTANGLE, tf_vec(1e6, 1e6));
        l.low = tf_vec(999000, 999000);
        l.high = tf_vec(999650, 999650);
        scatter(&l, &random, seed % 3 == 2 ? ALL_SHAPES : CIRCLES, 24, 1);
        check_random_trips(&l, &random, RADII, TF_COUNT_OF(RADII), 12, &sum);
        release_layout(&l);
    }
    conclude(&sum, "far away", 60);
}

TEST(routes_among_huge_planets_are_shortest)
{
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(6); seed++) {
        tf_random random = tf_random_stream(seed, 3);
        layout l = make_layout(seed % 3 == 2 ? ON_TORUS : IN_RECTANGLE, tf_vec(9e5, 9e5));
        scatter(&l, &random, CIRCLES, 25, 1400);
        scatter(&l, &random, CIRCLES, 10, 1);
        check_random_trips(&l, &random, RADII, TF_COUNT_OF(RADII), 12, &sum);
        release_layout(&l);
    }
    conclude(&sum, "huge", 60);
}

RUN_TESTS(T(routes_among_30_circles_are_shortest), T(routes_among_300_circles_are_shortest),
          T(routes_among_2000_circles_are_shortest),
          T(routes_among_circles_are_shortest_for_every_size_of_body),
          T(routes_among_ellipses_rectangles_and_triangles_are_shortest),
          T(routes_among_concave_polygons_and_walls_are_shortest),
          T(routes_in_an_elliptic_world_are_shortest), T(routes_in_a_triangular_world_are_shortest),
          T(routes_on_a_torus_are_shortest),
          T(routes_on_a_small_torus_with_big_planets_are_shortest),
          T(a_route_may_begin_and_end_touching_a_planet),
          T(routes_far_from_the_origin_are_shortest), T(routes_among_huge_planets_are_shortest))
