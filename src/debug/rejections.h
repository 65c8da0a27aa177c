/* What `finds` rejects, and why. It is worked out on request, from the world as it is now. */
#ifndef TF_DEBUG_REJECTIONS_H
#define TF_DEBUG_REJECTIONS_H

#include "engine/goals/finds.h"

enum {
    TF_NAMED_REJECTIONS = 3,
    TF_REJECTION_CAUSES = 10,
};

/** Of one use of `finds`. */
typedef struct tf_rejections {
    int condition; /* its index in the tree */
    int passed, rejected;
    tf_subject found; /* when it was tested, which was before the tick ended; or nobody */
    tf_finds_candidate nearest[TF_NAMED_REJECTIONS];
    int named;                       /* of `nearest` */
    int others[TF_REJECTION_CAUSES]; /* counts of the rest, by cause */
} tf_rejections;

typedef TF_ARRAY(tf_rejections) tf_rejections_list;

/** "too far", "claimed" and so on. */
const char *tf_rejection_cause(int cause);

/* Each adds an item for every `finds` in a condition whose verdict came from one. */
/** The condition of the `priority` row that the goal is in. */
void tf_list_row_rejections(const tf_goal *goal, int most_named, tf_rejections_list *list);
/** The goal's own, as under `until`, `if` or `check`. */
void tf_list_own_rejections(const tf_goal *goal, int most_named, tf_rejections_list *list);

/** A line for each that is named, and one for the rest. Each line ends with a newline. */
void tf_text_add_rejections(tf_text *text, const tf_level *level, const tf_rejections_list *list);

#endif
