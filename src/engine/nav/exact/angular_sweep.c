#include "engine/nav/exact/angular_sweep.h"

#include <string.h>

/* Each ring is at least this many cells deep, and this share of its inner radius. */
static const double RING_CELLS = 1.2;
static const double RING_SHARE = 0.25;

/** Headings that are blocked, from `distance` on at the latest. */
typedef struct tf_occluder {
    tf_angles headings;
    double distance;
} occluder;

typedef struct tf_visit {
    uint32_t serial;
    tf_tile tile;
} visit;

typedef struct sweeper {
    tf_angular_sweep *sweep;
    const tf_obstacles *obstacles;
    tf_disc source;
    double reach;
    double inner, outer; /* the ring in hand, as distances along a tangent */
} sweeper;

/** Open headings within one quadrant. Their tangents lie between two lines. */
typedef struct wedge {
    tf_vec2 headings[2];
    tf_vec2 sides[2]; /* a point on each line */
} wedge;

static void add_occluder(const sweeper *s, tf_angles headings, double distance)
{
    /* Rounding can turn a very narrow one inside out. No true one spans more than half a turn. */
    if (tf_wrap_angle(headings.to - headings.from) <= TF_FULL_TURN / 2)
        s->sweep->occluders.items[s->sweep->occluders.count++] = (occluder){headings, distance};
}

static void visit_corner(const sweeper *s, int corner, tf_tile tile, tf_disc circle)
{
    double headings[2];
    bool has_both = true;
    for (int side = 0; side < 2; side++) {
        tf_disc passed = {circle.centre, side == 0 ? circle.radius : -circle.radius};
        tf_tangent tangent = tf_tangent_between(s->source, passed);
        if (tf_same(tangent.heading, TF_ZERO))
            return;
        headings[side] = tf_pseudo_angle(tangent.heading);
        has_both = has_both && tangent.length > 0;
        if (tangent.length >= 0 && tangent.length <= s->reach &&
            tf_angle_set_has(&s->sweep->open, headings[side]))
            TF_PUSH(s->sweep->candidates, (tf_candidate){corner, tile, passed, tangent});
    }
    /* A line that only grazes it goes on. A graze spans the widest angle where the way is short. */
    double distance = tf_distance(s->source.centre, circle.centre);
    double nearest = distance - fabs(s->source.radius) - circle.radius;
    double graze =
        has_both && nearest > 0.01 ? 4 * TF_GRAZE / nearest : sqrt(8 * TF_GRAZE / distance);
    if (tf_wrap_angle(headings[1] - headings[0]) > 2 * graze)
        add_occluder(
            s, (tf_angles){tf_wrap_angle(headings[0] + graze), tf_wrap_angle(headings[1] - graze)},
            distance);
}

/* Only the segment itself counts, so that the sides of a chain block headings which meet exactly.
 */
static void visit_side(const sweeper *s, const tf_capsule *side)
{
    tf_vec2 a = tf_sub(side->a, s->source.centre);
    tf_vec2 b = tf_sub(side->b, s->source.centre);
    double distance = sqrt(tf_max(tf_dot(a, a), tf_dot(b, b)));
    if (s->source.radius != 0) {
        if (tf_segment_distance(a, b, TF_ZERO) <= fabs(s->source.radius))
            return;
        a = tf_tangent_between(s->source, (tf_disc){side->a, 0}).heading;
        b = tf_tangent_between(s->source, (tf_disc){side->b, 0}).heading;
    }
    double turn = tf_cross(a, b);
    if (turn < 0)
        add_occluder(s, (tf_angles){tf_pseudo_angle(b), tf_pseudo_angle(a)}, distance);
    else if (turn > 0 && !side->is_outline) /* else the planet's near side blocks the same */
        add_occluder(s, (tf_angles){tf_pseudo_angle(a), tf_pseudo_angle(b)}, distance);
}

/* How far the source is outside the line of a side, against what a tangent could span: 1 if it is
 * surely in front, -1 if it is surely behind, and 0 if it is neither. */
static inline int facing(const sweeper *s, const tf_capsule *capsule, tf_vec2 side)
{
    double height = tf_cross(tf_sub(s->source.centre, capsule->a), side);
    double length = fabs(side.x) + fabs(side.y); /* at least the true length */
    double reach = fabs(s->source.radius) + TF_TOUCH;
    return (height > (reach + capsule->radius) * length) - (height < -reach * length);
}

/* A tangent touches an outline's corner only where one side faces the source and one does not. */
static void visit_capsule(const sweeper *s, int number, tf_tile tile, const tf_capsule *capsule)
{
    int ahead = capsule->is_outline ? facing(s, capsule, tf_sub(capsule->b, capsule->a)) : 0;
    if (capsule->is_corner &&
        (ahead == 0 || ahead != facing(s, capsule, tf_scale(capsule->back, -1))))
        visit_corner(s, number, tile, (tf_disc){capsule->a, capsule->radius});
    if (ahead >= 0 && !tf_same(capsule->a, capsule->b))
        visit_side(s, capsule);
}

/* Whether a capsule lies wholly to one side of a line: the right on screen if `side` is 1. */
static inline bool is_beside(const tf_capsule *capsule, tf_vec2 start, tf_vec2 heading, double side)
{
    return tf_min(side * tf_cross(heading, tf_sub(capsule->a, start)),
                  side * tf_cross(heading, tf_sub(capsule->b, start))) > capsule->radius + TF_TOUCH;
}

static void visit_cells(const sweeper *s, const wedge *w, tf_index_walk *walk)
{
    tf_angular_sweep *sweep = s->sweep;
    while (tf_index_next_row(walk)) {
        TF_RESERVE(sweep->occluders, sweep->occluders.count + 2 * (walk->row_end - walk->entry));
        visit now = {sweep->serial, tf_tile_of(walk)};
        for (int entry = walk->entry; entry < walk->row_end; entry++) {
            int found = walk->index->entries.items[entry];
            visit *last = &sweep->visits.items[found];
            if (memcmp(last, &now, sizeof now) == 0)
                continue;
            tf_capsule capsule =
                tf_capsule_shifted(s->obstacles->capsules.items[found], walk->shift);
            if (is_beside(&capsule, w->sides[0], w->headings[0], -1) ||
                is_beside(&capsule, w->sides[1], w->headings[1], 1))
                continue;
            *last = now;
            if (capsule.is_solid)
                visit_capsule(s, found, now.tile, &capsule);
        }
    }
}

static void note_depth(tf_depth_buffer *buffer, tf_angles headings, double depth)
{
    for (int sector = tf_sector_of(headings.from); sector <= tf_sector_of(headings.to); sector++)
        buffer->depths[sector] = (float)tf_max(buffer->depths[sector], 1.001 * depth);
}

/* The least and greatest of `start + distance * heading`, over the ring and two values of each. */
static tf_vec2 extent(const sweeper *s, double start_a, double start_b, double heading_a,
                      double heading_b)
{
    double least = tf_min(heading_a, heading_b);
    double most = tf_max(heading_a, heading_b);
    return tf_vec(tf_min(start_a, start_b) + tf_min(least * s->inner, least * s->outer),
                  tf_max(start_a, start_b) + tf_max(most * s->inner, most * s->outer));
}

/* `headings` lie in one quadrant, so the ends bound the rest. False once they have left the index
 * for good. */
static bool visit_wedge(const sweeper *s, tf_angles headings)
{
    tf_vec2 first = tf_pseudo_direction(headings.from);
    tf_vec2 last = tf_pseudo_direction(headings.to);
    tf_vec2 a = tf_tangent_point(s->source, first);
    tf_vec2 b = tf_tangent_point(s->source, last);
    tf_vec2 across = extent(s, a.x, b.x, first.x, last.x);
    tf_vec2 down = extent(s, a.y, b.y, first.y, last.y);
    tf_box box = {{across.x, down.x}, {across.y, down.y}};
    tf_box bounds = s->obstacles->index.bounds;
    tf_vec2 way = tf_add(first, last);
    if (!s->obstacles->bounds.wraps &&
        ((way.x >= 0 && box.low.x > bounds.high.x) || (way.x <= 0 && box.high.x < bounds.low.x) ||
         (way.y >= 0 && box.low.y > bounds.high.y) || (way.y <= 0 && box.high.y < bounds.low.y)))
        return false;
    /* A tangent starts within `spread` of where the first and the last do. */
    double spread = tf_distance(a, b);
    const wedge w = {{first, last},
                     {tf_advance(a, tf_perpendicular(first), -spread),
                      tf_advance(b, tf_perpendicular(last), spread)}};
    double width = spread + s->outer * tf_distance(first, last);
    tf_vec2 start = tf_lerp(a, b, 0.5);
    tf_index_walk walk;
    if (width < s->outer - s->inner)
        tf_index_begin(&walk, &s->obstacles->index, tf_advance(start, way, s->inner / 2),
                       tf_advance(start, way, s->outer / 2), width / 2);
    else
        walk = tf_index_within(&s->obstacles->index, box);
    visit_cells(s, &w, &walk);
    return true;
}

static void visit_ring(const sweeper *s)
{
    tf_angular_sweep *sweep = s->sweep;
    for (int i = 0; i < sweep->open.count; i++) {
        tf_angles headings = sweep->open.items[i];
        note_depth(&sweep->buffer, headings, s->outer);
        for (int quadrant = (int)headings.from; quadrant < headings.to; quadrant++) {
            tf_angles part = {tf_max(headings.from, quadrant), tf_min(headings.to, quadrant + 1)};
            if (!visit_wedge(s, part)) {
                note_depth(&sweep->buffer, part, INFINITY);
                TF_PUSH(sweep->occluders, (occluder){part, 0});
            }
        }
    }
}

static void apply_occluders(tf_angular_sweep *sweep, double distance)
{
    int kept = 0;
    for (int i = 0; i < sweep->occluders.count; i++) {
        occluder waiting = sweep->occluders.items[i];
        if (waiting.distance <= distance)
            tf_angle_set_remove(&sweep->open, waiting.headings);
        else
            sweep->occluders.items[kept++] = waiting;
    }
    sweep->occluders.count = kept;
}

static double farthest_obstacle(const tf_obstacles *obstacles, tf_vec2 from)
{
    tf_box bounds = obstacles->index.bounds;
    if (obstacles->index.rows == 0)
        return 0;
    if (obstacles->bounds.wraps)
        return INFINITY;
    return tf_length(tf_vec(tf_max(from.x - bounds.low.x, bounds.high.x - from.x),
                            tf_max(from.y - bounds.low.y, bounds.high.y - from.y)));
}

static void begin(tf_angular_sweep *sweep, const tf_obstacles *obstacles, tf_angles headings)
{
    TF_RESERVE(sweep->visits, obstacles->capsules.count);
    if (++sweep->serial == 0) {
        memset(sweep->visits.items, 0, (size_t)sweep->visits.capacity * sizeof(visit));
        sweep->serial = 1;
    }
    sweep->candidates.count = sweep->occluders.count = 0;
    sweep->buffer = (tf_depth_buffer){0};
    tf_angle_set_reset(&sweep->open, headings);
}

void tf_angular_sweep_run(tf_angular_sweep *sweep, const tf_obstacles *obstacles, tf_disc source,
                          tf_angles headings, double reach)
{
    sweeper s = {sweep, obstacles, source, .reach = reach};
    double farthest = farthest_obstacle(obstacles, source.centre);
    begin(sweep, obstacles, headings);
    for (; sweep->open.count > 0 && s.inner < tf_min(reach, farthest); s.inner = s.outer) {
        s.outer =
            s.inner + tf_max(RING_CELLS / obstacles->index.cells_per_unit, RING_SHARE * s.inner);
        s.outer = tf_min(s.outer, reach);
        visit_ring(&s);
        apply_occluders(sweep, s.outer);
    }
    for (int i = 0; i < sweep->open.count; i++)
        note_depth(&sweep->buffer, sweep->open.items[i], INFINITY);
    sweep->is_cut_short = sweep->open.count > 0 && reach < farthest;
}

void tf_angular_sweep_release(tf_angular_sweep *sweep)
{
    TF_RELEASE(sweep->candidates);
    TF_RELEASE(sweep->open);
    TF_RELEASE(sweep->occluders);
    TF_RELEASE(sweep->visits);
}

float tf_deepest(const tf_depth_buffer *buffer, tf_angles headings)
{
    int last = tf_sector_of(headings.to) + (headings.to < headings.from ? TF_SECTORS : 0);
    float deepest = 0;
    for (int sector = tf_sector_of(headings.from); sector <= last; sector++)
        deepest = (float)tf_max(deepest, buffer->depths[sector % TF_SECTORS]);
    return deepest;
}

bool tf_depth_buffer_reaches(const tf_depth_buffer *buffer, tf_disc source, tf_disc place)
{
    double nearest = tf_distance(source.centre, place.centre) - fabs(source.radius) - place.radius;
    if (nearest <= 0)
        return true;
    double first = tf_pseudo_angle(tf_tangent_between(source, place).heading);
    place.radius = -place.radius;
    double last = tf_pseudo_angle(tf_tangent_between(source, place).heading);
    return tf_deepest(buffer, (tf_angles){first, last}) >= nearest;
}
