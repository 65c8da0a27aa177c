/* Tiled's custom properties, as the keys of a level. */
#ifndef TF_FORMATS_IMPORT_TILED_PROPERTIES_H
#define TF_FORMATS_IMPORT_TILED_PROPERTIES_H

#include "formats/edit/properties.h"

typedef struct tf_tiled {
    tf_arena *arena;
    tf_diagnostics *diagnostics;
    tf_dictionary by_id; /* into `names` */
    TF_ARRAY(const char *) names;
} tf_tiled;

/** `owner` with a key for each of a list of properties (or NULL) that `section` has one for. */
const tf_yaml *tf_with_tiled_properties(tf_tiled *tiled, const tf_yaml *owner,
                                        const tf_section *section, const tf_yaml *properties);

#endif
