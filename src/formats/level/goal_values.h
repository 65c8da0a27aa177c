/* The plain values in a goal: targets and numbers, each of which may be a `$parameter` or a
 * `$variable`. */
#ifndef TF_FORMATS_LEVEL_GOAL_VALUES_H
#define TF_FORMATS_LEVEL_GOAL_VALUES_H

#include "formats/level/goal_scope.h"

tf_target tf_read_target(tf_reader *reader, tf_scoped value, const char *what,
                         tf_parameter_type type);
/** A number, or else a variable that stands for one, whose index is put in `variable`. */
double tf_read_operand(tf_reader *reader, tf_scoped value, const char *what, tf_parameter_type type,
                       int *variable);
/** A variable's name, with or without its `$`. Its index; `TF_NONE` after an error. */
int tf_read_variable_name(tf_reader *reader, tf_scoped value, const char *what,
                          bool must_be_number);
/** As `tf_read_operand`, where no variable will do. */
double tf_read_amount(tf_reader *reader, tf_scoped value, const char *what, tf_parameter_type type);

/** Adds a short form of the value, for labels: a word, or a point. Adds nothing for more. */
void tf_text_add_argument(tf_text *text, tf_reader *reader, tf_scoped value);

#endif
