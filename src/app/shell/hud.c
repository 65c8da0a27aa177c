#include "app/shell/hud.h"

#include "app/debugger/panels.h"
#include "app/editor/panels.h"
#include "app/play/objective.h"
#include "render/fleet.h"
#include "ui/widgets.h"

static const double MARGIN = 8;
static const double GAP = 5;

static const double STEPPER_HEIGHT = 52;

static double footer_height(const tf_app *app)
{
    return MARGIN +
           (app->session.stepper.mode == TF_STEPPER_CLOSED ? TF_BUTTON_HEIGHT : STEPPER_HEIGHT);
}

tf_rect tf_hud_viewport(const tf_app *app, tf_rect stage)
{
    if (app->mode.hides_game)
        return stage;
    double header = MARGIN + TF_BUTTON_HEIGHT;
    return (tf_rect){stage.x, stage.y + header, stage.width,
                     stage.height - header - footer_height(app)};
}

/* Returns its left edge. */
static double draw_clock(tf_app *app, tf_rect stage)
{
    const tf_world *world = app->session.world;
    tf_text *text = tf_scratch_text(app->ui);
    bool in_past = world->clock.tick < app->session.history->frontier;
    tf_text_format(text, "%s%s", in_past ? "rewound  " : "", app->session.paused ? "paused  " : "");
    tf_text_add_clock(text, tf_play_seconds(app->session.world, world->clock.tick));
    if (isfinite(world->level->par))
        tf_text_format(text, "  par %d:%02d", (int)world->level->par / 60,
                       (int)world->level->par % 60);
    if (!tf_is_mission(world->level) || tf_is_shown(app, TF_PANEL_TIMELINE))
        tf_text_format(text, "  tick %d  %g×", world->clock.tick, app->session.speed);
    tf_style style = TF_SMALL_CODE_TEXT(app->session.paused ? TF_AMBER : TF_MUTED);
    double width = tf_text_width(&app->ui->canvas, style, text->items) + 24;
    tf_rect card = {stage.x + stage.width - MARGIN - width, stage.y + MARGIN, width,
                    TF_BUTTON_HEIGHT};
    tf_card(app->ui, card);
    if (tf_clickable(app->ui, TF_ID("clock"), card).clicked)
        tf_do_pause(app, 0);
    tf_write_centred(&app->ui->canvas, tf_rect_centre(card), style, text->items);
    return card.x;
}

static void draw_title(tf_app *app, tf_vec2 corner, double room)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_level *level = app->session.world->level;
    const char *title = level->name ? level->name : "Trifleet";
    tf_text *prompt = tf_prompt_text(app->ui, level->description ? level->description : "");
    const char *description = tf_text_string(prompt);
    const tf_style style = {TF_BOLD, 14, TF_INK};
    double width = tf_text_width(canvas, style, title) + 24;
    double with_description = width + tf_text_width(canvas, TF_NOTE_TEXT, description) + 14;
    app->play->description_is_cut = with_description > room;
    description = app->play->description_is_cut ? "" : description;
    width = *description ? with_description : width;
    tf_rect card = {corner.x, corner.y, tf_min(width, room), TF_BUTTON_HEIGHT};
    tf_card(app->ui, card);
    tf_vec2 at = tf_vec(card.x + 12, tf_rect_centre(card).y);
    double end = card.x + card.width - 11;
    at.x += tf_write_within(canvas, at, style, end - at.x, title) + 14;
    tf_write_within(canvas, at, TF_NOTE_TEXT, end - at.x, description);
}

/* Those that do not fit are left out, so the ones that matter most come first. */
static void draw_buttons(tf_app *app, tf_rect stage)
{
    static const char *const formations[TF_FORMATIONS] = {"Half ring", "Wedge", "Column", "Ring"};
    const tf_world *world = app->session.world;
    int player = app->session.player;
    int armed = app->input.armed_task;
    bool is_mission = tf_is_mission(world->level);
    bool has_fleet = player != TF_NONE && tf_fleet_led_by(&world->fleets, player);
    bool could_study =
        !is_mission && app->selection.group != TF_NONE && !tf_is_shown(app, TF_PANEL_LAB);
    const struct {
        const char *title, *command;
        bool applies, is_lit;
    } buttons[] = {
        {"Seek", "seek", has_fleet, armed == TF_TASK_SEEK},
        {"Scout", "scout", has_fleet, armed == TF_TASK_SCOUT},
        {"Dig", "dig", has_fleet, armed == TF_TASK_DIG},
        {"Post", "post", has_fleet, armed == TF_TASK_POST},
        {"Chase", "chase", has_fleet, armed == TF_TASK_CHASE},
        {formations[has_fleet ? tf_chosen_formation(TF_SCENE(app)) : 0], "formation", has_fleet,
         false},
        {"Recall", "recall", has_fleet, false},
        {"All", "select_fleet", has_fleet, has_fleet && tf_is_fleet_selected(TF_SCENE(app))},
        {"Map", "map", is_mission, app->camera.span == 0},
        {"Tree", "tree", is_mission, false},
        {"Help", "help", !is_mission, false},
        {"Edit", "edit", !is_mission, false},
        {"Lab", "lab", could_study, false},
        {"Overlay", "overlay", !is_mission, false},
    };
    tf_rect rect = {stage.x + MARGIN, stage.y + stage.height - MARGIN - TF_BUTTON_HEIGHT, 0,
                    TF_BUTTON_HEIGHT};
    for (int i = 0; i < TF_COUNT_OF(buttons); i++) {
        rect.width = tf_button_width(app->ui, buttons[i].command, buttons[i].title);
        if (!buttons[i].applies || rect.x + rect.width > stage.x + stage.width)
            continue;
        if (tf_button(app->ui, buttons[i].command, rect, buttons[i].title, buttons[i].is_lit))
            tf_run_command(app, buttons[i].command);
        rect.x += rect.width + GAP;
    }
}

/* From the right, taking its width from `room`. */
static void draw_top_button(tf_app *app, tf_rect *room, const char *title, const char *command,
                            bool lit)
{
    double width = tf_button_width(app->ui, command, title);
    room->width -= width + GAP;
    tf_rect rect = {room->x + room->width + GAP - MARGIN, room->y + MARGIN, width,
                    TF_BUTTON_HEIGHT};
    if (tf_button(app->ui, command, rect, title, lit))
        tf_run_command(app, command);
}

void tf_draw_notice(tf_app *app, tf_rect stage)
{
    if (app->feedback.notice.count == 0)
        return;
    const char *notice = tf_text_string(&app->feedback.notice);
    double room = tf_min(tf_text_width(&app->ui->canvas, TF_BODY_TEXT, notice), stage.width - 60);
    tf_rect card = {tf_rect_centre(stage).x - room / 2 - 14,
                    stage.y + stage.height - footer_height(app) - TF_BUTTON_HEIGHT - MARGIN - GAP,
                    room + 28, TF_BUTTON_HEIGHT};
    double more = tf_measure_wrapped(&app->ui->canvas, TF_BODY_TEXT, room, notice).pen.y;
    card.y -= more;
    card.height += more;
    /* It takes no clicks: it comes and goes over the world, where the player may be aiming. */
    TF_PUSH(app->ui->reserved, card);
    tf_paint_rounded_rect(&app->ui->canvas, card, 7, tf_fade(TF_RAISED, 0.95),
                          tf_fade(TF_BLUE, 0.5));
    tf_write_wrapped(&app->ui->canvas, tf_vec(card.x + 14, card.y + TF_BUTTON_HEIGHT / 2),
                     TF_BODY_TEXT, room, notice);
}

static void draw_for_playing(tf_app *app, tf_rect stage)
{
    tf_vec2 corner = tf_vec(stage.x + MARGIN, stage.y + MARGIN);
    tf_rect top = stage;
    app->play->description_is_cut = false;
    draw_top_button(app, &top, "Menu", "menu", false);
    if (!app->mode.edits_tree && tf_draft_is_unsaved(&app->file.draft))
        draw_top_button(app, &top, "Unsaved", "save", true);
    if (tf_is_mission(app->session.world->level)) {
        draw_top_button(app, &top, "Fast", "fast_forward", app->session.speed > 1);
        draw_top_button(app, &top, app->session.paused ? "Go on" : "Pause", "pause",
                        app->session.paused);
        tf_draw_objective(app, (tf_rect){corner.x, corner.y, draw_clock(app, top) - GAP - corner.x,
                                         TF_BUTTON_HEIGHT});
    } else {
        draw_title(app, corner, draw_clock(app, top) - GAP - corner.x);
    }
    tf_draw_message(app, tf_hud_viewport(app, stage));
    tf_draw_mark(app, tf_hud_viewport(app, stage));
    for (int i = TF_LAYER_COUNT; i < TF_TOGGLE_COUNT; i++)
        if (app->panels[i]->dock == TF_FLOATING && tf_is_shown(app, i))
            app->panels[i]->draw(app, tf_hud_viewport(app, stage));
    if (app->session.stepper.mode == TF_STEPPER_CLOSED)
        draw_buttons(app, stage);
    else
        tf_draw_stepper_bar(app, (tf_rect){corner.x, stage.y + stage.height - footer_height(app),
                                           stage.width - 2 * MARGIN, STEPPER_HEIGHT});
}

void tf_draw_hud(tf_app *app, tf_rect stage)
{
    (app->mode.is_editing ? tf_draw_editor_bars : draw_for_playing)(app, stage);
    if (app->file.fault.count > 0)
        tf_draw_fault(app, stage);
    tf_draw_notice(app, stage);
}
