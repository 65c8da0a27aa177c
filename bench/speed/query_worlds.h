/* The worlds in which whole route queries are timed. */
#ifndef BENCH_QUERY_WORLDS_H
#define BENCH_QUERY_WORLDS_H

#include "../../tests/support/iron_harvest.h"
#include "../measuring.h"

typedef struct trip {
    tf_vec2 from, to;
} trip;

typedef struct query_world {
    tf_text level;
    double radius;
    TF_ARRAY(trip) trips;
    bool is_random;    /* so some of its trips have no route */
    double cell;       /* the size of Recast's cells, unless it has a `mesh` */
    iron_harvest mesh; /* or all zeros */
} query_world;

/** `name` is a number of circles and then "sparse" or "dense", as in "300dense"; or the path of a
 * Moving AI `.map` or an Iron Harvest `.mesh`, with its queries beside it. */
query_world make_query_world(const char *name);
void release_query_world(query_world *world);

#endif
