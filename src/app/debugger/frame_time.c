#include "app/panels.h"

static const double WIDTH = 250;
static const double ROW_HEIGHT = 18;
static const double NAME_ROOM = 104;
static const double FIGURE_ROOM = 46;
static const double FRAME_AT_60 = 1.0 / 60; /* a full bar, unless the frame is longer */

void tf_draw_frame_time(tf_view *view, tf_rect clearing)
{
    static const char *const names[TF_COSTS] = {
        [TF_MOVING_SYSTEM] = "moving",          [TF_LIVING_SYSTEM] = "digging, life",
        [TF_SORTING_SYSTEM] = "index, field",   [TF_FORMING_SYSTEM] = "formations",
        [TF_THINKING_SYSTEM] = "goals, routes", [TF_STEERING_SYSTEM] = "steering",
        [TF_HISTORY_COST] = "history",          [TF_DRAWING_COST] = "drawing"};
    const tf_costs *costs = &view->costs;
    tf_rect card = {clearing.x + clearing.width - WIDTH - 8, clearing.y + 6, WIDTH,
                    TF_HEADING_HEIGHT + TF_COSTS * ROW_HEIGHT + 10};
    tf_card(view, card);
    tf_rect room = {card.x + 12, card.y, card.width - 24, card.height};
    tf_text *text = tf_view_text(view);
    if (costs->frame_seconds > 0)
        tf_text_format(text, "A FRAME TAKES %.1f MS", 1000 * costs->frame_seconds);
    tf_heading(view, &room, text->count > 0 ? text->items : "TIMED ONLY IN A WINDOW");
    for (int part = 0; part < TF_COSTS; part++) {
        tf_rect row = tf_take_top(&room, ROW_HEIGHT);
        double middle = tf_rect_centre(row).y;
        tf_write(&view->canvas, tf_vec(row.x, middle), TF_SMALL_CODE_TEXT(TF_MUTED), names[part]);
        tf_meter(view,
                 (tf_rect){row.x + NAME_ROOM, middle - 3, row.width - NAME_ROOM - FIGURE_ROOM, 6},
                 costs->shown[part] / tf_max(costs->frame_seconds, FRAME_AT_60), TF_TEAL);
        tf_text_format(tf_view_text(view), "%6.2f", 1000 * costs->shown[part]);
        tf_write(&view->canvas, tf_vec(row.x + row.width - FIGURE_ROOM + 2, middle),
                 TF_SMALL_CODE_TEXT(TF_INK), text->items);
    }
}
