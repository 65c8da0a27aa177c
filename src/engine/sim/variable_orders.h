/* Applying an order that sets variables, or adds to them. */
#ifndef TF_ENGINE_SIM_VARIABLE_ORDERS_H
#define TF_ENGINE_SIM_VARIABLE_ORDERS_H

#include "engine/rules/mission.h"

/** The variables change at once: a shared one once, and an own one for each agent of the order's
 * target. `firing` says what `$it` is. */
void tf_apply_variable_order(tf_world *world, const tf_order *order, tf_firing firing);

#endif
