/* The editor's side panel: a row for each key of the selection, and the level's warnings. */
#include "app/editor/panels.h"
#include "formats/level/level_file.h"
#include "ui/widgets.h"

static const double PADDING = 14;
static const double ROW_HEIGHT = 22;
static const double KEY_ROOM = 132;
static const double HELP_HEIGHT = 74;
static const double WARNINGS_SHARE = 0.25; /* of the panel, at most */
enum {
    MAX_COMPARED = 500 /* picks, to tell whether their values are mixed */
};

const tf_yaml *tf_owner_shown(const tf_view *view, int pick)
{
    const tf_picks *picks = &view->editor.picks;
    return picks->count > 0 ? tf_yaml_of(tf_entry_of(view->world->level, picks->items[pick]))
                            : tf_file_of(view->world->level)->document;
}

bool tf_same_property(const tf_property *a, const tf_property *b)
{
    return a->depth == b->depth && a->path[0] == b->path[0] && tf_field_of(a) == tf_field_of(b);
}

static bool is_unfolded(const tf_view *view, const tf_property *property)
{
    bool unfolded = tf_property_in(tf_owner_shown(view, 0), property) != NULL;
    for (int i = 0; i < view->editor.toggled.count; i++)
        unfolded = unfolded != tf_same_property(&view->editor.toggled.items[i], property);
    return unfolded;
}

static void list_rows(tf_view *view, const tf_section *section, tf_property parent)
{
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        if (field->type == TF_FIELD_APART && field->holds == TF_HOLDS_ENTRIES &&
            field->section != &TF_ORDER_SECTION)
            continue;
        tf_property row = parent;
        row.path[row.depth++] = field;
        TF_PUSH(view->editor.rows, row);
        if (field->type == TF_FIELD_SECTION && is_unfolded(view, &row))
            list_rows(view, field->section, row);
    }
}

static bool is_mixed(const tf_view *view, const tf_property *property)
{
    const tf_yaml *first = tf_property_in(tf_owner_shown(view, 0), property);
    for (int i = 1; i < tf_min_int(view->editor.picks.count, MAX_COMPARED); i++) {
        const tf_yaml *other = tf_property_in(tf_owner_shown(view, i), property);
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
static void draw_row(tf_view *view, int index, tf_rect row)
{
    const tf_property *property = &view->editor.rows.items[index];
    const tf_field *field = tf_field_of(property);
    const tf_yaml *value = tf_property_in(tf_owner_shown(view, 0), property);
    tf_vec2 at = tf_vec(row.x + 12 * (property->depth - 1), tf_rect_centre(row).y);
    tf_rect box = box_of(row);
    bool hovered = tf_hotspot_add(view, row, (tf_action){TF_DO_OPEN_PROPERTY, index});
    tf_text *text = tf_view_text(view);
    tf_text_add(text, field->key);
    if (field->type == TF_FIELD_SECTION) {
        tf_hotspot_add(view, (tf_rect){row.x, row.y, KEY_ROOM, row.height},
                       (tf_action){TF_DO_FOLD_PROPERTY, index});
        tf_text_add(text, is_unfolded(view, property) ? " ▾" : " ▸");
    }
    tf_write_within(&view->canvas, at, TF_SMALL_CODE_TEXT(value ? TF_INK : TF_MUTED),
                    box.x - at.x - 4, text->items);

    tf_paint_plate(&view->canvas, box, 4, tf_fade(TF_RAISED, value || hovered ? 1 : 0.4),
                   hovered ? tf_fade(TF_BLUE, 0.6) : TF_CLEAR);
    tf_text_clear(text);
    bool mixed = is_mixed(view, property);
    if (mixed)
        tf_text_add(text, "(mixed)");
    else if (value)
        tf_text_add_typed(text, field, value);
    else
        tf_text_add_default(text, field);
    tf_write_within(&view->canvas, tf_vec(box.x + 6, at.y),
                    TF_SMALL_CODE_TEXT(value && !mixed ? TF_INK : tf_fade(TF_MUTED, 0.75)),
                    box.width - 10, tf_text_string(text));
}

static void draw_help(tf_view *view, tf_rect area, const tf_property *property)
{
    const tf_typing *typing = &view->editor.typing;
    const tf_field *field = property ? tf_field_of(property) : NULL;
    bool is_refused = typing->is_open && typing->refusal.count > 0;
    tf_text *text = tf_view_text(view);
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
        tf_text_add(text, view->editor.picks.count > 0
                              ? "Click a value to change it. Empty it for the default."
                              : "Click a planet or an agent to change it, or place one with the "
                                "tools below the world.");
    tf_paint_rect(&view->canvas, (tf_rect){area.x, area.y + 4, area.width, 1}, TF_BORDER);
    tf_write_wrapped(&view->canvas, tf_vec(area.x, area.y + 17),
                     (tf_style){TF_SANS, 12, is_refused ? TF_RED : TF_MUTED}, area.width,
                     tf_text_string(text));
}

static void draw_warnings(tf_view *view, tf_rect *room, double most_height)
{
    tf_diagnostics *warnings = view->editor.warnings;
    const tf_style style = {TF_SANS, 12, TF_AMBER};
    double height = 0;
    int shown = 0;
    for (tf_finding next; (next = tf_finding_at(warnings, false, shown)).line > 0; shown++) {
        double more = tf_wrapped_height(&view->canvas, style, room->width, next.cause) + 5;
        if (shown > 0 && height + more > most_height)
            break;
        height += more;
    }
    tf_rect area = tf_take_bottom(room, height + TF_HEADING_HEIGHT);
    int count = tf_diagnostics_warning_count(warnings);
    tf_text *title = tf_view_text(view);
    tf_text_format(title, count > 0 ? "WARNINGS (%d)" : "NO WARNINGS", count);
    tf_heading(view, &area, title->items);
    for (int i = 0; i < shown; i++)
        tf_take_top(&area,
                    5 + tf_write_wrapped(&view->canvas, tf_vec(area.x, area.y + 8), style,
                                         area.width, tf_finding_at(warnings, false, i).cause));
}

static const char *title_of(const tf_level *level, tf_pick pick)
{
    static const char *const triggers[TF_TRIGGER_KINDS] = {"Objective", "Defeat", "Trigger"};
    return pick.roll < TF_TRIGGER_LISTS ? tf_entry_of(level, pick)->name
                                        : triggers[pick.roll - TF_TRIGGER_LISTS];
}

static void draw_title(tf_view *view, tf_rect line)
{
    const tf_picks *picks = &view->editor.picks;
    tf_vec2 end = tf_vec(line.x + line.width, tf_rect_centre(line).y);
    if (picks->count > 0) {
        end.x -=
            4 + tf_chip_ending_at(view, end, "Delete", (tf_action){.verb = TF_DO_DELETE}, false);
        end.x -= 4 + tf_chip_ending_at(view, end, "Duplicate", (tf_action){.verb = TF_DO_DUPLICATE},
                                       false);
    }
    tf_text *text = tf_view_text(view);
    if (picks->count > 1)
        tf_text_format(text, "%d selected", picks->count);
    else
        tf_text_add(text, picks->count == 1 ? title_of(view->world->level, picks->items[0])
                                            : "The level");
    tf_write_within(&view->canvas, tf_vec(line.x, end.y), TF_TITLE_TEXT, end.x - line.x,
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
static int draw_rows(tf_view *view, tf_rect room)
{
    tf_editor_state *editor = &view->editor;
    int active = TF_NONE;
    for (int i = 0; editor->typing.is_open && i < editor->rows.count; i++)
        active = tf_same_property(&editor->rows.items[i], &editor->typing.property) ? i : active;
    double height = editor->rows.count * ROW_HEIGHT;
    if (active != TF_NONE)
        editor->scroll =
            tf_clamp(editor->scroll, (active + 1) * ROW_HEIGHT - room.height, active * ROW_HEIGHT);
    editor->scroll = tf_clamp(editor->scroll, 0, height - room.height);

    tf_wheel_area(view, room, TF_DO_SCROLL_PROPERTIES);
    tf_scroll_bar(view, (tf_rect){room.x + room.width + 6, room.y, 3, room.height},
                  editor->scroll / height, room.height / height);
    tf_rect outer = tf_canvas_clip(&view->canvas, room);
    for (int i = 0; i < editor->rows.count; i++) {
        tf_rect row = {room.x, room.y + i * ROW_HEIGHT - editor->scroll, room.width, ROW_HEIGHT};
        draw_row(view, i, row);
        if (!editor->typing.is_open && tf_rect_owns(tf_rect_common(row, room), view->pointer))
            active = i;
    }
    view->canvas.clip = outer;
    return active;
}

/* Cues have no place in the world to be clicked at, so they are listed. Q reaches any that do not
 * fit. */
static void draw_triggers(tf_view *view, tf_rect *room)
{
    static const char *const titles[TF_TRIGGER_KINDS] = {"OBJECTIVES", "DEFEATS", "TRIGGERS"};
    const double line_height = 18;
    const int most =
        (int)tf_max(1, (room->height / 2 / TF_TRIGGER_KINDS - TF_HEADING_HEIGHT) / line_height + 1);
    for (int kind = TF_TRIGGER_KINDS - 1; kind >= 0; kind--) {
        const tf_triggers *triggers = &view->world->level->triggers[kind];
        tf_rect area = tf_take_bottom(room, TF_HEADING_HEIGHT +
                                                tf_min_int(triggers->count, most) * line_height);
        tf_chip_ending_at(view, tf_vec(area.x + area.width, area.y + 16), "Add",
                          (tf_action){TF_DO_ADD_TRIGGER, kind}, false);
        tf_text *text = tf_view_text(view);
        tf_text_format(text, triggers->count > most ? "%s (%d; Q GOES ON)" : "%s", titles[kind],
                       triggers->count);
        tf_heading(view, &area, text->items);
        for (int i = 0; i < tf_min_int(triggers->count, most); i++) {
            tf_rect line = tf_take_top(&area, line_height);
            bool hovered = tf_hotspot_add(
                view, line, (tf_action){TF_DO_PICK_TRIGGER, i * TF_TRIGGER_KINDS + kind});
            const char *name = triggers->items[i].entry.name;
            tf_write_within(&view->canvas, tf_vec(line.x, tf_rect_centre(line).y),
                            (tf_style){TF_SANS, 12, hovered ? TF_BLUE : TF_INK}, line.width,
                            *name ? name : "(says nothing)");
        }
    }
}

void tf_draw_properties(tf_view *view, tf_rect panel)
{
    tf_editor_state *editor = &view->editor;
    tf_hotspot_add(view, panel, (tf_action){0});
    tf_paint_rect(&view->canvas, panel, TF_PANEL);
    tf_paint_rect(&view->canvas, (tf_rect){panel.x, panel.y, 1, panel.height}, TF_BORDER);
    tf_rect room = {panel.x + PADDING, panel.y + 6, panel.width - 2 * PADDING, panel.height - 12};
    draw_title(view, tf_take_top(&room, 36));
    draw_warnings(view, &room, WARNINGS_SHARE * panel.height);
    tf_rect help = tf_take_bottom(&room, HELP_HEIGHT);

    editor->rows.count = 0;
    const tf_section *section = section_shown(&editor->picks);
    if (!section) {
        tf_write_wrapped(&view->canvas, tf_vec(room.x, room.y + 12), TF_NOTE_TEXT, room.width,
                         "Select only one kind of thing to change their keys together.");
        return;
    }
    list_rows(view, section, (tf_property){0});
    if (editor->picks.count == 0)
        draw_triggers(view, &room);
    int active = draw_rows(view, room);
    draw_help(view, help, active == TF_NONE ? NULL : &editor->rows.items[active]);
    if (editor->typing.is_open && active != TF_NONE)
        tf_draw_typing(view,
                       box_of((tf_rect){room.x, room.y + active * ROW_HEIGHT - editor->scroll,
                                        room.width, ROW_HEIGHT}),
                       panel);
}
