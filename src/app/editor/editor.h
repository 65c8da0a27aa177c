/* The level editor. Its state is the draft's text: every change is written to that, and what shows
 * is loaded from it. */
#ifndef TF_APP_EDITOR_EDITOR_H
#define TF_APP_EDITOR_EDITOR_H

#include "debug/run.h"
#include "formats/edit/draft.h"
#include "formats/edit/properties.h"
#include "ui/action.h"
#include "ui/rect.h"
#include "ui/text_field.h"

/** A tool is one of these, or the `tf_shape_kind` of the planets that it places. */
enum {
    TF_PICKS = TF_NONE,
    TF_PLACES_AGENTS = TF_SHAPE_KINDS,
    TF_PLACES_ZONES,
    TF_DRAWS_POLYGONS, /* this and those after it go corner by corner */
    TF_DRAWS_WALLS,
    TF_DRAWS_ZONES
};

/** The property that is being typed. */
typedef struct tf_typing {
    bool is_open;
    tf_property property;
    tf_text_field field; /* selected until it is changed */
    int chosen;          /* the completion that Enter takes, or `TF_NONE` */
    tf_text refusal;     /* why it was not accepted */
    tf_arena words;      /* for completions that are made up */
} tf_typing;

typedef enum tf_handle_kind {
    TF_NO_HANDLE,
    TF_SIZE_HANDLE,
    TF_TURN_HANDLE,
    TF_CORNER_HANDLE,
    TF_EDGE_HANDLE /* for a new corner, after `corner` */
} tf_handle_kind;

typedef struct tf_handle {
    tf_handle_kind kind;
    tf_vec2 at; /* on the screen */
    int corner;
} tf_handle;

typedef enum tf_gesture_kind {
    TF_NO_GESTURE,
    TF_PANNING,
    TF_BOXING,
    TF_MOVING,
    TF_HANDLING,
    TF_PLACING,
    TF_SLIDING,
    TF_STEPPING /* by a key that is held */
} tf_gesture_kind;

/** One of the numbers of a property: a pair has two, and a colour three. */
typedef struct tf_slider_of {
    tf_property property;
    int part;
} tf_slider_of;

typedef enum tf_step_kind {
    TF_NUDGE,
    TF_TURN,
    TF_GROW
} tf_step_kind;

typedef struct tf_steps {
    tf_step_kind kind;
    int direction; /* -1 or 1; for a nudge, quarter turns */
    int count;
} tf_steps;

typedef struct tf_gesture {
    tf_gesture_kind kind;
    int button;
    tf_vec2 from, to;  /* in the world */
    bool has_moved;    /* too far to count as a click */
    bool needs_trying; /* the pointer has moved since the level was last changed to suit */
    tf_pick grabbed;
    tf_handle handle;
    tf_slider_of slider;
    tf_rect track; /* of that slider */
    double value;  /* that it has been dragged to */
    tf_steps steps;
    bool has_preview;     /* so the level has yet to be changed, */
    tf_vec2 previewed_to; /* as far as this */
} tf_gesture;

/** A planet, a zone or an agent as a gesture would leave it. */
typedef struct tf_preview_shape {
    tf_shape shape;
    double heading; /* infinite for none */
    int color;
} tf_preview_shape;

/** The searchable list of the level's objects. */
typedef struct tf_object_list {
    bool is_open, has_focus;
    tf_text_field search;
    tf_picks found;
    int first; /* of those that are in view */
    int shown; /* how many fit */
} tf_object_list;

typedef struct tf_editor {
    tf_app *app;
    tf_draft *draft; /* that of the app's file */

    tf_run settled;  /* the draft, at tick 0 */
    tf_run trial;    /* that with a change which is not yet made, or none */
    tf_arena arena;  /* for that change */
    tf_text refusal; /* why the last change could not be made */
    tf_gesture gesture;
    bool holds_key;
    TF_ARRAY(tf_preview_shape) ghosts; /* while the gesture has a preview */
    tf_arena ghost_arena;
    int loads;                /* of the level, so far */
    tf_diagnostics *warnings; /* of the level that is shown */

    int tool;
    tf_points corners; /* of the outline that is being drawn */
    tf_object_list objects;
    bool snaps;
    tf_picks picks;
    tf_typing typing;
    TF_ARRAY(tf_property) rows;     /* of the panel, as last drawn; folded ones too */
    TF_ARRAY(tf_property) unfolded; /* sections, entries and colour pickers */
    tf_strings unfolded_groups;
    double scroll, rows_height;
} tf_editor;

/** Shows the draft as it now is. False, with the cause in `refusal`, if it cannot be loaded. */
bool tf_editor_load(tf_editor *editor);
/** Call once the session shows something else. */
void tf_editor_release(tf_editor *editor);

tf_change tf_editor_begin_change(tf_editor *editor);
/** Finishes the change and shows it. False, with the cause in `refusal`, if that would break the
 * level. */
bool tf_editor_try(tf_editor *editor, tf_change *change);
/** Makes what is being tried a step of the draft. `tf_editor_load` takes it back. */
void tf_editor_keep_trial(tf_editor *editor);
/** Tries the change and keeps it, or says why not. */
bool tf_editor_make(tf_editor *editor, tf_change *change);

/** Sets the property in each of the picks or, with none, in the level. NULL leaves it out. */
void tf_set_for_picks(const tf_editor *editor, tf_change *change, const tf_property *property,
                      const tf_yaml *value);

/** Call when the picks have changed. */
void tf_editor_note_picks(tf_editor *editor);
void tf_editor_toggle_pick(tf_editor *editor, tf_pick pick);
/** With NULL, nothing. */
void tf_editor_pick_only(tf_editor *editor, const tf_pick *pick);

/** The mapping that the panel shows for one of the picks or, with none, for the level. */
const tf_yaml *tf_owner_shown(const tf_app *app, int pick);
bool tf_same_property(const tf_property *a, const tf_property *b);

#endif
