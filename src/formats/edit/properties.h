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
    int member; /* from 1, which of the variables or the entries under the first key; else 0 */
} tf_property;

static inline const tf_field *tf_field_of(const tf_property *property)
{
    return property->path[property->depth - 1];
}

/** Whether it is a point of the world, and not a size or a velocity. */
static inline bool tf_is_place(const tf_field *field)
{
    return field->type == TF_FIELD_PAIR && field->allowed.low < 0 && field->usual.high == 0;
}

/** The mapping that a pick or, with NULL, the level was read from. */
const tf_yaml *tf_owner_of(const tf_level *level, const tf_pick *pick);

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

/** A value for a key that is left out, which works as it is and can be changed from there. For a
 * list of entries or variables, it is that list with one more. */
const tf_yaml *tf_starting_value(tf_change *change, const tf_pick *pick,
                                 const tf_property *property);

#endif
