/* The text box of the property panel, and its list of completions. */

#include "app/app.h"
#include "app/editor/panels.h"
#include "app/editor/typing.h"
#include "ui/widgets.h"

static const double COMPLETION_HEIGHT = 20;
static const double INSET = 6;

static void draw_completions(tf_app *app, tf_rect box, tf_rect panel)
{
    tf_completions completions = tf_list_completions(app);
    int columns = completions.count > 8 ? 2 : 1;
    int rows = (completions.count + columns - 1) / columns;
    tf_rect plate = {columns > 1 ? panel.x + 14 : box.x, box.y + box.height + 2, 0,
                     rows * COMPLETION_HEIGHT + 8};
    plate.width = box.x + box.width - plate.x;
    if (plate.y + plate.height > panel.y + panel.height)
        plate.y = tf_max(panel.y, box.y - plate.height - 2);
    if (rows == 0)
        return;
    tf_block_clicks(app->ui, plate);
    tf_paint_rounded_rect(&app->ui->canvas, plate, 6, TF_RAISED, tf_fade(TF_BLUE, 0.6));
    for (int i = 0; i < completions.count; i++) {
        int column = i / rows;
        tf_rect cell = {0, plate.y + 4 + (i % rows) * COMPLETION_HEIGHT,
                        (plate.width - 8) / columns, COMPLETION_HEIGHT};
        cell.x = plate.x + 4 + column * cell.width;
        tf_response response = tf_clickable(app->ui, TF_ID("completion", i), cell);
        if (response.clicked) {
            tf_complete(app->editor, i);
            return;
        }
        if (response.hovered || i == app->editor->typing.chosen)
            tf_paint_rounded_rect(&app->ui->canvas, cell, 4, TF_ACCENT, TF_CLEAR);
        tf_write_within(&app->ui->canvas, tf_vec(cell.x + INSET, tf_rect_centre(cell).y),
                        TF_SMALL_CODE_TEXT(TF_INK), cell.width - INSET, completions.items[i]);
    }
}

void tf_draw_typing(tf_app *app, tf_rect box, tf_rect panel)
{
    const tf_typing *typing = &app->editor->typing;
    tf_canvas *canvas = &app->ui->canvas;
    const tf_style style = TF_SMALL_CODE_TEXT(TF_INK);
    tf_block_clicks(app->ui, box);
    tf_paint_rounded_rect(canvas, box, 4, TF_VOID, typing->refusal.count > 0 ? TF_RED : TF_BLUE);
    tf_text *before = tf_scratch_text(app->ui);
    tf_text_add_bytes(before, tf_text_string(&typing->field.text), typing->field.cursor);
    double caret = tf_text_width(canvas, style, tf_text_string(before));
    tf_vec2 at =
        tf_vec(box.x + INSET - tf_max(0, caret - box.width + 4 * INSET), tf_rect_centre(box).y);

    tf_rect outer = tf_canvas_clip(canvas, tf_rect_grown(box, -2));
    if (typing->field.is_selected)
        tf_paint_rect(canvas, (tf_rect){at.x, box.y, caret, box.height}, TF_ACCENT);
    tf_write(canvas, at, style, tf_text_string(&typing->field.text));
    tf_paint_rect(canvas, (tf_rect){at.x + caret, box.y, 1.5, box.height}, TF_AMBER);
    canvas->clip = outer;
    draw_completions(app, box, panel);
}
