/* Solves Laplace's equation on a grid with holes: conjugate gradients, each step of which is
 * steered by one multigrid V-cycle. Multigrid alone stalls where a boundary is too fine for its
 * coarse grids; conjugate gradients remove just those few errors. */
#ifndef TF_ENGINE_NAV_MULTIGRID_H
#define TF_ENGINE_NAV_MULTIGRID_H

#include "base/memory.h"

/** Think of a network of resistors. A node that is joined to nothing keeps its value. */
typedef struct tf_network {
    int columns, rows;
    double *east, *south; /* the conductance to the next node in the row, and in the column */
    double *anchor;       /* the conductance to whatever has a fixed value */
    double
        *source; /* the sum of those conductances, each times its fixed value; solving spends it */
    /* Working memory. */
    double *inverse, *correction;
} tf_network;

/** All zeros is empty. The caller fills in `levels.items[0]`. */
typedef struct tf_multigrid {
    TF_ARRAY(tf_network) levels; /* finest first */
    double *direction, *response;
} tf_multigrid;

/** Makes room for a grid whose outermost nodes are joined to nothing. */
void tf_multigrid_init(tf_multigrid *solver, int columns, int rows);
void tf_multigrid_release(tf_multigrid *solver);

/** Improves `values`, row by row, until their estimated error is within `tolerance`. Returns the
 * number of V-cycles that it took. */
int tf_multigrid_solve(tf_multigrid *solver, double *values, double tolerance);

#endif
