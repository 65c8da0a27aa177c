/* Refusing levels and orders whose estimated memory would pass the level's `budget`. */
#ifndef TF_ENGINE_SIM_MEMORY_BUDGET_H
#define TF_ENGINE_SIM_MEMORY_BUDGET_H

#include "engine/sim/sim.h"

/** False, with an error at the entry or order that costs most, if the level does not fit.
 * `history` is NULL if no rewind history is kept. */
bool tf_level_fits_budget(const tf_level *level, const tf_history_cost *history,
                          tf_diagnostics *diagnostics);

/** Call before scheduling an order from outside. False, with an error, if it does not fit. */
bool tf_order_fits_budget(tf_sim *sim, const tf_order *order, tf_diagnostics *diagnostics);

/** Frees the estimate that such calls keep in the simulation. */
void tf_forget_estimate(tf_sim *sim);

/** How many simulations of a level fit at once; at least 1. */
int tf_runs_within_budget(const tf_level *level);

#endif
