#include "engine/world/swarm.h"

#include <string.h>

#include "base/parallel.h"
#include "engine/world/world.h"

static const tf_packed_boid OUT_OF_REACH = {1e15F, 1e15F, 1, 0};

/* A bird's neighbours are all in its own cell and the eight round it. */
static void choose_cells(tf_world *world)
{
    tf_index *index = &world->agent_index;
    tf_vec2 size = tf_world_bounds(world)->size;
    double most_cells = 2.0 * tf_max_int(world->population, 1);
    double cell =
        tf_max(tf_group_traits(world, world->swarm.group)->flock.radius,
               tf_max(sqrt(size.x * size.y / most_cells), tf_max(size.x, size.y) / most_cells));
    index->bounds = (tf_box){TF_ZERO, size};
    index->cells_per_unit = 1 / cell;
    index->columns = (int)(size.x * index->cells_per_unit) + 1;
    index->rows = (int)(size.y * index->cells_per_unit) + 1;
}

static bool is_outsider(const tf_world *world, int agent)
{
    return world->agents.id[agent].number > 0 && !tf_is_swarming(world, agent);
}

/* A vacant index gets the cell after the last. Returns the number of outsiders. */
static int find_cells(tf_world *world, int first, int end)
{
    const tf_index index = world->agent_index;
    const tf_agents agents = world->agents;
    int *cells = world->swarm.cells.items;
    int outsiders = 0;
    for (int agent = first; agent < end; agent++) {
        tf_vec2 place = tf_scale(agents.position[agent], index.cells_per_unit);
        int cell = tf_min_int(tf_max_int((int)place.y, 0), index.rows - 1) * index.columns +
                   tf_min_int(tf_max_int((int)place.x, 0), index.columns - 1);
        cells[agent] = agents.id[agent].number > 0 ? cell : index.rows * index.columns;
        outsiders += is_outsider(world, agent);
    }
    return outsiders;
}

/* A range of cells that one thread sorts, and the agents in them. */
typedef struct band {
    int first_cell, end_cell;
    int first_entry, count;
    int *agents;
} band;

/* Each band's list has a spare place, so that it can be made with no branch to mispredict. */
static void list_agents(tf_swarm *swarm, band *b, int spare_places_before)
{
    const int *cells = swarm->cells.items;
    const int agent_count = swarm->cells.count;
    const int first_cell = b->first_cell;
    const unsigned width = (unsigned)(b->end_cell - first_cell);
    int before = 0;
    for (int agent = 0; first_cell > 0 && agent < agent_count; agent++)
        before += cells[agent] < first_cell;
    int *list = swarm->by_band.items + before + spare_places_before;
    int count = 0;
    for (int agent = 0; agent < agent_count; agent++) {
        list[count] = agent;
        count += (unsigned)(cells[agent] - first_cell) < width;
    }
    b->first_entry = before;
    b->count = count;
    b->agents = list;
}

/* A counting sort, which leaves each cell's agents in the order of their indices. */
static void sort_band(tf_world *world, band b)
{
    const tf_agents agents = world->agents;
    const tf_swarm swarm = world->swarm;
    int *starts = world->agent_index.cell_starts.items;
    int *entries = world->agent_index.entries.items;
    memset(starts + b.first_cell, 0, (size_t)(b.end_cell - b.first_cell) * sizeof *starts);
    for (int i = 0; i < b.count; i++)
        starts[swarm.cells.items[b.agents[i]]]++;
    for (int cell = b.first_cell, sum = b.first_entry; cell < b.end_cell; cell++)
        starts[cell] = sum += starts[cell];
    for (int i = b.count - 1; i >= 0; i--) {
        int agent = b.agents[i];
        int entry = --starts[swarm.cells.items[agent]];
        entries[entry] = agent;
        swarm.packed_boids.items[entry] =
            (tf_packed_boid){(float)agents.position[agent].x, (float)agents.position[agent].y,
                             (float)agents.velocity[agent].x, (float)agents.velocity[agent].y};
    }
}

static void set_outsiders_apart(tf_world *world, int count)
{
    tf_swarm *swarm = &world->swarm;
    swarm->outsiders.count = 0;
    for (int agent = 0; swarm->outsiders.count < count; agent++) {
        if (!is_outsider(world, agent))
            continue;
        TF_PUSH(swarm->outsiders, agent);
        int entry = world->agent_index.cell_starts.items[swarm->cells.items[agent]];
        while (world->agent_index.entries.items[entry] != agent)
            entry++;
        swarm->packed_boids.items[entry] = OUT_OF_REACH;
    }
}

static int share_of(int whole, int parts_before, int parts)
{
    return (int)((int64_t)whole * parts_before / parts);
}

void tf_index_with_swarm(tf_world *world, int threads)
{
    tf_swarm *swarm = &world->swarm;
    choose_cells(world);
    const int cell_count = world->agent_index.columns * world->agent_index.rows;
    const int agent_count = world->agents.count;
    TF_RESIZE(world->agent_index.cell_starts, cell_count + 1);
    TF_RESIZE(world->agent_index.entries, world->population);
    TF_RESIZE(swarm->cells, agent_count);
    TF_RESIZE(swarm->by_band, agent_count + threads);
    TF_RESIZE(swarm->packed_boids, world->population + TF_SWARM_BATCH);
    int outsiders = 0;
    TF_PARALLEL_FOR(num_threads(threads) reduction(+ : outsiders))
    for (int i = 0; i < threads; i++)
        outsiders += find_cells(world, share_of(agent_count, i, threads),
                                share_of(agent_count, i + 1, threads));
    TF_PARALLEL_FOR(num_threads(threads))
    for (int i = 0; i < threads; i++) {
        band b = {.first_cell = share_of(cell_count, i, threads),
                  .end_cell = share_of(cell_count, i + 1, threads)};
        list_agents(swarm, &b, i);
        sort_band(world, b);
    }
    TF_LAST(world->agent_index.cell_starts) = world->population;
    set_outsiders_apart(world, outsiders);
    for (int i = world->population; i < swarm->packed_boids.count; i++)
        swarm->packed_boids.items[i] = OUT_OF_REACH;
}

void tf_swarm_release(tf_swarm *swarm)
{
    TF_RELEASE(swarm->packed_boids);
    TF_RELEASE(swarm->is_disturbed);
    TF_RELEASE(swarm->cells);
    TF_RELEASE(swarm->by_band);
    TF_RELEASE(swarm->outsiders);
}
