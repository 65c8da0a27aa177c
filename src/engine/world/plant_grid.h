/* The plants: a grid of patches over the world, each with some energy standing in it. */
#ifndef TF_ENGINE_WORLD_PLANT_GRID_H
#define TF_ENGINE_WORLD_PLANT_GRID_H

#include "engine/defs/level.h"
#include "engine/geometry/terrain.h"

/** All zeros is no plants. */
typedef struct tf_plant_grid {
    tf_plants traits; /* with what orders have changed */
    int columns, rows;
    tf_vec2 patch_size;      /* as near to the level's as fits the world a whole number of times */
    TF_ARRAY(double) energy; /* the only state; row by row */

    TF_ARRAY(bool) fertile;    /* no planet or wall covers the patch's centre */
    uint64_t terrain_revision; /* that `fertile` is for */
} tf_plant_grid;

/** Call once the planets have their places. */
void tf_plant_grid_sow(tf_plant_grid *plant_grid, const tf_level *level, const tf_terrain *terrain);
void tf_plant_grid_release(tf_plant_grid *plant_grid);

/** Returns the energy that grew. */
double tf_plant_grid_grow(tf_plant_grid *plant_grid, const tf_terrain *terrain, double seconds);
double tf_plant_grid_energy(const tf_plant_grid *plant_grid);

int tf_patch_at(const tf_plant_grid *plant_grid, tf_vec2 point);
/** Beyond the grid, the patch across the seam of a torus, or else the nearest. */
int tf_patch_in(const tf_plant_grid *plant_grid, const tf_bounds *bounds, int column, int row);
/** How full a patch is, from 0 to 1. */
static inline double tf_plant_density(const tf_plant_grid *plant_grid, int patch)
{
    return plant_grid->energy.items[patch] / plant_grid->traits.energy;
}

/** The gradient of plant density round a point. Its length is 1 between a bare patch and a full
 * one. */
tf_vec2 tf_plant_gradient(const tf_plant_grid *plant_grid, const tf_bounds *bounds, tf_vec2 point);

#endif
