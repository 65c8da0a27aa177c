/* `trifleet import`: converting a Tiled or Moving AI map to a level. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "cli/options.h"
#include "cli/output/printing.h"
#include "engine/goals/kinds.h"
#include "formats/import/grid_map.h"
#include "formats/import/tiled.h"
#include "formats/level/level.h"
#include "formats/yaml/emit.h"
#include "platform/platform.h"

typedef struct import_options {
    tf_strings solid;
} import_options;

static const char HEADER[] = "# Imported. Until it is edited, importing again replaces it: ";

static void add_header(tf_text *text, const char *body)
{
    tf_text_format(text, "%s%016" PRIx64 "\n", HEADER, tf_hash(0, body, strlen(body)));
}

/* Whether replacing the file would lose anything that an import did not put there. */
static bool holds_work(const char *path)
{
    tf_file_info file = tf_file_info_of(path);
    if (file.kind != TF_FILE_REGULAR || file.size == 0)
        return false;
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_text bytes = {0};
    tf_text header = {0};
    const char *end =
        tf_read_bytes(path, &bytes, unseen) ? strchr(tf_text_string(&bytes), '\n') : NULL;
    add_header(&header, end ? end + 1 : "");
    bool is_untouched = end && strncmp(bytes.items, header.items, (size_t)header.count) == 0;
    TF_RELEASE(bytes);
    TF_RELEASE(header);
    tf_diagnostics_destroy(unseen);
    return !is_untouched;
}

static bool write_level(const tf_yaml *level, const char *path, tf_diagnostics *diagnostics)
{
    tf_text body = {0};
    tf_text text = {0};
    if (path && tf_ends_with(path, ".json")) {
        tf_emit(&body, (tf_dialect){.is_json = true}, level);
        tf_text_add(&body, "\n");
    } else {
        tf_emit_lines(&body, TF_PLAIN_YAML, level, 0, 0);
        tf_text_add(&body, "\n");
        add_header(&text, body.items);
    }
    tf_text_add(&text, body.items);
    bool ok = path ? tf_save_file(path, &text, diagnostics) : fputs(text.items, stdout) >= 0;
    TF_RELEASE(body);
    TF_RELEASE(text);
    return ok;
}

static bool is_grid_map(const tf_source *source)
{
    const char *text = source->text + strspn(source->text, " \t\r\n");
    return *text != '{' && *text != '<' &&
           (tf_ends_with(source->name, ".map") || strncmp(text, "type ", strlen("type ")) == 0);
}

static const tf_yaml *convert(tf_arena *arena, const tf_arguments *arguments, tf_text *summary,
                              tf_diagnostics *diagnostics)
{
    const import_options *options = arguments->own;
    const tf_source *source = tf_source_read(arena, arguments->operands.items[0], diagnostics);
    if (!source)
        return NULL;
    if (!is_grid_map(source))
        return tf_import_tiled(arena, source, &options->solid, summary, diagnostics);
    if (options->solid.count == 0)
        return tf_import_grid_map(arena, source, diagnostics);
    tf_error(diagnostics, tf_source_start(source), "a Moving AI map has no layers for --solid");
    return NULL;
}

static int import(const tf_arguments *arguments)
{
    if (arguments->output && !arguments->force && holds_work(arguments->output))
        return tf_print_error(
            TF_EXIT_FAILED,
            "%s holds work that did not come from an import; write to another file, or add --force",
            arguments->output);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_arena arena = {0};
    tf_text summary = {0};
    const tf_yaml *level = convert(&arena, arguments, &summary, diagnostics);
    if (level)
        tf_level_try(&TF_VOCABULARY, level, diagnostics);
    bool ok = level && tf_diagnostics_error_count(diagnostics) == 0 &&
              write_level(level, arguments->output, diagnostics);
    tf_print_diagnostics(diagnostics);
    /* The summary stays out of a level that is piped. */
    bool is_in_file =
        arguments->output && tf_file_info_of(arguments->output).kind == TF_FILE_REGULAR;
    fflush(stdout);
    if (ok)
        fputs(tf_text_string(&summary), is_in_file ? stdout : stderr);
    TF_RELEASE(summary);
    tf_arena_release(&arena);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

static const tf_cli_option OPTIONS[] = {
    TF_OPTION_OUTPUT,
    {"--solid", "LAYER", TF_VALUE_TEXTS, TF_OWN(import_options, solid),
     .help = "make a wall of every tile in this layer of a Tiled map; may be repeated"},
    TF_OPTION_FORCE,
};

const tf_command TF_COMMAND_IMPORT = {
    .name = "import",
    .usage = "trifleet import FILE -o LEVEL.yaml",
    .summary = "Make a level from a Tiled map (.tmx, .tmj) or a Moving AI map (.map).",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(import_options),
    .least_operands = 1,
    .most_operands = 1,
    .run = import,
};
