/* Named goals in typed commands. Their definitions are YAML, in the level or in data/goals.yaml, so
 * the engine asks this module to expand them. */
#ifndef TF_FORMATS_LEVEL_NAMED_GOALS_H
#define TF_FORMATS_LEVEL_NAMED_GOALS_H

#include "engine/defs/spec_compiler.h"
#include "formats/level/reader.h"
#include "formats/yaml/builder.h"

extern const tf_named_goals TF_NAMED_GOALS;

/** The spec as a level would write it. Each number and target is noted in `typed`, unless NULL. */
const tf_yaml *tf_spec_to_yaml(tf_yaml_builder builder, const tf_level *level, const tf_spec *spec,
                               tf_typed_values *typed);

#endif
