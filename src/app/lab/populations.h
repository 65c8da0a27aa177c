/* Populations over time and against each other, for the lab and for the exported figure. */
#ifndef TF_APP_LAB_POPULATIONS_H
#define TF_APP_LAB_POPULATIONS_H

#include "app/lab/plot.h"

/** A column of the series each: what is eaten runs across, and what eats it runs up. */
typedef struct tf_food_link {
    int food, eater;
} tf_food_link;

/** The column that comes at a place among the plots, plants first; `TF_NONE` after the last. */
int tf_plotted_column(const tf_app *app, int place);
int tf_count_plotted(const tf_app *app);
tf_color tf_column_color(const tf_app *app, int column);
/** What the column's values are: "grazers", or "plants (energy)". */
const char *tf_column_title(const tf_app *app, int column);
/** A column and the first thing that it eats; `food` is `TF_NONE` if no such thing is plotted. */
tf_food_link tf_link_below(const tf_app *app, int column);

/** The path of a link over the ticks of `plot`, older parts fainter, and a dot at the present.
 * `tops` are the values at the right and upper edges. */
void tf_draw_phase_path(tf_app *app, const tf_plot *plot, tf_food_link link, tf_vec2 tops);
tf_vec2 tf_fit_phase_plot(const tf_app *app, tf_plot plot, tf_food_link link);

/** For the lab: a plot for each population, and the phase plot of the lab's group. */
void tf_draw_population_plots(tf_app *app, tf_rect area);

#endif
