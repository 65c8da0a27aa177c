#include "app/app.h"

#include <stddef.h>

void tf_raise_event(tf_app *app, tf_app_event event)
{
    for (const tf_feature *const *feature = app->features; *feature; feature++)
        if ((*feature)->on[event])
            (*feature)->on[event](app);
}

void tf_run_command(tf_app *app, const char *name)
{
    tf_run_action(app, tf_action_named(&app->preferences.keys, name));
}

bool tf_is_shown(const tf_app *app, int toggle)
{
    bool is_docked = app->panels[toggle] && app->panels[toggle]->dock != TF_FLOATING;
    if (is_docked && app->panels[toggle]->dock != TF_DOCK_BOTTOM && app->mode.edits_tree)
        return false;
    return app->layers.on[toggle] && !app->layers.hidden &&
           !(is_docked && (app->mode.is_editing || app->mode.hides_game));
}

bool tf_app_is_halted(const tf_app *app)
{
    bool is_behind_menu =
        app->mode.has_menu && (!app->mode.is_attract_mode || app->preferences.reduced_motion);
    return app->mode.is_editing || app->mode.dialog || is_behind_menu || app->mode.is_minimised;
}

void tf_release_input(tf_app *app)
{
    app->input.drag = (tf_drag){0};
    app->input.slider.slides = false;
    app->input.selection_box = (tf_rect){0};
    tf_raise_event(app, TF_ON_INPUT_LOST);
}

tf_scene tf_scene_of(const tf_app *app)
{
    static const bool no_layers[TF_LAYER_COUNT] = {0};
    const tf_session *session = &app->session;
    return (tf_scene){
        .ui = app->ui,
        .canvas = &app->ui->canvas,
        .cache = app->scene_cache,
        .world = session->world,
        .history = session->history,
        .planner = &session->history->sim->world.planner,
        .trails = &session->trails,
        .stepper = &session->stepper,
        .lag = session->lag,
        .player = session->player,
        .camera = app->camera,
        .layers = app->layers.hidden ? no_layers : app->layers.on,
        .selected = app->selection.selected.items,
        .focus = app->selection.focus,
        .marks_focus =
            tf_is_shown(app, TF_PANEL_TREE) || (app->mode.edits_tree && !app->mode.is_editing),
        .marked_node = TF_NONE,
        .is_editing = app->mode.is_editing,
        .reduced_motion = app->preferences.reduced_motion,
    };
}

void tf_do_help(tf_app *app, int unused)
{
    (void)unused;
    app->mode.help_open = !app->mode.help_open;
}

void tf_do_screenshot(tf_app *app, int unused)
{
    (void)unused;
    app->requests.screenshot = true;
}

void tf_do_fullscreen(tf_app *app, int unused)
{
    (void)unused;
    app->requests.fullscreen = true;
}
