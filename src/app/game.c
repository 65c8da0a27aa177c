#include "app/game.h"

#include "engine/goals/describe.h"
#include "engine/sim/orders.h"
#include "formats/level/names.h"
#include "app/play/orders.h"
#include "app/debugger/commands.h"
#include "app/play/input.h"
#include "app/lab/commands.h"
#include "app/play/notifications.h"
#include "render/fog.h"
#include "app/lab/parameters.h"

#include <string.h>

static const double NOTICE_SECONDS = 3.5;
static const double SLOWEST = 0.125;
static const double FASTEST = 16;
static const double HURRIED = 4;
static const double CAMERA_SECONDS = 0.18;
static const double ZOOM_STEP = 1.25;
static const double FOLLOWING_ZOOM = 1.8; /* times the zoom that shows the whole world */

void tf_game_notify(tf_game *game, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text_clear(&game->view->notice);
    tf_text_format_list(&game->view->notice, format, arguments);
    va_end(arguments);
    game->notice_seconds = NOTICE_SECONDS;
    game->notice_tick = TF_NONE;
}

void tf_game_prompt(tf_game *game, const char *prompt)
{
    tf_text *text = tf_view_text(game->view);
    tf_text_add_prompt(text, &game->view->preferences.keys, prompt);
    tf_game_notify(game, "%s", tf_text_string(text));
}

void tf_game_notify_of_error(tf_game *game, tf_diagnostics *diagnostics)
{
    const char *error = tf_diagnostics_text(diagnostics);
    tf_game_notify(game, "%.*s", (int)strcspn(error, "\n"), error);
}

void tf_game_notify_of(tf_game *game, const char *preface, const tf_event *event)
{
    const tf_world *world = game->view->world;
    tf_text *text = tf_view_text(game->view);
    if (event->agent != TF_NONE) {
        tf_text_add_agent_id(text, world->level, event->id);
        tf_text_add(text, ": ");
    }
    tf_text_add_event(text, world, event);
    tf_game_notify(game, "%s%s", preface, text->items);
}

void tf_game_branch(tf_game *game)
{
    int forgotten = game->history->frontier - tf_sim_tick(game->sim);
    tf_history_branch(game->history);
    if (forgotten > 0)
        tf_game_notify(game, "A new future starts here, in place of the %.1f s that followed",
                       tf_play_seconds(game->view, forgotten));
}

static void report_parting(tf_game *game)
{
    int tick = game->sim->replay.parted_at;
    if (tick != TF_NONE) {
        tf_game_notify(game, "This replay parts from its recording at tick %d", tick);
        game->notice_seconds *= 3;
    }
}

tf_game tf_game_begin(tf_view *view, tf_breakpoints *breakpoints)
{
    tf_game game = {.sim = view->history->sim,
                    .history = view->history,
                    .breakpoints = breakpoints,
                    .view = view,
                    .steered_tick = TF_NONE,
                    .last_ordered = TF_NOBODY,
                    .notice_tick = TF_NONE};
    report_parting(&game);
    tf_stop_at_breakpoint(&game);
    return game;
}

static void note_system(void *costs, tf_system system)
{
    tf_costs_begin(costs, (int)system); /* the history comes next, and has the next number */
}

void tf_game_step(tf_game *game)
{
    game->sim->profiler = (tf_profiler){note_system, &game->view->costs};
    tf_sim_step(game->sim);
    game->sim->profiler = (tf_profiler){0};
    tf_view_observe(game->view);
    tf_costs_begin(&game->view->costs, TF_NONE);
    tf_report_notifications(game);
    if (game->sim->replay.parted_at == tf_sim_tick(game->sim))
        report_parting(game);
    tf_stop_at_breakpoint(game);
}

void tf_game_idle(tf_game *game, double seconds)
{
    tf_view *view = game->view;
    view->ping.seconds_left -= seconds;
    view->camera_lag = tf_scale(
        view->camera_lag, view->preferences.reduced_motion ? 0 : exp(-seconds / CAMERA_SECONDS));
    game->notice_seconds -= seconds;
    if (game->notice_seconds <= 0 && view->armed_errand == TF_NONE &&
        game->notice_tick != tf_sim_tick(game->sim))
        tf_text_clear(&view->notice);
}

void tf_game_advance(tf_game *game, double seconds)
{
    tf_view *view = game->view;
    tf_game_idle(game, seconds);
    tf_stepper_play(&view->stepper, seconds * view->speed);
    double rate = view->paused ? 0 : view->speed * view->world->level->world.tick_rate;
    for (int ticks = tf_pace_advance(&game->pace, seconds, rate); ticks > 0 && !view->paused;
         ticks--)
        tf_game_step(game);
    view->lag = view->paused ? 0 : 1 - game->pace.owed;
}

static void restart(tf_game *game)
{
    tf_view_seek(game->view, 0);
    tf_history_branch(game->history);
    tf_withdraw_orders(game->sim, 1);
    game->steering = TF_ZERO;
    game->view->log.pinned = false;
    tf_game_notify(game, "Restarted");
}

static void toggle_following(tf_view *view)
{
    view->follows_focus = !view->follows_focus;
    if (view->follows_focus && !view->camera.moved)
        tf_camera_zoom(&view->camera, tf_rect_centre(view->camera.viewport), FOLLOWING_ZOOM);
}

static void select_next(tf_view *view)
{
    int next = tf_next_agent(view->world, view->focus);
    while (next != TF_NONE && tf_is_hidden(view, next))
        next = tf_next_agent(view->world, next);
    if (next == TF_NONE)
        next = tf_is_foggy(view) ? view->player : tf_next_agent(view->world, TF_NONE);
    tf_view_select(view, next);
}

static bool has_selection(const tf_view *view)
{
    TF_EACH_AGENT(view->world, agent)
        if (view->selected.items[agent])
            return true;
    return false;
}

static void cancel(tf_game *game)
{
    tf_view *view = game->view;
    if (view->help_open) {
        view->help_open = false;
    } else if (view->stepper.mode != TF_STEPPER_CLOSED) {
        tf_stepper_close(&view->stepper);
    } else if (tf_tool_in_hand(view) != TF_TOOL_NONE) {
        view->lab.tool = TF_TOOL_NONE;
    } else if (view->armed_errand != TF_NONE || game->is_aiming) {
        view->armed_errand = TF_NONE;
        game->is_aiming = view->shows_reticle = false;
    } else if (has_selection(view)) {
        tf_view_select(view, TF_NONE);
    } else {
        game->passed_on = (tf_action){TF_DO_SCREEN, TF_PAUSE_SCREEN};
    }
}

/* In a game, it goes to and fro between the whole world and the player's part of it. */
static void fit(tf_view *view)
{
    bool is_mission = tf_is_mission(view->world->level) && !view->editor.is_open;
    if (is_mission)
        view->camera.span = view->camera.span > 0 ? 0 : TF_GAME_SPAN;
    view->tracks_player = view->tracks_player || is_mission;
    view->camera.moved = view->follows_focus = false;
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
    case TF_DO_FORMATION:
        tf_order_next_formation(game);
        break;
    case TF_DO_FLY_TO_MARK:
        tf_order_leader_to_mark(game);
        break;
    case TF_DO_AIM:
        tf_toggle_aiming(game);
        break;
    case TF_DO_HURRY:
        view->speed = view->speed > 1 ? 1 : HURRIED;
        break;
    case TF_DO_SELECT:
        if (tf_is_alive(view->world, action.argument))
            tf_view_select(view, action.argument);
        break;
    case TF_DO_SELECT_FLEET:
        tf_select_fleet(game);
        break;
    case TF_DO_SELECT_NEXT:
        select_next(view);
        break;
    case TF_DO_CANCEL:
        cancel(game);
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
        fit(view);
        break;
    case TF_DO_FOLLOW:
        toggle_following(view);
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
    case TF_DO_EDIT:
    case TF_DO_KEEP_TICK:
    case TF_DO_SCREEN:
        game->passed_on = action;
        break;
    default:
        (action.verb < TF_DO_PAUSE ? tf_lab_act : tf_debugger_act)(game, action);
        break;
    }
}
