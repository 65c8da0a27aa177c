#include "app/editor/panels.h"
#include "render/fleet.h"
#include "app/panels.h"

static const double MARGIN = 8;
static const double GAP = 5;

static const double STEPPER_HEIGHT = 52;

static double footer_height(const tf_view *view)
{
    return MARGIN + (view->stepper.mode == TF_STEPPER_CLOSED ? TF_BUTTON_HEIGHT : STEPPER_HEIGHT);
}

tf_rect tf_hud_clearing(const tf_view *view, tf_rect stage)
{
    if (view->menu.hides_game)
        return stage;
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
    if (isfinite(world->level->par))
        tf_text_format(text, "  par %d:%02d", (int)world->level->par / 60,
                       (int)world->level->par % 60);
    if (!tf_is_mission(world->level) || tf_view_shows(view, TF_LAYER_TIMELINE))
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
    tf_text *prompt = tf_view_text(view);
    tf_text_add_prompt(prompt, &view->preferences.keys,
                       level->description ? level->description : "");
    const char *description = tf_text_string(prompt);
    const tf_style style = {TF_BOLD, 14, TF_INK};
    double width = tf_text_width(canvas, style, title) + 24;
    double with_description = width + tf_text_width(canvas, TF_NOTE_TEXT, description) + 14;
    view->description_is_cut = with_description > room;
    description = view->description_is_cut ? "" : description;
    width = *description ? with_description : width;
    tf_rect card = {corner.x, corner.y, tf_min(width, room), TF_BUTTON_HEIGHT};
    tf_card(view, card);
    tf_vec2 at = tf_vec(card.x + 12, tf_rect_centre(card).y);
    double end = card.x + card.width - 11;
    at.x += tf_write_within(canvas, at, style, end - at.x, title) + 14;
    tf_write_within(canvas, at, TF_NOTE_TEXT, end - at.x, description);
}

static bool applies(const tf_view *view, tf_action action)
{
    bool is_mission = tf_is_mission(view->world->level);
    switch (action.verb) {
    case TF_DO_LAYER:
        return action.argument == TF_LAYER_TREE ? is_mission
                                                : !is_mission && view->lab.group != TF_NONE &&
                                                      !tf_view_shows(view, TF_LAYER_LAB);
    case TF_DO_FIT:
        return is_mission;
    case TF_DO_OVERLAY:
    case TF_DO_EDIT:
    case TF_DO_HELP:
        return !is_mission;
    default:
        return view->player != TF_NONE && tf_fleet_led_by(&view->world->fleets, view->player);
    }
}

static bool is_lit(const tf_view *view, tf_action action)
{
    if (action.verb == TF_DO_SELECT_FLEET)
        return tf_is_fleet_selected(view);
    return action.verb == TF_DO_ERRAND ? action.argument == view->armed_errand
                                       : action.verb == TF_DO_FIT && view->camera.span == 0;
}

/* Those that do not fit are left out, so the ones that matter most come first. */
static void draw_buttons(tf_view *view, tf_rect stage)
{
    static const char *const formations[TF_FORMATIONS] = {"Half ring", "Wedge", "Column", "Ring"};
    const struct {
        const char *title;
        tf_action action;
    } buttons[] = {
        {"Seek", {TF_DO_ERRAND, TF_ERRAND_SEEK}},
        {"Scout", {TF_DO_ERRAND, TF_ERRAND_SCOUT}},
        {"Dig", {TF_DO_ERRAND, TF_ERRAND_DIG}},
        {"Post", {TF_DO_ERRAND, TF_ERRAND_POST}},
        {"Chase", {TF_DO_ERRAND, TF_ERRAND_CHASE}},
        {formations[view->player == TF_NONE ? 0 : tf_chosen_formation(view)], {TF_DO_FORMATION, 0}},
        {"Recall", {TF_DO_RECALL, 0}},
        {"All", {TF_DO_SELECT_FLEET, 0}},
        {"Map", {TF_DO_FIT, 0}},
        {"Tree", {TF_DO_LAYER, TF_LAYER_TREE}},
        {"Help", {TF_DO_HELP, 0}},
        {"Edit", {TF_DO_EDIT, 0}},
        {"Lab", {TF_DO_LAYER, TF_LAYER_LAB}},
        {"Overlay", {TF_DO_OVERLAY, 0}},
    };
    tf_rect rect = {stage.x + MARGIN, stage.y + stage.height - MARGIN - TF_BUTTON_HEIGHT, 0,
                    TF_BUTTON_HEIGHT};
    for (int i = 0; i < TF_COUNT_OF(buttons); i++) {
        rect.width = tf_button_width(view, buttons[i].title, buttons[i].action);
        if (!applies(view, buttons[i].action) || rect.x + rect.width > stage.x + stage.width)
            continue;
        tf_button(view, rect, buttons[i].title, buttons[i].action, is_lit(view, buttons[i].action));
        rect.x += rect.width + GAP;
    }
}

/* From the right, taking its width from `room`. */
static void draw_top_button(tf_view *view, tf_rect *room, const char *title, tf_action action,
                            bool lit)
{
    double width = tf_button_width(view, title, action);
    room->width -= width + GAP;
    tf_button(
        view,
        (tf_rect){room->x + room->width + GAP - MARGIN, room->y + MARGIN, width, TF_BUTTON_HEIGHT},
        title, action, lit);
}

void tf_draw_notice(tf_view *view, tf_rect stage)
{
    if (view->notice.count == 0)
        return;
    const char *notice = tf_text_string(&view->notice);
    double room = tf_min(tf_text_width(&view->canvas, TF_BODY_TEXT, notice), stage.width - 60);
    tf_rect card = {tf_rect_centre(stage).x - room / 2 - 14,
                    stage.y + stage.height - footer_height(view) - TF_BUTTON_HEIGHT - MARGIN - GAP,
                    room + 28, TF_BUTTON_HEIGHT};
    double more = tf_measure_wrapped(&view->canvas, TF_BODY_TEXT, room, notice).pen.y;
    card.y -= more;
    card.height += more;
    /* It takes no clicks: it comes and goes over the world, where the player may be aiming. */
    TF_PUSH(view->reserved, card);
    tf_paint_plate(&view->canvas, card, 7, tf_fade(TF_RAISED, 0.95), tf_fade(TF_BLUE, 0.5));
    tf_write_wrapped(&view->canvas, tf_vec(card.x + 14, card.y + TF_BUTTON_HEIGHT / 2),
                     TF_BODY_TEXT, room, notice);
}

static void draw_for_playing(tf_view *view, tf_rect stage)
{
    tf_vec2 corner = tf_vec(stage.x + MARGIN, stage.y + MARGIN);
    tf_rect top = stage;
    view->description_is_cut = false;
    draw_top_button(view, &top, "Menu", (tf_action){TF_DO_SCREEN, TF_PAUSE_SCREEN}, false);
    if (tf_is_mission(view->world->level)) {
        draw_top_button(view, &top, "Fast", (tf_action){.verb = TF_DO_HURRY}, view->speed > 1);
        draw_top_button(view, &top, view->paused ? "Go on" : "Pause",
                        (tf_action){.verb = TF_DO_PAUSE}, view->paused);
        tf_draw_objective(view,
                          (tf_rect){corner.x, corner.y, draw_clock(view, top) - GAP - corner.x,
                                    TF_BUTTON_HEIGHT});
    } else {
        draw_title(view, corner, draw_clock(view, top) - GAP - corner.x);
    }
    tf_draw_line(view, tf_hud_clearing(view, stage));
    tf_draw_mark(view, tf_hud_clearing(view, stage));
    if (tf_view_shows(view, TF_LAYER_TIME))
        tf_draw_frame_time(view, tf_hud_clearing(view, stage));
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
    tf_draw_notice(view, stage);
}
