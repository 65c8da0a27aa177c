#include "cli/shipped.h"

#include <glob.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/suggest.h"

static const char SUFFIX[] = ".yaml";

static bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* Beside the build folder that the program is in or, failing that, where it was built from. */
void tf_text_add_shipped_folder(tf_text *path)
{
    char program[PATH_MAX] = {0};
    char *name =
        readlink("/proc/self/exe", program, sizeof program - 1) > 0 ? strrchr(program, '/') : NULL;
    if (name)
        *name = '\0';
    char *build_folder = strrchr(program, '/');
    if (build_folder) {
        tf_text_format(path, "%.*s/levels/demo%s", (int)(build_folder - program), program, SUFFIX);
        bool found = is_file(path->items);
        tf_text_clear(path);
        if (found) {
            tf_text_format(path, "%.*s/levels", (int)(build_folder - program), program);
            return;
        }
    }
    tf_text_add(path, TF_SOURCE_LEVELS);
}

static bool add_existing_path(const char *word, tf_text *path)
{
    if (!is_file(word)) {
        tf_text_add_shipped_folder(path);
        size_t length = strlen(word);
        bool has_suffix =
            length > strlen(SUFFIX) && strcmp(word + length - strlen(SUFFIX), SUFFIX) == 0;
        tf_text_format(path, "/%s%s", word, SUFFIX);
        if (!has_suffix && is_file(path->items))
            return true;
        tf_text_clear(path);
    }
    tf_text_add(path, word);
    return is_file(word);
}

bool tf_is_level(const char *word)
{
    tf_text path = {0};
    bool exists = add_existing_path(word, &path);
    TF_RELEASE(path);
    return exists;
}

/* Adds the names to `list` and offers them to `suggestion`. */
static void list_names(tf_text *list, tf_suggestion *suggestion)
{
    tf_text pattern = {0};
    tf_text_add_shipped_folder(&pattern);
    int prefix = pattern.count + 1;
    glob_t found = {0};
    for (int in_folders = 0; in_folders <= 1; in_folders++) {
        pattern.count = prefix - 1;
        tf_text_format(&pattern, "%s/*%s", in_folders ? "/*" : "", SUFFIX);
        glob(pattern.items, in_folders ? GLOB_APPEND : 0, NULL, &found);
    }
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char *name = found.gl_pathv[i] + prefix;
        name[strlen(name) - strlen(SUFFIX)] = '\0';
        tf_text_format(list, "%s%s", i ? ", " : "", name);
        tf_suggestion_offer(suggestion, name);
    }
    globfree(&found);
    TF_RELEASE(pattern);
}

void tf_text_add_shipped_levels(tf_text *text)
{
    list_names(text, &(tf_suggestion){.typed = ""});
}

/* "lab/boid-1" is a slip for a shipped level, while "mine/maze" is a file that is missing. */
static bool is_in_shipped_folder(const char *word)
{
    tf_text folder = {0};
    tf_text_add_shipped_folder(&folder);
    tf_text_format(&folder, "/%.*s", (int)strcspn(word, "/"), word);
    bool exists = *word != '/' && access(folder.items, F_OK) == 0;
    TF_RELEASE(folder);
    return exists;
}

bool tf_find_level(const char *word, tf_text *path, tf_diagnostics *diagnostics)
{
    if (add_existing_path(word, path) || strchr(word, '.') || access(word, F_OK) == 0 ||
        (strchr(word, '/') && !is_in_shipped_folder(word)))
        return true;
    tf_text names = {0};
    tf_suggestion suggestion = {.typed = word};
    list_names(&names, &suggestion);
    tf_error(diagnostics, tf_source_start(&(tf_source){.name = word}),
             "no such file, and no such shipped level (%s)%s", tf_text_string(&names),
             tf_suggestion_hint(&suggestion, ""));
    TF_RELEASE(names);
    return false;
}
