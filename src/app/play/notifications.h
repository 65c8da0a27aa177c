/* Telling the player what has just happened, by notice and by sound. */
#ifndef TF_APP_PLAY_NOTIFICATIONS_H
#define TF_APP_PLAY_NOTIFICATIONS_H

#include "app/game.h"

/** Of the present tick. */
void tf_report_notifications(tf_game *game);

#endif
