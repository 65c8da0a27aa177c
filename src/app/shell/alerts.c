/* What interrupts: a fault in the level's file, and a dialog that must be answered. */
#include <string.h>

#include "app/shell/hud.h"
#include "ui/widgets.h"

static const double PADDING = 14;
static const double LINE_HEIGHT = 17;
static const double DIALOG_WIDTH = 540;

/* The first line wraps. The source line and its caret must not, so they slide until the caret
 * shows. */
void tf_draw_fault(tf_app *app, tf_rect stage)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_style code = TF_SMALL_CODE_TEXT(TF_INK);
    const char *fault = tf_text_string(&app->file.fault);
    tf_text *line = tf_scratch_text(app->ui);
    tf_text_add_bytes(line, fault, (int)strcspn(fault, "\n"));
    tf_rect plate = {stage.x + 8, stage.y + 46, tf_min(stage.width - 16, 940),
                     2 * PADDING + LINE_HEIGHT + 4};
    double room = plate.width - 2 * PADDING;
    plate.height += tf_wrapped_height(canvas, code, room, line->items) +
                    (strchr(fault, '|') ? 2 * LINE_HEIGHT : 0);
    tf_block_clicks(app->ui, plate);
    tf_paint_rounded_rect(canvas, plate, 7, tf_mix(TF_PANEL, TF_RED, 0.12), TF_RED);

    tf_vec2 at = tf_vec(plate.x + PADDING, plate.y + PADDING + 7);
    tf_write_within(canvas, at, (tf_style){TF_BOLD, 13, TF_RED}, room,
                    "The saved file cannot be loaded, so this is the last good level");
    at.y += LINE_HEIGHT + 4;
    at.y += tf_write_wrapped(canvas, at, code, room, line->items) + 3;
    const char *caret = strrchr(fault, '^');
    const char *last_line = caret;
    while (last_line && last_line > fault && last_line[-1] != '\n')
        last_line--;
    if (caret && last_line > fault)
        at.x -=
            tf_max(0, (double)(caret - last_line + 12) * tf_text_width(canvas, code, " ") - room);
    tf_rect outer = tf_canvas_clip(canvas, tf_rect_grown(plate, -4));
    for (fault += line->count; *fault && *++fault; fault += line->count, at.y += LINE_HEIGHT) {
        tf_text_clear(line);
        tf_text_add_bytes(line, fault, (int)strcspn(fault, "\n"));
        tf_write(canvas, at, fault == last_line ? TF_SMALL_CODE_TEXT(TF_AMBER) : code, line->items);
    }
    canvas->clip = outer;
}

void tf_draw_dialog(tf_app *app)
{
    static const char *const commands[TF_ANSWERS] = {"accept", "discard", "dismiss"};
    const tf_dialog *dialog = app->mode.dialog;
    tf_canvas *canvas = &app->ui->canvas;
    double room = DIALOG_WIDTH - 4 * PADDING;
    double height = tf_wrapped_height(canvas, TF_BODY_TEXT, room, dialog->detail) +
                    TF_BUTTON_HEIGHT + 7 * PADDING;
    tf_rect plate = {(canvas->size.x - DIALOG_WIDTH) / 2, (canvas->size.y - height) / 2,
                     DIALOG_WIDTH, height};
    tf_block_clicks(app->ui, canvas->clip);
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.6));
    tf_paint_rounded_rect(canvas, plate, 10, TF_PANEL, TF_BORDER);
    tf_vec2 at = tf_vec(plate.x + 2 * PADDING, plate.y + 2.2 * PADDING);
    tf_write(canvas, at, TF_TITLE_TEXT, dialog->title);
    tf_write_wrapped(canvas, tf_vec(at.x, at.y + 2.2 * PADDING), TF_BODY_TEXT, room,
                     dialog->detail);

    tf_rect button = {at.x, plate.y + height - TF_BUTTON_HEIGHT - 1.6 * PADDING, 0,
                      TF_BUTTON_HEIGHT};
    for (int answer = 0; answer < TF_ANSWERS && dialog->answers[answer]; answer++) {
        const char *title = dialog->answers[answer];
        button.width = tf_button_width(app->ui, commands[answer], title);
        if (tf_button(app->ui, commands[answer], button, title, answer == TF_ANSWER_SAFELY))
            tf_do_answer(app, answer);
        button.x += button.width + 8;
    }
}
