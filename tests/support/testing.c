#include "support/testing.h"

#include "base/number.h"

_Noreturn void fail_at(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    _fail(file, line);
    abort();
}

void check_between(double value, double low, double high, const char *text, const char *file,
                   int line)
{
    if (!(value >= low && value <= high))
        fail_at(file, line, "%s is %.12g, not from %.12g to %.12g", text, value, low, high);
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (!text || !strstr(text, part))
        fail_at(file, line, "\"%s\" is not in:\n%s", part, text ? text : "(nothing)");
}

int seeds_to_try(int usual)
{
    const char *effort = getenv("TRIFLEET_EFFORT");
    double times = 1;
    return effort && tf_parse_number(effort, &times) ? (int)ceil(usual * times) : usual;
}
