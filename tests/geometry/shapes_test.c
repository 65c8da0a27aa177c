/* Closest points, against a search along each outline that shares no code with the game. */
#include "support/terrains.h"
#include "support/testing.h"

enum {
    SAMPLES = 720,
    NARROWINGS = 60
};

/* `along` runs from 0 to 1, once round. */
static tf_vec2 on_outline(const tf_shape *shape, double along)
{
    along -= floor(along);
    int count = shape->corner_count;
    if (count == 0) {
        tf_vec2 local = {shape->half.x * cos(2 * TF_PI * along),
                         shape->half.y * sin(2 * TF_PI * along)};
        return tf_add(shape->centre, tf_rotate(local, shape->axis));
    }
    int side = (int)(along * count) % count;
    return tf_add(shape->centre, tf_lerp(shape->corners[side], shape->corners[(side + 1) % count],
                                         along * count - floor(along * count)));
}

/* Narrows down round every sample that is nearer than both of its neighbours. */
static double brute_distance(const tf_shape *shape, tf_vec2 point)
{
    double distances[SAMPLES];
    for (int i = 0; i < SAMPLES; i++)
        distances[i] = tf_distance(point, on_outline(shape, (double)i / SAMPLES));
    double least = INFINITY;
    for (int i = 0; i < SAMPLES; i++) {
        if (distances[i] > distances[(i + 1) % SAMPLES] ||
            distances[i] > distances[(i + SAMPLES - 1) % SAMPLES])
            continue;
        double low = (i - 1.0) / SAMPLES;
        double high = (i + 1.0) / SAMPLES;
        for (int round = 0; round < NARROWINGS; round++) {
            double third = (high - low) / 3;
            if (tf_distance(point, on_outline(shape, low + third)) <
                tf_distance(point, on_outline(shape, high - third)))
                high -= third;
            else
                low += third;
        }
        least = fmin(least, tf_distance(point, on_outline(shape, low)));
    }
    return least;
}

static bool is_inside(const tf_shape *shape, tf_vec2 point)
{
    tf_vec2 offset = tf_sub(point, shape->centre);
    tf_vec2 local = tf_unrotate(offset, shape->axis);
    bool inside =
        shape->corner_count > 0 || hypot(local.x / shape->half.x, local.y / shape->half.y) < 1;
    for (int i = 0; i < shape->corner_count; i++)
        inside = inside &&
                 tf_cross(tf_sub(shape->corners[(i + 1) % shape->corner_count], shape->corners[i]),
                          tf_sub(offset, shape->corners[i])) > 0;
    return inside;
}

/* Several points may be equally close, so the one found has to be on the outline and as near. */
static double miss_at(const tf_shape *shape, tf_vec2 point)
{
    tf_surface found = tf_shape_surface(shape, point);
    double distance = brute_distance(shape, point);
    double miss = fmax(
        fabs(found.distance - (is_inside(shape, point) ? -distance : distance)),
        fmax(brute_distance(shape, found.point), fabs(tf_distance(point, found.point) - distance)));
    require(miss < 1e-4 && fabs(tf_length(found.normal) - 1) < 1e-9,
            "shape %d of %g by %g is %g off at %g, %g", shape->kind, shape->half.x, shape->half.y,
            miss, point.x, point.y);
    return miss;
}

static double worst_miss(const tf_shape *shape, tf_random *random)
{
    double worst = miss_at(shape, shape->centre);
    for (int i = 0; i < 12; i++) {
        double reach = i % 3 ? 1.3 : 20;
        tf_vec2 local = tf_stretch(
            tf_random_point(random, tf_vec(-reach, -reach), tf_vec(reach, reach)), shape->half);
        const tf_vec2 places[] = {
            local, {local.x, 0}, {0, local.y}, {local.x, 1e-9}, {local.y, local.x}};
        for (int k = 0; k < TF_COUNT_OF(places); k++)
            worst = fmax(worst,
                         miss_at(shape, tf_add(shape->centre, tf_rotate(places[k], shape->axis))));
    }
    return worst;
}

TEST(closest_points_agree_with_brute_force_inside_outside_on_the_axes_and_at_the_centre)
{
    double worst = 0;
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        for (int i = 0; i < 12; i++) {
            tf_shape shape = random_shape(&random, i % 4, tf_vec(300, -40), 200);
            worst = fmax(worst, worst_miss(&shape, &random));
        }
    }
    print_message("the worst miss is %.1e\n", worst);
}

TEST(so_do_those_of_a_needle_and_of_an_ellipse_that_is_a_circle)
{
    static const tf_vec2 radii[] = {{1000, 1}, {1, 1000}, {10, 0.01}, {80, 80}, {80, 80.0000001}};
    double worst = 0;
    for (int seed = 0; seed < seeds_to_try(10); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        for (int i = 0; i < TF_COUNT_OF(radii); i++) {
            tf_shape shape = tf_ellipse(tf_vec(500, 500), radii[i], seed % 2 ? 31.0 * seed : 0);
            worst = fmax(worst, worst_miss(&shape, &random));
        }
    }
    print_message("the worst miss is %.1e\n", worst);
}

TEST(shapes_lie_where_their_keys_say)
{
    tf_shape box = tf_rectangle(tf_vec(100, 100), tf_vec(80, 20), 90);
    assert_near(tf_shape_distance(&box, tf_vec(100, 150)), 10, 1e-9);
    assert_near(tf_shape_distance(&box, tf_vec(113, 144)), 5, 1e-9);
    tf_shape lens = tf_ellipse(TF_ZERO, tf_vec(100, 10), 45);
    assert_near(tf_shape_distance(&lens, tf_vec(100, 100)), 100 * sqrt(2) - 100, 1e-9);
    tf_shape wedge = tf_triangle((tf_vec2[]){{0, 0}, {0, 30}, {40, 0}}, 0);
    assert_near(tf_shape_distance(&wedge, tf_vec(10, 10)), -10, 1e-9);
    assert_near(tf_shape_distance(&wedge, tf_vec(40, 30)), 24, 1e-9);
}

TEST(directions_on_a_torus_take_the_short_way)
{
    const tf_bounds torus = {{100, 100}, .wraps = true};
    assert_true(tf_same(tf_offset(&torus, tf_vec(51, 51), tf_vec(49, 49)), tf_vec(-2, -2)));
    assert_true(tf_same(tf_offset(&torus, tf_vec(99, 50), tf_vec(1, 50)), tf_vec(2, 0)));
    assert_true(tf_same(tf_offset(&torus, tf_vec(1, 1), tf_vec(99, 98)), tf_vec(-2, -3)));
    assert_true(tf_same(tf_wrap(&torus, tf_vec(-1, 100)), tf_vec(99, 0)));
    assert_true(tf_same(tf_wrap(&torus, tf_vec(-1e-20, 250)), tf_vec(0, 50)));
}

RUN_TESTS(T(closest_points_agree_with_brute_force_inside_outside_on_the_axes_and_at_the_centre),
          T(so_do_those_of_a_needle_and_of_an_ellipse_that_is_a_circle),
          T(shapes_lie_where_their_keys_say), T(directions_on_a_torus_take_the_short_way))
