/* Vector arithmetic. It uses only operations that IEEE 754 defines exactly, so that every machine
 * gets the same bits. */
#ifndef TF_BASE_VEC2_H
#define TF_BASE_VEC2_H

#include <math.h>
#include <stdbool.h>

#include "trifleet/types.h"

#define TF_PI 3.14159265358979323846
#define TF_ZERO ((tf_vec2){0, 0})

static inline double tf_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double tf_max(double a, double b)
{
    return a > b ? a : b;
}

static inline double tf_clamp(double value, double low, double high)
{
    return tf_max(low, tf_min(value, high));
}

static inline int tf_min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int tf_max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline tf_vec2 tf_vec(double x, double y)
{
    return (tf_vec2){x, y};
}

static inline tf_vec2 tf_add(tf_vec2 a, tf_vec2 b)
{
    return tf_vec(a.x + b.x, a.y + b.y);
}

static inline tf_vec2 tf_sub(tf_vec2 a, tf_vec2 b)
{
    return tf_vec(a.x - b.x, a.y - b.y);
}

static inline tf_vec2 tf_scale(tf_vec2 v, double factor)
{
    return tf_vec(v.x * factor, v.y * factor);
}

/** `from + direction * amount` */
static inline tf_vec2 tf_advance(tf_vec2 from, tf_vec2 direction, double amount)
{
    return tf_add(from, tf_scale(direction, amount));
}

static inline tf_vec2 tf_lerp(tf_vec2 a, tf_vec2 b, double fraction)
{
    return tf_advance(a, tf_sub(b, a), fraction);
}

static inline double tf_dot(tf_vec2 a, tf_vec2 b)
{
    return a.x * b.x + a.y * b.y;
}

/** Positive when `b` lies clockwise on screen from `a`. */
static inline double tf_cross(tf_vec2 a, tf_vec2 b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double tf_length(tf_vec2 v)
{
    return sqrt(tf_dot(v, v));
}

static inline double tf_distance(tf_vec2 a, tf_vec2 b)
{
    return tf_length(tf_sub(b, a));
}

static inline bool tf_same(tf_vec2 a, tf_vec2 b)
{
    return a.x == b.x && a.y == b.y;
}

/** `v` scaled to length 1; zero stays zero. */
static inline tf_vec2 tf_unit(tf_vec2 v)
{
    double length = tf_length(v);
    return length > 0 ? tf_vec(v.x / length, v.y / length) : TF_ZERO;
}

static inline tf_vec2 tf_toward(tf_vec2 from, tf_vec2 to)
{
    return tf_unit(tf_sub(to, from));
}

/** `v`, shortened to `most` if it is longer. */
static inline tf_vec2 tf_limit(tf_vec2 v, double most)
{
    double length = tf_length(v);
    return length > most ? tf_scale(v, most / length) : v;
}

/** A quarter turn clockwise on screen. */
static inline tf_vec2 tf_perpendicular(tf_vec2 v)
{
    return tf_vec(-v.y, v.x);
}

/** `v` turned by the angle of the unit vector `turn`. */
static inline tf_vec2 tf_rotate(tf_vec2 v, tf_vec2 turn)
{
    return tf_vec(v.x * turn.x - v.y * turn.y, v.x * turn.y + v.y * turn.x);
}

/** Undoes `tf_rotate`. */
static inline tf_vec2 tf_unrotate(tf_vec2 v, tf_vec2 turn)
{
    return tf_rotate(v, tf_vec(turn.x, -turn.y));
}

/** `v` scaled along each axis by a factor of its own. */
static inline tf_vec2 tf_stretch(tf_vec2 v, tf_vec2 factors)
{
    return tf_vec(v.x * factors.x, v.y * factors.y);
}

/** `v` without the part that goes against the unit vector `normal`. */
static inline tf_vec2 tf_slide(tf_vec2 v, tf_vec2 normal)
{
    return tf_advance(v, normal, tf_max(0, -tf_dot(v, normal)));
}

/** Half the chord that a line at `offset` from a circle's centre cuts from it. */
static inline double tf_half_chord(double radius, double offset)
{
    return sqrt(tf_max(0, (radius - offset) * (radius + offset)));
}

#endif
