/* Drawing the editor, and hit testing in it. */
#ifndef TF_APP_EDITOR_PANELS_H
#define TF_APP_EDITOR_PANELS_H

#include "app/editor/editor.h"
#include "formats/edit/arrange.h"
#include "ui/rect.h"

tf_handle tf_handle_at(const tf_app *app, tf_vec2 screen_point);

/** False if there is nothing there. */
bool tf_pick_at(const tf_app *app, tf_vec2 screen_point, tf_pick *pick);

/** What lengths are rounded to: a round number, finer the closer the view. */
double tf_snap_step(const tf_app *app);
/** A point or a size, rounded to that step. */
tf_vec2 tf_snapped(const tf_app *app, tf_vec2 point);

/** Pans to it, and zooms in if it is too small to see. */
void tf_centre_on(tf_app *app, tf_pick pick);

/** Outlines round the selection, its handles, and what the tool would place. */
void tf_draw_picks(tf_app *app);
void tf_draw_editor_bars(tf_app *app, tf_rect stage);
void tf_draw_properties(tf_app *app, tf_rect panel);

/** The text being typed, in `box`, with its completions below or above it. */
void tf_draw_typing(tf_app *app, tf_rect box, tf_rect panel);

#endif
