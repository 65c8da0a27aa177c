/* Configuration-space obstacles: the planets and walls grown by a body's radius, so that the body
 * can be treated as a point. Every shape becomes a chain of capsules. */
#ifndef TF_ENGINE_NAV_EXACT_OBSTACLES_H
#define TF_ENGINE_NAV_EXACT_OBSTACLES_H

#include "engine/geometry/terrain.h"

/** A smaller body is planned for as this size, so that shapes which abut leave no seam. */
#define TF_LEAST_RADIUS 1e-4
/** An ellipse is followed as a polygon, which takes up to this much more room. */
#define TF_CURVE_TOLERANCE 0.03
/** A route may cut this far into an obstacle, so that rounding cannot block a tangent. */
#define TF_GRAZE (TF_TOUCH / 2)

/** Every point within `radius` of a segment. A circle's ends are the same point. */
typedef struct tf_capsule {
    tf_vec2 a, b;
    tf_vec2 back; /* from `a` to the corner before it, on an outline */
    double radius;
    int planet;
    bool is_solid;
    bool is_corner;  /* a route may bend round `a` */
    bool is_outline; /* the planet lies to the right on screen, going from `a` to `b` */
} tf_capsule;

/** The points whose dot product with `normal` is at least `offset`. */
typedef struct tf_half_plane {
    tf_vec2 normal;
    double offset;
} tf_half_plane;

/** Which copy of a torus; zero in any other world. */
typedef struct tf_tile {
    int16_t x, y;
} tf_tile;

/** Set `radius`, leave the rest zero, and update it. The capsules and their order depend only on
 * the terrain as it is now. */
typedef struct tf_obstacles {
    double radius;
    tf_bounds bounds;
    TF_ARRAY(tf_half_plane) walls; /* the body's centre must be in all of them */
    TF_ARRAY(tf_capsule) capsules; /* planet by planet, destroyed ones included */
    tf_index index;

    TF_ARRAY(tf_disc) changes; /* what the last update changed lies within these, */
    bool has_all_changed;      /* unless this is set */

    TF_ARRAY(struct tf_obstacle) planets;
    TF_ARRAY(tf_capsule) centred; /* as `capsules`, but measured from each planet's centre */
    double longest;               /* a longer side is split into several capsules */
} tf_obstacles;

void tf_obstacles_update(tf_obstacles *obstacles, const tf_terrain *terrain);
void tf_obstacles_release(tf_obstacles *obstacles);

/** The first capsule found that comes within `clearance` of a segment, or `TF_NONE`. The walls are
 * not tested: between two points inside them, a segment is inside too. */
int tf_obstacles_blocker(const tf_obstacles *obstacles, tf_vec2 from, tf_vec2 to, double clearance);

/** False only if no wall is within `reach` of `point`. */
bool tf_may_reach_wall(const tf_obstacles *obstacles, tf_vec2 point, double reach);
bool tf_is_inside_walls(const tf_obstacles *obstacles, tf_vec2 point, double clearance);

/** Pushes a point out of whatever it is slightly inside. False if that does not free it. */
bool tf_obstacles_push_out(const tf_obstacles *obstacles, tf_vec2 *point);

/** Whether a segment comes within `clearance` of a capsule. */
bool tf_capsule_blocks(const tf_capsule *capsule, tf_vec2 from, tf_vec2 to, double clearance);

/** The closest points of two segments; one and the same if they cross. */
void tf_closest_points(const tf_vec2 first[2], const tf_vec2 second[2], tf_vec2 closest[2]);

static inline tf_box tf_capsule_box(const tf_capsule *capsule)
{
    return tf_box_grown(
        tf_box_union((tf_box){capsule->a, capsule->a}, (tf_box){capsule->b, capsule->b}),
        capsule->radius);
}

static inline tf_capsule tf_capsule_shifted(tf_capsule capsule, tf_vec2 shift)
{
    capsule.a = tf_add(capsule.a, shift);
    capsule.b = tf_add(capsule.b, shift);
    return capsule;
}

static inline tf_tile tf_tile_of(const tf_index_walk *walk)
{
    return (tf_tile){(int16_t)walk->tile_x, (int16_t)walk->tile_y};
}

static inline tf_vec2 tf_tile_shift(const tf_obstacles *obstacles, tf_tile tile)
{
    return tf_stretch(tf_vec(tile.x, tile.y), obstacles->index.period);
}

static inline int tf_compare_tiles(tf_tile a, tf_tile b)
{
    return a.y != b.y ? a.y - b.y : a.x - b.x;
}

#endif
