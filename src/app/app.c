#include "app/app.h"

#include <string.h>

#include "app/app_file.h"
#include "app/editor/commands.h"
#include "app/editor/gestures.h"
#include "app/play/input.h"
#include "app/menus/commands.h"
#include "app/menus/screens.h"

void tf_app_begin(tf_app *app, tf_view *view, tf_run played, tf_breakpoints *breakpoints,
                  const char *shipped)
{
    *app = (tf_app){.view = view, .game = tf_game_begin(view, breakpoints), .played = played};
    app->editor = (tf_editor){.game = &app->game, .view = view, .draft = &app->draft};
    tf_open_file(app, played.level->source->name);
    app->shipped = shipped;
    app->campaign = tf_list_collection(TF_CAMPAIGN_COLLECTION, shipped);
    tf_text trouble = {0};
    tf_load_preferences(&view->preferences, &trouble);
    tf_load_progress(&app->progress, &trouble);
    tf_tell_trouble(app, &trouble);
}

void tf_app_release(tf_app *app)
{
    tf_editor_release(&app->editor);
    tf_run_end(&app->successor.run);
    tf_draft_release(&app->draft);
    TF_RELEASE(app->warning);
    TF_RELEASE(app->dropped);
    tf_release_listing(&app->campaign);
    tf_release_listing(&app->shelved);
    tf_release_progress(&app->progress);
}

static void open_editor(tf_app *app)
{
    if (!app->draft.path) {
        tf_game_notify(&app->game, "This level came from no file, so it cannot be edited");
        return;
    }
    if (!tf_editor_load(&app->editor)) {
        tf_game_notify(&app->game, "It cannot be edited here, since %s", app->editor.refusal.items);
        return;
    }
    tf_run_end(&app->successor.run);
    app->view->editor.is_open = true;
    tf_release_input(&app->game);
    tf_offer_autosave(app);
}

void tf_leave_editor(tf_app *app)
{
    tf_view_switch(app->view, app->played.history);
    tf_editor_release(&app->editor);
    app->editor.gesture = (tf_gesture){0};
    app->view->selection_box = (tf_rect){0};
    app->view->editor.is_open = false;
    app->view->editor.picks.count = 0;
}

/* An unchanged level goes on from where it was left. */
static void close_editor(tf_app *app)
{
    bool is_changed =
        strcmp(tf_text_string(&app->draft.text), app->played.level->source->text) != 0;
    if (!is_changed || tf_play_draft(app))
        tf_leave_editor(app);
}

void tf_app_act(tf_app *app, tf_action action)
{
    tf_view *view = app->view;
    switch (action.verb) {
    case TF_DO_NOTHING:
        break;
    case TF_DO_QUIT:
        app->quitting = tf_may_leave_level(app, action);
        break;
    case TF_DO_EDIT:
        (view->editor.is_open ? close_editor : open_editor)(app);
        view->hotspots.count = view->wheel_areas.count = 0;
        break;
    case TF_DO_KEEP_TICK:
        app->keeps_tick = !app->keeps_tick;
        tf_game_notify(&app->game, "A changed level will %s",
                       app->keeps_tick ? "run on to the same tick, with your orders"
                                       : "start from the beginning");
        break;
    case TF_DO_SAVE:
        tf_ask_to_save(app);
        break;
    case TF_DO_ANSWER:
        tf_take_answer(app, (tf_answer)action.argument);
        break;
    default:
        if (action.verb >= TF_DO_SCREEN && action.verb < TF_DO_TAKE_TOOL)
            tf_menu_act(app, action);
        else if (view->editor.is_open &&
                 (action.verb == TF_DO_CANCEL ||
                  (action.verb >= TF_DO_TAKE_TOOL && action.verb < TF_DO_LAB_GROUP)))
            tf_editor_act(&app->editor, action);
        else
            tf_game_act(&app->game, action);
        break;
    }
    tf_take_up_passed_action(app);
}

void tf_take_up_passed_action(tf_app *app)
{
    tf_action action = app->game.passed_on;
    app->game.passed_on = (tf_action){0};
    if (action.verb != TF_DO_NOTHING)
        tf_app_act(app, action);
}

bool tf_app_is_halted(const tf_app *app)
{
    const tf_view *view = app->view;
    bool is_behind_menu = view->menu.screen != TF_NO_SCREEN &&
                          (!app->is_in_lobby || view->preferences.reduced_motion);
    return view->editor.is_open || view->question || is_behind_menu || app->is_minimised;
}

void tf_app_interrupt(tf_app *app, const char *why)
{
    if (app->is_in_lobby || app->view->paused || tf_app_is_halted(app))
        return;
    app->view->paused = true;
    tf_game_prompt(&app->game, why);
    app->game.notice_tick = tf_sim_tick(app->game.sim);
}

void tf_app_advance(tf_app *app, double seconds)
{
    if (tf_app_is_halted(app) || app->successor.run.sim)
        tf_game_idle(&app->game, seconds);
    else
        tf_game_advance(&app->game, seconds);
    if (app->is_in_lobby)
        app->game.sounds = 0;
}

static void announce_successor(tf_app *app)
{
    const tf_level *level = app->played.level;
    if (app->warning.count > 0)
        tf_game_notify(&app->game, "%s", app->warning.items);
    else if (tf_draft_is_unsaved(&app->draft))
        tf_game_prompt(&app->game, "Trying unsaved changes. {key:edit} goes back to the editor");
    else
        tf_game_notify(&app->game, "Loaded %s", level->source->name);
    app->game.notice_seconds *= app->warning.count > 0 ? 3 : 1;
}

void tf_app_settle(tf_app *app, double seconds)
{
    tf_editor_state *editor = &app->view->editor;
    if (app->successor.run.sim && tf_successor_advance(&app->successor, &app->played)) {
        tf_successor_take_over(&app->successor, &app->played, &app->game);
        announce_successor(app);
        if (app->view->menu.screen == TF_BRIEFING_SCREEN ||
            app->view->menu.screen == TF_RESULT_SCREEN)
            tf_show_screen(app, TF_NO_SCREEN);
    } else if (app->successor.run.sim) {
        tf_game_notify(&app->game, "Running the changed level on: tick %d of %d",
                       tf_sim_tick(app->successor.run.sim), app->successor.tick);
    } else if (editor->is_open) {
        tf_try_gesture(&app->editor);
    } else if (!app->view->question && app->view->menu.screen == TF_NO_SCREEN) {
        tf_handle_held_keys(&app->game, seconds);
        tf_watch_outcome(app, seconds);
    }
    editor->is_unsaved = app->draft.is_new || tf_draft_is_unsaved(&app->draft);
    editor->can_undo = app->draft.done > 0;
    editor->can_redo = app->draft.done < app->draft.revisions.count;
}

bool tf_app_watch(tf_app *app, double now)
{
    bool is_busy = app->editor.gesture.kind != TF_NO_GESTURE || app->view->question;
    if (!app->draft.path || is_busy || !tf_watch_poll(&app->watch, app->draft.path, now))
        return false;
    tf_heed_file(app);
    return true;
}
