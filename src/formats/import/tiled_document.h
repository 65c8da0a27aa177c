/* Parsing a map, tileset or template of Tiled's, in XML or JSON. Both give a document with the keys
 * of Tiled's JSON format, so nothing that reads it needs to know which it was. */
#ifndef TF_FORMATS_IMPORT_TILED_DOCUMENT_H
#define TF_FORMATS_IMPORT_TILED_DOCUMENT_H

#include "formats/yaml/document.h"

/** The first character that is not white space: '<' in XML, '{' in JSON. */
char tf_opening_of(const tf_source *source);

/** NULL after an error. A list of tiles may have no items: see `tf_decode_tiles`. */
const tf_yaml *tf_parse_tiled(tf_arena *arena, const tf_source *source,
                              tf_diagnostics *diagnostics);

#endif
