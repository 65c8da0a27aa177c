#include "view/editor/editor.h"
#include "view/panels/panels.h"

static const double MARGIN = 8;
static const double GAP = 6;

static const double STEPPER_HEIGHT = 52;

static double footer_height(const tf_view *view)
{
    return MARGIN + (view->stepper.mode == TF_STEPPER_CLOSED ? TF_BUTTON_HEIGHT : STEPPER_HEIGHT);
}

tf_rect tf_hud_clearing(const tf_view *view, tf_rect stage)
{
    double header = MARGIN + TF_BUTTON_HEIGHT;
    return (tf_rect){stage.x, stage.y + header, stage.width,
                     stage.height - header - footer_height(view)};
}

/* Returns its left edge. */
static double draw_clock(tf_view *view, tf_rect stage)
{
    const tf_world *world = view->world;
    tf_text *text = tf_view_text(view);
    bool in_past = world->clock.tick < view->history->frontier;
    tf_text_format(text, "%s%s", in_past ? "rewound  " : "", view->paused ? "paused  " : "");
    tf_text_add_clock(text, tf_play_seconds(view, world->clock.tick));
    tf_text_format(text, "  tick %d  %g×", world->clock.tick, view->speed);
    tf_style style = TF_SMALL_CODE_TEXT(view->paused ? TF_AMBER : TF_MUTED);
    double width = tf_text_width(&view->canvas, style, text->items) + 24;
    tf_rect card = {stage.x + stage.width - MARGIN - width, stage.y + MARGIN, width,
                    TF_BUTTON_HEIGHT};
    tf_card(view, card);
    tf_hotspot_add(view, card, (tf_action){.verb = TF_DO_PAUSE});
    tf_write_centred(&view->canvas, tf_rect_centre(card), style, text->items);
    return card.x;
}

static void draw_title(tf_view *view, tf_vec2 corner, double room)
{
    tf_canvas *canvas = &view->canvas;
    const tf_level *level = view->world->level;
    const char *title = level->name ? level->name : "Trifleet";
    const char *description = level->description ? level->description : "";
    const tf_style style = {TF_BOLD, 14, TF_INK};
    double width = tf_text_width(canvas, style, title) + 24;
    if (*description)
        width += tf_text_width(canvas, TF_NOTE_TEXT, description) + 14;
    tf_rect card = {corner.x, corner.y, tf_min(width, room), TF_BUTTON_HEIGHT};
    tf_card(view, card);
    tf_vec2 at = tf_vec(card.x + 12, tf_rect_centre(card).y);
    double end = card.x + card.width - 11;
    at.x += tf_write_within(canvas, at, style, end - at.x, title) + 14;
    tf_write_within(canvas, at, TF_NOTE_TEXT, end - at.x, description);
}

static void draw_buttons(tf_view *view, tf_rect stage)
{
    static const struct {
        const char *title;
        tf_action action;
        bool needs_fleet;
    } buttons[] = {
        {"Seek", {TF_DO_ERRAND, TF_ERRAND_SEEK}, true},
        {"Scout", {TF_DO_ERRAND, TF_ERRAND_SCOUT}, true},
        {"Dig", {TF_DO_ERRAND, TF_ERRAND_DIG}, true},
        {"Recall", {TF_DO_RECALL, 0}, true},
        {"Lab", {TF_DO_LAYER, TF_LAYER_LAB}, false},
        {"Overlay", {TF_DO_OVERLAY, 0}, false},
        {"Edit", {TF_DO_EDIT, 0}, false},
        {"Help", {TF_DO_HELP, 0}, false},
    };
    tf_rect rect = {stage.x + MARGIN, stage.y + stage.height - MARGIN - TF_BUTTON_HEIGHT, 0,
                    TF_BUTTON_HEIGHT};
    for (int i = 0; i < TF_COUNT_OF(buttons); i++) {
        tf_action action = buttons[i].action;
        if ((buttons[i].needs_fleet && view->player == TF_NONE) ||
            (action.verb == TF_DO_LAYER &&
             (view->lab.group == TF_NONE || tf_view_shows(view, TF_LAYER_LAB))))
            continue;
        rect.width = tf_button_width(view, buttons[i].title, action);
        tf_button(view, rect, buttons[i].title, action,
                  action.verb == TF_DO_ERRAND && action.argument == view->armed_errand);
        rect.x += rect.width + GAP;
    }
}

static void draw_notice(tf_view *view, tf_rect stage)
{
    const char *notice = tf_text_string(&view->notice);
    double room = tf_min(tf_text_width(&view->canvas, TF_BODY_TEXT, notice), stage.width - 60);
    tf_rect card = {tf_rect_centre(stage).x - room / 2 - 14,
                    stage.y + stage.height - footer_height(view) - TF_BUTTON_HEIGHT - MARGIN - GAP,
                    room + 28, TF_BUTTON_HEIGHT};
    /* It takes no clicks: it comes and goes over the world, where the player may be aiming. */
    TF_PUSH(view->reserved, card);
    tf_paint_plate(&view->canvas, card, 7, tf_fade(TF_RAISED, 0.95), tf_fade(TF_BLUE, 0.5));
    tf_write_within(&view->canvas, tf_vec(card.x + 14, tf_rect_centre(card).y), TF_BODY_TEXT, room,
                    notice);
}

static void draw_for_playing(tf_view *view, tf_rect stage)
{
    tf_vec2 corner = tf_vec(stage.x + MARGIN, stage.y + MARGIN);
    draw_title(view, corner, draw_clock(view, stage) - GAP - corner.x);
    if (view->stepper.mode == TF_STEPPER_CLOSED)
        draw_buttons(view, stage);
    else
        tf_draw_stepper_bar(view, (tf_rect){corner.x, stage.y + stage.height - footer_height(view),
                                            stage.width - 2 * MARGIN, STEPPER_HEIGHT});
}

void tf_draw_hud(tf_view *view, tf_rect stage)
{
    (view->editor.is_open ? tf_draw_editor_bars : draw_for_playing)(view, stage);
    if (view->fault.count > 0)
        tf_draw_fault(view, stage);
    if (view->notice.count > 0)
        draw_notice(view, stage);
}
