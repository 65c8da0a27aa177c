/* Everything that reaches a simulation from outside is an order: a goal for agents, at a tick. */
#ifndef TF_SIM_ORDERS_H
#define TF_SIM_ORDERS_H

#include "sim/sim.h"

/** Of orders for the same tick, the one scheduled last has the last word. */
void tf_schedule_order(tf_sim *sim, tf_order order);

/** Takes back the orders from `tick` on, except the level's own. */
void tf_withdraw_orders(tf_sim *sim, int tick);

/** Whether the agent gets an order in the next tick. */
bool tf_has_order_coming(const tf_sim *sim, int agent);

/** Gives out the orders of the present tick. */
void tf_give_due_orders(tf_sim *sim);

#endif
