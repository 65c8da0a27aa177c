/* The basic steering behaviours. Each gives the velocity that a body would like to have. */
#ifndef TF_ENGINE_STEERING_BEHAVIOURS_H
#define TF_ENGINE_STEERING_BEHAVIOURS_H

#include "engine/world/world.h"

/** The share of its force that a body plans to brake with; the rest is kept for steering. */
#define TF_BRAKING_SHARE 0.8

typedef struct tf_body {
    tf_vec2 position, velocity, heading;
    double radius, max_speed, max_force;
    double dt; /* how long each decision holds */
} tf_body;

tf_body tf_body_of(const tf_world *world, int agent);

/** The force, within `max_force`, that comes nearest to giving the `desired` velocity. */
tf_vec2 tf_force_for(const tf_body *body, tf_vec2 desired);

/** The unit vector away from a neighbour that is `offset` off. Bodies on the very same spot have no
 * "away", so each agent takes a direction of its own. */
tf_vec2 tf_away_from(tf_vec2 offset, double distance, int agent);

tf_vec2 tf_seek(const tf_body *body, tf_vec2 target);

/** Zero when the threat is beyond `panic`. */
tf_vec2 tf_flee(const tf_body *body, tf_vec2 threat, double panic);

/** Comes to rest at `target`, braking as late as it can. */
tf_vec2 tf_arrive(const tf_body *body, tf_vec2 target);

/** The speed at which `tf_arrive` flies with `distance` left. */
double tf_arrival_speed(const tf_body *body, double distance);

/** The speed of a body that slows all along its trip, by the square of the share that is left. */
double tf_early_braking_speed(const tf_body *body, double left, double whole);

/** Lets `bearing`, a unit vector from the centre of the circle held ahead, drift; then seeks it. */
tf_vec2 tf_wander(const tf_body *body, const tf_wander_circle *circle, tf_vec2 *bearing,
                  tf_random *random);

/** The point that `tf_wander` seeks. */
tf_vec2 tf_wander_point(const tf_body *body, const tf_wander_circle *circle, tf_vec2 bearing);

#endif
