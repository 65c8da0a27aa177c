#include "app/editor/controls.h"

#include "app/app.h"
#include "app/editor/rows.h"
#include "app/editor/sliders.h"
#include "app/editor/typing.h"
#include "formats/edit/variable_edits.h"
#include "formats/level/colors.h"
#include "ui/widgets.h"

static const double KEY_ROOM = 118;
static const double INDENT = 10;
static const double ICON_ROOM = 16;
static const double NUMBER_ROOM = 52;
static const double THUMB_ROOM = 6;
enum {
    MAX_COMPARED = 500, /* picks, to tell whether their values are mixed */
    MAX_SEGMENTS = 3,   /* more choices than this are a list */
    SWATCHES_ACROSS = 12
};

/* clang-format off */
static const char *const PALETTE[] = {
    "pink", "lightsalmon", "peachpuff", "khaki", "palegreen", "aquamarine", "paleturquoise", "skyblue", "lightsteelblue", "plum", "wheat", "white",
    "hotpink", "tomato", "orange", "gold", "yellowgreen", "mediumseagreen", "turquoise", "dodgerblue", "cornflowerblue", "orchid", "tan", "silver",
    "crimson", "firebrick", "chocolate", "goldenrod", "olivedrab", "seagreen", "teal", "steelblue", "slateblue", "darkorchid", "sienna", "slategray",
};
/* clang-format on */

/* Once a widget has acted, `value` may be gone, and the rest of the row is skipped. */
typedef struct row {
    tf_editor *editor;
    tf_ui *ui;
    int index;
    tf_property property;
    const tf_field *field;
    const tf_yaml *value; /* NULL if it is left out */
    bool is_mixed;
    tf_rect line, area; /* the first line, and the control's part of it */
    tf_rect *room;      /* for more lines */
} row;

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

tf_rect tf_control_area(tf_rect line)
{
    return (tf_rect){line.x + KEY_ROOM, line.y + 2, line.width - KEY_ROOM - ICON_ROOM,
                     TF_ROW_HEIGHT - 4};
}

/* With NULL, leaves the key out. */
static void set_word(const row *r, const char *word)
{
    tf_change change = tf_editor_begin_change(r->editor);
    tf_set_for_picks(r->editor, &change, &r->property,
                     word ? tf_make_word(change.builder, word) : NULL);
    tf_editor_make(r->editor, &change);
}

static void start(tf_editor *editor, const tf_property *property)
{
    const tf_picks *picks = &editor->picks;
    tf_change change = tf_editor_begin_change(editor);
    for (int i = 0; i < tf_max_int(1, picks->count); i++) {
        const tf_pick *pick = picks->count > 0 ? &picks->items[i] : NULL;
        tf_set_property(&change, pick, property, tf_starting_value(&change, pick, property));
    }
    tf_editor_make(editor, &change);
}

static bool icon(const row *r, const char *name, tf_rect rect, const char *sign)
{
    tf_response response = tf_clickable(r->ui, TF_ID(name, r->index), rect);
    tf_write_centred(&r->ui->canvas, tf_rect_centre(rect),
                     (tf_style){TF_SANS, 13, response.hovered ? TF_BLUE : tf_fade(TF_MUTED, 0.8)},
                     sign);
    return response.clicked;
}

/* What the file gives is bright, and a default is faint. */
static void draw_box(const row *r, const char *name, tf_rect box, const char *text)
{
    tf_response response = tf_clickable(r->ui, TF_ID(name, r->index), box);
    tf_paint_rounded_rect(&r->ui->canvas, box, 4,
                          tf_fade(TF_RAISED, r->value || response.hovered ? 1 : 0.4),
                          response.hovered ? tf_fade(TF_BLUE, 0.6) : TF_CLEAR);
    tf_write_within(&r->ui->canvas, tf_vec(box.x + 6, tf_rect_centre(box).y),
                    TF_SMALL_CODE_TEXT(r->value && !r->is_mixed ? TF_INK : tf_fade(TF_MUTED, 0.75)),
                    box.width - 8, r->is_mixed ? "mixed" : text);
    if (response.clicked)
        tf_open_property(r->editor, r->property);
}

static void draw_text(const row *r, tf_rect box)
{
    const tf_field *field = r->field;
    tf_text *text = tf_scratch_text(r->ui);
    if (r->value && (field->type == TF_FIELD_POINTS || field->type == TF_FIELD_CORNERS))
        tf_text_format(text, "%d corners", r->value->count);
    else if (r->value)
        tf_text_add_typed(text, field, r->value);
    else if (tf_holds_tree(field))
        tf_text_add(text, "build a tree…");
    else
        tf_text_add_default(text, field);
    bool has_list = field->choices || field->suggestions ||
                    (field->type == TF_FIELD_APART &&
                     (field->holds <= TF_HOLDS_NAMES || field->holds == TF_HOLDS_TARGET));
    tf_vec2 end = tf_vec(box.x + box.width - 6, tf_rect_centre(box).y);
    bool has_room = tf_text_width(&r->ui->canvas, TF_SMALL_CODE_TEXT(TF_INK),
                                  tf_text_string(text)) < box.width - 24;
    draw_box(r, "property", box, tf_text_string(text));
    if (has_list && has_room)
        tf_write_right(&r->ui->canvas, end, TF_NOTE_TEXT, "▾");
}

static void draw_slider(const row *r, int part, tf_rect area, const char *label)
{
    static const char *const names[][4] = {{"slider", "less", "more", "property"},
                                           {"slider_2", "less_2", "more_2", "property_2"},
                                           {"slider_3", "less_3", "more_3", "property_3"}};
    tf_canvas *canvas = &r->ui->canvas;
    tf_slider_of slider = {r->property, part};
    double value = tf_slider_value(r->editor, slider);
    double y = tf_rect_centre(area).y;
    tf_rect box = {area.x + area.width - NUMBER_ROOM, area.y, NUMBER_ROOM, area.height};
    tf_rect less = {area.x, area.y, ICON_ROOM - 2, area.height};
    tf_rect more = {box.x - ICON_ROOM, area.y, less.width, area.height};
    tf_rect grip = {less.x + less.width, area.y, more.x - less.x - less.width, area.height};
    tf_rect track = {grip.x + THUMB_ROOM, y - 2, grip.width - 2 * THUMB_ROOM, 4};
    tf_write_right(canvas, tf_vec(area.x - 3, y), (tf_style){TF_SANS, 11, TF_MUTED}, label);

    tf_response response = tf_clickable(r->ui, TF_ID(names[part][0], r->index), grip);
    bool is_known = isfinite(value) || r->field->endless;
    tf_rect filled = track;
    filled.width *= is_known ? tf_slider_share(r->editor, slider, value) : 0;
    tf_paint_rect(canvas, track, TF_BORDER);
    tf_paint_rect(canvas, filled, r->value ? TF_BLUE : TF_ACCENT);
    tf_paint_disc(canvas, (tf_disc){tf_vec(track.x + filled.width, y), response.hovered ? 6 : 5},
                  r->value || response.hovered ? TF_INK : tf_mix(TF_MUTED, TF_PANEL, 0.3));
    if (response.clicked)
        tf_begin_slide(r->editor, slider, track);
    if (icon(r, names[part][1], less, "−"))
        tf_step_slider(r->editor, slider, -1);
    if (icon(r, names[part][2], more, "+"))
        tf_step_slider(r->editor, slider, 1);
    const char *unbounded = r->field->endless ? "∞" : "auto";
    if (!tf_ui_has_acted(r->ui))
        draw_box(r, r->field->type == TF_FIELD_COLOR && part == 0 ? "property_1" : names[part][3],
                 box, isfinite(value) ? tf_scratch_format(r->ui, "%.6g", value) : unbounded);
}

static void draw_sliders(const row *r, const char *first, const char *second)
{
    draw_slider(r, 0, r->area, first);
    tf_rect area = tf_control_area(tf_take_top(r->room, TF_ROW_HEIGHT));
    if (!tf_ui_has_acted(r->ui))
        draw_slider(r, 1, area, second);
}

static void toggle_range(const row *r, bool is_range)
{
    double low = tf_slider_value(r->editor, (tf_slider_of){r->property, 0});
    low = isfinite(low) ? low : 1;
    tf_change change = tf_editor_begin_change(r->editor);
    tf_set_for_picks(r->editor, &change, &r->property,
                     is_range ? tf_make_number(change.builder, low, NULL)
                              : tf_make_pair(change.builder, tf_vec(low, low), NULL));
    tf_editor_make(r->editor, &change);
}

/* One number, or two between which chance decides. */
static void draw_range(const row *r)
{
    bool is_range = r->value && r->value->count > 0;
    if (is_range)
        draw_sliders(r, "", "to");
    else
        draw_slider(r, 0, r->area, "");
    tf_vec2 end = tf_vec(r->area.x - 2, tf_rect_centre(r->area).y);
    if (tf_chip(r->ui, TF_ID("range", r->index), &end, "vary", is_range))
        toggle_range(r, is_range);
}

/* Returns the one that was clicked, or `TF_NONE`. Each is a widget by its title. */
static int draw_segments(const row *r, const char *const *titles, int count, int chosen)
{
    int clicked = TF_NONE;
    double width = r->area.width / count;
    tf_paint_rounded_rect(&r->ui->canvas, r->area, 4, tf_fade(TF_RAISED, 0.4), TF_CLEAR);
    for (int i = 0; i < count; i++) {
        tf_rect cell = {r->area.x + i * width, r->area.y, width, r->area.height};
        tf_response response = tf_clickable(r->ui, TF_ID(titles[i], r->index), cell);
        tf_color lit = r->value ? TF_ACCENT : TF_RAISED;
        tf_paint_rounded_rect(&r->ui->canvas, cell, 4, i == chosen ? lit : TF_CLEAR,
                              response.hovered ? tf_fade(TF_BLUE, 0.6) : TF_CLEAR);
        tf_write_centred(&r->ui->canvas, tf_rect_centre(cell),
                         (tf_style){TF_SANS, 12, i == chosen ? TF_INK : TF_MUTED}, titles[i]);
        clicked = response.clicked ? i : clicked;
    }
    return clicked;
}

static void draw_choice(const row *r)
{
    const char *const *choices = r->field->choices;
    int chosen = r->value || r->field->one_of ? TF_NONE : (int)r->field->fallback;
    int count = 0;
    for (; choices[count]; count++)
        chosen = r->value && tf_same_word(r->value->text, choices[count]) ? count : chosen;
    if (count > MAX_SEGMENTS) {
        draw_text(r, r->area);
        return;
    }
    int clicked = draw_segments(r, choices, count, r->is_mixed ? TF_NONE : chosen);
    if (clicked != TF_NONE)
        set_word(r, choices[clicked]);
}

static void draw_flag(const row *r)
{
    bool is_on = r->value ? tf_flag_in(r->value->text) == 1 : r->field->fallback != 0;
    if (r->is_mixed)
        tf_write(&r->ui->canvas, tf_vec(r->area.x + 38, tf_rect_centre(r->area).y), TF_NOTE_TEXT,
                 "mixed");
    if (tf_switch(r->ui, TF_ID("property", r->index), r->area, is_on))
        set_word(r, is_on ? "false" : "true");
}

static tf_color color_named(const char *name)
{
    int color = 0;
    return tf_parse_color(name, &color) ? tf_rgb((unsigned)color) : TF_CLEAR;
}

static void draw_color_picker(const row *r)
{
    static const char *const channels[] = {"red", "green", "blue"};
    const int lines = TF_COUNT_OF(PALETTE) / SWATCHES_ACROSS;
    const double height = 20;
    tf_rect grid = tf_take_top(r->room, lines * height + 4);
    double width = r->area.width / SWATCHES_ACROSS;
    for (int i = 0; i < TF_COUNT_OF(PALETTE) && !tf_ui_has_acted(r->ui); i++) {
        int line = i / SWATCHES_ACROSS;
        tf_rect cell = {r->area.x + (i % SWATCHES_ACROSS) * width, grid.y + 2 + line * height,
                        width, height};
        tf_response response = tf_clickable(r->ui, TF_ID(PALETTE[i], r->index), cell);
        bool is_chosen = r->value && tf_same_word(r->value->text, PALETTE[i]);
        tf_paint_rounded_rect(&r->ui->canvas, cell, 4, TF_CLEAR,
                              is_chosen || response.hovered ? TF_INK : TF_CLEAR);
        tf_paint_rounded_rect(&r->ui->canvas, tf_rect_grown(cell, -2), 3, color_named(PALETTE[i]),
                              TF_CLEAR);
        if (response.hovered)
            tf_write_right(&r->ui->canvas, tf_vec(r->area.x - 6, tf_rect_centre(grid).y),
                           TF_NOTE_TEXT, PALETTE[i]);
        if (response.clicked)
            set_word(r, PALETTE[i]);
    }
    for (int i = 0; i < TF_COUNT_OF(channels) && !tf_ui_has_acted(r->ui); i++)
        draw_slider(r, i, tf_control_area(tf_take_top(r->room, TF_ROW_HEIGHT)), channels[i]);
}

static void draw_color(const row *r)
{
    tf_rect swatch = {r->area.x, r->area.y, NUMBER_ROOM, r->area.height};
    tf_response response = tf_clickable(r->ui, TF_ID("swatch", r->index), swatch);
    if (response.clicked)
        tf_toggle_fold(r->editor, &r->property);
    tf_paint_rounded_rect(&r->ui->canvas, swatch, 4,
                          r->value ? color_named(r->value->text) : TF_CLEAR,
                          response.hovered ? TF_INK : TF_BORDER);
    if (!r->value)
        tf_write_centred(&r->ui->canvas, tf_rect_centre(swatch), (tf_style){TF_SANS, 11, TF_MUTED},
                         "Pick");
    draw_text(r, (tf_rect){swatch.x + swatch.width + 4, swatch.y, r->area.width - swatch.width - 4,
                           swatch.height});
    if (tf_is_unfolded(r->editor, &r->property) && !tf_ui_has_acted(r->ui))
        draw_color_picker(r);
}

static bool draw_start_chip(const row *r, const char *title)
{
    tf_vec2 end = tf_vec(r->area.x + tf_chip_width(r->ui, title), tf_rect_centre(r->area).y);
    bool clicked = tf_chip(r->ui, TF_ID("start", r->index), &end, title, false);
    if (clicked)
        start(r->editor, &r->property);
    return clicked;
}

static void draw_section(const row *r)
{
    const tf_section *section = r->field->section;
    bool is_unfolded = tf_is_unfolded(r->editor, &r->property);
    int hidden = 0;
    for (int i = 0; i < section->count; i++) {
        tf_property key = r->property;
        key.path[key.depth++] = &section->fields[i];
        hidden += !tf_is_row_shown(r->editor, &key);
    }
    tf_rect fold = {r->area.x + NUMBER_ROOM, r->area.y, r->area.width - NUMBER_ROOM,
                    r->area.height};
    if (hidden > 0 || is_unfolded) {
        tf_response response = tf_clickable(r->ui, TF_ID("section", r->index), fold);
        tf_write_right(&r->ui->canvas, tf_vec(fold.x + fold.width, tf_rect_centre(fold).y),
                       (tf_style){TF_SANS, 11, response.hovered ? TF_BLUE : TF_MUTED},
                       is_unfolded ? "fewer ▾" : tf_scratch_format(r->ui, "%d more ▸", hidden));
        if (response.clicked)
            tf_toggle_fold(r->editor, &r->property);
    }
    if (!r->value && draw_start_chip(r, r->field->one_of ? "Use" : "Add") && !is_unfolded)
        tf_toggle_fold(r->editor, &r->property);
}

/* Its name stands in place of a key, beside what kind of value it has. */
static void draw_variable(const row *r)
{
    static const char *const titles[] = {"number", "point", "target"};
    static const tf_field *const kinds[] = {&TF_VARIABLE_NUMBER, &TF_VARIABLE_POINT,
                                            &TF_VARIABLE_TARGET};
    tf_property value = r->property;
    value.path[1] = kinds[0];
    const tf_yaml *now = tf_value_shown(r->editor, &value);
    int chosen = 0;
    for (int i = 0; now && i < TF_COUNT_OF(kinds); i++)
        chosen = kinds[i] == tf_variable_field(now) ? i : chosen;
    draw_text(r, (tf_rect){r->line.x + INDENT, r->area.y, KEY_ROOM - INDENT - 4, r->area.height});
    int clicked = draw_segments(r, titles, TF_COUNT_OF(titles), chosen);
    if (clicked != TF_NONE && clicked != chosen) {
        value.path[1] = kinds[clicked];
        start(r->editor, &value);
    }
}

/* Whether there is nothing to adjust until it has been given a value. */
static bool needs_starting(const row *r)
{
    tf_field_type type = r->field->type;
    return !r->value &&
           (type == TF_FIELD_PAIR || type == TF_FIELD_CORNERS || type == TF_FIELD_POINTS ||
            (r->field->one_of && (type == TF_FIELD_NUMBER || type == TF_FIELD_RANGE)));
}

static void draw_control(const row *r)
{
    const tf_field *field = r->field;
    bool is_list = field->holds == TF_HOLDS_ENTRIES || field->holds == TF_HOLDS_VARIABLES;
    if (field == &TF_VARIABLE_NAME)
        draw_variable(r);
    else if (field->type == TF_FIELD_SECTION || (is_list && r->property.member > 0))
        draw_section(r);
    else if (is_list)
        draw_start_chip(r, "Add");
    else if (needs_starting(r))
        draw_start_chip(r, field->one_of ? "Use" : "Set");
    else if (field->type == TF_FIELD_NUMBER || field->type == TF_FIELD_WHOLE ||
             field->type == TF_FIELD_SEED)
        draw_slider(r, 0, r->area, "");
    else if (field->type == TF_FIELD_PAIR && r->value->count > 0)
        draw_sliders(r, "x", "y");
    else if (field->type == TF_FIELD_RANGE)
        draw_range(r);
    else if (field->type == TF_FIELD_FLAG)
        draw_flag(r);
    else if (field->type == TF_FIELD_CHOICE)
        draw_choice(r);
    else if (field->type == TF_FIELD_COLOR)
        draw_color(r);
    else
        draw_text(r, r->area);
}

static void draw_key(const row *r)
{
    const tf_property *property = &r->property;
    bool is_entry = property->member > 0 && property->depth == 1;
    double indent = INDENT * (property->depth - 1 + (property->member > 0));
    if (r->field != &TF_VARIABLE_NAME)
        tf_write_within(&r->ui->canvas, tf_vec(r->line.x + indent, tf_rect_centre(r->line).y),
                        TF_SMALL_CODE_TEXT(r->value ? TF_INK : TF_MUTED), KEY_ROOM - indent - 2,
                        is_entry ? tf_scratch_format(r->ui, "%d.", property->member)
                                 : r->field->key);
}

void tf_draw_row(tf_app *app, int index, tf_rect *room)
{
    row r = {app->editor, app->ui, index, app->editor->rows.items[index], .room = room};
    r.field = tf_field_of(&r.property);
    r.value = tf_value_shown(r.editor, &r.property);
    r.is_mixed = is_mixed(app, &r.property);
    r.line = tf_take_top(room, TF_ROW_HEIGHT);
    r.area = tf_control_area(r.line);
    draw_key(&r);
    bool can_go = (r.value || r.is_mixed) && !r.field->required &&
                  !(r.field->one_of && (r.property.depth == 1 || r.property.member > 0));
    tf_rect corner = {r.area.x + r.area.width + 2, r.area.y, ICON_ROOM - 2, r.area.height};
    if (can_go && icon(&r, "reset", corner, "×"))
        set_word(&r, NULL);
    else
        draw_control(&r);
}
