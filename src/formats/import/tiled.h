/* Making a level from a Tiled map, in XML or JSON. */
#ifndef TF_FORMATS_IMPORT_TILED_H
#define TF_FORMATS_IMPORT_TILED_H

#include "formats/yaml/document.h"

/** The level's document, whose places are those in the map; NULL after an error. `solid` names the
 * layers in which every tile is a wall. What is left out gets a warning, and `summary` gets lines
 * that say what came in and what did not. */
const tf_yaml *tf_import_tiled(tf_arena *arena, const tf_source *source, const tf_strings *solid,
                               tf_text *summary, tf_diagnostics *diagnostics);

#endif
