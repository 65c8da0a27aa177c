#include "engine/steering/swarming.h"

#include <string.h>

#include "base/parallel.h"
#include "engine/steering/boids.h"
#include "engine/steering/feelers.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"

/* Rounding in single precision must not take a force past its limit. */
static const double JUST_UNDER = 1 - 1e-6;

typedef struct sweep {
    tf_world *world;
    tf_batch_steerer *steer_batch;
    tf_swarm_rules rules;
    double cell;
    double clearance; /* from planets and walls, beyond which a bird does not heed them */
    bool has_obstacles;
    bool meets_itself; /* its radius reaches round the torus */
} sweep;

static tf_swarm_rules rules_of(const tf_agent_group *traits, double dt)
{
    const tf_flock *flock = &traits->flock;
    double at_touch = TF_PUSH_STEEPNESS / 8;
    double fall = -at_touch / flock->radius;
    double full = traits->max_force;
    return (tf_swarm_rules){
        .radius = (float)flock->radius,
        .push = {(float)(1 + at_touch * (1 + at_touch * (0.5 + at_touch / 6))),
                 (float)(fall * (1 + at_touch * (1 + at_touch / 2))),
                 (float)(fall * fall * (1 + at_touch) / 2), (float)(fall * fall * fall / 6)},
        .separation = (float)(full * flock->separation / (tf_exponential(TF_PUSH_STEEPNESS) - 1)),
        .alignment =
            traits->max_speed > 0 ? (float)(full * flock->alignment / traits->max_speed) : 0,
        .cohesion = (float)(full * flock->cohesion / flock->radius),
        .cruising_speed = (float)tf_min(flock->speed, traits->max_speed),
        .cruising_rate = (float)(1 / tf_max(TF_CRUISE_SECONDS, dt)),
        .max_force = (float)(JUST_UNDER * full)};
}

static void mark_disturbed(tf_world *world, double radius)
{
    tf_swarm *swarm = &world->swarm;
    swarm->is_disturbed.count = 0;
    TF_RESIZE(swarm->is_disturbed, swarm->outsiders.count > 0 ? world->agents.count : 0);
    for (int agent = 0; agent < swarm->is_disturbed.count; agent++)
        swarm->is_disturbed.items[agent] = false;
    for (int i = 0; i < swarm->outsiders.count; i++) {
        tf_vec2 place = world->agents.position[swarm->outsiders.items[i]];
        for (tf_neighbour_walk walk = tf_agents_around(world, place, radius);
             tf_next_neighbour(&walk);)
            swarm->is_disturbed.items[walk.agent] = true;
    }
}

/* The cells, side by side, that a batch lies in. */
typedef struct strip {
    int row, first_column, last_column;
} strip;

static tf_vec2 middle_of(const sweep *s, int column, int row)
{
    return tf_scale(tf_vec(column + 0.5, row + 0.5), s->cell);
}

static void find_spans(const sweep *s, strip at, tf_batch *batch)
{
    const tf_index *index = &s->world->agent_index;
    batch->span_count = 0;
    /* The last row and column are only parts of cells, so the ones before them can be near a seam.
     */
    if (at.row > 0 && at.row < index->rows - 2 && at.first_column > 0 &&
        at.last_column < index->columns - 2) {
        for (int row = at.row - 1; row <= at.row + 1; row++) {
            const int *starts = &index->cell_starts.items[(ptrdiff_t)row * index->columns];
            batch->spans[batch->span_count++] = (tf_packed_boid_span){
                starts[at.first_column - 1], starts[at.last_column + 2], 0, 0};
        }
        return;
    }
    tf_index_walk walk = tf_index_along(index, middle_of(s, at.first_column, at.row),
                                        middle_of(s, at.last_column, at.row), 1.499999 * s->cell);
    while (batch->span_count < TF_MAX_SPANS && tf_index_next_row(&walk))
        batch->spans[batch->span_count++] = (tf_packed_boid_span){
            walk.entry, walk.row_end, (float)walk.shift.x, (float)walk.shift.y};
}

static bool is_in_the_open(const sweep *s, strip at)
{
    if (s->meets_itself || !s->has_obstacles)
        return !s->meets_itself;
    tf_vec2 first = middle_of(s, at.first_column, at.row);
    tf_vec2 last = middle_of(s, at.last_column, at.row);
    return tf_terrain_fits(&s->world->terrain, tf_lerp(first, last, 0.5),
                           (last.x - first.x) / 2 + 0.71 * s->cell + s->clearance);
}

static void take_forces(const sweep *s, const tf_batch *batch, int count, bool is_steered)
{
    tf_world *world = s->world;
    const tf_swarm *swarm = &world->swarm;
    for (int lane = 0; lane < count; lane++) {
        int agent = world->agent_index.entries.items[batch->first + lane];
        const tf_packed_boid *packed_boid = &batch->packed_boids[batch->first + lane];
        if (is_steered && (packed_boid->vx != 0 || packed_boid->vy != 0) &&
            !(swarm->is_disturbed.count > 0 && swarm->is_disturbed.items[agent]))
            world->agents.force[agent] = tf_vec(batch->force_x[lane], batch->force_y[lane]);
        else if (tf_is_swarming(world, agent))
            world->agents.force[agent] = tf_steer(world, agent).total;
    }
}

/* Birds at rest, as all are at the start, are steered one by one from the agents' own arrays. In a
 * large swarm each neighbour would be a cache miss, so those beside a cell are fetched ahead.
 * Unless this is inlined, GCC drops the call as having no effect. */
__attribute__((always_inline)) static inline void prefetch_column(const tf_world *world, int column,
                                                                  int row)
{
    const tf_index *index = &world->agent_index;
    const tf_agents *agents = &world->agents;
    for (int near = tf_max_int(row - 1, 0); near < tf_min_int(row + 2, index->rows); near++) {
        const int *cell = &index->cell_starts.items[(ptrdiff_t)near * index->columns + column];
        for (int entry = cell[0]; entry < cell[1]; entry++) {
            int agent = index->entries.items[entry];
            __builtin_prefetch(&agents->position[agent]);
            __builtin_prefetch(&agents->velocity[agent]);
            __builtin_prefetch(&agents->id[agent]);
            if (near == row) {
                __builtin_prefetch(&agents->heading[agent]);
                __builtin_prefetch(&agents->mind[agent]);
                __builtin_prefetch(&agents->leader[agent]);
            }
        }
    }
}

static void steer_row(const sweep *s, int row)
{
    const tf_world *world = s->world;
    const int *starts =
        &world->agent_index.cell_starts.items[(ptrdiff_t)row * world->agent_index.columns];
    const int end = starts[world->agent_index.columns];
    tf_batch batch = {.rules = &s->rules, .packed_boids = world->swarm.packed_boids.items};
    strip at = {.row = row};
    int prefetched = 0; /* columns */
    for (batch.first = starts[0]; batch.first < end; batch.first += TF_SWARM_BATCH) {
        int count = tf_min_int(TF_SWARM_BATCH, end - batch.first);
        for (int lane = 0; lane < count; lane++)
            __builtin_prefetch(
                &world->agents.force[world->agent_index.entries.items[batch.first + lane]], 1);
        at.first_column = at.last_column;
        while (starts[at.first_column + 1] <= batch.first)
            at.first_column++;
        while (starts[at.last_column + 1] < batch.first + count)
            at.last_column++;
        const tf_packed_boid *first = &batch.packed_boids[batch.first];
        for (; first->vx == 0 && first->vy == 0 &&
               prefetched < tf_min_int(at.last_column + 3, world->agent_index.columns);
             prefetched++)
            prefetch_column(world, prefetched, row);
        bool is_open = is_in_the_open(s, at);
        if (is_open) {
            find_spans(s, at, &batch);
            s->steer_batch(&batch);
        }
        take_forces(s, &batch, count, is_open);
    }
}

void tf_steer_swarm(tf_world *world, tf_batch_steerer *steer_batch, int threads)
{
    const tf_agent_group *traits = tf_group_traits(world, world->swarm.group);
    const tf_bounds *bounds = tf_world_bounds(world);
    tf_body body = {.max_speed = traits->max_speed, .max_force = traits->max_force};
    const sweep s = {.world = world,
                     .steer_batch = steer_batch,
                     .rules = rules_of(traits, world->dt),
                     .cell = 1 / world->agent_index.cells_per_unit,
                     .clearance =
                         traits->radius +
                         tf_max(traits->flock.obstacle_range + traits->max_speed * world->dt,
                                tf_longest_feeler(&world->terrain, &body)),
                     .has_obstacles = tf_has_obstacles(&world->terrain),
                     .meets_itself = bounds->wraps && 2 / world->agent_index.cells_per_unit >=
                                                          tf_min(bounds->size.x, bounds->size.y)};
    mark_disturbed(world, traits->flock.radius);
    (void)threads;
    TF_PARALLEL_FOR(num_threads(threads) schedule(dynamic, 4))
    for (int row = 0; row < world->agent_index.rows; row++)
        steer_row(&s, row);
}
