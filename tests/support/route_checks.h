/* Holding the answers of `tf_sim_route` against the oracle's. */
#ifndef TESTS_ROUTE_CHECKS_H
#define TESTS_ROUTE_CHECKS_H

#include "support/oracle.h"
#include "support/trial.h"

/* Of a route's length over the shortest. */
#define MEAN_EXCESS 0.005
#define WORST_EXCESS 0.03

/** All zeros is ready for use. */
typedef struct tally {
    bool allows_any_length;
    int routes, bent; /* the second have more than one leg */
    int unreachable;
    int tight; /* decided by a gap with less than 0.1 to spare, which the planner may pass by */
    double excess, worst;
} tally;

/** The trips of one size of body in one layout. */
typedef struct route_check {
    const layout *layout;
    tf_sim *sim;
    double radius;
    tally *tally;
    oracle *exact, *with_spare;
} route_check;

trial *start_layout(const layout *l);

route_check begin_checks(const layout *l, tf_sim *sim, double radius, tally *sum);
void end_checks(route_check *check);

/** Fails unless the planner finds a route if there is one with 0.1 to spare, and none if there is
 * none; and its route joins the ends, is clear, and is short. The body may touch something at
 * either end. Returns the route's length, or infinity. */
double check_trip(route_check *check, tf_vec2 from, tf_vec2 to);

/** Checks `trips` between random points for each of the radii, in one simulation. */
void check_random_trips(const layout *l, tf_random *random, const double *radii, int radius_count,
                        int trips, tally *sum);

/** The length of a route. Fails if any leg is not clear. */
double check_legs(const layout *l, const tf_vec2 *points, int count, double radius);

/** Prints the figures. Fails if the mean is too long, or fewer than `least_bent` routes bent. */
void conclude(const tally *sum, const char *title, int least_bent);

#endif
