/* "Did you mean": finds the known word nearest to a mistyped one. */
#ifndef TF_BASE_SUGGEST_H
#define TF_BASE_SUGGEST_H

#include <stdbool.h>

enum {
    TF_LONGEST_SUGGESTION = 64
};

/** Start with `{.typed = word}`, offer each known word, then ask for the hint. */
typedef struct tf_suggestion {
    const char *typed;
    /** Optional. A known word for which this holds beats any that is only spelt alike. */
    bool (*means)(const char *typed, const char *known);
    const char *word; /* the best so far, or NULL */
    int edits;        /* to reach that; 0 if `means` chose it */
    char hint[TF_LONGEST_SUGGESTION + sizeof "; did you mean \"\"?"];
} tf_suggestion;

void tf_suggestion_offer(tf_suggestion *suggestion, const char *known);

/** `; did you mean "word"?` to end a message with, or `otherwise` if no word came near. */
const char *tf_suggestion_hint(const tf_suggestion *suggestion, const char *otherwise);

#endif
