/* Constants of the boids model, shared with the SIMD code that steers a swarm. */
#ifndef TF_ENGINE_STEERING_BOIDS_H
#define TF_ENGINE_STEERING_BOIDS_H

/* A neighbour's push grows by a factor of e this many times between the radius and touching. */
#define TF_PUSH_STEEPNESS 5.0
#define TF_CRUISE_SECONDS 0.15 /* in which a bird makes up its speed */

/* Near enough e to that power, by sums and products alone, which every machine does alike. */
static inline double tf_exponential(double power)
{
    double eighth = power / 8;
    double value = 1 + eighth * (1 + eighth * (0.5 + eighth / 6));
    value *= value;
    value *= value;
    return value * value;
}

#endif
