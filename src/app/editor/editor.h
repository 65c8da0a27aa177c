/* The level editor. Its state is the draft's text: every change is written to that, and what shows
 * is loaded from it. */
#ifndef TF_APP_EDITOR_EDITOR_H
#define TF_APP_EDITOR_EDITOR_H

#include "debug/run.h"
#include "formats/edit/draft.h"
#include "app/game.h"
#include "app/editor/panels.h"

typedef enum tf_gesture_kind {
    TF_NO_GESTURE,
    TF_PANNING,
    TF_BOXING,
    TF_MOVING,
    TF_HANDLING,
    TF_PLACING
} tf_gesture_kind;

typedef struct tf_gesture {
    tf_gesture_kind kind;
    int button;
    tf_vec2 from, to;  /* in the world */
    bool has_moved;    /* too far to count as a click */
    bool needs_trying; /* the pointer has moved since the level was last changed to suit */
    tf_pick grabbed;
    tf_handle handle;
} tf_gesture;

typedef struct tf_editor {
    tf_game *game; /* for its notices, and what it does to the window */
    tf_view *view;
    tf_draft *draft;
    tf_run settled;  /* the draft, at tick 0 */
    tf_run trial;    /* that with a change which is not yet made, or none */
    tf_arena arena;  /* for that change */
    tf_text refusal; /* why the last change could not be made */
    tf_gesture gesture;
} tf_editor;

/** Shows the draft as it now is. False, with the cause in `refusal`, if it cannot be loaded. */
bool tf_editor_load(tf_editor *editor);
/** Call once the view is looking at something else. */
void tf_editor_release(tf_editor *editor);

tf_change tf_editor_begin_change(tf_editor *editor);
/** Finishes the change and shows it. False, with the cause in `refusal`, if that would break the
 * level. */
bool tf_editor_try(tf_editor *editor, tf_change *change);
/** Makes what is being tried a step of the draft, or takes it back. */
void tf_editor_keep_trial(tf_editor *editor);
void tf_editor_drop_trial(tf_editor *editor);
/** Tries the change and keeps it, or says why not. */
bool tf_editor_make(tf_editor *editor, tf_change *change);

/** Call when the draft has been changed or saved. */
void tf_editor_note_draft(tf_editor *editor);
/** Call when the picks have changed. */
void tf_editor_note_picks(tf_editor *editor);
/** With NULL, nothing. */
void tf_editor_pick_only(tf_editor *editor, const tf_pick *pick);

#endif
