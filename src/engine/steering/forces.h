/* The steering force on a body, split into the parts that the overlay draws. */
#ifndef TF_ENGINE_STEERING_FORCES_H
#define TF_ENGINE_STEERING_FORCES_H

#include "engine/world/reason.h"

typedef enum tf_force_part {
    TF_FORCE_GOAL,
    TF_FORCE_AVOID,
    TF_FORCE_SEPARATE,
    TF_FORCE_ALIGN,
    TF_FORCE_COHERE,
    TF_FORCE_CRUISE,
    TF_FORCE_FLEE,
    TF_FORCE_CHASE,
    TF_FORCE_RANDOM,
    TF_FORCE_LEADER,
    TF_FORCE_PARTS
} tf_force_part;

typedef struct tf_steering {
    tf_vec2 parts[TF_FORCE_PARTS]; /* they add up to `total` */
    tf_vec2 total;                 /* within `max_force`, unless the flock model says otherwise */
    tf_vec2 facing;                /* zero to face the way it moves */
    tf_reason reason;              /* what a bird is heeding most */
} tf_steering;

/** Adds the parts so far into `total`, first scaling them all down if that would exceed `most`. */
static inline void tf_sum_forces(tf_steering *steering, double most)
{
    tf_vec2 sum = TF_ZERO;
    for (int part = 0; part < TF_FORCE_PARTS; part++)
        sum = tf_add(sum, steering->parts[part]);
    double share = tf_length(sum) > most ? most / tf_length(sum) : 1;
    for (int part = 0; part < TF_FORCE_PARTS; part++)
        steering->parts[part] = tf_scale(steering->parts[part], share);
    steering->total = tf_scale(sum, share);
}

#endif
