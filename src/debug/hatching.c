#include "debug/hatching.h"

#include "engine/geometry/free_space.h"

/* Lines run up and to the right. */
static const tf_vec2 HEADING = {0.70710678118654752, -0.70710678118654752};
/* A shorter piece is only rounding, between obstacles that abut. */
static const double SHORTEST = 1e-3;

/** Distances along a line. It is empty if `to` is the lesser. */
typedef struct span {
    double from, to;
} span;

typedef TF_ARRAY(span) spans;

bool tf_leave_obstacles(const tf_terrain *terrain, const tf_roadmap *roadmap, tf_vec2 *point)
{
    if (!tf_nearest_free_point(terrain, roadmap->obstacles.radius, point))
        return false;
    *point = tf_wrap(&terrain->bounds, *point);
    return tf_obstacles_push_out(&roadmap->obstacles, point);
}

/* Keeps the part of the line through `origin` that is in the half plane. */
static void clip(span *s, tf_vec2 origin, tf_vec2 normal, double offset)
{
    double rate = tf_dot(normal, HEADING);
    double lack = offset - tf_dot(normal, origin);
    if (rate > 0)
        s->from = tf_max(s->from, lack / rate);
    else if (rate < 0)
        s->to = tf_min(s->to, lack / rate);
    else if (lack > 0)
        s->to = -INFINITY;
}

static void add_disc(span *s, tf_vec2 centre, double radius)
{
    double aside = tf_cross(HEADING, centre);
    if (fabs(aside) >= radius)
        return;
    double half = sqrt(radius * radius - aside * aside);
    s->from = tf_min(s->from, tf_dot(HEADING, centre) - half);
    s->to = tf_max(s->to, tf_dot(HEADING, centre) + half);
}

/* The capsule is measured from the line's origin. */
static span covered_by(tf_capsule capsule)
{
    span s = {INFINITY, -INFINITY};
    if (!tf_same(capsule.a, capsule.b)) {
        tf_vec2 along = tf_toward(capsule.a, capsule.b);
        tf_vec2 across = tf_perpendicular(along);
        span side = {-INFINITY, INFINITY};
        clip(&side, TF_ZERO, along, tf_dot(along, capsule.a));
        clip(&side, TF_ZERO, tf_scale(along, -1), -tf_dot(along, capsule.b));
        clip(&side, TF_ZERO, across, tf_dot(across, capsule.a) - capsule.radius);
        clip(&side, TF_ZERO, tf_scale(across, -1), -tf_dot(across, capsule.a) - capsule.radius);
        s = side.from < side.to ? side : s;
        add_disc(&s, capsule.b, capsule.radius);
    }
    add_disc(&s, capsule.a, capsule.radius);
    return s;
}

static int compare_spans(const void *first, const void *second)
{
    const span *a = first;
    const span *b = second;
    return (a->from > b->from) - (a->from < b->from);
}

/* Lists in order what covers that part of the line, and last what lies beyond its end. */
static void list_covered(const tf_obstacles *obstacles, tf_vec2 origin, span line, spans *covered)
{
    tf_index_walk walk = tf_index_along(&obstacles->index, tf_advance(origin, HEADING, line.from),
                                        tf_advance(origin, HEADING, line.to), 0);
    covered->count = 0;
    for (int found; tf_index_next(&walk, &found);) {
        const tf_capsule *capsule = &obstacles->capsules.items[found];
        span s = covered_by(tf_capsule_shifted(*capsule, tf_sub(walk.shift, origin)));
        if (capsule->is_solid && s.from < s.to && s.from < line.to)
            TF_PUSH(*covered, s);
    }
    TF_PUSH(*covered, (span){line.to, INFINITY});
    qsort(covered->items, (size_t)covered->count, sizeof *covered->items, compare_spans);
}

static void hatch_line(const tf_hatching *h, double sum, spans *covered, tf_strokes *strokes)
{
    const tf_obstacles *obstacles = &h->roadmap->obstacles;
    tf_vec2 origin = tf_vec(0, sum);
    span line = {tf_max(h->box.low.x, sum - h->box.high.y) / HEADING.x,
                 tf_min(h->box.high.x, sum - h->box.low.y) / HEADING.x};
    for (int i = 0; i < obstacles->walls.count; i++)
        clip(&line, origin, obstacles->walls.items[i].normal, obstacles->walls.items[i].offset);
    if (line.from >= line.to)
        return;
    list_covered(obstacles, origin, line, covered);
    /* Names combine by exclusive or, so each piece is asked from the one before it. */
    tf_vec2 last = h->home;
    uint64_t region = 0;
    for (int i = 0; i < covered->count; i++) {
        span piece = {line.from, covered->items[i].from};
        tf_vec2 middle = tf_advance(origin, HEADING, (piece.from + piece.to) / 2);
        line.from = tf_max(line.from, covered->items[i].to);
        /* Capsules cover only the outline of a polygon. */
        if (piece.to - piece.from < SHORTEST ||
            !tf_terrain_fits(h->terrain, middle, obstacles->radius))
            continue;
        region ^= tf_region_from(&h->roadmap->overlaps, last, middle);
        last = middle;
        if (region != 0)
            TF_PUSH(*strokes, (tf_stroke){tf_advance(origin, HEADING, piece.from),
                                          tf_advance(origin, HEADING, piece.to), region});
    }
}

static bool has_cycle(const tf_overlap_graph *overlaps)
{
    for (int i = 0; i < overlaps->links.count; i++)
        if (overlaps->links.items[i].label != 0)
            return true;
    return false;
}

void tf_hatch_unreachable(const tf_hatching *hatching, tf_strokes *strokes)
{
    strokes->count = 0;
    if (!has_cycle(&hatching->roadmap->overlaps))
        return;
    tf_box box = hatching->box;
    double first = ceil((box.low.x + box.low.y) / hatching->spacing);
    spans covered = {0};
    for (int i = 0; (first + i) * hatching->spacing < box.high.x + box.high.y; i++)
        hatch_line(hatching, (first + i) * hatching->spacing, &covered, strokes);
    TF_RELEASE(covered);
}
