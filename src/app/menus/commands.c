#include "app/menus/commands.h"

#include <inttypes.h>
#include <time.h>
#include <unistd.h>

#include "app/app_file.h"
#include "app/menus/level_catalogue.h"
#include "app/menus/screens.h"
#include "app/profile.h"
#include "debug/skirmish.h"
#include "engine/rules/mission.h"
#include "platform/platform.h"

static const double RESULT_DELAY = 1.3; /* seconds in which to see what happened */
static const double REWIND_SECONDS = 10;

void tf_tell_trouble(tf_app *app, tf_text *trouble)
{
    if (trouble->count > 0) {
        tf_game_notify(&app->game, "%s", trouble->items);
        app->game.notice_seconds *= 4;
    }
    TF_RELEASE(*trouble);
}

static void save_preferences(tf_app *app)
{
    tf_text trouble = {0};
    tf_save_preferences(&app->view->preferences, &trouble);
    tf_tell_trouble(app, &trouble);
    tf_show_screen(app, app->view->menu.screen);
}

static double stepped(double value, double step, tf_range range, bool wraps)
{
    double next = fabs(step) * round((value + step) / fabs(step));
    return wraps && next > range.high + 1e-9 ? range.low : tf_clamp(next, range.low, range.high);
}

void tf_adjust_setting(tf_app *app, int setting, int direction, bool wraps)
{
    tf_preferences *preferences = &app->view->preferences;
    if (setting == TF_VOLUME_SETTING)
        preferences->volume =
            stepped(preferences->volume, 0.1 * direction, (tf_range){0, 1}, wraps);
    else if (setting == TF_SCALE_SETTING)
        preferences->ui_scale =
            stepped(preferences->ui_scale, 0.25 * direction, (tf_range){0.75, 2}, wraps);
    else
        preferences->reduced_motion = !preferences->reduced_motion;
    tf_game_sound(&app->game, TF_SOUND_ERRAND);
    save_preferences(app);
}

void tf_finish_rebinding(tf_app *app, const tf_chord *chord)
{
    int binding = (int)(app->rebinding - TF_BINDINGS);
    app->rebinding = NULL;
    if (chord) {
        tf_rebind(&app->view->preferences.keys, binding, *chord);
        save_preferences(app);
    } else {
        tf_show_screen(app, app->view->menu.screen);
    }
}

static void play(tf_app *app, const char *path)
{
    if (!tf_open_level(app, path))
        return;
    app->is_in_lobby = false;
    tf_show_screen(app, tf_is_mission(app->played.level) ? TF_BRIEFING_SCREEN : TF_NO_SCREEN);
}

static void play_dropped(tf_app *app)
{
    if (app->view->editor.is_open)
        tf_leave_editor(app);
    app->view->help_open = false;
    play(app, tf_text_string(&app->dropped));
}

static void enter_lobby(tf_app *app)
{
    tf_text path = {0};
    tf_text_format(&path, "%s/demo.yaml", app->shipped);
    if (!app->is_in_lobby)
        tf_open_level(app, path.items);
    app->is_in_lobby = true;
    tf_show_screen(app, TF_TITLE_SCREEN);
    TF_RELEASE(path);
}

/* It is kept as a file, so that it can be edited like any other. */
static void start_skirmish(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text level = {0};
    tf_text path = {0};
    uint64_t seed = tf_scramble((uint64_t)time(NULL) + SDL_GetTicks64()) % 100000;
    tf_make_skirmish(seed, &level, NULL);
    tf_text_add_user_folder(&path, TF_STATE_FOLDER);
    tf_text_format(&path, "skirmish-%" PRIu64 ".yaml", seed);
    tf_make_folders_for(path.items);
    if (access(path.items, F_OK) == 0 || tf_save_file(path.items, &level, diagnostics))
        play(app, path.items);
    else
        tf_game_notify_of_error(&app->game, diagnostics);
    TF_RELEASE(level);
    TF_RELEASE(path);
    tf_diagnostics_destroy(diagnostics);
}

static void start_new_level(tf_app *app)
{
    tf_text path = {0};
    for (int number = 1; path.count == 0 || access(path.items, F_OK) == 0; number++) {
        tf_text_clear(&path);
        tf_text_add_own_collection(&path);
        tf_text_format(&path, "level-%d.yaml", number);
    }
    tf_make_folders_for(path.items);
    play(app, path.items);
    tf_app_act(app, (tf_action){.verb = TF_DO_EDIT});
    TF_RELEASE(path);
}

static void go_back(tf_app *app)
{
    tf_screen screen = app->view->menu.screen;
    if (screen == TF_KEYS_SCREEN)
        tf_show_screen(app, TF_SETTINGS_SCREEN);
    else if (screen == TF_LEVELS_SCREEN || app->is_in_lobby)
        tf_app_act(app, (tf_action){TF_DO_SCREEN, TF_TITLE_SCREEN});
    else
        tf_show_screen(app, screen == TF_SETTINGS_SCREEN ? TF_PAUSE_SCREEN : TF_NO_SCREEN);
}

/* It waits, paused, so that the player can take stock and give orders. */
static void try_again(tf_app *app)
{
    const tf_world *world = app->view->world;
    int now =
        world->mission.outcome == TF_UNDECIDED ? world->clock.tick : world->mission.outcome_tick;
    tf_show_screen(app, TF_NO_SCREEN);
    tf_game_act(&app->game, (tf_action){TF_DO_SEEK, now - (int)(REWIND_SECONDS *
                                                                world->level->world.tick_rate)});
    tf_history_branch(app->played.history);
    tf_game_notify(&app->game, "Rewound, and paused. Give your orders, and go on");
    app->game.notice_tick = world->clock.tick;
}

/* After a loss, it goes to the last kill and shows the mind of whoever made it. */
static void look_back(tf_app *app)
{
    tf_view *view = app->view;
    const tf_journal *journal = &view->history->journal;
    const tf_mission *mission = &view->world->mission;
    int index = mission->outcome == TF_LOST ? tf_journal_after(journal, mission->outcome_tick) - 1
                                            : TF_NONE;
    while (index >= 0 && journal->events.items[index].reason.code != TF_REASON_EATEN)
        index--;
    tf_show_screen(app, TF_NO_SCREEN);
    view->layers[TF_LAYER_TIMELINE] = view->layers[TF_LAYER_TREE] = view->paused = true;
    view->overlay_hidden = false;
    if (index < 0)
        return;
    tf_event kill = journal->events.items[index];
    tf_game_act(&app->game, (tf_action){TF_DO_SEEK, kill.tick - 1});
    tf_view_inspect(view, kill.reason.subject);
    view->log.filters[TF_LOG_FOCUS_ONLY] = true;
    tf_game_notify_of(&app->game, "A moment before this: ", &kill);
    app->game.notice_tick = view->world->clock.tick;
}

static void open_another(tf_app *app, tf_action action)
{
    if (!tf_may_leave_level(app, action))
        return;
    if (action.verb == TF_DO_OPEN)
        play(app, app->shelved.paths.items[action.argument]);
    else if (action.verb == TF_DO_CAMPAIGN || action.verb == TF_DO_NEXT_LEVEL)
        play(app, app->campaign.paths
                      .items[action.verb == TF_DO_CAMPAIGN ? tf_next_in_campaign(app)
                                                           : tf_place_in_campaign(app) + 1]);
    else if (action.verb == TF_DO_OPEN_DROPPED)
        play_dropped(app);
    else if (action.verb == TF_DO_SCREEN)
        enter_lobby(app);
    else
        (action.verb == TF_DO_SKIRMISH ? start_skirmish : start_new_level)(app);
}

void tf_menu_act(tf_app *app, tf_action action)
{
    tf_view *view = app->view;
    switch (action.verb) {
    case TF_DO_SCREEN:
        if (action.argument == TF_TITLE_SCREEN)
            open_another(app, action);
        else
            tf_show_screen(app, (tf_screen)action.argument);
        break;
    case TF_DO_BACK:
        go_back(app);
        break;
    case TF_DO_COLLECTION:
    case TF_DO_TURN_PAGE:
        app->page = action.verb == TF_DO_COLLECTION ? 0 : app->page + 1;
        app->collection =
            action.verb == TF_DO_COLLECTION ? (tf_collection)action.argument : app->collection;
        tf_show_screen(app, TF_LEVELS_SCREEN);
        break;
    case TF_DO_DEMO:
        app->is_in_lobby = false;
        tf_show_screen(app, TF_NO_SCREEN);
        break;
    case TF_DO_TRY_AGAIN:
        try_again(app);
        break;
    case TF_DO_START_AGAIN:
        tf_show_screen(app, TF_NO_SCREEN);
        tf_game_act(&app->game, (tf_action){.verb = TF_DO_RESTART});
        view->paused = false;
        view->layers[TF_LAYER_TIMELINE] = view->layers[TF_LAYER_TREE] =
            !tf_is_mission(view->world->level);
        break;
    case TF_DO_LOOK_BACK:
        look_back(app);
        break;
    case TF_DO_ADJUST:
        tf_adjust_setting(app, action.argument, 1, true);
        break;
    case TF_DO_REBIND:
        app->rebinding = &TF_BINDINGS[action.argument];
        tf_show_screen(app, TF_KEYS_SCREEN);
        break;
    case TF_DO_RESET_KEYS:
        tf_reset_keys(&view->preferences.keys);
        save_preferences(app);
        break;
    case TF_DO_KEY_PAGE:
        app->key_page = (tf_key_page)action.argument;
        tf_show_screen(app, TF_KEYS_SCREEN);
        break;
    default:
        open_another(app, action);
        break;
    }
}

/* A win counts if the level is as it was shipped, and nothing but a player's own orders were given.
 */
static bool is_fair(const tf_app *app)
{
    const tf_sim *sim = app->played.sim;
    for (int i = 0; i < sim->orders.count; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        if (!order->scripted && order->kind != TF_ORDER_GOAL && order->kind != TF_ORDER_FORMATION)
            return false;
    }
    return !tf_draft_is_unsaved(&app->draft) &&
           !(app->options && (app->options->setting_count > 0 || app->options->orders_path));
}

static void record_win(tf_app *app)
{
    const tf_world *world = app->view->world;
    unsigned stars = tf_stars_of(world);
    tf_arena arena = {0};
    tf_text trouble = {0};
    tf_record_win(&app->progress,
                  (tf_best){tf_stem_of(&arena, app->draft.path), stars & TF_STAR_FOR_TIME,
                            stars & TF_STAR_FOR_NO_LOSS, tf_mission_seconds(world)},
                  &trouble);
    tf_tell_trouble(app, &trouble);
    tf_arena_release(&arena);
}

void tf_watch_outcome(tf_app *app, double seconds)
{
    const tf_mission *mission = &app->view->world->mission;
    double before = app->decided_seconds;
    app->decided_seconds = mission->outcome == TF_UNDECIDED ? 0 : before + seconds;
    if (before == 0 && mission->outcome == TF_WON && tf_place_in_campaign(app) != TF_NONE &&
        is_fair(app))
        record_win(app);
    if (before < RESULT_DELAY && app->decided_seconds >= RESULT_DELAY)
        tf_show_screen(app, TF_RESULT_SCREEN);
}
