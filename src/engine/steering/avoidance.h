/* Local avoidance between ships. A ship anticipates collisions and steps aside, makes way for those
 * with the right of way, and never closes on a neighbour faster than it can brake. */
#ifndef TF_ENGINE_STEERING_AVOIDANCE_H
#define TF_ENGINE_STEERING_AVOIDANCE_H

#include "engine/steering/presence.h"
#include "engine/steering/velocity_limits.h"

/** The steps of one decision. */
typedef struct tf_decision {
    tf_neighbourhood neighbours;
    tf_vec2 preferred;
    tf_vec2 sidestep, yielding;
    tf_vec2 intent; /* after the sidestep, and making way */
    tf_vec2 chosen; /* after braking */
    tf_speed_limits making_way, braking;
    const tf_heeded *yields_to, *blocker; /* the chief among `neighbours`, or NULL */
} tf_decision;

/** Looks at the ship's neighbours, and sets its `own` state and whether it sleeps. It writes
 * nothing else, so ships may decide in any order. */
void tf_avoid_ships(const tf_world *world, tf_ship *ship);

/** The ship's latest decision, made again from the state, to be shown. */
void tf_explain_avoidance(const tf_world *world, const tf_ship *ship, tf_decision *decision);

/** Whether the ship keeps clear of that neighbour at all. It does not if one is closing on the
 * other, hunts it, or slips through it. */
bool tf_avoids(const tf_world *world, const tf_ship *ship, const tf_ship *other);

#endif
