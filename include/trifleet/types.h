/* Plain values shared by the whole interface.
 *
 * Lengths are world units, x to the right and y down. Time is in seconds. Angles are degrees,
 * clockwise on screen from +x. */
#ifndef TRIFLEET_TYPES_H
#define TRIFLEET_TYPES_H

/** A point or a vector in the plane. */
typedef struct tf_vec2 {
    double x, y;
} tf_vec2;

/** Stands where an index is expected and there is no such thing. */
#define TF_NONE (-1)

#endif
