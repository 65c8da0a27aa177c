/* `trifleet check`: reporting the errors and warnings in levels. */
#include <limits.h>
#include <string.h>

#include "cli/loaded_level.h"
#include "cli/options.h"
#include "cli/output/json.h"
#include "cli/output/printing.h"

static void add_verdict(tf_text *line, const char *level, const tf_loaded_level *loaded, bool json)
{
    if (json) {
        tf_json_open(line, NULL, "{");
        tf_json_string(line, "level", level);
        tf_json_bool(line, "ok", loaded->errors == 0);
        tf_json_number(line, "errors", loaded->errors);
        tf_json_number(line, "warnings", loaded->warnings);
        tf_json_close(line, "}");
        return;
    }
    tf_text_add_printable(line, level, (int)strlen(level));
    if (loaded->errors > 0)
        tf_text_format(line, ": %d error%s", loaded->errors, loaded->errors == 1 ? "" : "s");
    else
        tf_text_add(line, ": ok");
    if (loaded->warnings > 0)
        tf_text_format(line, ", %d warning%s", loaded->warnings, loaded->warnings == 1 ? "" : "s");
}

static int check(const tf_arguments *arguments)
{
    int status = TF_EXIT_DONE;
    tf_text line = {0};
    tf_arguments thorough = *arguments;
    thorough.lints_thoroughly = true;
    for (int i = 0; i < arguments->operands.count; i++) {
        tf_loaded_level loaded;
        if (!tf_loaded_level_open(&loaded, arguments->operands.items[i], &thorough))
            status = TF_EXIT_FAILED;
        add_verdict(&line, arguments->operands.items[i], &loaded, arguments->json);
        tf_print_line(&line);
        tf_loaded_level_close(&loaded, true);
    }
    TF_RELEASE(line);
    return status;
}

static const tf_cli_option OPTIONS[] = {TF_OPTION_SEED, TF_OPTION_SET, TF_OPTION_ORDERS,
                                        TF_OPTION_JSON};

const tf_command TF_COMMAND_CHECK = {
    .name = "check",
    .usage = "trifleet check LEVEL... [options]",
    .summary = "Report every error and warning in levels, with no run.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .least_operands = 1,
    .most_operands = INT_MAX,
    .run = check,
};
