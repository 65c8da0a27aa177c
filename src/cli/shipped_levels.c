#include "cli/shipped_levels.h"

#include <string.h>

#include "app/menus/level_catalogue.h"
#include "base/arena.h"
#include "base/suggest.h"
#include "platform/platform.h"

static const char SUFFIX[] = ".yaml";

static bool is_file(const char *path)
{
    tf_file_kind kind = tf_file_info_of(path).kind;
    return kind == TF_FILE_REGULAR || kind == TF_FILE_SPECIAL;
}

/* `way` leads from the program's folder to one that may hold the levels. */
static bool add_if_it_has_levels(tf_text *path, const char *program_folder, const char *way)
{
    tf_text demo = {0};
    tf_text_format(&demo, "%s/%s/demo%s", program_folder, way, SUFFIX);
    bool has_levels = is_file(demo.items);
    *strrchr(demo.items, '/') = '\0';
    if (has_levels)
        tf_text_add_real_path(path, demo.items);
    TF_RELEASE(demo);
    return has_levels;
}

/* It goes by where the program is, so an installed tree can be moved. A build folder has a link. */
void tf_text_add_shipped_folder(tf_text *path)
{
    tf_text program = {0};
    if (!tf_text_add_program_folder(&program) ||
        !(add_if_it_has_levels(path, tf_text_string(&program), TF_LEVELS_FROM_PROGRAM) ||
          add_if_it_has_levels(path, tf_text_string(&program), "levels")))
        tf_text_add(path, TF_INSTALLED_LEVELS);
    TF_RELEASE(program);
}

static bool add_existing_path(const char *word, tf_text *path)
{
    if (!is_file(word)) {
        tf_text_add_shipped_folder(path);
        const char *dot = strrchr(word, '.');
        bool has_suffix = dot && dot > word && strcmp(dot, SUFFIX) == 0;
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
static void list_names(tf_text *list, tf_suggestion *suggestion, tf_arena *arena)
{
    tf_text folder = {0};
    tf_text_add_shipped_folder(&folder);
    static const tf_collection collections[] = {TF_LAB_COLLECTION, TF_EXAMPLES_COLLECTION,
                                                TF_CAMPAIGN_COLLECTION};
    for (int k = 0; k < TF_COUNT_OF(collections); k++) {
        tf_listing listing = tf_list_collection(collections[k], folder.items);
        for (int i = 0; i < listing.paths.count; i++) {
            char *name = tf_arena_string(arena, listing.paths.items[i] + folder.count + 1);
            *strrchr(name, '.') = '\0';
            tf_text_format(list, "%s%s", list->count ? ", " : "", name);
            tf_suggestion_offer(suggestion, name);
        }
        tf_release_listing(&listing);
    }
    TF_RELEASE(folder);
}

void tf_text_add_shipped_levels(tf_text *text)
{
    tf_arena arena = {0};
    list_names(text, &(tf_suggestion){.typed = ""}, &arena);
    tf_arena_release(&arena);
}

/* "lab/boid-1" is a slip for a shipped level, while "mine/maze" is a file that is missing. */
static bool is_in_shipped_folder(const char *word)
{
    tf_text folder = {0};
    tf_text_add_shipped_folder(&folder);
    tf_text_format(&folder, "/%.*s", (int)strcspn(word, "/"), word);
    bool exists = !tf_is_absolute_path(word) && tf_file_exists(folder.items);
    TF_RELEASE(folder);
    return exists;
}

bool tf_find_level(const char *word, tf_text *path, tf_diagnostics *diagnostics)
{
    if (add_existing_path(word, path) || strchr(word, '.') || tf_file_exists(word) ||
        (strchr(word, '/') && !is_in_shipped_folder(word)))
        return true;
    tf_text names = {0};
    tf_suggestion suggestion = {.typed = word};
    tf_arena arena = {0};
    list_names(&names, &suggestion, &arena);
    tf_error(diagnostics, tf_source_start(&(tf_source){.name = word}),
             "no such file, and no such shipped level (%s)%s", tf_text_string(&names),
             tf_suggestion_hint(&suggestion, ""));
    TF_RELEASE(names);
    tf_arena_release(&arena);
    return false;
}
