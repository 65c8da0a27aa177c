/* Refusing levels and orders whose estimated memory would pass the budget. The budget is
 * `TRIFLEET_MEMORY_BUDGET` in the environment; else 4 GB, or the process's limit if that is lower.
 */
#ifndef TF_ENGINE_SIM_MEMORY_BUDGET_H
#define TF_ENGINE_SIM_MEMORY_BUDGET_H

#include "engine/sim/sim.h"

/** False, with an error at the entry or order that costs most, if the level does not fit. */
bool tf_level_fits_budget(const tf_level *level, bool keeps_history, tf_diagnostics *diagnostics);

/** Call before scheduling an order from outside. False, with an error, if it does not fit. */
bool tf_order_fits_budget(tf_sim *sim, const tf_order *order, tf_diagnostics *diagnostics);

/** Frees the estimate that such calls keep in the simulation. */
void tf_forget_estimate(tf_sim *sim);

/** How many simulations of a level fit at once; at least 1. */
int tf_runs_within_budget(const tf_level *level);

#endif
