/* A level together with the YAML that it was read from, for the reader, the editor and the lint.
 * The engine sees only the `tf_level` inside. */
#ifndef TF_FORMATS_LEVEL_LEVEL_FILE_H
#define TF_FORMATS_LEVEL_LEVEL_FILE_H

#include "base/dictionary.h"
#include "engine/defs/level.h"
#include "formats/yaml/document.h"

enum {
    TF_FORMAT = 1
};

/** A use of a variable or of one of the level's named goals. */
typedef struct tf_mention {
    int start; /* in the source */
    int index;
} tf_mention;

/** What reading a level came across. */
typedef struct tf_usage {
    tf_ints mentions; /* where in the source a value that names an agent or a planet starts */
    TF_ARRAY(tf_target) unnamed; /* those of them that go by a made-up name */
    bool *goals_in_use;          /* for each of the level's named goals */
    bool *variables_in_use;
    TF_ARRAY(tf_mention) variable_mentions, goal_mentions;
} tf_usage;

typedef struct tf_level_file {
    tf_level level;          /* first, so that a level that was read leads back here */
    const tf_yaml *document; /* with any settings made */
    int format;
    const char *schema;
    TF_ARRAY(const char *) settings; /* every `KEY=VALUE` that was applied, in turn */
    const tf_yaml *goals, *library;  /* named goals: the level's own, and those built in */
    tf_dictionary goals_by_name;     /* indices among `goals` */
    tf_dictionary entries_by_name;   /* planets, agents and zones, numbered in that order */
    tf_usage usage;
} tf_level_file;

typedef struct tf_written_entry {
    tf_entry_places places; /* first, so that an entry that was read leads back here */
    const tf_yaml *yaml;
} tf_written_entry;

/** All zeros is none. */
struct tf_level_options {
    const char *const *settings; /* each `KEY=VALUE` */
    int setting_count;
    const char *orders_path;
    /** Or NULL. Gives a level that is about to be read a vocabulary other than the game's own. */
    void (*extend_vocabulary)(const tf_level_options *options, tf_level *level);
};

static inline const tf_level_file *tf_file_of(const tf_level *level)
{
    return (const tf_level_file *)level;
}

static inline tf_level_file *tf_writable_file_of(tf_level *level)
{
    return (tf_level_file *)level;
}

/** The mapping that an entry was read from. */
static inline const tf_yaml *tf_yaml_of(const tf_entry *entry)
{
    return ((const tf_written_entry *)entry->places)->yaml;
}

#endif
