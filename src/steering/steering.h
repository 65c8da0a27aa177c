/* From what an agent wishes to the force on its body. */
#ifndef TF_STEERING_STEERING_H
#define TF_STEERING_STEERING_H

#include "steering/feelers.h"

typedef struct tf_steering {
    tf_vec2 goal, avoidance, separation; /* forces; they add up to `total` */
    tf_vec2 total;                       /* within `max_force` */
    tf_vec2 facing;                      /* zero to face the way it moves */
} tf_steering;

/** Updates how the agent leans away from other bodies, and swerves from what its feelers touch. */
void tf_heed_surroundings(tf_world *world, int agent);

/** Changes nothing, so the overlay can ask for just what the tick used. */
tf_steering tf_steer(const tf_world *world, int agent);

#endif
