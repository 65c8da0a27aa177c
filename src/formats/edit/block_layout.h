/* Laying out a restructured document as a person would. What fits on a line goes on one, the rest
 * goes in block style, and an item that has moved takes its comments along. */
#ifndef TF_FORMATS_EDIT_BLOCK_LAYOUT_H
#define TF_FORMATS_EDIT_BLOCK_LAYOUT_H

#include "formats/yaml/document.h"

/**
 * Adds to `text` the source of `old`, with the structure of `wanted`, which shares the nodes that
 * it keeps. A change within brackets that needs no new lines is left for `tf_rewrite` to make.
 * False if the document is not in block style.
 */
bool tf_lay_out_blocks(const tf_yaml *old, const tf_yaml *wanted, bool in_ascii, tf_text *text);

#endif
