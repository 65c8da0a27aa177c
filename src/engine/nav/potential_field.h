/* A harmonic potential field (Laplace's equation): 1 on planets, and 0 on walls and on the seams
 * of a torus. It has no local minima, so its contours lead round any obstacle. */
#ifndef TF_ENGINE_NAV_POTENTIAL_FIELD_H
#define TF_ENGINE_NAV_POTENTIAL_FIELD_H

#include "engine/geometry/terrain.h"
#include "engine/nav/multigrid.h"

/* Cells along the world's longer side. */
enum {
    TF_POTENTIAL_CELLS = 128,      /* for a field that keeps up with moving planets */
    TF_FINE_POTENTIAL_CELLS = 512, /* for one that is solved once */
    TF_MAX_POTENTIAL_CELLS = 2048,
};

typedef struct tf_potential {
    int columns, rows; /* of nodes, the first and last of which lie on the world's box */
    tf_vec2 cell;
    TF_ARRAY(double) values; /* row by row; none until it is solved */
    int cycles;              /* that the last solution took */
    tf_multigrid solver;
    struct tf_potential_site *walled, *sites; /* with the walls alone, and with the planets too */
} tf_potential;

/** Takes no memory until it is solved. Nodes stand at most `spacing` apart. */
tf_potential tf_potential_blank(tf_vec2 size, double spacing);
void tf_potential_release(tf_potential *potential);

/** Solves it for the terrain as it is now, starting from the last solution. */
void tf_potential_solve(tf_potential *potential, const tf_terrain *terrain);

double tf_potential_at(const tf_potential *potential, const tf_terrain *terrain, tf_vec2 point);
/** Its gradient, which points to the planets. */
tf_vec2 tf_potential_slope(const tf_potential *potential, const tf_terrain *terrain, tf_vec2 point);

#endif
