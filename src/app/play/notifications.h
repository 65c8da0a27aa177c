/* Telling the player what has just happened, by notice and by sound. */
#ifndef TF_APP_PLAY_NOTIFICATIONS_H
#define TF_APP_PLAY_NOTIFICATIONS_H

#include "ui/action.h"

/** Of the present tick. */
void tf_report_notifications(tf_app *app);

#endif
