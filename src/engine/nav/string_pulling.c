/* Three moves shorten a route: dropping a corner, sliding it along one of its legs, and cutting it
 * in two. Each asks only whether a leg is clear, so they hold for planets of any shape. */
#include "engine/nav/string_pulling.h"

/* Room to spare that a route keeps where it can, so that flying it does not scrape the surface. */
static const double MARGIN = 1;
/* A leg that runs along a flat side is no nearer to it than its ends are, but for this. */
static const double ROUNDING = 1e-9;
/* How near to a planet's margin a moved leg comes, in world units. */
static const double PRECISION = 0.1;
/* The cosine of the sharpest turn that is left uncut: 14 degrees. */
static const double GENTLE_TURN = 0.97;
/* Even a gentle corner is cut if it stands this far out from what the route bends round. */
static const double SLACK = 1;
/* A round that gains less than this share of the length is the last. */
static const double WORTHWHILE_GAIN = 1e-4;

enum {
    MAX_ROUNDS = 12
};

typedef struct string {
    const tf_terrain *terrain;
    double radius;
    tf_points points, next;
} string;

/* A leg may enter the margin only as far as one of its ends already has. Moved corners stay on the
 * old legs, so the margin never wears away. */
static bool leg_is_clear(const string *s, tf_vec2 a, tf_vec2 b)
{
    double roomy = s->radius + MARGIN;
    for (tf_planet_walk walk = tf_planets_along(s->terrain, a, b, roomy); tf_next_planet(&walk);) {
        const tf_shape *shape = walk.shape;
        if (tf_shape_is_within(shape, a, b, roomy) &&
            tf_shape_segment_distance(shape, a, b) <
                tf_min(tf_shape_distance(shape, a), tf_shape_distance(shape, b)) - ROUNDING)
            return false;
    }
    return true;
}

/* A leg whose two ends each travel from a start towards a limit. */
typedef struct moving_leg {
    tf_vec2 a_start, a_limit, b_start, b_limit;
} moving_leg;

/* How far, from 0 to 1, the leg can move and still be clear. */
static double farthest_move(const string *s, moving_leg leg)
{
    double span =
        tf_max(tf_distance(leg.a_start, leg.a_limit), tf_distance(leg.b_start, leg.b_limit));
    double clear = 0;
    double blocked = 1;
    while ((blocked - clear) * span > PRECISION) {
        double middle = (clear + blocked) / 2;
        if (leg_is_clear(s, tf_lerp(leg.a_start, leg.a_limit, middle),
                         tf_lerp(leg.b_start, leg.b_limit, middle)))
            clear = middle;
        else
            blocked = middle;
    }
    return clear;
}

static void drop_corner(string *s, tf_vec2 before, tf_vec2 corner, tf_vec2 after)
{
    if (!leg_is_clear(s, before, after))
        TF_PUSH(s->next, corner);
}

static tf_vec2 slide_toward(const string *s, tf_vec2 corner, tf_vec2 limit, tf_vec2 anchor)
{
    return tf_lerp(corner, limit, farthest_move(s, (moving_leg){anchor, anchor, corner, limit}));
}

static void slide_corner(string *s, tf_vec2 before, tf_vec2 corner, tf_vec2 after)
{
    if (leg_is_clear(s, before, after))
        return;
    corner = slide_toward(s, corner, after, before);
    TF_PUSH(s->next, slide_toward(s, corner, before, after));
}

static void cut_corner(string *s, tf_vec2 before, tf_vec2 corner, tf_vec2 after)
{
    tf_vec2 back = tf_toward(corner, before);
    tf_vec2 on = tf_toward(corner, after);
    double most = tf_min(tf_distance(corner, before), tf_distance(corner, after));
    double depth_for_each_unit = tf_length(tf_add(back, on)) / 2;
    bool is_sharp = -tf_dot(back, on) < GENTLE_TURN;
    double cut = 0;
    if (is_sharp || most * depth_for_each_unit > SLACK)
        cut = most * farthest_move(s, (moving_leg){corner, tf_advance(corner, back, most), corner,
                                                   tf_advance(corner, on, most)});
    if (!is_sharp && cut * depth_for_each_unit < SLACK)
        cut = 0;
    TF_PUSH(s->next, tf_advance(corner, back, cut));
    if (cut > 0)
        TF_PUSH(s->next, tf_advance(corner, on, cut));
}

/* `move` adds what takes a corner's place to the next version of the string. */
static void move_each_corner(string *s, void (*move)(string *, tf_vec2, tf_vec2, tf_vec2))
{
    tf_points old = s->points;
    s->next.count = 0;
    TF_PUSH(s->next, old.items[0]);
    for (int i = 1; i + 1 < old.count; i++)
        move(s, TF_LAST(s->next), old.items[i], old.items[i + 1]);
    TF_PUSH(s->next, TF_LAST(old));
    s->points = s->next;
    s->next = old;
}

void tf_pull_taut(const tf_terrain *terrain, double radius, tf_points *route)
{
    if (route->count < 3)
        return;
    string s = {.terrain = terrain, .radius = radius, .points = *route};
    move_each_corner(&s, drop_corner);
    move_each_corner(&s, slide_corner);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        double length = tf_polyline_length(&s.points);
        move_each_corner(&s, slide_corner);
        int corners = s.points.count;
        move_each_corner(&s, cut_corner);
        if (s.points.count == corners &&
            length - tf_polyline_length(&s.points) < WORTHWHILE_GAIN * length)
            break;
    }
    *route = s.points;
    TF_RELEASE(s.next);
}
