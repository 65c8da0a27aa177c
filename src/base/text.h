/* A string builder for UTF-8, and string helpers. None of it depends on the locale. */
#ifndef TF_BASE_TEXT_H
#define TF_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/memory.h"

#define TF_PRINTF(string, first) __attribute__((format(printf, string, first)))

typedef TF_ARRAY(char) tf_text;
typedef TF_ARRAY(const char *) tf_strings;

/** The text so far; never NULL. */
const char *tf_text_string(const tf_text *text);
void tf_text_clear(tf_text *text);
/** Replaces the text with a string that is not part of it. */
void tf_text_set(tf_text *text, const char *string);
void tf_text_add(tf_text *text, const char *string);
void tf_text_add_bytes(tf_text *text, const char *bytes, int count);
void tf_text_format(tf_text *text, const char *format, ...) TF_PRINTF(2, 3);
void tf_text_format_list(tf_text *text, const char *format, va_list arguments) TF_PRINTF(2, 0);

/** Adds `string` in double quotes, escaped so that both JSON and YAML read it back. */
void tf_text_add_quoted(tf_text *text, const char *string);

/** Adds `count` bytes with each control character replaced, so that a terminal only shows them. */
void tf_text_add_printable(tf_text *text, const char *bytes, int count);

/** Decodes the character at `*cursor` and steps over it. A bad byte gives `TF_BAD_CHARACTER`. */
uint32_t tf_next_character(const char **cursor);
#define TF_BAD_CHARACTER UINT32_MAX

bool tf_is_control(uint32_t character);

/** Whether a string has no control character. */
bool tf_is_printable(const char *string);

/** Equality that ignores the case of ASCII letters. */
bool tf_same_word(const char *a, const char *b);
char tf_lower(char letter);

bool tf_same_text(const tf_text *a, const tf_text *b);
void tf_text_assign(tf_text *text, const tf_text *other);

/** In any letter case. */
bool tf_ends_with(const char *string, const char *ending);

#endif
