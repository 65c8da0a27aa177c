/* From what an agent wishes to the force on its body. */
#ifndef TF_STEERING_STEERING_H
#define TF_STEERING_STEERING_H

#include "steering/feelers.h"

typedef struct tf_steering {
    tf_vec2 goal, avoidance, separation; /* forces; they add up to `total` */
    tf_vec2 total;                       /* within `max_force` */
    tf_vec2 facing;                      /* zero to face the way it moves */
    bool has_feelers;
    tf_feelers feelers;
} tf_steering;

/** Changes nothing, so the overlay can ask for just what the tick used. */
tf_steering tf_steer(const tf_world *world, int agent);

#endif
