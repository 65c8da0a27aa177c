/* The levels that the menus offer. */
#ifndef TF_APP_MENUS_LEVEL_CATALOGUE_H
#define TF_APP_MENUS_LEVEL_CATALOGUE_H

#include "base/arena.h"
#include "base/text.h"

typedef enum tf_collection {
    TF_CAMPAIGN_COLLECTION,
    TF_LAB_COLLECTION,
    TF_EXAMPLES_COLLECTION,
    TF_OWN_COLLECTION,
    TF_COLLECTIONS
} tf_collection;

/** All zeros is empty. */
typedef struct tf_listing {
    TF_ARRAY(const char *) paths;
    tf_arena arena;
} tf_listing;

/** In order of their names. `shipped` is the folder of the levels that come with the game. */
tf_listing tf_list_collection(tf_collection collection, const char *shipped);
void tf_release_listing(tf_listing *listing);

/** Where the same file stands in it, or `TF_NONE`. */
int tf_find_in_listing(const tf_listing *listing, const char *path);

/** The file's name, less its folder and ending. */
const char *tf_stem_of(tf_arena *arena, const char *path);

#endif
