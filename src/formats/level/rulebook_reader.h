/* The `variables` and `options` of a goal that chooses by fuzzy rules. */
#ifndef TF_FORMATS_LEVEL_RULEBOOK_READER_H
#define TF_FORMATS_LEVEL_RULEBOOK_READER_H

#include "engine/defs/rulebook.h"
#include "formats/level/goal_scope.h"

enum {
    TF_LEFT_OUT = TF_NONE - 1 /* in place of the index of a term that is disabled or unfinished */
};

/** Reads a measure or a goal into the tree that is being built, and returns its index there. */
typedef struct tf_term_reader {
    int (*read)(void *context, tf_scoped value);
    void *context;
    const tf_syntax *(*syntax_of)(void *context, int index); /* of a measure that it has read */
} tf_term_reader;

void tf_read_fuzzy_variables(tf_reader *reader, tf_scoped value, tf_term_reader measures,
                             tf_rulebook *book);

/** Call once the variables are read. False if the goal of every option is left out. */
bool tf_read_options(tf_reader *reader, tf_scoped value, tf_term_reader goals, tf_rulebook *book);

#endif
