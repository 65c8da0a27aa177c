/* Orders as they are written, in a level or in a file of their own. */
#ifndef TF_LEVEL_ORDERS_H
#define TF_LEVEL_ORDERS_H

#include "level/reader.h"

/** Reads whom an order is for, and its goal. */
void tf_read_order(tf_reader *reader, const tf_yaml *agent, const tf_yaml *goal, tf_order *order);

/** Reads a mapping with `tick`, `agent` and `goal`. */
tf_order tf_read_written_order(tf_reader *reader, const tf_yaml *yaml);

/** `yaml` if it is a list or NULL; else NULL, with an error. */
const tf_yaml *tf_list_of_orders(tf_reader *reader, const tf_yaml *yaml);

/** Reports a file from a newer version, whose other faults would only mislead. */
bool tf_check_format(tf_reader *reader, const tf_yaml *root);

#endif
