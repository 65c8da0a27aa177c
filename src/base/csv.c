#include "base/csv.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

static void begin_cell(tf_text *csv)
{
    if (csv->count > 0 && TF_LAST(*csv) != '\n')
        tf_text_add(csv, ",");
}

static bool looks_like_formula(const char *text)
{
    double number = 0;
    char first = text[strspn(text, " ")];
    return first && strchr("=+-@\t\r", first) && !tf_parse_number(text, &number);
}

void tf_csv_text(tf_text *csv, const char *text)
{
    /* Some spreadsheets split at a semicolon or a tab, and what follows could start a formula. */
    bool is_quoted = !*text || strpbrk(text, ",;\"\t\r\n");
    begin_cell(csv);
    tf_text_format(csv, "%s%s", is_quoted ? "\"" : "", looks_like_formula(text) ? "'" : "");
    for (; *text; text++)
        tf_text_add_bytes(csv, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    tf_text_add(csv, is_quoted ? "\"" : "");
}

void tf_csv_number(tf_text *csv, double number)
{
    begin_cell(csv);
    if (isfinite(number))
        tf_text_add_number(csv, number);
}
