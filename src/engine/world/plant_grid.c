#include "engine/world/plant_grid.h"

#include "base/random.h"

/* Planets take the random streams from a million on, and newcomers those from 2^32. */
static const uint64_t PLANT_STREAM = UINT32_MAX;

static void find_fertile_ground(tf_plant_grid *plant_grid, const tf_terrain *terrain)
{
    for (int patch = 0; patch < plant_grid->energy.count; patch++) {
        int row = patch / plant_grid->columns;
        tf_vec2 centre = tf_stretch(tf_vec(patch % plant_grid->columns + 0.5, row + 0.5),
                                    plant_grid->patch_size);
        plant_grid->fertile.items[patch] = tf_terrain_fits(terrain, centre, 0);
    }
    plant_grid->terrain_revision = terrain->revision;
}

void tf_plant_grid_sow(tf_plant_grid *plant_grid, const tf_level *level, const tf_terrain *terrain)
{
    if (!level->plants.grow)
        return;
    const tf_plants *traits = &level->plants;
    tf_vec2 size = level->world.size;
    plant_grid->traits = *traits;
    plant_grid->columns = (int)tf_max(1, size.x / traits->patch + 0.5);
    plant_grid->rows = (int)tf_max(1, size.y / traits->patch + 0.5);
    plant_grid->patch_size = tf_vec(size.x / plant_grid->columns, size.y / plant_grid->rows);
    TF_RESIZE(plant_grid->energy, plant_grid->columns * plant_grid->rows);
    TF_RESIZE(plant_grid->fertile, plant_grid->energy.count);
    find_fertile_ground(plant_grid, terrain);

    tf_random random = tf_random_stream(level->seed, PLANT_STREAM);
    for (int patch = 0; patch < plant_grid->energy.count; patch++) {
        double share = tf_random_range(&random, traits->start.low, traits->start.high);
        plant_grid->energy.items[patch] =
            plant_grid->fertile.items[patch] ? share * traits->energy : 0;
    }
}

void tf_plant_grid_release(tf_plant_grid *plant_grid)
{
    TF_RELEASE(plant_grid->energy);
    TF_RELEASE(plant_grid->fertile);
}

double tf_plant_grid_grow(tf_plant_grid *plant_grid, const tf_terrain *terrain, double seconds)
{
    if (plant_grid->energy.count == 0)
        return 0;
    if (plant_grid->terrain_revision != terrain->revision)
        find_fertile_ground(plant_grid, terrain);
    double full = plant_grid->traits.energy;
    double step = full * seconds / plant_grid->traits.regrow;
    double grown = 0;
    for (int patch = 0; patch < plant_grid->energy.count; patch++) {
        double before = plant_grid->energy.items[patch];
        plant_grid->energy.items[patch] =
            plant_grid->fertile.items[patch] ? tf_min(full, before + step) : before;
        grown += plant_grid->energy.items[patch] - before;
    }
    return grown;
}

double tf_plant_grid_energy(const tf_plant_grid *plant_grid)
{
    double sum = 0;
    for (int patch = 0; patch < plant_grid->energy.count; patch++)
        sum += plant_grid->energy.items[patch];
    return sum;
}

int tf_patch_at(const tf_plant_grid *plant_grid, tf_vec2 point)
{
    int column = (int)tf_clamp(point.x / plant_grid->patch_size.x, 0, plant_grid->columns - 1);
    int row = (int)tf_clamp(point.y / plant_grid->patch_size.y, 0, plant_grid->rows - 1);
    return row * plant_grid->columns + column;
}

static int bring_within(int index, int count, bool wraps)
{
    if (index >= 0 && index < count)
        return index;
    return wraps ? (index % count + count) % count : tf_max_int(0, tf_min_int(index, count - 1));
}

int tf_patch_in(const tf_plant_grid *plant_grid, const tf_bounds *bounds, int column, int row)
{
    return bring_within(row, plant_grid->rows, bounds->wraps) * plant_grid->columns +
           bring_within(column, plant_grid->columns, bounds->wraps);
}

tf_vec2 tf_plant_gradient(const tf_plant_grid *plant_grid, const tf_bounds *bounds, tf_vec2 point)
{
    const int patches_in_a_side = 3;
    int here = tf_patch_at(plant_grid, point);
    tf_vec2 sum = TF_ZERO;
    for (int down = -1; down <= 1; down++) {
        for (int across = -1; across <= 1; across++) {
            int patch = tf_patch_in(plant_grid, bounds, here % plant_grid->columns + across,
                                    here / plant_grid->columns + down);
            sum = tf_advance(sum, tf_vec(across, down), plant_grid->energy.items[patch]);
        }
    }
    return tf_scale(sum, 1 / (patches_in_a_side * plant_grid->traits.energy));
}
