/* Telling the player what has just happened, by notice and by sound. */
#ifndef TF_GAME_NOTIFICATIONS_H
#define TF_GAME_NOTIFICATIONS_H

#include "game/game.h"

/** Of the present tick. */
void tf_report_notifications(tf_game *game);

#endif
