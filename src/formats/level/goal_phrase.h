/* How the arguments of a goal or a condition are written: bare, or under keys. */
#ifndef TF_FORMATS_LEVEL_GOAL_PHRASE_H
#define TF_FORMATS_LEVEL_GOAL_PHRASE_H

#include "formats/level/goal_scope.h"

/** A word, or a mapping with one key, taken apart. */
typedef struct tf_phrase {
    const tf_yaml *word;
    tf_scoped argument;
} tf_phrase;

static inline bool tf_takes_terms(tf_parameter_type type)
{
    return type >= TF_TAKES_GOAL;
}

/** Whether a value is a mapping with one of `keys`, and not a use of a level's goal of that name.
 */
bool tf_has_own_key(const tf_reader *reader, tf_scoped value, const char *const *keys);

/** Fills `values` by position, leaving NULL where one is left out. False if none can be read. */
bool tf_gather_arguments(tf_reader *reader, const tf_syntax *syntax, tf_phrase said,
                         tf_scoped *values);

#endif
