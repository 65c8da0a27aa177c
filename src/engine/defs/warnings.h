/* Warnings about a level. Each kind has a name, by which a level that intends it can allow it. */
#ifndef TF_ENGINE_DEFS_WARNINGS_H
#define TF_ENGINE_DEFS_WARNINGS_H

#include "engine/defs/level.h"

typedef enum tf_warning_kind {
    TF_WARN_INSIDE_PLANET,
    TF_WARN_UNREACHABLE,
    TF_WARN_NARROW_GAP,
    TF_WARN_UNUSED_GOAL,
    TF_WARN_OUTSIDE_WORLD,
    TF_WARN_NO_EFFECT,
    TF_WARN_POPULATION_LIMIT,
    TF_WARN_UNSENT_SIGNAL,
    TF_WARN_UNREACHABLE_ROW,
    TF_WARN_UNUSED_VARIABLE,
} tf_warning_kind;

/** Ends with NULL. */
extern const char *const TF_WARNING_NAMES[];

/** Warns, with the kind's name at the end, unless the level allows it. */
void tf_level_warning(const tf_level *level, tf_warning_kind kind, tf_diagnostics *diagnostics,
                      tf_place place, const char *format, ...) TF_PRINTF(5, 6);

#endif
