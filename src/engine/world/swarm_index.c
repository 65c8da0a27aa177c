#include "engine/world/swarm_index.h"

#include <string.h>

#include "base/parallel.h"

static const tf_packed_boid OUT_OF_REACH = {1e15F, 1e15F, 1, 0};

/* Cells are stretched up to this much to suit a smaller swarm with a longer flock radius. */
static const double MOST_STRETCH = 2;

enum {
    MOST_SLICES = 4
};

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
    world->swarms.slices =
        tf_min_int(tf_max_int(world->population / (index->columns * index->rows), 1), MOST_SLICES);
}

/* A vacant index gets the slice after the last. */
static void find_slices(tf_world *world, int first, int end)
{
    const tf_index index = world->agent_index;
    const tf_agents agents = world->agents;
    const double slices = world->swarms.slices;
    const int across = index.columns * world->swarms.slices;
    int *slice_of = world->swarms.slice_of.items;
    for (int agent = first; agent < end; agent++) {
        tf_vec2 place =
            tf_scale(tf_sub(agents.position[agent], index.bounds.low), index.cells_per_unit);
        int slice = tf_min_int(tf_max_int((int)place.y, 0), index.rows - 1) * across +
                    tf_min_int(tf_max_int((int)(place.x * slices), 0), across - 1);
        slice_of[agent] = agents.id[agent].number > 0 ? slice : index.rows * across;
    }
}

/* A range of slices that one thread sorts, and the agents in them. */
typedef struct band {
    int first_slice, end_slice;
    int first_entry, count;
    int *agents;
} band;

/* Each band's list has a spare place, so that it can be made with no branch to mispredict. */
static void list_agents(tf_swarms *swarms, band *b, int spare_places_before)
{
    const int *slice_of = swarms->slice_of.items;
    const int agent_count = swarms->slice_of.count;
    const int first_slice = b->first_slice;
    const unsigned width = (unsigned)(b->end_slice - first_slice);
    int before = 0;
    for (int agent = 0; first_slice > 0 && agent < agent_count; agent++)
        before += slice_of[agent] < first_slice;
    int *list = swarms->by_band.items + before + spare_places_before;
    int count = 0;
    for (int agent = 0; agent < agent_count; agent++) {
        list[count] = agent;
        count += (unsigned)(slice_of[agent] - first_slice) < width;
    }
    b->first_entry = before;
    b->count = count;
    b->agents = list;
}

/* A counting sort, which leaves each slice's agents in the order of their indices. */
static void sort_band(tf_world *world, band b)
{
    const tf_agents agents = world->agents;
    const tf_swarms swarms = world->swarms;
    const tf_vec2 origin = world->agent_index.bounds.low;
    int *starts = tf_slice_starts(world);
    int *entries = world->agent_index.entries.items;
    memset(starts + b.first_slice, 0, (size_t)(b.end_slice - b.first_slice) * sizeof *starts);
    for (int i = 0; i < b.count; i++)
        starts[swarms.slice_of.items[b.agents[i]]]++;
    for (int slice = b.first_slice, sum = b.first_entry; slice < b.end_slice; slice++)
        starts[slice] = sum += starts[slice];
    for (int i = b.count - 1; i >= 0; i--) {
        int agent = b.agents[i];
        int entry = --starts[swarms.slice_of.items[agent]];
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
    const int slice_count = cell_count * swarms->slices;
    const int agent_count = world->agents.count;
    TF_RESIZE(swarms->slice_starts, swarms->slices > 1 ? slice_count + 1 : 0);
    TF_RESIZE(world->agent_index.cell_starts, cell_count + 1);
    TF_RESIZE(world->agent_index.entries, world->population);
    TF_RESIZE(swarms->slice_of, agent_count);
    TF_RESIZE(swarms->by_band, agent_count + threads);
    TF_RESIZE(swarms->packed_boids, world->population + TF_SWARM_BATCH);
    bool is_mixed = world->groups.items[swarms->groups.items[0]].members.count < world->population;
    TF_RESIZE(swarms->packed_groups, is_mixed ? world->population : 0);
    TF_PARALLEL_FOR(num_threads(threads))
    for (int i = 0; i < threads; i++)
        find_slices(world, share_of(agent_count, i, threads),
                    share_of(agent_count, i + 1, threads));
    TF_PARALLEL_FOR(num_threads(threads))
    for (int i = 0; i < threads; i++) {
        band b = {.first_slice = share_of(slice_count, i, threads),
                  .end_slice = share_of(slice_count, i + 1, threads)};
        list_agents(swarms, &b, i);
        sort_band(world, b);
    }
    int *starts = tf_slice_starts(world);
    starts[slice_count] = world->population;
    for (int cell = 0; swarms->slices > 1 && cell <= cell_count; cell++)
        world->agent_index.cell_starts.items[cell] = starts[(ptrdiff_t)cell * swarms->slices];
    for (int i = world->population; i < swarms->packed_boids.count; i++)
        swarms->packed_boids.items[i] = OUT_OF_REACH;
}

int tf_index_entry_of(const tf_world *world, int agent)
{
    const tf_index *index = &world->agent_index;
    const int *slice = &tf_slice_starts(world)[world->swarms.slice_of.items[agent]];
    int low = slice[0];
    for (int high = slice[1]; low < high;) {
        int middle = low + (high - low) / 2;
        if (index->entries.items[middle] < agent)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
