/* Ships fly the routes that the planner gives. Each step of a trial checks that none is in a
 * planet.
 */
#include "support/route_checks.h"
#include "trifleet/ways.h"

static const double SPARE = 1; /* of a gap's width over the body's */

typedef struct ship {
    double radius, speed, force;
} ship;

/* Times are shares of the allowance. */
typedef struct flights {
    int count;
    double time, worst;
} flights;

static ship random_ship(tf_random *random)
{
    ship s = {.radius = tf_random_range(random, 3, 14)};
    s.speed = tf_random_range(random, 100, 260);
    s.force = s.speed * tf_random_range(random, 2, 8);
    return s;
}

static trial *launch(const layout *l, int seed, ship s, tf_vec2 at)
{
    tf_text yaml = {0};
    add_layout_text(&yaml, l);
    trial *t = trial_start("%sseed: %d\nagents: [{name: ship, at: [%.17g, %.17g], radius: %.17g, "
                           "max_speed: %f, max_force: %f}]\n",
                           yaml.items, seed, at.x, at.y, s.radius, s.speed, s.force);
    TF_RELEASE(yaml);
    return t;
}

/* False if there is no route. The allowance is generous, since a ship slows for each bend. */
static bool fly(trial *t, const layout *l, ship s, tf_vec2 to, flights *sum)
{
    int count = 0;
    const tf_vec2 *points = tf_sim_route(t->sim, position_of(t, "ship"), to, s.radius, &count);
    if (!points)
        return false;
    double allowed = 3 * check_legs(l, points, count, s.radius) / s.speed + 5;
    int began = tf_sim_tick(t->sim);
    trial_order(t, "ship", "{go_to: [%.17g, %.17g]}", to.x, to.y);
    require(trial_finish(t, "ship", (int)(allowed * 60)) == TF_COMPLETED, "seed %d: %s",
            (int)t->level->seed, reason_of(t, "ship"));
    assert_at_most(tf_separation(&t->world->terrain.bounds, position_of(t, "ship"), to), 2);
    double share = (tf_sim_tick(t->sim) - began) / 60.0 / allowed;
    sum->count++;
    sum->time += share;
    sum->worst = fmax(sum->worst, share);
    return true;
}

static void report(const flights *sum, int least)
{
    print_message("%d flights took %.0f%% of their allowance on average, and %.0f%% at worst\n",
                  sum->count, 100 * sum->time / sum->count, 100 * sum->worst);
    assert_at_least(sum->count, least);
}

static void fly_in_dense_worlds(shape_mix mix, int worlds)
{
    flights sum = {0};
    for (int seed = 0; seed < seeds_to_try(worlds); seed++) {
        tf_random random = tf_random_stream(seed, mix);
        layout l = scattered_layout(&random, seed % 2 ? IN_RECTANGLE : seed / 2 % LAYOUT_FORMS, mix,
                                    30, mix == CIRCLES ? 0.55 : 0.7);
        ship s = random_ship(&random);
        tf_vec2 point;
        assert_true(draw_free_point(&l, &random, s.radius, &point));
        trial *t = launch(&l, seed, s, point);
        for (int trip = 0; trip < 3 && draw_free_point(&l, &random, s.radius, &point); trip++)
            fly(t, &l, s, point, &sum);
        trial_end(t);
        release_layout(&l);
    }
    report(&sum, 3 * worlds / 2);
}

TEST(every_go_to_with_a_route_arrives_among_dense_circles)
{
    fly_in_dense_worlds(CIRCLES, 200);
}

TEST(every_go_to_with_a_route_arrives_among_dense_shapes)
{
    fly_in_dense_worlds(ALL_SHAPES, 60);
}

/* A course has one way from `ends[0]` to `ends[1]`, which is `width` wide at its narrowest. */
typedef layout course(tf_random *random, double width, tf_vec2 ends[2]);

static void fly_there_and_back(course *make, int seeds)
{
    flights sum = {0};
    for (int seed = 0; seed < seeds_to_try(seeds); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        ship s = random_ship(&random);
        tf_vec2 ends[2];
        layout l = make(&random, 2 * s.radius + SPARE, ends);
        trial *t = launch(&l, seed, s, ends[0]);
        require(fly(t, &l, s, ends[1], &sum) && fly(t, &l, s, ends[0], &sum), "seed %d: no route",
                seed);
        trial_end(t);
        release_layout(&l);
    }
    report(&sum, 2 * seeds);
}

static layout doorway(tf_random *random, double width, tf_vec2 ends[2])
{
    layout l = make_layout(IN_RECTANGLE, tf_vec(700, 400));
    double middle = tf_random_range(random, 180, 220);
    for (int side = -1; side <= 1; side += 2) {
        tf_vec2 at = tf_vec(350, middle + side * (width / 2 + 120));
        double thickness = tf_random_range(random, 4, 150);
        int kind = tf_random_below(random, 3);
        if (kind == 0)
            add_circle(&l, at, 120);
        else if (kind == 1)
            add_ellipse(&l, at, tf_vec(thickness, 120), 0);
        else
            add_rectangle(&l, at, tf_vec(thickness, 240), 0);
    }
    ends[0] = tf_random_point(random, tf_vec(20, 20), tf_vec(180, 380));
    ends[1] = tf_random_point(random, tf_vec(520, 20), tf_vec(680, 380));
    return l;
}

/* Lanes that double back round the ends of boxes. */
static layout hairpins(tf_random *random, double width, tf_vec2 ends[2])
{
    double thickness = tf_random_range(random, 2, 60);
    double length = tf_random_range(random, 100, 300);
    layout l = make_layout(IN_RECTANGLE, tf_vec(length + width, 4 * width + 3 * thickness));
    for (int i = 0; i < 3; i++)
        add_rectangle(
            &l, tf_vec(length / 2 + i % 2 * width, (i + 1) * (width + thickness) - thickness / 2),
            tf_vec(length, thickness), 0);
    ends[0] = tf_vec(width, width / 2);
    ends[1] = tf_vec(width, l.size.y - width / 2);
    return l;
}

static layout zigzag(tf_random *random, double width, tf_vec2 ends[2])
{
    double thickness = 10;
    double run = 100;
    double rise = tf_random_range(random, 30, 150);
    double apart = (width + thickness) * hypot(run, rise) / run;
    layout l = make_layout(IN_RECTANGLE, tf_vec(6 * run, 400));
    for (int side = -1; side <= 1; side += 2) {
        tf_vec2 through[7];
        for (int i = 0; i < 7; i++)
            through[i] = tf_vec(i * run, 100 + i % 2 * rise + side * apart / 2);
        add_wall(&l, through, 7, thickness);
    }
    ends[0] = tf_vec(0.5 * run, 100 + rise / 2);
    ends[1] = tf_vec(5.5 * run, 100 + rise / 2);
    return l;
}

/* Most of the way round a planet, inside a ring of small ones. */
static layout ring_road(tf_random *random, double width, tf_vec2 ends[2])
{
    tf_vec2 centre = {250, 250};
    double inner = tf_random_range(random, 60, 140);
    layout l = make_layout(IN_RECTANGLE, tf_scale(centre, 2));
    add_circle(&l, centre, inner);
    add_circle(&l, tf_vec(centre.x + inner + width / 2, centre.y), width / 2 + 1);
    for (int i = 0; i < 40; i++)
        add_circle(&l,
                   tf_advance(centre, tf_vec(cos(i * TF_PI / 20), sin(i * TF_PI / 20)),
                              inner + width + 30),
                   30);
    for (int i = 0; i < 2; i++)
        ends[i] = tf_advance(centre, tf_vec(cos(0.6), i ? sin(0.6) : -sin(0.6)), inner + width / 2);
    return l;
}

TEST(a_ship_flies_through_a_door_with_1_to_spare)
{
    fly_there_and_back(doorway, 30);
}

TEST(a_ship_flies_round_hairpin_bends_with_1_to_spare)
{
    fly_there_and_back(hairpins, 10);
}

TEST(a_ship_flies_along_a_zigzag_between_walls_with_1_to_spare)
{
    fly_there_and_back(zigzag, 10);
}

TEST(a_ship_flies_along_a_curved_corridor_with_1_to_spare)
{
    fly_there_and_back(ring_road, 10);
}

RUN_TESTS(T(every_go_to_with_a_route_arrives_among_dense_circles),
          T(every_go_to_with_a_route_arrives_among_dense_shapes),
          T(a_ship_flies_through_a_door_with_1_to_spare),
          T(a_ship_flies_round_hairpin_bends_with_1_to_spare),
          T(a_ship_flies_along_a_zigzag_between_walls_with_1_to_spare),
          T(a_ship_flies_along_a_curved_corridor_with_1_to_spare))
