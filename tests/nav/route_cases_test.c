/* Routes in layouts that are made to be hard: ties, tangencies, seams and winding corridors. */
#include "support/programs.h"
#include "support/route_checks.h"
#include "trifleet/ways.h"

static const double RADII[] = {0, 0.01, 8, 40};

static const json_t *path_in(const char *level, const char *from, const char *to,
                             const char *radius)
{
    write_file("level.yaml", level);
    outcome result =
        trifleet("path", "level.yaml", "--from", from, "--to", to, "--radius", radius, "--json");
    const json_t *answer = last_of(parse_lines(result.out));
    require(answer, "%s", result.err);
    return answer;
}

TEST(a_narrow_way_is_taken_when_the_wide_one_is_twice_as_long)
{
    const json_t *answer =
        path_in("world: {size: [918, 918]}\nplanets:\n"
                "- {at: [364.6, 589.0], radius: 69.4}\n- {at: [772.9, 550.4], radius: 65.9}\n"
                "- {at: [892.5, 600.8], radius: 46.8}\n- {at: [618.6, 586.3], radius: 64.8}\n"
                "- {at: [761.3, 805.2], radius: 32.6}\n- {at: [706.5, 376.1], radius: 57.5}\n"
                "- {at: [234.6, 638.2], radius: 53.7}\n- {at: [569.2, 468.9], radius: 39.0}\n"
                "- {at: [574.2, 350.9], radius: 59.9}\n- {at: [475.4, 662.1], radius: 67.8}\n",
                "596.3,268", "754.4,858.6", "8");
    assert_between(number_at(answer, "length"), 624, 624.1 * (1 + MEAN_EXCESS));
}

TEST(a_door_between_two_rows_of_nodes_is_found)
{
    const json_t *answer = path_in("world: {size: [600, 400]}\nplanets:\n"
                                   "- {at: [300, 90], rectangle: [60, 180]}\n"
                                   "- {at: [300, 305], rectangle: [60, 190]}\n",
                                   "100,195", "500,100", "8");
    assert_true(json_is_true(json_object_get(answer, "found")));
    assert_near(number_at(answer, "length"), 421, 421 * MEAN_EXCESS);
}

TEST(neither_a_route_nor_sight_passes_between_boxes_that_abut)
{
    static const char level[] = "world: {size: [600, 400]}\nplanets:\n"
                                "- {at: [300, 80], rectangle: [60, 200]}\n"
                                "- {at: [300, 300], rectangle: [60, 240]}\n";
    assert_true(json_is_false(json_object_get(path_in(level, "100,100", "500,300", "0"), "found")));
    assert_true(json_is_false(json_object_get(path_in(level, "100,180", "500,180", "0"), "found")));
    trial *t = trial_start("%s", level);
    assert_false(tf_sim_line_of_sight(t->sim, tf_vec(100, 180), tf_vec(500, 180)));
    trial_end(t);
}

/* Between points of a lattice, so that ends line up with centres, corners and tangents. */
static void check_lattice_trips(const layout *l, double spacing, int trips, tally *sum)
{
    tf_random random = tf_random_stream(l->obstacles.count, 0);
    trial *t = start_layout(l);
    for (int r = 0; r < TF_COUNT_OF(RADII); r++) {
        route_check check = begin_checks(l, t->sim, RADII[r], sum);
        tf_vec2 ends[2];
        for (int found = 0, draws = 0; found < 2 * trips && draws < 100 * trips; draws++) {
            tf_vec2 end = tf_random_point(&random, TF_ZERO, tf_scale(l->size, 1 / spacing));
            end = ends[found % 2] = tf_scale(tf_vec(floor(end.x), floor(end.y)), spacing);
            if (layout_clearance(l, end, end, RADII[r] + 1) >= RADII[r] && ++found % 2 == 0)
                check_trip(&check, ends[0], ends[1]);
        }
        end_checks(&check);
    }
    trial_end(t);
}

/* Equal shapes 100 apart, some left out and some doubled. With a `reach` of 50 they touch; with 42
 * a body of radius 8 just fits between them, and with 10 one of radius 40. */
static layout make_lattice(tf_random *random, layout_form form, bool is_round, double reach)
{
    layout l = make_layout(form, tf_vec(600, 500));
    for (int cell = 0; cell < 30; cell++) {
        int row = cell / 6;
        tf_vec2 at = tf_vec(50 + 100 * (cell % 6), 50 + 100 * row);
        for (int copies = (int[]){0, 0, 1, 1, 2}[tf_random_below(random, 5)]; copies > 0; copies--)
            if (is_round)
                add_circle(&l, at, reach);
            else
                add_rectangle(&l, at, tf_vec(2 * reach, 2 * reach), 0);
    }
    return l;
}

static void check_lattices(bool is_round)
{
    static const double reaches[] = {50, 42, 41.94, 25, 10};
    tally sum = {0};
    for (int seed = 0; seed < seeds_to_try(15); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        layout l = make_lattice(&random, seed % 3 == 2 ? ON_TORUS : IN_RECTANGLE, is_round,
                                reaches[seed % TF_COUNT_OF(reaches)]);
        check_lattice_trips(&l, 25, 15, &sum);
        release_layout(&l);
    }
    conclude(&sum, "lattices", 150);
}

TEST(rows_of_equal_circles_that_touch_or_coincide_mislead_no_route)
{
    check_lattices(true);
}

TEST(rows_of_equal_boxes_that_abut_or_coincide_mislead_no_route)
{
    check_lattices(false);
}

TEST(shapes_that_are_nested_or_share_a_tangent_mislead_no_route)
{
    tally sum = {0};
    layout l = make_layout(IN_RECTANGLE, tf_vec(800, 600));
    for (int i = 1; i <= 4; i++) {
        add_circle(&l, tf_vec(150, 150), 20 * i);              /* concentric */
        add_circle(&l, tf_vec(300 + 20 * i, 150), 20 * i);     /* touching within, at one point */
        add_circle(&l, tf_vec(150 * i, 500 - 15 * i), 15 * i); /* standing on one line */
    }
    add_rectangle(&l, tf_vec(650, 150), tf_vec(100, 100), 0);
    add_circle(&l, tf_vec(650, 150), 50);
    add_ellipse(&l, tf_vec(650, 150), tf_vec(50, 50), 0);
    add_ellipse(&l, tf_vec(650, 225), tf_vec(75, 25), 0);
    add_polygon(&l, (tf_vec2[]){{100, 300}, {200, 300}, {200, 400}}, 3);
    add_polygon(&l, (tf_vec2[]){{100, 300}, {100, 400}, {200, 400}}, 3);
    add_polygon(&l, (tf_vec2[]){{200, 300}, {300, 300}, {300, 275}}, 3);
    check_lattice_trips(&l, 25, seeds_to_try(100), &sum);
    release_layout(&l);
    conclude(&sum, "nested", 100);
}

TEST(routes_lead_into_pockets_and_along_corners_in_one_line)
{
    tally sum = {0};
    layout l = make_layout(IN_RECTANGLE, tf_vec(800, 600));
    const tf_vec2 comb[] = {{50, 50},   {200, 50},  {350, 50},  {350, 250}, {300, 250},
                            {300, 100}, {225, 100}, {225, 250}, {175, 250}, {175, 100},
                            {100, 100}, {100, 250}, {50, 250}};
    const tf_vec2 spiral[] = {{450, 50},  {750, 50},  {750, 350}, {450, 350}, {450, 150},
                              {550, 150}, {650, 150}, {650, 250}, {550, 250}};
    const tf_vec2 pen[] = {{100, 400}, {300, 400}, {300, 550}, {100, 550}, {100, 400}};
    add_polygon(&l, comb, TF_COUNT_OF(comb));
    add_wall(&l, spiral, TF_COUNT_OF(spiral), 10);
    add_wall(&l, pen, TF_COUNT_OF(pen), 2);
    check_lattice_trips(&l, 25, seeds_to_try(100), &sum);
    release_layout(&l);
    conclude(&sum, "pockets", 100);
    assert_at_least(sum.unreachable, 10);
}

/* One barrier goes `turns` times across the torus for once down it, and so does the corridor beside
 * it. A plug in that corridor leaves just one way between any two points. */
static layout make_helix(int turns, bool of_circles)
{
    double side = 400;
    double pitch = side / turns;
    layout l = make_layout(ON_TORUS, tf_vec(side, side));
    l.longest_leg = side * (turns + 0.5);
    for (int turn = 0; turn < turns; turn++) {
        tf_vec2 ends[] = {{0, pitch * turn}, {side, pitch * (turn + 1)}};
        for (int i = 0; of_circles && i < 10; i++)
            add_circle(&l, tf_lerp(ends[0], ends[1], i / 10.0), 26);
        if (!of_circles)
            add_wall(&l, ends, 2, 20);
    }
    add_circle(&l, tf_vec(side / 2, pitch), pitch / 2);
    if (!of_circles) /* so that some routes bend */
        add_circle(&l, tf_vec(0, 1.5 * pitch), 12);
    return l;
}

static void check_helices(bool of_circles)
{
    tally sum = {0};
    for (int turns = 2; turns <= 4; turns++) {
        tf_random random = tf_random_stream(turns, 0);
        layout l = make_helix(turns, of_circles);
        check_random_trips(&l, &random, RADII, 3, seeds_to_try(15), &sum);

        trial *t = start_layout(&l);
        route_check check = begin_checks(&l, t->sim, 8, &sum);
        double pitch = l.size.y / turns;
        double length = check_trip(&check, tf_vec(80, 0.7 * pitch), tf_vec(320, 1.3 * pitch));
        assert_between(length, (turns - 0.6) * l.size.x, turns * l.size.x);
        end_checks(&check);
        trial_end(t);
        release_layout(&l);
    }
    conclude(&sum, "helices", 3);
}

TEST(a_route_winds_round_a_torus_several_times_between_circles)
{
    check_helices(true);
}

TEST(a_route_winds_round_a_torus_several_times_between_walls)
{
    check_helices(false);
}

/* Each side of the door is a different kind of shape, and no straight line leads through it. */
static layout make_door(int kind, double width)
{
    double low = 200 + width;
    layout l = make_layout(IN_RECTANGLE, tf_vec(600, kind == 0 ? low : 400));
    if (kind % 4 == 0)
        add_circle(&l, tf_vec(300, 90), 110);
    if (kind % 4 == 1)
        add_ellipse(&l, tf_vec(300, 90), tf_vec(110, 30), 90);
    if (kind % 4 == 2)
        add_polygon(&l, (tf_vec2[]){{280, 0}, {320, 0}, {300, 200}}, 3);
    if (kind % 4 == 3)
        add_rectangle(&l, tf_vec(300, 100), tf_vec(60, 200), 0);
    if (kind / 4 == 1)
        add_ellipse(&l, tf_vec(300, low + 110), tf_vec(150, 110), 0);
    else if (kind / 4 == 2)
        add_polygon(&l, (tf_vec2[]){{280, 400}, {320, 400}, {300, low}}, 3);
    else if (kind > 0)
        add_circle(&l, tf_vec(300, low + 110), 110);
    return l;
}

TEST(a_door_is_open_with_a_tenth_to_spare_and_shut_with_a_hundredth_too_little)
{
    for (int i = 0; i < 12 * 2 * TF_COUNT_OF(RADII); i++) {
        bool is_open = i % 2;
        double radius = RADII[i / 2 % TF_COUNT_OF(RADII)];
        layout l = make_door(i / 2 / TF_COUNT_OF(RADII), 2 * radius + (is_open ? 0.1 : -0.01));
        trial *t = start_layout(&l);
        int count = 0;
        const tf_vec2 *points =
            tf_sim_route(t->sim, tf_vec(60, 60), tf_vec(540, 60), radius, &count);
        require((points != NULL) == is_open, "%sis %s at radius %g", l.planets.items,
                is_open ? "shut" : "open", radius);
        check_legs(&l, points, count, radius);
        trial_end(t);
        release_layout(&l);
    }
}

RUN_TESTS(T(a_narrow_way_is_taken_when_the_wide_one_is_twice_as_long),
          T(a_door_between_two_rows_of_nodes_is_found),
          T(neither_a_route_nor_sight_passes_between_boxes_that_abut),
          T(rows_of_equal_circles_that_touch_or_coincide_mislead_no_route),
          T(rows_of_equal_boxes_that_abut_or_coincide_mislead_no_route),
          T(shapes_that_are_nested_or_share_a_tangent_mislead_no_route),
          T(routes_lead_into_pockets_and_along_corners_in_one_line),
          T(a_route_winds_round_a_torus_several_times_between_circles),
          T(a_route_winds_round_a_torus_several_times_between_walls),
          T(a_door_is_open_with_a_tenth_to_spare_and_shut_with_a_hundredth_too_little))
