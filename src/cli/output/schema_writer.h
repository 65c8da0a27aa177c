/* The pieces that a JSON Schema is written from. Each adds to an object or a list that is open. */
#ifndef TF_CLI_OUTPUT_SCHEMA_WRITER_H
#define TF_CLI_OUTPUT_SCHEMA_WRITER_H

#include "base/text.h"

#define TF_SCHEMA_REF(name) "{'$ref':'#/definitions/" name "'}"

/** Quotes in `members` are single, for legibility. */
void tf_schema_raw(tf_text *json, const char *members);

/** `key` is NULL in a list. */
void tf_schema_reference(tf_text *json, const char *key, const char *definition);

/** Says that the value is as the definition has it. */
void tf_schema_as(tf_text *json, const char *definition, bool may_be_null);

/** Ends one alternative of an "anyOf", and begins the next. */
void tf_schema_or(tf_text *json);

/** A pattern for any of `words`, which end with NULL, in any letter case. */
void tf_schema_pattern(tf_text *json, const char *before, const char *const *words,
                       const char *after);

/** Says that the value is one of `words`. */
void tf_schema_words(tf_text *json, const char *const *words);

#endif
