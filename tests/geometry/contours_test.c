/* Polygons and walls, against answers that look at every edge. */
#include "base/angle.h"
#include "engine/geometry/border.h"
#include "engine/geometry/contour.h"
#include "engine/geometry/free_space.h"
#include "engine/geometry/outline.h"
#include "support/contours.h"
#include "support/testing.h"

typedef struct sample {
    tf_random random;
    tf_arena arena;
    tf_shape shape;
    tf_points points; /* as given, then turned as the shape is */
    double width;
} sample;

static tf_shape make(tf_arena *arena, const tf_vec2 *points, int count, double width, double angle)
{
    tf_contour_fault fault;
    const tf_contour *contour =
        tf_make_contour(arena, (tf_point_list){points, count}, width, &fault);
    require(contour, "refused, with fault %d", fault.kind);
    return tf_contour_shape(contour, angle);
}

static void for_each_sample(int seeds, void (*check)(sample *s))
{
    for (int seed = 0; seed < seeds_to_try(seeds); seed++) {
        sample s = {.random = tf_random_stream(seed, 16)};
        s.width = random_contour(&s.random, seed % CONTOUR_FAMILIES, &s.points);
        double angle = seed / CONTOUR_FAMILIES % 2 ? tf_random_range(&s.random, 0, 360) : 0;
        s.shape = make(&s.arena, s.points.items, s.points.count, s.width, angle);
        for (int i = 0; i < s.points.count; i++)
            s.points.items[i] =
                tf_add(s.shape.centre,
                       tf_rotate(tf_sub(s.points.items[i], s.shape.centre), tf_direction(angle)));
        check(&s);
        TF_RELEASE(s.points);
        tf_arena_release(&s.arena);
    }
}

static double brute_distance(const sample *s, tf_vec2 p)
{
    double least = INFINITY;
    bool is_inside = false;
    for (int i = 0; i < s->points.count - (s->width > 0); i++) {
        tf_vec2 a = s->points.items[i];
        tf_vec2 b = s->points.items[(i + 1) % s->points.count];
        least = tf_min(least, tf_segment_distance(a, b, p));
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x))
            is_inside = !is_inside;
    }
    return s->width > 0 ? least - s->width / 2 : is_inside ? -least : least;
}

/* Exact if the segment stays outside, and otherwise negative. */
static double brute_segment_distance(const sample *s, tf_vec2 from, tf_vec2 to)
{
    double least = tf_min(brute_distance(s, from), brute_distance(s, to));
    for (int i = 0; i < s->points.count; i++) {
        tf_vec2 a = s->points.items[i];
        least = tf_min(least, tf_segment_distance(from, to, a) - s->width / 2);
        if (s->width > 0 && i == s->points.count - 1)
            break;
        tf_vec2 edge = tf_sub(s->points.items[(i + 1) % s->points.count], a);
        double on_line = tf_cross(tf_sub(a, from), edge) / tf_cross(tf_sub(to, from), edge);
        double on_edge =
            tf_cross(tf_sub(a, from), tf_sub(to, from)) / tf_cross(tf_sub(to, from), edge);
        if (on_line > 0 && on_line < 1 && on_edge > 0 && on_edge < 1)
            return -1;
    }
    return least;
}

/* Half are near a corner, where mistakes are likeliest. */
static tf_vec2 any_point(sample *s)
{
    if (tf_random_below(&s->random, 2))
        return tf_random_point(&s->random, TF_ZERO, tf_vec(1000, 1000));
    tf_vec2 corner = s->points.items[tf_random_below(&s->random, s->points.count)];
    return tf_add(corner, tf_random_point(&s->random, tf_vec(-25, -25), tf_vec(25, 25)));
}

static tf_vec2 free_point(sample *s, double radius)
{
    tf_vec2 point = any_point(s);
    while (brute_distance(s, point) < radius)
        point = any_point(s);
    return point;
}

static tf_terrain terrain_of(const tf_shape *shapes, int count)
{
    tf_terrain terrain = {.bounds.size = {1000, 1000}};
    for (int i = 0; i < count; i++)
        tf_terrain_add(&terrain, shapes[i]);
    tf_terrain_reindex(&terrain);
    return terrain;
}

static void check_points(sample *s)
{
    for (int i = 0; i < 200; i++) {
        tf_vec2 point = any_point(s);
        tf_surface surface = tf_shape_surface(&s->shape, point);
        assert_near(surface.distance, brute_distance(s, point), 1e-9);
        assert_at_most(
            tf_distance(tf_advance(surface.point, surface.normal, surface.distance), point), 1e-8);
        tf_vec2 way = tf_direction(7 * i);
        double farthest = -INFINITY;
        for (int k = 0; k < s->points.count; k++)
            farthest = tf_max(farthest, tf_dot(s->points.items[k], way) + s->width / 2);
        assert_near(tf_dot(tf_shape_extreme(&s->shape, way), way), farthest, 1e-9);
        point = free_point(s, 0);
        double depth = tf_shape_way_in(&s->shape, point, &way);
        assert_at_most(brute_distance(s, tf_advance(point, way, depth)), -1e-9);
    }
    assert_near(brute_distance(s, tf_shape_anchor(&s->shape)), -tf_shape_thickness(&s->shape) / 2,
                1e-9);
    assert_at_least(tf_shape_thickness(&s->shape), 0.005);
}

TEST(surfaces_extremes_and_inner_points_agree_with_brute_force)
{
    for_each_sample(60, check_points);
}

static void check_segments(sample *s)
{
    for (int i = 0; i < 200; i++) {
        tf_vec2 from = any_point(s);
        tf_vec2 to = tf_lerp(from, any_point(s), i % 2 ? 1 : 0.1);
        double truth = brute_segment_distance(s, from, to);
        double distance = tf_shape_segment_distance(&s->shape, from, to);
        assert_between(distance, truth < 0 ? -INFINITY : truth - 1e-9,
                       truth < 0 ? -1e-12 : truth + 1e-9);
        assert_true(distance == tf_shape_segment_distance(&s->shape, to, from));
        assert_int_equal(tf_shape_is_within(&s->shape, from, to, i % 3 * 6), truth < i % 3 * 6);

        double radius = i % 3 * 6;
        from = free_point(s, radius);
        double fraction = tf_shape_sweep(&s->shape, from, to, radius);
        assert_int_equal(fraction <= 1, brute_segment_distance(s, from, to) < radius);
        if (fraction > 1)
            continue;
        assert_near(brute_distance(s, tf_lerp(from, to, fraction)), radius, 1e-8);
        assert_at_least(brute_segment_distance(s, from, tf_lerp(from, to, fraction * (1 - 1e-7))),
                        radius);
    }
}

TEST(segments_and_sweeps_agree_with_brute_force)
{
    for_each_sample(60, check_segments);
}

static void check_sliding(sample *s)
{
    tf_terrain terrain = terrain_of(&s->shape, 1);
    tf_vec2 here = tf_vec(5, 5);
    for (int leg = 0; leg < 12; leg++) {
        tf_vec2 target = any_point(s);
        for (int i = 0; i < 80; i++) {
            tf_vec2 step = tf_scale(tf_toward(here, target), 9);
            here = tf_terrain_move_and_slide(
                &terrain, (tf_sweep){here, tf_add(here, step), 5, TF_NONE}, &step);
            assert_at_least(brute_distance(s, here), 5 - 1e-7);
        }
    }
    tf_terrain_release(&terrain);
}

TEST(a_body_that_is_driven_into_hollows_never_enters_the_solid)
{
    for_each_sample(36, check_sliding);
}

TEST(a_body_slides_on_through_a_blunt_concave_corner_and_over_a_straight_one)
{
    tf_arena arena = {0};
    const tf_vec2 ramp[] = {{100, 500}, {200, 500}, {300, 500}, {600, 400}, {600, 600}, {100, 600}};
    for (int width = 0; width <= 8; width += 8) {
        tf_shape shape = make(&arena, ramp, TF_COUNT_OF(ramp), width, 0);
        tf_terrain terrain = terrain_of(&shape, 1);
        tf_vec2 here = {120, 480};
        for (int i = 0; i < 100; i++) {
            tf_vec2 step = {4, 2};
            here = tf_terrain_move_and_slide(
                &terrain, (tf_sweep){here, tf_add(here, step), 5, TF_NONE}, &step);
        }
        assert_at_least(here.x, 450);
        assert_near(tf_shape_distance(&shape, here), 5, 1e-6);
        tf_terrain_release(&terrain);
    }
    tf_arena_release(&arena);
}

TEST(in_a_hollow_every_side_faces_the_point)
{
    tf_arena arena = {0};
    const tf_vec2 cup[] = {{0, 0},  {10, 0}, {10, 90},  {50, 90},
                           {50, 0}, {60, 0}, {60, 100}, {0, 100}};
    tf_shape shape = make(&arena, cup, TF_COUNT_OF(cup), 0, 0);
    tf_faces faces = tf_shape_faces(&shape, tf_vec(22, 70), 50);
    assert_int_equal(faces.count, 3);
    const double distances[] = {12, 20, 28};
    for (int i = 0; i < 3; i++)
        assert_near(faces.items[i].distance, distances[i], 1e-9);
    assert_int_equal(tf_shape_faces(&shape, tf_vec(22, 70), 25).count, 2);
    tf_arena_release(&arena);
}

static void check_border(sample *s)
{
    double height = tf_random_range(&s->random, 0, 20);
    tf_segments sides = {0};
    tf_shape_border(&s->shape, height, 0.05, (tf_disc){TF_ZERO, INFINITY}, &sides);
    for (int i = 0; i < sides.count; i++)
        assert_between(brute_distance(s, tf_lerp(sides.items[i].a, sides.items[i].b, i % 3 / 2.0)),
                       height - 1e-6, height + 0.05 + 1e-6);
    for (int i = 0; i < 50; i++) {
        tf_vec2 point = free_point(s, height + 0.05);
        double least = INFINITY;
        for (int k = 0; k < sides.count; k++)
            least = tf_min(least, tf_segment_distance(sides.items[k].a, sides.items[k].b, point));
        assert_near(least, brute_distance(s, point) - height, 0.05 + 1e-6);
    }
    TF_RELEASE(sides);
}

TEST(the_border_is_all_of_the_curve_at_its_height_and_nothing_else)
{
    for_each_sample(36, check_border);
}

static int winding_round(const tf_points *ring, tf_vec2 p)
{
    int winding = 0;
    for (int i = 0; i < ring->count; i++) {
        tf_vec2 a = ring->items[i];
        tf_vec2 b = ring->items[(i + 1) % ring->count];
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x))
            winding += b.y > a.y ? 1 : -1;
    }
    return winding;
}

static void check_outline_and_chain(sample *s)
{
    tf_points outline = {0};
    tf_shape_outline(&s->shape, 0, 0.1, &outline);
    for (int i = 0; i < 300; i++) {
        tf_vec2 point = any_point(s);
        double distance = brute_distance(s, point);
        if (fabs(distance) > 0.1)
            assert_int_equal(winding_round(&outline, point), distance < 0);
    }
    tf_chain chain = {.points = outline};
    tf_shape_chain(&s->shape, 0.1, &chain);
    assert_int_equal(chain.is_closed, s->width == 0);
    assert_near(chain.radius, s->width / 2, 0);
    for (int i = 0; i < chain.points.count; i++)
        assert_near(brute_distance(s, tf_add(s->shape.centre, chain.points.items[i])),
                    -chain.radius, 1e-9);
    if (chain.is_closed)
        assert_int_equal(
            winding_round(&chain.points, tf_sub(tf_shape_anchor(&s->shape), s->shape.centre)), 1);
    TF_RELEASE(chain.points);
}

TEST(the_outline_and_the_chain_hold_just_the_solid)
{
    for_each_sample(60, check_outline_and_chain);
}

/* Triangles that all run clockwise and sum to the area can neither overlap nor leave a gap. */
static void check_triangles(sample *s)
{
    const tf_contour *contour = s->shape.contour;
    double left = 0;
    for (int i = 0; s->width == 0 && i < s->points.count; i++)
        left += tf_cross(s->points.items[i], s->points.items[(i + 1) % s->points.count]);
    left = fabs(left);
    for (int i = 0; s->width == 0 && i < 3 * (contour->edge_count - 2); i += 3) {
        tf_vec2 a = contour->points[contour->triangles[i]];
        left -= fabs(tf_cross(tf_sub(contour->points[contour->triangles[i + 1]], a),
                              tf_sub(contour->points[contour->triangles[i + 2]], a)));
    }
    assert_near(left, 0, 1e-6);
}

TEST(the_triangles_tile_the_polygon)
{
    for_each_sample(240, check_triangles);
}

static void check_free_points(sample *s)
{
    const tf_shape shapes[] = {s->shape, tf_circle(any_point(s), 60)};
    tf_terrain terrain = terrain_of(shapes, 2);
    for (int i = 0; i < 8; i++) {
        tf_vec2 asked = tf_box_clamp((tf_box){{100, 100}, {900, 900}}, any_point(s));
        tf_vec2 found = asked;
        assert_true(tf_nearest_free_point(&terrain, 12, &found));
        assert_at_least(tf_min(brute_distance(s, found), tf_shape_distance(&shapes[1], found)),
                        12 - 1e-6);
        double nearer = tf_distance(asked, found) - 0.2;
        for (int k = 1; nearer > 0 && k <= 400; k++) {
            tf_vec2 p = tf_advance(asked, tf_direction(137.5 * k),
                                   k % 2 ? nearer : nearer * sqrt(k / 400.0));
            assert_true(brute_distance(s, p) < 12 || tf_shape_distance(&shapes[1], p) < 12 ||
                        !tf_bounds_hold(&terrain.bounds, p, 12));
        }
    }
    tf_terrain_release(&terrain);
}

TEST(no_free_point_is_nearer_than_the_nearest_free_point)
{
    for_each_sample(48, check_free_points);
}

TEST(a_query_of_a_huge_polygon_looks_at_few_of_its_edges)
{
    tf_arena arena = {0};
    tf_points points = {0};
    for (int i = 0; i < 20000; i++)
        TF_PUSH(points, tf_scale(tf_direction(0.018 * i), 9000 + i % 2 * 10));
    tf_shape shape = make(&arena, points.items, points.count, 0, 30);
    int seen = 0;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, &shape, tf_vec(-9500, 20), tf_vec(9500, 900), 5);
         tf_next_edge(&walk);)
        seen++;
    assert_between(seen, 2, 60);
    TF_RELEASE(points);
    tf_arena_release(&arena);
}

/* Sight, a sweep and a clear way must agree, from either end. */
static bool passes(const tf_shape *shapes, int count, tf_vec2 from, tf_vec2 to)
{
    tf_terrain terrain = terrain_of(shapes, count);
    bool sees = tf_terrain_blocker(&terrain, from, to) == TF_NONE;
    assert_int_equal(tf_terrain_blocker(&terrain, to, from) == TF_NONE, sees);
    assert_int_equal(tf_terrain_clear(&terrain, from, to, 0), sees);
    assert_int_equal(!tf_terrain_sweep(&terrain, (tf_sweep){from, to, 0, TF_NONE}).found, sees);
    tf_terrain_release(&terrain);
    return sees;
}

static tf_vec2 turned(double x, double y, double angle)
{
    return tf_add(tf_vec(500, 500), tf_rotate(tf_vec(x, y), tf_direction(angle)));
}

/* It is 100 long from `x`, and touches the line y = 0 from the side `y` is on. */
static tf_shape block(tf_arena *arena, int kind, double x, double y, double angle)
{
    const tf_vec2 corners[] = {turned(x, 0, angle), turned(x + 100, 0, angle),
                               turned(x + 100, 2 * y, angle), turned(x + 50, y, angle),
                               turned(x, 2 * y, angle)};
    const tf_vec2 line[] = {turned(x, y, angle), turned(x + 100, y, angle)};
    if (kind == 0)
        return tf_rectangle(turned(x + 50, y, angle), tf_vec(100, 2 * fabs(y)), angle);
    return kind == 1 ? make(arena, corners, 5, 0, 0) : make(arena, line, 2, 2 * fabs(y), 0);
}

TEST(nothing_passes_along_a_seam_at_any_angle)
{
    tf_arena arena = {0};
    for (int i = 0; i < 9 * 12; i++) {
        int turn = i / 9;
        double angle = turn < 4 ? 45 * turn : 37.3 * turn;
        tf_vec2 from = turned(-300, 0, angle);
        tf_vec2 to = turned(300, 0, angle);
        tf_shape pair[] = {block(&arena, i % 3, -100, 20, angle),
                           block(&arena, i / 3 % 3, -60, -30, angle)};
        assert_false(passes(pair, 2, from, to));
        assert_true(passes(pair, 2, from, turned(-60, 0, angle)));
        pair[1] = block(&arena, i / 3 % 3, 0, -30, angle); /* corner to corner */
        assert_false(passes(pair, 2, from, to));
        if (i % 3 < 2 && i / 3 % 3 < 2) {
            assert_false(passes(pair, 2, turned(-90, -70, angle), turned(90, 70, angle)));
            assert_true(passes(pair, 2, turned(0, 0, angle), turned(90, 70, angle)));
        }
        pair[1] = tf_circle(turned(-50, -40, angle), 40);
        assert_false(passes(pair, 2, from, to));
        pair[1] = tf_circle(turned(-50, -40.001, angle), 40);
        assert_true(passes(pair, 2, from, to));
    }
    tf_arena_release(&arena);
}

TEST(grazing_hides_nothing_where_one_side_is_free)
{
    tf_arena arena = {0};
    for (int i = 0; i < 9 * 6; i++) {
        int turn = i / 9;
        double angle = 37.3 * turn;
        tf_vec2 from = turned(-300, 0, angle);
        tf_vec2 to = turned(300, 0, angle);
        tf_shape pair[] = {block(&arena, i % 3, -100, 20, angle),
                           block(&arena, i / 3 % 3, 0, 30, angle)};
        assert_true(passes(pair, 2, from, to));
        pair[1] = block(&arena, i / 3 % 3, 1, -30, angle);
        assert_true(passes(pair, 2, from, to));
    }
    tf_arena_release(&arena);
}

TEST(the_edge_of_the_world_and_a_wall_that_doubles_back_make_seams_too)
{
    tf_arena arena = {0};
    tf_shape shape = tf_rectangle(tf_vec(500, 50), tf_vec(60, 100), 0);
    assert_false(passes(&shape, 1, tf_vec(100, 0), tf_vec(900, 0)));
    assert_true(passes(&shape, 1, tf_vec(100, 0), tf_vec(400, 0)));
    const tf_vec2 hook[] = {{300, 490}, {600, 490}, {600, 300}, {900, 300},
                            {900, 700}, {400, 700}, {400, 510}};
    shape = make(&arena, hook, TF_COUNT_OF(hook), 20, 0);
    assert_false(passes(&shape, 1, tf_vec(100, 500), tf_vec(700, 500)));
    assert_true(passes(&shape, 1, tf_vec(450, 500), tf_vec(700, 500)));
    tf_arena_release(&arena);
}

RUN_TESTS(T(surfaces_extremes_and_inner_points_agree_with_brute_force),
          T(segments_and_sweeps_agree_with_brute_force),
          T(a_body_that_is_driven_into_hollows_never_enters_the_solid),
          T(a_body_slides_on_through_a_blunt_concave_corner_and_over_a_straight_one),
          T(in_a_hollow_every_side_faces_the_point),
          T(the_border_is_all_of_the_curve_at_its_height_and_nothing_else),
          T(the_outline_and_the_chain_hold_just_the_solid), T(the_triangles_tile_the_polygon),
          T(no_free_point_is_nearer_than_the_nearest_free_point),
          T(a_query_of_a_huge_polygon_looks_at_few_of_its_edges),
          T(nothing_passes_along_a_seam_at_any_angle),
          T(grazing_hides_nothing_where_one_side_is_free),
          T(the_edge_of_the_world_and_a_wall_that_doubles_back_make_seams_too))
