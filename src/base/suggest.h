/* "Did you mean": finds the known word nearest to a mistyped one. */
#ifndef TF_BASE_SUGGEST_H
#define TF_BASE_SUGGEST_H

enum {
    TF_LONGEST_SUGGESTION = 64
};

/** Start with `{.typed = word}`, offer each known word, then ask for the hint. */
typedef struct tf_suggestion {
    const char *typed;
    int edits;
    char hint[TF_LONGEST_SUGGESTION + sizeof "; did you mean \"\"?"];
} tf_suggestion;

void tf_suggestion_offer(tf_suggestion *suggestion, const char *known);

/** `; did you mean "word"?` to end a message with, or `otherwise` if no word came near. */
const char *tf_suggestion_hint(const tf_suggestion *suggestion, const char *otherwise);

#endif
