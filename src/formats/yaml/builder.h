/* Building YAML nodes, and changed copies of them. Nodes are immutable, so a copy shares all
 * that it keeps. */
#ifndef TF_FORMATS_YAML_BUILDER_H
#define TF_FORMATS_YAML_BUILDER_H

#include "engine/geometry/primitives.h"
#include "formats/yaml/document.h"

/** Makes values in `arena`. A fault in one is reported at `place`. */
typedef struct tf_yaml_builder {
    tf_arena *arena;
    tf_place place;
} tf_yaml_builder;

typedef TF_ARRAY(tf_yaml_item) tf_items;

/** Stays text for any reader, whatever it looks like. */
const tf_yaml *tf_make_text(tf_yaml_builder builder, const char *text);
/** A keyword, a flag or a number that is written already. */
const tf_yaml *tf_make_word(tf_yaml_builder builder, const char *word);
/** To three decimals. It is `old` itself (which may be NULL) if that has the same value. */
const tf_yaml *tf_make_number(tf_yaml_builder builder, double number, const tf_yaml *old);
/** [X, Y], or {x: X, y: Y} if `old` is written so. */
const tf_yaml *tf_make_pair(tf_yaml_builder builder, tf_vec2 pair, const tf_yaml *old);
const tf_yaml *tf_make_corners(tf_yaml_builder builder, tf_point_list corners, const tf_yaml *old);
const tf_yaml *tf_make_collection(tf_yaml_builder builder, tf_yaml_kind kind,
                                  const tf_yaml_item *items, int count);

/** `collection` with other items. */
const tf_yaml *tf_with_items(tf_yaml_builder builder, const tf_yaml *collection,
                             const tf_yaml_item *items, int count);
/** `mapping` (NULL for none yet) with a value for `key`, or without that key if `value` is NULL. */
const tf_yaml *tf_with_key(tf_yaml_builder builder, const tf_yaml *mapping, const char *key,
                           const tf_yaml *value);

#endif
