/* What each panel remembers from frame to frame. */
#ifndef TF_APP_DEBUGGER_STATE_H
#define TF_APP_DEBUGGER_STATE_H

#include <stdbool.h>

#include "base/text.h"
#include "engine/geometry/primitives.h"
#include "engine/geometry/shape.h"
#include "ui/rect.h"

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

/** A line of text that is being edited. */
typedef struct tf_text_field {
    tf_text text;
    int cursor;       /* in bytes */
    bool is_selected; /* all of it, so that typing replaces it */
} tf_text_field;

/** A row of the log shows those entries of one batch that pass the filters. */
typedef struct tf_log_row {
    int first, last; /* entries */
} tf_log_row;

/** Which entries pass the filters. It grows with the log, and is rebuilt if they change. */
typedef struct tf_log_index {
    uint64_t stamp; /* of all that it depends on; 0 for none */
    TF_ARRAY(tf_log_row) rows;
    tf_ints next;         /* by entry: the next in its row, or `TF_NONE` */
    tf_ints row_of_batch; /* by entry: the row of the batch that it leads, or `TF_NONE` */
} tf_log_index;

typedef struct tf_log_state {
    bool filters[TF_LOG_FILTERS];
    tf_text_field query;
    bool is_typing; /* the text filter has the keyboard */
    tf_log_index index;
    bool pinned;    /* else it follows the present tick */
    int first, end; /* the rows that show */
    /* A row that is taller than the whole log is scrolled by points. */
    double overflow, scroll;
} tf_log_state;

typedef enum tf_divider {
    TF_NO_DIVIDER,
    TF_PANEL_EDGE,
    TF_LOG_EDGE,
} tf_divider;

/** The side panel's layout. */
typedef struct tf_inspector_state {
    double chosen_width; /* in points; 0 until its edge is dragged */
    double chosen_share; /* of `split` that the log takes; likewise */
    tf_rect split, log;  /* what the tree and the log share, and the log's part, as last drawn */
    tf_divider hovered, dragged;
    double breakpoint_scroll;
} tf_inspector_state;

typedef struct tf_tour_state {
    int step;     /* past the last once the tour is over */
    bool is_seen; /* the step has been on screen for a frame, so `progress` is about it */
    int progress;
} tf_tour_state;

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
