/* The lab's plots of a flock's statistics over time. */
#include "app/app.h"
#include "app/lab/plot.h"
#include "ui/widgets.h"

static const tf_strip PLOTS[] = {
    {"Polarisation", .statistic = TF_POLARISATION, 2},
    {"Nearest neighbour", .statistic = TF_NEAREST, 1},
    {"Clusters", .statistic = TF_CLUSTERS, 0},
    {"Collisions", .statistic = TF_COLLISIONS, 0},
};

void tf_draw_flock_plots(tf_app *app, tf_rect area)
{
    tf_plot_draw_footer(app, &area);
    double height =
        tf_clamp(area.height / TF_COUNT_OF(PLOTS), TF_PLOT_TITLE_HEIGHT + 12, TF_TALLEST_PLOT);
    for (int i = 0; i < TF_COUNT_OF(PLOTS); i++) {
        tf_strip strip = PLOTS[i];
        strip.column = tf_series_column(&app->session.history->series, app->selection.group);
        strip.color = tf_group_color(app->session.world->level, app->selection.group);
        tf_plot_draw_strip(app, tf_take_top(&area, height), strip);
    }
}
