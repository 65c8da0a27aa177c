/* Messages for a word that is no goal, condition or measure, with what may have been meant. In each
 * function, `family` is one of the vocabulary's three tables. */
#ifndef TF_FORMATS_LEVEL_GOAL_HINTS_H
#define TF_FORMATS_LEVEL_GOAL_HINTS_H

#include "formats/level/reader.h"

typedef const tf_syntax *tf_syntax_table(int index);

tf_suggestion tf_suggest_term(const tf_reader *reader, tf_syntax_table *family, const char *typed);

/** `noun` is what the family's members are called. */
void tf_report_unknown_term(tf_reader *reader, tf_syntax_table *family, const char *noun,
                            const tf_yaml *word);

/** Whether a value is plainly meant as one of the family, and is no name or point. */
bool tf_looks_like_term(const tf_reader *reader, tf_syntax_table *family, const tf_yaml *yaml);

#endif
