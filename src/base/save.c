#include "base/save.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* These return 0, or the `errno` of the first step that failed. */
static int write_and_close(int file, const tf_text *contents, bool syncs)
{
    int failure = 0;
    for (int done = 0; !failure && done < contents->count;) {
        ssize_t written = write(file, contents->items + done, (size_t)(contents->count - done));
        failure = written < 0 && errno != EINTR ? errno : 0;
        done += written > 0 ? (int)written : 0;
    }
    if (!failure && syncs && fsync(file) != 0 && errno != EINVAL)
        failure = errno;
    return close(file) != 0 && !failure ? errno : failure;
}

static int write_draft(const char *path, const tf_text *contents, const struct stat *replaced)
{
    unlink(path);
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL, replaced ? 0600 : 0666);
    if (file < 0)
        return errno;
    /* Only root may give a file away, and some file systems have no modes; neither stops a save. */
    if (replaced && (fchown(file, replaced->st_uid, replaced->st_gid) == 0 || errno != EIO))
        fchmod(file, replaced->st_mode & 0777U);
    return write_and_close(file, contents, true);
}

static int write_and_rename(const char *path, const tf_text *contents, const struct stat *replaced)
{
    const char *slash = strrchr(path, '/');
    tf_text draft = {0};
    tf_text_format(&draft, "%.*s.trifleet-%ld.tmp", slash ? (int)(slash + 1 - path) : 0, path,
                   (long)getpid());
    int failure = write_draft(draft.items, contents, replaced);
    if (!failure && rename(draft.items, path) != 0)
        failure = errno;
    if (failure)
        unlink(draft.items);
    TF_RELEASE(draft);
    return failure;
}

static int save(const char *path, const tf_text *contents)
{
    struct stat existing;
    if (lstat(path, &existing) != 0)
        return write_and_rename(path, contents, NULL);
    /* A link stays a link, and a pipe or a device is written to. */
    char *target = strncmp(path, "/dev/", strlen("/dev/")) == 0 && !S_ISREG(existing.st_mode)
                       ? NULL
                       : realpath(path, NULL);
    int failure = 0;
    if (target && stat(target, &existing) == 0 && S_ISREG(existing.st_mode)) {
        failure = access(target, W_OK) == 0 ? write_and_rename(target, contents, &existing) : errno;
    } else {
        int file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
        failure = file < 0 ? errno : write_and_close(file, contents, false);
    }
    free(target);
    return failure;
}

bool tf_save_file(const char *path, const tf_text *contents, tf_diagnostics *diagnostics)
{
    struct stat existing;
    int failure = save(path, contents);
    if (failure)
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = path}),
                 "cannot write this file: %s%s", strerror(failure),
                 stat(path, &existing) == 0 && S_ISREG(existing.st_mode) ? "; it is as it was"
                                                                         : "");
    return !failure;
}
