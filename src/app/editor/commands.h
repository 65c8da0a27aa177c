/* What the editor's keys and buttons do. */
#ifndef TF_APP_EDITOR_COMMANDS_H
#define TF_APP_EDITOR_COMMANDS_H

#include "app/editor/editor.h"
#include "app/feature.h"
#include "ui/action.h"

/** Ends the drag, or else drops the outline, or else puts the tool down, or else selects nothing.
 */
void tf_editor_cancel(tf_editor *editor);

/** Call with each event before it is handled: one may end the steps of a held key. */
void tf_note_editor_event(tf_editor *editor, const SDL_Event *event);

/* A direction is -1 or 1. */
void tf_do_choose_tool(tf_app *app, int tool);
void tf_do_snap(tf_app *app, int unused);
void tf_do_undo(tf_app *app, int direction);
void tf_do_duplicate(tf_app *app, int unused);
void tf_do_copy(tf_app *app, int cuts);
void tf_do_paste(tf_app *app, int unused);
void tf_do_delete(tf_app *app, int unused);
void tf_do_nudge(tf_app *app, int quarter_turns);
void tf_do_turn(tf_app *app, int direction);
void tf_do_grow(tf_app *app, int direction);
void tf_do_pick_all(tf_app *app, int unused);
void tf_do_pick_next(tf_app *app, int unused);

extern const tf_feature tf_feature_editor;

/** Opens the editor or, in it, plays the draft. */
void tf_do_edit(tf_app *app, int unused);

/** Goes back to the game as it was, without playing the draft. */
void tf_leave_editor(tf_app *app);

#endif
