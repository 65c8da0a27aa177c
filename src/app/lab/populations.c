#include "app/lab/populations.h"

#include "app/lab/lab.h"
#include "ui/widgets.h"

static const double PHASE_SHARE = 0.42;
static const double MIN_STRIP = 38;
enum {
    MAX_PHASE_LEGS = 1500
};

int tf_plotted_column(const tf_app *app, int place)
{
    const tf_series *series = &app->session.history->series;
    const tf_level *level = app->session.world->level;
    if (level->plants.grow && place-- == 0)
        return tf_series_column(series, TF_PLANTS);
    return place < series->groups.count ? place : TF_NONE;
}

int tf_count_plotted(const tf_app *app)
{
    return app->session.history->series.columns;
}

static int group_of(const tf_app *app, int column)
{
    const tf_ints *groups = &app->session.history->series.groups;
    return column < groups->count ? groups->items[column] : TF_PLANTS;
}

tf_color tf_column_color(const tf_app *app, int column)
{
    return tf_group_color(app->session.world->level, group_of(app, column));
}

const char *tf_column_title(const tf_app *app, int column)
{
    return group_of(app, column) == TF_PLANTS
               ? "plants (energy)"
               : tf_series_name(&app->session.history->series, app->session.world->level, column);
}

tf_food_link tf_link_below(const tf_app *app, int column)
{
    const tf_series *series = &app->session.history->series;
    tf_food_link link = {TF_NONE, column};
    if (group_of(app, column) == TF_PLANTS)
        return link;
    const tf_agent_group *traits = tf_group_traits(app->session.world, group_of(app, column));
    for (int i = 0; i < traits->prey_count && link.food == TF_NONE; i++)
        link.food = tf_series_column(series, traits->prey[i]);
    if (link.food == TF_NONE && traits->grazes)
        link.food = tf_series_column(series, TF_PLANTS);
    return link;
}

/* A grazer is shown with its hunter if it has one, since that is the cycle to look for. */
static tf_food_link link_of_lab(const tf_app *app)
{
    int own = tf_series_column(&app->session.history->series, app->selection.group);
    bool is_hunter = tf_group_traits(app->session.world, app->selection.group)->prey_count > 0;
    for (int column = 0; !is_hunter && column < tf_count_plotted(app); column++)
        if (tf_link_below(app, column).food == own)
            return tf_link_below(app, column);
    return tf_link_below(app, own);
}

tf_vec2 tf_fit_phase_plot(const tf_app *app, tf_plot plot, tf_food_link link)
{
    tf_plot upwards = plot;
    tf_plot_fit(&plot, &app->session.history->series, link.food, TF_POPULATION);
    tf_plot_fit(&upwards, &app->session.history->series, link.eater, TF_POPULATION);
    return tf_vec(plot.top, upwards.top);
}

static tf_vec2 phase_point(const tf_series *series, tf_rect rect, tf_food_link link, tf_vec2 tops,
                           int sample)
{
    return tf_vec(
        rect.x + rect.width * tf_series_value(series, sample, link.food, TF_POPULATION) / tops.x,
        rect.y + rect.height *
                     (1 - tf_series_value(series, sample, link.eater, TF_POPULATION) / tops.y));
}

void tf_draw_phase_path(tf_app *app, const tf_plot *plot, tf_food_link link, tf_vec2 tops)
{
    const tf_series *series = &app->session.history->series;
    int first = (plot->first_tick + series->interval - 1) / series->interval;
    int now = app->session.world->clock.tick / series->interval;
    int stride = 3 + (now - first) / MAX_PHASE_LEGS;
    tf_color color = tf_column_color(app, link.eater);
    for (int i = (first + stride - 1) / stride * stride; i < now; i += stride) {
        double recency = (double)(i - first) / (now - first);
        tf_paint_line(&app->ui->canvas, phase_point(series, plot->rect, link, tops, i),
                      phase_point(series, plot->rect, link, tops, tf_min_int(i + stride, now)),
                      tf_solid(tf_fade(color, 0.25 + 0.75 * recency), 1.3));
    }
    tf_paint_disc(&app->ui->canvas,
                  (tf_disc){phase_point(series, plot->rect, link, tops, tf_max_int(now, 0)), 3},
                  TF_INK);
}

static void draw_phase_plot(tf_app *app, tf_rect rect, tf_food_link link)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_rect title = tf_take_top(&rect, TF_PLOT_TITLE_HEIGHT);
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_format(text, "%s ↑ against %s →", tf_column_title(app, link.eater),
                   tf_column_title(app, link.food));
    tf_write_within(canvas, tf_vec(title.x, title.y + TF_PLOT_TITLE_HEIGHT / 2 + 1), TF_NOTE_TEXT,
                    title.width, text->items);
    rect = (tf_rect){rect.x + TF_SCALE_ROOM, rect.y, rect.width - TF_SCALE_ROOM, rect.height - 12};
    tf_plot plot = tf_plot_of_recent(app, rect, app->lab->seconds);
    tf_vec2 tops = tf_fit_phase_plot(app, plot, link);
    plot.top = tops.y;
    tf_plot_draw_ground(app, &plot);
    tf_text_format(tf_scratch_text(app->ui), "%.0f", tops.x);
    tf_write_right(canvas, tf_vec(rect.x + rect.width, rect.y + rect.height + 8), TF_SCALE_TEXT,
                   text->items);
    tf_draw_phase_path(app, &plot, link, tops);
}

void tf_draw_population_plots(tf_app *app, tf_rect area)
{
    tf_food_link link = link_of_lab(app);
    tf_plot_draw_footer(app, &area);
    if (link.food != TF_NONE)
        draw_phase_plot(app, tf_take_bottom(&area, tf_min(PHASE_SHARE * area.height, area.width)),
                        link);
    int count = tf_min_int(tf_count_plotted(app), (int)(area.height / MIN_STRIP));
    double height = tf_min(area.height / tf_max_int(count, 1), TF_TALLEST_PLOT);
    for (int place = 0; place < count; place++) {
        int column = tf_plotted_column(app, place);
        tf_plot_draw_strip(app, tf_take_top(&area, height),
                           (tf_strip){tf_column_title(app, column), column, TF_POPULATION, 0,
                                      tf_column_color(app, column)});
    }
}
