/* The user's own folders, as the XDG Base Directory Specification places them. */
#ifndef TF_BASE_FOLDERS_H
#define TF_BASE_FOLDERS_H

#include "base/text.h"

typedef enum tf_user_folder {
    TF_CONFIG_FOLDER,
    TF_DATA_FOLDER,
    TF_STATE_FOLDER
} tf_user_folder;

/** To an empty `path`, with a slash at its end. False if the user has no home. */
bool tf_text_add_user_folder(tf_text *path, tf_user_folder folder);

/** Makes each missing folder on the way to a file. A failure shows when the file is written. */
void tf_make_folders_for(const char *path);

/** Whether both lead to one regular file. Either may be NULL. */
bool tf_is_same_file(const char *a, const char *b);

#endif
