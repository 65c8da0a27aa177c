/* `trifleet plot`: populations over time, as a PNG or CSV. */
#include <SDL.h>
#include <stdio.h>

#include "app/lab/figure.h"
#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/printing.h"

static bool plot_level(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    if (!tf_loaded_level_keep_history(loaded))
        return false;
    tf_history *history = loaded->history;
    if (history->series.columns == 0)
        return tf_print_error(
            false, "this level has no plants, species or flock to plot; try lab/food-chain");
    for (int last = tf_loaded_level_ticks(loaded, arguments, TF_DEFAULT_TICKS);
         tf_loaded_level_goes_on(loaded, last);) {
        tf_sim_step(loaded->sim);
        tf_history_note(history);
    }
    if (!arguments->output) {
        tf_text csv = {0};
        tf_text_add_series(&csv, &history->series, &loaded->sim->world);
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
    return tf_with_level(arguments, plot_level);
}

static const tf_cli_option OPTIONS[] = {TF_OPTION_TICKS,  TF_OPTION_SEED,    TF_OPTION_SET,
                                        TF_OPTION_ORDERS, TF_OPTION_THREADS, TF_OPTION_OUTPUT,
                                        TF_OPTION_SIZE};

const tf_command TF_COMMAND_PLOT = {
    .name = "plot",
    .usage = "trifleet plot LEVEL --ticks N [-o FILE.png | -o FILE.csv] [options]",
    .summary = "Plot the populations of a run, or give them as CSV.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .least_operands = 1,
    .most_operands = 1,
    .run = plot,
};
