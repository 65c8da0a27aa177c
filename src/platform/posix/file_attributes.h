/* A file's owner, group, mode, access control list (ACL) and other extended attributes. */
#ifndef TF_PLATFORM_POSIX_FILE_ATTRIBUTES_H
#define TF_PLATFORM_POSIX_FILE_ATTRIBUTES_H

#include <stdbool.h>

/** Gives the open file `copy`, whose mode is 0600, the attributes of the file at `original`. False
 * if this user may not set them all. At no step does `copy` admit anyone whom `original` does not.
 */
bool tf_copy_file_attributes(const char *original, int copy);

#endif
