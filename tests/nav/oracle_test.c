/* The oracle that judges routes is itself held to closed forms. */
#include "support/route_checks.h"

static double length_in(layout *l, double radius, bool is_cautious, tf_vec2 from, tf_vec2 to)
{
    oracle *o = make_oracle(l, radius, is_cautious);
    double length = shortest_length(o, from, to);
    destroy_oracle(o);
    return length;
}

/* Between two points that lie `distance` from a disc's centre, on opposite sides. */
static double round_a_disc(double distance, double radius)
{
    return 2 * (sqrt(distance * distance - radius * radius) + radius * asin(radius / distance));
}

TEST(the_way_round_one_shape_is_that_of_the_closed_form)
{
    tf_vec2 from = {100, 300};
    tf_vec2 to = {500, 300};
    layout l = make_layout(IN_ELLIPSE, tf_vec(600, 600));
    add_circle(&l, tf_vec(300, 300), 92);
    assert_near(length_in(&l, 8, false, from, to), round_a_disc(200, 100), 1e-9);
    forget_obstacle(&l, 1);

    add_ellipse(&l, tf_vec(300, 300), tf_vec(92, 92), 10);
    assert_between(round_a_disc(200, 100) - length_in(&l, 8, false, from, to), 0, 0.1);
    assert_between(length_in(&l, 8, true, from, to) - round_a_disc(200, 100), 0, 0.1);
    forget_obstacle(&l, 2);

    add_rectangle(&l, tf_vec(300, 300), tf_vec(80, 160), 90);
    assert_near(length_in(&l, 0, false, from, to), 160 + 2 * hypot(120, 40), 1e-4);
    assert_near(layout_clearance(&l, tf_vec(200, 250), tf_vec(400, 250), 50), 10, 1e-9);
    assert_at_most(layout_clearance(&l, from, to, 1), -1);
    assert_at_most(layout_clearance(&l, tf_vec(220, 260), tf_vec(380, 340), 1), -1);
    release_layout(&l);
}

TEST(a_gap_is_open_just_while_the_body_fits)
{
    tf_vec2 from = {100, 100};
    tf_vec2 to = {500, 100};
    layout l = make_layout(IN_RECTANGLE, tf_vec(600, 400));
    add_wall(&l, (tf_vec2[]){{300, 0}, {300, 380}}, 2, 8);
    assert_true(isfinite(length_in(&l, 7.99, false, from, to)));
    assert_true(isinf(length_in(&l, 8.01, false, from, to)));
    add_circle(&l, tf_vec(300, 394), 10);
    assert_true(isinf(length_in(&l, 0, false, from, to)));
    release_layout(&l);
}

TEST(on_a_torus_the_way_may_cross_the_edge)
{
    layout l = make_layout(ON_TORUS, tf_vec(600, 400));
    add_wall(&l, (tf_vec2[]){{300, 0}, {300, 400}}, 2, 8);
    add_circle(&l, tf_vec(0, 200), 42);
    assert_near(length_in(&l, 8, false, tf_vec(250, 200), tf_vec(350, 200)), round_a_disc(250, 50),
                1e-9);
    release_layout(&l);
}

RUN_TESTS(T(the_way_round_one_shape_is_that_of_the_closed_form),
          T(a_gap_is_open_just_while_the_body_fits), T(on_a_torus_the_way_may_cross_the_edge))
