/* Merging the cells of a grid into simple polygons. */
#ifndef TF_FORMATS_IMPORT_CELL_OUTLINES_H
#define TF_FORMATS_IMPORT_CELL_OUTLINES_H

#include "engine/geometry/primitives.h"

/** Set the first three; leave the rest zero. Cells that have the same value are merged, and those
 * with 0 are empty. */
typedef struct tf_cell_outlines {
    const char *cells; /* row by row */
    int columns, rows;

    char value;        /* of the cells in the latest outline */
    tf_points corners; /* clockwise on screen from the top left, in cells */

    int *regions; /* for each cell, the outline that has it, from 1 */
    int count, next_cell;
} tf_cell_outlines;

/** Finds the next polygon. Together they cover each cell that is not empty once. A stretch of cells
 * that has holes, or touches itself at a corner, is split. */
bool tf_next_cell_outline(tf_cell_outlines *outlines);
void tf_cell_outlines_release(tf_cell_outlines *outlines);

#endif
