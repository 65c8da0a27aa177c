#include "engine/steering/swarming.h"

#include <string.h>

#include "base/parallel.h"
#include "engine/steering/boids.h"
#include "engine/steering/feelers.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"
#include "engine/world/swarm_index.h"

/* Rounding in single precision must not take a force past its limit. */
static const double JUST_UNDER = 1 - 1e-6;
/* The share of the flock radius within which a neighbour's bearing needs double precision. */
static const double TOO_CLOSE = 1e-3;
/* More than any way of avoiding planets adds to a body's radius. */
static const double BERTH = 2;

enum {
    SHARE = 1024 /* agents that a thread prepares at a time */
};

typedef struct sweep {
    tf_world *world;
    tf_batch_steerer *steer_batch;
    const int *slice_starts;
    int slices; /* in each cell */
    double cell;
    double longest_reach; /* at which a bird cannot meet two copies of another on the torus */
    bool has_obstacles;
} sweep;

static unsigned foes_of(const tf_world *world, int group)
{
    unsigned foes = 0;
    for (int other = 0; other < world->groups.count; other++)
        if (other != group && (tf_hunts(tf_group_traits(world, other), group) ||
                               tf_hunts(tf_group_traits(world, group), other)))
            foes |= tf_group_bit(other);
    return foes;
}

static tf_swarm_rules rules_of(const tf_world *world, int group)
{
    const tf_agent_group *traits = tf_group_traits(world, group);
    const tf_flock *flock = &traits->flock;
    const tf_body body = {.max_speed = traits->max_speed, .max_force = traits->max_force};
    double at_touch = TF_PUSH_STEEPNESS / 8;
    double fall = -at_touch / flock->radius;
    double full = traits->max_force;
    double too_close = TOO_CLOSE * flock->radius + TF_TOUCH;
    return (tf_swarm_rules){
        .square_radius = (float)(flock->radius * flock->radius),
        .square_too_close = (float)(too_close * too_close),
        .push_0 = (float)(1 + at_touch * (1 + at_touch * (0.5 + at_touch / 6))),
        .push_1 = (float)(fall * (1 + at_touch * (1 + at_touch / 2))),
        .push_2 = (float)(fall * fall * (1 + at_touch) / 2),
        .push_3 = (float)(fall * fall * fall / 6),
        .separation = (float)(full * flock->separation / (tf_exponential(TF_PUSH_STEEPNESS) - 1)),
        .alignment =
            traits->max_speed > 0 ? (float)(full * flock->alignment / traits->max_speed) : 0,
        .cohesion = (float)(full * flock->cohesion / flock->radius),
        .cruising_speed = (float)tf_min(flock->speed, traits->max_speed),
        .cruising_rate = (float)(1 / tf_max(TF_CRUISE_SECONDS, world->dt)),
        .max_force = (float)(JUST_UNDER * full),
        .group = group,
        .foes = foes_of(world, group),
        .radius = flock->radius,
        .clearance =
            traits->radius + tf_max(flock->obstacle_range + traits->max_speed * world->dt + BERTH,
                                    tf_longest_feeler(&world->terrain, &body))};
}

static bool is_calm(const tf_world *world, int agent)
{
    const tf_reflexes *reflexes = &world->agents.reflexes[agent];
    return reflexes->swerving == 0 && reflexes->urgency == 0 &&
           (reflexes->scared_tick == TF_NONE || tf_panic_of(world, agent) == 0);
}

/* Draws each bird's random turn, and marks the agents that no batch can steer. This goes in the
 * order of the agents' arrays; in the order of the cells each would be a cache miss. */
static void prepare_agents(tf_world *world, int first, int end)
{
    const tf_agents agents = world->agents;
    for (int agent = first; agent < end; agent++) {
        bool is_swarming = agents.mind[agent] == TF_SHARED_MIND;
        if (is_swarming)
            tf_random_advance(&agents.random[agent]);
        if (is_swarming ? !is_calm(world, agent) : tf_is_alive(world, agent))
            world->swarms.is_unbatched.items[tf_index_entry_of(world, agent)] = true;
    }
}

/* The slices of cells, side by side, that a batch lies in, and the most that any of its birds
 * needs. */
typedef struct strip {
    int row, first_slice, last_slice;
    double radius, clearance;
} strip;

static void set_lane(tf_batch *batch, int lane, const tf_swarm_rules *rules)
{
#define SET(name) batch->rules.name[lane] = rules->name;
    TF_SWARM_NUMBERS(SET)
    SET(group)
    SET(foes)
}

/* Gives each lane the rules of its bird. False if none is of a swarm. */
static bool choose_rules(const tf_swarms *swarms, tf_batch *batch, int count, strip *at)
{
    at->radius = at->clearance = 0;
    for (int lane = 0; lane < count; lane++) {
        for (int i = 0; i < swarms->rules.count; i++) {
            const tf_swarm_rules *rules = &swarms->rules.items[i];
            if (rules->group != batch->packed_groups[batch->first + lane])
                continue;
            if (rules->group != batch->rules.group[lane])
                set_lane(batch, lane, rules);
            at->radius = tf_max(at->radius, rules->radius);
            at->clearance = tf_max(at->clearance, rules->clearance);
        }
    }
    return at->radius > 0;
}

static void find_slices(const sweep *s, const tf_packed_boid *birds, int count, strip *at)
{
    float left = birds[0].x;
    float right = left;
    for (int lane = 1; lane < count; lane++) {
        left = birds[lane].x < left ? birds[lane].x : left;
        right = birds[lane].x > right ? birds[lane].x : right;
    }
    const tf_index *index = &s->world->agent_index;
    const int last = index->columns * s->slices - 1;
    at->first_slice = tf_min_int((int)(left * index->cells_per_unit * s->slices), last);
    at->last_slice = tf_min_int((int)(right * index->cells_per_unit * s->slices), last);
}

static tf_vec2 middle_of_cell(const sweep *s, int slice, int row)
{
    int column = slice / s->slices;
    return tf_advance(s->world->agent_index.bounds.low, tf_vec(column + 0.5, row + 0.5), s->cell);
}

static const int *starts_of_row(const sweep *s, int row)
{
    return &s->slice_starts[(ptrdiff_t)row * s->world->agent_index.columns * s->slices];
}

/* False if there are too many. */
static bool find_spans(const sweep *s, strip at, tf_batch *batch)
{
    const tf_index *index = &s->world->agent_index;
    batch->span_count = 0;
    /* The last row and column are only parts of cells, so the ones before them can be near a seam.
     */
    if (at.radius * JUST_UNDER <= s->cell && at.row > 0 && at.row < index->rows - 2 &&
        at.first_slice >= s->slices && at.last_slice < (index->columns - 2) * s->slices) {
        for (int row = at.row - 1; row <= at.row + 1; row++) {
            const int *starts = starts_of_row(s, row);
            batch->spans[batch->span_count++] = (tf_packed_boid_span){
                starts[at.first_slice - s->slices], starts[at.last_slice + s->slices + 1], 0, 0};
        }
        return true;
    }
    tf_index_walk walk = tf_index_along(index, middle_of_cell(s, at.first_slice, at.row),
                                        middle_of_cell(s, at.last_slice, at.row),
                                        at.radius + JUST_UNDER * s->cell / 2);
    while (tf_index_next_row(&walk)) {
        if (batch->span_count == TF_MAX_SPANS)
            return false;
        batch->spans[batch->span_count++] = (tf_packed_boid_span){
            walk.entry, walk.row_end, (float)walk.shift.x, (float)walk.shift.y};
    }
    return true;
}

static bool is_in_the_open(const sweep *s, strip at)
{
    if (tf_max(at.radius, s->cell) >= s->longest_reach)
        return false;
    if (!s->has_obstacles)
        return true;
    tf_vec2 first = middle_of_cell(s, at.first_slice, at.row);
    tf_vec2 last = middle_of_cell(s, at.last_slice, at.row);
    return tf_terrain_fits(&s->world->terrain, tf_lerp(first, last, 0.5),
                           (last.x - first.x) / 2 + 0.71 * s->cell + at.clearance);
}

static void steer_alone(tf_world *world, int agent)
{
    tf_body body = tf_body_of(world, agent);
    tf_update_swerve(world, agent, &body, &tf_mind_of(world, agent)->intent.request);
    tf_decide_bird_force(world, agent, &body);
}

static void take_forces(const sweep *s, const tf_batch *batch, int count, bool is_steered)
{
    tf_world *world = s->world;
    const bool *is_unbatched = &world->swarms.is_unbatched.items[batch->first];
    for (int lane = 0; lane < count; lane++) {
        int agent = world->agent_index.entries.items[batch->first + lane];
        if (is_steered && !batch->is_unfit[lane] && !is_unbatched[lane])
            world->agents.force[agent] = tf_vec(batch->force_x[lane], batch->force_y[lane]);
        else if (tf_is_swarming(world, agent))
            steer_alone(world, agent);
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
                __builtin_prefetch(&agents->facing[agent], 1);
                __builtin_prefetch(&agents->random[agent]);
                __builtin_prefetch(&agents->reflexes[agent]);
            }
        }
    }
}

/* Which of the swarms a row's birds and all their neighbours are of, or `TF_NONE`. Its
 * batches need not tell groups apart, which is quicker and gives the same bits. */
static int sole_swarm_near(const sweep *s, int row)
{
    const tf_swarms *swarms = &s->world->swarms;
    if (swarms->packed_groups.count == 0)
        return 0;
    if (row == 0 || row >= s->world->agent_index.rows - 2)
        return TF_NONE;
    const int first = *starts_of_row(s, row - 1);
    const int count = *starts_of_row(s, row + 2) - first;
    const int *groups = &swarms->packed_groups.items[first];
    if (count == 0 || memcmp(groups, groups + 1, (size_t)(count - 1) * sizeof *groups) != 0)
        return TF_NONE;
    for (int i = 0; i < swarms->rules.count; i++)
        if (swarms->rules.items[i].group == groups[0] &&
            swarms->rules.items[i].radius * JUST_UNDER <= s->cell)
            return i;
    return TF_NONE;
}

static void steer_row(const sweep *s, int row)
{
    const tf_world *world = s->world;
    const int *starts = starts_of_row(s, row);
    const int end = *starts_of_row(s, row + 1);
    const tf_swarms *swarms = &world->swarms;
    const int sole = sole_swarm_near(s, row);
    const tf_swarm_rules *rules = &swarms->rules.items[sole == TF_NONE ? 0 : sole];
    tf_batch batch = {.packed_boids = swarms->packed_boids.items,
                      .packed_groups = sole == TF_NONE ? swarms->packed_groups.items : NULL};
    for (int lane = 0; lane < TF_SWARM_BATCH; lane++)
        set_lane(&batch, lane, rules);
    strip at = {.row = row, .radius = rules->radius, .clearance = rules->clearance};
    int prefetched = 0; /* columns */
    for (batch.first = starts[0]; batch.first < end; batch.first += TF_SWARM_BATCH) {
        int count = tf_min_int(TF_SWARM_BATCH, end - batch.first);
        if (batch.packed_groups && !choose_rules(swarms, &batch, count, &at))
            continue;
        for (int lane = 0; lane < count; lane++)
            __builtin_prefetch(
                &world->agents.force[world->agent_index.entries.items[batch.first + lane]], 1);
        const tf_packed_boid *first = &batch.packed_boids[batch.first];
        find_slices(s, first, count, &at);
        for (; first->vx == 0 && first->vy == 0 &&
               prefetched < tf_min_int(at.last_slice / s->slices + 3, world->agent_index.columns);
             prefetched++)
            prefetch_column(world, prefetched, row);
        bool is_steered = is_in_the_open(s, at) && find_spans(s, at, &batch);
        if (is_steered)
            s->steer_batch(&batch);
        take_forces(s, &batch, count, is_steered);
    }
}

void tf_steer_swarms(tf_world *world, tf_batch_steerer *steer_batch, int threads)
{
    tf_swarms *swarms = &world->swarms;
    const tf_bounds *bounds = tf_world_bounds(world);
    const int count = world->agents.count;
    const sweep s = {.world = world,
                     .steer_batch = steer_batch,
                     .slice_starts = tf_slice_starts(world),
                     .slices = swarms->slices,
                     .cell = 1 / world->agent_index.cells_per_unit,
                     .longest_reach =
                         bounds->wraps ? tf_min(bounds->size.x, bounds->size.y) / 2 : INFINITY,
                     .has_obstacles = tf_has_obstacles(&world->terrain)};
    TF_RESIZE(swarms->rules, swarms->groups.count);
    for (int i = 0; i < swarms->groups.count; i++)
        swarms->rules.items[i] = rules_of(world, swarms->groups.items[i]);
    TF_RESIZE(swarms->is_unbatched, world->population + TF_SWARM_BATCH);
    memset(swarms->is_unbatched.items, 0, (size_t)swarms->is_unbatched.count * sizeof(bool));
    (void)threads;
    TF_PARALLEL_FOR(num_threads(threads))
    for (int first = 0; first < count; first += SHARE)
        prepare_agents(world, first, tf_min_int(first + SHARE, count));
    TF_PARALLEL_FOR(num_threads(threads) schedule(dynamic, 4))
    for (int row = 0; row < world->agent_index.rows; row++)
        steer_row(&s, row);
}
