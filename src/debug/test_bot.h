/* The test bot, which gives only orders that a player can. It proves that a level can be won. */
#ifndef TF_DEBUG_TEST_BOT_H
#define TF_DEBUG_TEST_BOT_H

#include "engine/sim/commands.h"

/** None of these steps past the end of the game, or past `last_tick`. */
typedef struct tf_bot {
    tf_sim *sim;
    int last_tick;
} tf_bot;

bool tf_bot_goes_on(tf_bot bot);
void tf_bot_wait(tf_bot bot, double seconds);

void tf_bot_order(tf_bot bot, int agent, tf_spec goal);
void tf_bot_queue(tf_bot bot, int agent, tf_spec goal);
void tf_bot_form(tf_bot bot, int formation);

/** Sends the player's ship there, and waits until it has arrived or given up. */
void tf_bot_fly(tf_bot bot, tf_vec2 to);

/** The follower with no goal that is nearest to `point`; or `TF_NONE`. */
int tf_idle_follower(const tf_sim *sim, tf_vec2 point);

/** Sends as many followers as the planet needs, and waits until it is gone or they have given up.
 */
void tf_bot_dig(tf_bot bot, int planet);

#endif
