/* Feedback to the player: the notice at the foot of the screen, sounds, and the ripple of an order.
 */
#ifndef TF_APP_FEEDBACK_H
#define TF_APP_FEEDBACK_H

#include "app/sound.h"
#include "engine/world/world.h"
#include "ui/ui.h"

/** The ripple that acknowledges an order. */
typedef struct tf_ping {
    tf_vec2 at;
    tf_color color;
    double seconds_left;
} tf_ping;

#define TF_PING_SECONDS 0.6

typedef struct tf_feedback {
    tf_text notice;
    double notice_seconds;
    int notice_tick; /* the notice stays for as long as this tick does; or `TF_NONE` */
    unsigned sounds; /* a bit for each that is yet to be played */
    tf_ping ping;
} tf_feedback;

/** Shows a line of text for a few seconds. */
void tf_notify(tf_app *app, const char *format, ...) TF_PRINTF(2, 3);

/** Likewise, with its {key:NAME} placeholders filled in. */
void tf_notify_prompt(tf_app *app, const char *prompt);
/** Shows the first line of what went wrong. */
void tf_notify_error(tf_app *app, tf_diagnostics *diagnostics);
/** Shows an event, with whose it is. */
void tf_notify_event(tf_app *app, const char *preface, const tf_event *event);

/** Shows what has gone wrong with the user's files, if anything, and releases it. */
void tf_notify_problems(tf_app *app, tf_text *problems);

void tf_play_sound(tf_app *app, tf_sound sound);

/** Lets the notice and the ripple fade. */
void tf_fade_feedback(tf_app *app, double seconds);

#endif
