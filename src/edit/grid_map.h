/* Making a playable level from a Moving AI map. */
#ifndef TF_EDIT_GRID_MAP_H
#define TF_EDIT_GRID_MAP_H

#include "level/document.h"

/** The level's document; NULL after an error. */
const tf_yaml *tf_import_grid_map(tf_arena *arena, const tf_source *source,
                                  tf_diagnostics *diagnostics);

#endif
