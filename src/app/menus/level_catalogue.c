#include "app/menus/level_catalogue.h"

#include <string.h>

#include "app/stored.h"
#include "platform/platform.h"
#include "trifleet/types.h"

static int by_name(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void add_folder(tf_listing *listing, const char *folder, const char *below)
{
    const char *path = tf_arena_format(&listing->arena, "%s%s", folder, below);
    int first = listing->paths.count;
    tf_strings names = tf_list_folder(path, &listing->arena);
    for (int i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if (*name != '.' && !tf_ends_with(name, ".schema.json") &&
            (tf_ends_with(name, ".yaml") || tf_ends_with(name, ".yml") ||
             tf_ends_with(name, ".json")))
            TF_PUSH(listing->paths, tf_arena_format(&listing->arena, "%s%s", path, name));
    }
    TF_RELEASE(names);
    if (listing->paths.count > first)
        qsort(listing->paths.items + first, (size_t)(listing->paths.count - first),
              sizeof *listing->paths.items, by_name);
}

tf_listing tf_list_collection(tf_collection collection, const char *shipped)
{
    static const char *const folders[] = {[TF_CAMPAIGN_COLLECTION] = "/campaign/",
                                          [TF_LAB_COLLECTION] = "/lab/",
                                          [TF_EXAMPLES_COLLECTION] = "/examples/"};
    tf_listing listing = {0};
    tf_text own = {0};
    if (collection == TF_LAB_COLLECTION)
        add_folder(&listing, shipped, "/");
    if (collection != TF_OWN_COLLECTION)
        add_folder(&listing, shipped, folders[collection]);
    else if (tf_text_add_own_levels_folder(&own))
        add_folder(&listing, own.items, "");
    TF_RELEASE(own);
    return listing;
}

void tf_release_listing(tf_listing *listing)
{
    TF_RELEASE(listing->paths);
    tf_arena_release(&listing->arena);
}

int tf_find_in_listing(const tf_listing *listing, const char *path)
{
    for (int i = 0; path && i < listing->paths.count; i++)
        if (tf_is_same_file(listing->paths.items[i], path))
            return i;
    return TF_NONE;
}

const char *tf_stem_of(tf_arena *arena, const char *path)
{
    char *stem = tf_arena_string(arena, strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
    char *dot = strrchr(stem, '.');
    if (dot)
        *dot = '\0';
    return stem;
}
