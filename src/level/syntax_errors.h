/* Putting libyaml's complaints into words that name what the author did. */
#ifndef TF_LEVEL_SYNTAX_ERRORS_H
#define TF_LEVEL_SYNTAX_ERRORS_H

#include <yaml.h>

#include "base/diagnostics.h"

/** `offset` is the byte at which the parser found its problem. */
void tf_report_broken_yaml(const yaml_parser_t *parser, const tf_source *source, int offset,
                           tf_diagnostics *diagnostics);

/** The length of the curly quote that `text` begins with, or 0. */
int tf_curly_quote_at(const char *text);

#define TF_CURLY_QUOTES "curly quotes do not quote anything here; type straight ones"

#endif
