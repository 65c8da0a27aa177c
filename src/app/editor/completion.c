/* The text box of the property panel, and the words that it offers. */
#include <string.h>

#include "app/editor/panels.h"
#include "formats/level/level_file.h"
#include "ui/widgets.h"

static const double OFFER_HEIGHT = 20;
static const double INSET = 6;

static void offer(const tf_view *view, tf_offers *offers, const char *word)
{
    const tf_typing *typing = &view->editor.typing;
    bool matches =
        typing->field.is_selected || SDL_strncasecmp(word, tf_text_string(&typing->field.text),
                                                     (size_t)typing->field.text.count) == 0;
    if (matches && offers->count < TF_MAX_OFFERS)
        offers->items[offers->count++] = word;
}

static void offer_keys(const tf_view *view, tf_offers *offers, const tf_yaml *mapping)
{
    for (int i = 0; mapping && i < mapping->count; i++)
        offer(view, offers, mapping->items[i].key->text);
}

tf_offers tf_list_offers(const tf_view *view)
{
    const tf_level *level = view->world->level;
    const tf_field *field = tf_field_of(&view->editor.typing.property);
    bool is_apart = field->type == TF_FIELD_APART;
    tf_offers offers = {0};
    for (int i = 0; field->choices && field->choices[i]; i++)
        offer(view, &offers, field->choices[i]);
    if (field->endless)
        offer(view, &offers, field->endless);
    if (is_apart && field->holds == TF_HOLDS_GOAL) {
        offer_keys(view, &offers, tf_file_of(level)->goals);
        offer_keys(view, &offers, tf_file_of(level)->library);
        for (int i = 0; level->vocabulary->goal(i); i++)
            offer(view, &offers, level->vocabulary->goal(i)->name);
    } else if (is_apart && field->holds == TF_HOLDS_CONDITION) {
        for (int i = 0; level->vocabulary->condition(i); i++)
            offer(view, &offers, level->vocabulary->condition(i)->name);
    } else if (is_apart && field->holds <= TF_HOLDS_NAMES) {
        if (level->plants.grow && strcmp(field->key, "eats") == 0)
            offer(view, &offers, "plants");
        for (tf_pick other = {TF_AGENT_LIST, 0}; other.index < level->agents.count; other.index++)
            if (!tf_is_picked(&view->editor.picks, other))
                offer(view, &offers, tf_entry_of(level, other)->name);
    }
    return offers;
}

static void draw_offers(tf_view *view, tf_rect box, tf_rect panel)
{
    tf_offers offers = tf_list_offers(view);
    int columns = offers.count > 8 ? 2 : 1;
    int rows = (offers.count + columns - 1) / columns;
    tf_rect plate = {columns > 1 ? panel.x + 14 : box.x, box.y + box.height + 2, 0,
                     rows * OFFER_HEIGHT + 8};
    plate.width = box.x + box.width - plate.x;
    if (plate.y + plate.height > panel.y + panel.height)
        plate.y = tf_max(panel.y, box.y - plate.height - 2);
    if (rows == 0)
        return;
    tf_hotspot_add(view, plate, (tf_action){0});
    tf_paint_plate(&view->canvas, plate, 6, TF_RAISED, tf_fade(TF_BLUE, 0.6));
    for (int i = 0; i < offers.count; i++) {
        int column = i / rows;
        tf_rect cell = {0, plate.y + 4 + (i % rows) * OFFER_HEIGHT, (plate.width - 8) / columns,
                        OFFER_HEIGHT};
        cell.x = plate.x + 4 + column * cell.width;
        if (tf_hotspot_add(view, cell, (tf_action){TF_DO_TAKE_OFFER, i}) ||
            i == view->editor.typing.chosen)
            tf_paint_plate(&view->canvas, cell, 4, TF_ACCENT, TF_CLEAR);
        tf_write_within(&view->canvas, tf_vec(cell.x + INSET, tf_rect_centre(cell).y),
                        TF_SMALL_CODE_TEXT(TF_INK), cell.width - INSET, offers.items[i]);
    }
}

void tf_draw_typing(tf_view *view, tf_rect box, tf_rect panel)
{
    const tf_typing *typing = &view->editor.typing;
    tf_canvas *canvas = &view->canvas;
    const tf_style style = TF_SMALL_CODE_TEXT(TF_INK);
    tf_hotspot_add(view, box, (tf_action){0});
    tf_paint_plate(canvas, box, 4, TF_VOID, typing->refusal.count > 0 ? TF_RED : TF_BLUE);
    tf_text *before = tf_view_text(view);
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
    draw_offers(view, box, panel);
}
