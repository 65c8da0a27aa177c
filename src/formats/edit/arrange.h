/* The editor's operations: placing, moving, resizing and rotating planets, zones and agents. */
#ifndef TF_FORMATS_EDIT_ARRANGE_H
#define TF_FORMATS_EDIT_ARRANGE_H

#include "formats/edit/change.h"

/** Where an entry is, and how it is turned. */
typedef struct tf_footprint {
    bool exists;       /* else it is a group with no place and no members */
    bool is_scattered; /* it is several planets, which cannot be given one place */
    tf_shape shape;    /* of its first member; for an agent, a circle at its `at` */
    double angle;
    tf_point_list written; /* its corners as the level has them, if it is given by corners */
    tf_vec2 centroid;      /* of those */
} tf_footprint;

tf_footprint tf_footprint_of(const tf_world *world, tf_pick pick);

/** Where one of the written corners is in the world. */
tf_vec2 tf_footprint_corner(const tf_footprint *footprint, int corner);

/** Each is a size as `tf_shape` has it in `half`: for a circle, an agent or a shape with corners,
 * only `x` counts, as the radius. */
tf_pick tf_place_planet(tf_change *change, tf_shape_kind kind, tf_vec2 at, tf_vec2 half);
void tf_resize_entry(tf_change *change, tf_pick pick, tf_vec2 half);
tf_vec2 tf_half_of(const tf_shape *shape);

tf_pick tf_place_zone(tf_change *change, tf_vec2 at, double radius);

/** A planet or a zone that is a polygon or, with a `width`, a wall. */
tf_pick tf_place_outline(tf_change *change, tf_entry_list roll, tf_point_list corners,
                         double width);

bool tf_has_player(const tf_level *level);

/** One that works as it is, to be changed from there. */
tf_pick tf_place_trigger(tf_change *change, tf_trigger_kind kind);

/** `heading` may be infinite, for none. */
tf_pick tf_place_agent(tf_change *change, tf_vec2 at, double heading);

/** Goes by where `pick` stands in the world, and writes to `to`: the same entry, or a copy of it.
 */
void tf_move_entry(tf_change *change, tf_pick pick, tf_pick to, tf_vec2 shift);
/** About `pivot`, so that several can turn as one. */
void tf_turn_entry(tf_change *change, tf_pick pick, tf_vec2 pivot, double degrees);
/** Its repeats move with it, so a ring stays closed. */
void tf_move_corner(tf_change *change, tf_pick pick, int corner, tf_vec2 to);
void tf_delete_corner(tf_change *change, tf_pick pick, int corner);
void tf_insert_corner(tf_change *change, tf_pick pick, int after, tf_vec2 at);

#endif
