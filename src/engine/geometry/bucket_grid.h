/* A uniform grid that takes boxes one at a time, where a `tf_index` must be built whole. */
#ifndef TF_ENGINE_GEOMETRY_BUCKET_GRID_H
#define TF_ENGINE_GEOMETRY_BUCKET_GRID_H

#include "engine/geometry/bounds.h"

typedef struct tf_bucket_grid {
    int columns, rows;
    tf_vec2 cells_per_unit;
    bool wraps;
    int *heads; /* of each cell's linked list, as an index into `links`; 0 ends a list */
    TF_ARRAY(struct tf_bucket_link) links;
} tf_bucket_grid;

/** An empty grid over the world, sized for `count` boxes whose areas add up to `total_area`. */
tf_bucket_grid tf_bucket_grid_create(const tf_bounds *bounds, int count, double total_area);
void tf_bucket_grid_release(tf_bucket_grid *grid);

void tf_bucket_grid_add(tf_bucket_grid *grid, tf_box box, int item);

/** Whether `test` holds for any item whose box touches `box`, across seams too. It may also be
 * called for other items, and more than once for one. */
bool tf_bucket_grid_any(const tf_bucket_grid *grid, tf_box box,
                        bool (*test)(const void *context, int item), const void *context);

#endif
