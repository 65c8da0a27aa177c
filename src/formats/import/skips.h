/* What an import leaves out, with one warning for all that are left out for one reason. */
#ifndef TF_FORMATS_IMPORT_SKIPS_H
#define TF_FORMATS_IMPORT_SKIPS_H

#include "base/diagnostics.h"
#include "base/dictionary.h"

typedef enum tf_skipped {
    TF_SKIPPED_LAYER,
    TF_SKIPPED_OBJECT,
    TF_SKIPPED_SHAPE, /* of a tile */
    TF_SKIPPED_CLASS,
    TF_SKIPPED_NAME,
    TF_SKIPPED_PROPERTY,
    TF_SKIPPED_KINDS
} tf_skipped;

typedef struct tf_skip_group {
    const char *warning; /* for the first */
    tf_place first, latest;
    int count;
} tf_skip_group;

/** Set `arena`; leave the rest zero. */
typedef struct tf_skips {
    tf_arena *arena;
    tf_dictionary by_reason;
    TF_ARRAY(tf_skip_group) groups;
    int counts[TF_SKIPPED_KINDS];
} tf_skips;

/** Notes that the thing at `place`, called `name`, is left out. `id` may be "". */
void tf_skip(tf_skips *skips, tf_skipped kind, tf_place place, const char *name, const char *id,
             const char *reason);

/** Adds "1 layer" or "3 layers", after a comma if `list` has anything; nothing for none. */
void tf_text_add_count(tf_text *list, int count, const char *singular, const char *plural);

/** Gives the warnings, adds the counts to `list`, and releases the rest. */
void tf_finish_skips(tf_skips *skips, tf_text *list, tf_diagnostics *diagnostics);

#endif
