/* The part of the JSON Schema that describes goals, conditions and variables. */
#ifndef TF_CLI_OUTPUT_GOAL_SCHEMA_H
#define TF_CLI_OUTPUT_GOAL_SCHEMA_H

#include "base/text.h"

/** Adds to the "definitions" that are open. */
void tf_schema_add_goals(tf_text *json);

#endif
