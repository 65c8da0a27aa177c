/* The frame, back to front. The window and `render` both draw exactly this. */
#include "app/debugger/panels.h"
#include "app/editor/outline_tool.h"
#include "app/editor/panels.h"
#include "app/lab/tunables.h"
#include "app/menus/menus.h"
#include "app/play/play.h"
#include "app/shell/hud.h"
#include "app/shell/input.h"
#include "app/shell/shell.h"
#include "app/tree_editor/panels.h"
#include "app/tree_editor/targets.h"
#include "render/fog.h"
#include "render/overlay/overlay.h"
#include "ui/widgets.h"

static const double PROPERTIES_WIDTH = 380;

/* The window in which a point is a pixel, and the smallest in which the panels fit unshrunk. */
static const tf_vec2 NATURAL_SIZE = {1600, 900};
static const tf_vec2 TIGHTEST_SIZE = {1040, 660};
static const tf_vec2 TIGHTEST_WITHOUT_PANELS = {800, 490};

static bool is_docked(const tf_app *app, int panel)
{
    return tf_is_shown(app, panel) && app->panels[panel]->dock != TF_FLOATING;
}

static double times_that_fit(tf_vec2 size, tf_vec2 within)
{
    return tf_min(within.x / size.x, within.y / size.y);
}

/* X11 does not tell of dense screens, so the interface also grows with the window. */
static double choose_scale(const tf_app *app, tf_vec2 pixels, double density)
{
    bool has_panel = app->mode.is_editing || app->mode.edits_tree || app->mode.help_open;
    for (int i = TF_LAYER_COUNT; i < TF_TOGGLE_COUNT; i++)
        has_panel = has_panel || is_docked(app, i);
    tf_vec2 tightest = has_panel ? TIGHTEST_SIZE : TIGHTEST_WITHOUT_PANELS;
    if (tf_is_shown(app, TF_PANEL_LAB) && tf_is_shown(app, TF_PANEL_TREE))
        tightest.x += 0.6 * TF_LAB_WIDTH;
    return tf_min(app->preferences.ui_scale * tf_max(density, times_that_fit(NATURAL_SIZE, pixels)),
                  times_that_fit(tightest, pixels));
}

/* Takes a docked panel's place from the stage. */
static tf_rect take_place(const tf_app *app, const tf_panel *panel, tf_rect *stage)
{
    if (panel->dock == TF_DOCK_BOTTOM)
        return tf_take_bottom(stage, panel->size(app, stage->height));
    tf_rect place = *stage;
    place.width = panel->size(app, stage->width);
    stage->width -= place.width;
    if (panel->dock == TF_DOCK_LEFT)
        stage->x += place.width;
    else
        place.x += stage->width;
    return place;
}

static bool shows_tree_editor(const tf_app *app)
{
    return app->mode.edits_tree && !app->mode.hides_game;
}

/* Returns the stage, which is what the panels leave to the world. */
static tf_rect lay_out_panels(const tf_app *app, tf_rect stage, tf_rect places[TF_TOGGLE_COUNT])
{
    stage.width -= shows_tree_editor(app) ? TF_TREE_EDITOR_WIDTH : 0;
    for (tf_dock dock = TF_DOCK_LEFT; dock <= TF_DOCK_BOTTOM; dock++)
        for (int i = TF_LAYER_COUNT; i < TF_TOGGLE_COUNT; i++)
            if (tf_is_shown(app, i) && app->panels[i]->dock == dock)
                places[i] = take_place(app, app->panels[i], &stage);
    stage.width -= app->mode.is_editing && !app->mode.edits_tree ? PROPERTIES_WIDTH : 0;
    return stage;
}

/* The box being dragged, what the lab's tool would do, and the ripple of the last order. */
static void draw_gestures(tf_app *app)
{
    if (tf_tool_in_hand(app) != TF_TOOL_NONE)
        tf_draw_tool(app);
    if (app->input.selection_box.width > 0 && app->input.selection_box.height > 0)
        tf_paint_rounded_rect(&app->ui->canvas, app->input.selection_box, 2, tf_fade(TF_BLUE, 0.1),
                              tf_fade(TF_BLUE, 0.8));
    if (app->input.shows_reticle)
        tf_draw_target_mark(TF_SCENE(app), (tf_disc){app->ui->pointer, 3}, TF_INK);
    double left = app->feedback.ping.seconds_left / TF_PING_SECONDS;
    if (left > 0)
        tf_paint_ring(&app->ui->canvas,
                      (tf_disc){tf_to_screen(&app->camera, app->feedback.ping.at),
                                app->preferences.reduced_motion ? 12 : 6 + 26 * left * left},
                      tf_solid(tf_fade(app->feedback.ping.color, 3 * left), 2));
}

static void update_fog(tf_app *app)
{
    tf_update_fog(TF_SCENE(app));
    if (app->selection.focus != TF_NONE && tf_is_hidden(TF_SCENE(app), app->selection.focus))
        app->selection.focus = app->session.player;
}

static void draw_world(tf_app *app, const tf_scene *scene)
{
    tf_draw_scene(scene);
    draw_gestures(app);
    if (app->mode.is_editing) {
        tf_draw_picks(app);
        tf_draw_outline_tool(app);
    }
    if (shows_tree_editor(app))
        tf_draw_tree_in_world(app);
}

/* The world has no widgets, so it is left out while an event is delivered. */
static void draw_stage(tf_app *app, tf_rect stage)
{
    bool shows_world = !app->ui->is_delivering;
    update_fog(app);
    if (shows_world)
        tf_advance_tour(app);
    tf_rect viewport = tf_hud_viewport(app, stage);
    tf_rect tour = tf_take_top(&viewport, tf_tour_height(app, viewport.width));
    if (shows_world)
        tf_aim_camera(app, viewport);

    tf_scene scene = tf_scene_of(app);
    scene.marked_node = app->debugger->tree.hovered;
    scene.comparison = tf_update_comparison(app);
    app->ui->canvas.clip = stage;
    if (shows_world)
        draw_world(app, &scene);
    app->play->header_bottom = tour.y + tour.height;
    if (tour.height > 0)
        tf_draw_tour(app, tour);
    if (!app->mode.hides_game)
        tf_draw_hud(app, stage);
    if (shows_world)
        tf_draw_scene_labels(&scene);
}

static void begin_widgets(tf_app *app)
{
    tf_ui *ui = app->ui;
    app->debugger->tree.hovered = tf_node_under_pointer(app);
    tf_ui_forget_widgets(ui);
    tf_share_level_editing(app);
    if (app->mode.edits_tree)
        tf_sync_tree_editor(app->tree_editor);
    ui->mode = app->mode.is_editing ? TF_EDITING : TF_PLAYING;
    ui->shows_gamepad = app->input.uses_gamepad && !app->mode.is_editing && !app->mode.dialog;
    ui->is_covered = app->mode.help_open;
}

static void draw_stage_and_panels(tf_app *app)
{
    tf_rect whole = app->ui->canvas.clip;
    tf_rect places[TF_TOGGLE_COUNT] = {0};
    tf_rect stage = lay_out_panels(app, whole, places);
    draw_stage(app, stage);
    app->ui->canvas.clip = whole;
    for (int i = TF_LAYER_COUNT; i < TF_TOGGLE_COUNT; i++)
        if (is_docked(app, i) && !tf_ui_has_acted(app->ui))
            app->panels[i]->draw(app, places[i]);
    /* The level must not change under a drag in the editor. */
    bool is_deaf = app->ui->is_delivering && app->editor->gesture.kind != TF_NO_GESTURE;
    if (shows_tree_editor(app) && !app->ui->is_delivering)
        tf_draw_tree_editor(
            app, (tf_rect){stage.x + stage.width, 0, TF_TREE_EDITOR_WIDTH, whole.height});
    if (app->mode.is_editing && !app->mode.edits_tree && !is_deaf && !tf_ui_has_acted(app->ui))
        tf_draw_properties(app, (tf_rect){stage.width, 0, PROPERTIES_WIDTH, whole.height});
}

void tf_app_draw(tf_app *app, tf_vec2 pixels, double density)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_canvas_begin(canvas, pixels, choose_scale(app, pixels, density), TF_VOID);
    begin_widgets(app);
    draw_stage_and_panels(app);
    if (app->mode.has_menu)
        tf_draw_menu(app);
    if (app->mode.hides_game)
        tf_draw_notice(app, canvas->clip);
    if (app->mode.help_open)
        tf_draw_help(app);
    if (app->mode.dialog)
        tf_draw_dialog(app);
    tf_canvas_end(canvas);
}

void tf_deliver(tf_app *app, tf_widget_event event)
{
    tf_ui *ui = app->ui;
    if (!event.to.name)
        return;
    ui->event = event;
    ui->is_delivering = ui->canvas.is_layout_only = true;
    if (app->mode.help_open && !app->mode.dialog)
        tf_draw_help(app);
    if (app->mode.dialog)
        tf_draw_dialog(app);
    else if (!tf_ui_has_acted(ui))
        draw_stage_and_panels(app);
    tf_canvas_flush(&ui->canvas);
    ui->is_delivering = ui->canvas.is_layout_only = false;
    ui->event = (tf_widget_event){0};
}
