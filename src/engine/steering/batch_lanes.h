/* The body of a `tf_batch_steerer`, for a file that has defined LANES, the type `lanes`, `root`,
 * FIELD_OF, IS_ANY, and TARGET for what each function is to be compiled for. */
#include <string.h>

#include "engine/steering/batch.h"

typedef int lane_masks __attribute__((vector_size(sizeof(lanes))));

/* It is compiled twice, with and without `is_mixed`. */
#define SPECIALISED TARGET __attribute__((always_inline)) static inline

typedef struct lane_rules {
#define DECLARE(name) lanes name;
    TF_SWARM_NUMBERS(DECLARE)
    lane_masks group, foes;
} lane_rules;

/* A bird counts itself among its mates, and among those too close. */
typedef struct neighbourhood {
    lane_masks mates, too_close;
    lane_masks strangers; /* the bits of the other groups that are near */
    lanes offset_x, offset_y, velocity_x, velocity_y, push_x, push_y;
} neighbourhood;

TARGET static inline lanes where(lane_masks mask, lanes value)
{
    return (lanes)(mask & (lane_masks)value);
}

/* One long chain of results for each neighbour would keep the processor waiting, so the work is
 * done in two passes. The second is spared those that are near to none. */
enum {
    PASS = 128
};

typedef struct sighting {
    lanes x, y, square;
    const tf_packed_boid *other;
} sighting;

/* Returns whether it is near to any. */
TARGET static inline bool sight(lanes own_x, lanes own_y, lanes square_radius,
                                const tf_packed_boid *other, sighting *seen)
{
    seen->x = other->x - own_x;
    seen->y = other->y - own_y;
    seen->square = seen->x * seen->x + seen->y * seen->y;
    seen->other = other;
    return IS_ANY(seen->square <= square_radius);
}

/* In the lanes where it is not near, it adds nothing. */
SPECIALISED void meet(neighbourhood *c, const lane_rules *rules, const sighting *seen,
                      bool is_mixed, int group)
{
    lane_masks is_near = seen->square <= rules->square_radius;
    lane_masks is_too_close = seen->square <= rules->square_too_close;
    lanes distance = root(seen->square);
    lanes push = (rules->push_0 + rules->push_1 * distance) +
                 (rules->push_2 + rules->push_3 * distance) * seen->square;
    push *= push;
    push *= push;
    push = where(is_near & ~is_too_close, (push * push - 1) * (1 / distance));
    c->push_x += push * seen->x;
    c->push_y += push * seen->y;
    c->too_close -= is_too_close;
    lane_masks is_mate = is_near;
    if (is_mixed) {
        is_mate &= rules->group == group;
        c->strangers |= (is_near ^ is_mate) & (int)tf_group_bit(group);
    }
    c->offset_x += where(is_mate, seen->x);
    c->offset_y += where(is_mate, seen->y);
    c->velocity_x += where(is_mate, seen->other->vx - (lanes){0});
    c->velocity_y += where(is_mate, seen->other->vy - (lanes){0});
    c->mates -= is_mate;
}

SPECIALISED neighbourhood meet_spans(const tf_batch *batch, const lane_rules *rules,
                                     const tf_packed_boid *own, bool is_mixed)
{
    const lanes x = FIELD_OF(own, x);
    const lanes y = FIELD_OF(own, y);
    neighbourhood c = {0};
    sighting seen[PASS];
    tf_packed_boid_span span = {0};
    for (int taken = 0; span.first < span.end || taken < batch->span_count;) {
        sighting *next = seen;
        for (int room = PASS; room > 0 && (span.first < span.end || taken < batch->span_count);) {
            span = span.first < span.end ? span : batch->spans[taken++];
            const int count = tf_min_int(span.end - span.first, room);
            const tf_packed_boid *others = &batch->packed_boids[span.first];
            for (int i = 0; i < count; i++)
                next += sight(x - span.shift_x, y - span.shift_y, rules->square_radius, &others[i],
                              next);
            span.first += count;
            room -= count;
        }
        for (const sighting *each = seen; each < next; each++)
            meet(&c, rules, each, is_mixed,
                 is_mixed ? batch->packed_groups[each->other - batch->packed_boids] : 0);
    }
    return c;
}

SPECIALISED void steer_lanes(tf_batch *batch, int first_lane, bool is_mixed)
{
    lane_rules rules;
#define LOAD(name) memcpy(&rules.name, &batch->rules.name[first_lane], sizeof rules.name);
    TF_SWARM_NUMBERS(LOAD)
    LOAD(group)
    LOAD(foes)
    const tf_packed_boid *own = &batch->packed_boids[batch->first + first_lane];
    const neighbourhood c = meet_spans(batch, &rules, own, is_mixed);

    lanes vx = FIELD_OF(own, vx);
    lanes vy = FIELD_OF(own, vy);
    lanes speed = root(vx * vx + vy * vy);
    lanes count = __builtin_convertvector(c.mates, lanes);
    lanes share = where(count > 1, 1 / (count - 1));
    lanes cruise = (rules.cruising_speed / speed - 1) * rules.cruising_rate;
    lanes x =
        share * (rules.alignment * (c.velocity_x - count * vx) + rules.cohesion * c.offset_x) -
        rules.separation * c.push_x + cruise * vx;
    lanes y =
        share * (rules.alignment * (c.velocity_y - count * vy) + rules.cohesion * c.offset_y) -
        rules.separation * c.push_y + cruise * vy;
    lanes length = root(x * x + y * y);
    lane_masks is_over = length > rules.max_force;
    lanes scale = where(is_over, rules.max_force / length) + where(~is_over, 1 - (lanes){0});
    x *= scale;
    y *= scale;
    lane_masks is_unfit = (speed == 0) | (c.strangers & rules.foes) | (c.too_close > 1);
    memcpy(&batch->force_x[first_lane], &x, sizeof x);
    memcpy(&batch->force_y[first_lane], &y, sizeof y);
    memcpy(&batch->is_unfit[first_lane], &is_unfit, sizeof is_unfit);
}

TARGET static void steer_batch(tf_batch *batch)
{
    for (int lane = 0; lane < TF_SWARM_BATCH; lane += LANES) {
        if (batch->packed_groups)
            steer_lanes(batch, lane, true);
        else
            steer_lanes(batch, lane, false);
    }
}
