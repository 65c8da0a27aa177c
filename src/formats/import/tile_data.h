/* Decoding the tiles of a Tiled layer: CSV, or base64 that may be compressed. */
#ifndef TF_FORMATS_IMPORT_TILE_DATA_H
#define TF_FORMATS_IMPORT_TILE_DATA_H

#include "formats/yaml/document.h"

/** Fills `gids` from `data`, which is the `layer`'s own or that of one of its chunks. It is an
 * error if that holds more or fewer than `count`, and nothing is inflated past that size. A JSON
 * list with no items is read from its source's text. */
bool tf_decode_tiles(const tf_yaml *layer, const tf_yaml *data, uint32_t *gids, int count,
                     tf_diagnostics *diagnostics);

#endif
