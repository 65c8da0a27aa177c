#include "app/play/play.h"

#include "app/play/input.h"
#include "app/play/orders.h"

static void start(tf_app *app)
{
    *app->play = (tf_play){.steered_tick = TF_NONE, .last_ordered = TF_NOBODY};
}

static void create(tf_app *app)
{
    app->play = TF_NEW(tf_play, 1);
    start(app);
}

static void destroy(tf_app *app)
{
    free(app->play);
}

static void release_keys(tf_app *app)
{
    app->play->held_directions = app->play->tapped_directions = 0;
}

static void forget_steering(tf_app *app)
{
    app->play->steering = TF_ZERO;
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"steer_up", "Steer up", {tf_do_steer, 3}, SDLK_UP, TF_PLAYING, TF_FLEET_KEYS, .order = 10},
    {"steer_left", "Steer left", {tf_do_steer, 2}, SDLK_LEFT, TF_PLAYING, TF_FLEET_KEYS, .order = 20},
    {"steer_down", "Steer down", {tf_do_steer, 1}, SDLK_DOWN, TF_PLAYING, TF_FLEET_KEYS, .order = 30},
    {"steer_right", "Steer right", {tf_do_steer, 0}, SDLK_RIGHT, TF_PLAYING, TF_FLEET_KEYS, .order = 40},
    {"steer_up_2", "Steer up, too", {tf_do_steer, 7}, SDLK_w, TF_PLAYING, TF_FLEET_KEYS, .order = 50,
     .flags = TF_BY_POSITION},
    {"steer_left_2", "Steer left, too", {tf_do_steer, 6}, SDLK_a, TF_PLAYING, TF_FLEET_KEYS, .order = 60,
     .flags = TF_BY_POSITION},
    {"steer_down_2", "Steer down, too", {tf_do_steer, 5}, SDLK_s, TF_PLAYING, TF_FLEET_KEYS, .order = 70,
     .flags = TF_BY_POSITION},
    {"steer_right_2", "Steer right, too", {tf_do_steer, 4}, SDLK_d, TF_PLAYING, TF_FLEET_KEYS, .order = 80,
     .flags = TF_BY_POSITION},
    {"select_fleet", "Select all", {tf_do_select_fleet, 0}, SDLK_e, TF_PLAYING, TF_FLEET_KEYS, .order = 100,
     .button = SDL_CONTROLLER_BUTTON_LEFTSHOULDER},
    {"select_next", "Select next", {tf_do_select_next, 0}, SDLK_q, TF_PLAYING, TF_FLEET_KEYS, .order = 110},
    {"seek", "Seek", {tf_do_task, TF_TASK_SEEK}, SDLK_1, TF_PLAYING, TF_FLEET_KEYS, .order = 130,
     .button = SDL_CONTROLLER_BUTTON_DPAD_UP},
    {"scout", "Scout", {tf_do_task, TF_TASK_SCOUT}, SDLK_2, TF_PLAYING, TF_FLEET_KEYS, .order = 140,
     .button = SDL_CONTROLLER_BUTTON_DPAD_LEFT},
    {"dig", "Dig", {tf_do_task, TF_TASK_DIG}, SDLK_3, TF_PLAYING, TF_FLEET_KEYS, .order = 150,
     .button = SDL_CONTROLLER_BUTTON_DPAD_DOWN},
    {"post", "Post", {tf_do_task, TF_TASK_POST}, SDLK_4, TF_PLAYING, TF_FLEET_KEYS, .order = 160,
     .button = SDL_CONTROLLER_BUTTON_DPAD_RIGHT},
    {"chase", "Chase", {tf_do_task, TF_TASK_CHASE}, SDLK_5, TF_PLAYING, TF_FLEET_KEYS, .order = 170,
     .button = SDL_CONTROLLER_BUTTON_X},
    {"formation", "Formation", {tf_do_formation, 0}, SDLK_6, TF_PLAYING, TF_FLEET_KEYS, .order = 180,
     .button = SDL_CONTROLLER_BUTTON_Y},
    {"recall", "Recall", {tf_do_recall, 0}, SDLK_r, TF_PLAYING, TF_FLEET_KEYS, .order = 190,
     .help = "Recall the selected, or else everyone", .button = SDL_CONTROLLER_BUTTON_B},
};
/* clang-format on */

const tf_feature tf_feature_play = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
    .on =
        {
            [TF_ON_CREATE] = create,
            [TF_ON_DESTROY] = destroy,
            [TF_ON_RUN_STARTED] = start,
            [TF_ON_TICK] = tf_report_notifications,
            [TF_ON_RESTARTED] = forget_steering,
            [TF_ON_INPUT_LOST] = release_keys,
        },
};
