/* A parsed YAML document: a tree of nodes, each with its source position. */
#ifndef TF_FORMATS_YAML_DOCUMENT_H
#define TF_FORMATS_YAML_DOCUMENT_H

#include "base/arena.h"
#include "base/diagnostics.h"
#include "trifleet/types.h"

enum {
    TF_DEEPEST_NESTING = 64
};

typedef enum tf_yaml_kind {
    TF_YAML_EMPTY,
    TF_YAML_SCALAR,
    TF_YAML_LIST,
    TF_YAML_MAPPING,
} tf_yaml_kind;

typedef struct tf_yaml_item {
    const struct tf_yaml *key; /* a scalar; NULL in a list */
    const struct tf_yaml *value;
} tf_yaml_item;

/** An alias is a copy of the node that it names, and `<<` keys are already merged. */
typedef struct tf_yaml {
    tf_yaml_kind kind;
    tf_place place;
    const char *text; /* "" unless it is a scalar */
    const tf_yaml_item *items;
    int count;
    int start, end;  /* the bytes that it is written in, less any anchor; an alias has its own */
    uint16_t merged; /* the last so many items came by `<<`; if any, that pair itself lies past
                        `count` */
    bool is_quoted;  /* so it is text, whatever it looks like */
} tf_yaml;

/** Parses the one document in `source`. NULL if it is broken, or if `source` is NULL. */
const tf_yaml *tf_yaml_parse(tf_arena *arena, const tf_source *source, tf_diagnostics *diagnostics);

/** The index of `key` in a mapping, in any letter case; else `TF_NONE`. */
int tf_yaml_index(const tf_yaml *mapping, const char *key);

/** The value of `key`; NULL if the key is absent or has no value. */
const tf_yaml *tf_yaml_find(const tf_yaml *mapping, const char *key);

/** Its text; "" if there is no such key. */
const char *tf_text_at(const tf_yaml *mapping, const char *key);

/** What to call a value in a message: its text in quotes, "a list" and so on. */
const char *tf_yaml_describe(tf_arena *arena, const tf_yaml *yaml);

/** Whether two values say the same, however they are written. */
bool tf_yaml_equal(const tf_yaml *a, const tf_yaml *b);

/** The place of the value of `key` or, lacking one, of the mapping. */
tf_place tf_place_of(const tf_yaml *mapping, const char *key);

/** Whether it is a mapping of just `x` and `y`, which is another way to write [X, Y]. */
bool tf_is_xy(const tf_yaml *yaml);

/** The x (`axis` 0) or the y of a point written in either way; NULL if it is no point. */
const tf_yaml *tf_coordinate_of(const tf_yaml *point, int axis);

/** Whether a key's value is free text, wherever in a level it stands. */
bool tf_is_text_key(const char *key, size_t length);

/** 1 for a word such as "yes", 0 for one such as "false"; else `TF_NONE`. */
int tf_flag_in(const char *word);

#endif
