/* The frame time panel: a bar for each part of the frame timer. */
#include "app/app.h"
#include "ui/widgets.h"

static const double WIDTH = 250;
static const double ROW_HEIGHT = 18;
static const double NAME_ROOM = 104;
static const double FIGURE_ROOM = 46;
static const double FRAME_AT_60 = 1.0 / 60; /* a full bar, unless the frame is longer */

static void draw_frame_time(tf_app *app, tf_rect viewport)
{
    static const char *const names[TF_COSTS] = {
        [TF_MOVING_SYSTEM] = "moving",          [TF_LIVING_SYSTEM] = "digging, life",
        [TF_SORTING_SYSTEM] = "index, field",   [TF_FORMING_SYSTEM] = "formations",
        [TF_THINKING_SYSTEM] = "goals, routes", [TF_STEERING_SYSTEM] = "steering",
        [TF_HISTORY_COST] = "history",          [TF_DRAWING_COST] = "drawing"};
    const tf_frame_timer *costs = &app->session.timer;
    tf_rect card = {viewport.x + viewport.width - WIDTH - 8, viewport.y + 6, WIDTH,
                    TF_HEADING_HEIGHT + TF_COSTS * ROW_HEIGHT + 10};
    tf_card(app->ui, card);
    tf_rect room = {card.x + 12, card.y, card.width - 24, card.height};
    tf_text *text = tf_scratch_text(app->ui);
    if (costs->frame_seconds > 0)
        tf_text_format(text, "A FRAME TAKES %.1f MS", 1000 * costs->frame_seconds);
    tf_heading(app->ui, &room, text->count > 0 ? text->items : "TIMED ONLY IN A WINDOW");
    for (int part = 0; part < TF_COSTS; part++) {
        tf_rect row = tf_take_top(&room, ROW_HEIGHT);
        double middle = tf_rect_centre(row).y;
        tf_write(&app->ui->canvas, tf_vec(row.x, middle), TF_SMALL_CODE_TEXT(TF_MUTED),
                 names[part]);
        tf_meter(app->ui,
                 (tf_rect){row.x + NAME_ROOM, middle - 3, row.width - NAME_ROOM - FIGURE_ROOM, 6},
                 costs->shown[part] / tf_max(costs->frame_seconds, FRAME_AT_60), TF_TEAL);
        tf_text_format(tf_scratch_text(app->ui), "%6.2f", 1000 * costs->shown[part]);
        tf_write(&app->ui->canvas, tf_vec(row.x + row.width - FIGURE_ROOM + 2, middle),
                 TF_SMALL_CODE_TEXT(TF_INK), text->items);
    }
}

const tf_panel tf_panel_time = {
    .toggle = {.name = "time",
               .title = "Frame time",
               .help = "Where the time of a frame goes",
               .key = SDLK_i,
               .order = 110},
    .dock = TF_FLOATING,
    .draw = draw_frame_time,
    .has_no_button = true,
};
