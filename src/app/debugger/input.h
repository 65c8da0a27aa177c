/* Input that the debugger's panel takes for itself: typing in its filter, and dragging its edges.
 */
#ifndef TF_APP_DEBUGGER_INPUT_H
#define TF_APP_DEBUGGER_INPUT_H

#include "app/app.h"

/** Offer it every event first. True if nothing else may act on it. */
bool tf_handle_panel_event(tf_app *app, const SDL_Event *event, double points_per_unit);

#endif
