#include "app/menus/screens.h"

#include "engine/rules/mission.h"
#include "app/play/input.h"
#include "app/menus/draw.h"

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

static void add(tf_menu *menu, const char *label, tf_verb verb, int argument, const char *value)
{
    TF_PUSH(menu->items, (tf_menu_item){label, {verb, argument}, .value = value});
}

int tf_place_in_campaign(const tf_app *app)
{
    return tf_find_in_listing(&app->campaign, app->draft.path);
}

int tf_next_in_campaign(const tf_app *app)
{
    tf_arena arena = {0};
    int next = 0;
    while (next < app->campaign.paths.count &&
           tf_stars_earned(&app->progress, tf_stem_of(&arena, app->campaign.paths.items[next])))
        next++;
    tf_arena_release(&arena);
    return next < app->campaign.paths.count ? next : 0;
}

static void fill_title(const tf_app *app, tf_menu *menu)
{
    int next = tf_next_in_campaign(app);
    menu->title = "Trifleet";
    menu->body = "One triangle, no weapon, and a fleet that thinks for itself.";
    if (app->campaign.paths.count > 0)
        add(menu, next > 0 ? "Continue" : "Play", TF_DO_CAMPAIGN, 0,
            next > 0 ? words(menu, "level %d", next + 1) : NULL);
    add(menu, "Levels", TF_DO_SCREEN, TF_LEVELS_SCREEN, NULL);
    add(menu, "Skirmish", TF_DO_SKIRMISH, 0, NULL);
    add(menu, "Demo", TF_DO_DEMO, 0,
        tf_key_label(&app->view->preferences.keys, TF_IN_MENU, (tf_action){.verb = TF_DO_DEMO}));
    add(menu, "Settings", TF_DO_SCREEN, TF_SETTINGS_SCREEN, NULL);
    add(menu, "Quit", TF_DO_QUIT, 0, NULL);
}

static void add_card(const tf_app *app, tf_menu *menu, int index)
{
    const char *path = app->shelved.paths.items[index];
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_run run = {.level = tf_level_load(path, NULL, unseen)};
    run.sim = run.level ? tf_sim_create(run.level, unseen) : NULL;
    const char *stem = tf_stem_of(&menu->arena, path);
    tf_menu_item card = {stem,
                         {TF_DO_OPEN, index},
                         "has a mistake",
                         TF_CARD_ITEM,
                         .has_stars = app->collection == TF_CAMPAIGN_COLLECTION,
                         tf_stars_earned(&app->progress, stem)};
    if (run.sim)
        card.thumbnail = tf_make_thumbnail(&run.sim->world, &menu->arena);
    if (run.sim && run.level->name)
        card.label = card.has_stars ? words(menu, "%d. %s", index + 1, run.level->name)
                                    : words(menu, "%s", run.level->name);
    TF_PUSH(menu->items, card);
    tf_run_end(&run);
    tf_diagnostics_destroy(unseen);
}

static void fill_levels(tf_app *app, tf_menu *menu)
{
    static const char *const titles[TF_CATALOGUE] = {"Campaign", "Lab", "Mine"};
    tf_release_listing(&app->shelved);
    app->shelved = tf_list_collection(app->collection, app->shipped);
    int count = app->shelved.paths.count;
    int pages = count / TF_CARDS_ON_A_PAGE + 1;
    int first = app->page % pages * TF_CARDS_ON_A_PAGE;
    TF_PUSH(menu->items, (tf_menu_item){"Back", {TF_DO_BACK, 0}, .kind = TF_TAB_ITEM});
    for (int collection = 0; collection < TF_CATALOGUE; collection++)
        TF_PUSH(menu->items, (tf_menu_item){titles[collection],
                                            {TF_DO_COLLECTION, collection},
                                            .kind = TF_TAB_ITEM,
                                            .is_current = collection == (int)app->collection});
    if (pages > 1)
        TF_PUSH(menu->items,
                (tf_menu_item){words(menu, "Page %d of %d", app->page % pages + 1, pages),
                               {TF_DO_TURN_PAGE, 0},
                               .kind = TF_TAB_ITEM});
    menu->chosen = menu->items.count +
                   (app->collection == TF_CAMPAIGN_COLLECTION ? tf_next_in_campaign(app) : 0);
    for (int i = first; i < tf_min_int(count, first + TF_CARDS_ON_A_PAGE); i++)
        add_card(app, menu, i);

    tf_text own = {0};
    bool is_own = app->collection == TF_OWN_COLLECTION && tf_text_add_own_collection(&own);
    if (first + TF_CARDS_ON_A_PAGE > count && is_own)
        TF_PUSH(menu->items,
                (tf_menu_item){
                    "New level", {TF_DO_NEW_LEVEL, 0}, "opens the editor", .kind = TF_CARD_ITEM});
    if (first + TF_CARDS_ON_A_PAGE > count && app->collection == TF_CAMPAIGN_COLLECTION)
        TF_PUSH(menu->items,
                (tf_menu_item){
                    "Skirmish", {TF_DO_SKIRMISH, 0}, "a new map each time", .kind = TF_CARD_ITEM});
    menu->body = app->collection == TF_CAMPAIGN_COLLECTION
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

static void fill_feats(const tf_world *world, tf_menu *menu)
{
    const char *par = isfinite(world->level->par)
                          ? words(menu, "within %s", clock_words(menu, world->level->par))
                          : "in any time";
    bool is_won = world->mission.outcome == TF_WON;
    menu->feats[0] = "Win";
    menu->feats[1] = is_won ? words(menu, "Win %s (you took %s)", par,
                                    clock_words(menu, tf_mission_seconds(world)))
                            : words(menu, "Win %s", par);
    menu->feats[2] = is_won && world->mission.losses > 0
                         ? words(menu, "Lose no follower (you lost %d)", world->mission.losses)
                         : "Lose no follower";
    menu->stars = tf_stars_of(world);
}

/* A recording is of one level, so there is no way from it to another. */
static void add_ways_out(const tf_app *app, tf_menu *menu)
{
    if (!app->played.sim->replay.is_recording)
        add(menu, "Levels", TF_DO_SCREEN, TF_LEVELS_SCREEN, NULL);
}

static void fill_briefing(const tf_app *app, tf_menu *menu)
{
    const tf_level *level = app->played.level;
    int place = tf_place_in_campaign(app);
    const char *name = level->name ? level->name : "Briefing";
    menu->title =
        place == TF_NONE ? words(menu, "%s", name) : words(menu, "%d. %s", place + 1, name);
    menu->body = words(menu, "%.400s",
                       level->description ? level->description
                                          : level->triggers[TF_OBJECTIVES].items[0].entry.name);
    fill_feats(&app->played.sim->world, menu);
    menu->stars = place == TF_NONE
                      ? 0
                      : tf_stars_earned(&app->progress, tf_stem_of(&menu->arena, app->draft.path));
    add(menu, "Start", TF_DO_BACK, 0, NULL);
    add_ways_out(app, menu);
}

static void fill_pause(const tf_app *app, tf_menu *menu)
{
    menu->title = "Paused";
    add(menu, "Go on", TF_DO_BACK, 0, NULL);
    add(menu, "Rewind ten seconds", TF_DO_TRY_AGAIN, 0, NULL);
    add(menu, "Start again", TF_DO_START_AGAIN, 0, NULL);
    add(menu, "All the keys", TF_DO_HELP, 0, NULL);
    add(menu, "Edit this level", TF_DO_EDIT, 0, NULL);
    add(menu, "Settings", TF_DO_SCREEN, TF_SETTINGS_SCREEN, NULL);
    add_ways_out(app, menu);
    add(menu, "Quit", TF_DO_QUIT, 0, NULL);
}

static void fill_result(const tf_app *app, tf_menu *menu)
{
    const tf_world *world = &app->played.sim->world;
    int place = tf_place_in_campaign(app);
    bool is_last = place == app->campaign.paths.count - 1;
    if (world->mission.outcome == TF_WON) {
        menu->title = place != TF_NONE && is_last ? "The campaign is won" : "Won";
        fill_feats(world, menu);
        if (place != TF_NONE && !app->played.sim->replay.is_recording)
            add(menu, is_last ? "Try a skirmish" : "Next level",
                is_last ? TF_DO_SKIRMISH : TF_DO_NEXT_LEVEL, 0, NULL);
    } else {
        menu->title = "Lost";
        menu->body =
            world->mission.defeat == TF_NONE
                ? "Your ship was caught."
                : words(menu, "%.400s",
                        world->level->triggers[TF_DEFEATS].items[world->mission.defeat].entry.name);
        add(menu, "Rewind ten seconds, and try again", TF_DO_TRY_AGAIN, 0, NULL);
    }
    add(menu, "Start again", TF_DO_START_AGAIN, 0, NULL);
    add(menu, "See why, on the timeline", TF_DO_LOOK_BACK, 0, NULL);
    add_ways_out(app, menu);
}

static void fill_settings(const tf_preferences *preferences, tf_menu *menu)
{
    menu->title = "Settings";
    add(menu, "Volume", TF_DO_ADJUST, TF_VOLUME_SETTING,
        words(menu, "‹ %.0f%% ›", 100 * preferences->volume));
    add(menu, "Size of the interface", TF_DO_ADJUST, TF_SCALE_SETTING,
        words(menu, "‹ %.0f%% ›", 100 * preferences->ui_scale));
    add(menu, "Reduced motion", TF_DO_ADJUST, TF_MOTION_SETTING,
        preferences->reduced_motion ? "on" : "off");
    add(menu, "Keys", TF_DO_SCREEN, TF_KEYS_SCREEN, NULL);
    add(menu, "Back", TF_DO_BACK, 0, NULL);
}

static void fill_keys(const tf_app *app, tf_menu *menu)
{
    static const char *const pages[TF_KEY_PAGES] = {"Fleet", "Time, window", "Debugger", "Editor"};
    menu->title = "Keys";
    menu->body = "Choose one, and press its new key. If that is in use, the two change places.";
    if (app->rebinding)
        menu->body = app->rebinding->key == SDLK_ESCAPE
                         ? "Press the new key, with Ctrl or without."
                         : "Press the new key, with Ctrl or without; or Esc to keep the old one.";
    TF_PUSH(menu->items, (tf_menu_item){"Back", {TF_DO_BACK, 0}, .kind = TF_TAB_ITEM});
    for (int page = 0; page < TF_KEY_PAGES; page++)
        TF_PUSH(menu->items, (tf_menu_item){pages[page],
                                            {TF_DO_KEY_PAGE, page},
                                            .kind = TF_TAB_ITEM,
                                            .is_current = page == (int)app->key_page});
    TF_PUSH(menu->items, (tf_menu_item){"Reset all", {TF_DO_RESET_KEYS, 0}, .kind = TF_TAB_ITEM});
    menu->chosen = menu->items.count;
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        if (TF_BINDINGS[i].page == app->key_page)
            add(menu, TF_BINDINGS[i].title, TF_DO_REBIND, i,
                app->rebinding == &TF_BINDINGS[i] ? "press…"
                                                  : app->view->preferences.keys.labels[i]);
}

void tf_show_screen(tf_app *app, tf_screen screen)
{
    tf_menu *menu = &app->view->menu;
    if (screen == TF_PAUSE_SCREEN && app->view->world->mission.outcome != TF_UNDECIDED)
        screen = TF_RESULT_SCREEN;
    int chosen = menu->screen == screen ? menu->chosen : TF_NONE;
    tf_arena_release(&menu->arena);
    *menu = (tf_menu){screen,
                      screen != TF_NO_SCREEN && (app->is_in_lobby || screen == TF_LEVELS_SCREEN),
                      .items = menu->items};
    menu->items.count = 0;
    app->rebinding = screen == TF_KEYS_SCREEN ? app->rebinding : NULL;
    if (screen == TF_TITLE_SCREEN)
        fill_title(app, menu);
    else if (screen == TF_LEVELS_SCREEN)
        fill_levels(app, menu);
    else if (screen == TF_BRIEFING_SCREEN)
        fill_briefing(app, menu);
    else if (screen == TF_PAUSE_SCREEN)
        fill_pause(app, menu);
    else if (screen == TF_RESULT_SCREEN)
        fill_result(app, menu);
    else if (screen == TF_SETTINGS_SCREEN)
        fill_settings(&app->view->preferences, menu);
    else if (screen == TF_KEYS_SCREEN)
        fill_keys(app, menu);
    menu->chosen = tf_min_int(chosen == TF_NONE ? menu->chosen : chosen, menu->items.count - 1);
    tf_release_input(&app->game);
}
