/* Parsing CSS colour names and hexadecimal colours. */
#ifndef TF_FORMATS_LEVEL_COLORS_H
#define TF_FORMATS_LEVEL_COLORS_H

#include <stdbool.h>

/** Reads "#rrggbb" (whose # may be left out), "#rgb" or a CSS colour name, as 0xRRGGBB. */
bool tf_parse_color(const char *string, int *color);

/** The CSS colour names, in alphabetical order; NULL after the last. */
const char *tf_color_name(int index);

#endif
