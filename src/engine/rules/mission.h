/* The game in a level: strays joining fleets, triggers, objectives, and winning or losing. */
#ifndef TF_ENGINE_RULES_MISSION_H
#define TF_ENGINE_RULES_MISSION_H

#include "engine/sim/sim.h"

/** One tick of it. The agents are indexed, before and after. */
void tf_advance_mission(tf_sim *sim);

/** "none", "won" or "lost". */
const char *tf_outcome_name(tf_outcome outcome);

typedef enum tf_star {
    TF_STAR_FOR_WINNING = 1,
    TF_STAR_FOR_TIME = 2,
    TF_STAR_FOR_NO_LOSS = 4
} tf_star;

/** A bit for each that has been earned. */
unsigned tf_stars_of(const tf_world *world);

/** The time that it has taken, or took. */
double tf_mission_seconds(const tf_world *world);

/** The objective in hand; NULL if there is none. */
const tf_trigger *tf_objective_of(const tf_world *world);

/** What its condition finds now. */
tf_reason tf_objective_status(tf_world *world);

#endif
