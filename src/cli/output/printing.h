/* Printing lines on standard output, and errors on standard error. */
#ifndef TF_CLI_OUTPUT_PRINTING_H
#define TF_CLI_OUTPUT_PRINTING_H

#include "base/text.h"
#include "trifleet/diagnostics.h"

/** Says `trifleet: ...` on standard error, and returns `status`. */
int tf_print_error(int status, const char *format, ...) TF_PRINTF(2, 3);

/** Prints the findings on standard error, and destroys them. */
void tf_print_diagnostics(tf_diagnostics *diagnostics);

/** Prints `line` and a line end on standard output, and empties it. */
void tf_print_line(tf_text *line);

#endif
