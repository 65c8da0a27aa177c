/* Loading levels. A level is the validated contents of a YAML or JSON file. It is immutable, so any
 * number of simulations and threads may share it. */
#ifndef TRIFLEET_LEVEL_H
#define TRIFLEET_LEVEL_H

#include "trifleet/diagnostics.h"

TF_BEGIN_API

typedef struct tf_level tf_level;

/** Overrides to apply while loading. The options copy their arguments, and may be destroyed once
 * the level is loaded. */
typedef struct tf_level_options tf_level_options;

tf_level_options *tf_level_options_create(void);
void tf_level_options_destroy(tf_level_options *options);

/** Changes a value of the level: `KEY=VALUE`, such as `agents.wing.count=12` or `seed=7`. */
void tf_level_options_set(tf_level_options *options, const char *setting);

/** Adds the orders in a file, such as a replay. A second call replaces the first file. */
void tf_level_options_play(tf_level_options *options, const char *orders_path);

/** Loads a file. If it has errors, returns NULL with all of them added to `diagnostics`. `options`
 * may be NULL. */
tf_level *tf_level_load(const char *path, const tf_level_options *options,
                        tf_diagnostics *diagnostics);

/** As `tf_level_load`, from text in memory. `name` is the file name used in messages. */
tf_level *tf_level_parse(const char *name, const char *text, const tf_level_options *options,
                         tf_diagnostics *diagnostics);

void tf_level_destroy(tf_level *level);

TF_END_API
#endif
