/* Commanding the fleet. Whatever the player does reaches the simulation as an order. */
#ifndef TF_APP_PLAY_ORDERS_H
#define TF_APP_PLAY_ORDERS_H

#include "app/game.h"

void tf_order_leader_to(tf_game *game, tf_vec2 screen_point);

/** Steers the leader along `direction`, or with zero brings it to rest. */
void tf_order_steering(tf_game *game, tf_vec2 direction);

/** Orders the selected followers, or else one idle follower, by what is at a point of the screen.
 * If that is a panel and not the world, the errand waits for a click on its target. */
void tf_order_errand(tf_game *game, tf_errand errand, tf_vec2 screen_point);

/** The errand that suits what is at a point of the screen. */
tf_errand tf_errand_for(const tf_game *game, tf_vec2 screen_point);

void tf_order_recall(tf_game *game);
void tf_select_fleet(tf_game *game);

void tf_order_next_formation(tf_game *game);

void tf_order_leader_to_mark(tf_game *game);
void tf_order_leader_after(tf_game *game, int agent);

#endif
