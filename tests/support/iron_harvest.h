/* A map of the Shortest Path Lab's Iron Harvest set, in world units: triangles that are open or
 * blocked, and queries with their published lengths. The benchmarks use this too. */
#ifndef TESTS_IRON_HARVEST_H
#define TESTS_IRON_HARVEST_H

#include "base/text.h"
#include "base/vec2.h"

#define IRON_HARVEST_MESH "scene_mp_2p_01.mesh"

typedef struct mesh_face {
    bool is_open;
    int corners[3];
} mesh_face;

typedef struct mesh_query {
    tf_vec2 from, to;
    double shortest; /* for a point */
} mesh_query;

typedef struct iron_harvest {
    tf_vec2 size;
    TF_ARRAY(tf_vec2) vertices;
    TF_ARRAY(mesh_face) faces;
    TF_ARRAY(mesh_query) queries;
} iron_harvest;

/** Reads the mesh at `path` and the `.scen` beside it. It exits if either is missing or cut short.
 */
iron_harvest read_iron_harvest(const char *path);
void release_iron_harvest(iron_harvest *map);

/** Adds a level in which each blocked face is a planet. */
void add_iron_harvest_level(tf_text *yaml, const iron_harvest *map);

#endif
