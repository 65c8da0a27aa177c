/* Playing a search, or the flood fill, a node at a time. It works on a graph of its own. */
#ifndef TF_DEBUG_STEPPER_H
#define TF_DEBUG_STEPPER_H

#include "engine/world/world.h"

typedef enum tf_stepper_mode {
    TF_STEPPER_CLOSED,
    TF_STEPPER_SEARCH,
    TF_STEPPER_FLOOD,
} tf_stepper_mode;

/** All zeros is closed. */
typedef struct tf_stepper {
    tf_stepper_mode mode;
    tf_agent_id id; /* whose it is */
    int step, steps;
    bool playing;
    double owed; /* the part of a step that playing has not taken yet */
    tf_graph graph;
    tf_ints flood_order;
    tf_trip trip;
    tf_plan_result result;
    tf_plan plan;
    bool was_straight; /* so the agent itself needed no search */
    tf_search search;  /* as it stands after `step` steps */
} tf_stepper;

/** The world must be at the tick of the agent's `last_plan`, so that the terrain is as it was. */
void tf_stepper_open_search(tf_stepper *stepper, tf_planner *planner, const tf_world *world,
                            int agent);
void tf_stepper_open_flood(tf_stepper *stepper, const tf_world *world, int agent);
void tf_stepper_close(tf_stepper *stepper);

void tf_stepper_go_to(tf_stepper *stepper, int step);

/** Moves on by `seconds` of playing, if it is playing. */
void tf_stepper_play(tf_stepper *stepper, double seconds);

#endif
