/* One edit of a level, while it is being made. It changes the YAML document, and uses the world
 * at tick 0 only to find where things were placed at random. */
#ifndef TF_FORMATS_EDIT_CHANGE_H
#define TF_FORMATS_EDIT_CHANGE_H

#include "engine/world/world.h"
#include "formats/level/fields.h"
#include "formats/yaml/builder.h"

/** The lists of a level that have entries to pick. The triggers' follow in the order of
 * `tf_trigger_kind`.
 */
typedef enum tf_entry_list {
    TF_PLANET_LIST,
    TF_AGENT_LIST,
    TF_ZONE_LIST,
    TF_TRIGGER_LISTS,
    TF_ENTRY_LISTS = TF_TRIGGER_LISTS + TF_TRIGGER_KINDS
} tf_entry_list;

typedef struct tf_pick {
    tf_entry_list roll;
    int index;
} tf_pick;

typedef TF_ARRAY(tf_pick) tf_picks;

typedef struct tf_change {
    const tf_world *world;
    tf_yaml_builder builder;
    const tf_yaml *root;              /* but for those lists */
    tf_items entries[TF_ENTRY_LISTS]; /* a value of NULL is deleted */
    tf_dictionary new_names;
    bool is_for_several; /* so what has no place of its own gets none */
} tf_change;

/** What is made lasts as long as `arena` and the world's level. */
tf_change tf_change_begin(const tf_world *world, tf_arena *arena);
/** Returns the changed document. */
const tf_yaml *tf_change_finish(tf_change *change);

const tf_entry *tf_entry_of(const tf_level *level, tf_pick pick);
const tf_section *tf_section_of(tf_entry_list roll);
const char *tf_key_of(tf_entry_list roll);
int tf_count_of(const tf_level *level, tf_entry_list roll);
bool tf_is_picked(const tf_picks *picks, tf_pick pick);

/** The entry as it stands in the change. */
static inline const tf_yaml **tf_written(const tf_change *change, tf_pick pick)
{
    return &change->entries[pick.roll].items[pick.index].value;
}

/** Gives the entry a value for `key`; with NULL, takes that key out. */
void tf_put_key(tf_change *change, tf_pick pick, const char *key, const tf_yaml *value);

tf_pick tf_add_entry(tf_change *change, tf_entry_list roll, const tf_yaml *entry);

/** A name that nothing has yet: `like` with another number at its end. */
const tf_yaml *tf_fresh_name(tf_change *change, const char *like);

/** A copy gets a name of its own, and is never the player. */
tf_pick tf_duplicate_entry(tf_change *change, tf_pick pick);

/** Their followers lose their leader, and the orders that are for them go too. A made-up name that
 * is in use, and would pass to another entry, gives way to a real one. */
void tf_delete_entries(tf_change *change, const tf_pick *picks, int count);

/** Gives a scalar that is to take the place of `scalar`, or else that itself. `key` is the one that
 * it stands under, or NULL. */
typedef const tf_yaml *tf_scalar_mapper(void *context, const tf_yaml *key, const tf_yaml *scalar);

/** `yaml` with every scalar mapped; with `keys_too`, also the keys of its mappings. */
const tf_yaml *tf_map_scalars(tf_yaml_builder builder, const tf_yaml *yaml, bool keys_too,
                              tf_scalar_mapper *map, void *context);
/** That for the whole level. */
void tf_map_level(tf_change *change, bool keys_too, tf_scalar_mapper *map, void *context);

/** Every goal, order and key that names it, or a member of it, follows. */
void tf_rename_entry(tf_change *change, tf_pick pick, const char *name);

/** That, with a fresh name. */
void tf_name_entry(tf_change *change, tf_pick pick);

#endif
