/* Warns of a `$NAME` in the text of an objective, a defeat or a trigger that will show no value. */
#ifndef TF_FORMATS_LEVEL_TEXT_CHECK_H
#define TF_FORMATS_LEVEL_TEXT_CHECK_H

#include "formats/level/reader.h"

/** A `$` that is like no variable, as in a price, is left alone. */
void tf_check_variables_in_text(tf_reader *reader, const tf_yaml *text);

#endif
