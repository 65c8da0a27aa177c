#include "platform/posix/file_attributes.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>

static const char ACL[] = "system.posix_acl_access";

/* These vouch for the old contents, and the kernel drops or renews them at any write. */
static bool belongs_to_contents(const char *name)
{
    return strcmp(name, "security.capability") == 0 || strcmp(name, "security.ima") == 0 ||
           strcmp(name, "security.evm") == 0;
}

static bool copy_extended_attribute(const char *original, int copy, const char *name)
{
    char *wanted = TF_NEW(char, XATTR_SIZE_MAX);
    char *present = TF_NEW(char, XATTR_SIZE_MAX);
    ssize_t size = getxattr(original, name, wanted, XATTR_SIZE_MAX);
    /* A security label may be right already, and yet not be this user's to set. */
    bool ok = size >= 0 && ((fgetxattr(copy, name, present, XATTR_SIZE_MAX) == size &&
                             memcmp(present, wanted, (size_t)size) == 0) ||
                            fsetxattr(copy, name, wanted, (size_t)size, 0) == 0);
    free(wanted);
    free(present);
    return ok;
}

static bool copy_extended_attributes(const char *original, int copy)
{
    char *names = TF_NEW(char, XATTR_LIST_MAX);
    ssize_t size = listxattr(original, names, XATTR_LIST_MAX);
    bool ok = size >= 0 || errno == ENOTSUP;
    bool has_acl = false;
    for (const char *name = names; ok && name - names < size; name += strlen(name) + 1) {
        if (strcmp(name, ACL) == 0)
            has_acl = true;
        else if (!belongs_to_contents(name))
            ok = copy_extended_attribute(original, copy, name);
    }
    free(names);
    /* The ACL goes last, since it may take away the right to set the others. */
    if (has_acl)
        return ok && copy_extended_attribute(original, copy, ACL);
    /* A new file inherits its folder's default ACL, which the original may not have. */
    return ok && (fgetxattr(copy, ACL, NULL, 0) < 0 || fremovexattr(copy, ACL) == 0);
}
#else
static bool copy_extended_attributes(const char *original, int copy)
{
    (void)original;
    (void)copy;
    return true;
}
#endif

/* What is right already is left alone, since some file systems have one owner and mode for all. */
bool tf_copy_file_attributes(const char *original, int copy)
{
    struct stat wanted;
    struct stat present;
    if (stat(original, &wanted) != 0 || fstat(copy, &present) != 0)
        return false;
    bool has_owners = present.st_uid == wanted.st_uid && present.st_gid == wanted.st_gid;
    return (has_owners || fchown(copy, wanted.st_uid, wanted.st_gid) == 0) &&
           copy_extended_attributes(original, copy) &&
           (present.st_mode == wanted.st_mode || fchmod(copy, wanted.st_mode & 07777U) == 0);
}
