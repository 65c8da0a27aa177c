/* The plain values in a goal: targets and numbers, each of which may be a `$parameter`. */
#ifndef TF_FORMATS_LEVEL_GOAL_VALUES_H
#define TF_FORMATS_LEVEL_GOAL_VALUES_H

#include "formats/level/goal_scope.h"

tf_target tf_read_target(tf_reader *reader, tf_scoped value, const char *what,
                         tf_parameter_type type);
double tf_read_amount(tf_reader *reader, tf_scoped value, const char *what, tf_parameter_type type);

/** Adds a short form of the value, for labels: a word, or a point. Adds nothing for more. */
void tf_text_add_argument(tf_text *text, tf_reader *reader, tf_scoped value);

#endif
