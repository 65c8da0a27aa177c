/* `trifleet set`: changing values in a level file. */
#include <limits.h>
#include <string.h>

#include "base/diagnostics.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "engine/goals/kinds.h"
#include "formats/edit/draft.h"
#include "formats/level/level.h"
#include "formats/level/orders.h"
#include "formats/level/settings.h"

/* The file may have faults, so long as it has none afterwards. */
static bool set_in(tf_draft *draft, const tf_strings *operands, tf_diagnostics *diagnostics)
{
    tf_arena arena = {0};
    tf_reader reader = {.arena = &arena, .diagnostics = diagnostics};
    const tf_yaml *old = tf_yaml_parse(
        &arena, tf_source_copy(&arena, draft->path, tf_text_string(&draft->text)), diagnostics);
    const tf_yaml *wanted = old && tf_check_format(&reader, old) ? old : NULL;
    for (int i = 1; wanted && i < operands->count; i++)
        wanted = tf_apply_setting(&reader, wanted, operands->items[i]);
    if (wanted)
        tf_level_try(&TF_VOCABULARY, wanted, diagnostics);

    tf_text text = {0};
    bool ok = tf_diagnostics_error_count(diagnostics) == 0 &&
              tf_draft_word(draft, old, wanted, &text, diagnostics);
    if (ok)
        tf_draft_change(draft, tf_text_string(&text));
    TF_RELEASE(text);
    tf_arena_release(&arena);
    return ok && (!tf_draft_is_unsaved(draft) || tf_draft_save(draft, diagnostics));
}

extern const tf_command TF_COMMAND_SET;

static int set(const tf_arguments *arguments)
{
    const tf_strings *operands = &arguments->operands;
    for (int i = 1; i < tf_max_int(2, operands->count); i++)
        if (i == operands->count || !strchr(operands->items[i], '='))
            return tf_print_error(TF_EXIT_USAGE, "a setting is KEY=VALUE; usage: %s",
                                  TF_COMMAND_SET.usage);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_draft draft;
    bool ok = tf_draft_open(&draft, operands->items[0], diagnostics);
    if (draft.is_new)
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = draft.path}),
                 "there is no such file; \"trifleet edit\" starts a new one");
    ok = ok && !draft.is_new && set_in(&draft, operands, diagnostics);
    tf_print_diagnostics(diagnostics);
    tf_draft_release(&draft);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

const tf_command TF_COMMAND_SET = {
    .name = "set",
    .usage = "trifleet set FILE KEY=VALUE...",
    .summary = "Change values in a level file, as in planets.gate.radius=80, and keep the rest.",
    .least_operands = 1,
    .most_operands = INT_MAX,
    .run = set,
};
