/* The parts of JSON, with comments, that libyaml cannot read as they are. */
#ifndef TF_FORMATS_YAML_JSON_TEXT_H
#define TF_FORMATS_YAML_JSON_TEXT_H

#include "base/text.h"

/** Whether the text opens with a bracket, and has a quoted key or a JSON comment before anything
 * else. Only then do the comments of JSON count; in other YAML they are text. */
bool tf_is_json(const char *text);

/** The bytes in the comment that `text` begins with, less any line end; 0 if there is none, or it
 * is never closed. */
int tf_comment_length(const char *text, bool in_json);

/** Adds JSON as YAML that says the same, with every key and value at the same line and column.
 * Returns the start of a comment that is never closed, or NULL. */
const char *tf_text_add_json_as_yaml(tf_text *yaml, const char *json);

/** The first offset from this one on that is in no space, line end or comment. `in_json` is what
 * `tf_is_json` says of the text. */
int tf_skip_blanks(const char *text, int offset, bool in_json);

#endif
