/* Writing JSON onto a line. A `key` is NULL inside an array; commas are added as needed. */
#ifndef TF_CLI_OUTPUT_JSON_H
#define TF_CLI_OUTPUT_JSON_H

#include "engine/world/world.h"

/** `bracket` is "{" or "[". */
void tf_json_open(tf_text *json, const char *key, const char *bracket);
void tf_json_close(tf_text *json, const char *bracket);

void tf_json_string(tf_text *json, const char *key, const char *value);

/** Infinity becomes null. */
void tf_json_number(tf_text *json, const char *key, double value);
void tf_json_bool(tf_text *json, const char *key, bool value);
void tf_json_point(tf_text *json, const char *key, tf_vec2 point);

/** The name of an agent or a planet. */
void tf_json_subject(tf_text *json, const char *key, const tf_level *level, tf_subject subject);
void tf_json_reason(tf_text *json, const char *key, const tf_level *level, tf_reason reason);
void tf_json_event_reason(tf_text *json, const tf_world *world, const tf_event *event);

/** The names along the agent's active branch. */
void tf_json_branch(tf_text *json, const char *key, const tf_world *world, int agent);

/** Its `energy` and `age`, if it is of a species. */
void tf_json_vitals(tf_text *json, const tf_world *world, int agent);

#endif
