/* A file's kind, identity and times; opening, renaming, removing and locking. */
#include "platform/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/hash.h"

tf_file_info tf_file_info_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return (tf_file_info){.kind = errno == ENOENT ? TF_FILE_MISSING : TF_FILE_UNREACHABLE};
    if (!S_ISREG(status.st_mode))
        return (tf_file_info){.kind = S_ISDIR(status.st_mode) ? TF_FILE_FOLDER : TF_FILE_SPECIAL};
    const int64_t facts[] = {(int64_t)status.st_ino, status.st_size,        status.st_mtim.tv_sec,
                             status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
    return (tf_file_info){TF_FILE_REGULAR, status.st_size, tf_hash(0, facts, sizeof facts)};
}

bool tf_file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool tf_is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

FILE *tf_file_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

bool tf_file_rename(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

bool tf_file_remove(const char *path)
{
    return unlink(path) == 0;
}

bool tf_file_try_lock(FILE *file)
{
    return fcntl(fileno(file), F_SETLK, &(struct flock){.l_type = F_WRLCK}) == 0 ||
           (errno != EACCES && errno != EAGAIN);
}

bool tf_file_truncate(FILE *file, int64_t size)
{
    return ftruncate(fileno(file), (off_t)size) == 0;
}
