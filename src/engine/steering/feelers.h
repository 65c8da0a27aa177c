/* Obstacle avoidance with two feelers, for a body that has no route. */
#ifndef TF_ENGINE_STEERING_FEELERS_H
#define TF_ENGINE_STEERING_FEELERS_H

#include "engine/steering/behaviours.h"

typedef struct tf_feelers {
    tf_vec2 near, far; /* their tips */
    tf_hit hit;        /* of the body swept along the far one */
} tf_feelers;

tf_feelers tf_feel_ahead(const tf_terrain *terrain, const tf_body *body);

/** The farthest beyond its edge that the body ever feels. */
double tf_longest_feeler(const tf_terrain *terrain, const tf_body *body);

/** The side to turn to from what the feelers touch: 1 is clockwise, -1 the other way. A body that
 * is already `swerving` keeps its side unless the other has much more room; that gets it out of
 * corners. */
int tf_side_to_swerve(const tf_terrain *terrain, const tf_body *body, const tf_feelers *feelers,
                      int swerving);

/** `desired`, bent to one side. `urgency` runs from 0 at the far feeler's tip to 1 at the body. */
tf_vec2 tf_swerve(const tf_body *body, int side, double urgency, tf_vec2 desired);

/** `desired`, bent along whatever it leads into: for a velocity that would otherwise keep pressing
 * into it.
 */
tf_vec2 tf_skirt(const tf_terrain *terrain, const tf_body *body, tf_vec2 desired);

#endif
