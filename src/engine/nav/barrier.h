/* Finding the wall between two points: a closed chain of planets with no room for a body between
 * one and the next. */
#ifndef TF_ENGINE_NAV_BARRIER_H
#define TF_ENGINE_NAV_BARRIER_H

#include "engine/nav/planner.h"

/** All zeros is ready for use. */
typedef struct tf_barrier {
    tf_ints planets; /* the one nearest to the straight line first */
    bool meets_edge; /* the edge of the world closes the chain */
} tf_barrier;

/** False if there is none, and so the body can get through, whatever the grid says. On a torus the
 * wall may be two chains that each go right round. */
bool tf_find_barrier(const tf_terrain *terrain, tf_trip trip, tf_barrier *barrier);

#endif
