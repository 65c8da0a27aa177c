/* Avoiding planets and walls with two feelers, for a body that has no route. */
#ifndef TF_STEERING_FEELERS_H
#define TF_STEERING_FEELERS_H

#include "steering/behaviours.h"

typedef struct tf_feelers {
    tf_vec2 near, far; /* their tips */
    tf_hit hit;        /* of the body swept along the far one */
    int side;          /* to swerve to: 1 is clockwise, -1 the other way, 0 not at all */
} tf_feelers;

/** Feels ahead. A body that is already `swerving` keeps its side unless the other has much more
 * room, which is what gets it out of a corner. */
tf_feelers tf_feel_ahead(const tf_terrain *terrain, const tf_body *body, int swerving);

/** `desired`, bent away from what the feelers touch. */
tf_vec2 tf_swerve(const tf_body *body, const tf_feelers *feelers, tf_vec2 desired);

#endif
