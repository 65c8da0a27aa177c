#ifndef TF_CLI_JSON_SCHEMA_H
#define TF_CLI_JSON_SCHEMA_H

/* A JSON Schema of levels, made from the table of fields and the vocabulary of goals. */
#include "base/text.h"

/** On one line. */
void tf_text_add_schema(tf_text *json);

#endif
