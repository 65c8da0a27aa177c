/* The results of a run as named numbers: one row of a parameter sweep. */
#ifndef TF_DEBUG_RESULTS_H
#define TF_DEBUG_RESULTS_H

#include "debug/census.h"

/** How one population has gone, from some tick on. */
typedef struct tf_course {
    double least, most, sum, samples;
} tf_course;

typedef struct tf_results {
    int from;           /* the tick */
    tf_tally *tallies;  /* for each group */
    tf_course *courses; /* likewise, and last for the plants */
} tf_results;

tf_results tf_results_begin(const tf_level *level, int from);
void tf_results_release(tf_results *results);
/** Call at every tick. */
void tf_results_note(tf_results *results, const tf_world *world);

/** `name` is such as "grazers.mean". A value that does not exist is not a number. */
typedef void tf_result_taker(void *context, const char *name, double value);
/** Which names there are depends only on the level. */
void tf_results_report(const tf_results *results, const tf_world *world, tf_result_taker *take,
                       void *context);

#endif
