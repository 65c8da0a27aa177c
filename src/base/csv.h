/* Writing CSV, as RFC 4180 has it but with plain line ends. Each call adds a cell, after a comma
 * unless it begins its line. */
#ifndef TF_BASE_CSV_H
#define TF_BASE_CSV_H

#include "base/text.h"

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
void tf_csv_text(tf_text *csv, const char *text);
/** What is not finite leaves the cell empty. */
void tf_csv_number(tf_text *csv, double number);

#endif
