/* Cutting a simple polygon into triangles. */
#ifndef TF_ENGINE_GEOMETRY_TRIANGULATION_H
#define TF_ENGINE_GEOMETRY_TRIANGULATION_H

#include "engine/geometry/contour.h"

/** Fills `triangles` with three indices of points for each of `edge_count - 2` triangles. The
 * contour needs only its points and boxes. */
void tf_triangulate(const tf_contour *polygon, int *triangles);

#endif
