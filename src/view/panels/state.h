/* What each panel remembers from frame to frame. */
#ifndef TF_VIEW_PANELS_STATE_H
#define TF_VIEW_PANELS_STATE_H

#include <stdbool.h>

#include "base/text.h"
#include "geometry/plane.h"
#include "geometry/shape.h"

typedef enum tf_fold {
    TF_FOLD_AS_FITS, /* open in a small tree; in a large one, only along the active branch */
    TF_FOLD_OPEN,
    TF_FOLD_SHUT,
} tf_fold;

typedef struct tf_tree_state {
    int agent, tree; /* what the rest is about */
    TF_ARRAY(tf_fold) folds;
    double scroll;
    bool scrolled; /* by the player; until then it keeps the active goal in view */
    int hovered;   /* a node, or `TF_NONE` */
} tf_tree_state;

typedef enum tf_log_filter {
    TF_LOG_FOCUS_ONLY,
    TF_LOG_ENDINGS,
    TF_LOG_TROUBLE,
    TF_LOG_FILTERS
} tf_log_filter;

typedef struct tf_log_state {
    bool filters[TF_LOG_FILTERS];
    bool pinned; /* else it follows the present tick */
    int end;     /* it shows the events before this index */
    tf_text query;
    bool is_typing; /* the text filter has the keyboard */
} tf_log_state;

typedef enum tf_divider {
    TF_NO_DIVIDER,
    TF_PANEL_EDGE,
    TF_LOG_EDGE,
} tf_divider;

typedef struct tf_timeline_state {
    double first_tick, seconds; /* the stretch that the lanes show */
    int first_lane;
    int shown_focus; /* whose lane was last brought into view */
} tf_timeline_state;

/** What a click or a drag in the world does, in place of giving orders. */
typedef enum tf_tool {
    TF_TOOL_NONE,
    TF_TOOL_MEMBERS,
    TF_TOOL_OBSTACLE,
    TF_TOOL_REMOVE,
} tf_tool;

typedef enum tf_lab_page {
    TF_PAGE_LIFE,
    TF_PAGE_FLOCK,
} tf_lab_page;

typedef struct tf_lab_state {
    int group; /* whose keys and plots are shown, or `TF_NONE` */
    tf_lab_page page;
    tf_tool tool;
    int tool_subject; /* the group that is added to, or the obstacle's `tf_shape_kind` */
    tf_disc gesture;  /* being dragged with the tool, on the screen; else of radius 0 */
    double seconds;   /* that the plots span */
} tf_lab_state;

typedef enum tf_answer {
    TF_ANSWER_SAFELY,
    TF_ANSWER_DISCARD,
    TF_ANSWER_CANCEL,
    TF_ANSWERS
} tf_answer;

typedef struct tf_question {
    const char *title, *detail;
    const char *answers[TF_ANSWERS]; /* NULL for one that is not offered */
} tf_question;

#endif
