#include "cli/commands.h"
#include "cli/session.h"
#include "app/lab/figure.h"

#include "cli/printing.h"
#include <SDL.h>
#include <stdio.h>
#include <string.h>

static bool plot_session(tf_session *session, const tf_arguments *arguments)
{
    if (!tf_session_keep_history(session))
        return false;
    tf_history *history = session->history;
    if (history->series.columns == 0)
        return tf_print_error(
            false, "this level has no plants, species or flock to plot; try lab/food-chain");
    for (int last = tf_session_ticks(session, arguments, TF_DEFAULT_TICKS);
         tf_session_goes_on(session, last);) {
        tf_sim_step(session->sim);
        tf_history_note(history);
    }
    if (!arguments->output) {
        tf_text csv = {0};
        tf_text_add_series(&csv, &history->series, &session->sim->world);
        fputs(csv.items, stdout);
        TF_RELEASE(csv);
        return true;
    }
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool saved = tf_ends_with(arguments->output, ".csv")
                     ? tf_save_populations(history, arguments->output, diagnostics)
                     : tf_save_figure(history, arguments->output,
                                      isnan(arguments->size.x) ? TF_FIGURE_SIZE : arguments->size,
                                      diagnostics);
    tf_print_diagnostics(diagnostics);
    SDL_Quit();
    return saved;
}

static int plot(const tf_arguments *arguments)
{
    if (arguments->output && !tf_ends_with(arguments->output, ".csv") &&
        !tf_ends_with(arguments->output, ".png"))
        return tf_print_error(TF_EXIT_USAGE, "plot writes FILE.png or FILE.csv, not \"%s\"",
                              arguments->output);
    tf_session session;
    bool ok = tf_session_open(&session, arguments->operands.items[0], arguments) &&
              plot_session(&session, arguments);
    return tf_session_close(&session, ok);
}

const tf_command TF_COMMAND_PLOT = {
    .name = "plot",
    .usage = "trifleet plot LEVEL --ticks N [-o FILE.png | -o FILE.csv] [options]",
    .summary = "Plot the populations of a run, or give them as CSV.",
    .options = " --ticks --seed --set --orders --threads -o --size ",
    .least_operands = 1,
    .most_operands = 1,
    .run = plot,
};
