#include "base/number.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

locale_t tf_enter_plain_locale(void)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        abort();
    return uselocale(plain);
}

void tf_leave_plain_locale(locale_t previous)
{
    freelocale(uselocale(previous));
}

static bool made_only_of(const char *string, const char *allowed)
{
    return *string && string[strspn(string, allowed)] == '\0';
}

bool tf_parse_number(const char *string, double *number)
{
    /* strtod alone would also take "nan", "inf" and hexadecimal. */
    if (!made_only_of(string, "0123456789+-.eE"))
        return false;
    char *end = NULL;
    locale_t previous = tf_enter_plain_locale();
    *number = strtod(string, &end) + 0.0; /* adding zero turns -0 into 0 */
    tf_leave_plain_locale(previous);
    return *end == '\0' && isfinite(*number);
}

bool tf_parse_unsigned(const char *string, uint64_t *number)
{
    const char *rest = string + strspn(string, "0123456789");
    if (rest == string || (*rest && !(*rest == '.' && made_only_of(rest + 1, "0"))))
        return false;
    errno = 0;
    *number = strtoull(string, NULL, 10);
    return errno == 0;
}

void tf_text_add_number(tf_text *text, double number)
{
    char digits[32];
    locale_t previous = tf_enter_plain_locale();
    for (int precision = DBL_DIG; precision <= DBL_DECIMAL_DIG; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number + 0.0);
        if (strtod(digits, NULL) == number)
            break;
    }
    tf_leave_plain_locale(previous);
    tf_text_add(text, digits);
}
