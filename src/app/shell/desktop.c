/* What the desktop does to the window: closing, minimising, focus, and dropped files. */
#include "app/debugger/debugger.h"
#include "app/editor/commands.h"
#include "app/editor/typing.h"
#include "app/level_file.h"
#include "app/menus/commands.h"
#include "app/shell/input.h"

/* The releases go to another window, and SDL reports no gamepad to one without the focus. */
static void let_go(tf_app *app)
{
    tf_release_input(app);
    tf_centre_gamepad(app);
    app->debugger->inspector.dragged = TF_NO_DIVIDER;
    if (app->editor->gesture.kind != TF_NO_GESTURE)
        tf_editor_load(app->editor);
}

static void handle_window_event(tf_app *app, int event)
{
    switch (event) {
    case SDL_WINDOWEVENT_MINIMIZED:
    case SDL_WINDOWEVENT_HIDDEN:
        tf_session_interrupt(app, "Paused while the window was away. {key:pause} goes on");
        app->mode.is_minimised = true;
        let_go(app);
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_SHOWN:
        app->mode.is_minimised = false;
        break;
    case SDL_WINDOWEVENT_FOCUS_LOST:
        let_go(app);
        break;
    case SDL_WINDOWEVENT_LEAVE:
        /* Or an order's key would aim at the spot where the mouse left. */
        if (!app->input.shows_reticle && !app->input.drag.button && !app->input.slider.slides &&
            app->editor->gesture.kind == TF_NO_GESTURE)
            app->ui->pointer = tf_vec(-1, -1);
        break;
    default:
        break;
    }
}

static void open_dropped(tf_app *app, int unused)
{
    (void)unused;
    if (!tf_may_leave_level(app, (tf_action){open_dropped, 0}))
        return;
    if (app->mode.is_editing)
        tf_leave_editor(app);
    app->mode.help_open = false;
    tf_play_level(app, tf_text_string(&app->file.dropped));
}

/* The file is tried first, so that nobody discards work for a level that then fails to open. */
static void drop_file(tf_app *app, const char *path)
{
    if (app->session.played.sim->replay.is_recording) {
        tf_notify(app, "No other level can be opened during a recording");
    } else if (app->mode.dialog || !tf_accept_typing(app->editor)) {
        tf_notify(app, "Finish this first, and then drop the file again");
    } else if (tf_is_loadable(app, path)) {
        tf_text_set(&app->file.dropped, path);
        open_dropped(app, 0);
    }
}

bool tf_handle_desktop_event(tf_app *app, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        tf_do_quit(app, 0);
        return true;
    case SDL_WINDOWEVENT:
        handle_window_event(app, event->window.event);
        return true;
    case SDL_DROPFILE:
        drop_file(app, event->drop.file);
        SDL_free(event->drop.file);
        return true;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        return true;
    default:
        return false;
    }
}
