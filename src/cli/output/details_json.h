/* What debug/explanation.h and its neighbours have to say, as fields of a JSON object that is open.
 * Each adds nothing where it does not apply. */
#ifndef TF_CLI_OUTPUT_DETAILS_JSON_H
#define TF_CLI_OUTPUT_DETAILS_JSON_H

#include "engine/goals/goal.h"

/** For a row of a `priority`: `number`, `when`, `result`, `reason` and, if `lists_finds`, `finds`.
 * That goes through every candidate. */
void tf_json_row(tf_text *json, const tf_goal *goal, bool lists_finds);

/** `row`, `finds`, `moves_ship`, `suspended_at`, `weight`, `chance` and `learnt`. */
void tf_json_goal_details(tf_text *json, const tf_goal *goal, bool lists_finds);

/** `other_goals`: the running branches other than the active one, each from the root. */
void tf_json_other_branches(tf_text *json, const tf_world *world, int agent);

/** `it`, `claims`, `carries`, `heard` and `blackboard`. */
void tf_json_agent_facts(tf_text *json, const tf_world *world, int agent);

/** The agent's own variables by name or, for `TF_NONE`, the shared ones. */
void tf_json_variables(tf_text *json, const char *key, const tf_world *world, int agent);

/** `variable`, `shared` and `value` for a change; `signal`, and `from` or `about`, for a signal. */
void tf_json_event_details(tf_text *json, const tf_world *world, const tf_event *event);

#endif
