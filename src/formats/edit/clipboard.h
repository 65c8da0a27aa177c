/* Copying entries as YAML text, and pasting such text into a level. */
#ifndef TF_FORMATS_EDIT_CLIPBOARD_H
#define TF_FORMATS_EDIT_CLIPBOARD_H

#include "formats/edit/change.h"

/** Adds the part of a level that has the entries, and the named goals and variables that they use.
 */
void tf_copy_entries(const tf_level *level, const tf_picks *picks, tf_text *text);

/** Adds the entries of such text, or of a whole level, to the change and to `pasted`. A name that
 * is taken gives way to a fresh one, and its uses in the text follow; a named goal or a variable
 * that the level has with the same value is shared. Entries that would lie exactly on others are
 * moved by multiples of `offset`. False, with `refusal` set, if the text has no entries. */
bool tf_paste_entries(tf_change *change, const char *text, double offset, tf_picks *pasted,
                      tf_text *refusal);

#endif
