#include "engine/world/plant_grid.h"

#include "base/random.h"

/* Planets take the random streams from a million on, and newcomers those from 2^32. */
static const uint64_t PLANT_STREAM = UINT32_MAX;

static void find_fertile_ground(tf_meadow *meadow, const tf_terrain *terrain)
{
    for (int patch = 0; patch < meadow->energy.count; patch++) {
        int row = patch / meadow->columns;
        tf_vec2 centre =
            tf_stretch(tf_vec(patch % meadow->columns + 0.5, row + 0.5), meadow->patch_size);
        meadow->fertile.items[patch] = tf_terrain_fits(terrain, centre, 0);
    }
    meadow->terrain_revision = terrain->revision;
}

void tf_meadow_sow(tf_meadow *meadow, const tf_level *level, const tf_terrain *terrain)
{
    if (!level->plants.grow)
        return;
    const tf_plants *traits = &level->plants;
    tf_vec2 size = level->world.size;
    meadow->traits = *traits;
    meadow->columns = (int)tf_max(1, size.x / traits->patch + 0.5);
    meadow->rows = (int)tf_max(1, size.y / traits->patch + 0.5);
    meadow->patch_size = tf_vec(size.x / meadow->columns, size.y / meadow->rows);
    TF_RESIZE(meadow->energy, meadow->columns * meadow->rows);
    TF_RESIZE(meadow->fertile, meadow->energy.count);
    find_fertile_ground(meadow, terrain);

    tf_random random = tf_random_stream(level->seed, PLANT_STREAM);
    for (int patch = 0; patch < meadow->energy.count; patch++) {
        double share = tf_random_range(&random, traits->start.low, traits->start.high);
        meadow->energy.items[patch] = meadow->fertile.items[patch] ? share * traits->energy : 0;
    }
}

void tf_meadow_release(tf_meadow *meadow)
{
    TF_RELEASE(meadow->energy);
    TF_RELEASE(meadow->fertile);
}

double tf_meadow_grow(tf_meadow *meadow, const tf_terrain *terrain, double seconds)
{
    if (meadow->energy.count == 0)
        return 0;
    if (meadow->terrain_revision != terrain->revision)
        find_fertile_ground(meadow, terrain);
    double full = meadow->traits.energy;
    double step = full * seconds / meadow->traits.regrow;
    double grown = 0;
    for (int patch = 0; patch < meadow->energy.count; patch++) {
        double before = meadow->energy.items[patch];
        meadow->energy.items[patch] =
            meadow->fertile.items[patch] ? tf_min(full, before + step) : before;
        grown += meadow->energy.items[patch] - before;
    }
    return grown;
}

double tf_meadow_energy(const tf_meadow *meadow)
{
    double sum = 0;
    for (int patch = 0; patch < meadow->energy.count; patch++)
        sum += meadow->energy.items[patch];
    return sum;
}

int tf_patch_at(const tf_meadow *meadow, tf_vec2 point)
{
    int column = (int)tf_clamp(point.x / meadow->patch_size.x, 0, meadow->columns - 1);
    int row = (int)tf_clamp(point.y / meadow->patch_size.y, 0, meadow->rows - 1);
    return row * meadow->columns + column;
}

static int bring_within(int index, int count, bool wraps)
{
    if (index >= 0 && index < count)
        return index;
    return wraps ? (index % count + count) % count : tf_max_int(0, tf_min_int(index, count - 1));
}

int tf_patch_in(const tf_meadow *meadow, const tf_bounds *bounds, int column, int row)
{
    return bring_within(row, meadow->rows, bounds->wraps) * meadow->columns +
           bring_within(column, meadow->columns, bounds->wraps);
}

tf_vec2 tf_greener_way(const tf_meadow *meadow, const tf_bounds *bounds, tf_vec2 point)
{
    const int patches_in_a_side = 3;
    int here = tf_patch_at(meadow, point);
    tf_vec2 sum = TF_ZERO;
    for (int down = -1; down <= 1; down++) {
        for (int across = -1; across <= 1; across++) {
            int patch = tf_patch_in(meadow, bounds, here % meadow->columns + across,
                                    here / meadow->columns + down);
            sum = tf_advance(sum, tf_vec(across, down), meadow->energy.items[patch]);
        }
    }
    return tf_scale(sum, 1 / (patches_in_a_side * meadow->traits.energy));
}
