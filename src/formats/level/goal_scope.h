/* Scopes for named goals: looking up a goal's definition, and binding its parameters. */
#ifndef TF_FORMATS_LEVEL_GOAL_SCOPE_H
#define TF_FORMATS_LEVEL_GOAL_SCOPE_H

#include "formats/level/reader.h"

/** One use of a named goal. The scope outside all of them is NULL. */
typedef struct tf_scope {
    const struct tf_scope *caller;
    tf_yaml_item definition;
    const tf_yaml *arguments; /* NULL while a definition is checked apart from any use */
    bool built_in;
    int root; /* the goal node that it expands to */
} tf_scope;

/** A value, with the scope that gives meaning to the words in it. */
typedef struct tf_scoped {
    const tf_yaml *yaml; /* NULL if there is nothing to check: it is unknown, or was reported */
    const tf_scope *scope;
} tf_scoped;

/** Looks `name` up, as seen from `caller`. A level's own goals hide built-in ones, so that a new
 * built-in goal can never break a level. */
bool tf_scope_open(const tf_level *level, const tf_scope *caller, const char *name,
                   tf_scope *scope);

/** Reports a definition that is malformed, uses itself, or is given the wrong arguments.
 * True if its body can be read, as it can with wrong arguments. */
bool tf_scope_check(tf_reader *reader, const tf_scope *scope, tf_place use);

/** The goal that the definition stands for. */
const tf_yaml *tf_scope_body(const tf_scope *scope);

/** What the definition gives as its `planet`, or NULL. */
const tf_yaml *tf_scope_planet(const tf_scope *scope);

bool tf_scope_has_parameter(const tf_scope *scope, const char *name);

/** Follows `$parameter` to its value. A variable is left as it is, and so is `$planet`, in the
 * scope that chooses it. */
tf_scoped tf_scope_resolve(tf_reader *reader, tf_scoped value);
/** The outermost use of a named goal that the value is an argument of, if it is a `$parameter`. */
const tf_scope *tf_scope_given_to(tf_scoped written, tf_scoped resolved);
bool tf_is_chosen_planet(tf_scoped resolved);

/** Records that `word` stands for a named goal, if that is one of the level's own. */
void tf_note_goal_mention(const tf_reader *reader, const tf_yaml *word);

#endif
