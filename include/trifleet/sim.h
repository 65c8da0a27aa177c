/* A running simulation. The same level, seed and orders give bit-identical results.
 *
 * Only one thread at a time may use a simulation, even to read it. Returned strings and points are
 * valid until the next step. Calling a function again also invalidates the points it returned. */
#ifndef TRIFLEET_SIM_H
#define TRIFLEET_SIM_H

#include "trifleet/level.h"

TF_BEGIN_API

typedef struct tf_sim tf_sim;

/** Creates a simulation of `level`, which must outlive it, and starts its goals at tick 0. Returns
 * NULL and adds an error if there is no room to place an agent or a planet. */
tf_sim *tf_sim_create(const tf_level *level, tf_diagnostics *diagnostics);
void tf_sim_destroy(tf_sim *sim);

/** Lets a step use from 1 (the default) to 256 threads. The result is the same. */
void tf_sim_set_threads(tf_sim *sim, int threads);

/** Advances one tick. */
void tf_sim_step(tf_sim *sim);
int tf_sim_tick(const tf_sim *sim);
/** The length of a tick in seconds: 1/60, unless the level or an order sets `tick_rate`. */
double tf_sim_tick_seconds(const tf_sim *sim);

/** Replaces the goal of the agent or group `name` at the next tick. `goal` is YAML as in a level,
 * such as `{go_to: [800, 400]}`. Returns false and adds an error if either is invalid. */
bool tf_sim_order(tf_sim *sim, const char *name, const char *goal, tf_diagnostics *diagnostics);

/** A checksum of the simulated state. It ignores names, colours and comments. */
uint64_t tf_sim_hash(const tf_sim *sim);

TF_END_API
#endif
