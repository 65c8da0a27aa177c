/* Each of these does one piece of work once, and prints one figure. tools/bench compares them. */
#ifndef BENCH_SPEED_H
#define BENCH_SPEED_H

#include "../measuring.h"
#include "formats/import/movingai.h"

/* `map` is a Moving AI map, with its queries beside it; or "armada". */
void print_graph_and_queries(const char *map);
void time_plain_search(const char *map);
void time_jump_search(const char *map);
void time_rebuilding(const char *unused);
void time_repairing(const char *change);

/* Whole queries. `name` is as for `make_query_world`, and times are in microseconds. To profile
 * warm queries, have TRIFLEET_BENCH_SECONDS say for how long to repeat them. */
void time_queries(const char *name);
/* These print two: the time for such a query, and for the same queries when warm. */
void time_first_query(const char *name);
void time_query_after_destruction(const char *name);
/* The input of peers/detour_routes.cpp. */
void print_free_space(const char *name);
void print_trips(const char *name);

/* `scene` names a level of tests/steering/crowds. This prints two: the microseconds for a tick, and
 * the ticks. */
void time_crowd(const char *scene);
/* The input of peers/detour_routes.cpp, and of peers/detour_avoidance.cpp. */
void print_crowd_space(const char *scene);
void print_crowd_trips(const char *scene);

/* Twenty ships of "one" radius or of "many". It prints the time and the peak memory. */
void time_radii(const char *how_many);
/* In times real time. */
void time_moving_planets(const char *unused);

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

/** For Recast: the cells in whose middle a body fits. */
void print_cells(const tf_terrain *terrain, double radius, double cell);

/** It exits if that fails. */
void read_map_and_queries(const char *map, tf_graph *grid, tf_queries *published);

/** The swarm that `birds` names, once it has settled. */
tf_sim *start_swarm(const char *birds);

/** Few enough that the birds stay about as dense as they start. */
int ticks_to_time(const char *birds);

#endif
