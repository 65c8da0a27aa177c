#include "cli/commands.h"
#include "cli/staging.h"
#include "game/window.h"

static bool open_window(tf_window *window, const tf_level *level, tf_vec2 size)
{
    tf_text title = {0};
    tf_text_format(&title, "%s%sTrifleet", level->name ? level->name : "",
                   level->name ? " - " : "");
    size = isnan(size.x) ? TF_ZERO : size;
    tf_window_result result = tf_window_open(window, title.items, (int)size.x, (int)size.y);
    TF_RELEASE(title);
    if (result == TF_WINDOW_NO_DISPLAY)
        tf_complain(0, "there is no display to play on; \"trifleet run\" and \"trifleet render\" "
                       "need none");
    else if (result == TF_WINDOW_FAILED)
        tf_complain(0, "cannot open a window: %s", SDL_GetError());
    return result == TF_WINDOW_OPEN;
}

static bool play_session(tf_session *session, const tf_arguments *arguments)
{
    tf_window window;
    bool ok = open_window(&window, session->level, arguments->size) &&
              tf_stage(window.view, session, arguments, tf_max_int(arguments->ticks, 0));
    if (ok) {
        window.view->paused = window.view->paused || arguments->paused;
        tf_game game = tf_game_begin(window.view, &session->breakpoints);
        tf_window_play(&window, &game);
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
               "--paused --break ",
    .most_operands = 1,
    .run = play,
};
