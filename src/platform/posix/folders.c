/* Folders and paths. The user's folders follow the XDG Base Directory Specification. */
#include "platform/platform.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool tf_text_add_user_folder(tf_text *path, tf_user_folder folder)
{
    static const char *const places[][2] = {[TF_CONFIG_FOLDER] = {"XDG_CONFIG_HOME", ".config"},
                                            [TF_DATA_FOLDER] = {"XDG_DATA_HOME", ".local/share"},
                                            [TF_STATE_FOLDER] = {"XDG_STATE_HOME", ".local/state"}};
    const char *chosen = tf_environment_variable(places[folder][0]);
    const char *home = tf_environment_variable("HOME");
    if (chosen && *chosen == '/')
        tf_text_format(path, "%s/trifleet/", chosen);
    else if (home)
        tf_text_format(path, "%s/%s/trifleet/", home, places[folder][1]);
    return path->count > 0;
}

bool tf_text_add_program_folder(tf_text *path)
{
    char program[PATH_MAX] = {0};
    const char *name =
        readlink("/proc/self/exe", program, sizeof program - 1) > 0 ? strrchr(program, '/') : NULL;
    if (name)
        tf_text_add_bytes(path, program, (int)(name - program));
    return name != NULL;
}

bool tf_text_add_real_path(tf_text *text, const char *path)
{
    char *resolved = realpath(path, NULL);
    if (!resolved && errno == ENOMEM)
        tf_exit_out_of_memory();
    if (!resolved)
        return false;
    tf_text_add(text, resolved);
    free(resolved);
    return true;
}

bool tf_is_absolute_path(const char *path)
{
    return *path == '/';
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

tf_strings tf_list_folder(const char *path, tf_arena *arena)
{
    tf_strings names = {0};
    DIR *folder = opendir(path);
    if (!folder)
        return names;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            TF_PUSH(names, tf_arena_string(arena, entry->d_name));
    closedir(folder);
    return names;
}
