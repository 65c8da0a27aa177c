/* The commands of the window as a whole. */
#include "app/editor/commands.h"
#include "app/lab/tunables.h"
#include "app/menus/commands.h"
#include "app/shell/features.h"
#include "app/shell/input.h"

/* Ends the innermost thing that is going on or, with none, opens the menu. */
static void tf_do_cancel(tf_app *app, int unused)
{
    (void)unused;
    if (app->mode.help_open) {
        app->mode.help_open = false;
    } else if (app->mode.is_editing) {
        tf_editor_cancel(app->editor);
    } else if (app->session.stepper.mode != TF_STEPPER_CLOSED) {
        tf_stepper_close(&app->session.stepper);
    } else if (tf_tool_in_hand(app) != TF_TOOL_NONE) {
        app->lab->tool = TF_TOOL_NONE;
    } else if (app->input.armed_task != TF_NONE || app->input.is_aiming) {
        app->input.armed_task = TF_NONE;
        app->input.is_aiming = app->input.shows_reticle = false;
    } else if (tf_has_selection(app)) {
        tf_select_agent(app, TF_NONE);
    } else {
        tf_show_screen(app, TF_PAUSE_SCREEN);
    }
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"aim", "Aim", {tf_do_aim, 0}, SDLK_RETURN, TF_PLAYING, TF_FLEET_KEYS, .order = 90},
    {"cancel", "Cancel, menu", {tf_do_cancel, 0}, SDLK_ESCAPE, TF_IN_WORLD, TF_FLEET_KEYS, .order = 120},
    {"zoom_out", "Zoom out", {tf_do_zoom, -1}, SDLK_MINUS, TF_IN_WORLD, TF_TIME_KEYS, .order = 110,
     .flags = TF_REPEATS | TF_FIRST_OF_PAIR, .aliases = {SDLK_KP_MINUS}},
    {"zoom_in", "Zoom in", {tf_do_zoom, 1}, SDLK_EQUALS, TF_IN_WORLD, TF_TIME_KEYS, .order = 120,
     .flags = TF_REPEATS, .aliases = {SDLK_KP_PLUS}},
    {"map", "Map", {tf_do_fit, 0}, SDLK_0, TF_IN_WORLD, TF_TIME_KEYS, .order = 130,
     .help = "Show the whole world", .button = SDL_CONTROLLER_BUTTON_RIGHTSTICK},
    {"fullscreen", "Full screen", {tf_do_fullscreen, 0}, SDLK_F11, TF_ANYWHERE, TF_TIME_KEYS, .order = 140,
     .help = "Full screen"},
    {"screenshot", "Screenshot", {tf_do_screenshot, 0}, SDLK_F12, TF_ANYWHERE | TF_ASKING, TF_TIME_KEYS, .order = 150,
     .help = "Save a screenshot"},
    {"help", "Help", {tf_do_help, 0}, SDLK_h, TF_IN_WORLD, TF_TIME_KEYS, .order = 170,
     .help = "This help", .aliases = {SDLK_F1, SDLK_SLASH}},
    {"quit", "Quit", {tf_do_quit, 0}, TF_CTRL + SDLK_q, TF_ANYWHERE, TF_TIME_KEYS, .order = 190,
     .help = "Quit"},
    {"overlay", "Overlay", {tf_do_overlay, 0}, SDLK_TAB, TF_IN_WORLD, TF_DEBUGGER_KEYS, .order = 10,
     .help = "The whole overlay"},
    {"keep_tick", "Keep the tick", {tf_do_keep_tick, 0}, SDLK_F6, TF_PLAYING, TF_DEBUGGER_KEYS, .order = 180},
    {"accept", "Answer: accept", {tf_do_answer, TF_ANSWER_SAFELY}, SDLK_RETURN, TF_ASKING, TF_EDITOR_KEYS, .order = 230,
     .aliases = {SDLK_KP_ENTER}},
    {"discard", "Answer: discard", {tf_do_answer, TF_ANSWER_DISCARD}, SDLK_d, TF_ASKING, TF_EDITOR_KEYS, .order = 240},
    {"dismiss", "Answer: cancel", {tf_do_answer, TF_ANSWER_CANCEL}, SDLK_ESCAPE, TF_ASKING, TF_EDITOR_KEYS, .order = 250},
};
/* clang-format on */

const tf_feature tf_feature_shell = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
};
