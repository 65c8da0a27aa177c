/* The editor's side panel: the keys of the selection in their groups, and the level's warnings. */
#include "app/app.h"
#include "app/editor/commands.h"
#include "app/editor/controls.h"
#include "app/editor/object_list.h"
#include "app/editor/panels.h"
#include "app/editor/rows.h"
#include "app/editor/typing.h"
#include "ui/widgets.h"

static const double PADDING = 14;
static const double SCROLL_STEP = 44;
static const double HELP_HEIGHT = 74;
static const double OBJECTS_SHARE = 0.38;
static const double WARNINGS_SHARE = 0.25; /* of the panel, at most */

static void draw_help(tf_app *app, tf_rect area, const tf_property *property)
{
    const tf_typing *typing = &app->editor->typing;
    const tf_field *field = property ? tf_field_of(property) : NULL;
    bool is_refused = typing->is_open && typing->refusal.count > 0;
    tf_text *text = tf_scratch_text(app->ui);
    if (is_refused)
        tf_text_add(text, typing->refusal.items);
    else if (typing->is_open && field && field->type == TF_FIELD_APART &&
             field->holds <= TF_HOLDS_TARGET)
        tf_text_add(text, "Choose or type one. A click in the world fills in what is there. Leave "
                          "it empty for none.");
    else if (field)
        for (const char *letter = field->help; *letter; letter++)
            tf_text_add_bytes(text, letter, *letter != '`');
    else
        tf_text_add(text, app->editor->picks.count > 0
                              ? "Click a value to type it. × restores the default. A heading "
                                "unfolds the keys that are not set."
                              : "Click a planet or an agent to change it, or place one with the "
                                "tools below the world.");
    tf_paint_rect(&app->ui->canvas, (tf_rect){area.x, area.y + 4, area.width, 1}, TF_BORDER);
    tf_write_wrapped(&app->ui->canvas, tf_vec(area.x, area.y + 17),
                     (tf_style){TF_SANS, 12, is_refused ? TF_RED : TF_MUTED}, area.width,
                     tf_text_string(text));
}

static void draw_warnings(tf_app *app, tf_rect *room, double most_height)
{
    tf_diagnostics *warnings = app->editor->warnings;
    const tf_style style = {TF_SANS, 12, TF_AMBER};
    double height = 0;
    int shown = 0;
    for (tf_finding next; (next = tf_finding_at(warnings, false, shown)).line > 0; shown++) {
        double more = tf_wrapped_height(&app->ui->canvas, style, room->width, next.cause) + 5;
        if (shown > 0 && height + more > most_height)
            break;
        height += more;
    }
    tf_rect area = tf_take_bottom(room, height + TF_HEADING_HEIGHT);
    int count = tf_diagnostics_warning_count(warnings);
    const char *title =
        tf_scratch_format(app->ui, count > 0 ? "WARNINGS (%d)" : "NO WARNINGS", count);
    tf_heading(app->ui, &area, title);
    for (int i = 0; i < shown; i++)
        tf_take_top(&area,
                    5 + tf_write_wrapped(&app->ui->canvas, tf_vec(area.x, area.y + 8), style,
                                         area.width, tf_finding_at(warnings, false, i).cause));
}

static const char *title_of(const tf_level *level, tf_pick pick)
{
    static const char *const triggers[TF_TRIGGER_KINDS] = {"Objective", "Defeat", "Trigger"};
    return pick.roll < TF_TRIGGER_LISTS ? tf_entry_of(level, pick)->name
                                        : triggers[pick.roll - TF_TRIGGER_LISTS];
}

static void draw_title(tf_app *app, tf_rect line)
{
    const tf_picks *picks = &app->editor->picks;
    tf_vec2 end = tf_vec(line.x + line.width, tf_rect_centre(line).y);
    if (picks->count > 0 && tf_chip(app->ui, TF_ID("delete"), &end, "Delete", false))
        tf_do_delete(app, 0);
    if (picks->count > 0 && tf_chip(app->ui, TF_ID("duplicate"), &end, "Duplicate", false))
        tf_do_duplicate(app, 0);
    if (picks->count > 0 && tf_chip(app->ui, TF_ID("copy"), &end, "Copy", false))
        tf_do_copy(app, false);
    if (picks->count == 0 && tf_chip(app->ui, TF_ID("paste"), &end, "Paste", false))
        tf_do_paste(app, 0);
    tf_text *text = tf_scratch_text(app->ui);
    if (picks->count > 1)
        tf_text_format(text, "%d selected", picks->count);
    else
        tf_text_add(text, picks->count == 1 ? title_of(app->session.world->level, picks->items[0])
                                            : "The level");
    tf_write_within(&app->ui->canvas, tf_vec(line.x, end.y), TF_TITLE_TEXT, end.x - line.x,
                    text->items);
}

static void add_trigger(tf_editor *editor, tf_trigger_kind kind)
{
    tf_change change = tf_editor_begin_change(editor);
    tf_pick added = tf_place_trigger(&change, kind);
    if (tf_editor_make(editor, &change))
        tf_editor_pick_only(editor, &added);
}

/* Triggers have no place in the world to be clicked at, so they are listed. */
static void draw_triggers(tf_app *app, tf_rect *room, tf_trigger_kind kind)
{
    static const char *const titles[TF_TRIGGER_KINDS] = {"OBJECTIVES", "DEFEATS", "TRIGGERS"};
    const tf_triggers *triggers = &app->session.world->level->triggers[kind];
    tf_vec2 end = tf_vec(room->x + room->width, room->y + 16);
    tf_heading(app->ui, room, titles[kind]);
    if (tf_chip(app->ui, TF_ID("add_trigger", (int)kind), &end, "Add", false)) {
        add_trigger(app->editor, kind);
        return;
    }
    for (int i = 0; i < triggers->count; i++) {
        tf_rect line = tf_take_top(room, 20);
        tf_response row = tf_clickable(app->ui, TF_ID(titles[kind], i), line);
        if (row.clicked)
            tf_editor_pick_only(app->editor,
                                &(tf_pick){(tf_entry_list)(TF_TRIGGER_LISTS + kind), i});
        const char *name = triggers->items[i].entry.name;
        tf_write_within(&app->ui->canvas, tf_vec(line.x, tf_rect_centre(line).y),
                        (tf_style){TF_SANS, 12, row.hovered ? TF_BLUE : TF_INK}, line.width,
                        *name ? name : "(says nothing)");
    }
}

static void draw_group_heading(tf_app *app, tf_rect *room, const char *group)
{
    tf_ui *ui = app->ui;
    tf_rect line = tf_take_top(room, TF_HEADING_HEIGHT);
    tf_vec2 at = tf_vec(line.x, line.y + 17);
    int unset = tf_count_foldable(app->editor, group);
    tf_response response = tf_clickable(ui, TF_ID(group), line);
    if (response.clicked)
        tf_toggle_group(app->editor, group);
    tf_text *title = tf_scratch_text(ui);
    for (const char *letter = group; *letter; letter++)
        tf_text_format(title, "%c", SDL_toupper(*letter));
    double left = at.x + tf_write(&ui->canvas, at, TF_HEADING_TEXT, title->items) + 8;
    double right = line.x + line.width;
    if (unset > 0)
        right -= 8 + tf_write_right(&ui->canvas, tf_vec(right, at.y),
                                    (tf_style){TF_SANS, 11, response.hovered ? TF_BLUE : TF_MUTED},
                                    tf_is_group_unfolded(app->editor, group)
                                        ? "fewer ▾"
                                        : tf_scratch_format(ui, "%d more ▸", unset));
    tf_paint_rect(&ui->canvas, (tf_rect){left, at.y, right - left, 1}, tf_fade(TF_BORDER, 0.7));
}

typedef struct active_row {
    int index; /* the one that is being typed in or else pointed at, or `TF_NONE` */
    tf_rect rect;
} active_row;

static active_row draw_rows(tf_app *app, tf_rect *room)
{
    tf_editor *editor = app->editor;
    active_row active = {.index = TF_NONE};
    const char *group = NULL;
    for (int i = 0; i < editor->rows.count && !tf_ui_has_acted(app->ui); i++) {
        const tf_property *property = &editor->rows.items[i];
        const char *next = tf_group_of(editor, property);
        if (!tf_same_group(group, next))
            draw_group_heading(app, room, next);
        group = next;
        if (!tf_is_row_shown(editor, property))
            continue;
        bool is_typed = tf_is_being_typed(editor, property);
        tf_rect row = *room;
        tf_draw_row(app, i, room);
        row.height = room->y - row.y;
        if (is_typed || (!editor->typing.is_open &&
                         tf_rect_owns(tf_rect_common(row, app->ui->canvas.clip), app->ui->pointer)))
            active = (active_row){i, row};
    }
    return active;
}

static active_row draw_scrolled(tf_app *app, tf_rect view)
{
    tf_editor *editor = app->editor;
    editor->scroll += SCROLL_STEP * tf_wheel(app->ui, TF_ID("properties"), view);
    tf_rect bar = {view.x + view.width + 2, view.y, PADDING - 2, view.height};
    if (editor->rows_height > view.height &&
        tf_clickable(app->ui, TF_ID("scroll_bar"), bar).clicked)
        editor->scroll =
            (app->ui->pointer.y - view.y) / view.height * editor->rows_height - view.height / 2;
    editor->scroll = tf_max(0, tf_min(editor->scroll, editor->rows_height - view.height));
    tf_scroll_bar(app->ui, (tf_rect){bar.x + 4, view.y, 3, view.height},
                  editor->scroll / tf_max(1, editor->rows_height),
                  view.height / tf_max(1, editor->rows_height));

    tf_rect outer = tf_canvas_clip(&app->ui->canvas, view);
    tf_rect room = {view.x, view.y - editor->scroll, view.width, 0};
    for (int kind = 0; editor->picks.count == 0 && kind < TF_TRIGGER_KINDS; kind++)
        if (!tf_ui_has_acted(app->ui))
            draw_triggers(app, &room, (tf_trigger_kind)kind);
    active_row active = draw_rows(app, &room);
    app->ui->canvas.clip = outer;
    if (!app->ui->is_delivering)
        editor->rows_height = -room.height;
    if (editor->typing.is_open && active.index != TF_NONE) {
        double y = tf_clamp(active.rect.y, view.y, view.y + view.height - TF_ROW_HEIGHT);
        editor->scroll += active.rect.y - y;
        active.rect.y = y;
    }
    return active;
}

void tf_draw_properties(tf_app *app, tf_rect panel)
{
    tf_editor *editor = app->editor;
    tf_block_clicks(app->ui, panel);
    tf_paint_rect(&app->ui->canvas, panel, TF_PANEL);
    tf_paint_rect(&app->ui->canvas, (tf_rect){panel.x, panel.y, 1, panel.height}, TF_BORDER);
    tf_rect room = {panel.x + PADDING, panel.y + 6, panel.width - 2 * PADDING, panel.height - 12};
    if (editor->objects.is_open)
        tf_draw_object_list(app, tf_take_top(&room, OBJECTS_SHARE * panel.height));
    draw_title(app, tf_take_top(&room, 36));
    draw_warnings(app, &room, WARNINGS_SHARE * panel.height);
    tf_rect help = tf_take_bottom(&room, HELP_HEIGHT);

    /* A click goes by the rows that were drawn, though it may first have accepted a new value. */
    if (!app->ui->is_delivering)
        tf_list_rows(editor);
    if (!tf_section_shown(editor)) {
        tf_write_wrapped(&app->ui->canvas, tf_vec(room.x, room.y + 12), TF_NOTE_TEXT, room.width,
                         "Select only one kind of thing to change their keys together.");
        return;
    }

    active_row active = draw_scrolled(app, room);
    if (tf_ui_has_acted(app->ui))
        return;
    draw_help(app, help, active.index == TF_NONE ? NULL : &editor->rows.items[active.index]);
    if (editor->typing.is_open && active.index != TF_NONE)
        tf_draw_typing(app, tf_control_area(active.rect), panel);
}
