/* Describing a goal in C, with no text. A spec has the structure that a level would write:
 *
 *     TF_TERM("sequence", TF_LIST(TF_TERM("go_to", tf_point_spec(gate, 1)),
 * tf_word_spec("return")))
 *
 * `tf_build_goal` turns one into a tree. Only goals, conditions, numbers and targets can be
 * arguments, which leaves out variables, signals, rows and the rules of `best`. */
#ifndef TF_ENGINE_DEFS_GOAL_SPEC_H
#define TF_ENGINE_DEFS_GOAL_SPEC_H

#include "engine/defs/level.h"

typedef enum tf_spec_kind {
    TF_SPEC_TERM, /* a goal, a named goal or a condition; its items are its arguments */
    TF_SPEC_LIST,
    TF_SPEC_NUMBER,
    TF_SPEC_TARGET,
} tf_spec_kind;

typedef struct tf_spec {
    tf_spec_kind kind;
    const char *name; /* of a term */
    const char *key;  /* of the parameter that it is given for; NULL for a sole one */
    const struct tf_spec *items;
    int count;
    double number;
    tf_target target;
    int decimals; /* with which a number or a point is shown */
} tf_spec;

/* The items of these two last until the end of the enclosing block; see `tf_copy_spec`. */
#define TF_SPEC_ITEMS(...)                                                                         \
    .items = (const tf_spec[]){__VA_ARGS__},                                                       \
    .count = (int)(sizeof((const tf_spec[]){__VA_ARGS__}) / sizeof(tf_spec))
#define TF_TERM(term_name, ...) ((tf_spec){TF_SPEC_TERM, term_name, TF_SPEC_ITEMS(__VA_ARGS__)})
#define TF_LIST(...) ((tf_spec){TF_SPEC_LIST, TF_SPEC_ITEMS(__VA_ARGS__)})

/** A term with no arguments, such as "return". */
tf_spec tf_word_spec(const char *name);
/** Rounded to so many decimals, which keeps labels and replays short. */
tf_spec tf_number_spec(double number, int decimals);
tf_spec tf_point_spec(tf_vec2 point, int decimals);
/** engine/defs/names.h makes the targets for agents, planets and zones. */
tf_spec tf_target_spec(tf_target target);
/** `value`, as the argument with this key. */
tf_spec tf_keyed_spec(const char *key, tf_spec value);

/** A deep copy, which lasts as long as the arena. */
const tf_spec *tf_copy_spec(tf_arena *arena, const tf_spec *spec);

static inline bool tf_is_point_spec(const tf_spec *spec)
{
    return spec->kind == TF_SPEC_TARGET && spec->target.kind == TF_TARGET_POINT &&
           !tf_is_zone(spec->target);
}

/** Adds a number, a point or a name as a node's label shows it; nothing for a term or a list. */
void tf_text_add_spec_value(tf_text *text, const tf_level *level, const tf_spec *spec);

/** The nearest number that is written exactly with so many decimals. */
double tf_round_to(double number, int decimals);
tf_vec2 tf_round_point(tf_vec2 point, int decimals);

/** Adds the number with so many decimals, or with more if it needs them to be exact. */
void tf_text_add_decimals(tf_text *text, double number, int decimals);

#endif
