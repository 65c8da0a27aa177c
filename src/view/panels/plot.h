/* A measure over time. What lies after the present tick is fainter, and a click goes to its tick.
 */
#ifndef TF_VIEW_PANELS_PLOT_H
#define TF_VIEW_PANELS_PLOT_H

#include "sim/series.h"
#include "view/view.h"

typedef struct tf_plot {
    tf_rect rect;
    int first_tick, last_tick;
    double top; /* the value at its upper edge; the lower is 0 */
} tf_plot;

/** A plot of the last `seconds`, with room for the present tick wherever that has been wound to. */
tf_plot tf_plot_of_recent(const tf_view *view, tf_rect rect, double seconds);

/** Raises `top` to a round number that holds a column's values. */
void tf_plot_fit(tf_plot *plot, const tf_series *series, int column, tf_statistic statistic);

void tf_plot_draw_frame(tf_view *view, const tf_plot *plot);
void tf_plot_draw_curve(tf_view *view, const tf_plot *plot, int column, tf_statistic statistic,
                        tf_pen pen);

#endif
