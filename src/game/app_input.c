#include "game/app_input.h"
#include "game/editor/gestures.h"
#include "game/editor/typing.h"
#include "game/input.h"

static void press_key(tf_app *app, const SDL_KeyboardEvent *key)
{
    const tf_view *view = app->view;
    tf_action action = tf_action_of_key(view->question ? TF_ASKING : TF_EDITING, key);
    bool is_typing =
        view->editor.typing.is_open && !view->question && action.verb != TF_DO_SCREENSHOT;
    if (is_typing && (tf_type_key(&app->editor, tf_keycode_of(key->keysym)) ||
                      action.verb == TF_DO_NOTHING || !tf_accept_typing(&app->editor)))
        return;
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
        tf_app_act(app, tf_turn_wheel(app->view, event->wheel.y));
}

void tf_app_handle_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_CLOSE) {
        app->close_requested = true;
    } else if (event->type == SDL_QUIT) {
        /* Otherwise it was a signal, with nobody there to ask. The rescue copy keeps unsaved work.
         */
        if (app->close_requested)
            tf_app_act(app, (tf_action){.verb = TF_DO_QUIT});
        else
            app->quitting = true;
        app->close_requested = false;
    } else if (app->view->question || app->view->editor.is_open) {
        handle_outside_game(app, event, points_per_unit);
    } else {
        tf_handle_event(&app->game, event, points_per_unit);
        tf_action passed_on = app->game.passed_on;
        app->game.passed_on = (tf_action){0};
        tf_app_act(app, passed_on);
    }
}
