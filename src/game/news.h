/* Telling the player what has just happened, by notice and by sound. */
#ifndef TF_GAME_NEWS_H
#define TF_GAME_NEWS_H

#include "game/game.h"

/** Of the present tick. */
void tf_report_news(tf_game *game);

#endif
