#include "game/game.h"

#include "game/commands.h"

static const double NOTICE_SECONDS = 3.5;
static const double SLOWEST = 0.125;
static const double FASTEST = 16;
static const double ZOOM_STEP = 1.25;
static const double ALMOST_A_TICK = 0.999;

void tf_game_notify(tf_game *game, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text_clear(&game->view->notice);
    tf_text_format_list(&game->view->notice, format, arguments);
    va_end(arguments);
    game->notice_seconds = NOTICE_SECONDS;
}

void tf_game_step(tf_game *game)
{
    tf_sim_step(game->sim);
    tf_view_observe(game->view);
    tf_report_failed_orders(game);
}

void tf_game_advance(tf_game *game, double seconds)
{
    tf_view *view = game->view;
    view->ping.seconds_left -= seconds;
    game->notice_seconds -= seconds;
    if (game->notice_seconds <= 0 && view->armed_errand == TF_NONE)
        tf_text_clear(&view->notice);
    double rate = view->paused ? 0 : view->speed * view->world->level->world.tick_rate;
    for (int ticks = tf_pace_advance(&game->pace, seconds, rate); ticks > 0; ticks--)
        tf_game_step(game);
    view->lag = view->paused ? 0 : 1 - game->pace.owed;
}

static void restart(tf_game *game)
{
    /* The level has been set out once already, so this cannot fail or say anything new. */
    tf_diagnostics *repeats = tf_diagnostics_create();
    tf_sim *fresh = tf_sim_create(game->sim->world.level, repeats);
    tf_diagnostics_destroy(repeats);
    tf_sim_destroy(game->sim);
    game->sim = fresh;
    game->steering = TF_ZERO;
    tf_view_attach(game->view, fresh);
    tf_game_notify(game, "Restarted");
}

static void cancel(tf_view *view)
{
    if (view->help_open)
        view->help_open = false;
    else if (view->armed_errand != TF_NONE)
        view->armed_errand = TF_NONE;
    else
        tf_view_select(view, TF_NONE);
}

static void toggle_layer(tf_view *view, int layer)
{
    view->layers[layer] = !tf_view_shows(view, (tf_layer)layer);
    view->overlay_hidden = false;
}

void tf_game_act(tf_game *game, tf_action action)
{
    tf_view *view = game->view;
    switch (action.verb) {
    case TF_DO_NOTHING:
        break;
    case TF_DO_ERRAND:
        tf_order_errand(game, (tf_errand)action.argument, view->pointer);
        break;
    case TF_DO_RECALL:
        tf_order_recall(game);
        break;
    case TF_DO_SELECT_FLEET:
        tf_select_fleet(game);
        break;
    case TF_DO_SELECT_NEXT:
        if (view->selected.count > 0)
            tf_view_select(view, (view->focus + 1) % view->selected.count);
        break;
    case TF_DO_CANCEL:
        cancel(view);
        break;
    case TF_DO_PAUSE:
        view->paused = !view->paused;
        game->pace.owed = ALMOST_A_TICK; /* the picture goes on from the tick at which it stood */
        break;
    case TF_DO_STEP:
        view->paused = true;
        tf_game_step(game);
        break;
    case TF_DO_SPEED:
        view->speed = tf_clamp(view->speed * (action.argument > 0 ? 2 : 0.5), SLOWEST, FASTEST);
        break;
    case TF_DO_RESTART:
        restart(game);
        break;
    case TF_DO_ZOOM:
        tf_camera_zoom(&view->camera, tf_rect_centre(view->camera.viewport),
                       action.argument > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
        break;
    case TF_DO_FIT:
        view->camera.moved = false;
        break;
    case TF_DO_LAYER:
        toggle_layer(view, action.argument);
        break;
    case TF_DO_OVERLAY:
        view->overlay_hidden = !view->overlay_hidden;
        break;
    case TF_DO_SCREENSHOT:
        game->wants_screenshot = true;
        break;
    case TF_DO_FULLSCREEN:
        game->wants_fullscreen_toggle = true;
        break;
    case TF_DO_HELP:
        view->help_open = !view->help_open;
        break;
    case TF_DO_QUIT:
        game->quitting = true;
        break;
    }
}
