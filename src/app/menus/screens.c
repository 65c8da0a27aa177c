/* What each menu holds, and what its items do. */
#include "app/menus/commands.h"
#include "app/menus/menus.h"
#include "app/stored.h"
#include "engine/rules/mission.h"
#include "ui/key_labels.h"

enum {
    CARDS_ON_A_PAGE = 12
};

/* Each of these adds an item, and returns whether it is being taken. */

static bool add_item(tf_menu *menu, tf_menu_item item)
{
    return TF_PUSH(menu->items, item) == menu->taken;
}

static bool button(tf_menu *menu, const char *label, const char *value)
{
    return add_item(menu, (tf_menu_item){label, .value = value});
}

static bool tab(tf_menu *menu, const char *label, bool is_current)
{
    return add_item(menu, (tf_menu_item){label, .kind = TF_TAB_ITEM, .is_current = is_current});
}

static bool card(tf_menu *menu, const char *label, const char *note)
{
    return add_item(menu, (tf_menu_item){label, note, .kind = TF_CARD_ITEM});
}

/* With unsaved work the player is asked first, and then the item is taken again. */
static bool may_leave(tf_app *app)
{
    return tf_may_leave_level(app, (tf_action){tf_take_menu_item, 0});
}

static void fill_title(tf_app *app, tf_menu *menu)
{
    int next = tf_next_in_campaign(app);
    menu->title = "Trifleet";
    menu->body = "One triangle, no weapon, and a fleet that thinks for itself.";
    if (app->menus->campaign.paths.count > 0 &&
        button(menu, next > 0 ? "Continue" : "Play",
               next > 0 ? tf_arena_format(&menu->arena, "level %d", next + 1) : NULL) &&
        may_leave(app))
        tf_play_level(app, app->menus->campaign.paths.items[next]);
    if (button(menu, "Levels", NULL))
        tf_show_screen(app, TF_LEVELS_SCREEN);
    if (button(menu, "Skirmish", NULL) && may_leave(app))
        tf_play_skirmish(app);
    if (button(menu, "Demo",
               tf_key_label(&app->preferences.keys, TF_IN_MENU, (tf_action){tf_do_demo, 0})))
        tf_do_demo(app, 0);
    if (button(menu, "Settings", NULL))
        tf_show_screen(app, TF_SETTINGS_SCREEN);
    if (button(menu, "Quit", NULL))
        tf_do_quit(app, 0);
}

static void describe_level(const tf_app *app, tf_menu *menu, int index, tf_menu_item *item)
{
    const char *path = app->menus->listing.paths.items[index];
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_run run = {.level = tf_level_load(path, NULL, unseen)};
    run.sim = run.level ? tf_sim_create(run.level, unseen) : NULL;
    item->label = tf_stem_of(&menu->arena, path);
    item->has_stars = app->menus->collection == TF_CAMPAIGN_COLLECTION;
    item->stars = tf_stars_earned(&app->menus->progress, item->label);
    if (run.sim)
        item->thumbnail = tf_make_thumbnail(&run.sim->world, &menu->arena);
    if (run.sim && run.level->name)
        item->label = item->has_stars
                          ? tf_arena_format(&menu->arena, "%d. %s", index + 1, run.level->name)
                          : tf_arena_format(&menu->arena, "%s", run.level->name);
    tf_run_end(&run);
    tf_diagnostics_destroy(unseen);
}

static void show_page(tf_app *app, tf_collection collection, int page)
{
    app->menus->collection = collection;
    app->menus->page = page;
    tf_show_screen(app, TF_LEVELS_SCREEN);
}

static void fill_levels(tf_app *app, tf_menu *menu)
{
    tf_menus *menus = app->menus;
    static const char *const titles[TF_COLLECTIONS] = {"Campaign", "Lab", "Examples", "Mine"};

    int count = menus->listing.paths.count;
    int pages = count / CARDS_ON_A_PAGE + 1;
    int first = menus->page % pages * CARDS_ON_A_PAGE;
    if (tab(menu, "Back", false))
        tf_go_back(app);
    for (tf_collection collection = 0; collection < TF_COLLECTIONS; collection++)
        if (tab(menu, titles[collection], collection == menus->collection))
            show_page(app, collection, 0);
    if (pages > 1 &&
        tab(menu, tf_arena_format(&menu->arena, "Page %d of %d", menus->page % pages + 1, pages),
            false))
        show_page(app, menus->collection, menus->page + 1);
    menu->chosen = menu->items.count +
                   (menus->collection == TF_CAMPAIGN_COLLECTION ? tf_next_in_campaign(app) : 0);
    for (int i = first; i < tf_min_int(count, first + CARDS_ON_A_PAGE); i++) {
        if (card(menu, NULL, "has a mistake") && may_leave(app))
            tf_play_level(app, menus->listing.paths.items[i]);
        if (menu->taken ==
            TF_NONE) /* it takes loading the level, so only for a card that is shown */
            describe_level(app, menu, i, &TF_LAST(menu->items));
    }

    tf_text own = {0};
    bool is_own = menus->collection == TF_OWN_COLLECTION && tf_text_add_own_levels_folder(&own);
    bool has_room = first + CARDS_ON_A_PAGE > count;
    if (has_room && is_own && card(menu, "New level", "opens the editor") && may_leave(app))
        tf_edit_new_level(app);
    if (has_room && menus->collection == TF_CAMPAIGN_COLLECTION &&
        card(menu, "Skirmish", "a new map each time") && may_leave(app))
        tf_play_skirmish(app);
    menu->body = menus->collection == TF_CAMPAIGN_COLLECTION
                     ? "Stars are for winning, for time, and for losing no follower."
                     : "Worlds to watch, tune and debug.";
    if (menus->collection == TF_EXAMPLES_COLLECTION)
        menu->body = "Short goal trees to watch, read and copy.";
    if (is_own)
        menu->body = tf_arena_format(&menu->arena, "These are the files in %s", own.items);
    TF_RELEASE(own);
}

static const char *clock_words(tf_menu *menu, double seconds)
{
    return tf_arena_format(&menu->arena, "%.0f:%02.0f", floor(ceil(seconds) / 60),
                           fmod(ceil(seconds), 60));
}

static void fill_stars(const tf_world *world, tf_menu *menu)
{
    const char *par =
        isfinite(world->level->par)
            ? tf_arena_format(&menu->arena, "within %s", clock_words(menu, world->level->par))
            : "in any time";
    bool is_won = world->mission.outcome == TF_WON;
    menu->star_labels[0] = "Win";
    menu->star_labels[1] = is_won ? tf_arena_format(&menu->arena, "Win %s (you took %s)", par,
                                                    clock_words(menu, tf_mission_seconds(world)))
                                  : tf_arena_format(&menu->arena, "Win %s", par);
    menu->star_labels[2] =
        is_won && world->mission.losses > 0
            ? tf_arena_format(&menu->arena, "Lose no follower (you lost %d)", world->mission.losses)
            : "Lose no follower";
    menu->stars = tf_stars_of(world);
}

/* A recording is of one level, so there is no way from it to another. */
static void add_ways_out(tf_app *app, tf_menu *menu)
{
    if (!app->session.played.sim->replay.is_recording && button(menu, "Levels", NULL))
        tf_show_screen(app, TF_LEVELS_SCREEN);
}

static void start_again(tf_app *app)
{
    tf_show_screen(app, TF_NO_SCREEN);
    tf_do_restart(app, 0);
    tf_session_set_paused(app, false);
    app->layers.on[TF_PANEL_TIMELINE] = app->layers.on[TF_PANEL_TREE] =
        !tf_is_mission(app->session.world->level);
}

static const char *body_text(tf_menu *menu, const tf_world *world, const char *words)
{
    tf_text filled = {0};
    tf_text_add_with_variables(&filled, world, words);
    const char *body = tf_arena_format(&menu->arena, "%.400s", tf_text_string(&filled));
    TF_RELEASE(filled);
    return body;
}

static void fill_briefing(tf_app *app, tf_menu *menu)
{
    const tf_level *level = app->session.played.level;
    int place = tf_place_in_campaign(app);
    const char *name = level->name ? level->name : "Briefing";
    menu->title = place == TF_NONE ? tf_arena_format(&menu->arena, "%s", name)
                                   : tf_arena_format(&menu->arena, "%d. %s", place + 1, name);
    menu->body = body_text(menu, &app->session.played.sim->world,
                           level->description ? level->description
                                              : level->triggers[TF_OBJECTIVES].items[0].entry.name);
    fill_stars(&app->session.played.sim->world, menu);
    menu->stars = place == TF_NONE
                      ? 0
                      : tf_stars_earned(&app->menus->progress,
                                        tf_stem_of(&menu->arena, app->file.draft.path));
    if (button(menu, "Start", NULL))
        tf_go_back(app);
    add_ways_out(app, menu);
}

static void fill_pause(tf_app *app, tf_menu *menu)
{
    menu->title = "Paused";
    if (button(menu, "Go on", NULL))
        tf_go_back(app);
    if (button(menu, "Rewind ten seconds", NULL))
        tf_try_again(app);
    if (button(menu, "Start again", NULL))
        start_again(app);
    if (button(menu, "All the keys", NULL)) {
        tf_go_back(app);
        tf_session_set_paused(app, true);
        tf_do_help(app, 0);
    }
    if (button(menu, "Edit this level", NULL)) {
        tf_go_back(app);
        tf_run_command(app, "edit");
    }
    if (button(menu, "Settings", NULL))
        tf_show_screen(app, TF_SETTINGS_SCREEN);
    add_ways_out(app, menu);
    if (button(menu, "Quit", NULL))
        tf_do_quit(app, 0);
}

static void fill_result(tf_app *app, tf_menu *menu)
{
    const tf_world *world = &app->session.played.sim->world;
    int place = tf_place_in_campaign(app);
    bool is_last = place == app->menus->campaign.paths.count - 1;
    if (world->mission.outcome == TF_WON) {
        menu->title = place != TF_NONE && is_last ? "The campaign is won" : "Won";
        fill_stars(world, menu);
        bool leads_on = place != TF_NONE && !app->session.played.sim->replay.is_recording;
        if (leads_on && is_last && button(menu, "Try a skirmish", NULL) && may_leave(app))
            tf_play_skirmish(app);
        if (leads_on && !is_last && button(menu, "Next level", NULL) && may_leave(app))
            tf_play_level(app, app->menus->campaign.paths.items[place + 1]);
    } else {
        menu->title = "Lost";
        menu->body =
            world->mission.defeat == TF_NONE
                ? "Your ship was caught."
                : body_text(
                      menu, world,
                      world->level->triggers[TF_DEFEATS].items[world->mission.defeat].entry.name);
        if (button(menu, "Rewind ten seconds, and try again", NULL))
            tf_try_again(app);
    }
    if (button(menu, "Start again", NULL))
        start_again(app);
    if (button(menu, "See why, on the timeline", NULL)) {
        tf_show_screen(app, TF_NO_SCREEN);
        tf_run_command(app, "explain_outcome");
    }
    add_ways_out(app, menu);
}

static bool setting(tf_menu *menu, const char *label, const char *value)
{
    return add_item(menu, (tf_menu_item){label, value, .is_setting = true});
}

/* A click or Enter steps it up, and from the top round to the bottom. */
static bool share_setting(tf_menu *menu, const char *label, double *value, double step,
                          tf_range range)
{
    if (!setting(menu, label, tf_arena_format(&menu->arena, "‹ %.0f%% ›", 100 * *value)))
        return false;
    double next = step * round((*value + (menu->step < 0 ? -step : step)) / step);
    bool wraps = menu->step == 0 && next > range.high + 1e-9;
    *value = wraps ? range.low : tf_clamp(next, range.low, range.high);
    return true;
}

static void fill_settings(tf_app *app, tf_menu *menu)
{
    tf_preferences *preferences = &app->preferences;
    menu->title = "Settings";
    bool is_changed = share_setting(menu, "Volume", &preferences->volume, 0.1, (tf_range){0, 1});
    is_changed |= share_setting(menu, "Size of the interface", &preferences->ui_scale, 0.25,
                                (tf_range){0.75, 2});
    if (setting(menu, "Reduced motion", preferences->reduced_motion ? "on" : "off")) {
        preferences->reduced_motion = !preferences->reduced_motion;
        is_changed = true;
    }
    if (is_changed) {
        tf_play_sound(app, TF_SOUND_TASK);
        tf_save_settings(app);
    }
    if (button(menu, "Keys", NULL))
        tf_show_screen(app, TF_KEYS_SCREEN);
    if (button(menu, "Back", NULL))
        tf_go_back(app);
}

static void fill_keys(tf_app *app, tf_menu *menu)
{
    static const char *const pages[TF_KEY_PAGES] = {"Fleet", "Time, window", "Debugger", "Editor"};
    menu->title = "Keys";
    menu->body = "Choose one, and press its new key. If that is in use, the two change places.";
    if (app->menus->rebinding)
        menu->body = app->menus->rebinding->key == SDLK_ESCAPE
                         ? "Press the new key, with Ctrl or without."
                         : "Press the new key, with Ctrl or without; or Esc to keep the old one.";
    tf_keymap *keys = &app->preferences.keys;
    if (tab(menu, "Back", false))
        tf_go_back(app);
    for (tf_key_page page = 0; page < TF_KEY_PAGES; page++)
        if (tab(menu, pages[page], page == app->menus->key_page))
            app->menus->key_page = page;
    if (tab(menu, "Reset all", false)) {
        tf_reset_keys(keys);
        tf_save_settings(app);
    }
    menu->chosen = menu->items.count;
    for (int i = 0; i < keys->count; i++) {
        const tf_ui_command *command = &keys->commands[i];
        if (command->page == (int)app->menus->key_page &&
            button(menu, command->title,
                   app->menus->rebinding == command ? "press…" : keys->labels[i]))
            app->menus->rebinding = command;
    }
}

static void fill(tf_app *app, tf_menu *menu)
{
    static void (*const screens[])(tf_app * app, tf_menu * menu) = {
        [TF_TITLE_SCREEN] = fill_title,       [TF_LEVELS_SCREEN] = fill_levels,
        [TF_BRIEFING_SCREEN] = fill_briefing, [TF_PAUSE_SCREEN] = fill_pause,
        [TF_RESULT_SCREEN] = fill_result,     [TF_SETTINGS_SCREEN] = fill_settings,
        [TF_KEYS_SCREEN] = fill_keys,
    };
    if (screens[menu->screen])
        screens[menu->screen](app, menu);
}

void tf_refresh_menu(tf_app *app)
{
    tf_menu *menu = &app->menus->menu;
    if (!menu->is_stale)
        return;
    int chosen = menu->chosen;
    tf_arena_release(&menu->arena);
    *menu = (tf_menu){menu->screen, .items = menu->items, .taken = TF_NONE};
    menu->items.count = 0;
    fill(app, menu);
    menu->chosen = tf_min_int(chosen == TF_NONE ? menu->chosen : chosen, menu->items.count - 1);
}

/* The screen is filled in once more, unseen, for that item to act. */
void tf_take_menu_item(tf_app *app, int step)
{
    tf_menu unseen = {app->menus->menu.screen, .taken = app->menus->menu.chosen, .step = step};
    fill(app, &unseen);
    app->menus->menu.is_stale = true;
    TF_RELEASE(unseen.items);
    tf_arena_release(&unseen.arena);
}
