/* Inspecting a running goal tree: its active branch, and its nodes and events as text. */
#ifndef TF_ENGINE_GOALS_DESCRIBE_H
#define TF_ENGINE_GOALS_DESCRIBE_H

#include "engine/world/world.h"

/** The agent's latest tree, running or ended; NULL if it never had one. */
const tf_goal_tree *tf_tree_of(const tf_world *world, int agent);

/** The state of a node of that tree. */
tf_goal_state tf_goal_state_of(const tf_world *world, int agent, int node);

/** Walks the active branch, root first: the running node below `node`, or `TF_NONE` at its end.
 * Start from `TF_NONE`. Under `parallel`, it is the branch that moves the ship, or else the first.
 */
int tf_next_active(const tf_world *world, int agent, int node);

/** The last node of the active branch, or `TF_NONE`. */
int tf_active_leaf(const tf_world *world, int agent);

/** Whether its whole tree is `flock`, so that it has nothing to tell that its neighbours do not. */
bool tf_only_flocks(const tf_world *world, int agent);

/** Whether it is under `flee`, and running. */
bool tf_is_fleeing(const tf_world *world, int agent);
int tf_depth_of(const tf_goal_tree *tree, int node);

/** Whether a named goal lends the node its name. */
bool tf_is_named(const tf_term *term);

/** "running", "completed" and so on. */
const char *tf_status_name(tf_status status);

/** A node with its target, such as "go_to: gate" or "until sees: blue". `state`, if given, supplies
 * what `random` and its like turned out to be. */
void tf_text_add_goal(tf_text *text, const tf_level *level, const tf_goal_tree *tree, int node,
                      const tf_goal_state *state);

/** "not sees: blue" and the like. */
void tf_text_add_condition(tf_text *text, const tf_goal_tree *tree, int index);

/** The time that a node has run, or ran. */
double tf_seconds_spent(const tf_world *world, const tf_goal_state *state);

/** What there is to say of a node: its reason, or else why it failed the time before. */
void tf_text_add_note(tf_text *text, const tf_level *level, const tf_goal_state *state);

/** What happened, without who or when: "go_to failed: no route: ...". */
void tf_text_add_event(tf_text *text, const tf_world *world, const tf_event *event);

/** For an event of the present tick, since a trigger's text may show variables as they are now. */
void tf_text_add_event_reason(tf_text *text, const tf_world *world, const tf_event *event);

#endif
