/* Tiled's custom properties, as the keys of a level. */
#ifndef TF_FORMATS_IMPORT_TILED_PROPERTIES_H
#define TF_FORMATS_IMPORT_TILED_PROPERTIES_H

#include "formats/edit/properties.h"
#include "formats/import/skips.h"
#include "formats/import/tiled_map.h"

typedef struct tf_property_context {
    tf_arena *arena;
    tf_skips *skips;
    tf_diagnostics *diagnostics;
    size_t spent;        /* about the bytes of the properties so far, once for each use */
    tf_dictionary by_id; /* of the imported objects, into `names` */
    tf_strings names;
} tf_property_context;

/** `owner` with a key for each property that is a valid key of `section`; the others are skipped.
 * `are_shared` is for those of a layer or a tile, which give no `name`. */
const tf_yaml *tf_with_tiled_properties(tf_property_context *context, const tf_yaml *owner,
                                        const tf_section *section,
                                        const tf_tiled_properties *properties, bool are_shared);

/** 1 or 0 for the nearest `collides` property; `otherwise` if there is none. */
int tf_collides(const tf_tiled_properties *properties, int otherwise);

/** Adds to `ids` each object that these properties, not counting inherited ones, refer to. */
void tf_note_references(const tf_tiled_properties *properties, tf_dictionary *ids);

#endif
