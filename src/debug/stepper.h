/* Playing a search, or the flood fill, a step at a time. It works on records of its own. */
#ifndef TF_DEBUG_STEPPER_H
#define TF_DEBUG_STEPPER_H

#include "debug/flood_record.h"
#include "debug/search_record.h"
#include "engine/nav/missed_gaps.h"
#include "engine/world/world.h"

typedef enum tf_stepper_mode {
    TF_STEPPER_CLOSED,
    TF_STEPPER_SEARCH,
    TF_STEPPER_FLOOD,
} tf_stepper_mode;

typedef enum tf_algorithm {
    TF_TANGENT_ASTAR,
    TF_JUMP_POINT_SEARCH,
    TF_LATTICE_ASTAR,
    TF_ALGORITHMS
} tf_algorithm;

/** All zeros is closed. */
typedef struct tf_stepper {
    tf_stepper_mode mode;
    tf_planner_kind planner;
    tf_agent_id id; /* whose it is */
    tf_trip trip;
    int step, steps;
    bool playing;
    double owed;    /* the part of a step that playing has not taken yet */
    tf_graph graph; /* for the grid planner */

    tf_ints flood_order;   /* the grid planner's */
    tf_flood_record flood; /* the exact planner's */

    tf_plan_result result;
    tf_plan plan;
    tf_gaps gaps;      /* that the lattice has missed */
    bool was_straight; /* so the agent itself needed no search */
    bool was_shared;   /* likewise, as it joined the route of a neighbour */
    tf_algorithm used; /* the one that gave the route */
    tf_algorithm shown;
    tf_search_record searches[TF_ALGORITHMS];
} tf_stepper;

/** The world must be at the tick of the agent's `last_plan`, so that the terrain and the kind of
 * planner are as they were. `planner` is the world's. */
void tf_stepper_open_search(tf_stepper *stepper, tf_planner *planner, const tf_world *world,
                            int agent);
void tf_stepper_open_flood(tf_stepper *stepper, tf_planner *planner, const tf_world *world,
                           int agent);
void tf_stepper_close(tf_stepper *stepper);

/** True of each search that ran, and of plain A* wherever the lattice was searched. */
bool tf_stepper_can_show(const tf_stepper *stepper, tf_algorithm algorithm);
/** Plays that search from its start. */
void tf_stepper_show(tf_stepper *stepper, tf_algorithm algorithm);

void tf_stepper_go_to(tf_stepper *stepper, int step);

/** Moves on by `seconds` of playing, if it is playing. */
void tf_stepper_play(tf_stepper *stepper, double seconds);

#endif
