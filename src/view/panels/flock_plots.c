#include "view/panels/panels.h"
#include "view/panels/plot.h"

static const double TITLE_HEIGHT = 20;
static const double SCALE_ROOM = 26;
static const double FOOTER_HEIGHT = 16;
static const double TALLEST = 130;

static const struct {
    const char *title;
    tf_statistic statistic;
    int decimals;
} PLOTS[] = {
    {"Polarisation", TF_POLARISATION, 2},
    {"Nearest neighbour", TF_NEAREST, 1},
    {"Clusters", TF_CLUSTERS, 0},
    {"Collisions", TF_COLLISIONS, 0},
};

static void draw_title(tf_view *view, int index, int column, tf_rect row)
{
    const tf_series *series = &view->history->series;
    double middle = tf_rect_centre(row).y + 1;
    double value = tf_series_value(series, view->world->clock.tick / series->interval, column,
                                   PLOTS[index].statistic);
    tf_text *text = tf_view_text(view);
    if (isnan(value))
        tf_text_add(text, "–");
    else
        tf_text_format(text, "%.*f", PLOTS[index].decimals, value);
    tf_write(&view->canvas, tf_vec(row.x, middle), TF_NOTE_TEXT, PLOTS[index].title);
    tf_write_right(&view->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(TF_INK),
                   text->items);
}

void tf_draw_flock_plots(tf_view *view, tf_rect area)
{
    const tf_series *series = &view->history->series;
    int column = tf_series_column(series, view->lab.group);
    double height =
        tf_clamp((area.height - FOOTER_HEIGHT) / TF_COUNT_OF(PLOTS), TITLE_HEIGHT + 12, TALLEST);
    tf_pen pen = tf_solid(tf_group_color(view->world->level, view->lab.group), 1.4);
    tf_wheel_area(view, area, TF_DO_ZOOM_PLOTS);
    for (int i = 0; i < TF_COUNT_OF(PLOTS); i++) {
        tf_rect rect = tf_take_top(&area, height);
        draw_title(view, i, column, tf_take_top(&rect, TITLE_HEIGHT));
        rect.x += SCALE_ROOM;
        rect.width -= SCALE_ROOM;
        tf_plot plot = tf_plot_of_recent(view, rect, view->lab.seconds);
        tf_plot_fit(&plot, series, column, PLOTS[i].statistic);
        tf_plot_draw_frame(view, &plot);
        tf_plot_draw_curve(view, &plot, column, PLOTS[i].statistic, pen);
    }
    tf_text *text = tf_view_text(view);
    tf_text_format(text, "%.0f s across; the wheel zooms, a click rewinds", view->lab.seconds);
    tf_write_right(&view->canvas, tf_vec(area.x + area.width, area.y + FOOTER_HEIGHT / 2 + 3),
                   (tf_style){TF_SANS, 10, tf_fade(TF_MUTED, 0.75)}, text->items);
}
