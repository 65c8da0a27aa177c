/* Orders as they are written, in a level or in a file of their own. */
#ifndef TF_LEVEL_ORDERS_H
#define TF_LEVEL_ORDERS_H

#include "level/reader.h"

/** Reads whom an order is for, and its goal. */
void tf_read_order(tf_reader *reader, const tf_yaml *agent, const tf_yaml *goal, tf_order *order);

/** Adds a list of orders to the level's; `list` may be NULL. */
void tf_read_orders(tf_reader *reader, tf_level *level, const tf_yaml *list, bool scripted);

/** Parses an orders file, and adds the seed and settings that it holds to the level's settings.
 * Returns its list of orders, or NULL, to be read once the level's names are known. */
const tf_yaml *tf_open_orders_file(tf_reader *reader, tf_level *level, const char *path);

/** Reports a file from a newer version, whose other faults would only mislead. */
bool tf_check_format(tf_reader *reader, const tf_yaml *root);

#endif
