/* Each of these does one piece of work once, and prints one figure. tools/bench compares them. */
#ifndef BENCH_SPEED_H
#define BENCH_SPEED_H

#include "../measuring.h"

/* `map` is a Moving AI map, with its queries beside it; or "armada". */
void print_graph_and_queries(const char *map);
void time_plain_search(const char *map);
void time_jump_search(const char *map);
void time_rebuilding(const char *unused);
void time_repairing(const char *change);

/* `birds` is a count, then any of: t for two threads, p for the portable path, d for a dense flock.
 */
void time_swarm(const char *birds);
void time_scalar_flock(const char *birds);
void count_neighbours(const char *birds);
void weigh_swarm(const char *birds);

/* This one prints two: the worst tick over the median, and the times real time. */
void time_armada(const char *unused);

void time_frame(const char *level);
void time_blended_copy(const char *unused);

/** The swarm that `birds` names, once it has settled. */
tf_sim *start_swarm(const char *birds);

/** Few enough that the birds stay about as dense as they start. */
int ticks_to_time(const char *birds);

#endif
