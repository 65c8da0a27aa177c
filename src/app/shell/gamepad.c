/* A gamepad: the left stick steers, the right one moves the pointer, and the buttons stand for
 * keys. */

#include "app/editor/commands.h"
#include "app/menus/commands.h"
#include "app/menus/input.h"
#include "app/play/input.h"
#include "app/shell/input.h"

/* SDL says that a stick at rest is within about 8,000 of the centre; XInput allows it 8,689. */
static const double DEAD_ZONE = 8689.0 / SDL_JOYSTICK_AXIS_MAX;
static const double FLICK = 0.6; /* of a stick, to count as a step in a menu */

static SDL_Keycode key_for(int button)
{
    static const SDL_Keycode keys[SDL_CONTROLLER_BUTTON_MAX] = {
        [SDL_CONTROLLER_BUTTON_A] = SDLK_RETURN,
        [SDL_CONTROLLER_BUTTON_B] = SDLK_ESCAPE,
        [SDL_CONTROLLER_BUTTON_START] = SDLK_ESCAPE,
        [SDL_CONTROLLER_BUTTON_DPAD_UP] = SDLK_UP,
        [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = SDLK_DOWN,
        [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = SDLK_LEFT,
        [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = SDLK_RIGHT};
    return button < SDL_CONTROLLER_BUTTON_MAX ? keys[button] : SDLK_UNKNOWN;
}

static void press(tf_app *app, int button)
{
    app->input.uses_gamepad = true;
    if (app->mode.dialog) {
        SDL_Keycode key = key_for(button);
        if (key == SDLK_RETURN || key == SDLK_ESCAPE)
            tf_do_answer(app, key == SDLK_RETURN ? TF_ANSWER_SAFELY : TF_ANSWER_CANCEL);
    } else if (app->menus->rebinding) {
        tf_finish_rebinding(app, NULL);
    } else if (app->mode.has_menu) {
        tf_menu_navigate(app, key_for(button));
    } else if (app->mode.help_open || app->mode.is_editing) {
        tf_run_action(app, (tf_action){app->mode.help_open ? tf_do_help : tf_do_edit, 0});
    } else {
        tf_show_reticle(app);
        if (button == SDL_CONTROLLER_BUTTON_A)
            tf_click(app);
        else
            tf_run_action(app, tf_action_of_button(&app->preferences.keys, button));
    }
}

static void tilt(tf_app *app, int axis, double value)
{
    bool is_across = axis == SDL_CONTROLLER_AXIS_LEFTX || axis == SDL_CONTROLLER_AXIS_RIGHTX;
    value = fabs(value) <= DEAD_ZONE ? 0 : value;
    app->input.uses_gamepad = app->input.uses_gamepad || value != 0;
    if (axis >= SDL_CONTROLLER_AXIS_TRIGGERLEFT) {
        app->play->triggers_held[axis == SDL_CONTROLLER_AXIS_TRIGGERRIGHT] = value > FLICK;
        return;
    }
    bool steers = axis <= SDL_CONTROLLER_AXIS_LEFTY;
    tf_vec2 *stick = steers ? &app->play->steering_stick : &app->play->aiming_stick;
    double *part = is_across ? &stick->x : &stick->y;
    bool is_flicked = steers && fabs(*part) < FLICK && fabs(value) >= FLICK;
    *part = steers ? value : value * fabs(value); /* which makes fine aim easier */
    static const SDL_Keycode arrows[2][2] = {{SDLK_UP, SDLK_DOWN}, {SDLK_LEFT, SDLK_RIGHT}};
    if (is_flicked && app->mode.has_menu && !app->menus->rebinding && !app->mode.dialog)
        tf_menu_navigate(app, arrows[is_across][value > 0]);
}

void tf_centre_gamepad(tf_app *app)
{
    app->play->steering_stick = app->play->aiming_stick = TF_ZERO;
    app->play->triggers_held[0] = app->play->triggers_held[1] = false;
}

bool tf_handle_gamepad(tf_app *app, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_CONTROLLERDEVICEADDED:
        SDL_GameControllerOpen(event->cdevice.which);
        return true;
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        tf_centre_gamepad(app);
        if (app->input.uses_gamepad)
            tf_session_interrupt(app, "Paused: the gamepad is disconnected. {key:pause} goes on");
        app->input.uses_gamepad = false;
        return true;
    case SDL_CONTROLLERBUTTONDOWN:
        press(app, event->cbutton.button);
        return true;
    case SDL_CONTROLLERAXISMOTION:
        tilt(app, event->caxis.axis, (double)event->caxis.value / SDL_JOYSTICK_AXIS_MAX);
        return true;
    default:
        return false;
    }
}
