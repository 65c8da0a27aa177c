
#include <string.h>

#include "steering/batch.h"

/* The body of a `tf_batch_steerer`, for a file that has defined LANES, the type `lanes`, `root`,
 * FIELD_OF, IS_ANY, and TARGET for what each function is to be compiled for. */

typedef int lane_masks __attribute__((vector_size(sizeof(lanes))));

typedef struct company {
    lanes x, y;
    lane_masks count;
    lanes offset_x, offset_y, velocity_x, velocity_y, push_x, push_y;
} company;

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
} sighting;

/* Returns whether it is near to any. Where it is not, its offset is zero, and it adds nothing. */
TARGET static inline bool sight(company *c, float radius, tf_speck other, sighting *seen)
{
    const float tiny =
        1e-12F; /* so that a bird at no distance, as it is from itself, gives no push */
    lanes x = other.x - c->x;
    lanes y = other.y - c->y;
    lanes square = x * x + y * y;
    lane_masks is_near = square <= radius * radius;
    c->count -= is_near;
    c->velocity_x += where(is_near, other.vx - (lanes){0});
    c->velocity_y += where(is_near, other.vy - (lanes){0});
    *seen = (sighting){where(is_near, x), where(is_near, y), where(is_near, square) + tiny};
    return IS_ANY(is_near);
}

TARGET static inline void be_pushed(company *c, const float terms[4], const sighting *seen)
{
    lanes distance = root(seen->square);
    lanes push = (terms[0] + terms[1] * distance) + (terms[2] + terms[3] * distance) * seen->square;
    push *= push;
    push *= push;
    push = (push * push - 1) * (1 / distance);
    c->push_x += push * seen->x;
    c->push_y += push * seen->y;
    c->offset_x += seen->x;
    c->offset_y += seen->y;
}

TARGET static inline void meet_spans(company *c, const tf_batch *batch)
{
    const tf_swarm_rules rules = *batch->rules;
    const lanes x = c->x;
    const lanes y = c->y;
    sighting seen[PASS];
    int count = 0;
    for (int i = 0; i < batch->span_count; i++) {
        const tf_speck_span span = batch->spans[i];
        c->x = x - span.shift_x;
        c->y = y - span.shift_y;
        for (int other = span.first; other < span.end; other++) {
            count += sight(c, rules.radius, batch->specks[other], &seen[count]);
            if (count < PASS)
                continue;
            for (int k = 0; k < PASS; k++)
                be_pushed(c, rules.push, &seen[k]);
            count = 0;
        }
    }
    for (int k = 0; k < count; k++)
        be_pushed(c, rules.push, &seen[k]);
}

TARGET static inline void steer_lanes(tf_batch *batch, int first_lane)
{
    const tf_swarm_rules *rules = batch->rules;
    const tf_speck *own = &batch->specks[batch->first + first_lane];
    company c = {.x = FIELD_OF(own, x), .y = FIELD_OF(own, y)};
    meet_spans(&c, batch);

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
