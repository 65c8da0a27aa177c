#include "base/save.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Returns 0, or the `errno` of the first step that failed. */
static int write_whole(const char *path, const tf_text *contents)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        return errno;
    size_t size = (size_t)contents->count;
    int failure = fwrite(tf_text_string(contents), 1, size, file) == size ? 0 : errno;
    if (fclose(file) != 0 && !failure)
        failure = errno;
    return failure;
}

static int write_and_rename(const char *path, const tf_text *contents)
{
    tf_text draft = {0};
    tf_text_format(&draft, "%s.%ld.tmp", path, (long)getpid());
    int failure = write_whole(tf_text_string(&draft), contents);
    if (!failure && rename(tf_text_string(&draft), path) != 0)
        failure = errno;
    if (failure)
        unlink(tf_text_string(&draft));
    TF_RELEASE(draft);
    return failure;
}

bool tf_save_file(const char *path, const tf_text *contents, tf_diagnostics *diagnostics)
{
    /* Renaming would replace a link, a pipe or a device, where the user means to write through it.
     */
    struct stat existing;
    bool write_through = lstat(path, &existing) == 0 && !S_ISREG(existing.st_mode);
    int failure = write_through ? write_whole(path, contents) : write_and_rename(path, contents);
    if (failure)
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = path}),
                 "cannot write this file: %s", strerror(failure));
    return !failure;
}
