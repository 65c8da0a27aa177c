/* A measure over time. What lies after the present tick is fainter, and a click goes to its tick.
 */
#ifndef TF_APP_LAB_PLOT_H
#define TF_APP_LAB_PLOT_H

#include "debug/series.h"
#include "ui/action.h"
#include "ui/paint.h"
#include "ui/theme.h"

#define TF_SCALE_TEXT ((tf_style){TF_MONO, 10, tf_fade(TF_MUTED, 0.8)})
#define TF_SCALE_ROOM 34.0
#define TF_PLOT_TITLE_HEIGHT 20.0
#define TF_TALLEST_PLOT 130.0

typedef struct tf_plot {
    tf_rect rect;
    int first_tick, last_tick;
    double top; /* the value at its upper edge; the lower is 0 */
} tf_plot;

/** A plot of the last `seconds`, with room for the present tick wherever that has been wound to. */
tf_plot tf_plot_of_recent(const tf_app *app, tf_rect rect, double seconds);

/** Raises `top` to a round number that holds a column's values. */
void tf_plot_fit(tf_plot *plot, const tf_series *series, int column, tf_statistic statistic);

/** The plot with nothing in it, and its scale. */
void tf_plot_draw_ground(tf_app *app, const tf_plot *plot);
void tf_plot_draw_curve(tf_app *app, const tf_plot *plot, int column, tf_statistic statistic,
                        tf_pen pen);

/** One of the lab's plots. */
typedef struct tf_strip {
    const char *title;
    int column;
    tf_statistic statistic;
    int decimals;
    tf_color color;
} tf_strip;

/** Its title, its present value, and the lab's stretch of time. */
void tf_plot_draw_strip(tf_app *app, tf_rect rect, tf_strip strip);
/** Lets the wheel zoom the plots in `room`, and says so in a line that it takes from the bottom. */
void tf_plot_draw_footer(tf_app *app, tf_rect *room);

/** The measures of the lab's group over time, one above the other. */
void tf_draw_flock_plots(tf_app *app, tf_rect area);

#endif
