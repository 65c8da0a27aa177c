#include "base/number.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* Far beyond the range of a double, even with a whole file of digits before it. */
static const long long MAX_EXPONENT = 1LL << 40U;

static bool made_only_of(const char *string, const char *allowed)
{
    return *string && string[strspn(string, allowed)] == '\0';
}

/* The base of a YAML 1.2 integer such as 0x1F or 0o17; 0 for any other string. */
static int prefixed_base(const char *string)
{
    if (strncmp(string, "0x", 2) == 0 && made_only_of(string + 2, "0123456789abcdefABCDEF"))
        return 16;
    return strncmp(string, "0o", 2) == 0 && made_only_of(string + 2, "01234567") ? 8 : 0;
}

static int sign_length(const char *string)
{
    return *string == '+' || *string == '-';
}

/* Steps over an exponent such as "e-3". 0 if none comes next. */
static long long take_exponent(const char **cursor)
{
    const char *signed_digits = *cursor + 1;
    if (tf_lower(**cursor) != 'e' || !strspn(signed_digits + sign_length(signed_digits), DIGITS))
        return 0;
    char *end = NULL;
    long long exponent = strtoll(signed_digits, &end, 10);
    *cursor = end;
    if (exponent < -MAX_EXPONENT)
        return -MAX_EXPONENT;
    return exponent > MAX_EXPONENT ? MAX_EXPONENT : exponent;
}

/* `strtod` expects the locale's decimal point, so it is given none: "1.25e3" becomes "125e1", which
 * is exactly the same number. */
static bool parse_decimal(const char *string, double *number)
{
    int whole = (int)strspn(string + sign_length(string), DIGITS);
    const char *point = string + sign_length(string) + whole;
    const char *fraction = point + (*point == '.');
    int places = (int)strspn(fraction, DIGITS);
    const char *rest = fraction + places;
    char exponent[32];
    snprintf(exponent, sizeof exponent, "e%lld", take_exponent(&rest) - places);

    tf_text plain = {0};
    tf_text_add_bytes(&plain, string, (int)(point - string));
    tf_text_add_bytes(&plain, fraction, places);
    tf_text_add(&plain, exponent);
    *number = strtod(plain.items, NULL) + 0.0; /* adding zero turns -0 into 0 */
    TF_RELEASE(plain);
    return whole + places > 0 && *rest == '\0' && isfinite(*number);
}

bool tf_parse_number(const char *string, double *number)
{
    uint64_t whole = 0;
    if (prefixed_base(string) && tf_parse_unsigned(string, &whole)) {
        *number = (double)whole;
        return true;
    }
    return made_only_of(string, "0123456789+-.eE") && parse_decimal(string, number);
}

bool tf_parse_unsigned(const char *string, uint64_t *number)
{
    int base = prefixed_base(string);
    const char *digits = string + (base ? 2 : *string == '+');
    const char *rest = digits + strspn(digits, DIGITS);
    if (!base && (rest == digits || (*rest && !(*rest == '.' && made_only_of(rest + 1, "0")))))
        return false;
    errno = 0;
    *number = strtoull(digits, NULL, base ? base : 10);
    return errno == 0;
}

/* A fraction, so that 100ms is the very number that 0.1 is. */
static const struct {
    const char *name;
    double seconds, per;
} TIME_UNITS[] = {
    {"ms", 1, 1000},    {"msec", 1, 1000},  {"millisecond", 1, 1000}, {"milliseconds", 1, 1000},
    {"s", 1, 1},        {"sec", 1, 1},      {"secs", 1, 1},           {"second", 1, 1},
    {"seconds", 1, 1},  {"m", 60, 1},       {"min", 60, 1},           {"mins", 60, 1},
    {"minute", 60, 1},  {"minutes", 60, 1}, {"h", 3600, 1},           {"hour", 3600, 1},
    {"hours", 3600, 1},
};

const char *tf_time_unit(int index)
{
    return index < TF_COUNT_OF(TIME_UNITS) ? TIME_UNITS[index].name : NULL;
}

/* Moves the run of `allowed` characters at `*cursor` to `token`, and steps over spaces after it. */
static const char *take_token(const char **cursor, const char *allowed, tf_text *token)
{
    size_t length = strspn(*cursor, allowed);
    tf_text_clear(token);
    tf_text_add_bytes(token, *cursor, (int)length);
    *cursor += length + strspn(*cursor + length, " ");
    return tf_text_string(token);
}

/* NAN unless an amount and its unit come next. */
static double take_seconds(const char **cursor, tf_text *token)
{
    double amount = 0;
    if (!tf_parse_number(take_token(cursor, "0123456789.", token), &amount))
        return NAN;
    const char *unit =
        take_token(cursor, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", token);
    for (int i = 0; i < TF_COUNT_OF(TIME_UNITS); i++)
        if (tf_same_word(unit, TIME_UNITS[i].name))
            return amount * TIME_UNITS[i].seconds / TIME_UNITS[i].per;
    return NAN;
}

bool tf_parse_duration(const char *string, double *seconds)
{
    const char *cursor = string + sign_length(string);
    tf_text token = {0};
    double total = take_seconds(&cursor, &token);
    while (*cursor && isfinite(total))
        total += take_seconds(&cursor, &token);
    TF_RELEASE(token);
    *seconds = *string == '-' ? 0 - total : total;
    return isfinite(total);
}

void tf_text_add_number(tf_text *text, double number)
{
    /* Whatever the locale is, `snprintf` and `strtod` agree on its decimal point. */
    int precision = DBL_DIG;
    for (; precision < DBL_DECIMAL_DIG; precision++) {
        char digits[40];
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number)
            break;
    }
    tf_text_format(text, "%.*g", precision, number + 0.0);
}
