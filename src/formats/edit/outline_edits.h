/* The tree editor's operations on an outline. One that returns a node returns where the edit is
 * best seen; NULL means that it cannot be done, and that nothing has changed. */
#ifndef TF_FORMATS_EDIT_OUTLINE_EDITS_H
#define TF_FORMATS_EDIT_OUTLINE_EDITS_H

#include "formats/edit/outline.h"

/** A place among the children of a slot. */
typedef struct tf_tree_gap {
    tf_tree_slot *slot;
    tf_tree_node *before; /* NULL for the end */
} tf_tree_gap;

enum {
    TF_DEEPEST_PART = 3
};

/** A plain value, or the part of one that the indices lead to. */
typedef struct tf_value_path {
    tf_tree_slot *slot;
    int depth;
    int steps[TF_DEEPEST_PART];
} tf_value_path;

/** A term that is in no slot yet, with the numbers and signals of its syntax's example where it
 * must have any. For another kind `word` is ignored. */
tf_tree_node *tf_new_node(tf_tree_outline *outline, tf_node_kind kind, const char *word);

/** Whether the node could go in the slot. A goal and a row stand in for each other. */
bool tf_fits_slot(const tf_tree_slot *slot, const tf_tree_node *node);

/** Puts a node in the gap, from wherever it was. Where there is room for only one and that is
 * taken, the two go under a new `sequence` or `all`. */
tf_tree_node *tf_put_node(tf_tree_outline *outline, tf_tree_gap gap, tf_tree_node *node);
void tf_remove_node(tf_tree_node *node);

/** Whether terms of the syntax can hold a node of the kind. */
bool tf_can_wrap(const tf_syntax *syntax, tf_node_kind kind);
/** Each takes a new term of the node's own kind. Changing keeps whichever values and children fit.
 */
tf_tree_node *tf_wrap_node(tf_tree_outline *outline, tf_tree_node *node, tf_tree_node *wrapper);
tf_tree_node *tf_change_node(tf_tree_outline *outline, tf_tree_node *node, tf_tree_node *other);

/** Its children of its own kind take its place. */
bool tf_can_unwrap(const tf_tree_node *node);
tf_tree_node *tf_unwrap_node(tf_tree_outline *outline, tf_tree_node *node);

tf_tree_node *tf_duplicate_node(tf_tree_outline *outline, tf_tree_node *node);

/** As YAML, for the clipboard. */
void tf_text_add_node(tf_text *text, tf_tree_outline *outline, const tf_tree_node *node);
/** A node for the slot from such text; NULL if it is none. */
tf_tree_node *tf_parse_node(tf_tree_outline *outline, const tf_tree_slot *slot, const char *text);

/** Why a new named goal cannot have the name; NULL if it can. */
const char *tf_fault_of_goal_name(tf_tree_outline *outline, const char *name);
/** Makes the goal the body of a new named goal, and puts a use of that in its place. */
tf_tree_node *tf_extract_node(tf_tree_outline *outline, tf_tree_node *node, const char *name);

/** NULL if it is left out. */
const tf_yaml *tf_value_at(tf_value_path path);
/** With NULL, takes it out. A step that is one past the end adds an item, with `key` in a mapping.
 */
void tf_set_value(tf_tree_outline *outline, tf_value_path path, const char *key,
                  const tf_yaml *value);

/** `owner` is an agent, or the level for a shared one. */
void tf_declare_variable(tf_tree_outline *outline, tf_tree_node *owner, const char *name,
                         bool is_number);

#endif
