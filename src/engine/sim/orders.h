/* The schedule of orders, and applying each at its tick. Everything that reaches a simulation from
 * outside is an order: a goal, a setting, or something added or removed. */
#ifndef TF_ENGINE_SIM_ORDERS_H
#define TF_ENGINE_SIM_ORDERS_H

#include "engine/sim/sim.h"

/** Of orders for the same tick, the one scheduled last has the last word. */
void tf_schedule_order(tf_sim *sim, tf_order order);

/** The level's orders by tick, and as written within one. The caller frees the array. */
const tf_order **tf_sort_level_orders(const tf_level *level);
/** For a simulation that has no orders yet. */
void tf_schedule_level_orders(tf_sim *sim);

/** Takes back the orders from `tick` on, except the level's own. */
void tf_withdraw_orders(tf_sim *sim, int tick);

/** The range of the simulation's orders that are for the next tick. */
typedef struct tf_coming_orders {
    int first, end;
} tf_coming_orders;
tf_coming_orders tf_orders_coming(const tf_sim *sim);

/** The last order that gives the agent a goal in the next tick; or NULL. */
const tf_order *tf_goal_order_coming(const tf_sim *sim, int agent);

/** Gives out the orders of the present tick. */
void tf_give_due_orders(tf_sim *sim);

/** Tests each trigger in turn, and gives out the orders of those that fire. */
void tf_give_triggered_orders(tf_sim *sim);

/** Gives the order's goal a place among the world's trees. */
tf_scheduled_order tf_prepare_order(tf_world *world, tf_order order);

static inline bool tf_is_goal_for(const tf_order *order, tf_agent_id id)
{
    return order->kind == TF_ORDER_GOAL && tf_target_includes(order->target, id);
}

#endif
