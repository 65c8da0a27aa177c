/* Delivering input to the widgets of the frame. */
#ifndef TF_APP_SHELL_FRAME_H
#define TF_APP_SHELL_FRAME_H

#include "app/app.h"

/** Lays the widgets out unseen, so that the one which the event is for acts on it before the next
 * event is read. Nothing happens if that widget has gone since it was drawn. */
void tf_deliver(tf_app *app, tf_widget_event event);

#endif
