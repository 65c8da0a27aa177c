/* Reading a whole level from its parsed YAML document. */
#ifndef TF_FORMATS_LEVEL_LEVEL_H
#define TF_FORMATS_LEVEL_LEVEL_H

#include "formats/level/reader.h"

/** Fills a zeroed level whose `vocabulary` is set. */
void tf_read_level(tf_reader *reader, tf_level *level, const tf_yaml *root);

/** Reports what would be wrong with a level read from `root`, and keeps nothing. */
void tf_level_try(const tf_vocabulary *vocabulary, const tf_yaml *root,
                  tf_diagnostics *diagnostics);

/** The mapping of the built-in named goals, from data/goals.yaml. */
const tf_yaml *tf_parse_built_in_goals(tf_arena *arena, tf_diagnostics *diagnostics);

#endif
