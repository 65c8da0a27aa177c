/* Time series of the statistics of each group, for plots. */
#ifndef TF_DEBUG_SERIES_H
#define TF_DEBUG_SERIES_H

#include "debug/census.h"

/** Sample `i` is of tick `i * interval`. */
typedef struct tf_series {
    tf_ints groups; /* those that are studied; each has a column */
    int columns;    /* those, and last the plants if there are any */
    int interval;   /* doubles whenever the samples outgrow their budget */
    int count;
    size_t budget; /* in bytes */
    TF_ARRAY(tf_census) censuses;
} tf_series;

tf_series tf_series_begin(const tf_level *level, size_t budget);
void tf_series_release(tf_series *series);

/** Call at each tick that has not been reached before. */
void tf_series_note(tf_series *series, const tf_world *world);

/** Forgets all that came after `tick`. */
void tf_series_truncate(tf_series *series, int tick);

/** The column of a group or of `TF_PLANTS`, whose population is their energy; or `TF_NONE`. */
int tf_series_column(const tf_series *series, int group);

const char *tf_series_name(const tf_series *series, const tf_level *level, int column);
/** Adds the populations up to the world's tick as CSV, with a row for each sample. */
void tf_text_add_series(tf_text *csv, const tf_series *series, const tf_world *world);

static inline double tf_series_value(const tf_series *series, int sample, int column,
                                     tf_statistic statistic)
{
    return series->censuses.items[sample * series->columns + column].of[statistic];
}

#endif
