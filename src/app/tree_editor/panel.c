/* The tree editor's panel: which tree it is, the file's buttons, the lines, and a hint. */
#include "app/tree_editor/actions.h"
#include "app/tree_editor/lines.h"
#include "app/tree_editor/panels.h"
#include "ui/widgets.h"

static const double PADDING = 16;
static const double FOOT_HEIGHT = 44;

static void draw_subject(tf_tree_editor *editor, tf_vec2 at, double room)
{
    tf_ui *ui = editor->app->ui;
    tf_text *name = tf_scratch_text(ui);
    if (tf_tree_subject(editor))
        tf_text_add_tree_name(name, tf_tree_subject(editor), editor->subject.index);
    else
        tf_text_add(name, "No tree");
    double width = tf_min(tf_text_width(&ui->canvas, TF_TITLE_TEXT, name->items) + 1, room - 30);
    tf_rect plate = {at.x - 7, at.y - 14, width + 34, 28};
    bool is_lit = tf_clickable(ui, TF_ID("tree_subject"), plate).hovered;
    tf_paint_rounded_rect(&ui->canvas, plate, 7, is_lit ? TF_RAISED : TF_CLEAR, TF_BORDER);
    tf_write_within(&ui->canvas, at, TF_TITLE_TEXT, width, name->items);
    double x = at.x + width + 14;
    const tf_vec2 chevron[] = {{x - 4, at.y - 1}, {x, at.y + 3}, {x + 4, at.y - 1}};
    tf_paint_polyline(&ui->canvas, chevron, TF_COUNT_OF(chevron), tf_solid(TF_MUTED, 1.6));
}

/* input.c acts on these, as on everything in the panel. */
static void draw_head(tf_tree_editor *editor, tf_rect row)
{
    tf_ui *ui = editor->app->ui;
    const tf_draft *draft = &editor->app->file.draft;
    tf_vec2 end = tf_vec(row.x + row.width, row.y + 18);
    tf_chip(ui, TF_ID("tree_done"), &end, "Done", false);
    tf_chip(ui, TF_ID("tree_save"), &end, "Save", tf_draft_is_unsaved(draft));
    tf_chip(ui, TF_ID("tree_undo", 1), &end, "Redo", false);
    tf_chip(ui, TF_ID("tree_undo", -1), &end, "Undo", false);
    draw_subject(editor, tf_vec(row.x + 4, end.y), end.x - row.x - 8);
}

static void draw_state(tf_tree_editor *editor, tf_rect row)
{
    tf_app *app = editor->app;
    tf_vec2 end = tf_vec(row.x + row.width, tf_rect_centre(row).y);
    tf_text *text = NULL;
    if (!app->mode.is_editing)
        tf_chip(app->ui, TF_ID("tree_pause"), &end, app->session.paused ? "Go on" : "Pause",
                app->session.paused);
    text = tf_scratch_text(app->ui);
    if (app->mode.is_editing) {
        tf_text_add(text, "Play the level to see it run");
    } else {
        if (app->selection.focus != TF_NONE) {
            tf_text_add_agent(text, app->session.world, app->selection.focus);
            tf_text_add(text, " · ");
        }
        tf_text_format(text, "an edit replays to tick %d", app->session.world->clock.tick);
    }
    tf_write_within(&app->ui->canvas, tf_vec(row.x, end.y), TF_NOTE_TEXT, end.x - row.x,
                    text->items);
}

static const char *hint_for(const tf_tree_editor *editor)
{
    bool has_pad = editor->app->input.uses_gamepad;
    if (editor->is_picking && editor->picked.kind == TF_GAP_CELL)
        return has_pad ? "The stick aims, A adds a waypoint, and B ends."
                       : "Click in the world for each waypoint, or use the arrows and Enter. Esc "
                         "or a right click ends.";
    if (editor->is_picking)
        return has_pad ? "The stick aims, A picks, and B cancels."
                       : "Click the target in the world, or use the arrows and Enter. Esc cancels.";
    if (has_pad)
        return "A opens · X actions · Y folds · LB, RB undo, redo · Back other trees · Start runs "
               "· R3 saves · B closes";
    if (editor->world_has_keys)
        return "Delete, copy and paste act on what is selected in the world, until you click the "
               "tree.";
    const tf_tree_cell *cell = editor->cells.count > 0 ? &editor->cells.items[editor->focus] : NULL;
    if (cell && editor->lines.items[cell->line].is_aside)
        return "\"whom\" is what the row's condition looks for. Its goal can use what was found, "
               "as $it.";
    if (cell && cell->node->kind == TF_GUARDED_ROW && cell->kind != TF_GAP_CELL)
        return "A row runs only while its condition holds. With \"resume\", it later goes on from "
               "the step where it was interrupted.";
    const tf_tree_node *node = cell && cell->kind == TF_NODE_CELL ? cell->node : NULL;
    if (node && node->is_named_goal && tf_definition_named(editor->outline, node->name))
        return "A named goal. A change below it applies wherever it is used.";
    if (node && node->syntax && !node->is_named_goal)
        return tf_scratch_format(editor->app->ui, "%s Click it for its actions, or drag it.",
                                 node->syntax->help);
    return "Click a word to change it, or drag a line to move it. The arrows and Enter work too.";
}

void tf_draw_tree_editor(tf_app *app, tf_rect panel)
{
    tf_tree_editor *editor = app->tree_editor;
    tf_canvas *canvas = &app->ui->canvas;
    tf_clickable(app->ui, TF_ID("tree_panel"), panel);
    tf_paint_rect(canvas, panel, TF_PANEL);
    tf_paint_rect(canvas, (tf_rect){panel.x, panel.y, 1, panel.height}, TF_BORDER);
    tf_rect room = {panel.x + PADDING, panel.y + 8, panel.width - 2 * PADDING, panel.height - 12};
    draw_head(editor, tf_take_top(&room, 36));
    tf_rect below_head = {room.x - 8, room.y, room.width + 16, room.height - 4};
    draw_state(editor, tf_take_top(&room, 28));
    tf_rect foot = tf_take_bottom(&room, FOOT_HEIGHT);
    tf_paint_rect(canvas, (tf_rect){panel.x, tf_take_top(&room, 6).y + 2, panel.width, 1},
                  TF_BORDER);
    tf_paint_rect(canvas, (tf_rect){panel.x, foot.y, panel.width, 1}, TF_BORDER);
    tf_write_wrapped(canvas, tf_vec(foot.x, foot.y + 15),
                     (tf_style){TF_SANS, 12, editor->is_picking ? TF_AMBER : TF_MUTED}, foot.width,
                     hint_for(editor));
    tf_draw_tree_lines(editor, room);
    if (editor->menu.fill)
        tf_draw_tree_menu(editor, below_head);
}
