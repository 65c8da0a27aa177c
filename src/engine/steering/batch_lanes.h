/* The body of a `tf_batch_steerer`, for a file that has defined LANES, the type `lanes`, `root`,
 * FIELD_OF, IS_ANY, and TARGET for what each function is to be compiled for. */
#include <string.h>

#include "engine/steering/batch.h"

typedef int lane_masks __attribute__((vector_size(sizeof(lanes))));

typedef struct neighbourhood {
    lane_masks count;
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
TARGET static inline bool sight(lanes own_x, lanes own_y, float square_radius,
                                const tf_packed_boid *other, sighting *seen)
{
    seen->x = other->x - own_x;
    seen->y = other->y - own_y;
    seen->square = seen->x * seen->x + seen->y * seen->y;
    seen->other = other;
    return IS_ANY(seen->square <= square_radius);
}

/* Where it is not near, its offset is zero, and it adds nothing. */
TARGET static inline void meet(neighbourhood *c, const tf_swarm_rules *rules, const sighting *seen)
{
    /* So that a bird at no distance, as it is from itself, gives no push. */
    const float tiny = 1e-12F;
    const float *terms = rules->push;
    lane_masks is_near = seen->square <= rules->radius * rules->radius;
    lanes x = where(is_near, seen->x);
    lanes y = where(is_near, seen->y);
    lanes square = where(is_near, seen->square) + tiny;
    lanes distance = root(square);
    lanes push = (terms[0] + terms[1] * distance) + (terms[2] + terms[3] * distance) * square;
    push *= push;
    push *= push;
    push = (push * push - 1) * (1 / distance);
    c->push_x += push * x;
    c->push_y += push * y;
    c->offset_x += x;
    c->offset_y += y;
    c->velocity_x += where(is_near, seen->other->vx - (lanes){0});
    c->velocity_y += where(is_near, seen->other->vy - (lanes){0});
    c->count -= is_near;
}

TARGET static inline neighbourhood meet_spans(const tf_batch *batch, lanes x, lanes y)
{
    const tf_swarm_rules rules = *batch->rules;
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
                next += sight(x - span.shift_x, y - span.shift_y, rules.radius * rules.radius,
                              &others[i], next);
            span.first += count;
            room -= count;
        }
        for (const sighting *each = seen; each < next; each++)
            meet(&c, &rules, each);
    }
    return c;
}

TARGET static inline void steer_lanes(tf_batch *batch, int first_lane)
{
    const tf_swarm_rules *rules = batch->rules;
    const tf_packed_boid *own = &batch->packed_boids[batch->first + first_lane];
    const neighbourhood c = meet_spans(batch, FIELD_OF(own, x), FIELD_OF(own, y));

    lanes vx = FIELD_OF(own, vx);
    lanes vy = FIELD_OF(own, vy);
    lanes count = __builtin_convertvector(c.count, lanes);
    lanes share = where(count > 1, 1 / (count - 1));
    lanes cruise = (rules->cruising_speed / root(vx * vx + vy * vy) - 1) * rules->cruising_rate;
    lanes x =
        share * (rules->alignment * (c.velocity_x - count * vx) + rules->cohesion * c.offset_x) -
        rules->separation * c.push_x + cruise * vx;
    lanes y =
        share * (rules->alignment * (c.velocity_y - count * vy) + rules->cohesion * c.offset_y) -
        rules->separation * c.push_y + cruise * vy;
    lanes length = root(x * x + y * y);
    lane_masks is_over = length > rules->max_force;
    lanes scale = where(is_over, rules->max_force / length) + where(~is_over, 1 - (lanes){0});
    x *= scale;
    y *= scale;
    memcpy(&batch->force_x[first_lane], &x, sizeof x);
    memcpy(&batch->force_y[first_lane], &y, sizeof y);
}

TARGET static void steer_batch(tf_batch *batch)
{
    for (int lane = 0; lane < TF_SWARM_BATCH; lane += LANES)
        steer_lanes(batch, lane);
}
