/* Reading an order from YAML, in a level or in an orders file. */
#ifndef TF_FORMATS_LEVEL_ORDERS_H
#define TF_FORMATS_LEVEL_ORDERS_H

#include "formats/level/reader.h"

/** Reads an order of any kind from its mapping. */
tf_order tf_read_written_order(tf_reader *reader, const tf_yaml *yaml);

/** The `text` of an order that was read from `yaml` with no error. */
const char *tf_spell_order(tf_arena *arena, const tf_yaml *yaml);

/** Lets later orders name what this one brings. */
void tf_note_what_order_adds(tf_level *level, const tf_order *order);

/** That, and adds it to the level's own. */
void tf_keep_order(tf_level *level, tf_order order);

/** `yaml` if it is a list or NULL; else NULL, with an error. */
const tf_yaml *tf_list_of_orders(tf_reader *reader, const tf_yaml *yaml);

/** Reports a file from a newer version, whose other faults would only mislead. */
bool tf_check_format(tf_reader *reader, const tf_yaml *root);

#endif
