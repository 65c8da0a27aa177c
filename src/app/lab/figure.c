#include "app/lab/figure.h"

#include <inttypes.h>
#include <string.h>

#include "app/app.h"
#include "app/exports.h"
#include "app/lab/populations.h"
#include "formats/level/level_file.h"
#include "platform/platform.h"
#include "ui/offscreen.h"
#include "ui/theme.h"
#include "ui/widgets.h"

static const double MARGIN = 18;
static const double LEFT_OF_AXIS = 52;
static const double BELOW_AXIS = 22;
static const double ABOVE_PLOT = 26;
static const double MIN_MARK_GAP = 45;
enum {
    MAX_TIME_PLOTS = 8,
    MAX_PHASE_PLOTS = 3
};

#define MARK_TEXT ((tf_style){TF_SANS, 11, TF_MUTED})

/* 1, 2 or 5 times a power of ten; at least 1. */
static double mark_step(double span, double room)
{
    double least = tf_max(1, span * MIN_MARK_GAP / room);
    double power = pow(10, floor(log10(least)));
    double lead = ceil(least / power);
    if (lead > 2)
        lead = lead > 5 ? 10 : 5;
    return lead * power;
}

static void draw_axes(tf_app *app, tf_rect rect, tf_vec2 tops)
{
    tf_canvas *canvas = &app->ui->canvas;
    double bottom = rect.y + rect.height;
    tf_paint_rect(canvas, rect, tf_fade(TF_VOID, 0.55));
    tf_vec2 steps =
        tf_vec(mark_step(tops.x, 0.8 * rect.width), mark_step(tops.y, 1.4 * rect.height));
    for (int i = 0; i * steps.x <= tops.x; i++) {
        double x = rect.x + rect.width * i * steps.x / tops.x;
        tf_paint_rect(canvas, (tf_rect){x, rect.y, 1, rect.height},
                      tf_fade(TF_BORDER, i ? 0.5 : 1));
        tf_write_centred(canvas, tf_vec(x, bottom + 11), MARK_TEXT,
                         tf_scratch_format(app->ui, "%.0f", i * steps.x));
    }
    for (int i = 0; i * steps.y <= tops.y; i++) {
        double y = bottom - rect.height * i * steps.y / tops.y;
        tf_paint_rect(canvas, (tf_rect){rect.x, y, rect.width, 1}, tf_fade(TF_BORDER, i ? 0.5 : 1));
        tf_write_right(canvas, tf_vec(rect.x - 6, y), MARK_TEXT,
                       tf_scratch_format(app->ui, "%.0f", i * steps.y));
    }
}

/* Writes a column's name over `cell`, and returns a plot of the whole run in the rest of it. */
static tf_plot begin_plot(tf_app *app, tf_rect cell, int column)
{
    tf_rect rect = {cell.x + LEFT_OF_AXIS, cell.y + ABOVE_PLOT, cell.width - LEFT_OF_AXIS - MARGIN,
                    cell.height - ABOVE_PLOT - BELOW_AXIS};
    tf_write_within(&app->ui->canvas, tf_vec(rect.x, rect.y - 11),
                    (tf_style){TF_BOLD, 13, tf_column_color(app, column)}, rect.width,
                    tf_column_title(app, column));
    return (tf_plot){rect, 0, tf_max_int(1, app->session.world->clock.tick), 0};
}

static void draw_time_plots(tf_app *app, tf_rect area)
{
    const tf_world *world = app->session.world;
    int count = tf_min_int(tf_count_plotted(app), MAX_TIME_PLOTS);
    tf_rect footer = tf_take_bottom(&area, 16);
    double height = area.height / count;
    for (int place = count - 1; place >= 0; place--) {
        int column = tf_plotted_column(app, place);
        tf_plot plot = begin_plot(app, tf_take_top(&area, height), column);
        tf_plot_fit(&plot, &app->session.history->series, column, TF_POPULATION);
        draw_axes(app, plot.rect, tf_vec(tf_play_seconds(world, plot.last_tick), plot.top));
        tf_plot_draw_curve(app, &plot, column, TF_POPULATION,
                           tf_solid(tf_column_color(app, column), 1.6));
    }
    bool is_steady = world->epochs.count == 1 &&
                     world->epochs.items[0].tick_rate == world->level->world.tick_rate;
    tf_write_centred(&app->ui->canvas, tf_rect_centre(footer), TF_NOTE_TEXT,
                     is_steady ? "seconds" : "seconds of play, over which the time step changed");
}

static void draw_phase_plot(tf_app *app, tf_rect cell, tf_food_link link)
{
    tf_rect footer = tf_take_bottom(&cell, 16);
    tf_plot plot = begin_plot(app, cell, link.eater);
    tf_vec2 tops = tf_fit_phase_plot(app, plot, link);
    draw_axes(app, plot.rect, tops);
    tf_draw_phase_path(app, &plot, link, tops);
    tf_write_centred(
        &app->ui->canvas, tf_vec(tf_rect_centre(plot.rect).x, tf_rect_centre(footer).y),
        (tf_style){TF_BOLD, 13, tf_column_color(app, link.food)}, tf_column_title(app, link.food));
}

static void draw_figure(tf_app *app, tf_vec2 pixels, double density)
{
    (void)density;
    tf_canvas *canvas = &app->ui->canvas;
    const tf_level *level = app->session.world->level;
    tf_canvas_begin(canvas, pixels,
                    tf_min(pixels.x / TF_FIGURE_SIZE.x, pixels.y / TF_FIGURE_SIZE.y), TF_PANEL);
    tf_rect room = tf_rect_grown(canvas->clip, -MARGIN / 2);
    tf_vec2 at = tf_vec(room.x + LEFT_OF_AXIS, tf_rect_centre(tf_take_top(&room, 34)).y);
    at.x += 16 + tf_write_within(canvas, at, TF_TITLE_TEXT, room.width / 2,
                                 level->name ? level->name : "Trifleet");
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_format(text, "seed %" PRIu64, level->seed);
    for (int i = 0; i < tf_file_of(level)->settings.count; i++)
        if (strncmp(tf_file_of(level)->settings.items[i], "seed=", strlen("seed=")) != 0) {
            tf_text_add(text, ", ");
            tf_text_add_printable(text, tf_file_of(level)->settings.items[i],
                                  (int)strlen(tf_file_of(level)->settings.items[i]));
        }
    tf_write_within(canvas, tf_vec(at.x, at.y + 2), TF_NOTE_TEXT, room.width - at.x, text->items);

    tf_food_link links[MAX_PHASE_PLOTS];
    int count = 0;
    for (int place = tf_count_plotted(app) - 1; place >= 0 && count < MAX_PHASE_PLOTS; place--) {
        links[count] = tf_link_below(app, tf_plotted_column(app, place));
        count += links[count].food != TF_NONE;
    }
    tf_rect side = room;
    side.width = count > 0 ? 0.3 * room.width : 0;
    room.width -= side.width;
    side.x += room.width;
    draw_time_plots(app, room);
    for (int i = 0; i < count; i++)
        draw_phase_plot(app, tf_take_top(&side, room.height / count), links[i]);
    tf_canvas_end(canvas);
}

bool tf_save_figure(tf_history *history, const char *path, tf_vec2 pixels,
                    tf_diagnostics *diagnostics)
{
    tf_offscreen offscreen;

    SDL_Surface *picture = NULL;
    if (tf_offscreen_open(&offscreen, (int)pixels.x, (int)pixels.y)) {
        /* The plots read nothing else of an app. */
        tf_app plotter = {.ui = offscreen.ui,
                          .session = {.history = history, .world = &history->sim->world}};
        picture = tf_offscreen_paint(&offscreen, draw_figure, &plotter);
    }
    bool saved = tf_save_png(picture, path, diagnostics);
    SDL_FreeSurface(picture);
    tf_offscreen_close(&offscreen);
    return saved;
}

bool tf_save_populations(const tf_history *history, const char *path, tf_diagnostics *diagnostics)
{
    tf_text csv = {0};
    tf_text_add_series(&csv, &history->series, &history->sim->world);
    bool saved = tf_save_file(path, &csv, diagnostics);
    TF_RELEASE(csv);
    return saved;
}

void tf_do_export_plots(tf_app *app, int unused)
{
    (void)unused;
    if (app->session.played.history->series.columns == 0) {
        tf_notify(app, "This level has no plants, species or flock to plot");
        return;
    }
    tf_export_names files = tf_free_export_names("populations");
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (tf_save_populations(app->session.played.history, files.csv, diagnostics) &&
        tf_save_figure(app->session.played.history, files.png, TF_FIGURE_SIZE, diagnostics))
        tf_notify(app, "Saved %s and %s", files.csv, files.png);
    else
        tf_notify_error(app, diagnostics);
    tf_diagnostics_destroy(diagnostics);
}
