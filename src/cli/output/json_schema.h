/* A JSON Schema of levels, made from the table of fields and the vocabulary of goals. */
#ifndef TF_CLI_OUTPUT_JSON_SCHEMA_H
#define TF_CLI_OUTPUT_JSON_SCHEMA_H

#include "base/text.h"

/** On one line. */
void tf_text_add_schema(tf_text *json);

#endif
