#include "formats/edit/file_watch.h"

#include "platform/platform.h"

tf_watch tf_watch_begin(const char *path)
{
    return (tf_watch){.stamp = tf_file_info_of(path).stamp};
}

bool tf_watch_poll(tf_watch *watch, const char *path, double now)
{
    uint64_t stamp = tf_file_info_of(path).stamp;
    if (stamp != watch->stamp)
        *watch = (tf_watch){stamp, true, now};
    if (!watch->is_settling || now - watch->changed_at < TF_SETTLING_SECONDS)
        return false;
    watch->is_settling = false;
    return true;
}
