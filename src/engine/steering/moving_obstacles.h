/* Avoiding moving planets by their velocity obstacles. Routes take no account of time, so this is
 * what makes a ship wait for a planet, pass behind it or hurry across in front. */
#ifndef TF_ENGINE_STEERING_MOVING_OBSTACLES_H
#define TF_ENGINE_STEERING_MOVING_OBSTACLES_H

#include "engine/steering/behaviours.h"

/** How far a brownian planet's course typically strays in a second, in degrees. */
#define TF_BROWNIAN_TURN 150.0

/** How far a planet is expected to move. An orbit is followed round, a brownian planet soon loses
 * its course, and any other course is taken as straight, but for a round planet's bounce. */
tf_vec2 tf_predict_planet_shift(const tf_world *world, int planet, double seconds);

/** A step towards the velocity near `desired` that keeps the agent clear of every moving planet but
 * `landing`; `desired` itself if that does. If none does, the one that comes nearest to it. */
tf_vec2 tf_dodge_planets(const tf_world *world, int agent, int landing, tf_vec2 desired);

#endif
