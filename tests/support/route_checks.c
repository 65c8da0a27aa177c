#include "support/route_checks.h"

#include "trifleet/ways.h"

enum {
    LONGEST_LEVEL_SHOWN = 8000, /* bytes */
    STEP_DIRECTIONS = 16,
};

static const double SPARE = 0.1; /* of a gap's width over the body's */
static const double ROUNDING = 1e-6;
static const double LENGTH_ROUNDING = 1e-3; /* the oracle's body is never quite a point */
/* The oracle cannot start on a surface, so an end that is within the first of these of one is
 * moved by the second. */
static const double NEAR_SURFACE = 0.2;
static const double STEP_CLEAR = 0.3;

trial *start_layout(const layout *l)
{
    tf_text yaml = {0};
    add_layout_text(&yaml, l);
    trial *t = trial_start("%s", yaml.items);
    TF_RELEASE(yaml);
    return t;
}

route_check begin_checks(const layout *l, tf_sim *sim, double radius, tally *sum)
{
    return (route_check){l,
                         sim,
                         radius,
                         sum,
                         make_oracle(l, radius, false),
                         make_oracle(l, radius + SPARE / 2, true)};
}

void end_checks(route_check *check)
{
    destroy_oracle(check->exact);
    destroy_oracle(check->with_spare);
}

static void require_of_trip(bool holds, const layout *l, tf_vec2 from, tf_vec2 to, double radius,
                            const char *problem, double found, double wanted)
{
    if (holds)
        return;
    tf_text yaml = {0};
    add_layout_text(&yaml, l);
    fail_at(__FILE__, __LINE__,
            "%s\nfrom %.17g,%.17g to %.17g,%.17g at radius %g: %s: %.9g, against %.9g",
            yaml.count < LONGEST_LEVEL_SHOWN ? yaml.items : "(a large level)", from.x, from.y, to.x,
            to.y, radius, problem, found, wanted);
}

double check_legs(const layout *l, const tf_vec2 *points, int count, double radius)
{
    double length = 0;
    for (int i = 1; i < count; i++) {
        double clearance = layout_clearance(l, points[i - 1], points[i], radius + 1);
        require_of_trip(clearance >= radius - ROUNDING, l, points[0], points[count - 1], radius,
                        "the clearance of a leg", clearance, radius);
        length += tf_distance(points[i - 1], points[i]);
    }
    return length;
}

static tf_vec2 step_from(tf_vec2 point, int direction)
{
    double angle = 2 * TF_PI * direction / STEP_DIRECTIONS;
    return tf_advance(point, tf_vec(cos(angle), sin(angle)), STEP_CLEAR);
}

static bool has_room(const route_check *check, tf_vec2 point)
{
    double enough = check->radius + NEAR_SURFACE;
    return layout_clearance(check->layout, point, point, enough + 1) >= enough;
}

/* Returns how far it moved the point. That is infinite if there is no room beside it, or room on
 * two sides, as where corners meet. */
static double step_clear(const route_check *check, tf_vec2 *point)
{
    tf_vec2 near = *point;
    if (has_room(check, near))
        return 0;
    int sides = 0;
    for (int i = 0; i < STEP_DIRECTIONS; i++) {
        if (has_room(check, step_from(near, i)) && !has_room(check, step_from(near, i + 1))) {
            *point = step_from(near, i);
            sides++;
        }
    }
    return sides == 1 ? STEP_CLEAR : INFINITY;
}

static double distance_to_copy(const layout *l, tf_vec2 a, tf_vec2 b)
{
    return l->form == ON_TORUS
               ? hypot(remainder(a.x - b.x, l->size.x), remainder(a.y - b.y, l->size.y))
               : tf_distance(a, b);
}

double check_trip(route_check *check, tf_vec2 from, tf_vec2 to)
{
    const layout *l = check->layout;
    tally *sum = check->tally;
    double radius = check->radius;
    int count = 0;
    const tf_vec2 *points = tf_sim_route(check->sim, from, to, radius, &count);
    double length = points ? check_legs(l, points, count, radius) : INFINITY;

    tf_vec2 start = from;
    tf_vec2 goal = to;
    double slack = step_clear(check, &start) + step_clear(check, &goal) + LENGTH_ROUNDING;
    double astray =
        points ? tf_distance(points[0], from) + distance_to_copy(l, points[count - 1], to) : 0;
    require_of_trip(astray <= slack, l, from, to, radius, "the ends are missed by", astray, slack);
    if (isinf(slack)) {
        sum->tight++;
        return length;
    }

    double shortest = shortest_length(check->exact, start, goal);
    require_of_trip(length + astray + slack >= shortest, l, from, to, radius,
                    "shorter than is possible", length, shortest);
    if (isinf(shortest)) {
        sum->unreachable++;
        return length;
    }
    if (length - slack > shortest * (1 + (sum->allows_any_length ? INFINITY : MEAN_EXCESS)) ||
        !points) {
        double roomy = shortest_length(check->with_spare, start, goal);
        require_of_trip(points || isinf(roomy), l, from, to, radius, "no route", length, roomy);
        if (roomy > shortest * (1 + MEAN_EXCESS)) {
            sum->tight++;
            shortest = roomy;
        }
    }
    if (isinf(shortest))
        return length;
    double excess = length - slack > shortest ? (length - slack) / shortest - 1 : 0;
    require_of_trip(sum->allows_any_length || excess <= WORST_EXCESS, l, from, to, radius,
                    "too long", length, shortest);
    sum->routes++;
    sum->bent += count > 2;
    sum->excess += excess;
    sum->worst = fmax(sum->worst, excess);
    return length;
}

void check_random_trips(const layout *l, tf_random *random, const double *radii, int radius_count,
                        int trips, tally *sum)
{
    trial *t = start_layout(l);
    for (int r = 0; r < radius_count; r++) {
        route_check check = begin_checks(l, t->sim, radii[r], sum);
        tf_vec2 from;
        tf_vec2 to;
        for (int i = 0; i < trips && draw_free_point(l, random, radii[r], &from) &&
                        draw_free_point(l, random, radii[r], &to);
             i++)
            check_trip(&check, from, to);
        end_checks(&check);
    }
    trial_end(t);
}

void conclude(const tally *sum, const char *title, int least_bent)
{
    double mean = sum->excess / fmax(sum->routes, 1);
    print_message("%s: %d routes (%d bent), too long by %.3f%% on average and %.3f%% at worst; "
                  "%d unreachable, %d tight\n",
                  title, sum->routes, sum->bent, 100 * mean, 100 * sum->worst, sum->unreachable,
                  sum->tight);
    assert_at_least(sum->bent, least_bent);
    if (!sum->allows_any_length)
        assert_at_most(mean, MEAN_EXCESS);
}
