#include "app/menus/screens.h"

#include "app/menus/commands.h"
#include "app/menus/draw.h"
#include "engine/rules/mission.h"
#include "ui/key_labels.h"

TF_PRINTF(2, 3) static const char *words(tf_menu *menu, const char *format, ...)
{
    tf_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(&text, format, arguments);
    va_end(arguments);
    const char *kept = tf_arena_string(&menu->arena, tf_text_string(&text));
    TF_RELEASE(text);
    return kept;
}

static void add(tf_menu *menu, const char *label, tf_handler *run, int argument, const char *value)
{
    TF_PUSH(menu->items, (tf_menu_item){label, {run, argument}, .value = value});
}

static void fill_title(const tf_app *app, tf_menu *menu)
{
    int next = tf_next_in_campaign(app);
    menu->title = "Trifleet";
    menu->body = "One triangle, no weapon, and a fleet that thinks for itself.";
    if (app->menus->campaign.paths.count > 0)
        add(menu, next > 0 ? "Continue" : "Play", tf_do_campaign, 0,
            next > 0 ? words(menu, "level %d", next + 1) : NULL);
    add(menu, "Levels", tf_do_screen, TF_LEVELS_SCREEN, NULL);
    add(menu, "Skirmish", tf_do_skirmish, 0, NULL);
    add(menu, "Demo", tf_do_demo, 0,
        tf_key_label(&app->preferences.keys, TF_IN_MENU, (tf_action){tf_do_demo, 0}));
    add(menu, "Settings", tf_do_screen, TF_SETTINGS_SCREEN, NULL);
    add(menu, "Quit", tf_do_quit, 0, NULL);
}

static void add_card(const tf_app *app, tf_menu *menu, int index)
{
    const char *path = app->menus->listing.paths.items[index];
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_run run = {.level = tf_level_load(path, NULL, unseen)};
    run.sim = run.level ? tf_sim_create(run.level, unseen) : NULL;
    const char *stem = tf_stem_of(&menu->arena, path);
    tf_menu_item card = {stem,
                         {tf_do_open, index},
                         "has a mistake",
                         TF_CARD_ITEM,
                         .has_stars = app->menus->collection == TF_CAMPAIGN_COLLECTION,
                         tf_stars_earned(&app->menus->progress, stem)};
    if (run.sim)
        card.thumbnail = tf_make_thumbnail(&run.sim->world, &menu->arena);
    if (run.sim && run.level->name)
        card.label = card.has_stars ? words(menu, "%d. %s", index + 1, run.level->name)
                                    : words(menu, "%s", run.level->name);
    TF_PUSH(menu->items, card);
    tf_run_end(&run);
    tf_diagnostics_destroy(unseen);
}

static void fill_levels(const tf_app *app, tf_menu *menu)
{
    static const char *const titles[TF_COLLECTIONS] = {"Campaign", "Lab", "Mine"};

    int count = app->menus->listing.paths.count;
    int pages = count / TF_CARDS_ON_A_PAGE + 1;
    int first = app->menus->page % pages * TF_CARDS_ON_A_PAGE;
    TF_PUSH(menu->items, (tf_menu_item){"Back", {tf_do_back, 0}, .kind = TF_TAB_ITEM});
    for (int collection = 0; collection < TF_COLLECTIONS; collection++)
        TF_PUSH(menu->items,
                (tf_menu_item){titles[collection],
                               {tf_do_collection, collection},
                               .kind = TF_TAB_ITEM,
                               .is_current = collection == (int)app->menus->collection});
    if (pages > 1)
        TF_PUSH(menu->items,
                (tf_menu_item){words(menu, "Page %d of %d", app->menus->page % pages + 1, pages),
                               {tf_do_turn_page, 0},
                               .kind = TF_TAB_ITEM});
    menu->chosen =
        menu->items.count +
        (app->menus->collection == TF_CAMPAIGN_COLLECTION ? tf_next_in_campaign(app) : 0);
    for (int i = first; i < tf_min_int(count, first + TF_CARDS_ON_A_PAGE); i++)
        add_card(app, menu, i);

    tf_text own = {0};
    bool is_own = app->menus->collection == TF_OWN_COLLECTION && tf_text_add_own_collection(&own);
    if (first + TF_CARDS_ON_A_PAGE > count && is_own)
        TF_PUSH(menu->items,
                (tf_menu_item){
                    "New level", {tf_do_new_level, 0}, "opens the editor", .kind = TF_CARD_ITEM});
    if (first + TF_CARDS_ON_A_PAGE > count && app->menus->collection == TF_CAMPAIGN_COLLECTION)
        TF_PUSH(menu->items,
                (tf_menu_item){
                    "Skirmish", {tf_do_skirmish, 0}, "a new map each time", .kind = TF_CARD_ITEM});
    menu->body = app->menus->collection == TF_CAMPAIGN_COLLECTION
                     ? "Stars are for winning, for time, and for losing no follower."
                     : "Worlds to watch, tune and debug.";
    if (is_own)
        menu->body = words(menu, "These are the files in %s", own.items);
    TF_RELEASE(own);
}

static const char *clock_words(tf_menu *menu, double seconds)
{
    return words(menu, "%.0f:%02.0f", floor(ceil(seconds) / 60), fmod(ceil(seconds), 60));
}

static void fill_stars(const tf_world *world, tf_menu *menu)
{
    const char *par = isfinite(world->level->par)
                          ? words(menu, "within %s", clock_words(menu, world->level->par))
                          : "in any time";
    bool is_won = world->mission.outcome == TF_WON;
    menu->star_labels[0] = "Win";
    menu->star_labels[1] = is_won ? words(menu, "Win %s (you took %s)", par,
                                          clock_words(menu, tf_mission_seconds(world)))
                                  : words(menu, "Win %s", par);
    menu->star_labels[2] =
        is_won && world->mission.losses > 0
            ? words(menu, "Lose no follower (you lost %d)", world->mission.losses)
            : "Lose no follower";
    menu->stars = tf_stars_of(world);
}

/* A recording is of one level, so there is no way from it to another. */
static void add_ways_out(const tf_app *app, tf_menu *menu)
{
    if (!app->session.played.sim->replay.is_recording)
        add(menu, "Levels", tf_do_screen, TF_LEVELS_SCREEN, NULL);
}

static void fill_briefing(const tf_app *app, tf_menu *menu)
{
    const tf_level *level = app->session.played.level;
    int place = tf_place_in_campaign(app);
    const char *name = level->name ? level->name : "Briefing";
    menu->title =
        place == TF_NONE ? words(menu, "%s", name) : words(menu, "%d. %s", place + 1, name);
    menu->body = words(menu, "%.400s",
                       level->description ? level->description
                                          : level->triggers[TF_OBJECTIVES].items[0].entry.name);
    fill_stars(&app->session.played.sim->world, menu);
    menu->stars = place == TF_NONE
                      ? 0
                      : tf_stars_earned(&app->menus->progress,
                                        tf_stem_of(&menu->arena, app->file.draft.path));
    add(menu, "Start", tf_do_back, 0, NULL);
    add_ways_out(app, menu);
}

static void fill_pause(const tf_app *app, tf_menu *menu)
{
    menu->title = "Paused";
    add(menu, "Go on", tf_do_back, 0, NULL);
    add(menu, "Rewind ten seconds", tf_do_try_again, 0, NULL);
    add(menu, "Start again", tf_do_start_again, 0, NULL);
    add(menu, "All the keys", tf_do_show_help, 0, NULL);
    add(menu, "Edit this level", tf_do_edit_level, 0, NULL);
    add(menu, "Settings", tf_do_screen, TF_SETTINGS_SCREEN, NULL);
    add_ways_out(app, menu);
    add(menu, "Quit", tf_do_quit, 0, NULL);
}

static void fill_result(const tf_app *app, tf_menu *menu)
{
    const tf_world *world = &app->session.played.sim->world;
    int place = tf_place_in_campaign(app);
    bool is_last = place == app->menus->campaign.paths.count - 1;
    if (world->mission.outcome == TF_WON) {
        menu->title = place != TF_NONE && is_last ? "The campaign is won" : "Won";
        fill_stars(world, menu);
        if (place != TF_NONE && !app->session.played.sim->replay.is_recording)
            add(menu, is_last ? "Try a skirmish" : "Next level",
                is_last ? tf_do_skirmish : tf_do_next_level, 0, NULL);
    } else {
        menu->title = "Lost";
        menu->body =
            world->mission.defeat == TF_NONE
                ? "Your ship was caught."
                : words(menu, "%.400s",
                        world->level->triggers[TF_DEFEATS].items[world->mission.defeat].entry.name);
        add(menu, "Rewind ten seconds, and try again", tf_do_try_again, 0, NULL);
    }
    add(menu, "Start again", tf_do_start_again, 0, NULL);
    add(menu, "See why, on the timeline", tf_do_look_back, 0, NULL);
    add_ways_out(app, menu);
}

static void fill_settings(const tf_app *app, tf_menu *menu)
{
    const tf_preferences *preferences = &app->preferences;
    menu->title = "Settings";
    add(menu, "Volume", tf_do_adjust, TF_VOLUME_SETTING,
        words(menu, "‹ %.0f%% ›", 100 * preferences->volume));
    add(menu, "Size of the interface", tf_do_adjust, TF_SCALE_SETTING,
        words(menu, "‹ %.0f%% ›", 100 * preferences->ui_scale));
    add(menu, "Reduced motion", tf_do_adjust, TF_MOTION_SETTING,
        preferences->reduced_motion ? "on" : "off");
    add(menu, "Keys", tf_do_screen, TF_KEYS_SCREEN, NULL);
    add(menu, "Back", tf_do_back, 0, NULL);
}

static void fill_keys(const tf_app *app, tf_menu *menu)
{
    static const char *const pages[TF_KEY_PAGES] = {"Fleet", "Time, window", "Debugger", "Editor"};
    menu->title = "Keys";
    menu->body = "Choose one, and press its new key. If that is in use, the two change places.";
    if (app->menus->rebinding)
        menu->body = app->menus->rebinding->key == SDLK_ESCAPE
                         ? "Press the new key, with Ctrl or without."
                         : "Press the new key, with Ctrl or without; or Esc to keep the old one.";
    TF_PUSH(menu->items, (tf_menu_item){"Back", {tf_do_back, 0}, .kind = TF_TAB_ITEM});
    for (int page = 0; page < TF_KEY_PAGES; page++)
        TF_PUSH(menu->items, (tf_menu_item){pages[page],
                                            {tf_do_key_page, page},
                                            .kind = TF_TAB_ITEM,
                                            .is_current = page == (int)app->menus->key_page});
    TF_PUSH(menu->items, (tf_menu_item){"Reset all", {tf_do_reset_keys, 0}, .kind = TF_TAB_ITEM});
    menu->chosen = menu->items.count;
    for (int i = 0; i < app->ui->keys->count; i++)
        if (app->ui->keys->commands[i].page == (int)app->menus->key_page)
            add(menu, app->ui->keys->commands[i].title, tf_do_rebind, i,
                app->menus->rebinding == &app->ui->keys->commands[i]
                    ? "press…"
                    : app->preferences.keys.labels[i]);
}

void tf_refresh_menu(tf_app *app)
{
    static void (*const fill[])(const tf_app *app, tf_menu *menu) = {
        [TF_TITLE_SCREEN] = fill_title,       [TF_LEVELS_SCREEN] = fill_levels,
        [TF_BRIEFING_SCREEN] = fill_briefing, [TF_PAUSE_SCREEN] = fill_pause,
        [TF_RESULT_SCREEN] = fill_result,     [TF_SETTINGS_SCREEN] = fill_settings,
        [TF_KEYS_SCREEN] = fill_keys,
    };
    tf_menu *menu = &app->menus->menu;
    if (!menu->is_stale)
        return;
    int chosen = menu->chosen;
    tf_arena_release(&menu->arena);
    *menu = (tf_menu){menu->screen, .items = menu->items};
    menu->items.count = 0;
    if (fill[menu->screen])
        fill[menu->screen](app, menu);
    menu->chosen = tf_min_int(chosen == TF_NONE ? menu->chosen : chosen, menu->items.count - 1);
}
