/* Making a level from a Tiled map in JSON. */
#ifndef TF_FORMATS_IMPORT_TILED_H
#define TF_FORMATS_IMPORT_TILED_H

#include "formats/yaml/document.h"

/** The level's document, whose places are those in the map; NULL after an error. Each thing that is
 * left out gets a warning. */
const tf_yaml *tf_import_tiled(tf_arena *arena, const tf_source *source,
                               tf_diagnostics *diagnostics);

#endif
