/* Writing nodes as YAML or JSON that reads back the same. */
#ifndef TF_FORMATS_YAML_EMIT_H
#define TF_FORMATS_YAML_EMIT_H

#include "formats/yaml/document.h"

/** The habits of the file that is being written to. */
typedef struct tf_dialect {
    bool is_json;
    bool is_ascii; /* other characters are escaped */
    const char *line_end;
} tf_dialect;

#define TF_PLAIN_YAML ((tf_dialect){.line_end = "\n"})

/** Adds the value on one line. */
void tf_emit(tf_text *text, tf_dialect dialect, const tf_yaml *yaml);

/** Adds `key: value`, or in a list only the value. */
void tf_emit_item(tf_text *text, tf_dialect dialect, tf_yaml_item item);

/** Whether it is a list of mappings, which reads best with a line for each. */
bool tf_is_table(const tf_yaml *yaml);

/** Adds the items from `first` on in block style: for each, a line end and then its line. */
void tf_emit_lines(tf_text *text, tf_dialect dialect, const tf_yaml *collection, int first,
                   int indent);

void tf_yaml_write_string(tf_text *text, const char *string);

/** Whether other YAML readers would take the string, with no quotes, for a number, a flag or
 * nothing. */
bool tf_looks_like_no_text(const char *string);

#endif
