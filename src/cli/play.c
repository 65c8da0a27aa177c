#include "cli/commands.h"
#include "cli/scene_setup.h"
#include "cli/shipped.h"
#include "app/menus/screens.h"
#include "app/window.h"

/* Any option that is about a level asks for the demo itself. */
static bool wants_title(const tf_arguments *a)
{
    return a->operands.count + a->settings.count + a->breaks.count == 0 && a->ticks == TF_NONE &&
           !a->seed && !a->orders && !a->record && !a->select && !a->overlay && !a->paused;
}

static bool play_session(tf_session *session, const tf_arguments *arguments)
{
    tf_window window;
    bool ok = tf_open_window(&window, arguments->size) &&
              tf_set_up_scene(window.view, session, arguments, tf_max_int(arguments->ticks, 0));
    if (ok) {
        window.view->paused = window.view->paused || arguments->paused;
        tf_app app;
        tf_text shipped = {0};
        tf_text_add_shipped_folder(&shipped);
        tf_app_begin(&app, window.view, (tf_run){session->level, session->sim, session->history},
                     &session->breakpoints, shipped.items);
        app.options = &session->options;
        app.keeps_tick = arguments->keep_tick;
        app.is_in_lobby = wants_title(arguments);
        if (app.is_in_lobby ||
            (tf_is_mission(session->level) && !arguments->orders && arguments->ticks == TF_NONE))
            tf_show_screen(&app, app.is_in_lobby ? TF_TITLE_SCREEN : TF_BRIEFING_SCREEN);
        tf_window_run(&window, &app);
        session->level = app.played.level;
        session->sim = app.played.sim;
        session->history = app.played.history;
        tf_app_release(&app);
        TF_RELEASE(shipped);
    }
    tf_window_close(&window);
    return ok;
}

static int play(const tf_arguments *arguments)
{
    if (!tf_check_overlay(arguments))
        return TF_EXIT_USAGE;
    const char *level = arguments->operands.count ? arguments->operands.items[0] : "demo";
    tf_session session;
    bool ok = tf_session_open(&session, level, arguments) && play_session(&session, arguments);
    return tf_session_close(&session, ok);
}

const tf_command TF_COMMAND_PLAY = {
    .name = "",
    .usage = "trifleet [LEVEL] [options], or trifleet COMMAND ...",
    .summary = "Play a level in a window or, with none, open the title screen. F1 shows the keys.",
    .options = " --record --orders --seed --set --ticks --threads --size --overlay --select "
               "--paused --break --keep-tick ",
    .most_operands = 1,
    .run = play,
};
