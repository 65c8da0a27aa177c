#include "base/folders.h"

#include <string.h>
#include <sys/stat.h>

bool tf_text_add_state_folder(tf_text *path)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && *state == '/')
        tf_text_format(path, "%s/trifleet/", state);
    else if (home && *home)
        tf_text_format(path, "%s/.local/state/trifleet/", home);
    return path->count > 0;
}

void tf_make_folders_for(const char *path)
{
    tf_text folder = {0};
    for (const char *slash = path; *slash && (slash = strchr(slash + 1, '/'));) {
        tf_text_clear(&folder);
        tf_text_add_bytes(&folder, path, (int)(slash - path));
        mkdir(folder.items, 0700);
    }
    TF_RELEASE(folder);
}
