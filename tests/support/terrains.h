/* Random terrains, and slow but plain answers about them to test against. */
#ifndef TESTS_TERRAINS_H
#define TESTS_TERRAINS_H

#include "base/random.h"
#include "geometry/terrain.h"

/** A square of 1000 with planets of radius 3 to `largest`, overlapping as they fall. */
tf_terrain random_terrain(tf_random *random, int planets, double largest);

/** The distance from a point to the nearest planet or wall, by looking at them all. */
double brute_clearance(const tf_terrain *terrain, tf_vec2 point);

/** The least of that along a segment. Distance to a disc is convex, so it is found by narrowing. */
double brute_segment_clearance(const tf_terrain *terrain, tf_vec2 a, tf_vec2 b);

tf_vec2 random_free_point(const tf_terrain *terrain, tf_random *random, double radius);

/** The length of the true shortest way, along tangents and arcs; infinite if there is none. */
double true_shortest_way(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius);

#endif
