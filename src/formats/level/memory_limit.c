#include "formats/level/memory_limit.h"

#include <string.h>

#include "base/number.h"
#include "platform/platform.h"

static const char VARIABLE[] = "TRIFLEET_MEMORY_BUDGET";
static const double DEFAULT_BUDGET = 4e9;

/* Reads a size such as "8GB", "1.5 G" or "500MiB". Returns 0 for anything else. */
static double parse_size(const char *text)
{
    static const struct {
        const char *name;
        double bytes;
    } units[] = {{"M", 1e6},  {"MB", 1e6},        {"MiB", 1U << 20U}, {"G", 1e9},
                 {"GB", 1e9}, {"GiB", 1U << 30U}, {"T", 1e12},        {"TB", 1e12}};
    size_t length = strspn(text, "0123456789.");
    const char *unit = text + length + strspn(text + length, " ");
    tf_text digits = {0};
    tf_text_add_bytes(&digits, text, (int)length);
    double amount = 0;
    bool is_number = tf_parse_number(digits.items, &amount);
    TF_RELEASE(digits);
    for (int i = 0; is_number && i < TF_COUNT_OF(units); i++)
        if (tf_same_word(unit, units[i].name))
            return amount * units[i].bytes;
    return 0;
}

bool tf_find_memory_budget(tf_memory_budget *budget, tf_diagnostics *diagnostics)
{
    const char *chosen = tf_environment_variable(VARIABLE);
    if (chosen) {
        *budget = (tf_memory_budget){parse_size(chosen), .setting = VARIABLE};
    } else {
        double limit = tf_process_memory_limit();
        *budget =
            (tf_memory_budget){tf_min(limit, DEFAULT_BUDGET), limit < DEFAULT_BUDGET, VARIABLE};
    }
    const tf_source source = {.name = VARIABLE};
    if (budget->bytes <= 0)
        tf_error(diagnostics, tf_source_start(&source), "expected a size, such as 8GB or 500MB");
    return budget->bytes > 0;
}
