/* Commanding the fleet. Whatever the player does reaches the simulation as an order. */
#ifndef TF_APP_PLAY_ORDERS_H
#define TF_APP_PLAY_ORDERS_H

#include "app/play/play.h"

void tf_order_leader_to(tf_app *app, tf_vec2 screen_point);

/** Steers the leader along `direction`, or with zero brings it to rest. */
void tf_order_steering(tf_app *app, tf_vec2 direction);

/** Orders the selected followers, or else one idle follower, by what is at a point of the screen.
 * If that is a panel and not the world, the task waits for a click on its target. */
void tf_order_task(tf_app *app, tf_task task, tf_vec2 screen_point);

/** The task that suits what is at a point of the screen. */
tf_task tf_task_for(const tf_app *app, tf_vec2 screen_point);

void tf_order_leader_after(tf_app *app, int agent);

void tf_do_task(tf_app *app, int task);
void tf_do_recall(tf_app *app, int unused);
void tf_do_formation(tf_app *app, int unused);
void tf_do_select_fleet(tf_app *app, int unused);

#endif
