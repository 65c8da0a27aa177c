#include "app/menus/menus.h"

#include "app/menus/commands.h"

void tf_load_campaign(tf_app *app, const char *shipped, tf_text *problems)
{
    app->menus->shipped = shipped;
    app->menus->campaign = tf_list_collection(TF_CAMPAIGN_COLLECTION, shipped);
    tf_load_progress(&app->menus->progress, problems);
}

static void create(tf_app *app)
{
    app->menus = TF_NEW(tf_menus, 1);
}

static void destroy(tf_app *app)
{
    tf_menus *menus = app->menus;
    TF_RELEASE(menus->menu.items);
    tf_arena_release(&menus->menu.arena);
    tf_release_listing(&menus->campaign);
    tf_release_listing(&menus->listing);
    tf_release_progress(&menus->progress);
    free(menus);
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"demo", "Demo, on the title", {tf_do_demo, 0}, SDLK_d, TF_IN_MENU, TF_TIME_KEYS, .order = 180},
    {"menu", .action = {tf_do_screen, TF_PAUSE_SCREEN}, .button = SDL_CONTROLLER_BUTTON_START, .shows_key_of = "cancel"},
};
/* clang-format on */

const tf_feature tf_feature_menus = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
    .on =
        {
            [TF_ON_CREATE] = create,
            [TF_ON_DESTROY] = destroy,
        },
};
