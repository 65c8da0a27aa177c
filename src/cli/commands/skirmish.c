/* `trifleet skirmish`: generating a level from a seed. */
#include <stdio.h>

#include "base/number.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "debug/skirmish.h"
#include "platform/platform.h"

static int skirmish(const tf_arguments *arguments)
{
    uint64_t seed = 0;
    if (!arguments->seed || !tf_parse_unsigned(arguments->seed, &seed))
        return tf_print_error(TF_EXIT_USAGE, "skirmish needs --seed S");
    if (arguments->output && !arguments->force && tf_file_exists(arguments->output))
        return tf_print_error(TF_EXIT_FAILED, "%s exists; write to another file, or add --force",
                              arguments->output);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text level = {0};
    tf_text solution = {0};
    tf_make_skirmish(seed, &level, arguments->record ? &solution : NULL);
    bool ok = (arguments->output ? tf_save_file(arguments->output, &level, diagnostics)
                                 : fputs(level.items, stdout) >= 0) &&
              (!arguments->record || tf_save_file(arguments->record, &solution, diagnostics));
    tf_print_diagnostics(diagnostics);
    TF_RELEASE(level);
    TF_RELEASE(solution);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

static const tf_cli_option OPTIONS[] = {TF_OPTION_SEED, TF_OPTION_RECORD, TF_OPTION_OUTPUT,
                                        TF_OPTION_FORCE};

const tf_command TF_COMMAND_SKIRMISH = {
    .name = "skirmish",
    .usage = "trifleet skirmish --seed S -o LEVEL.yaml [--record SOLUTION.yaml]",
    .summary = "Make a level from a seed, and orders that win it.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .run = skirmish,
};
