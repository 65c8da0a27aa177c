#include "cli/commands.h"
#include "cli/staging.h"
#include "game/window.h"

static bool play_session(tf_session *session, const tf_arguments *arguments)
{
    tf_window window;
    bool ok = tf_open_window(&window, session->level, arguments->size) &&
              tf_stage(window.view, session, arguments, tf_max_int(arguments->ticks, 0));
    if (ok) {
        window.view->paused = window.view->paused || arguments->paused;
        tf_app app;
        tf_app_begin(&app, window.view, (tf_run){session->level, session->sim, session->history},
                     &session->breakpoints);
        app.options = &session->options;
        app.keeps_tick = arguments->keep_tick;
        tf_window_run(&window, &app);
        session->level = app.played.level;
        session->sim = app.played.sim;
        session->history = app.played.history;
        tf_app_release(&app);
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
    .summary = "Play a level in a window: the demo, if none is named. H shows the keys.",
    .options = " --record --orders --seed --set --ticks --threads --size --overlay --select "
               "--paused --break --keep-tick ",
    .most_operands = 1,
    .run = play,
};
