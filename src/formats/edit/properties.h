/* The keys of an entry, or of the level, as a property panel has them. They come from the table of
 * fields. */
#ifndef TF_FORMATS_EDIT_PROPERTIES_H
#define TF_FORMATS_EDIT_PROPERTIES_H

#include "formats/edit/change.h"

enum {
    TF_DEEPEST_PROPERTY = 3
};

/** A key, after the keys of the sections that it lies in. */
typedef struct tf_property {
    const tf_field *path[TF_DEEPEST_PROPERTY];
    int depth;
} tf_property;

static inline const tf_field *tf_field_of(const tf_property *property)
{
    return property->path[property->depth - 1];
}

/** NULL if `owner` leaves it out. */
const tf_yaml *tf_property_in(const tf_yaml *owner, const tf_property *property);

/** Adds the value as one would type it. */
void tf_text_add_typed(tf_text *text, const tf_field *field, const tf_yaml *value);

/** What was typed, as a value; of kind `TF_YAML_EMPTY` if that was nothing. NULL after an error. */
const tf_yaml *tf_read_typed(tf_yaml_builder builder, const tf_field *field, const char *typed,
                             tf_diagnostics *diagnostics);

/** `owner` with the value set, or left out if that is empty. A key that rules others out takes
 * their place. */
const tf_yaml *tf_with_property(tf_yaml_builder builder, const tf_yaml *owner,
                                const tf_section *section, const tf_property *property,
                                const tf_yaml *value);

/** That for an entry or, with NULL, the level; and what must follow from it elsewhere. */
void tf_set_property(tf_change *change, const tf_pick *pick, const tf_property *property,
                     const tf_yaml *value);

#endif
