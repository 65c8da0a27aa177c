/* Pursuit: closing on something that moves, by interception in the open and by a route round
 * planets. */
#ifndef TF_ENGINE_GOALS_PURSUIT_H
#define TF_ENGINE_GOALS_PURSUIT_H

#include "engine/goals/mover.h"
#include "engine/steering/interception.h"

typedef enum tf_pursuit_end {
    TF_KEEP_PACE,    /* end on the target, at its velocity: a slot in formation, a landing */
    TF_COME_ABREAST, /* brake so as to end within reach, but never back away */
    TF_MAKE_CONTACT, /* come within reach as soon as possible, at any speed */
} tf_pursuit_end;

typedef struct tf_quarry {
    tf_moving_target target;
    tf_pursuit_end end;
    int agent; /* or `TF_NONE` */
} tf_quarry;

typedef struct tf_pursuit {
    tf_plan_result result;
    double left; /* the length of the way to the quarry that it is taking */
} tf_pursuit;

/** Sets the agent's steering request for this tick. A route is planned again as the quarry moves.
 */
tf_pursuit tf_pursue(const tf_mover *mover, tf_quarry quarry);

#endif
