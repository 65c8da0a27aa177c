/* The parts of a memory estimate that do not grow with the number of agents. All are in bytes. */
#ifndef TF_ENGINE_SIM_FIXED_MEMORY_H
#define TF_ENGINE_SIM_FIXED_MEMORY_H

#include "engine/defs/level.h"

/** The level as read, and a simulation's own copy of its groups and orders. */
double tf_level_bytes(const tf_level *level);
double tf_planet_bytes(double planets);
double tf_plant_bytes(const tf_level *level);
/** The Laplace field and its solver. */
double tf_field_bytes(const tf_level *level);
/** The cached graphs, one for each radius of body, and the searches on them. */
double tf_navigation_bytes(const tf_level *level, bool with_lattice);

/** What planets, plants and the field add to a snapshot. */
double tf_fixed_state_bytes(const tf_level *level, double planets, bool uses_field);

#endif
