#include "world/swarm.h"

#include <string.h>

#include "world/world.h"

static const tf_speck OUT_OF_REACH = {1e15F, 1e15F, 1, 0};

/* A bird's neighbours are all in its own cell and the eight round it. */
static void choose_cells(tf_world *world)
{
    tf_index *crowd = &world->crowd;
    tf_vec2 size = tf_world_bounds(world)->size;
    double most_cells = 2.0 * tf_max_int(world->population, 1);
    double cell =
        tf_max(tf_group_traits(world, world->swarm.group)->flock.radius,
               tf_max(sqrt(size.x * size.y / most_cells), tf_max(size.x, size.y) / most_cells));
    crowd->bounds = (tf_box){TF_ZERO, size};
    crowd->cells_per_unit = 1 / cell;
    crowd->columns = (int)(size.x * crowd->cells_per_unit) + 1;
    crowd->rows = (int)(size.y * crowd->cells_per_unit) + 1;
}

/* Leaves each cell's start at its end. */
static void count_into_cells(tf_world *world)
{
    const tf_index crowd = world->crowd;
    const tf_agents agents = world->agents;
    int *cells = world->swarm.cells.items;
    int *starts = crowd.cell_starts.items;
    memset(starts, 0, (size_t)crowd.cell_starts.count * sizeof *starts);
    for (int agent = 0; agent < agents.count; agent++) {
        tf_vec2 place = tf_scale(agents.position[agent], crowd.cells_per_unit);
        cells[agent] = tf_min_int(tf_max_int((int)place.y, 0), crowd.rows - 1) * crowd.columns +
                       tf_min_int(tf_max_int((int)place.x, 0), crowd.columns - 1);
    }
    for (int agent = 0; agent < agents.count; agent++)
        starts[cells[agent]] += agents.member[agent].number > 0;
    for (int cell = 1; cell < crowd.cell_starts.count; cell++)
        starts[cell] += starts[cell - 1];
}

static void file_agents(tf_world *world)
{
    const tf_agents agents = world->agents;
    const tf_swarm swarm = world->swarm;
    int *starts = world->crowd.cell_starts.items;
    int *entries = world->crowd.entries.items;
    for (int agent = agents.count - 1; agent >= 0; agent--) {
        if (agents.member[agent].number == 0)
            continue;
        int entry = --starts[swarm.cells.items[agent]];
        entries[entry] = agent;
        if (agents.member[agent].group == swarm.group && agents.mind[agent] == TF_NONE) {
            swarm.specks.items[entry] =
                (tf_speck){(float)agents.position[agent].x, (float)agents.position[agent].y,
                           (float)agents.velocity[agent].x, (float)agents.velocity[agent].y};
        } else {
            swarm.specks.items[entry] = OUT_OF_REACH;
            TF_PUSH(world->swarm.outsiders, agent);
        }
    }
}

void tf_index_with_swarm(tf_world *world)
{
    tf_swarm *swarm = &world->swarm;
    choose_cells(world);
    TF_RESIZE(world->crowd.cell_starts, world->crowd.columns * world->crowd.rows + 1);
    TF_RESIZE(swarm->cells, world->agents.count);
    count_into_cells(world);
    int count = TF_LAST(world->crowd.cell_starts);
    TF_RESIZE(world->crowd.entries, count);
    TF_RESIZE(swarm->specks, count + TF_SWARM_BATCH);
    swarm->outsiders.count = 0;
    file_agents(world);
    for (int i = count; i < swarm->specks.count; i++)
        swarm->specks.items[i] = OUT_OF_REACH;
}

void tf_swarm_release(tf_swarm *swarm)
{
    TF_RELEASE(swarm->specks);
    TF_RELEASE(swarm->is_disturbed);
    TF_RELEASE(swarm->cells);
    TF_RELEASE(swarm->outsiders);
}
