/* A level file that is being edited: its text, its undo history, and what is on disk. */
#ifndef TF_FORMATS_EDIT_DRAFT_H
#define TF_FORMATS_EDIT_DRAFT_H

#include "formats/yaml/document.h"
#include "platform/platform.h"

/** One change of the text: `removed` gave way to `inserted`. */
typedef struct tf_revision {
    int offset;
    tf_text removed, inserted;
} tf_revision;

typedef struct tf_draft {
    char *path;
    tf_text text;
    tf_encoding encoding;
    bool is_new;     /* there is no file yet */
    tf_text saved;   /* the text, as last read or saved */
    tf_text on_disk; /* the bytes, likewise */
    TF_ARRAY(tf_revision) revisions;
    int done; /* those from here on are undone */
} tf_draft;

/** Reads the file or, if there is none, starts from a template. Release it whatever the result. */
bool tf_draft_open(tf_draft *draft, const char *path, tf_diagnostics *diagnostics);
void tf_draft_release(tf_draft *draft);

/** Adds the text that would say `wanted`, in characters that the file's encoding has. `old` is the
 * present text, parsed. */
bool tf_draft_word(const tf_draft *draft, const tf_yaml *old, const tf_yaml *wanted, tf_text *text,
                   tf_diagnostics *diagnostics);

/** One step, which can be undone. */
void tf_draft_change(tf_draft *draft, const char *text);
/** False if there is no step to take. */
bool tf_draft_undo(tf_draft *draft);
bool tf_draft_redo(tf_draft *draft);

bool tf_draft_is_unsaved(const tf_draft *draft);
/** Whether something else has written to the file since it was last read or saved. */
bool tf_draft_is_stale(const tf_draft *draft);
bool tf_draft_save(tf_draft *draft, tf_diagnostics *diagnostics);
/** Takes the text of `fresh`, which was just opened from the same file, as a step that can be
 * undone. */
void tf_draft_adopt(tf_draft *draft, const tf_draft *fresh);

#endif
