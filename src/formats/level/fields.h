/* One table describes each key of a level: its type, range, default and meaning. */
#ifndef TF_FORMATS_LEVEL_FIELDS_H
#define TF_FORMATS_LEVEL_FIELDS_H

#include "formats/level/reader.h"

typedef enum tf_field_type {
    TF_FIELD_NUMBER,  /* double */
    TF_FIELD_WHOLE,   /* int */
    TF_FIELD_SEED,    /* uint64_t */
    TF_FIELD_FLAG,    /* bool */
    TF_FIELD_TEXT,    /* const char *, on one line */
    TF_FIELD_PAIR,    /* tf_vec2 */
    TF_FIELD_CORNERS, /* tf_vec2[3] */
    TF_FIELD_POINTS,  /* tf_point_list */
    TF_FIELD_RANGE,   /* tf_range, from one number or two */
    TF_FIELD_CHOICE,  /* int, an index into `choices` */
    TF_FIELD_CHOICES, /* unsigned, with a bit for each of `choices`, from one word or a list */
    TF_FIELD_COLOR,   /* int */
    TF_FIELD_SECTION, /* a struct, with a table of its own */
    TF_FIELD_APART,   /* read by other code, once names are known */

} tf_field_type;

/** What a key that is read apart holds. */
typedef enum tf_holding {
    TF_HOLDS_NAME,
    TF_HOLDS_NAMES, /* one, or a list */
    TF_HOLDS_GOAL,
    TF_HOLDS_CONDITION,
    TF_HOLDS_TARGET,
    TF_HOLDS_NAMED_GOALS,
    TF_HOLDS_VARIABLES,
    TF_HOLDS_ENTRIES,       /* a list, each as `section` has it */
    TF_HOLDS_NAME_OR_ENTRY, /* or a mapping of variables to numbers */
    TF_HOLDS_SETTING,       /* KEY=VALUE, or a mapping of variables to values */
} tf_holding;

typedef struct tf_field {
    const char *key;
    tf_field_type type;
    size_t offset;
    tf_range allowed;
    double fallback;
    const char *help;
    bool required;
    bool has_no_default;        /* leaving it out means something else than `fallback` does */
    bool one_of;                /* a mapping has exactly one of the keys so marked */
    bool live;                  /* an order can change it while the level runs */
    bool may_be_variable;       /* `$NAME` may stand for it; the record is then left alone */
    bool in_seconds;            /* so it may be written as a duration, such as 500ms */
    const char *endless;        /* the word that makes a number infinite */
    const char *const *choices; /* ends with NULL */
    const struct tf_section *section;
    tf_holding holds;

    /* For the editor's panel. */
    const char
        *group;     /* its heading, and that of the keys after it; those before any always show */
    tf_range usual; /* what a slider spans, where `allowed` says too little */
    const char *const *suggestions; /* texts to choose from; ends with NULL */
} tf_field;

typedef struct tf_section {
    const char *noun; /* "a planet" */
    const tf_field *fields;
    int count;
    size_t which_offset; /* of an int that counts, from 0, which `one_of` key is there */
} tf_section;

extern const tf_section TF_LEVEL_SECTION;
extern const tf_section TF_WORLD_SECTION;
extern const tf_section TF_PLANET_SECTION;
extern const tf_section TF_PLANTS_SECTION;
extern const tf_section TF_AGENT_SECTION;
extern const tf_section TF_ORDER_SECTION;
extern const tf_section TF_ZONE_SECTION;
extern const tf_section TF_TOUR_SECTION;
extern const tf_section *const TF_TRIGGER_SECTIONS[TF_TRIGGER_KINDS];
extern const char *const TF_AVOIDANCES[];
extern const char *const TF_FORMATION_NAMES[];

/** Fills `record` from a mapping, and with defaults where it is silent or wrong. */
void tf_read_section(tf_reader *reader, const tf_section *section, const tf_yaml *yaml,
                     void *record);

/** NULL, with an error, if the section has no such key. */
const tf_field *tf_field_for(tf_reader *reader, const tf_section *section, const tf_yaml *key);
/** As `tf_yaml_find`. If the key is absent, a value of `kind` under an unknown key that seems meant
 * for it, so that the mistakes in that are reported in the same pass as the key. */
const tf_yaml *tf_find_meant(const tf_section *section, const tf_yaml *mapping, const char *key,
                             tf_yaml_kind kind);
/** Reads one value into `value`, which is of the field's type. */
void tf_read_field(tf_reader *reader, const tf_field *field, tf_yaml_item item, void *value);

/** NULL if the section has no such key. */
const tf_field *tf_find_field(const tf_section *section, const char *key);

/** Adds the default as a level would write it; nothing if it has none, or that depends on other
 * keys. */
void tf_text_add_default(tf_text *text, const tf_field *field);

/** The level's list under `key`; an empty one if there is none or, with an error, something else.
 */
const tf_yaml *tf_find_list(tf_reader *reader, const tf_yaml *root, const char *key);

/** The `one_of` key with this number, from 0; or NULL. */
const tf_field *tf_alternative(const tf_section *section, int which);

/** The key that gives a planet or a zone this kind of shape, such as "radius" or "ellipse". */
const char *tf_shape_key(tf_shape_kind kind);

#endif
