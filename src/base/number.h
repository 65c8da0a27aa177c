/* Numbers as text, with a decimal point whatever locale the host program has set. */
#ifndef TF_BASE_NUMBER_H
#define TF_BASE_NUMBER_H

#include <locale.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/text.h"

/** Reads a whole string as a finite decimal number. */
bool tf_parse_number(const char *string, double *number);

/** Reads a whole string of digits, which may end in ".0" as some JSON writers have it. */
bool tf_parse_unsigned(const char *string, uint64_t *number);

/** Adds the fewest digits that read back as exactly `number`. */
void tf_text_add_number(tf_text *text, double number);

/** Puts this thread in the C locale; give the result to `tf_leave_plain_locale`. */
locale_t tf_enter_plain_locale(void);
void tf_leave_plain_locale(locale_t previous);

#endif
