/* Variables in orders: reading those that stand for its keys, and changing those that it sets. */
#ifndef TF_ENGINE_SIM_VARIABLE_ORDERS_H
#define TF_ENGINE_SIM_VARIABLE_ORDERS_H

#include "engine/rules/mission.h"

/** The variables change at once: a shared one once, and an own one for each agent of the order's
 * target. `firing` says what `$it` is. */
void tf_apply_variable_order(tf_world *world, const tf_order *order, tf_firing firing);

/** Whether a variable stands for its target, `at`, `spread` or `count`. */
bool tf_order_reads_variables(const tf_order *order);

/** Puts their present values in their places. Own variables are those of the member that the
 * trigger fired for. False if that one is gone, or `at` stands for no place. */
bool tf_resolve_order(const tf_world *world, tf_order *order, tf_firing firing);

#endif
