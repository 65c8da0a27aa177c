/* Breaking the lines that an edit has made too long, between the items in their brackets. */
#ifndef TF_FORMATS_EDIT_LINE_BREAKS_H
#define TF_FORMATS_EDIT_LINE_BREAKS_H

#include "base/text.h"

enum {
    TF_LINE_WIDTH = 100
};

/** `text` says the same afterwards. Lines that `old` has too stay as they are, and so does all of a
 * file whose author does not keep to the width. */
void tf_break_long_lines(const char *old, tf_text *text);

#endif
