/* Reading an order that sets variables, adds to them, or has them for its keys. */
#ifndef TF_FORMATS_LEVEL_VARIABLE_ORDERS_H
#define TF_FORMATS_LEVEL_VARIABLE_ORDERS_H

#include "formats/level/reader.h"

/** Whether the value of an order's `set` or `add` is about variables, and is no setting or planet.
 */
bool tf_is_about_variables(const tf_reader *reader, const tf_order *order, const tf_yaml *value);

/** Makes the order a `TF_ORDER_VARIABLES`. Its target says whose own variables it may name. */
void tf_read_variable_order(tf_reader *reader, const tf_yaml *value, tf_order *order);

/** For a value that `tf_holds_variable`: the variable, or the point, as a dynamic target. In a
 * trigger it may be an own variable of those that it is tested for. */
tf_target tf_read_order_variable(tf_reader *reader, const tf_yaml *yaml, const char *key,
                                 tf_parameter_type type);

#endif
