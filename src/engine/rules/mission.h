/* Missions: recruiting strays, triggers, objectives, and winning or losing. */
#ifndef TF_ENGINE_RULES_MISSION_H
#define TF_ENGINE_RULES_MISSION_H

#include "engine/world/world.h"

/** Recruits strays, and tests the defeats and objectives. The agents must be indexed. */
void tf_advance_mission(tf_world *world);

/** Whom a trigger fired for, if anybody, and where that one was. */
typedef struct tf_firing {
    tf_subject it;
    tf_vec2 position;
} tf_firing;

typedef TF_ARRAY(tf_firing) tf_firings;

/** Tests one of the level's `triggers`, and lists its firings in this tick. The caller then applies
 * its orders for each. */
void tf_fire_trigger(tf_world *world, int index, tf_firings *firings);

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
