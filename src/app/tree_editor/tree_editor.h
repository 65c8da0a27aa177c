/* The tree editor, which takes the place of the side panel in the game and in the level editor. As
 * in that editor, the state is the draft's text: each edit is written to it, and the outline is
 * read again. */
#ifndef TF_APP_TREE_EDITOR_TREE_EDITOR_H
#define TF_APP_TREE_EDITOR_TREE_EDITOR_H

#include "app/app.h"
#include "formats/edit/outline_edits.h"
#include "ui/text_field.h"

#define TF_TREE_EDITOR_WIDTH 460.0

typedef struct tf_tree_editor tf_tree_editor;

typedef enum tf_cell_kind {
    TF_NODE_CELL,
    TF_VALUE_CELL,
    TF_GAP_CELL,    /* where a node can be added */
    TF_EXTRAS_CELL, /* for the parameters that a node leaves out */
} tf_cell_kind;

/** The least part of the tree that can have the focus. */
typedef struct tf_tree_cell {
    tf_cell_kind kind;
    tf_tree_node *node;
    tf_value_path path; /* of a gap, only the slot */
    tf_parameter_type type;
    const char *label; /* the word before it, or NULL */
    int line;
    bool adds_otherwise; /* a gap that offers only the row with no condition */
    tf_rect rect;        /* as last drawn */
} tf_tree_cell;

typedef struct tf_tree_line {
    int first_cell, depth;
    int parent; /* a line, or `TF_NONE` */
    int hidden; /* the nodes that its folding hides */
    bool can_fold;
    bool is_body;  /* it begins what the named goal on its parent line stands for */
    bool is_off;   /* it is within something that is disabled */
    bool is_aside; /* it says whom the row above it finds */
    int live;      /* its node in the tree of the agent in focus, or `TF_NONE` */
    tf_rect rect;  /* as last drawn */
} tf_tree_line;

/** An item of the menu. */
typedef struct tf_choice {
    const char *label, *help;
    void (*take)(tf_tree_editor *editor, const struct tf_choice *choice);
    int argument;
    const char *heading; /* of its part of the menu, or NULL */
} tf_choice;

typedef void tf_menu_filler(tf_tree_editor *editor);

/** The one pop-up: the palette, a node's actions, or the values that a cell can have. */
typedef struct tf_tree_menu {
    tf_menu_filler *fill; /* NULL if it is closed */
    const char *title;
    tf_tree_cell cell;             /* what it is about */
    tf_tree_node *before;          /* for a gap */
    bool has_stepper, takes_click; /* in the world */
    tf_text_field search;
    TF_ARRAY(tf_choice) choices;
    tf_arena arena;
    int chosen, first_shown;
} tf_tree_menu;

typedef enum tf_tree_drag_kind {
    TF_NO_TREE_DRAG,
    TF_DRAGS_NODE,
    TF_DRAGS_POINT,
    TF_DRAGS_SLIDER,
    TF_DRAGS_SCROLL_BAR
} tf_tree_drag_kind;

typedef struct tf_tree_drag {
    tf_tree_drag_kind kind;
    int cell;
    bool opens;   /* the cell, if it turns out to be a click */
    bool inserts; /* a waypoint after the cell's */
    bool has_moved;
    tf_vec2 start;
    tf_rect track;
} tf_tree_drag;

/** The path of one agent before the edits at a tick, and after them. */
typedef struct tf_ghost {
    tf_agent_id agent;
    int tick, first_tick;
    tf_points before, after; /* by tick; NaN where it is absent */
} tf_ghost;

/** What the shell tells of the level editor. It means nothing in the game. */
typedef struct tf_level_editing {
    int picked_group; /* or `TF_NONE` */
    bool holds_group; /* the button is down on it */
    bool is_drawing;  /* an outline, which has corners already */
    double snap_step; /* 0 if snapping is off */
} tf_level_editing;

struct tf_tree_editor {
    tf_app *app;
    tf_level_editing level_editing;
    tf_tree_outline *outline;
    tf_tree_address subject;
    int followed_group;       /* of the agent that had the app's focus, or was picked */
    bool was_editing;         /* the level, when it last followed the selection */
    bool world_has_keys;      /* such as Delete, since the level editor was clicked last */
    bool marks_first_warning; /* of the level, on one of its nodes */

    TF_ARRAY(tf_tree_line) lines;
    TF_ARRAY(tf_tree_cell) cells;
    int focus;        /* a cell */
    bool shows_focus; /* scroll to it */
    double scroll, height;
    tf_rect view;

    tf_tree_menu menu;
    bool is_picking; /* a target for `picked`, or waypoints for its gap */
    tf_tree_cell picked;
    tf_tree_node *to_complete; /* just added, so whatever it wants is asked for next */
    tf_tree_drag drag;
    tf_vec2 stick;
    tf_ghost ghost;
};

/** Reads the draft again if it has changed, and follows the selection. */
void tf_sync_tree_editor(tf_tree_editor *editor);

/** The group that is picked in the level editor, or has the focus in the game; or `TF_NONE`. */
int tf_selected_group(const tf_app *app);

/** Shows another tree, folded to fit. */
void tf_show_tree(tf_tree_editor *editor, tf_tree_address subject);

/** Makes the changes of the outline a step of the draft, and gives `node` the focus. Returns the
 * node that now stands for it. With NULL it says that the edit cannot be made. */
tf_tree_node *tf_commit_tree(tf_tree_editor *editor, tf_tree_node *node);

/** -1 undoes, and 1 redoes. */
void tf_undo_tree(tf_tree_editor *editor, int direction);

void tf_close_tree_menu(tf_tree_editor *editor);

#endif
