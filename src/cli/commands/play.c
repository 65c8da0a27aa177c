/* `trifleet` with no command: playing in a window. */
#include "app/menus/commands.h"
#include "app/shell/shell.h"
#include "app/shell/window.h"
#include "cli/options.h"
#include "cli/scene_setup.h"
#include "cli/shipped_levels.h"

/* Any option that is about a level asks for the demo itself. */
static bool wants_title(const tf_arguments *a)
{
    return a->operands.count + a->settings.count + a->breaks.count == 0 && a->ticks == TF_NONE &&
           !a->seed && !a->orders && !a->record && !a->select && !a->overlay && !a->paused;
}

static bool play_level(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    tf_window window;
    bool ok = tf_open_window(&window, arguments->size) &&
              tf_set_up_scene(window.app, loaded, arguments, tf_max_int(arguments->ticks, 0));
    if (ok) {
        tf_app *app = window.app;
        tf_session_set_paused(app, app->session.paused || arguments->paused);
        tf_text shipped = {0};
        tf_text_add_shipped_folder(&shipped);
        tf_app_begin(app, shipped.items);
        app->file.options = &loaded->options;
        app->file.keeps_tick = arguments->keep_tick;
        app->mode.is_attract_mode = wants_title(arguments);
        if (app->mode.is_attract_mode ||
            (tf_is_mission(loaded->level) && !arguments->orders && arguments->ticks == TF_NONE))
            tf_show_screen(app, app->mode.is_attract_mode ? TF_TITLE_SCREEN : TF_BRIEFING_SCREEN);
        tf_window_run(&window);
        loaded->level = app->session.played.level;
        loaded->sim = app->session.played.sim;
        loaded->history = app->session.played.history;

        TF_RELEASE(shipped);
    }
    tf_window_close(&window);
    return ok;
}

static int play(const tf_arguments *arguments)
{
    if (!tf_check_overlay(arguments))
        return TF_EXIT_USAGE;
    return tf_with_level(arguments, play_level);
}

static const tf_cli_option OPTIONS[] = {TF_OPTION_TICKS,   TF_OPTION_SEED,   TF_OPTION_SET,
                                        TF_OPTION_ORDERS,  TF_OPTION_RECORD, TF_OPTION_BREAK,
                                        TF_OPTION_THREADS, TF_OPTION_SIZE,   TF_OPTION_OVERLAY,
                                        TF_OPTION_SELECT,  TF_OPTION_PAUSED, TF_OPTION_KEEP_TICK};

const tf_command TF_COMMAND_PLAY = {
    .name = "",
    .usage = "trifleet [LEVEL] [options], or trifleet COMMAND ...",
    .summary = "Play a level in a window or, with none, open the title screen. F1 shows the keys.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .most_operands = 1,
    .run = play,
};
