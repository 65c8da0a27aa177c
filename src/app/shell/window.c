#include "app/shell/window.h"

#include "app/exports.h"
#include "app/play/play.h"
#include "app/shell/shell.h"
#include "app/sound.h"
#include "platform/platform.h"
#include "ui/keyboard.h"
#include "ui/texture.h"

extern const unsigned char tf_data_trifleet_svg[];

enum {
    MIN_WIDTH = 640,
    MIN_HEIGHT = 400,
    SHORTEST_FRAME_MS = 4, /* where there is no vertical sync to wait for */
    WATCH_MS = 20,         /* between looks at the level's file */
    IDLE_FRAME_MS = 250,   /* while paused, until all has settled */
};

static const double LONGEST_FRAME = 0.1;  /* seconds that a held key acts for at a time */
static const double SETTLING_SECONDS = 3; /* after which nothing eases or fades any more */
static const double SHARE_OF_SCREEN = 0.85;

/* With no display SDL still starts, on a driver whose windows nobody can see. */
static bool driver_is_visible(void)
{
    static const char *const invisible[] = {"offscreen", "dummy", "evdev"};
    for (int i = 0; i < TF_COUNT_OF(invisible); i++)
        if (SDL_strcmp(SDL_GetCurrentVideoDriver(), invisible[i]) == 0)
            return false;
    return true;
}

static SDL_Rect size_for_screen(void)
{
    SDL_Rect screen = {.w = 1600, .h = 900};
    SDL_GetDisplayUsableBounds(0, &screen);
    int height = (int)(SHARE_OF_SCREEN * screen.h);
    return (SDL_Rect){.w = tf_min_int((int)(SHARE_OF_SCREEN * screen.w), 2 * height), .h = height};
}

static void set_icon(SDL_Window *window)
{
    SDL_Surface *icon = tf_load_art(tf_data_trifleet_svg);
    if (icon)
        SDL_SetWindowIcon(window, icon);
    SDL_FreeSurface(icon);
}

static void follow_layout(const tf_window *window)
{
    tf_keymap *keys = &window->app->preferences.keys;
    keys->layout = tf_read_layout(window->window);
    tf_assign_keys(keys);
}

tf_window_result tf_window_open(tf_window *window, int width, int height)
{
    *window = (tf_window){0};
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !driver_is_visible())
        return TF_WINDOW_NO_DISPLAY;
    SDL_StopTextInput();
    SDL_Rect size = width > 0 ? (SDL_Rect){.w = width, .h = height} : size_for_screen();
    window->window =
        SDL_CreateWindow("Trifleet", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.w, size.h,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    if (!window->window)
        return TF_WINDOW_FAILED;
    SDL_SetWindowMinimumSize(window->window, MIN_WIDTH, MIN_HEIGHT);
    window->renderer = SDL_CreateRenderer(window->window, -1, SDL_RENDERER_PRESENTVSYNC);
    if (!window->renderer)
        window->renderer = SDL_CreateRenderer(window->window, -1, 0);
    window->ui = window->renderer ? tf_ui_create(window->renderer) : NULL;
    window->app = window->ui ? tf_app_create(window->ui) : NULL;
    if (!window->app)
        return TF_WINDOW_FAILED;
    follow_layout(window);
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
    tf_speaker_open(&window->speaker);
    set_icon(window->window);
    SDL_ShowWindow(window->window);
    return TF_WINDOW_OPEN;
}

void tf_window_close(tf_window *window)
{
    tf_speaker_close(&window->speaker);
    tf_app_destroy(window->app);
    tf_ui_destroy(window->ui);
    if (window->renderer)
        SDL_DestroyRenderer(window->renderer);
    if (window->window)
        SDL_DestroyWindow(window->window);
    SDL_Quit();
}

/* Returns the canvas's points for each unit of the window's mouse coordinates. */
static double draw(const tf_window *window)
{
    SDL_Point pixels = {1, 1};
    SDL_Point units = {1, 1};
    SDL_GetRendererOutputSize(window->renderer, &pixels.x, &pixels.y);
    SDL_GetWindowSize(window->window, &units.x, &units.y);
    double density = (double)pixels.x / units.x;
    tf_app_draw(window->app, tf_vec(pixels.x, pixels.y), density);
    return density / window->app->ui->canvas.scale;
}

static void serve_requests(tf_window *window, tf_app *app)
{
    if (app->feedback.sounds)
        tf_speaker_play(&window->speaker, app->feedback.sounds, window->app->preferences.volume);
    app->feedback.sounds = 0;
    if (app->requests.screenshot)
        tf_take_screenshot(app, window->renderer);
    if (app->requests.fullscreen) {
        bool is_full = SDL_GetWindowFlags(window->window) & SDL_WINDOW_FULLSCREEN;
        SDL_SetWindowFullscreen(window->window, is_full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
    }
    app->requests.screenshot = app->requests.fullscreen = false;
}

static void update_title(const tf_window *window, const tf_app *app)
{
    const char *name = app->mode.is_attract_mode ? NULL : app->session.played.level->name;
    const char *title =
        tf_scratch_format(window->app->ui, "%s%sTrifleet", name ? name : "", name ? " - " : "");
    if (SDL_strcmp(title, SDL_GetWindowTitle(window->window)) != 0)
        SDL_SetWindowTitle(window->window, title);
}

static bool is_still(const tf_app *app)
{
    bool is_paused = app->session.paused && app->feedback.ping.seconds_left <= 0 &&
                     !app->play->held_directions && tf_same(app->play->aiming_stick, TF_ZERO) &&
                     !app->session.stepper.playing;
    return (is_paused || tf_app_is_halted(app)) && !app->session.reload.run.sim;
}

/* Returns whether the wait was cut short by input, a saved file or a signal. */
static bool wait_for_activity(tf_app *app)
{
    for (int waited = 0; waited < IDLE_FRAME_MS; waited += WATCH_MS)
        if (SDL_WaitEventTimeout(NULL, WATCH_MS) || tf_app_watch(app, tf_seconds_now()) ||
            tf_is_interrupted())
            return true;
    return false;
}

/* The desktop does not count a gamepad as activity. */
static void update_screensaver(const tf_app *app)
{
    bool is_in_play = app->input.uses_gamepad && !app->session.paused &&
                      !app->mode.is_attract_mode && !tf_app_is_halted(app);
    if (is_in_play)
        SDL_DisableScreenSaver();
    else
        SDL_EnableScreenSaver();
}

static void handle_event(tf_window *window, tf_app *app, const SDL_Event *event)
{
    if (event->type == SDL_KEYMAPCHANGED) {
        follow_layout(window);
    } else if (event->type == SDL_AUDIODEVICEADDED || event->type == SDL_AUDIODEVICEREMOVED) {
        tf_speaker_reconnect(&window->speaker);
    } else {
        tf_app_handle_event(app, event, window->points_per_unit);
    }
}

bool tf_window_frame(tf_window *window)
{
    tf_app *app = window->app;
    if (window->points_per_unit == 0) {
        window->points_per_unit = draw(window);
        window->last_frame = tf_seconds_now();
    }
    double seconds = tf_seconds_now() - window->last_frame;
    window->last_frame += seconds;
    tf_app_advance(app, seconds);
    bool had_events = false;
    for (SDL_Event event; SDL_PollEvent(&event); had_events = true)
        handle_event(window, app, &event);
    tf_app_watch(app, tf_seconds_now());
    tf_app_settle(app, tf_min(seconds, LONGEST_FRAME));
    update_title(window, app);
    update_screensaver(app);
    if (app->mode.is_minimised)
        return had_events;
    tf_timer_begin(&window->app->session.timer, TF_DRAWING_COST);
    window->points_per_unit = draw(window);
    SDL_RenderFlush(window->renderer);
    tf_timer_begin(&window->app->session.timer, TF_NONE);
    tf_timer_end_frame(&window->app->session.timer, seconds);
    serve_requests(window, app);
    SDL_RenderPresent(window->renderer);
    return had_events;
}

void tf_window_run(tf_window *window)
{
    tf_app *app = window->app;
    tf_defer_interruptions(); /* the autosave keeps unsaved work, so nobody is asked */
    double last_activity = tf_seconds_now();
    while (!app->requests.quit && !tf_is_interrupted()) {
        Uint64 began_ms = SDL_GetTicks64();
        if (tf_window_frame(window) || !is_still(app)) {
            Uint64 spent = SDL_GetTicks64() - began_ms;
            SDL_Delay(spent < SHORTEST_FRAME_MS ? (Uint32)(SHORTEST_FRAME_MS - spent) : 0);
        } else if (tf_seconds_now() - last_activity < SETTLING_SECONDS ||
                   app->feedback.notice_seconds > 0) {
            if (!wait_for_activity(app))
                continue;
        } else {
            /* The picture cannot change by itself now, and the time asleep is not the game's. */
            while (!wait_for_activity(app))
                window->last_frame = tf_seconds_now();
        }
        last_activity = tf_seconds_now();
    }
}
