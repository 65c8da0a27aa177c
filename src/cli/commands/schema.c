/* `trifleet schema`: the level format as JSON Schema or Markdown tables. */
#include <stdio.h>

#include "cli/options.h"
#include "cli/output/json_schema.h"
#include "cli/output/printing.h"
#include "formats/level/fields.h"
#include "formats/yaml/emit.h"
#include "platform/platform.h"

typedef struct schema_options {
    bool markdown;
} schema_options;

enum {
    WIDTH = 100,
    INDENT = 2
};

/* What fits on a line stays on one. */
static void add_indented(tf_text *text, const tf_yaml *value, int indent)
{
    const tf_dialect json = {.is_json = true};
    int start = text->count;
    tf_emit(text, json, value);
    if (value->count == 0 || indent + text->count - start <= WIDTH)
        return;
    text->count = start + 1;
    for (int i = 0; i < value->count; i++) {
        tf_text_format(text, "%s\n%*s", i ? "," : "", indent + INDENT, "");
        if (value->items[i].key) {
            tf_emit(text, json, value->items[i].key);
            tf_text_add(text, ": ");
        }
        add_indented(text, value->items[i].value, indent + INDENT);
    }
    tf_text_format(text, "\n%*s%s", indent, "", value->kind == TF_YAML_LIST ? "]" : "}");
}

static void add_schema(tf_text *text)
{
    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text line = {0};
    tf_text_add_schema(&line);
    add_indented(text, tf_yaml_parse(&arena, &(tf_source){"schema", line.items}, diagnostics), 0);
    tf_text_add(text, "\n");
    TF_RELEASE(line);
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
}

static void add_row(tf_text *text, const tf_field *field)
{
    tf_text_format(text, "| `%s` | ", field->key);
    tf_text_add_default(text, field);
    tf_text_format(text, "%s | %s", field->required ? "required" : "", field->help);
    for (int i = 0; field->choices && field->choices[i]; i++)
        tf_text_format(text, "%s`%s`%s", i ? ", " : " From ", field->choices[i],
                       field->choices[i + 1] ? "" : ".");
    tf_text_format(text, "%s%s |\n", field->one_of ? " †" : "", field->live ? " ‡" : "");
}

static void add_tables(tf_text *text, const char *key, const tf_section *section)
{
    tf_text_format(
        text, "<!-- table: %s -->\n| Key of %s%s%s | Default | Meaning |\n| --- | --- | --- |\n",
        *key ? key : "level", *key ? "`" : "a level", key, *key ? "`" : "");
    for (int i = 0; i < section->count; i++)
        add_row(text, &section->fields[i]);
    for (int i = 0; i < section->count; i++)
        if (section->fields[i].section &&
            (section->fields[i].type == TF_FIELD_SECTION || section == &TF_LEVEL_SECTION))
            add_tables(text, section->fields[i].key, section->fields[i].section);
}

static int schema(const tf_arguments *arguments)
{
    const schema_options *options = arguments->own;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text text = {0};
    if (options->markdown)
        add_tables(&text, "", &TF_LEVEL_SECTION);
    else
        add_schema(&text);
    bool ok = arguments->output ? tf_save_file(arguments->output, &text, diagnostics)
                                : fputs(text.items, stdout) >= 0;
    TF_RELEASE(text);
    tf_print_diagnostics(diagnostics);
    return ok ? TF_EXIT_DONE : TF_EXIT_FAILED;
}

/* clang-format off */
static const tf_cli_option OPTIONS[] = {
    TF_OPTION_OUTPUT,
    {"--markdown", "", TF_VALUE_FLAG, TF_OWN(schema_options, markdown),
     .help = "print the keys as tables, for people"},
};
/* clang-format on */

const tf_command TF_COMMAND_SCHEMA = {
    .name = "schema",
    .usage = "trifleet schema [options]",
    .summary = "Print a JSON Schema of levels, for text editors to complete and check them by.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .own_size = sizeof(schema_options),
    .run = schema,
};
