/* The mover: write access to one agent's route and steering request, with the shared path budget.
 * A goal gets it from `tf_request_movement`, and passes it to the functions that plan and fly. */
#ifndef TF_ENGINE_GOALS_MOVER_H
#define TF_ENGINE_GOALS_MOVER_H

#include "engine/world/world.h"

typedef struct tf_mover {
    const tf_world *world;
    int agent;
    tf_mind *mind;
    tf_path_budget *budget;
    int *first_waiting; /* the head of the queue for the planner */
    /* Working memory. */
    tf_plan *plan;
    tf_threats *threats;
    tf_segments *occluders;
} tf_mover;

#endif
