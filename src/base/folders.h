#ifndef TF_BASE_FOLDERS_H
#define TF_BASE_FOLDERS_H

/* The user's own folders, as the XDG Base Directory Specification places them. */
#include "base/text.h"

/** Adds the folder for what the game keeps between runs, with a slash at its end. False if the user
 * has no home. */
bool tf_text_add_state_folder(tf_text *path);

/** Makes each missing folder on the way to a file. A failure shows when the file is written. */
void tf_make_folders_for(const char *path);

#endif
