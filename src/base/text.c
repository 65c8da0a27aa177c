#include "base/text.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

const char *tf_text_string(const tf_text *text)
{
    return text->count ? text->items : "";
}

void tf_text_clear(tf_text *text)
{
    text->count = 0;
}

static void reserve_more(tf_text *text, int count)
{
    if (count >= INT_MAX - text->count)
        tf_exit_out_of_memory();
    TF_RESERVE(*text, text->count + count + 1);
}

void tf_text_add_bytes(tf_text *text, const char *bytes, int count)
{
    reserve_more(text, count);
    memcpy(text->items + text->count, bytes, (size_t)count);
    text->count += count;
    text->items[text->count] = '\0';
}

void tf_text_add(tf_text *text, const char *string)
{
    tf_text_add_bytes(text, string, (int)strlen(string));
}

/* Steps past the next floating-point conversion in a format, and returns its '%'; NULL if none. */
static const char *next_float_conversion(const char **cursor)
{
    for (const char *percent; (percent = strchr(*cursor, '%'));) {
        const char *specifier = percent + 1 + strspn(percent + 1, "0123456789.*+-# hljztL");
        if (!*specifier)
            break;
        *cursor = specifier + 1;
        if (strchr("aAeEfFgG", *specifier))
            return percent;
    }
    return NULL;
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral" /* it is part of a format that was checked */
/* The length of the output from the part of `format` before `end`. */
static int formatted_length(const char *format, const char *end, va_list arguments)
{
    tf_text part = {0};
    tf_text_add_bytes(&part, format, (int)(end - format));
    va_list copy;
    va_copy(copy, arguments);
    int length = vsnprintf(NULL, 0, part.items, copy);
    va_end(copy);
    TF_RELEASE(part);
    return length;
}
#pragma GCC diagnostic pop

/* A host program may set a locale whose decimal point is a comma, and ISO C cannot format in any
 * other. This puts '.' in each number that `format` added from `start` on, and leaves the commas in
 * other text alone. */
static void restore_decimal_points(tf_text *text, int start, const char *format, va_list arguments)
{
    const char *cursor = format;
    const char *conversion = next_float_conversion(&cursor);
    if (!conversion)
        return;
    char sample[MB_LEN_MAX + 2]; /* `localeconv` is not thread-safe */
    volatile double zero = 0;    /* else gcc works out the length itself, for a point of one byte */
    snprintf(sample, sizeof sample, "%#.0f", zero);
    const char *point = sample + 1;
    int point_size = (int)strlen(point);
    if (strcmp(point, ".") == 0)
        return;
    for (; conversion; conversion = next_float_conversion(&cursor)) {
        char *found =
            strstr(text->items + start + formatted_length(format, conversion, arguments), point);
        if (!found || found - text->items >= start + formatted_length(format, cursor, arguments))
            continue;
        *found = '.';
        text->count -= point_size - 1;
        start -= point_size - 1;
        memmove(found + 1, found + point_size, (size_t)(text->items + text->count - found));
    }
}

void tf_text_format_list(tf_text *text, const char *format, va_list arguments)
{
    va_list copy;
    va_copy(copy, arguments);
    int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    if (length <= 0)
        return;
    reserve_more(text, length);
    int start = text->count;
    va_copy(copy, arguments);
    text->count += vsnprintf(text->items + start, (size_t)length + 1, format, copy);
    va_end(copy);
    restore_decimal_points(text, start, format, arguments);
}

void tf_text_format(tf_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(text, format, arguments);
    va_end(arguments);
}

/* YAML takes these for line ends or refuses them, even between quotes. */
static bool needs_escape(uint32_t character)
{
    return tf_is_control(character) || character == 0x2028 || character == 0x2029 ||
           character == 0xfeff || character == 0xfffe || character == 0xffff;
}

void tf_text_add_quoted(tf_text *text, const char *string)
{
    tf_text_add(text, "\"");
    while (*string) {
        const char *start = string;
        uint32_t character = tf_next_character(&string);
        if (character == '"' || character == '\\')
            tf_text_format(text, "\\%c", *start);
        else if (character == TF_BAD_CHARACTER)
            tf_text_add(text, "\\ufffd");
        else if (needs_escape(character))
            tf_text_format(text, "\\u%04x", character);
        else
            tf_text_add_bytes(text, start, (int)(string - start));
    }
    tf_text_add(text, "\"");
}

void tf_text_add_printable(tf_text *text, const char *bytes, int count)
{
    for (const char *cursor = bytes; cursor < bytes + count;) {
        const char *start = cursor;
        uint32_t character = tf_next_character(&cursor);
        if (character == '\t')
            tf_text_add(text, " ");
        else if (character == TF_BAD_CHARACTER || tf_is_control(character))
            tf_text_add(text, "?");
        else
            tf_text_add_bytes(text, start, (int)(cursor - start));
    }
}

uint32_t tf_next_character(const char **cursor)
{
    static const uint32_t least_for_extra_bytes[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return TF_BAD_CHARACTER;
    unsigned extra = 1U + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    uint32_t character = bytes[0] & (0x3fU >> extra);
    for (unsigned i = 1; i <= extra; i++) {
        if ((bytes[i] & 0xc0U) != 0x80)
            return TF_BAD_CHARACTER;
        character = character << 6U | (bytes[i] & 0x3fU);
    }
    bool surrogate = character >= 0xd800 && character < 0xe000;
    if (character < least_for_extra_bytes[extra] || character > 0x10ffff || surrogate)
        return TF_BAD_CHARACTER;
    *cursor += extra;
    return character;
}

bool tf_is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7f && character < 0xa0);
}

bool tf_is_printable(const char *string)
{
    while (*string)
        if (tf_is_control(tf_next_character(&string)))
            return false;
    return true;
}

char tf_lower(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

bool tf_same_word(const char *a, const char *b)
{
    while (*a && tf_lower(*a) == tf_lower(*b)) {
        a++;
        b++;
    }
    return *a == *b;
}

bool tf_same_text(const tf_text *a, const tf_text *b)
{
    return a->count == b->count &&
           memcmp(tf_text_string(a), tf_text_string(b), (size_t)a->count) == 0;
}

void tf_text_set(tf_text *text, const char *string)
{
    tf_text_clear(text);
    tf_text_add(text, string);
}

void tf_text_assign(tf_text *text, const tf_text *other)
{
    tf_text_clear(text);
    tf_text_add_bytes(text, tf_text_string(other), other->count);
}

bool tf_ends_with(const char *string, const char *ending)
{
    return strlen(string) >= strlen(ending) &&
           tf_same_word(string + strlen(string) - strlen(ending), ending);
}
