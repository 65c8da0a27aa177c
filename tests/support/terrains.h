/* Random terrains, and slow but plain answers about them to test against. */
#ifndef TESTS_TERRAINS_H
#define TESTS_TERRAINS_H

#include "base/random.h"
#include "engine/geometry/terrain.h"

/** A square of 1000 with planets of radius 3 to `largest`, overlapping as they fall. */
tf_terrain random_terrain(tf_random *random, int planets, double largest);

/** Variety 0 is that. The next four have planets of every shape: in the square, on a torus, in an
 * ellipse and in a triangle. Then they come round again. */
tf_terrain any_terrain(tf_random *random, int variety, int planets, double largest);

tf_shape random_shape(tf_random *random, tf_shape_kind kind, tf_vec2 centre, double largest);

/* These take the distance from a point to one shape on trust; geometry/shapes tests that. */
double wall_clearance(const tf_terrain *terrain, tf_vec2 point);

/** `most` if it is farther than that, or not solid. */
double brute_planet_distance(const tf_terrain *terrain, int planet, tf_vec2 point, double most);

/** The distance from a point to the nearest planet or wall, by looking at them all. */
double brute_clearance(const tf_terrain *terrain, tf_vec2 point);

/** The least of that along a segment. Distance to a shape is convex, so it is found by narrowing.
 */
double brute_segment_clearance(const tf_terrain *terrain, tf_vec2 a, tf_vec2 b);

tf_vec2 random_free_point(const tf_terrain *terrain, tf_random *random, double radius);

/** The length of the true shortest way, along tangents and arcs; infinite if there is none. */
double true_shortest_way(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius);

#endif
