/* The walls and the planets together: where a body fits, how far it gets, and what can be seen. */
#ifndef TF_GEOMETRY_TERRAIN_H
#define TF_GEOMETRY_TERRAIN_H

#include "geometry/index.h"

/** A body that overlaps something by less than this only touches it. */
#define TF_TOUCH 1e-6

typedef struct tf_terrain {
    tf_vec2 size; /* the walls run from (0, 0) to here */
    TF_ARRAY(tf_shape) shapes;
    TF_ARRAY(bool) solid; /* a destroyed planet keeps its index and stops being solid */
    tf_index index;
} tf_terrain;

typedef struct tf_sweep {
    tf_vec2 from, to;
    double radius;
    int ignored; /* a planet that the body passes through, or `TF_NONE` */
} tf_sweep;

typedef struct tf_hit {
    bool found;
    int planet;      /* `TF_NONE` for a wall */
    double fraction; /* of the way, before the touch; 1 if nothing was found */
    tf_vec2 normal;
} tf_hit;

/** Adds a solid planet. Queries see it after the next `tf_terrain_reindex`. */
void tf_terrain_add(tf_terrain *terrain, tf_shape shape);
void tf_terrain_reindex(tf_terrain *terrain);
void tf_terrain_release(tf_terrain *terrain);

/** Where the walls let the centre of a body be. */
tf_box tf_terrain_room(const tf_terrain *terrain, double radius);

/** As `tf_index_next` on the terrain's index, passing over planets that are not solid. */
static inline bool tf_terrain_next(const tf_terrain *terrain, tf_index_walk *walk, int *planet)
{
    while (tf_index_next(walk, planet))
        if (terrain->solid.items[*planet])
            return true;
    return false;
}

/** Sets `planets` to those that `tf_terrain_next` would yield, each once and in order. */
void tf_terrain_list(const tf_terrain *terrain, tf_index_walk walk, tf_ints *planets);

bool tf_terrain_fits(const tf_terrain *terrain, tf_vec2 point, double radius);

/** Whether a body fits at every point of a segment. */
bool tf_terrain_clear(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius);

/** The first planet or wall that a moving body touches. */
tf_hit tf_terrain_sweep(const tf_terrain *terrain, tf_sweep sweep);

/** The first planet that hides `to` from `from`, or `TF_NONE`. Grazing a surface hides nothing. */
int tf_terrain_blocker(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to);

#endif
