/* A running simulation. The same level, seed and orders give the same bits.
 *
 * One thread at a time may use a simulation, even to read it. Text that it hands out lasts until it
 * next steps; points also go when the function that gave them is next called. */
#ifndef TRIFLEET_SIM_H
#define TRIFLEET_SIM_H

#include "trifleet/level.h"

TF_BEGIN_API

typedef struct tf_sim tf_sim;

/** Sets out `level`, which must outlive the simulation, and starts its goals at tick 0. Returns
 * NULL, with an error, if there is no room for something. */
tf_sim *tf_sim_create(const tf_level *level, tf_diagnostics *diagnostics);
void tf_sim_destroy(tf_sim *sim);

/** Lets a step use from 1 (the default) to 256 threads. The result is the same. */
void tf_sim_set_threads(tf_sim *sim, int threads);

/** Advances one tick. */
void tf_sim_step(tf_sim *sim);
int tf_sim_tick(const tf_sim *sim);
/** The seconds that a tick stands for: 1/60, unless the level or an order sets `tick_rate`. */
double tf_sim_tick_seconds(const tf_sim *sim);

/** From the next tick, the agent or group `name` has `goal` in place of the one it had. The goal is
 * YAML as in a level, such as `{go_to: [800, 400]}`. False, with an error, if either is wrong. */
bool tf_sim_order(tf_sim *sim, const char *name, const char *goal, tf_diagnostics *diagnostics);

/** A checksum of the simulated state. Names, colours and comments are no part of it. */
uint64_t tf_sim_hash(const tf_sim *sim);

TF_END_API
#endif
