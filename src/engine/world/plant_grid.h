/* The plants: a grid of patches over the world, each with some energy standing in it. */
#ifndef TF_ENGINE_WORLD_PLANT_GRID_H
#define TF_ENGINE_WORLD_PLANT_GRID_H

#include "engine/geometry/terrain.h"
#include "engine/defs/level.h"

/** All zeros is no plants. */
typedef struct tf_meadow {
    tf_plants traits; /* with what orders have changed */
    int columns, rows;
    tf_vec2 patch_size;      /* as near to the level's as fits the world a whole number of times */
    TF_ARRAY(double) energy; /* the only state; row by row */

    TF_ARRAY(bool) fertile;    /* no planet or wall covers the patch's centre */
    uint64_t terrain_revision; /* that `fertile` is for */
} tf_meadow;

/** Call once the planets have their places. */
void tf_meadow_sow(tf_meadow *meadow, const tf_level *level, const tf_terrain *terrain);
void tf_meadow_release(tf_meadow *meadow);

/** Returns the energy that grew. */
double tf_meadow_grow(tf_meadow *meadow, const tf_terrain *terrain, double seconds);
double tf_meadow_energy(const tf_meadow *meadow);

int tf_patch_at(const tf_meadow *meadow, tf_vec2 point);
/** Beyond the grid, the patch across the seam of a torus, or else the nearest. */
int tf_patch_in(const tf_meadow *meadow, const tf_bounds *bounds, int column, int row);
/** How full a patch is, from 0 to 1. */
static inline double tf_lushness(const tf_meadow *meadow, int patch)
{
    return meadow->energy.items[patch] / meadow->traits.energy;
}

/** The way in which the patches round a point get lusher. It is 1 long from bare to full. */
tf_vec2 tf_greener_way(const tf_meadow *meadow, const tf_bounds *bounds, tf_vec2 point);

#endif
