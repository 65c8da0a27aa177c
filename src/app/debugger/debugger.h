/* The debugger: the inspector with its goal tree, breakpoints and event log; the timeline; the
 * search stepper; and the guided tour. */
#ifndef TF_APP_DEBUGGER_DEBUGGER_H
#define TF_APP_DEBUGGER_DEBUGGER_H

#include "app/app.h"
#include "ui/text_field.h"

typedef enum tf_fold {
    TF_FOLD_AS_FITS, /* open in a small tree; in a large one, only along the active branch */
    TF_FOLD_OPEN,
    TF_FOLD_SHUT,
} tf_fold;

typedef struct tf_tree_state {
    int agent, tree; /* what the rest is about */
    bool is_seen;    /* it has been on screen, so a click on a row is meant for this tree */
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
    TF_SIDE_EDGE,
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

typedef struct tf_planners_state {
    tf_comparison comparison;
    uint64_t stamp, timed_stamp; /* of the trip and terrain last planned, and timed; 0 for none */
    double seconds[TF_PLANNER_KINDS];
    double timed_at;
} tf_planners_state;

typedef struct tf_debugger {
    tf_planners_state planners;
    tf_inspector_state inspector;
    tf_tree_state tree;
    TF_ARRAY(struct tf_kept_rejections) rejections;
    tf_log_state log;
    tf_timeline_state timeline;
    tf_tour_state tour;
} tf_debugger;

#define TF_SCROLL_STEP 40.0 /* points for a notch of the wheel */

extern const tf_feature tf_feature_debugger;

#endif
