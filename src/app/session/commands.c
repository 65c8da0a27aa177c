/* The commands that control time. While the stepper is open, pausing and stepping act on that. */
#include "app/app.h"
#include "engine/sim/orders.h"

static const double SKIP_SECONDS = 5;
static const double ALMOST_A_TICK = 0.999;
static const double SLOWEST = 0.125;
static const double FASTEST = 16;
static const double FAST_FORWARD_SPEED = 4;

void tf_do_seek(tf_app *app, int tick)
{
    app->session.paused = true;
    tf_raise_event(app, TF_ON_TIME_CHANGED);
    tf_session_go_to(app, tick);
}

void tf_do_skip(tf_app *app, int direction)
{
    const tf_world *world = app->session.world;
    tf_do_seek(app,
               world->clock.tick + direction * (int)(SKIP_SECONDS * world->level->world.tick_rate));
}

void tf_do_pause(tf_app *app, int unused)
{
    (void)unused;
    tf_stepper *stepper = &app->session.stepper;
    if (stepper->mode == TF_STEPPER_CLOSED) {
        app->session.paused = !app->session.paused;
        tf_raise_event(app, TF_ON_TIME_CHANGED);
        app->session.owed = ALMOST_A_TICK; /* the picture goes on from the tick at which it stood */
        return;
    }
    if (stepper->step == stepper->steps)
        tf_stepper_go_to(stepper, 0);
    stepper->playing = !stepper->playing;
}

void tf_do_stepper_at(tf_app *app, int step)
{
    app->session.stepper.playing = false;
    tf_stepper_go_to(&app->session.stepper, step);
}

void tf_do_step(tf_app *app, int direction)
{
    app->session.paused = true;
    if (app->session.stepper.mode != TF_STEPPER_CLOSED)
        tf_do_stepper_at(app, app->session.stepper.step + direction);
    else if (direction > 0)
        tf_session_step(app);
    else
        tf_do_seek(app, app->session.world->clock.tick - 1);
}

void tf_do_restart(tf_app *app, int unused)
{
    (void)unused;
    tf_session_go_to(app, 0);
    tf_history_branch(app->session.played.history);
    tf_withdraw_orders(app->session.played.sim, 1);
    tf_raise_event(app, TF_ON_RESTARTED);
    tf_raise_event(app, TF_ON_TIME_CHANGED);
    tf_notify(app, "Restarted");
}

void tf_do_fast_forward(tf_app *app, int unused)
{
    (void)unused;
    app->session.speed = app->session.speed > 1 ? 1 : FAST_FORWARD_SPEED;
}

static void tf_do_speed(tf_app *app, int direction)
{
    app->session.speed = tf_clamp(app->session.speed * (direction > 0 ? 2 : 0.5), SLOWEST, FASTEST);
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"pause", "Pause", {tf_do_pause, 0}, SDLK_SPACE, TF_PLAYING, TF_TIME_KEYS, .order = 10,
     .button = SDL_CONTROLLER_BUTTON_BACK},
    {"fast_forward", "Fast-forward", {tf_do_fast_forward, 0}, SDLK_z, TF_PLAYING, TF_TIME_KEYS, .order = 20,
     .button = SDL_CONTROLLER_BUTTON_RIGHTSHOULDER},
    {"step_back", "Step back", {tf_do_step, -1}, SDLK_COMMA, TF_PLAYING, TF_TIME_KEYS, .order = 30,
     .flags = TF_REPEATS | TF_FIRST_OF_PAIR},
    {"step_on", "Step on", {tf_do_step, 1}, SDLK_PERIOD, TF_PLAYING, TF_TIME_KEYS, .order = 40,
     .flags = TF_REPEATS},
    {"slower", "Slower", {tf_do_speed, -1}, SDLK_LEFTBRACKET, TF_PLAYING, TF_TIME_KEYS, .order = 50,
     .flags = TF_FIRST_OF_PAIR},
    {"faster", "Faster", {tf_do_speed, 1}, SDLK_RIGHTBRACKET, TF_PLAYING, TF_TIME_KEYS, .order = 60},
    {"rewind", "Rewind", {tf_do_skip, -1}, SDLK_BACKSPACE, TF_PLAYING, TF_TIME_KEYS, .order = 70,
     .flags = TF_REPEATS},
    {"first_tick", "First tick", {tf_do_seek, 0}, SDLK_HOME, TF_PLAYING, TF_TIME_KEYS, .order = 80},
    {"last_tick", "Latest tick", {tf_do_seek, SDL_MAX_SINT32}, SDLK_END, TF_PLAYING, TF_TIME_KEYS, .order = 90},
    {"restart", "Restart", {tf_do_restart, 0}, SDLK_F5, TF_PLAYING, TF_TIME_KEYS, .order = 100},
};
/* clang-format on */

const tf_feature tf_feature_session = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
};
