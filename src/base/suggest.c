#include "base/suggest.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "base/vec2.h"

/* Insertions, deletions, changes and swaps of neighbours, ignoring case. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length)
{
    int rows[3][TF_LONGEST_SUGGESTION + 1] = {{0}};
    for (int i = 0; i <= a_length; i++) {
        int *cost = rows[i % 3];
        const int *above = rows[(i + 2) % 3];
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[j] = i + j;
                continue;
            }
            int change = above[j - 1] + (tf_lower(a[i - 1]) != tf_lower(b[j - 1]));
            cost[j] = tf_min_int(change, tf_min_int(above[j], cost[j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[j] = tf_min_int(cost[j], rows[(i + 1) % 3][j - 2] + 1);
        }
    }
    return rows[a_length % 3][b_length];
}

void tf_suggestion_offer(tf_suggestion *suggestion, const char *known)
{
    const char *typed = suggestion->typed;
    int typed_length = (int)strlen(typed);
    int known_length = (int)strlen(known);
    int longer = tf_max_int(typed_length, known_length);
    if (longer > TF_LONGEST_SUGGESTION)
        return;
    bool is_meant = suggestion->means && suggestion->means(typed, known);
    int edits = is_meant ? 0 : edit_distance(typed, typed_length, known, known_length);
    bool is_part = typed_length >= 4 && strstr(known, typed); /* "speed" for "max_speed" */
    bool near = is_part || (edits <= (longer + 2) / 3 && edits < longer);
    if (near && (!suggestion->hint[0] || edits < suggestion->edits)) {
        suggestion->word = known;
        suggestion->edits = edits;
        snprintf(suggestion->hint, sizeof suggestion->hint, "; did you mean \"%s\"?", known);
    }
}

const char *tf_suggestion_hint(const tf_suggestion *suggestion, const char *otherwise)
{
    return suggestion->hint[0] ? suggestion->hint : otherwise;
}
