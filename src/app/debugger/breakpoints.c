/* The list of breakpoints in the side panel. */
#include "app/panels.h"

static const double ROW_HEIGHT = 22;
static const double INDENT = 16;
static const double MAX_HEIGHT = 4.5 * 22; /* half a row shows that there are more */

#define ROW_TEXT TF_SMALL_CODE_TEXT(TF_INK)

/* Returns the height of all the rows. */
static double draw_rows(tf_view *view, tf_rect area)
{
    double middle = area.y + ROW_HEIGHT / 2;
    for (int i = 0; i < view->breakpoints->count; i++) {
        double taken = tf_chip_ending_at(view, tf_vec(area.x + area.width, middle), "Remove",
                                         (tf_action){TF_DO_UNBREAK, i}, false);
        tf_paint_disc(&view->canvas, (tf_disc){tf_vec(area.x + 4, middle), 4}, TF_RED);
        tf_text *text = tf_view_text(view);
        tf_text_add_breakpoint(text, view->world->level, &view->breakpoints->items[i]);
        tf_paragraph words = tf_paragraph_at(tf_vec(area.x + INDENT, middle),
                                             area.width - INDENT - taken - 6, ROW_TEXT);
        tf_paragraph_add(&view->canvas, &words, ROW_TEXT, text->items);
        middle += ROW_HEIGHT + words.pen.y;
    }
    return middle - ROW_HEIGHT / 2 - area.y;
}

void tf_draw_breakpoints(tf_view *view, tf_rect *room)
{
    if (view->breakpoints->count == 0)
        return;
    tf_canvas *canvas = &view->canvas;
    tf_rect outer = tf_canvas_clip(canvas, (tf_rect){0}); /* to measure */
    double height = draw_rows(view, *room);
    canvas->clip = outer;

    tf_rect area = tf_take_bottom(room, TF_HEADING_HEIGHT + tf_min(height, MAX_HEIGHT));
    tf_text *title = tf_view_text(view);
    tf_text_format(title, "BREAKPOINTS (%d)", view->breakpoints->count);
    tf_heading(view, &area, title->items);
    double *scroll = &view->inspector.breakpoint_scroll;
    *scroll = tf_clamp(*scroll, 0, tf_max(0, height - area.height));
    tf_scroll_bar(view, (tf_rect){area.x + area.width + 9, area.y, 3, area.height},
                  *scroll / height, tf_min(height, MAX_HEIGHT) / height);
    tf_wheel_area(view, area, TF_DO_SCROLL_BREAKPOINTS);
    tf_canvas_clip(canvas, (tf_rect){area.x - 2, area.y, area.width + 4, area.height});
    area.y -= *scroll;
    draw_rows(view, area);
    canvas->clip = outer;
}
