#include "cli/output/printing.h"

#include <stdio.h>

int tf_print_error(int status, const char *format, ...)
{
    tf_text message = {0};
    tf_text printable = {0};
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(&message, format, arguments);
    va_end(arguments);
    tf_text_add_printable(&printable, message.items, message.count);
    fprintf(stderr, "trifleet: %s\n", tf_text_string(&printable));
    TF_RELEASE(message);
    TF_RELEASE(printable);
    return status;
}

void tf_print_diagnostics(tf_diagnostics *diagnostics)
{
    fflush(stdout);
    fputs(tf_diagnostics_text(diagnostics), stderr);
    tf_diagnostics_destroy(diagnostics);
}

void tf_print_line(tf_text *line)
{
    puts(tf_text_string(line));
    tf_text_clear(line);
}
