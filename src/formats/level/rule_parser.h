/* A fuzzy rule, from its words:
 *
 *     rule    = "if" premise "then" score | "otherwise" score
 *     premise = both {"or" both}
 *     both    = part {"and" part}
 *     part    = "(" premise ")" | VARIABLE "is" {"very" | "not"} SET
 *     score   = "low" | "medium" | "high" | a number from 0 to 1
 */
#ifndef TF_FORMATS_LEVEL_RULE_PARSER_H
#define TF_FORMATS_LEVEL_RULE_PARSER_H

#include "engine/defs/rulebook.h"
#include "formats/level/reader.h"

/** `book` has its variables already. */
tf_rule tf_parse_rule(tf_reader *reader, const tf_rulebook *book, const tf_yaml *yaml);

#endif
