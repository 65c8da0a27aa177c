/* A Tiled map with its tilesets and templates loaded and its tiles decoded. Lengths are in pixels.
 */
#ifndef TF_FORMATS_IMPORT_TILED_MAP_H
#define TF_FORMATS_IMPORT_TILED_MAP_H

#include "engine/geometry/primitives.h"
#include "formats/yaml/document.h"

/* The flags of a global tile id. The diagonal flip swaps x and y, and comes first. */
#define TF_FLIPS_X 0x80000000U
#define TF_FLIPS_Y 0x40000000U
#define TF_FLIPS_DIAGONALLY 0x20000000U
#define TF_GID_MASK 0x0fffffffU

/** Custom properties, over those of a template or of a group layer. */
typedef struct tf_tiled_properties {
    const tf_yaml *own; /* or NULL */
    const struct tf_tiled_properties *inherited;
} tf_tiled_properties;

typedef enum tf_tiled_shape {
    TF_TILED_RECTANGLE,
    TF_TILED_ELLIPSE,
    TF_TILED_CAPSULE,
    TF_TILED_POINT,
    TF_TILED_POLYGON,
    TF_TILED_POLYLINE,
    TF_TILED_TEXT,
    TF_TILED_TILE,
} tf_tiled_shape;

typedef struct tf_tiled_tile {
    int id;
    const char *class;
    tf_tiled_properties properties;
    tf_vec2 size;                         /* of its image; zero for the tileset's */
    const struct tf_tiled_object *shapes; /* for collisions, from the image's top left */
    int shape_count;
} tf_tiled_tile;

typedef struct tf_tileset {
    tf_vec2 tile_size, offset;
    tf_vec2 anchor; /* of a tile object, from its top left, as a share of its size */
    bool fits_cell, keeps_aspect;
    const tf_tiled_tile *tiles; /* those that say anything, by id */
    int tile_count;
} tf_tileset;

/** What a global tile id stands for. An unknown tile is a blank one, so neither is NULL. */
typedef struct tf_placed_tile {
    const tf_tileset *tileset;
    const tf_tiled_tile *tile;
    uint32_t gid; /* with its flags */
} tf_placed_tile;

typedef struct tf_tiled_object {
    const char *id, *name, *class;
    tf_place place;
    tf_tiled_shape shape;
    tf_vec2 position, size;
    double rotation;      /* in degrees, clockwise about `position` */
    tf_point_list points; /* from `position` */
    tf_placed_tile tile;  /* set only for `TF_TILED_TILE` */
    tf_tiled_properties properties;
    bool is_hidden, lacks_template;
} tf_tiled_object;

typedef enum tf_tiled_layer_kind {
    TF_TILE_LAYER,
    TF_OBJECT_LAYER,
    TF_GROUP_LAYER,
    TF_IMAGE_LAYER,
} tf_tiled_layer_kind;

typedef struct tf_tiled_layer {
    tf_tiled_layer_kind kind;
    const char *name, *class;
    tf_place place;
    const struct tf_tiled_layer *group; /* or NULL */
    tf_vec2 offset;                     /* this and `is_hidden` take in its groups' */
    bool is_hidden;
    tf_tiled_properties properties;
    int count; /* of objects, or of cells that have a tile */
    const tf_tiled_object *objects;
    const uint32_t *gids; /* row by row */
    int columns, rows;
    tf_vec2 first_cell;
} tf_tiled_layer;

typedef struct tf_tileset_use {
    uint32_t first_gid;
    const tf_tileset *tileset;
} tf_tileset_use;

typedef struct tf_tileset_list {
    const tf_tileset_use *items; /* by `first_gid` */
    int count;
} tf_tileset_list;

typedef struct tf_tiled_map {
    tf_place place;
    tf_vec2 size, cell_size;
    bool is_infinite;
    tf_tiled_properties properties;
    tf_tileset_list tilesets;
    const tf_tiled_layer *layers; /* each group comes before what is in it */
    int layer_count;
} tf_tiled_map;

/** Reads an orthogonal map in XML or JSON; NULL after an error. Unless `is_strict`, a JSON map that
 * has objects gets only a warning for a tileset, template or list of tiles that cannot be read. */
const tf_tiled_map *tf_read_tiled_map(tf_arena *arena, const tf_source *source, bool is_strict,
                                      tf_diagnostics *diagnostics);

tf_placed_tile tf_find_tile(tf_tileset_list tilesets, uint32_t gid);

#endif
