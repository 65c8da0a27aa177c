/* Choosing what in a Tiled map becomes a wall, a planet, a zone or an agent. */
#ifndef TF_FORMATS_IMPORT_TILED_PARTS_H
#define TF_FORMATS_IMPORT_TILED_PARTS_H

#include "formats/edit/change.h"
#include "formats/import/skips.h"
#include "formats/import/tiled_shapes.h"

/** What becomes one entry of the level. */
typedef struct tf_map_part {
    tf_entry_list list;
    tf_figure figure;
    const tf_tiled_layer *layer;
    const tf_tiled_object *object; /* NULL in a tile layer */
    const tf_tiled_tile *tile;     /* of a tile object; else NULL */
    bool is_extra;                 /* a further shape of the object before, so it has no name */
    bool may_be_player;
} tf_map_part;

typedef TF_ARRAY(tf_map_part) tf_map_parts;

/** `solid` names the layers in which everything is a wall. The caller releases the result. */
tf_map_parts tf_gather_map_parts(const tf_tiled_map *map, const tf_strings *solid, tf_skips *skips,
                                 tf_diagnostics *diagnostics);

#endif
