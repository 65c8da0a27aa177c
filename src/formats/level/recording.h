/* Reading an orders file: a plain list of orders, or a replay as `--record` writes it. */
#ifndef TF_FORMATS_LEVEL_RECORDING_H
#define TF_FORMATS_LEVEL_RECORDING_H

#include "formats/level/reader.h"

enum {
    TF_CHECK_DIGITS = 4 /* of a tick's check, in hexadecimal */
};

/** The parts that can be read only once the level is. Either may be NULL. */
typedef struct tf_orders_file {
    const tf_yaml *settings, *orders;
    const char *seed; /* as a setting, or NULL */
} tf_orders_file;

/** Parses the file, and gives the level its `recording`, if it holds one. */
tf_orders_file tf_open_orders_file(tf_reader *reader, tf_level *level, const char *path);

/** A recording outlives changes to its level: a setting or order that no longer fits is left out,
 * with a warning. In a file that was written by hand, it is an error. */
const tf_yaml *tf_apply_file_settings(tf_reader *reader, tf_level *level,
                                      const tf_orders_file *file, const tf_yaml *root);
void tf_read_file_orders(tf_reader *reader, tf_level *level, const tf_orders_file *file);

#endif
