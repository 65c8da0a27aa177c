#include "app/desktop.h"

#include "app/app_file.h"
#include "app/gamepad.h"
#include "app/play/input.h"

/* The releases go to another window, and SDL reports no gamepad to one without the focus. */
static void let_go(tf_app *app)
{
    tf_release_input(&app->game);
    tf_centre_gamepad(&app->game);
    app->view->inspector.dragged = TF_NO_DIVIDER;
    if (app->editor.gesture.kind != TF_NO_GESTURE)
        tf_editor_drop_trial(&app->editor);
}

static void handle_window_event(tf_app *app, int event)
{
    switch (event) {
    case SDL_WINDOWEVENT_MINIMIZED:
    case SDL_WINDOWEVENT_HIDDEN:
        tf_app_interrupt(app, "Paused while the window was away. {key:pause} goes on");
        app->is_minimised = true;
        let_go(app);
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_SHOWN:
        app->is_minimised = false;
        break;
    case SDL_WINDOWEVENT_FOCUS_LOST:
        let_go(app);
        break;
    case SDL_WINDOWEVENT_LEAVE:
        /* Or an order's key would aim at the spot where the mouse left. */
        if (!app->view->shows_reticle && !app->game.drag.button && !app->game.slider.slides &&
            app->editor.gesture.kind == TF_NO_GESTURE)
            app->view->pointer = tf_vec(-1, -1);
        break;
    default:
        break;
    }
}

bool tf_handle_desktop_event(tf_app *app, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        tf_app_act(app, (tf_action){.verb = TF_DO_QUIT});
        return true;
    case SDL_WINDOWEVENT:
        handle_window_event(app, event->window.event);
        return true;
    case SDL_DROPFILE:
        tf_drop_file(app, event->drop.file);
        SDL_free(event->drop.file);
        return true;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        return true;
    default:
        return false;
    }
}
