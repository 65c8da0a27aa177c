#include "app/lab/plot.h"

#include "app/lab/lab.h"
#include "ui/widgets.h"

static const tf_range PLOT_SECONDS = {5, 3600};

static const double FOOTER_HEIGHT = 16;

tf_plot tf_plot_of_recent(const tf_app *app, tf_rect rect, double seconds)
{
    int ticks = (int)tf_max(seconds * app->session.world->level->world.tick_rate, 1);
    /* It pages back from the latest tick, so that it holds still under a drag. */
    int frontier = app->session.history->frontier;
    int last = frontier - (frontier - app->session.world->clock.tick) / (ticks + 1) * ticks;
    last = tf_max_int(last, ticks);
    return (tf_plot){rect, last - ticks, last, 0};
}

static int first_sample(const tf_plot *plot, const tf_series *series)
{
    return (plot->first_tick + series->interval - 1) / series->interval;
}

static int last_sample(const tf_plot *plot, const tf_series *series)
{
    return tf_min_int(plot->last_tick / series->interval, series->count - 1);
}

static double round_up(double value)
{
    static const double leads[] = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};
    double power = pow(10, floor(log10(value)));
    int i = 0;
    while (i + 1 < TF_COUNT_OF(leads) && leads[i] * power < value)
        i++;
    return ceil(leads[i] * power);
}

void tf_plot_fit(tf_plot *plot, const tf_series *series, int column, tf_statistic statistic)
{
    double most = tf_max(plot->top, 1);
    for (int i = first_sample(plot, series); i <= last_sample(plot, series); i++)
        most = fmax(most, tf_series_value(series, i, column, statistic));
    plot->top = round_up(most);
}

static double x_of(const tf_plot *plot, double tick)
{
    return plot->rect.x +
           plot->rect.width * (tick - plot->first_tick) / (plot->last_tick - plot->first_tick);
}

void tf_plot_draw_ground(tf_app *app, const tf_plot *plot)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_rect rect = plot->rect;
    tf_paint_rect(canvas, rect, tf_fade(TF_VOID, 0.55));
    tf_paint_rect(canvas, (tf_rect){rect.x, tf_rect_centre(rect).y, rect.width, 1},
                  tf_fade(TF_BORDER, 0.5));
    tf_paint_rect(canvas, (tf_rect){rect.x, rect.y + rect.height, rect.width, 1}, TF_BORDER);

    const char *text = tf_scratch_format(app->ui, "%.0f", plot->top);
    tf_write_right(canvas, tf_vec(rect.x - 4, rect.y + 5), TF_SCALE_TEXT, text);
    tf_write_right(canvas, tf_vec(rect.x - 4, rect.y + rect.height - 4), TF_SCALE_TEXT, "0");
}

static void draw_samples(tf_app *app, const tf_plot *plot, int column, tf_statistic statistic,
                         tf_range samples, tf_pen pen)
{
    const tf_series *series = &app->session.history->series;
    tf_points *points = &app->ui->scratch_points;
    int last = (int)samples.high;
    int stride = 1 + (int)((last_sample(plot, series) - first_sample(plot, series)) /
                           (2 * plot->rect.width));
    points->count = 0;
    for (int i = (int)samples.low; i <= last + 1; i++) {
        double value = i <= last ? tf_series_value(series, i, column, statistic) : NAN;
        if (isnan(value)) {
            /* Leg by leg, since a mitre would thin the line at each sharp peak. */
            for (int k = 1; k < points->count; k++)
                tf_paint_line(&app->ui->canvas, points->items[k - 1], points->items[k], pen);
            points->count = 0;
        } else if (i % stride == 0 || i == last) {
            TF_PUSH(*points, tf_vec(x_of(plot, (double)i * series->interval),
                                    plot->rect.y + plot->rect.height * (1 - value / plot->top)));
        }
    }
}

void tf_plot_draw_curve(tf_app *app, const tf_plot *plot, int column, tf_statistic statistic,
                        tf_pen pen)
{
    const tf_series *series = &app->session.history->series;
    int first = first_sample(plot, series);
    int last = last_sample(plot, series);
    int now = tf_min_int(app->session.world->clock.tick / series->interval, last);
    draw_samples(app, plot, column, statistic, (tf_range){first, now}, pen);
    pen.color = tf_fade(pen.color, 0.3);
    draw_samples(app, plot, column, statistic, (tf_range){tf_max_int(now, first), last}, pen);
}

void tf_plot_draw_strip(tf_app *app, tf_rect rect, tf_strip strip)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_series *series = &app->session.history->series;
    double middle = tf_rect_centre(tf_take_top(&rect, TF_PLOT_TITLE_HEIGHT)).y + 1;
    double value = tf_series_value(series, app->session.world->clock.tick / series->interval,
                                   strip.column, strip.statistic);
    tf_text *text = tf_scratch_text(app->ui);
    if (isnan(value))
        tf_text_add(text, "–");
    else
        tf_text_format(text, "%.*f", strip.decimals, value);
    double taken = tf_write_right(canvas, tf_vec(rect.x + rect.width, middle),
                                  TF_SMALL_CODE_TEXT(TF_INK), text->items);
    tf_write_within(canvas, tf_vec(rect.x, middle), TF_NOTE_TEXT, rect.width - taken - 8,
                    strip.title);

    rect.x += TF_SCALE_ROOM;
    rect.width -= TF_SCALE_ROOM;
    tf_plot plot = tf_plot_of_recent(app, rect, app->lab->seconds);
    tf_plot_fit(&plot, series, strip.column, strip.statistic);
    tf_plot_draw_ground(app, &plot);
    tf_response slider = tf_slider(app->ui, TF_ID("plot"), rect, plot.first_tick, plot.last_tick);
    if (slider.slid)
        tf_do_seek(app, slider.value);
    if (app->session.world->clock.tick < app->session.history->frontier)
        tf_paint_rect(
            canvas, (tf_rect){x_of(&plot, app->session.world->clock.tick), rect.y, 1, rect.height},
            TF_INK);
    tf_plot_draw_curve(app, &plot, strip.column, strip.statistic, tf_solid(strip.color, 1.4));
}

void tf_plot_draw_footer(tf_app *app, tf_rect *room)
{
    int notches = tf_wheel(app->ui, TF_ID("zoom_plots"), *room);
    app->lab->seconds =
        tf_clamp(app->lab->seconds * pow(1.3, notches), PLOT_SECONDS.low, PLOT_SECONDS.high);
    tf_rect line = tf_take_bottom(room, FOOTER_HEIGHT);
    const char *text = tf_scratch_format(app->ui, "%.0f s across; the wheel zooms, a click rewinds",
                                         app->lab->seconds);
    tf_write_right(&app->ui->canvas, tf_vec(line.x + line.width, line.y + FOOTER_HEIGHT / 2 + 3),
                   (tf_style){TF_SANS, 10, tf_fade(TF_MUTED, 0.75)}, text);
}
