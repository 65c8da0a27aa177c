/* A mission's objective on screen: its text, the latest message, and the arrow to it. */
#ifndef TF_APP_PLAY_OBJECTIVE_H
#define TF_APP_PLAY_OBJECTIVE_H

#include "app/play/play.h"

/** What the objective points to, as far as the player may know. */
typedef struct tf_marked {
    bool exists;
    int agent; /* or `TF_NONE` */
    tf_disc place;
} tf_marked;

tf_marked tf_find_mark(const tf_app *app);

void tf_draw_mark(tf_app *app, tf_rect viewport);
void tf_draw_objective(tf_app *app, tf_rect room);
/** The latest that a trigger has said. */
void tf_draw_message(tf_app *app, tf_rect viewport);

#endif
