/* A file that the game keeps for the user. One that it cannot read is never written over. */
#ifndef TF_APP_STORED_H
#define TF_APP_STORED_H

#include "formats/level/fields.h"
#include "platform/platform.h"

typedef struct tf_stored {
    tf_user_folder folder;
    const char *name;
    /** Reports what is wrong to the reader's diagnostics. */
    void (*read)(tf_reader *reader, const tf_yaml *root, void *record);
} tf_stored;

/** Leaves `record` alone if there is no file. A file with bad entries stays, and the rest of it is
 * read. One that is not YAML is renamed. */
void tf_load_stored(const tf_stored *stored, void *record, tf_text *problems);

/** Loads it, and renames it if it has anything that a save would lose. False, with the cause added
 * to `problems`, if it may not be written. */
bool tf_prepare_to_save(const tf_stored *stored, void *record, tf_text *problems);

void tf_save_stored(const tf_stored *stored, const tf_text *text, tf_text *problems);

/** To an empty `path`, with a slash at its end. False if the user has no home. */
bool tf_text_add_own_levels_folder(tf_text *path);

#endif
