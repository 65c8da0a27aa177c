/* Reads the arguments of a goal or a condition that hold no further goals or conditions. */
#ifndef TF_FORMATS_LEVEL_GOAL_ARGUMENTS_H
#define TF_FORMATS_LEVEL_GOAL_ARGUMENTS_H

#include "formats/level/goal_scope.h"

/** Reads the value of the term's parameter at `position` into the term. */
void tf_read_plain_argument(tf_reader *reader, tf_term *term, int position, tf_scoped value);

bool tf_read_goal_flag(tf_reader *reader, tf_scoped value, const char *what);

/** Adds the argument to the label of its node, such as "ore within 200". */
void tf_text_add_to_label(tf_text *label, tf_reader *reader, const tf_syntax *syntax, int position,
                          tf_scoped value);

#endif
