#include "formats/edit/file_watch.h"

#include "base/hash.h"
#include <sys/stat.h>

static uint64_t stamp_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return 0;
    const int64_t facts[] = {(int64_t)status.st_ino, status.st_size,        status.st_mtim.tv_sec,
                             status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
    return tf_hash(0, facts, sizeof facts);
}

tf_watch tf_watch_begin(const char *path)
{
    return (tf_watch){.stamp = stamp_of(path)};
}

bool tf_watch_poll(tf_watch *watch, const char *path, double now)
{
    uint64_t stamp = stamp_of(path);
    if (stamp != watch->stamp)
        *watch = (tf_watch){stamp, true, now};
    if (!watch->is_settling || now - watch->changed_at < TF_SETTLING_SECONDS)
        return false;
    watch->is_settling = false;
    return true;
}
