/* The editor's buttons: the file's along the top of the stage, and the tools along the bottom. */
#include <string.h>

#include "app/editor/panels.h"
#include "ui/widgets.h"

static const double MARGIN = 8;
static const double GAP = 5;

static void add_button(tf_view *view, tf_rect *rect, const char *title, tf_action action, bool lit)
{
    rect->width = tf_button_width(view, title, action);
    tf_button(view, *rect, title, action, lit);
    rect->x += rect->width + GAP;
}

static void draw_tools(tf_view *view, tf_rect stage)
{
    static const char *const titles[] = {"Circle", "Ellipse", "Box", "Triangle", "Agent", "Zone"};
    tf_rect rect = {stage.x + MARGIN, stage.y + stage.height - MARGIN - TF_BUTTON_HEIGHT, 0,
                    TF_BUTTON_HEIGHT};
    for (int tool = 0; tool < TF_COUNT_OF(titles); tool++)
        add_button(view, &rect, titles[tool], (tf_action){TF_DO_TAKE_TOOL, tool},
                   view->editor.tool == tool);
    tf_text *snap = tf_view_text(view);
    tf_text_format(snap, view->editor.snaps ? "Snap %g" : "Snap off", tf_snap_step(view));
    rect.x += GAP;
    add_button(view, &rect, snap->items, (tf_action){.verb = TF_DO_SNAP}, view->editor.snaps);
    if (rect.x + tf_button_width(view, "Help", (tf_action){.verb = TF_DO_HELP}) <
        stage.x + stage.width)
        add_button(view, &rect, "Help", (tf_action){.verb = TF_DO_HELP}, false);
}

static void draw_file_name(tf_view *view, tf_rect room)
{
    const tf_editor_state *editor = &view->editor;
    const tf_style style = {TF_BOLD, 14, TF_INK};
    const char *name = strrchr(editor->path, '/') ? strrchr(editor->path, '/') + 1 : editor->path;
    const char *status = editor->is_unsaved ? "unsaved" : "saved";
    double status_room = tf_text_width(&view->canvas, TF_NOTE_TEXT, status) + 34;
    room.width = tf_min(room.width, tf_text_width(&view->canvas, style, name) + status_room);
    tf_card(view, room);
    tf_vec2 at = tf_vec(room.x + 12, tf_rect_centre(room).y);
    at.x += 10 + tf_write_within(&view->canvas, at, style, room.width - status_room, name);
    tf_write(&view->canvas, at, (tf_style){TF_SANS, 12, editor->is_unsaved ? TF_AMBER : TF_MUTED},
             status);
}

void tf_draw_editor_bars(tf_view *view, tf_rect stage)
{
    const struct {
        const char *title;
        tf_action action;
        bool applies;
    } buttons[] = {
        {"Play", {TF_DO_EDIT, 0}, true},
        {"Save", {TF_DO_SAVE, 0}, view->editor.is_unsaved},
        {"Redo", {TF_DO_UNDO, 1}, view->editor.can_redo},
        {"Undo", {TF_DO_UNDO, -1}, view->editor.can_undo},
    };
    tf_rect rect = {stage.x + stage.width - MARGIN + GAP, stage.y + MARGIN, 0, TF_BUTTON_HEIGHT};
    for (int i = 0; i < TF_COUNT_OF(buttons); i++) {
        rect.width = tf_button_width(view, buttons[i].title, buttons[i].action);
        rect.x -= rect.width + GAP;
        tf_button(view, rect, buttons[i].title, buttons[i].action, i == 0);
        if (!buttons[i].applies)
            tf_paint_plate(&view->canvas, rect, 7, tf_fade(TF_VOID, 0.55), TF_CLEAR);
    }
    draw_file_name(
        view, (tf_rect){stage.x + MARGIN, rect.y, rect.x - GAP - stage.x - MARGIN, rect.height});
    draw_tools(view, stage);
}
