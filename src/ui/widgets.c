#include "ui/widgets.h"

#include "ui/key_labels.h"

static const double CORNER = 7;
static const double PADDING = 7;
static const double CHIP_GAP = 4;
static const double KEYCAP_HEIGHT = 18;

#define CHIP_TEXT(color) ((tf_style){TF_SANS, 11, color})
#define KEYCAP_TEXT ((tf_style){TF_BOLD, 11, TF_INK})

static bool take_event(tf_ui *ui, const tf_hit_area *area)
{
    tf_widget_id *to = &ui->event.to;
    if (!to->name || !tf_is_widget(area, to->name) || area->id.index != to->index)
        return false;
    to->name = NULL;
    return true;
}

tf_response tf_clickable(tf_ui *ui, tf_widget_id id, tf_rect rect)
{
    tf_hit_area area = {tf_rect_common(rect, ui->canvas.clip), .id = id};
    if (area.rect.width <= 0 || area.rect.height <= 0)
        return (tf_response){0};
    if (!ui->is_delivering) {
        TF_PUSH(ui->hit_areas, area);
        TF_PUSH(ui->reserved, area.rect);
    }
    return (tf_response){.hovered = !ui->is_covered && tf_rect_owns(area.rect, ui->pointer),
                         .clicked = take_event(ui, &area)};
}

void tf_block_clicks(tf_ui *ui, tf_rect rect)
{
    tf_clickable(ui, (tf_widget_id){0}, rect);
}

tf_response tf_slider(tf_ui *ui, tf_widget_id id, tf_rect rect, int first, int last)
{
    tf_hit_area area = {rect, id, true, first, last};
    if (!ui->is_delivering)
        TF_PUSH(ui->hit_areas, area);
    if (!take_event(ui, &area))
        return (tf_response){0};
    return (tf_response){.clicked = !ui->event.is_drag, .slid = true, .value = ui->event.value};
}

void tf_progress(tf_ui *ui, tf_rect rect, double share)
{
    tf_rect track = {rect.x, tf_rect_centre(rect).y - 2, rect.width, 4};
    tf_paint_rect(&ui->canvas, track, TF_BORDER);
    track.width *= share;
    tf_paint_rect(&ui->canvas, track, TF_BLUE);
    tf_paint_disc(&ui->canvas, (tf_disc){tf_vec(track.x + track.width, track.y + 2), 6}, TF_INK);
}

void tf_meter(tf_ui *ui, tf_rect bar, double share, tf_color color)
{
    tf_paint_rounded_rect(&ui->canvas, bar, 4, TF_RAISED, TF_CLEAR);
    bar.width *= tf_min(share, 1);
    if (bar.width > 1)
        tf_paint_rounded_rect(&ui->canvas, bar, 4, color, TF_CLEAR);
}

int tf_wheel(tf_ui *ui, tf_widget_id id, tf_rect rect)
{
    tf_hit_area area = {rect, .id = id};
    if (!ui->is_delivering)
        TF_PUSH(ui->wheel_areas, area);
    return take_event(ui, &area) ? ui->event.value : 0;
}

void tf_scroll_bar(tf_ui *ui, tf_rect track, double start_share, double shown_share)
{
    if (shown_share >= 1 || shown_share <= 0)
        return;
    double length = tf_max(shown_share * track.height, 12);
    tf_rect thumb = {track.x, track.y + (track.height - length) * start_share / (1 - shown_share),
                     track.width, length};
    tf_paint_rect(&ui->canvas, track, tf_fade(TF_BORDER, 0.6));
    tf_paint_rect(&ui->canvas, thumb, TF_MUTED);
}

static bool button_plate(tf_ui *ui, tf_widget_id id, tf_rect rect, bool lit)
{
    tf_response plate = tf_clickable(ui, id, rect);
    tf_color fill = tf_mix(lit ? TF_ACCENT : TF_PANEL, TF_INK, plate.hovered ? 0.1 : 0);
    tf_paint_rounded_rect(&ui->canvas, rect, CORNER, fill, lit ? tf_fade(TF_BLUE, 0.6) : TF_BORDER);
    return plate.clicked;
}

double tf_chip_width(tf_ui *ui, const char *title)
{
    return tf_text_width(&ui->canvas, CHIP_TEXT(TF_INK), title) + 2 * PADDING + 2;
}

bool tf_chip(tf_ui *ui, tf_widget_id id, tf_vec2 *end, const char *title, bool lit)
{
    double width = tf_chip_width(ui, title);
    tf_rect rect = {end->x - width, end->y - 10, width, 20};
    bool clicked = button_plate(ui, id, rect, lit);
    tf_write_centred(&ui->canvas, tf_rect_centre(rect), CHIP_TEXT(lit ? TF_INK : TF_MUTED), title);
    end->x -= CHIP_GAP + width;
    return clicked;
}

bool tf_switch(tf_ui *ui, tf_widget_id id, tf_rect rect, bool is_on)
{
    tf_response response = tf_clickable(ui, id, rect);
    tf_rect track = {rect.x, tf_rect_centre(rect).y - 8, 30, 16};
    tf_paint_rounded_rect(&ui->canvas, track, 8,
                          is_on ? tf_mix(TF_ACCENT, TF_BLUE, 0.5) : TF_RAISED,
                          response.hovered ? TF_BLUE : TF_CLEAR);
    tf_paint_disc(&ui->canvas, (tf_disc){tf_vec(track.x + (is_on ? 22 : 8), track.y + 8), 5.5},
                  is_on ? TF_INK : TF_MUTED);
    return response.clicked;
}

void tf_card(tf_ui *ui, tf_rect rect)
{
    tf_block_clicks(ui, rect);
    tf_paint_rounded_rect(&ui->canvas, rect, CORNER, tf_fade(TF_PANEL, 0.94), TF_BORDER);
}

static double keycap_width(tf_ui *ui, const char *key)
{
    return *key ? tf_max(KEYCAP_HEIGHT, tf_text_width(&ui->canvas, KEYCAP_TEXT, key) + 10) : 0;
}

double tf_keycap(tf_ui *ui, tf_vec2 at, const char *key)
{
    tf_rect cap = {at.x, at.y - KEYCAP_HEIGHT / 2, keycap_width(ui, key), KEYCAP_HEIGHT};
    if (*key) {
        tf_paint_rounded_rect(&ui->canvas, cap, 4, tf_fade(TF_MUTED, 0.22), TF_CLEAR);
        tf_write_centred(&ui->canvas, tf_rect_centre(cap), KEYCAP_TEXT, key);
    }
    return cap.width;
}

static const char *label_for(const tf_ui *ui, const char *command)
{
    tf_action action = tf_action_named(ui->keys, command);
    return ui->shows_gamepad ? tf_button_label(ui->keys, action)
                             : tf_key_label(ui->keys, ui->mode, action);
}

double tf_button_width(tf_ui *ui, const char *command, const char *title)
{
    return keycap_width(ui, label_for(ui, command)) +
           tf_text_width(&ui->canvas, TF_BODY_TEXT, title) + 3.4 * PADDING;
}

bool tf_button(tf_ui *ui, const char *command, tf_rect rect, const char *title, bool lit)
{
    bool clicked = button_plate(ui, TF_ID(command), rect, lit);
    tf_vec2 at = tf_vec(rect.x + PADDING, tf_rect_centre(rect).y);
    double spare = rect.width - tf_text_width(&ui->canvas, TF_BODY_TEXT, title);
    /* The key gives way to the title. */
    if (spare >= keycap_width(ui, label_for(ui, command)) + 2 * PADDING)
        at.x += tf_keycap(ui, at, label_for(ui, command)) + PADDING;
    else
        at.x = rect.x + tf_max(spare / 2, 2);
    tf_write_within(&ui->canvas, at, TF_BODY_TEXT, rect.x + rect.width - at.x, title);
    return clicked;
}

void tf_text_add_clock(tf_text *text, double seconds)
{
    long long tenths = llround(seconds * 10);
    tf_text_format(text, "%lld:%02lld.%lld", tenths / 600, tenths / 10 % 60, tenths % 10);
}

tf_text *tf_prompt_text(tf_ui *ui, const char *words)
{
    tf_text *text = tf_scratch_text(ui);
    tf_text_add_prompt(text, ui->keys, words);
    return text;
}

void tf_text_box(tf_ui *ui, tf_rect box, const tf_text_field *field, bool has_focus)
{
    tf_canvas *canvas = &ui->canvas;
    const tf_style style = TF_SMALL_CODE_TEXT(TF_INK);
    const char *text = tf_text_string(&field->text);
    tf_paint_rounded_rect(canvas, box, 5, TF_VOID, has_focus ? TF_BLUE : TF_BORDER);
    tf_text *before = tf_scratch_text(ui);
    tf_text_add_bytes(before, text, has_focus ? field->cursor : 0);
    double caret = tf_text_width(canvas, style, tf_text_string(before));
    tf_vec2 at =
        tf_vec(box.x + PADDING - tf_max(0, caret + 3 * PADDING - box.width), tf_rect_centre(box).y);
    tf_rect outer = tf_canvas_clip(canvas, tf_rect_grown(box, -3));
    if (has_focus && field->is_selected)
        tf_paint_rect(canvas, (tf_rect){at.x, box.y, caret, box.height}, TF_ACCENT);
    tf_write(canvas, at, style, text);
    if (has_focus)
        tf_paint_rect(canvas, (tf_rect){at.x + caret, box.y, 1.5, box.height}, TF_AMBER);
    canvas->clip = outer;
}

void tf_tooltip(tf_ui *ui, tf_vec2 at, const char *text)
{
    tf_style style = TF_SMALL_CODE_TEXT(TF_INK);
    tf_rect clip = ui->canvas.clip;
    double width = tf_min(tf_text_width(&ui->canvas, style, text), clip.width - 16);
    double height = tf_wrapped_height(&ui->canvas, style, width, text) + 6;
    tf_rect plate = {tf_min(at.x + 12, clip.x + clip.width - width - 16),
                     tf_max(clip.y, at.y - 10 - height), width + 16, height};
    tf_paint_rounded_rect(&ui->canvas, plate, 5, TF_RAISED, TF_BLUE);
    tf_write_wrapped(&ui->canvas, tf_vec(plate.x + 8, plate.y + 11), style, width, text);
}

tf_rect tf_take_top(tf_rect *room, double height)
{
    tf_rect taken = {room->x, room->y, room->width, height};
    room->y += height;
    room->height -= height;
    return taken;
}

tf_rect tf_take_bottom(tf_rect *room, double height)
{
    room->height -= height;
    return (tf_rect){room->x, room->y + room->height, room->width, height};
}

void tf_heading(tf_ui *ui, tf_rect *room, const char *title)
{
    tf_rect line = tf_take_top(room, TF_HEADING_HEIGHT);
    tf_write(&ui->canvas, tf_vec(line.x, line.y + 16), TF_HEADING_TEXT, title);
}
