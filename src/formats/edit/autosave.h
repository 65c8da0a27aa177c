/* A copy of unsaved work, in the user's state folder, that outlives a crash. */
#ifndef TF_FORMATS_EDIT_AUTOSAVE_H
#define TF_FORMATS_EDIT_AUTOSAVE_H

#include "formats/edit/draft.h"

/** Writes the copy if the draft is unsaved, and removes it if not. */
bool tf_write_autosave(const tf_draft *draft, tf_diagnostics *diagnostics);
void tf_delete_autosave(const tf_draft *draft);

/** Whether there is a copy that says something else than the draft does. */
bool tf_has_autosave(const tf_draft *draft);

/** Takes the copy's text, as a step that can be undone. If the file has changed since, the draft
 * becomes stale. */
void tf_restore_autosave(tf_draft *draft);

#endif
