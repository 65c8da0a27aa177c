/* Path smoothing by string pulling. */
#ifndef TF_ENGINE_NAV_STRING_PULLING_H
#define TF_ENGINE_NAV_STRING_PULLING_H

#include "engine/geometry/terrain.h"

/** Shortens `route` until it hugs what it passes. The ends stay, and if a body of `radius` could
 * sweep every leg before, it still can. */
void tf_pull_taut(const tf_terrain *terrain, double radius, tf_points *route);

#endif
