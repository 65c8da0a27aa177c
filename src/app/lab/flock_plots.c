#include "app/panels.h"
#include "app/lab/plot.h"

static const tf_strip PLOTS[] = {
    {"Polarisation", .statistic = TF_POLARISATION, 2},
    {"Nearest neighbour", .statistic = TF_NEAREST, 1},
    {"Clusters", .statistic = TF_CLUSTERS, 0},
    {"Collisions", .statistic = TF_COLLISIONS, 0},
};

void tf_draw_flock_plots(tf_view *view, tf_rect area)
{
    tf_wheel_area(view, area, TF_DO_ZOOM_PLOTS);
    tf_plot_draw_footer(view, &area);
    double height =
        tf_clamp(area.height / TF_COUNT_OF(PLOTS), TF_PLOT_TITLE_HEIGHT + 12, TF_TALLEST_PLOT);
    for (int i = 0; i < TF_COUNT_OF(PLOTS); i++) {
        tf_strip strip = PLOTS[i];
        strip.column = tf_series_column(&view->history->series, view->lab.group);
        strip.color = tf_group_color(view->world->level, view->lab.group);
        tf_plot_draw_strip(view, tf_take_top(&area, height), strip);
    }
}
