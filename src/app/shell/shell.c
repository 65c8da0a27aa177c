#include "app/shell/shell.h"

#include "app/editor/gestures.h"
#include "app/menus/commands.h"
#include "app/play/input.h"
#include "app/shell/features.h"
#include "app/shell/input.h"
#include "app/tree_editor/panels.h"

tf_app *tf_app_create(tf_ui *ui)
{
    tf_scene_cache *cache = tf_scene_cache_create(ui->canvas.renderer);
    if (!cache)
        return NULL;
    tf_app *app = TF_NEW(tf_app, 1);
    app->ui = ui;
    app->scene_cache = cache;
    app->preferences = tf_default_preferences();
    app->feedback.notice_tick = TF_NONE;
    app->features = TF_FEATURES;
    app->panels = TF_PANELS;
    ui->keys = &app->preferences.keys;
    tf_raise_event(app, TF_ON_CREATE);
    return app;
}

void tf_app_destroy(tf_app *app)
{
    if (!app)
        return;
    tf_raise_event(app, TF_ON_DESTROY);
    tf_run_end(&app->session.reload.run);
    tf_stepper_close(&app->session.stepper);
    TF_RELEASE(app->session.trails.poses);
    TF_RELEASE(app->session.trails.occupants);
    TF_RELEASE(app->selection.selected);
    TF_RELEASE(app->selection.occupants);
    TF_RELEASE(app->feedback.notice);
    TF_RELEASE(app->file.warning);
    TF_RELEASE(app->file.fault);
    TF_RELEASE(app->file.dropped);
    tf_draft_release(&app->file.draft);
    tf_scene_cache_destroy(app->scene_cache);
    free(app);
}

void tf_app_begin(tf_app *app, const char *shipped)
{
    tf_session_start(app);
    app->file.shipped = shipped;
    tf_open_file(app, app->session.played.level->source->name);
    tf_text problems = {0};
    tf_load_preferences(&app->preferences, &problems);
    tf_load_campaign(app, shipped, &problems);
    tf_notify_problems(app, &problems);
}

void tf_app_advance(tf_app *app, double seconds)
{
    tf_fade_feedback(app, seconds);
    tf_ease_camera(app, seconds);
    if (!tf_app_is_halted(app) && !app->session.reload.run.sim)
        tf_session_advance(app, seconds);
    if (app->mode.is_attract_mode)
        app->feedback.sounds = 0;
}

static void announce_reload(tf_app *app)
{
    const tf_level *level = app->session.played.level;
    if (app->mode.edits_tree)
        tf_sync_tree_editor(app->tree_editor);
    if (app->file.warning.count > 0 &&
        !(app->mode.edits_tree && app->tree_editor->marks_first_warning))
        tf_notify(app, "%s", app->file.warning.items);
    else if (app->mode.edits_tree)
        tf_text_clear(&app->feedback.notice);
    else if (tf_draft_is_unsaved(&app->file.draft))
        tf_notify_prompt(app, "Trying unsaved changes. {key:edit} goes back to the editor");
    else
        tf_notify(app, "Loaded %s", level->source->name);
    app->feedback.notice_seconds *= app->file.warning.count > 0 ? 3 : 1;
}

void tf_app_settle(tf_app *app, double seconds)
{
    if (app->mode.edits_tree)
        tf_advance_tree_editor(app, seconds);
    if (app->session.reload.run.sim &&
        tf_reload_advance(&app->session.reload, &app->session.played)) {
        tf_reload_take_over(app);
        announce_reload(app);
        if (app->menus->menu.screen == TF_BRIEFING_SCREEN ||
            app->menus->menu.screen == TF_RESULT_SCREEN)
            tf_show_screen(app, TF_NO_SCREEN);
    } else if (app->session.reload.run.sim) {
        tf_notify(app, "Running the changed level on: tick %d of %d",
                  tf_sim_tick(app->session.reload.run.sim), app->session.reload.tick);
    } else if (app->mode.is_editing) {
        tf_try_gesture(app->editor);
    } else if (!app->mode.dialog && !app->mode.has_menu) {
        tf_drag_slider(app);
        tf_handle_held_keys(app, seconds);
        tf_watch_outcome(app, seconds);
    }
}

bool tf_app_watch(tf_app *app, double now)
{
    bool is_busy = app->editor->gesture.kind != TF_NO_GESTURE || app->mode.dialog;
    if (!app->file.draft.path || is_busy ||
        !tf_watch_poll(&app->file.watch, app->file.draft.path, now))
        return false;
    tf_handle_file_change(app);
    return true;
}
