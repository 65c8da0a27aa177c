/* From the title screen to a win, in a real window, with real events. The window is this program's
 * own, so that the test can see where on it things are. Nothing here is timed. */
#include "app/menus/commands.h"
#include "app/play/objective.h"
#include "app/shell/shell.h"
#include "app/shell/window.h"
#include "engine/rules/mission.h"
#include "support/display.h"
#include "support/widgets.h"

enum {
    MAX_FRAMES = 6000,
    PAUSE_MS = 40 /* the game goes by the clock, so more frames would only use up the processor */
};

static tf_window window;
static tf_app *app;
static tf_breakpoints breakpoints;
static SDL_Joystick *pad;

#define UNTIL(condition)                                                                           \
    for (int frames = 0; !(condition); frames++, tf_window_frame(&window), SDL_Delay(PAUSE_MS))    \
    require(frames < MAX_FRAMES, "never: %s", #condition)

static void run_frames(int count)
{
    for (int i = 0; i < count; i++)
        tf_window_frame(&window);
}

static void launch(void)
{
    use_own_display();
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS,
                "1"); /* no window manager gives it focus */
    assert_int_equal(tf_window_open(&window, 800, 500), TF_WINDOW_OPEN);
    const char *demo = SOURCE_ROOT "/levels/demo.yaml";
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = tf_run_begin(demo, read_file(demo), NULL, diagnostics);
    tf_diagnostics_destroy(diagnostics);
    app = window.app;
    tf_session_attach(app, run, &breakpoints);
    tf_app_begin(app, SOURCE_ROOT "/levels");
    app->mode.is_attract_mode = true;
    tf_show_screen(app, TF_TITLE_SCREEN);
    run_frames(3);
}

static void quit(void)
{
    tf_run_end(&app->session.played);

    tf_window_close(&window);
}

static tf_vec2 item_on_screen(const char *label)
{
    const tf_menu *menu = &window.app->menus->menu;
    for (int i = 0; i < menu->items.count; i++)
        if (strcmp(menu->items.items[i].label, label) == 0)
            return tf_rect_centre(menu->items.items[i].rect);
    fail_at(__FILE__, __LINE__, "the menu has no \"%s\"", label);
}

/* The arrow at the edge, or else the beacon itself. */
static tf_vec2 objective_on_screen(void)
{
    const tf_hit_area *arrow = widget_on_screen(window.app->ui, TF_ID("objective"));
    return arrow ? tf_rect_centre(arrow->rect)
                 : tf_to_screen(&window.app->camera, tf_find_mark(window.app).place.centre);
}

static bool is_at_rest(void)
{
    return !tf_has_running_goal(
               tf_mind_of(window.app->session.world, window.app->session.player)) &&
           tf_distance(window.app->camera.centre, tf_tracked_centre(window.app)) < 1;
}

static void visit_beacons(void (*click)(tf_vec2))
{
    const tf_mission *mission = &window.app->session.world->mission;
    while (mission->outcome == TF_UNDECIDED) {
        int objective = mission->objective;
        UNTIL(is_at_rest());
        click(objective_on_screen());
        UNTIL(mission->objective > objective);
    }
    UNTIL(window.app->menus->menu.screen == TF_RESULT_SCREEN);
    assert_string_equal(window.app->menus->menu.title, "Won");
}

static void check_progress_after_a_restart(void)
{
    quit();
    launch();
    assert_string_equal(window.app->menus->menu.items.items[0].label, "Continue");
    assert_true(tf_stars_earned(&app->menus->progress, "01-first-flight") & TF_STAR_FOR_WINNING);
    quit();
    assert_int_equal(remove("trifleet/progress.yaml"), 0);
}

static void click_mouse(tf_vec2 at)
{
    SDL_Point corner;
    SDL_GetWindowPosition(window.window, &corner.x, &corner.y);
    char x[16];
    char y[16];
    snprintf(x, sizeof x, "%.0f", corner.x + at.x / window.points_per_unit);
    snprintf(y, sizeof y, "%.0f", corner.y + at.y / window.points_per_unit);
    xdotool("mousemove", x, y, "click", "1");
    UNTIL(tf_distance(window.app->ui->pointer, at) < 2);
    run_frames(3);
}

TEST(the_mouse_wins_the_first_level)
{
    launch();
    click_mouse(item_on_screen("Play"));
    UNTIL(window.app->menus->menu.screen == TF_BRIEFING_SCREEN);
    click_mouse(item_on_screen("Start"));
    UNTIL(window.app->menus->menu.screen == TF_NO_SCREEN);

    click_mouse(tf_rect_centre(require_widget(window.app->ui, TF_ID("fast_forward")).rect));
    visit_beacons(click_mouse);
    check_progress_after_a_restart();
}

static void press_button(int button)
{
    SDL_JoystickSetVirtualButton(pad, button, SDL_PRESSED);
    run_frames(2);
    SDL_JoystickSetVirtualButton(pad, button, SDL_RELEASED);
    run_frames(2);
}

static void tilt(int first_axis, tf_vec2 way)
{
    SDL_JoystickSetVirtualAxis(pad, first_axis, (Sint16)(way.x * SDL_JOYSTICK_AXIS_MAX));
    SDL_JoystickSetVirtualAxis(pad, first_axis + 1, (Sint16)(way.y * SDL_JOYSTICK_AXIS_MAX));
}

/* Gently as the pointer gets near, but never within the dead zone. */
static double push_for(double gap)
{
    return fabs(gap) < 4 ? 0 : copysign(fmin(1, 0.28 + fabs(gap) / 250), gap);
}

static void click_pad(tf_vec2 at)
{
    for (int frames = 0; tf_distance(window.app->ui->pointer, at) > 8; frames++) {
        require(frames < MAX_FRAMES, "the pointer never got there");
        tf_vec2 gap = tf_sub(at, window.app->ui->pointer);
        tilt(SDL_CONTROLLER_AXIS_RIGHTX, tf_vec(push_for(gap.x), push_for(gap.y)));
        run_frames(1);
    }
    tilt(SDL_CONTROLLER_AXIS_RIGHTX, TF_ZERO);
    press_button(SDL_CONTROLLER_BUTTON_A);
}

TEST(a_gamepad_wins_the_first_level)
{
    launch();
    pad = SDL_JoystickOpen(SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0));
    require(pad, "%s", SDL_GetError());
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MIN);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MIN);
    run_frames(3);
    press_button(SDL_CONTROLLER_BUTTON_A);
    assert_int_equal(window.app->menus->menu.screen, TF_BRIEFING_SCREEN);
    press_button(SDL_CONTROLLER_BUTTON_A);
    tilt(SDL_CONTROLLER_AXIS_LEFTX, tf_vec(1, 0));
    UNTIL(window.app->session.world->mission.objective == 1);
    tilt(SDL_CONTROLLER_AXIS_LEFTX, TF_ZERO);
    press_button(SDL_CONTROLLER_BUTTON_RIGHTSHOULDER);
    visit_beacons(click_pad);
    check_progress_after_a_restart();
}

RUN_TESTS(T(the_mouse_wins_the_first_level), T(a_gamepad_wins_the_first_level))
