/* Making a playable level from a Moving AI map. */
#ifndef TF_FORMATS_IMPORT_GRID_MAP_H
#define TF_FORMATS_IMPORT_GRID_MAP_H

#include "formats/yaml/document.h"

/** The level's document; NULL after an error. */
const tf_yaml *tf_import_grid_map(tf_arena *arena, const tf_source *source,
                                  tf_diagnostics *diagnostics);

#endif
