/* Reading single values of a document, with an error at the place of each that is wrong. */
#ifndef TF_FORMATS_LEVEL_READER_H
#define TF_FORMATS_LEVEL_READER_H

#include "base/suggest.h"
#include "formats/level/level_file.h"

/** A YAML node that stands in for a number or a target of a typed command. */
typedef struct tf_typed_value {
    const tf_yaml *yaml;
    const struct tf_spec *spec;
} tf_typed_value;
typedef TF_ARRAY(tf_typed_value) tf_typed_values;

typedef struct tf_reader {
    const tf_level *level;
    tf_arena *arena; /* for all that is read */
    tf_diagnostics *diagnostics;
    tf_usage *usage; /* or NULL */
    int goal_nodes;  /* expanded so far, over all trees */
    /* For an order to a running simulation, in which more may have been named than in the level. */
    const int *members_so_far; /* for each group; or NULL */
    int planets_so_far;
    tf_typed_values typed; /* while a named goal is expanded for a typed command */
    /* Of the goal or condition being read. */
    tf_target owner;      /* the agents that will run it, whose variables it may use */
    bool has_any_owner;   /* it is a named goal that is checked apart from any use */
    bool is_it_bound;     /* `$it` stands for something from the start */
    tf_target trigger_of; /* while a trigger's orders are read, those that `$it` may be */
} tf_reader;

struct tf_world;

/** A reader that also knows the names of the agents and planets added to `world` so far. */
tf_reader tf_reader_for(const struct tf_world *world, tf_arena *arena, tf_diagnostics *diagnostics);

/** Notes that `entry` is read from `yaml`, and where that has its keys. */
void tf_locate_entry(tf_reader *reader, tf_entry *entry, const tf_yaml *yaml);

/** Whether it is `$NAME`, or a point with such a coordinate. */
bool tf_holds_variable(const tf_yaml *yaml);
/** The end of an error about a value: `hint`, or else that a variable cannot stand there. */
const char *tf_hint_unless_variable(const tf_yaml *yaml, const char *hint);

/** Reports that `what` must be `expected`, and is `yaml` instead. Returns false. */
bool tf_expected(tf_reader *reader, const tf_yaml *yaml, const char *what, const char *expected);

bool tf_read_number(tf_reader *reader, const tf_yaml *yaml, const char *what, tf_range allowed,
                    double *number);
/** A number, or a duration such as 500ms. */
bool tf_read_seconds(tf_reader *reader, const tf_yaml *yaml, const char *what, tf_range allowed,
                     double *seconds);

/** Reports it unless it is written as [X, Y] or {x: X, y: Y}. */
bool tf_check_pair(tf_reader *reader, const tf_yaml *yaml, const char *what);
bool tf_read_pair(tf_reader *reader, const tf_yaml *yaml, const char *what, tf_range allowed,
                  tf_vec2 *pair);

/** Reports a key that `owner` does not have. `suggestion` has been offered those that it has. */
void tf_unknown_key(tf_reader *reader, const tf_yaml *key, const char *owner,
                    const tf_suggestion *suggestion);

/** Reports each key of a mapping that is not among `keys`, which end with NULL. */
bool tf_check_keys(tf_reader *reader, const tf_yaml *mapping, const char *owner,
                   const char *const *keys);

/** Counts goal nodes or rules against the limit for a whole level; false, with an error, past it.
 */
bool tf_spend_goal_nodes(tf_reader *reader, int count, tf_place place);

#endif
