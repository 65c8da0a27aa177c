/* `trifleet edit`: opening the level editor. */
#include <string.h>

#include "app/editor/commands.h"
#include "app/shell/shell.h"
#include "app/shell/window.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "cli/scene_setup.h"
#include "cli/shipped_levels.h"

/* Ends the run, or whichever has taken its place. */
static bool edit_in_window(tf_run run, const tf_arguments *arguments)
{
    tf_window window;
    tf_breakpoints breakpoints = {0};
    bool ok = tf_open_window(&window, arguments->size);
    if (ok) {
        tf_app *app = window.app;
        tf_text shipped = {0};
        tf_text_add_shipped_folder(&shipped);
        tf_session_attach(app, run, &breakpoints);
        tf_app_begin(app, shipped.items);
        app->file.keeps_tick = arguments->keep_tick;
        tf_do_edit(app, 0);
        tf_window_run(&window);
        run = app->session.played;

        TF_RELEASE(shipped);
    }
    tf_window_close(&window);
    tf_run_end(&run);
    TF_RELEASE(breakpoints);
    return ok;
}

static int edit(const tf_arguments *arguments)
{
    const char *word = arguments->operands.items[0];
    const char *name = strrchr(word, '/') ? strrchr(word, '/') + 1 : word;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text path = {0};
    if (tf_is_level(word))
        tf_find_level(word, &path, diagnostics);
    else
        tf_text_format(&path, "%s%s", word, strchr(name, '.') ? "" : ".yaml");
    tf_draft draft;
    tf_run run = {0};
    if (tf_draft_open(&draft, path.items, diagnostics))
        run = tf_run_begin(draft.path, tf_text_string(&draft.text), NULL, diagnostics);
    tf_print_diagnostics(diagnostics);
    tf_draft_release(&draft);
    TF_RELEASE(path);
    return run.sim && edit_in_window(run, arguments) ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

static const tf_cli_option OPTIONS[] = {TF_OPTION_SIZE, TF_OPTION_KEEP_TICK};

const tf_command TF_COMMAND_EDIT = {
    .name = "edit",
    .usage = "trifleet edit LEVEL [options]",
    .summary = "Edit a level in a window, or start a new one. F2 plays it, and F1 shows the keys.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .least_operands = 1,
    .most_operands = 1,
    .run = edit,
};
