/* A level: what a YAML or JSON file says, checked. It never changes once loaded. */
#ifndef TRIFLEET_LEVEL_H
#define TRIFLEET_LEVEL_H

#include "trifleet/diagnostics.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tf_level tf_level;

/** Changes to make while loading. Start from all zeros, or pass NULL for none. */
typedef struct tf_level_options {
    const char *const *settings; /**< each `KEY=VALUE`, such as `agents.wing.count=12` */
    int setting_count;
    const char *orders_path; /**< a file of orders to play as well */
} tf_level_options;

/** Loads a file. If it has errors, returns NULL with all of them added to `diagnostics`. */
tf_level *tf_level_load(const char *path, const tf_level_options *options,
                        tf_diagnostics *diagnostics);

/** As `tf_level_load`, from UTF-8 text in memory. `name` stands for the file in messages. */
tf_level *tf_level_parse(const char *name, const char *text, const tf_level_options *options,
                         tf_diagnostics *diagnostics);

void tf_level_destroy(tf_level *level);

#ifdef __cplusplus
}
#endif
#endif
