
#include <string.h>

#include "steering/batch.h"

/* The body of a `tf_batch_steerer`, for a file that has defined LANES, the type `lanes`, `root`,
 * FIELD_OF, and TARGET for what each function is to be compiled for. */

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

TARGET static inline void meet(company *c, const tf_swarm_rules *rules, tf_speck other)
{
    const float tiny =
        1e-12F; /* so that a bird at no distance, as it is from itself, gives no push */
    lanes x = other.x - c->x;
    lanes y = other.y - c->y;
    lanes square = x * x + (y * y + tiny);
    lane_masks is_near = square <= rules->radius * rules->radius;
    lanes distance = root(square);
    lanes push = (rules->push[0] + rules->push[1] * distance) +
                 (rules->push[2] + rules->push[3] * distance) * square;
    push *= push;
    push *= push;
    push = where(is_near, (push * push - 1) / distance);
    c->count -= is_near;
    c->push_x += push * x;
    c->push_y += push * y;
    c->offset_x += where(is_near, x);
    c->offset_y += where(is_near, y);
    c->velocity_x += where(is_near, other.vx - (lanes){0});
    c->velocity_y += where(is_near, other.vy - (lanes){0});
}

TARGET static inline void meet_spans(company *c, const tf_batch *batch)
{
    const tf_swarm_rules rules = *batch->rules;
    const lanes x = c->x;
    const lanes y = c->y;
    for (int i = 0; i < batch->span_count; i++) {
        const tf_speck_span span = batch->spans[i];
        c->x = x - span.shift_x;
        c->y = y - span.shift_y;
        for (int other = span.first; other < span.end; other++)
            meet(c, &rules, batch->specks[other]);
    }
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
