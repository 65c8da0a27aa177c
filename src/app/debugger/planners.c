/* Switching planner, and the panel that compares the two on the latest trip of the ship in focus.
 */
#include <stddef.h>

#include "app/debugger/panels.h"
#include "base/hash.h"
#include "engine/sim/commands.h"
#include "ui/widgets.h"

static const double WIDTH = 330;
static const double ROW_HEIGHT = 20;
static const double COLUMN_WIDTH = 68;

/* A query's time is the least of several runs. Timing has a budget, and a rest before the next. */
static const double TIMING_SECONDS = 0.002;
static const double REST_SECONDS = 0.5;
enum {
    MAX_RUNS = 25
};

static const char *const NAMES[TF_PLANNER_KINDS] = {"exact", "grid"};

void tf_do_switch_planner(tf_app *app, int unused)
{
    (void)unused;
    bool is_exact = app->session.world->planner.kind != TF_EXACT_PLANNER;
    tf_adjustment change = {TF_NONE, offsetof(tf_world_settings, planner), true,
                            .value = is_exact ? TF_EXACT_PLANNER : TF_GRID_PLANNER};
    tf_stepper_close(&app->session.stepper);
    tf_notify(app, is_exact ? "Exact planner: A* over tangents and arcs"
                            : "Grid planner: A* over the lattice");
    if (!tf_session_give(app, tf_set_order(change)))
        return;
    app->layers.on[TF_PANEL_PLANNERS] = true;
    tf_session_step(app); /* in which the order takes effect, paused or not */
}

static double time_query(tf_comparison *comparison, tf_planner *planner, tf_planner_kind kind)
{
    double least = INFINITY;
    double end = tf_seconds_now() + TIMING_SECONDS;
    for (int run = 0; run == 0 || (run < MAX_RUNS && tf_seconds_now() < end); run++) {
        double start = tf_seconds_now();
        tf_comparison_plan(comparison, planner, kind);
        least = tf_min(least, tf_seconds_now() - start);
    }
    return least;
}

static const tf_last_plan *latest_trip(const tf_app *app)
{
    int agent = app->selection.focus;
    const tf_mind *mind = agent == TF_NONE ? NULL : tf_mind_of(app->session.world, agent);
    return mind && mind->intent.last_plan.tick != TF_NONE ? &mind->intent.last_plan : NULL;
}

const tf_comparison *tf_update_comparison(tf_app *app)
{
    const tf_last_plan *last = latest_trip(app);
    if (!last || !tf_is_shown(app, TF_PANEL_PLANNERS) || app->mode.is_editing ||
        app->mode.hides_game)
        return NULL;
    tf_planners_state *state = &app->debugger->planners;
    tf_planner *planner = &app->session.history->sim->world.planner;
    tf_trip trip = {last->from, last->to,
                    tf_traits(app->session.world, app->selection.focus)->radius};
    uint64_t stamp = tf_hash(planner->terrain->revision, &trip, sizeof trip);
    state->comparison.trip = trip;
    for (int kind = 0; stamp != state->stamp && kind < TF_PLANNER_KINDS; kind++)
        tf_comparison_plan(&state->comparison, planner, (tf_planner_kind)kind);
    state->stamp = stamp;

    /* Only a window times its frames. A picture from `render` must be the same each time. */
    if (app->session.timer.frame_seconds > 0 && state->timed_stamp != stamp &&
        tf_seconds_now() > state->timed_at + REST_SECONDS) {
        for (int kind = 0; kind < TF_PLANNER_KINDS; kind++)
            state->seconds[kind] = time_query(&state->comparison, planner, (tf_planner_kind)kind);
        state->timed_stamp = stamp;
        state->timed_at = tf_seconds_now();
    }
    return &state->comparison;
}

static void write_cell(tf_app *app, tf_rect row, int from_right, tf_style style, const char *text)
{
    tf_write_right(&app->ui->canvas,
                   tf_vec(row.x + row.width - from_right * COLUMN_WIDTH, tf_rect_centre(row).y),
                   style, text);
}

static void draw_row(tf_app *app, tf_rect row, tf_planner_kind kind)
{
    const tf_planners_state *state = &app->debugger->planners;
    const tf_plan *plan = &state->comparison.plans[kind];
    const tf_style figure = TF_SMALL_CODE_TEXT(TF_INK);
    tf_vec2 left = tf_vec(row.x, tf_rect_centre(row).y);
    if (kind == app->session.world->planner.kind)
        tf_paint_rounded_rect(&app->ui->canvas,
                              (tf_rect){row.x - 6, row.y, row.width + 12, row.height}, 5, TF_RAISED,
                              TF_CLEAR);
    tf_pen pen = tf_planner_pen(kind);
    tf_paint_line(&app->ui->canvas, left, tf_add(left, tf_vec(22, 0)), pen);
    tf_write(&app->ui->canvas, tf_add(left, tf_vec(30, 0)), (tf_style){TF_BOLD, 12, pen.color},
             NAMES[kind]);
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_format(text, "%.1f", tf_polyline_length(&plan->points));
    write_cell(app, row, 2, figure, plan->points.count > 0 ? text->items : "-");
    tf_text_format(tf_scratch_text(app->ui), "%d", plan->expanded);
    write_cell(app, row, 1, figure, text->items);
    double micros = 1e6 * state->seconds[kind];
    tf_text_format(tf_scratch_text(app->ui), micros < 1000 ? "%.1f µs" : "%.1f ms",
                   micros < 1000 ? micros : micros / 1000);
    write_cell(app, row, 0, figure, state->timed_stamp != 0 ? text->items : "-");
}

static void add_verdict(tf_text *text, const tf_app *app)
{
    const tf_comparison *comparison = &app->debugger->planners.comparison;
    const tf_plan *grid = &comparison->plans[TF_GRID_PLANNER];
    if (!latest_trip(app)) {
        tf_text_add(text, app->selection.focus == TF_NONE
                              ? "Click a ship to compare its routes."
                              : "This ship has not planned a route yet.");
    } else if (comparison->result != TF_PLAN_FOUND) {
        tf_text_add(text, "No route: neither had to search.");
    } else if (!grid->has_searched) {
        tf_text_add(text, "The line is clear: neither had to search.");
    } else if (grid->has_missed_gap) {
        tf_text_add(text, "The grid misses a gap, and takes the exact route.");
    } else {
        double excess = tf_polyline_length(&grid->points) /
                            tf_polyline_length(&comparison->plans[TF_EXACT_PLANNER].points) -
                        1;
        tf_text_format(text, "The grid's route is %.1f%% %s.", 100 * fabs(excess),
                       excess < 0 ? "shorter" : "longer");
    }
}

/* It stands in the bottom right corner, where no other card does. */
static void draw_planners(tf_app *app, tf_rect viewport)
{
    if (app->session.stepper.mode != TF_STEPPER_CLOSED)
        return;
    int rows = latest_trip(app) ? 2 + TF_PLANNER_KINDS : 1;
    double height = TF_HEADING_HEIGHT + rows * ROW_HEIGHT + 12;
    tf_rect card = {viewport.x + viewport.width - WIDTH - 8,
                    viewport.y + viewport.height - height - 6, WIDTH, height};
    tf_card(app->ui, card);
    tf_rect room = {card.x + 14, card.y + 2, card.width - 28, card.height};
    tf_vec2 end = tf_vec(room.x + room.width + 6, room.y + 15);
    if (tf_chip(app->ui, TF_ID("close_planners"), &end, "Close", false))
        tf_do_toggle(app, TF_PANEL_PLANNERS);
    if (tf_chip(app->ui, TF_ID("switch_planner"), &end,
                tf_prompt_text(app->ui, "Switch ({key:switch_planner})")->items, false))
        tf_do_switch_planner(app, 0);
    if (tf_ui_has_acted(app->ui))
        return;
    tf_heading(app->ui, &room,
               app->session.world->planner.kind == TF_EXACT_PLANNER ? "PLANNER: EXACT"
                                                                    : "PLANNER: GRID");
    if (latest_trip(app)) {
        tf_rect titles = tf_take_top(&room, ROW_HEIGHT);
        tf_write(&app->ui->canvas, tf_vec(titles.x, tf_rect_centre(titles).y), TF_NOTE_TEXT,
                 "latest trip");
        write_cell(app, titles, 2, TF_NOTE_TEXT, "length");
        write_cell(app, titles, 1, TF_NOTE_TEXT, "expanded");
        write_cell(app, titles, 0, TF_NOTE_TEXT, "time");
        for (int kind = 0; kind < TF_PLANNER_KINDS; kind++)
            draw_row(app, tf_take_top(&room, ROW_HEIGHT), (tf_planner_kind)kind);
    }
    tf_text *text = tf_scratch_text(app->ui);
    add_verdict(text, app);
    tf_write(&app->ui->canvas, tf_vec(room.x, room.y + ROW_HEIGHT / 2 + 2), TF_NOTE_TEXT,
             text->items);
}

const tf_panel tf_panel_planners = {
    .toggle = {.name = "planners", .title = "Planners", .key = SDLK_j, .order = 115},
    .dock = TF_FLOATING,
    .draw = draw_planners,
    .has_no_button = true,
};
