#include "engine/nav/exact/waypoints.h"

/* The shares of its length that a route spends on its safety margin, and on flying round arcs in
 * straight legs. */
static const double MARGIN_COST = 0.002;
static const double CORNERS_COST = 0.001;
/* The margin is at most this, and this share of the body's radius. */
static const double MAX_MARGIN = 1;
static const double MARGIN_PER_RADIUS = 0.125;
/* A waypoint turns the route by at most this many radians, and stands at most this far off its arc.
 */
static const double MAX_TURN = 0.5;
static const double MAX_BULGE = 0.5;

enum {
    MARGINS = 2,       /* that are tried before none */
    MAX_HALVINGS = 20, /* of an arc */
};

typedef struct tf_bend {
    tf_disc circle;             /* with a signed radius */
    tf_vec2 arrival, departure; /* normals */
    int setbacks;               /* how many margins have not fitted */
    int first_point;
} bend;

typedef struct tracer {
    const tf_obstacles *obstacles;
    tf_points *points;
    double margin, turn; /* the most, for this route */
} tracer;

/* Never less than half a turn if the true angle is not, and near the true angle if that is small.
 */
static double rough_turn(const bend *b)
{
    double ahead = (b->circle.radius > 0 ? 1 : -1) * tf_cross(b->arrival, b->departure);
    double chord = tf_distance(b->arrival, b->departure);
    double lesser = chord * (1 + chord * chord * (TF_PI / 2 - 1) / 4);
    return ahead < -TF_TOUCH ? 2 * TF_PI - lesser : lesser;
}

/* Lists the bends, last first, and returns the end of the way. */
static tf_vec2 list_bends(const tf_tangent_search *search, int node, tf_bends *bends)
{
    const tf_tangent_node *nodes = search->nodes.items;
    tf_vec2 shift = TF_ZERO;
    for (int i = nodes[node].parent; i > 0; i = nodes[i].parent)
        shift = tf_add(shift, tf_tile_shift(search->graph->obstacles, nodes[i].tile));
    tf_leg leg = tf_leg_of(search, node);
    tf_vec2 end = tf_add(tf_tangent_point(leg.to, leg.tangent.heading), shift);
    bends->count = 0;
    for (node = nodes[node].parent; node > 0; node = nodes[node].parent) {
        bend b = {{tf_add(leg.from.centre, shift), leg.from.radius},
                  .departure = tf_tangent_normal(leg.from, leg.tangent.heading)};
        leg = tf_leg_of(search, node);
        b.arrival = tf_tangent_normal(leg.to, leg.tangent.heading);
        shift = tf_sub(shift, tf_tile_shift(search->graph->obstacles, nodes[node].tile));
        TF_PUSH(*bends, b);
    }
    return end;
}

static double margin_of(const tracer *t, const bend *b)
{
    return b->setbacks < MARGINS ? t->margin / (1 + 3 * b->setbacks) : 0;
}

static bool is_clear(const tracer *t, tf_vec2 from, tf_vec2 to, double clearance)
{
    return tf_is_inside_walls(t->obstacles, to, clearance) &&
           tf_obstacles_blocker(t->obstacles, from, to, clearance) == TF_NONE;
}

/* Adds the points at which the tangents at successive normals meet. With no margin left to give up,
 * the arc is halved until those tangents are clear, as the arc itself is. */
static void add_arc(const tracer *t, const bend *b, tf_vec2 first, tf_vec2 last, int halvings)
{
    double radius = fabs(b->circle.radius) + margin_of(t, b);
    double turn = tf_min(t->turn, sqrt(8 * MAX_BULGE / radius));
    double cosine = tf_dot(first, last);
    tf_vec2 centre = b->circle.centre;
    if (cosine >= 1 - turn * turn / 2 || halvings == MAX_HALVINGS) {
        tf_vec2 point = tf_advance(centre, tf_add(first, last), radius / (1 + cosine));
        if (b->setbacks < MARGINS || halvings == MAX_HALVINGS ||
            (is_clear(t, tf_advance(centre, first, radius), point, 0) &&
             is_clear(t, point, tf_advance(centre, last, radius), 0))) {
            TF_PUSH(*t->points, point);
            return;
        }
    }
    tf_vec2 middle = tf_unit(tf_add(first, last));
    add_arc(t, b, first, middle, halvings + 1);
    add_arc(t, b, middle, last, halvings + 1);
}

static void add_bend(const tracer *t, bend *b)
{
    b->first_point = t->points->count;
    if (rough_turn(b) < TF_PI / 2) {
        add_arc(t, b, b->arrival, b->departure, 0);
        return;
    }
    /* The sum of two normals is no guide to the middle of a half turn, but the chord is. */
    tf_vec2 middle = tf_scale(tf_perpendicular(tf_toward(b->departure, b->arrival)),
                              b->circle.radius > 0 ? 1 : -1);
    add_arc(t, b, b->arrival, middle, 1);
    add_arc(t, b, middle, b->departure, 1);
}

/* Whether the legs from point `first` to point `last` keep half of a margin. */
static bool are_clear(const tracer *t, int first, int last, double margin)
{
    for (int i = first; i < last; i++)
        if (!is_clear(t, t->points->items[i], t->points->items[i + 1], margin / 2))
            return false;
    return true;
}

/* Adds bend `i`, or the end if `i` is -1, and returns the bend to add next. Where a margin does not
 * fit, that is the same bend or the one before, with less. */
static int add_next(const tracer *t, const tf_bends *bends, int i, tf_vec2 end)
{
    bend ends = {.setbacks = MARGINS, .first_point = t->points->count};
    bend *b = i >= 0 ? &bends->items[i] : &ends;
    bend *before = i + 1 < bends->count ? &bends->items[i + 1] : &ends;
    if (i >= 0)
        add_bend(t, b);
    else
        TF_PUSH(*t->points, end);
    int least = tf_min_int(b->setbacks, before->setbacks);
    bend *at_fault = NULL;
    if (b->setbacks < MARGINS &&
        !are_clear(t, b->first_point, t->points->count - 1, margin_of(t, b)))
        at_fault = b;
    else if (least < MARGINS && !are_clear(t, b->first_point - 1, b->first_point,
                                           tf_min(margin_of(t, b), margin_of(t, before))))
        at_fault = b->setbacks == least ? b : before;
    if (!at_fault)
        return i - 1;
    at_fault->setbacks++;
    t->points->count = at_fault->first_point;
    return at_fault == b ? i : i + 1;
}

void tf_add_waypoints(const tf_tangent_search *search, int node, tf_bends *bends, tf_points *points)
{
    const tf_obstacles *obstacles = search->graph->obstacles;
    TF_PUSH(*points, search->from);
    if (node == 0)
        return;
    tf_vec2 end = list_bends(search, node, bends);
    double turn = TF_TOUCH;
    double on_arcs = TF_TOUCH;
    for (int i = 0; i < bends->count; i++) {
        double bend_turn = rough_turn(&bends->items[i]);
        turn += bend_turn;
        on_arcs += bend_turn * fabs(bends->items[i].circle.radius);
    }
    /* A margin adds its width for each radian. Legs that each turn by t add t * t / 12 to an arc.
     */
    double length = search->nodes.items[node].g;
    tracer t = {obstacles, points,
                tf_min(tf_min(MAX_MARGIN, MARGIN_PER_RADIUS * obstacles->radius),
                       MARGIN_COST * length / turn),
                tf_min(MAX_TURN, sqrt(12 * CORNERS_COST * tf_max(length / on_arcs, 0.5)))};
    for (int i = bends->count - 1; i >= -1;)
        i = add_next(&t, bends, i, end);
}
