#include "app/editor/sliders.h"

#include "app/app.h"
#include "base/number.h"
#include "formats/level/colors.h"

enum {
    MAX_STOPS = 128,
    EVEN_STOPS = 120,  /* at most, so that each has a point of the track to itself */
    WIDEST_EVEN = 720, /* a wider range has steps that grow */
    UNSET_COLOR = 0x969696
};

typedef struct stops {
    double items[MAX_STOPS];
    int count;
} stops;

/* Times and weights are set in tenths. */
static double unit_of(const tf_field *field)
{
    if (field->type == TF_FIELD_WHOLE || field->type == TF_FIELD_SEED ||
        field->type == TF_FIELD_COLOR)
        return 1;
    if (field->allowed.high <= 1)
        return 0.01;
    return field->in_seconds || (field->fallback > 0 && field->fallback <= 1) ? 0.1 : 1;
}

/* The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least `least`. */
static double round_step(double least)
{
    double step = pow(10, ceil(log10(least)));
    if (step / 5 >= least)
        return step / 5;
    return step / 2 >= least ? step / 2 : step;
}

static double growing_step(double units)
{
    static const tf_vec2 step_below[] = {{1, 20}, {5, 100}, {10, 300}, {50, 1000}, {100, 3000}};
    for (int i = 0; i < TF_COUNT_OF(step_below); i++)
        if (units < step_below[i].y)
            return step_below[i].x;
    return INFINITY;
}

static tf_range allowed_for(const tf_field *field)
{
    if (field->type == TF_FIELD_COLOR)
        return (tf_range){0, 255};
    return field->type == TF_FIELD_SEED ? (tf_range){0, INFINITY} : field->allowed;
}

static stops stops_of(const tf_editor *editor, tf_slider_of slider)
{
    const tf_field *field = tf_field_of(&slider.property);
    tf_vec2 size = editor->settled.level->world.size;
    tf_range span = field->usual.high != 0 ? field->usual : allowed_for(field);
    if (tf_is_place(field))
        span = (tf_range){0, slider.part == 0 ? size.x : size.y};
    double unit = unit_of(field);
    bool is_even = tf_is_place(field) || span.high - span.low <= WIDEST_EVEN;
    double step = is_even ? round_step(tf_max(unit, (span.high - span.low) / EVEN_STOPS)) : unit;
    stops found = {0};
    double steps = ceil(span.low / step);
    while (steps * step <= span.high + 1e-9 && found.count < MAX_STOPS - 1) {
        found.items[found.count++] = steps * step + 0.0;
        steps += is_even ? 1 : growing_step(steps);
    }
    if (field->endless)
        found.items[found.count++] = INFINITY;
    return found;
}

static double number_in(const tf_field *field, const tf_yaml *value, int part)
{
    double number = field->fallback;
    int color = UNSET_COLOR;
    if (field->type == TF_FIELD_COLOR) {
        if (value)
            tf_parse_color(value->text, &color);
        return (double)(((unsigned)color >> (16U - 8U * (unsigned)part)) & 255U);
    }
    if (value && value->count > 0)
        value = tf_coordinate_of(value, part);
    if (!value || tf_parse_number(value->text, &number) || tf_parse_duration(value->text, &number))
        return number;
    return field->endless ? INFINITY : 0;
}

static const tf_yaml *settled_value(const tf_editor *editor, int pick, const tf_property *property)
{
    const tf_picks *picks = &editor->picks;
    return tf_property_in(
        tf_owner_of(editor->settled.level, picks->count > 0 ? &picks->items[pick] : NULL),
        property);
}

double tf_slider_value(const tf_editor *editor, tf_slider_of slider)
{
    const tf_gesture *gesture = &editor->gesture;
    if (gesture->kind == TF_SLIDING && gesture->slider.part == slider.part &&
        tf_same_property(&gesture->slider.property, &slider.property))
        return gesture->value;
    return number_in(tf_field_of(&slider.property), settled_value(editor, 0, &slider.property),
                     slider.part);
}

double tf_slider_share(const tf_editor *editor, tf_slider_of slider, double value)
{
    stops all = stops_of(editor, slider);
    int stop = 0;
    while (stop < all.count - 1 && all.items[stop] < value - 1e-9)
        stop++;
    return (double)stop / tf_max_int(1, all.count - 1);
}

static const tf_yaml *with_part(tf_yaml_builder builder, tf_slider_of slider, const tf_yaml *old,
                                double value)
{
    const tf_field *field = tf_field_of(&slider.property);
    double parts[3] = {0};
    for (int i = 0; i < (field->type == TF_FIELD_COLOR ? 3 : 2); i++)
        parts[i] = i == slider.part ? value : number_in(field, old, i);
    if (field->type == TF_FIELD_COLOR) {
        char hex[sizeof "#rrggbb"];
        SDL_snprintf(hex, sizeof hex, "#%02x%02x%02x", (unsigned)parts[0], (unsigned)parts[1],
                     (unsigned)parts[2]);
        return tf_make_text(builder, hex);
    }
    if (isinf(value))
        return tf_make_word(builder, field->endless);
    if (field->type != TF_FIELD_PAIR && !(old && old->count > 0))
        return tf_make_number(builder, value, old);
    /* One end of a range pushes the other along. */
    if (field->type == TF_FIELD_RANGE && parts[0] > parts[1])
        parts[1 - slider.part] = value;
    return tf_make_pair(builder, tf_vec(parts[0], parts[1]), old);
}

void tf_put_slider(const tf_editor *editor, tf_change *change, tf_slider_of slider, double value)
{
    const tf_picks *picks = &editor->picks;
    for (int i = 0; i < tf_max_int(1, picks->count); i++)
        tf_set_property(
            change, picks->count > 0 ? &picks->items[i] : NULL, &slider.property,
            with_part(change->builder, slider, settled_value(editor, i, &slider.property), value));
}

void tf_step_slider(tf_editor *editor, tf_slider_of slider, int direction)
{
    const tf_field *field = tf_field_of(&slider.property);
    tf_range allowed = allowed_for(field);
    double value = tf_slider_value(editor, slider);
    double step = unit_of(field);
    if (isinf(value) && field->endless && direction > 0)
        return;
    if (isinf(value)) {
        stops all = stops_of(editor, slider);
        value = field->endless ? all.items[all.count - 2] : 0;
    } else {
        value = step * (round(value / step) + direction);
    }
    tf_change change = tf_editor_begin_change(editor);
    tf_put_slider(editor, &change, slider, tf_clamp(value, allowed.low, allowed.high));
    tf_editor_make(editor, &change);
}

void tf_begin_slide(tf_editor *editor, tf_slider_of slider, tf_rect track)
{
    editor->gesture = (tf_gesture){TF_SLIDING, SDL_BUTTON_LEFT, .needs_trying = true,
                                   .slider = slider, .track = track};
    tf_follow_slide(editor);
}

void tf_follow_slide(tf_editor *editor)
{
    tf_gesture *gesture = &editor->gesture;
    stops all = stops_of(editor, gesture->slider);
    double share =
        tf_clamp((editor->app->ui->pointer.x - gesture->track.x) / gesture->track.width, 0, 1);
    double value = all.items[lround(share * tf_max_int(0, all.count - 1))];
    gesture->needs_trying = gesture->needs_trying || value != gesture->value;
    gesture->value = value;
}
