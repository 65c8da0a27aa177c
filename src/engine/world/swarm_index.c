#include "engine/world/swarm_index.h"

#include <string.h>

#include "base/parallel.h"

static const tf_packed_boid OUT_OF_REACH = {1e15F, 1e15F, 1, 0};

/* Cells are stretched up to this much to suit a smaller swarm with a longer flock radius. */
static const double MOST_STRETCH = 2;

/* With cells this wide, most birds have all their neighbours in their own and the eight round it.
 */
static double wanted_cell(const tf_world *world)
{
    const tf_ints *groups = &world->swarms.groups;
    const tf_group *largest = &world->groups.items[groups->items[0]];
    for (int i = 1; i < groups->count; i++)
        if (world->groups.items[groups->items[i]].members.count > largest->members.count)
            largest = &world->groups.items[groups->items[i]];
    double cell = 0;
    for (int i = 0; i < groups->count; i++) {
        double radius = tf_group_traits(world, groups->items[i])->flock.radius;
        if (radius <= MOST_STRETCH * largest->traits->flock.radius)
            cell = tf_max(cell, radius);
    }
    return cell;
}

/* Smaller cells would be far more in number than the agents. */
static double least_cell(const tf_world *world, tf_vec2 size)
{
    double most_cells = 2.0 * tf_max_int(world->population, 1);
    return tf_max(sqrt(size.x * size.y / most_cells), tf_max(size.x, size.y) / most_cells);
}

static tf_box box_of_agents(const tf_world *world)
{
    tf_box box = TF_NO_BOX;
    TF_EACH_AGENT(world, agent)
        box = tf_box_union(box,
                           (tf_box){world->agents.position[agent], world->agents.position[agent]});
    return box;
}

/* In a world that is mostly empty, the grid covers only the agents. */
static void choose_cells(tf_world *world)
{
    tf_index *index = &world->agent_index;
    double cell = wanted_cell(world);
    index->bounds = (tf_box){TF_ZERO, tf_world_bounds(world)->size};
    if (world->population > 0 && least_cell(world, index->bounds.high) > cell)
        index->bounds = box_of_agents(world);
    tf_vec2 size = tf_sub(index->bounds.high, index->bounds.low);
    index->cells_per_unit = 1 / tf_max(cell, least_cell(world, size));
    index->columns = (int)(size.x * index->cells_per_unit) + 1;
    index->rows = (int)(size.y * index->cells_per_unit) + 1;
}

/* A vacant index gets the cell after the last. */
static void find_cells(tf_world *world, int first, int end)
{
    const tf_index index = world->agent_index;
    const tf_agents agents = world->agents;
    int *cells = world->swarms.cells.items;
    for (int agent = first; agent < end; agent++) {
        tf_vec2 place =
            tf_scale(tf_sub(agents.position[agent], index.bounds.low), index.cells_per_unit);
        int cell = tf_min_int(tf_max_int((int)place.y, 0), index.rows - 1) * index.columns +
                   tf_min_int(tf_max_int((int)place.x, 0), index.columns - 1);
        cells[agent] = agents.id[agent].number > 0 ? cell : index.rows * index.columns;
    }
}

/* A range of cells that one thread sorts, and the agents in them. */
typedef struct band {
    int first_cell, end_cell;
    int first_entry, count;
    int *agents;
} band;

/* Each band's list has a spare place, so that it can be made with no branch to mispredict. */
static void list_agents(tf_swarms *swarms, band *b, int spare_places_before)
{
    const int *cells = swarms->cells.items;
    const int agent_count = swarms->cells.count;
    const int first_cell = b->first_cell;
    const unsigned width = (unsigned)(b->end_cell - first_cell);
    int before = 0;
    for (int agent = 0; first_cell > 0 && agent < agent_count; agent++)
        before += cells[agent] < first_cell;
    int *list = swarms->by_band.items + before + spare_places_before;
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
    const tf_swarms swarms = world->swarms;
    const tf_vec2 origin = world->agent_index.bounds.low;
    int *starts = world->agent_index.cell_starts.items;
    int *entries = world->agent_index.entries.items;
    memset(starts + b.first_cell, 0, (size_t)(b.end_cell - b.first_cell) * sizeof *starts);
    for (int i = 0; i < b.count; i++)
        starts[swarms.cells.items[b.agents[i]]]++;
    for (int cell = b.first_cell, sum = b.first_entry; cell < b.end_cell; cell++)
        starts[cell] = sum += starts[cell];
    for (int i = b.count - 1; i >= 0; i--) {
        int agent = b.agents[i];
        int entry = --starts[swarms.cells.items[agent]];
        entries[entry] = agent;
        tf_vec2 place = tf_sub(agents.position[agent], origin);
        swarms.packed_boids.items[entry] =
            (tf_packed_boid){(float)place.x, (float)place.y, (float)agents.velocity[agent].x,
                             (float)agents.velocity[agent].y};
        if (swarms.packed_groups.count > 0)
            swarms.packed_groups.items[entry] = agents.id[agent].group;
    }
}

static int share_of(int whole, int parts_before, int parts)
{
    return (int)((int64_t)whole * parts_before / parts);
}

void tf_index_with_swarms(tf_world *world, int threads)
{
    tf_swarms *swarms = &world->swarms;
    choose_cells(world);
    const int cell_count = world->agent_index.columns * world->agent_index.rows;
    const int agent_count = world->agents.count;
    TF_RESIZE(world->agent_index.cell_starts, cell_count + 1);
    TF_RESIZE(world->agent_index.entries, world->population);
    TF_RESIZE(swarms->cells, agent_count);
    TF_RESIZE(swarms->by_band, agent_count + threads);
    TF_RESIZE(swarms->packed_boids, world->population + TF_SWARM_BATCH);
    bool is_mixed = world->groups.items[swarms->groups.items[0]].members.count < world->population;
    TF_RESIZE(swarms->packed_groups, is_mixed ? world->population : 0);
    TF_PARALLEL_FOR(num_threads(threads))
    for (int i = 0; i < threads; i++)
        find_cells(world, share_of(agent_count, i, threads), share_of(agent_count, i + 1, threads));
    TF_PARALLEL_FOR(num_threads(threads))
    for (int i = 0; i < threads; i++) {
        band b = {.first_cell = share_of(cell_count, i, threads),
                  .end_cell = share_of(cell_count, i + 1, threads)};
        list_agents(swarms, &b, i);
        sort_band(world, b);
    }
    TF_LAST(world->agent_index.cell_starts) = world->population;
    for (int i = world->population; i < swarms->packed_boids.count; i++)
        swarms->packed_boids.items[i] = OUT_OF_REACH;
}

int tf_index_entry_of(const tf_world *world, int agent)
{
    const tf_index *index = &world->agent_index;
    const int *cell = &index->cell_starts.items[world->swarms.cells.items[agent]];
    int low = cell[0];
    for (int high = cell[1]; low < high;) {
        int middle = low + (high - low) / 2;
        if (index->entries.items[middle] < agent)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
