#include "engine/nav/planner.h"
#include "support/terrains.h"
#include "support/testing.h"

typedef struct bench {
    tf_terrain terrain;
    tf_planner planner;
    tf_plan plan;
} bench;

static void set_up(bench *b, double spacing, const tf_shape *planets, int count)
{
    *b = (bench){.terrain.bounds.size = {1000, 1000},
                 .planner = {.terrain = &b->terrain, .spacing = spacing}};
    for (int i = 0; i < count; i++)
        tf_terrain_add(&b->terrain, planets[i]);
    tf_terrain_reindex(&b->terrain);
}

static void tear_down(bench *b)
{
    TF_RELEASE(b->plan.points);
    tf_planner_release(&b->planner);
    tf_terrain_release(&b->terrain);
}

static double route_clearance(const bench *b)
{
    double least = INFINITY;
    for (int i = 1; i < b->plan.points.count; i++)
        least = fmin(least, brute_segment_clearance(&b->terrain, b->plan.points.items[i - 1],
                                                    b->plan.points.items[i]));
    return least;
}

/* Cutting any corner 3 units deep must bring the route within its margin of something. */
static void assert_no_bend_in_open_space(const bench *b, double radius)
{
    const tf_vec2 *points = b->plan.points.items;
    for (int i = 1; i + 1 < b->plan.points.count; i++) {
        tf_vec2 back = tf_toward(points[i], points[i - 1]);
        tf_vec2 on = tf_toward(points[i], points[i + 1]);
        double cut = 3 / (tf_length(tf_add(back, on)) / 2);
        if (cut <
            fmin(tf_distance(points[i], points[i - 1]), tf_distance(points[i], points[i + 1])))
            assert_at_most(brute_segment_clearance(&b->terrain, tf_advance(points[i], back, cut),
                                                   tf_advance(points[i], on, cut)),
                           radius + 1);
    }
}

TEST(the_yardstick_for_routes_matches_the_closed_form)
{
    bench b;
    set_up(&b, 30, (tf_shape[]){tf_circle(tf_vec(500, 500), 95)}, 1);
    double round_one_disc = 2 * sqrt(300 * 300 - 100 * 100) + 100 * (TF_PI - 2 * acos(100.0 / 300));
    assert_near(true_shortest_way(&b.terrain, tf_vec(200, 500), tf_vec(800, 500), 5),
                round_one_disc, 1e-6);
    tear_down(&b);
}

TEST(routes_average_within_half_a_percent_of_the_true_shortest_way)
{
    double excess = 0;
    int routes = 0;
    for (int seed = 0; seed < seeds_to_try(100); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        bench b = {.terrain = random_terrain(&random, 8 + seed % 20, 120)};
        b.planner = (tf_planner){.terrain = &b.terrain, .spacing = 30};
        for (int i = 0; i < 5; i++) {
            tf_trip trip = {.radius = 4 + seed % 13};
            trip.from = random_free_point(&b.terrain, &random, trip.radius);
            trip.to = random_free_point(&b.terrain, &random, trip.radius);
            if (brute_segment_clearance(&b.terrain, trip.from, trip.to) >= trip.radius ||
                tf_planner_plan(&b.planner, trip, &b.plan) != TF_PLAN_FOUND)
                continue;
            double shortest = true_shortest_way(&b.terrain, trip.from, trip.to, trip.radius);
            assert_between(tf_polyline_length(&b.plan.points), shortest - 1e-6,
                           b.plan.graph_length + 1e-6);
            assert_at_least(route_clearance(&b), trip.radius - 1e-6);
            assert_no_bend_in_open_space(&b, trip.radius);
            assert_true(tf_same(b.plan.points.items[0], trip.from) &&
                        tf_same(TF_LAST(b.plan.points), trip.to));
            excess += tf_polyline_length(&b.plan.points) / shortest - 1;
            routes++;
        }
        tear_down(&b);
    }
    print_message("%d routes that bend: %.2f%% over the shortest way\n", routes,
                  100 * excess / routes);
    assert_at_least(routes, seeds_to_try(250));
    assert_at_most(excess / routes, 0.005);
}

TEST(smoothing_keeps_the_bodys_size)
{
    bench b;
    set_up(&b, 10, (tf_shape[]){tf_circle(tf_vec(500, 500), 100)}, 1);
    assert_int_equal(tf_planner_plan(&b.planner, (tf_trip){{300, 398}, {700, 398}, 5}, &b.plan),
                     TF_PLAN_FOUND);
    assert_between(route_clearance(&b), 5, 6.5);
    tear_down(&b);
}

TEST(a_gap_lets_a_small_body_through_and_sends_a_large_one_round)
{
    bench b;
    set_up(&b, 10, (tf_shape[]){tf_circle(tf_vec(500, 390), 100), tf_circle(tf_vec(500, 610), 100)},
           2);
    tf_planner_plan(&b.planner, (tf_trip){{200, 450}, {800, 550}, 9}, &b.plan);
    assert_at_most(tf_polyline_length(&b.plan.points), 620);
    tf_planner_plan(&b.planner, (tf_trip){{200, 450}, {800, 550}, 11}, &b.plan);
    assert_at_least(tf_polyline_length(&b.plan.points), 740);
    tear_down(&b);
}

TEST(a_route_starts_at_a_node_that_can_be_reached_not_the_nearest)
{
    tf_shape fence[101];
    for (int i = 0; i <= 100; i++)
        fence[i] = tf_circle(tf_vec(510, 10.0 * i), 5);
    bench b;
    set_up(&b, 100, fence, 101);
    b.planner.kind = TF_GRID_PLANNER;
    tf_vec2 east_of_fence = {520, 500};
    assert_int_equal(tf_planner_plan(&b.planner, (tf_trip){east_of_fence, {200, 300}, 2}, &b.plan),
                     TF_PLAN_OTHER_REGION);
    assert_int_equal(
        tf_planner_survey(&b.planner, (tf_trip){east_of_fence, {800, 300}, 2}, &b.plan),
        TF_PLAN_FOUND);
    assert_true(tf_same(tf_graph_position(tf_planner_graph(&b.planner, 2), b.plan.start_node),
                        tf_vec(600, 500)));
    tear_down(&b);
}

TEST(a_route_leads_out_of_a_crevice_that_sees_no_node)
{
    bench b;
    set_up(&b, 100,
           (tf_shape[]){tf_circle(tf_vec(450, 345), 100), tf_circle(tf_vec(450, 554.5), 100)}, 2);
    b.planner.kind = TF_GRID_PLANNER;
    assert_int_equal(tf_planner_plan(&b.planner, (tf_trip){{451, 449.75}, {100, 100}, 5}, &b.plan),
                     TF_PLAN_FOUND);
    assert_at_least(route_clearance(&b), 5 - 1e-6);
    tear_down(&b);
}

TEST(a_check_agrees_with_a_plan_and_expands_nothing)
{
    int refused = 0;
    for (int seed = 0; seed < seeds_to_try(30); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        bench b = {.terrain = random_terrain(&random, 60, 120)};
        b.planner = (tf_planner){.terrain = &b.terrain, .spacing = 30};
        for (int i = 0; i < 20; i++) {
            tf_trip trip = {.from = tf_random_point(&random, TF_ZERO, b.terrain.bounds.size),
                            .radius = 8};
            trip.to = tf_random_point(&random, TF_ZERO, b.terrain.bounds.size);
            uint64_t before = b.planner.expanded;
            tf_plan_result checked = tf_planner_check(&b.planner, trip);
            assert_int_equal(b.planner.expanded, before);
            assert_int_equal(checked, tf_planner_plan(&b.planner, trip, &b.plan));
            assert_at_least(route_clearance(&b), 8 - 1e-6);
            refused += checked != TF_PLAN_FOUND;
        }
        tear_down(&b);
    }
    assert_at_least(refused, 10);
}

RUN_TESTS(T(the_yardstick_for_routes_matches_the_closed_form),
          T(routes_average_within_half_a_percent_of_the_true_shortest_way),
          T(smoothing_keeps_the_bodys_size),
          T(a_gap_lets_a_small_body_through_and_sends_a_large_one_round),
          T(a_route_starts_at_a_node_that_can_be_reached_not_the_nearest),
          T(a_route_leads_out_of_a_crevice_that_sees_no_node),
          T(a_check_agrees_with_a_plan_and_expands_nothing))
