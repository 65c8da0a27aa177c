/* Applying a changed document to a file's text with the smallest edit, so that comments and
 * layout survive. */
#ifndef TF_FORMATS_EDIT_REWRITE_H
#define TF_FORMATS_EDIT_REWRITE_H

#include "formats/yaml/document.h"

/**
 * Adds to `text` that of the source which `old` was parsed from, changed so that it parses as
 * `wanted`. With `in_ascii`, what is added escapes other characters. False, with an error, if
 * anchors stand in the way.
 */
bool tf_rewrite(const tf_yaml *old, const tf_yaml *wanted, bool in_ascii, tf_text *text,
                tf_diagnostics *diagnostics);

#endif
