#include <limits.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/json.h"
#include "cli/printing.h"
#include "cli/session.h"

static void add_verdict(tf_text *line, const char *level, const tf_session *session, bool json)
{
    if (json) {
        tf_json_open(line, NULL, "{");
        tf_json_string(line, "level", level);
        tf_json_bool(line, "ok", session->errors == 0);
        tf_json_number(line, "errors", session->errors);
        tf_json_number(line, "warnings", session->warnings);
        tf_json_close(line, "}");
        return;
    }
    tf_text_add_printable(line, level, (int)strlen(level));
    if (session->errors > 0)
        tf_text_format(line, ": %d error%s", session->errors, session->errors == 1 ? "" : "s");
    else
        tf_text_add(line, ": ok");
    if (session->warnings > 0)
        tf_text_format(line, ", %d warning%s", session->warnings,
                       session->warnings == 1 ? "" : "s");
}

static int check(const tf_arguments *arguments)
{
    int status = TF_EXIT_DONE;
    tf_text line = {0};
    tf_arguments thorough = *arguments;
    thorough.looks_ahead = true;
    for (int i = 0; i < arguments->operands.count; i++) {
        tf_session session;
        if (!tf_session_open(&session, arguments->operands.items[i], &thorough))
            status = TF_EXIT_FAILED;
        add_verdict(&line, arguments->operands.items[i], &session, arguments->json);
        tf_print_line(&line);
        tf_session_close(&session, true);
    }
    TF_RELEASE(line);
    return status;
}

const tf_command TF_COMMAND_CHECK = {
    .name = "check",
    .usage = "trifleet check LEVEL... [options]",
    .summary = "Report every error and warning in levels, with no run.",
    .options = " --seed --set --orders --json ",
    .least_operands = 1,
    .most_operands = INT_MAX,
    .run = check,
};
