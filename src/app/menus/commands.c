#include "app/menus/commands.h"

#include <inttypes.h>
#include <time.h>

#include "app/level_file.h"
#include "app/menus/level_catalogue.h"
#include "app/profile.h"
#include "app/stored.h"
#include "debug/skirmish.h"
#include "engine/rules/mission.h"
#include "formats/level/level_file.h"
#include "platform/platform.h"

static const double RESULT_DELAY = 1.3; /* seconds in which to see what happened */
static const double REWIND_SECONDS = 10;

int tf_place_in_campaign(const tf_app *app)
{
    return tf_find_in_listing(&app->menus->campaign, app->file.draft.path);
}

int tf_next_in_campaign(const tf_app *app)
{
    tf_arena arena = {0};
    int next = 0;
    while (next < app->menus->campaign.paths.count &&
           tf_stars_earned(&app->menus->progress,
                           tf_stem_of(&arena, app->menus->campaign.paths.items[next])))
        next++;
    tf_arena_release(&arena);
    return next < app->menus->campaign.paths.count ? next : 0;
}

void tf_show_screen(tf_app *app, tf_screen screen)
{
    tf_menus *menus = app->menus;
    if (screen == TF_PAUSE_SCREEN && app->session.world->mission.outcome != TF_UNDECIDED)
        screen = TF_RESULT_SCREEN;
    if (screen != menus->menu.screen)
        menus->menu.chosen = TF_NONE;
    menus->menu.screen = screen;
    menus->menu.is_stale = true;
    menus->rebinding = screen == TF_KEYS_SCREEN ? menus->rebinding : NULL;
    if (screen == TF_LEVELS_SCREEN) {
        tf_release_listing(&menus->listing);
        menus->listing = tf_list_collection(menus->collection, menus->shipped);
    }
    app->mode.has_menu = screen != TF_NO_SCREEN;
    app->mode.hides_game =
        app->mode.has_menu && (app->mode.is_attract_mode || screen == TF_LEVELS_SCREEN);
    tf_release_input(app);
}

void tf_save_settings(tf_app *app)
{
    tf_text problems = {0};
    tf_save_preferences(&app->preferences, &problems);
    tf_notify_problems(app, &problems);
    tf_show_screen(app, app->menus->menu.screen);
}

void tf_finish_rebinding(tf_app *app, const tf_chord *chord)
{
    int binding = (int)(app->menus->rebinding - app->ui->keys->commands);
    app->menus->rebinding = NULL;
    if (chord) {
        tf_rebind(&app->preferences.keys, binding, *chord);
        tf_save_settings(app);
    } else {
        tf_show_screen(app, app->menus->menu.screen);
    }
}

void tf_play_level(tf_app *app, const char *path)
{
    if (!tf_open_level(app, path))
        return;
    app->mode.is_attract_mode = false;
    tf_show_screen(app,
                   tf_is_mission(app->session.played.level) ? TF_BRIEFING_SCREEN : TF_NO_SCREEN);
}

static void enter_attract_mode(tf_app *app)
{
    tf_text path = {0};
    tf_text_format(&path, "%s/demo.yaml", app->menus->shipped);
    if (!app->mode.is_attract_mode)
        tf_open_level(app, path.items);
    app->mode.is_attract_mode = true;
    tf_show_screen(app, TF_TITLE_SCREEN);
    TF_RELEASE(path);
}

/* It is kept as a file, so that it can be edited like any other. */
void tf_play_skirmish(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text level = {0};
    tf_text path = {0};
    uint64_t seed = tf_scramble((uint64_t)time(NULL) + SDL_GetTicks64()) % 100000;
    tf_make_skirmish(seed, &level, NULL);
    tf_text_add_user_folder(&path, TF_STATE_FOLDER);
    tf_text_format(&path, "skirmish-%" PRIu64 ".yaml", seed);
    tf_make_folders_for(path.items);
    if (tf_file_exists(path.items) || tf_save_file(path.items, &level, diagnostics))
        tf_play_level(app, path.items);
    else
        tf_notify_error(app, diagnostics);
    TF_RELEASE(level);
    TF_RELEASE(path);
    tf_diagnostics_destroy(diagnostics);
}

void tf_edit_new_level(tf_app *app)
{
    tf_text path = {0};
    for (int number = 1; path.count == 0 || tf_file_exists(path.items); number++) {
        tf_text_clear(&path);
        tf_text_add_own_levels_folder(&path);
        tf_text_format(&path, "level-%d.yaml", number);
    }
    tf_make_folders_for(path.items);
    tf_play_level(app, path.items);
    tf_run_command(app, "edit");
    TF_RELEASE(path);
}

void tf_go_back(tf_app *app)
{
    tf_screen screen = app->menus->menu.screen;
    if (screen == TF_KEYS_SCREEN)
        tf_show_screen(app, TF_SETTINGS_SCREEN);
    else if (screen == TF_LEVELS_SCREEN || app->mode.is_attract_mode)
        tf_do_screen(app, TF_TITLE_SCREEN);
    else
        tf_show_screen(app, screen == TF_SETTINGS_SCREEN ? TF_PAUSE_SCREEN : TF_NO_SCREEN);
}

/* It waits, paused, so that the player can take stock and give orders. */
void tf_try_again(tf_app *app)
{
    const tf_world *world = app->session.world;
    int now =
        world->mission.outcome == TF_UNDECIDED ? world->clock.tick : world->mission.outcome_tick;
    tf_show_screen(app, TF_NO_SCREEN);
    tf_do_seek(app, now - (int)(REWIND_SECONDS * world->level->world.tick_rate));
    tf_session_branch(app);
    tf_notify(app, "Rewound, and paused. Give your orders, and go on");
    app->feedback.notice_tick = world->clock.tick;
}

void tf_do_screen(tf_app *app, int screen)
{
    if (screen != TF_TITLE_SCREEN)
        tf_show_screen(app, (tf_screen)screen);
    else if (tf_may_leave_level(app, (tf_action){tf_do_screen, screen}))
        enter_attract_mode(app);
}

void tf_do_demo(tf_app *app, int unused)
{
    (void)unused;
    app->mode.is_attract_mode = false;
    tf_show_screen(app, TF_NO_SCREEN);
}

/* A win counts if the level is as it was shipped, and nothing but a player's own orders were given.
 */
static bool is_fair(const tf_app *app)
{
    const tf_sim *sim = app->session.played.sim;
    for (int i = 0; i < sim->orders.count; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        if (!order->scripted && order->kind != TF_ORDER_GOAL && order->kind != TF_ORDER_FORMATION)
            return false;
    }
    return !tf_draft_is_unsaved(&app->file.draft) &&
           !(app->file.options &&
             (app->file.options->setting_count > 0 || app->file.options->orders_path));
}

static void record_win(tf_app *app)
{
    const tf_world *world = app->session.world;
    unsigned stars = tf_stars_of(world);
    tf_arena arena = {0};
    tf_text problems = {0};
    tf_record_win(&app->menus->progress,
                  (tf_best){tf_stem_of(&arena, app->file.draft.path), stars & TF_STAR_FOR_TIME,
                            stars & TF_STAR_FOR_NO_LOSS, tf_mission_seconds(world)},
                  &problems);
    tf_notify_problems(app, &problems);
    tf_arena_release(&arena);
}

void tf_watch_outcome(tf_app *app, double seconds)
{
    const tf_mission *mission = &app->session.world->mission;
    double before = app->menus->decided_seconds;
    app->menus->decided_seconds = mission->outcome == TF_UNDECIDED ? 0 : before + seconds;
    if (before == 0 && mission->outcome == TF_WON && tf_place_in_campaign(app) != TF_NONE &&
        is_fair(app))
        record_win(app);
    if (before < RESULT_DELAY && app->menus->decided_seconds >= RESULT_DELAY)
        tf_show_screen(app, TF_RESULT_SCREEN);
}
