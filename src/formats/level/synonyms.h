/* What other tools call our keys, goals and keywords, for "did you mean". */
#ifndef TF_FORMATS_LEVEL_SYNONYMS_H
#define TF_FORMATS_LEVEL_SYNONYMS_H

#include "base/suggest.h"

/** A suggestion that prefers our word for `typed` to words that are only spelt like it. */
tf_suggestion tf_suggest_keyword(const char *typed);

/** For another tool's node that has no counterpart here: what to do instead. Else NULL. */
const char *tf_advice_on_foreign_node(const char *typed);

#endif
