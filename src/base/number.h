/* Numbers as text, with a decimal point whatever locale the host program has set. */
#ifndef TF_BASE_NUMBER_H
#define TF_BASE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

#include "base/text.h"

/** Reads a whole string as a finite number of YAML 1.2: -1.5e3, +5, 0x1F or 0o17. */
bool tf_parse_number(const char *string, double *number);

/** The same for an integer, 0 or more. It may end in ".0", as some JSON writers have it. */
bool tf_parse_unsigned(const char *string, uint64_t *number);

/** Reads a whole string such as "3s", "500 ms" or "1min 30s". A bare number is not one. */
bool tf_parse_duration(const char *string, double *seconds);

/** The units that a duration may have; NULL after the last. */
const char *tf_time_unit(int index);

/** Adds the fewest digits that read back as exactly `number`. */
void tf_text_add_number(tf_text *text, double number);

#endif
