#include "base/folders.h"

#include <string.h>
#include <sys/stat.h>

bool tf_text_add_user_folder(tf_text *path, tf_user_folder folder)
{
    static const char *const places[][2] = {[TF_CONFIG_FOLDER] = {"XDG_CONFIG_HOME", ".config"},
                                            [TF_DATA_FOLDER] = {"XDG_DATA_HOME", ".local/share"},
                                            [TF_STATE_FOLDER] = {"XDG_STATE_HOME", ".local/state"}};
    const char *chosen = getenv(places[folder][0]);
    const char *home = getenv("HOME");
    if (chosen && *chosen == '/')
        tf_text_format(path, "%s/trifleet/", chosen);
    else if (home && *home)
        tf_text_format(path, "%s/%s/trifleet/", home, places[folder][1]);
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

bool tf_is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
