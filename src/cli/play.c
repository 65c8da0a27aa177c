#include "cli/commands.h"
#include "cli/staging.h"
#include "game/window.h"
#include "sim/replay.h"

static bool save_recording(const tf_sim *sim, const char *path)
{
    tf_text replay = {0};
    tf_text_add_replay(&replay, sim);
    bool saved = tf_save_or_complain(path, &replay);
    /* The game cannot be played again, so its orders go where they can still be copied from. */
    if (!saved)
        tf_print_line(&replay);
    TF_RELEASE(replay);
    return saved;
}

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
              tf_stage(window.view, session, arguments);
    if (ok) {
        tf_game game = {.sim = session->sim, .view = window.view, .steered_tick = TF_NONE};
        game.view->paused = arguments->paused;
        tf_window_play(&window, &game);
        session->sim = game.sim; /* a restart replaces it */
    }
    tf_window_close(&window);
    return ok && (!arguments->record || save_recording(session->sim, arguments->record));
}

static int play(const tf_arguments *arguments)
{
    if (!tf_check_overlay(arguments))
        return TF_EXIT_USAGE;
    const char *level = arguments->operands.count ? arguments->operands.items[0] : "demo";
    tf_session session;
    bool ok = tf_session_open(&session, level, arguments) && play_session(&session, arguments);
    tf_session_close(&session);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

const tf_command TF_COMMAND_PLAY = {
    .name = "",
    .usage = "trifleet [LEVEL] [options], or trifleet COMMAND ...",
    .summary = "Play a level in a window: the demo, if none is named. H shows the keys.",
    .options =
        " --record --orders --seed --set --ticks --threads --size --overlay --select --paused ",
    .most_operands = 1,
    .run = play,
};
