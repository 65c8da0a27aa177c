/* The walls and the planets together: where a body fits, how far it gets, and what can be seen. */
#ifndef TF_ENGINE_GEOMETRY_TERRAIN_H
#define TF_ENGINE_GEOMETRY_TERRAIN_H

#include "engine/geometry/bounds.h"
#include "engine/geometry/spatial_index.h"

typedef struct tf_terrain {
    tf_bounds bounds;
    TF_ARRAY(tf_shape) shapes;
    TF_ARRAY(bool) solid; /* a destroyed planet keeps its index and stops being solid */
    tf_index index;
    uint64_t revision; /* goes up with every change, so that what is derived can catch up */
} tf_terrain;

typedef struct tf_sweep {
    tf_vec2 from, to;
    double radius;
    int ignored; /* a planet that the body passes through, or `TF_NONE` */
} tf_sweep;

/** A search for solid planets. After `tf_next_planet`, `planet` and `shape` say what it found: on a
 * torus, the copy that is near. */
typedef struct tf_planet_walk {
    const tf_terrain *terrain;
    tf_index_walk cells;
    int planet;
    const tf_shape *shape;
    tf_shape copy;
} tf_planet_walk;

/** Adds a solid planet. Queries see it, or one that has moved, after `tf_terrain_reindex`. */
void tf_terrain_add(tf_terrain *terrain, tf_shape shape);
void tf_terrain_reindex(tf_terrain *terrain);
/** As `tf_terrain_reindex`, but each planet may then move by its entry in `steps`. */
void tf_terrain_index_for_moves(tf_terrain *terrain, const tf_vec2 *steps);
void tf_terrain_set_solid(tf_terrain *terrain, int planet, bool solid);
void tf_terrain_release(tf_terrain *terrain);

/** Finds every planet within `reach` of a segment and some that are not, perhaps more than once. */
static inline tf_planet_walk tf_planets_along(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to,
                                              double reach)
{
    tf_planet_walk walk; /* the rest is set as planets are found, and is too large to clear */
    walk.terrain = terrain;
    tf_index_begin(&walk.cells, &terrain->index, from, to, reach);
    return walk;
}

/** Likewise round a point, but finds none twice. */
static inline tf_planet_walk tf_planets_around(const tf_terrain *terrain, tf_vec2 point,
                                               double reach)
{
    return tf_planets_along(terrain, point, point, reach);
}

bool tf_next_planet(tf_planet_walk *walk);

/** The copy of a planet whose surface is nearest to `point`. */
tf_shape tf_planet_near(const tf_terrain *terrain, int planet, tf_vec2 point);
tf_surface tf_planet_surface(const tf_terrain *terrain, int planet, tf_vec2 point);
/** The nearest surface of a planet within `reach`; with none, at an infinite distance. */
tf_surface tf_nearest_planet_surface(const tf_terrain *terrain, tf_vec2 point, double reach);
/** The nearest surface of any planet or wall; from inside several, the one that it is deepest in.
 */
tf_surface tf_nearest_surface(const tf_terrain *terrain, tf_vec2 point);

bool tf_terrain_fits(const tf_terrain *terrain, tf_vec2 point, double radius);
/** Whether a body fits at every point of a segment. */
bool tf_terrain_clear(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to, double radius);
/** The first planet or wall that a moving body touches. */
tf_hit tf_terrain_sweep(const tf_terrain *terrain, tf_sweep sweep);
/** Where a body gets to if it slides along what it meets. `velocity` loses what the surfaces stop.
 */
tf_vec2 tf_terrain_move_and_slide(const tf_terrain *terrain, tf_sweep sweep, tf_vec2 *velocity);
/** The first planet that hides `to` from `from`, or `TF_NONE`. Grazing a surface hides nothing,
 * but a seam between two that touch does. A seam stops a body of radius 0 too. */
int tf_terrain_blocker(const tf_terrain *terrain, tf_vec2 from, tf_vec2 to);

/** Whether it has any wall or planet at all. */
static inline bool tf_has_obstacles(const tf_terrain *terrain)
{
    return !terrain->bounds.wraps || terrain->shapes.count > 0;
}

#endif
