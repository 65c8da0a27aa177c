/* Turning libyaml's syntax errors into messages that name the author's mistake. */
#ifndef TF_FORMATS_YAML_SYNTAX_ERRORS_H
#define TF_FORMATS_YAML_SYNTAX_ERRORS_H

#include <yaml.h>

#include "base/diagnostics.h"

/** `text` is what the parser was given: the source's, or a copy with the same lines and columns. */
void tf_report_broken_yaml(const yaml_parser_t *parser, const tf_source *source, const char *text,
                           tf_diagnostics *diagnostics);

/** The length of the curly quote that `text` begins with, or 0. */
int tf_curly_quote_at(const char *text);

#define TF_CURLY_QUOTES "curly quotes do not quote anything here; type straight ones"

#endif
