/* A fixed timestep: turning real time into whole ticks. */
#ifndef TF_APP_SESSION_FIXED_TIMESTEP_H
#define TF_APP_SESSION_FIXED_TIMESTEP_H

/** All zeros is ready for use. */
typedef struct tf_timestep {
    double owed; /* the part of a tick that has passed but is not simulated yet */
} tf_timestep;

/** How many ticks to run for a frame that took `seconds`. Time lost in a stall stays lost: catching
 * up would stall the next frame too. */
int tf_timestep_advance(tf_timestep *pace, double seconds, double ticks_per_second);

#endif
