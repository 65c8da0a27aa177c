/* The list of breakpoints in the side panel. */
#include "app/debugger/panels.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 22;
static const double INDENT = 16;
static const double MAX_HEIGHT = 4.5 * 22; /* half a row shows that there are more */

#define ROW_TEXT TF_SMALL_CODE_TEXT(TF_INK)

void tf_remove_breakpoint(tf_app *app, int index)
{
    tf_breakpoints *breakpoints = app->session.breakpoints;

    for (breakpoints->count--; index < breakpoints->count; index++)
        breakpoints->items[index] = breakpoints->items[index + 1];
}

void tf_breakpoint_switch(tf_app *app, tf_breakpoint breakpoint, tf_vec2 centre,
                          tf_response response)
{
    int index = tf_find_breakpoint(app->session.breakpoints, &breakpoint);
    if (index != TF_NONE)
        tf_paint_disc(&app->ui->canvas, (tf_disc){centre, 3.5}, TF_RED);
    else
        tf_paint_ring(&app->ui->canvas, (tf_disc){centre, 3},
                      tf_solid(response.hovered ? TF_RED : tf_fade(TF_MUTED, 0.35), 1.2));
    if (!response.clicked)
        return;
    if (index != TF_NONE) {
        tf_remove_breakpoint(app, index);
        tf_notify(app, "Breakpoint removed");
        return;
    }
    if (SDL_GetModState() & KMOD_SHIFT)
        breakpoint.agents = (tf_target){0};
    TF_PUSH(*app->session.breakpoints, breakpoint);
    app->debugger->inspector.breakpoint_scroll = INFINITY; /* to the new one */
    tf_notify(app, "Pauses when %s is %s%s", breakpoint.goal ? breakpoint.goal : "a signal",
              tf_event_verb(breakpoint.type),
              breakpoint.agents.kind == TF_TARGET_NONE ? "" : " by this ship");
}

/* Returns the height of all the rows. */
static double draw_rows(tf_app *app, tf_rect area)
{
    double middle = area.y + ROW_HEIGHT / 2;
    for (int i = 0; i < app->session.breakpoints->count; i++) {
        tf_vec2 end = tf_vec(area.x + area.width, middle);
        bool is_removed = tf_chip(app->ui, TF_ID("remove_breakpoint", i), &end, "Remove", false);
        tf_paint_disc(&app->ui->canvas, (tf_disc){tf_vec(area.x + 4, middle), 4}, TF_RED);
        tf_text *text = tf_scratch_text(app->ui);
        tf_text_add_breakpoint(text, app->session.world->level,
                               &app->session.breakpoints->items[i]);
        tf_paragraph words =
            tf_paragraph_at(tf_vec(area.x + INDENT, middle), end.x - area.x - INDENT - 2, ROW_TEXT);
        tf_paragraph_add(&app->ui->canvas, &words, ROW_TEXT, text->items);
        middle += ROW_HEIGHT + words.pen.y;
        if (is_removed)
            tf_remove_breakpoint(app, i);
    }
    return middle - ROW_HEIGHT / 2 - area.y;
}

void tf_draw_breakpoints(tf_app *app, tf_rect *room)
{
    if (app->session.breakpoints->count == 0)
        return;
    tf_canvas *canvas = &app->ui->canvas;
    tf_rect outer = tf_canvas_clip(canvas, (tf_rect){0}); /* to measure */
    double height = draw_rows(app, *room);
    canvas->clip = outer;

    tf_rect area = tf_take_bottom(room, TF_HEADING_HEIGHT + tf_min(height, MAX_HEIGHT));
    const char *title =
        tf_scratch_format(app->ui, "BREAKPOINTS (%d)", app->session.breakpoints->count);
    tf_heading(app->ui, &area, title);
    double *scroll = &app->debugger->inspector.breakpoint_scroll;
    *scroll += TF_SCROLL_STEP * tf_wheel(app->ui, TF_ID("breakpoints"), area);
    *scroll = tf_clamp(*scroll, 0, tf_max(0, height - area.height));
    tf_scroll_bar(app->ui, (tf_rect){area.x + area.width + 9, area.y, 3, area.height},
                  *scroll / height, tf_min(height, MAX_HEIGHT) / height);

    tf_canvas_clip(canvas, (tf_rect){area.x - 2, area.y, area.width + 4, area.height});
    area.y -= *scroll;
    draw_rows(app, area);
    canvas->clip = outer;
}
