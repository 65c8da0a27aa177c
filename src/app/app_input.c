#include "app/app_input.h"
#include "app/desktop.h"
#include "app/editor/gestures.h"
#include "app/editor/typing.h"
#include "app/gamepad.h"
#include "app/play/input.h"
#include "app/menus/input.h"
#include "app/debugger/input.h"
#include "render/on_screen.h"

/* A key that types belongs to an open field, whatever command it has. Any other command but a
 * screenshot accepts the field first. */
static void press_key(tf_app *app, const SDL_KeyboardEvent *key)
{
    const tf_view *view = app->view;
    const tf_keymap *keys = &view->preferences.keys;
    tf_action action = tf_action_of_key(keys, view->question ? TF_ASKING : TF_EDITING, key);
    tf_chord chord = tf_chord_of(&keys->layout, key->keysym);
    if (view->editor.typing.is_open && !view->question) {
        if (tf_type_key(&app->editor, tf_keycode_of(key->keysym)) || tf_types_text(chord) ||
            action.verb == TF_DO_NOTHING)
            return;
        if (action.verb != TF_DO_SCREENSHOT && !tf_accept_typing(&app->editor))
            return;
    }
    tf_app_act(app, action);
}

/* A click elsewhere accepts what is being typed, and then goes on to do its own thing. */
static void press_button(tf_app *app, int button)
{
    tf_view *view = app->view;
    const tf_hotspot *hotspot = tf_hotspot_at(view, view->pointer);
    tf_action action = hotspot ? hotspot->action : (tf_action){0};
    bool is_left = button == SDL_BUTTON_LEFT;
    if (view->editor.typing.is_open && is_left && !view->question &&
        action.verb != TF_DO_TAKE_OFFER) {
        if (hotspot ? action.verb == TF_DO_NOTHING
                    : tf_type_by_pointing(&app->editor, view->pointer))
            return;
        if (!tf_accept_typing(&app->editor))
            return;
    }
    if (hotspot && is_left && (!view->question || action.verb == TF_DO_ANSWER))
        tf_app_act(app, action);
    else if (!hotspot && !view->question)
        tf_begin_gesture(&app->editor, button);
}

static void handle_outside_game(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    if (event->type == SDL_MOUSEMOTION)
        tf_move_gesture(&app->editor,
                        tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit));
    if (event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP)
        tf_move_gesture(&app->editor,
                        tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit));

    if (event->type == SDL_KEYDOWN)
        press_key(app, &event->key);
    else if (event->type == SDL_TEXTINPUT && app->view->editor.typing.is_open &&
             !app->view->question)
        tf_type_text(&app->editor, event->text.text);
    else if (event->type == SDL_MOUSEBUTTONDOWN)
        press_button(app, event->button.button);
    else if (event->type == SDL_MOUSEBUTTONUP)
        tf_end_gesture(&app->editor, event->button.button);
    else if (event->type == SDL_MOUSEWHEEL && !app->view->question)
        tf_app_act(app, tf_turn_wheel(app->view, &event->wheel));
}

static void handle_in_menu(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    bool clicks = event->type == SDL_MOUSEBUTTONDOWN && event->button.button == SDL_BUTTON_LEFT;
    if (event->type == SDL_KEYDOWN)
        tf_menu_key(app, &event->key);
    if (!clicks && event->type != SDL_MOUSEMOTION)
        return;
    app->view->pointer = tf_scale(clicks ? tf_vec(event->button.x, event->button.y)
                                         : tf_vec(event->motion.x, event->motion.y),
                                  points_per_unit);
    tf_menu_point(app, clicks);
}

void tf_app_handle_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    if (tf_handle_desktop_event(app, event))
        return;
    if (tf_handle_panel_event(app, event, points_per_unit) || tf_handle_gamepad(app, event)) {
        tf_take_up_passed_action(app);
    } else if (app->view->question || app->view->editor.is_open) {
        handle_outside_game(app, event, points_per_unit);
    } else if (app->view->menu.screen != TF_NO_SCREEN) {
        handle_in_menu(app, event, points_per_unit);
    } else {
        tf_handle_event(&app->game, event, points_per_unit);
        tf_take_up_passed_action(app);
    }
    if (event->type == SDL_KEYDOWN || event->type == SDL_MOUSEBUTTONDOWN)
        app->view->uses_gamepad = false;
}
