/* Where Tiled draws an object or a tile's collision shape, and that shape as a level writes it. */
#ifndef TF_FORMATS_IMPORT_TILED_SHAPES_H
#define TF_FORMATS_IMPORT_TILED_SHAPES_H

#include "formats/import/tiled_map.h"
#include "formats/yaml/builder.h"

/** An affine transform: where the origin and the two unit vectors go. */
typedef struct tf_transform {
    tf_vec2 origin, x, y;
} tf_transform;

/** A shape on the map. A polygon or a polyline has `points`; the others fill a box. */
typedef struct tf_figure {
    tf_tiled_shape shape;
    tf_vec2 centre, size;
    tf_vec2 axis; /* the unit vector along its width */
    tf_point_list points;
} tf_figure;

tf_transform tf_translation(tf_vec2 by);

/** The size of a tile's image; `cell_size` if its tileset does not say. */
tf_vec2 tf_image_size(tf_placed_tile tile, tf_vec2 cell_size);

/** From a tile's image to the map, for the cell whose top left is `corner`. */
tf_transform tf_cell_transform(tf_placed_tile tile, tf_vec2 corner, tf_vec2 cell_size);

/** The same for a tile object, in a layer with that offset. */
tf_transform tf_tile_object_transform(const tf_tiled_object *object, tf_vec2 offset,
                                      tf_vec2 cell_size);

/** A rectangle or an ellipse that the transform shears becomes a polygon. */
tf_figure tf_figure_of(tf_arena *arena, const tf_tiled_object *object, tf_transform transform);

/** Why it cannot be a planet or a zone; NULL if it can. */
const char *tf_fault_of_figure(const tf_figure *figure);

tf_box tf_box_of_figure(const tf_figure *figure);

/** `entry` with the keys that give a planet or a zone this shape, moved by `shift`. */
const tf_yaml *tf_with_figure(tf_yaml_builder builder, const tf_yaml *entry,
                              const tf_figure *figure, tf_vec2 shift);

/** The same for an agent, which is round. */
const tf_yaml *tf_with_body(tf_yaml_builder builder, const tf_yaml *entry, const tf_figure *figure,
                            tf_vec2 shift);

#endif
