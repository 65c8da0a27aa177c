/* What the benchmarks share. */
#ifndef BENCH_MEASURING_H
#define BENCH_MEASURING_H

#include "engine/sim/sim.h"

double milliseconds(void);
/** Other load on the machine disturbs this less than it does the clock. */
double processor_microseconds(void);

/** Sorts `values`. */
double median_of(double *values, int count);

/** A level of the source tree, with a seed and a setting (or NULL). It exits if that fails. */
tf_sim *start_shipped(const char *name, int seed, const char *setting);
/** The same with two settings, of which the second may be NULL. */
tf_sim *start_with(const char *name, const char *first, const char *setting);
tf_sim *start_with_all(const char *name, const char *const *settings, int count);
/** The same for a level given as text. */
tf_sim *start_text(const char *yaml);
void end_shipped(tf_sim *sim);

/** A cell of a table: the mean, with the least and greatest in brackets. Empty for no values. */
void print_spread(const double *values, int count, int decimals);

#endif
