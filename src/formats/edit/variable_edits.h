/* Adding and renaming variables, and the parts of one as a property panel has them. */
#ifndef TF_FORMATS_EDIT_VARIABLE_EDITS_H
#define TF_FORMATS_EDIT_VARIABLE_EDITS_H

#include "formats/edit/change.h"

extern const tf_field TF_VARIABLE_NAME;
/** What a variable starts as. */
extern const tf_field TF_VARIABLE_NUMBER, TF_VARIABLE_POINT, TF_VARIABLE_TARGET;

/** Which of those three describes the value. */
const tf_field *tf_variable_field(const tf_yaml *value);

/** `variables` (or NULL) with one more: a number, under a name that the level does not use. */
const tf_yaml *tf_with_another_variable(const tf_change *change, const tf_yaml *variables);

/** Renames a variable of an agent or, with NULL, of the level. Every use of it follows. */
void tf_rename_variable(tf_change *change, const tf_pick *owner, int slot, const char *name);

/** Adds `message` with `$name` wherever it shows the variable `old`. */
void tf_text_add_renamed_message(tf_text *text, const char *message, const char *old,
                                 const char *name);

#endif
