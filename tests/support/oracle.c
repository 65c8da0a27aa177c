#include "support/oracle.h"

enum {
    SUSPECTS = 64
};

static const double LEAST_RADIUS = 1e-5;
static const double ROUNDING = 1e-7;

/* The disc at `a` is one that routes may bend round. */
typedef struct capsule {
    tf_vec2 a, b;
    double radius;
    bool is_world;
    int disc;
    double distance; /* from the disc whose tangents are being found */
} capsule;

/* A sense is 1 or -1: whether the angle round a disc grows or falls as a route follows it. */
typedef struct tangent {
    int sense, next_sense;
    double angle, next_angle;
    int next_disc;
    tf_vec2 end;
    double length;
    double cost; /* from the start to its end */
} tangent;

typedef struct disc {
    bool is_known;
    TF_ARRAY(tangent) tangents; /* that leave it */
    TF_ARRAY(double) stops;     /* an angle in each stretch of its rim that is blocked */
} disc;

typedef struct entry {
    double estimate, cost;
    const tangent *way;
} entry;

struct oracle {
    const layout *layout;
    TF_ARRAY(capsule) capsules;
    disc *discs;                      /* one for each capsule */
    TF_ARRAY(capsule) nearby;         /* copies of them, nearest first */
    int suspects[SUSPECTS][SUSPECTS]; /* by heading, the one that last blocked: it is tried first */
    TF_ARRAY(entry) heap;
};

oracle *make_oracle(const layout *l, double radius, bool is_cautious)
{
    oracle *o = TF_NEW(oracle, 1);
    o->layout = l;
    for (int i = 0; i < l->obstacles.count; i++) {
        const obstacle *solid = &l->obstacles.items[i];
        const polyline *line = &solid->coarse;
        double grown = solid->radius + fmax(radius, LEAST_RADIUS) + is_cautious * solid->error;
        for (int k = 0; k < line->count; k++) {
            int next = solid->is_closed || k + 1 < line->count ? (k + 1) % line->count : k;
            TF_PUSH(o->capsules, (capsule){line->items[k], line->items[next], grown,
                                           solid->is_world, o->capsules.count, 0});
        }
    }
    o->discs = TF_NEW(disc, o->capsules.count);
    return o;
}

static void release_disc(disc *d)
{
    TF_RELEASE(d->tangents);
    TF_RELEASE(d->stops);
}

void destroy_oracle(oracle *o)
{
    for (int i = 0; i < o->capsules.count; i++)
        release_disc(&o->discs[i]);
    free(o->discs);
    TF_RELEASE(o->capsules);
    TF_RELEASE(o->nearby);
    TF_RELEASE(o->heap);
    free(o);
}

static int nearest_first(const void *a, const void *b)
{
    double difference = ((const capsule *)a)->distance - ((const capsule *)b)->distance;
    return (difference > 0) - (difference < 0);
}

/* The order only saves time: most tangents are blocked by something near. */
static void gather_nearby(oracle *o, tf_vec2 centre, double radius)
{
    const layout *l = o->layout;
    o->nearby.count = 0;
    for (int i = 0; i < o->capsules.count; i++) {
        capsule c = o->capsules.items[i];
        double reach = l->longest_leg + radius + c.radius + tf_distance(c.a, c.b);
        tile_range tiles = copies_meeting(l, c.a, c.a, tf_sub(centre, tf_vec(reach, reach)),
                                          tf_add(centre, tf_vec(reach, reach)));
        for (int x = tiles.left; x <= tiles.right; x++) {
            for (int y = tiles.top; y <= tiles.bottom; y++) {
                capsule copy = c;
                copy.a = tf_add(c.a, tf_stretch(l->size, tf_vec(x, y)));
                copy.b = tf_add(c.b, tf_stretch(l->size, tf_vec(x, y)));
                copy.distance = distance_to_segment(centre, copy.a, copy.b) - c.radius - radius;
                if (copy.distance <= l->longest_leg)
                    TF_PUSH(o->nearby, copy);
            }
        }
    }
    if (o->nearby.count > 0)
        qsort(o->nearby.items, (size_t)o->nearby.count, sizeof(capsule), nearest_first);
}

static bool blocks(const capsule *c, tf_vec2 from, tf_vec2 heading, double length)
{
    tf_vec2 a = tf_unrotate(tf_sub(c->a, from), heading);
    tf_vec2 b = tf_unrotate(tf_sub(c->b, from), heading);
    double radius = c->radius - ROUNDING;
    if (tf_min(a.y, b.y) >= radius || tf_max(a.y, b.y) <= -radius || tf_max(a.x, b.x) <= -radius)
        return false;
    bool is_alongside = tf_min(a.x, b.x) >= 0 && tf_max(a.x, b.x) <= length;
    return is_alongside || segment_gap(TF_ZERO, tf_vec(length, 0), a, b) < radius;
}

/* For a segment from the rim of the disc round which the capsules were gathered. */
static bool is_free(oracle *o, tf_vec2 from, tf_vec2 heading, double length)
{
    if (length > o->layout->longest_leg)
        return false;
    int *suspect = &o->suspects[(int)((heading.x + 1.5) * SUSPECTS / 3)]
                               [(int)((heading.y + 1.5) * SUSPECTS / 3)];
    if (*suspect < o->nearby.count && blocks(&o->nearby.items[*suspect], from, heading, length))
        return false;
    for (int i = 0; i < o->nearby.count && o->nearby.items[i].distance <= length; i++) {
        if (blocks(&o->nearby.items[i], from, heading, length)) {
            *suspect = i;
            return false;
        }
    }
    return true;
}

static double angle_of(tf_vec2 v)
{
    return atan2(v.y, v.x);
}

static void try_tangent(oracle *o, disc *d, const capsule *from, const capsule *to, int sense,
                        int next_sense)
{
    tf_vec2 apart = tf_sub(to->a, from->a);
    double square = tf_dot(apart, apart);
    double aside = next_sense * to->radius - sense * from->radius;
    if (square < ROUNDING * ROUNDING || sqrt(square) < fabs(aside) - ROUNDING)
        return;
    double length = sqrt(tf_max(0, square - aside * aside));
    tf_vec2 heading =
        tf_scale(tf_advance(tf_scale(apart, length), tf_perpendicular(apart), -aside), 1 / square);
    tf_vec2 outwards = tf_scale(tf_perpendicular(heading), -sense);
    tf_vec2 start = tf_advance(from->a, outwards, from->radius);
    if (is_free(o, start, heading, length))
        TF_PUSH(d->tangents, (tangent){sense, next_sense, angle_of(outwards),
                                       angle_of(tf_scale(outwards, sense * next_sense)), to->disc,
                                       tf_advance(start, heading, length), length, INFINITY});
}

/* Where a rim enters a capsule, it is deepest towards an end, square to the axis, or on the axis.
 */
static void add_stops(disc *d, const capsule *own, const capsule *other)
{
    tf_vec2 axis = tf_toward(other->a, other->b);
    tf_vec2 across = tf_perpendicular(axis);
    double offset = tf_dot(tf_sub(other->a, own->a), across);
    double chord = tf_half_chord(own->radius, offset);
    const tf_vec2 ways[] = {tf_sub(other->a, own->a),
                            tf_sub(other->b, own->a),
                            across,
                            tf_scale(across, -1),
                            tf_advance(tf_scale(across, offset), axis, chord),
                            tf_advance(tf_scale(across, offset), axis, -chord)};
    for (int i = 0; i < TF_COUNT_OF(ways); i++) {
        tf_vec2 on_rim = tf_advance(own->a, tf_unit(ways[i]), own->radius);
        if (!tf_same(ways[i], TF_ZERO) &&
            distance_to_segment(on_rim, other->a, other->b) < other->radius - ROUNDING)
            TF_PUSH(d->stops, angle_of(ways[i]));
    }
}

static void survey(oracle *o, disc *d, const capsule *own)
{
    d->is_known = true;
    gather_nearby(o, own->a, own->radius);
    for (int i = 0; i < o->nearby.count; i++) {
        const capsule *other = &o->nearby.items[i];
        if (other->distance < 0)
            add_stops(d, own, other);
        for (int kind = 0; !other->is_world && kind < (own->radius > 0 ? 4 : 2); kind++)
            try_tangent(o, d, own, other, kind < 2 ? 1 : -1, kind % 2 ? 1 : -1);
    }
}

static void push(oracle *o, entry added)
{
    int at = TF_PUSH(o->heap, added);
    for (; at > 0 && o->heap.items[(at - 1) / 2].estimate > added.estimate; at = (at - 1) / 2)
        o->heap.items[at] = o->heap.items[(at - 1) / 2];
    o->heap.items[at] = added;
}

static entry pop(oracle *o)
{
    entry *items = o->heap.items;
    entry top = items[0];
    entry last = items[--o->heap.count];
    int at = 0;
    for (int child = 1; child < o->heap.count; at = child, child = 2 * child + 1) {
        child += child + 1 < o->heap.count && items[child + 1].estimate < items[child].estimate;
        if (items[child].estimate >= last.estimate)
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return top;
}

static void relax(oracle *o, tangent *way, double cost, tf_vec2 goal)
{
    if (cost + way->length >= way->cost)
        return;
    way->cost = cost + way->length;
    tf_vec2 left = tf_sub(goal, way->end);
    if (o->layout->form == ON_TORUS)
        left = tf_vec(remainder(left.x, o->layout->size.x), remainder(left.y, o->layout->size.y));
    push(o, (entry){way->cost + tf_length(left), way->cost, way});
}

/* The angle turned from the end of a tangent to another place on the rim. */
static double sweep_to(const tangent *way, double angle)
{
    double sweep = way->next_sense * (angle - way->next_angle);
    return sweep < -1e-12 ? sweep + 2 * TF_PI : tf_max(sweep, 0);
}

/* Goes on round the disc at which `way` ends. Returns the length of a route that leaves that disc
 * for the goal, along one of the goal's own tangents. */
static double expand(oracle *o, const tangent *way, const disc *goal, tf_vec2 to)
{
    disc *d = &o->discs[way->next_disc];
    const capsule *own = &o->capsules.items[way->next_disc];
    if (!d->is_known)
        survey(o, d, own);
    double most = INFINITY;
    for (int i = 0; i < d->stops.count; i++)
        most = tf_min(most, sweep_to(way, d->stops.items[i]));
    for (int i = 0; i < d->tangents.count; i++) {
        tangent *next = &d->tangents.items[i];
        double sweep = sweep_to(way, next->angle);
        if (next->sense == way->next_sense && sweep < most)
            relax(o, next, way->cost + sweep * own->radius, to);
    }
    double best = INFINITY;
    for (int i = 0; i < goal->tangents.count; i++) {
        const tangent *back = &goal->tangents.items[i];
        if (back->next_disc == way->next_disc && back->next_sense == -way->next_sense &&
            sweep_to(way, back->next_angle) < most)
            best = tf_min(best,
                          way->cost + sweep_to(way, back->next_angle) * own->radius + back->length);
    }
    return best;
}

/* With the capsules gathered round `from`. */
static double straight_length(oracle *o, tf_vec2 from, tf_vec2 to)
{
    const layout *l = o->layout;
    tf_vec2 reach = tf_vec(l->longest_leg, l->longest_leg);
    tile_range tiles = copies_meeting(l, to, to, tf_sub(from, reach), tf_add(from, reach));
    double best = INFINITY;
    for (int x = tiles.left; x <= tiles.right; x++) {
        for (int y = tiles.top; y <= tiles.bottom; y++) {
            tf_vec2 copy = tf_add(to, tf_stretch(l->size, tf_vec(x, y)));
            if (tf_same(from, copy) ||
                is_free(o, from, tf_toward(from, copy), tf_distance(from, copy)))
                best = tf_min(best, tf_distance(from, copy));
        }
    }
    return best;
}

double shortest_length(oracle *o, tf_vec2 from, tf_vec2 to)
{
    disc start = {0};
    disc goal = {0};
    survey(o, &goal, &(capsule){.a = to});
    survey(o, &start, &(capsule){.a = from});
    double best = straight_length(o, from, to);

    for (int i = 0; i < o->capsules.count; i++)
        for (int k = 0; k < o->discs[i].tangents.count; k++)
            o->discs[i].tangents.items[k].cost = INFINITY;
    o->heap.count = 0;
    for (int i = 0; i < start.tangents.count; i++)
        relax(o, &start.tangents.items[i], 0, to);
    while (o->heap.count > 0 && o->heap.items[0].estimate < best) {
        entry top = pop(o);
        if (top.cost == top.way->cost)
            best = tf_min(best, expand(o, top.way, &goal, to));
    }
    release_disc(&start);
    release_disc(&goal);
    return best;
}
