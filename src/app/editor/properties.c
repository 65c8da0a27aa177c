/* The editor's side panel: a row for each key of the selection, and the level's warnings. */
#include "app/app.h"
#include "app/editor/commands.h"
#include "app/editor/panels.h"
#include "app/editor/typing.h"
#include "ui/widgets.h"

static const double PADDING = 14;
static const double ROW_HEIGHT = 22;
static const double KEY_ROOM = 132;
static const double SCROLL_STEP = 44;
static const double HELP_HEIGHT = 74;
static const double WARNINGS_SHARE = 0.25; /* of the panel, at most */
enum {
    MAX_COMPARED = 500 /* picks, to tell whether their values are mixed */
};

static bool is_unfolded(const tf_app *app, const tf_property *property)
{
    bool unfolded = tf_property_in(tf_owner_shown(app, 0), property) != NULL;
    for (int i = 0; i < app->editor->toggled.count; i++)
        unfolded = unfolded != tf_same_property(&app->editor->toggled.items[i], property);
    return unfolded;
}

static void toggle_fold(tf_editor *editor, const tf_property *property)
{
    for (int i = 0; i < editor->toggled.count; i++) {
        if (tf_same_property(&editor->toggled.items[i], property)) {
            editor->toggled.items[i] = editor->toggled.items[--editor->toggled.count];
            return;
        }
    }
    TF_PUSH(editor->toggled, *property);
}

static void list_rows(tf_app *app, const tf_section *section, tf_property parent)
{
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        if (field->type == TF_FIELD_APART && field->holds == TF_HOLDS_ENTRIES &&
            field->section != &TF_ORDER_SECTION)
            continue;
        tf_property row = parent;
        row.path[row.depth++] = field;
        TF_PUSH(app->editor->rows, row);
        if (field->type == TF_FIELD_SECTION && is_unfolded(app, &row))
            list_rows(app, field->section, row);
    }
}

static bool is_mixed(const tf_app *app, const tf_property *property)
{
    const tf_yaml *first = tf_property_in(tf_owner_shown(app, 0), property);
    for (int i = 1; i < tf_min_int(app->editor->picks.count, MAX_COMPARED); i++) {
        const tf_yaml *other = tf_property_in(tf_owner_shown(app, i), property);
        if (first && other ? !tf_yaml_equal(first, other) : first != other)
            return true;
    }
    return false;
}

static tf_rect box_of(tf_rect row)
{
    return (tf_rect){row.x + KEY_ROOM, row.y + 1, row.width - KEY_ROOM, row.height - 2};
}

/* What the file gives is bright, and a default is faint. */
static void draw_row(tf_app *app, int index, tf_rect row)
{
    const tf_property *property = &app->editor->rows.items[index];
    const tf_field *field = tf_field_of(property);
    const tf_yaml *value = tf_property_in(tf_owner_shown(app, 0), property);
    tf_vec2 at = tf_vec(row.x + 12 * (property->depth - 1), tf_rect_centre(row).y);
    tf_rect box = box_of(row);
    tf_response response = tf_clickable(app->ui, TF_ID("property", index), row);
    if (response.clicked) {
        tf_open_property(app->editor, *property);
        return;
    }
    bool hovered = response.hovered;
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add(text, field->key);
    if (field->type == TF_FIELD_SECTION) {
        tf_rect key = {row.x, row.y, KEY_ROOM, row.height};
        if (tf_clickable(app->ui, TF_ID("section", index), key).clicked)
            toggle_fold(app->editor, property);
        tf_text_add(text, is_unfolded(app, property) ? " ▾" : " ▸");
    }
    tf_write_within(&app->ui->canvas, at, TF_SMALL_CODE_TEXT(value ? TF_INK : TF_MUTED),
                    box.x - at.x - 4, text->items);

    tf_paint_rounded_rect(&app->ui->canvas, box, 4, tf_fade(TF_RAISED, value || hovered ? 1 : 0.4),
                          hovered ? tf_fade(TF_BLUE, 0.6) : TF_CLEAR);
    tf_text_clear(text);
    bool mixed = is_mixed(app, property);
    if (mixed)
        tf_text_add(text, "(mixed)");
    else if (value)
        tf_text_add_typed(text, field, value);
    else
        tf_text_add_default(text, field);
    tf_write_within(&app->ui->canvas, tf_vec(box.x + 6, at.y),
                    TF_SMALL_CODE_TEXT(value && !mixed ? TF_INK : tf_fade(TF_MUTED, 0.75)),
                    box.width - 10, tf_text_string(text));
}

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
                              ? "Click a value to change it. Empty it for the default."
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
    tf_text *text = tf_scratch_text(app->ui);
    if (picks->count > 1)
        tf_text_format(text, "%d selected", picks->count);
    else
        tf_text_add(text, picks->count == 1 ? title_of(app->session.world->level, picks->items[0])
                                            : "The level");
    tf_write_within(&app->ui->canvas, tf_vec(line.x, end.y), TF_TITLE_TEXT, end.x - line.x,
                    text->items);
}

/* NULL for planets and agents together. */
static const tf_section *section_shown(const tf_picks *picks)
{
    for (int i = 1; i < picks->count; i++)
        if (picks->items[i].roll != picks->items[0].roll)
            return NULL;
    return picks->count > 0 ? tf_section_of(picks->items[0].roll) : &TF_LEVEL_SECTION;
}

/* Returns the row that is being typed in or else pointed at, or `TF_NONE`. */
static int draw_rows(tf_app *app, tf_rect room)
{
    tf_editor *editor = app->editor;
    int active = TF_NONE;
    for (int i = 0; editor->typing.is_open && i < editor->rows.count; i++)
        active = tf_same_property(&editor->rows.items[i], &editor->typing.property) ? i : active;
    double height = editor->rows.count * ROW_HEIGHT;
    editor->scroll += SCROLL_STEP * tf_wheel(app->ui, TF_ID("properties"), room);
    if (active != TF_NONE)
        editor->scroll =
            tf_clamp(editor->scroll, (active + 1) * ROW_HEIGHT - room.height, active * ROW_HEIGHT);
    editor->scroll = tf_clamp(editor->scroll, 0, height - room.height);

    tf_scroll_bar(app->ui, (tf_rect){room.x + room.width + 6, room.y, 3, room.height},
                  editor->scroll / height, room.height / height);
    tf_rect outer = tf_canvas_clip(&app->ui->canvas, room);
    for (int i = 0; i < editor->rows.count; i++) {
        tf_rect row = {room.x, room.y + i * ROW_HEIGHT - editor->scroll, room.width, ROW_HEIGHT};
        draw_row(app, i, row);
        if (!editor->typing.is_open && tf_rect_owns(tf_rect_common(row, room), app->ui->pointer))
            active = i;
    }
    app->ui->canvas.clip = outer;
    return active;
}

static void add_trigger(tf_editor *editor, tf_trigger_kind kind)
{
    tf_change change = tf_editor_begin_change(editor);
    tf_pick added = tf_place_trigger(&change, kind);
    if (tf_editor_make(editor, &change))
        tf_editor_pick_only(editor, &added);
}

/* Triggers have no place in the world to be clicked at, so they are listed. Q reaches any that do
 * not fit. */
static void draw_triggers(tf_app *app, tf_rect *room)
{
    static const char *const titles[TF_TRIGGER_KINDS] = {"OBJECTIVES", "DEFEATS", "TRIGGERS"};
    const double line_height = 18;
    const int most =
        (int)tf_max(1, (room->height / 2 / TF_TRIGGER_KINDS - TF_HEADING_HEIGHT) / line_height + 1);
    for (int kind = TF_TRIGGER_KINDS - 1; kind >= 0; kind--) {
        const tf_triggers *triggers = &app->session.world->level->triggers[kind];
        tf_rect area = tf_take_bottom(room, TF_HEADING_HEIGHT +
                                                tf_min_int(triggers->count, most) * line_height);
        tf_vec2 end = tf_vec(area.x + area.width, area.y + 16);
        if (tf_chip(app->ui, TF_ID("add_trigger", kind), &end, "Add", false)) {
            add_trigger(app->editor, (tf_trigger_kind)kind);
            return;
        }
        const char *text =
            tf_scratch_format(app->ui, triggers->count > most ? "%s (%d; Q GOES ON)" : "%s",
                              titles[kind], triggers->count);
        tf_heading(app->ui, &area, text);
        for (int i = 0; i < tf_min_int(triggers->count, most); i++) {
            tf_rect line = tf_take_top(&area, line_height);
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
}

void tf_draw_properties(tf_app *app, tf_rect panel)
{
    tf_editor *editor = app->editor;
    tf_block_clicks(app->ui, panel);
    tf_paint_rect(&app->ui->canvas, panel, TF_PANEL);
    tf_paint_rect(&app->ui->canvas, (tf_rect){panel.x, panel.y, 1, panel.height}, TF_BORDER);
    tf_rect room = {panel.x + PADDING, panel.y + 6, panel.width - 2 * PADDING, panel.height - 12};
    draw_title(app, tf_take_top(&room, 36));
    draw_warnings(app, &room, WARNINGS_SHARE * panel.height);
    tf_rect help = tf_take_bottom(&room, HELP_HEIGHT);

    const tf_section *section = section_shown(&editor->picks);
    /* A click goes by the rows that were drawn, though it may first have accepted a new value. */
    if (!app->ui->is_delivering) {
        editor->rows.count = 0;
        if (section)
            list_rows(app, section, (tf_property){0});
    }
    if (!section) {
        tf_write_wrapped(&app->ui->canvas, tf_vec(room.x, room.y + 12), TF_NOTE_TEXT, room.width,
                         "Select only one kind of thing to change their keys together.");
        return;
    }

    if (editor->picks.count == 0)
        draw_triggers(app, &room);
    int active = draw_rows(app, room);
    if (tf_ui_has_acted(app->ui))
        return;
    draw_help(app, help, active == TF_NONE ? NULL : &editor->rows.items[active]);
    if (editor->typing.is_open && active != TF_NONE)
        tf_draw_typing(app,
                       box_of((tf_rect){room.x, room.y + active * ROW_HEIGHT - editor->scroll,
                                        room.width, ROW_HEIGHT}),
                       panel);
}
