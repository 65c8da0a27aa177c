#include "formats/import/tiled_parts.h"

#include <string.h>

#include "formats/import/cell_outlines.h"
#include "formats/import/tiled_properties.h"

enum {
    /* A level file may hold 2,000,000 values: three for a corner, and about this many corners'
     * worth for the rest of an entry. */
    MAX_CORNERS = 600000,
    CORNERS_OF_ENTRY = 5,
    MAX_SHAPES_TRIED = 4 * MAX_CORNERS, /* bounds the time spent on tiles with many unusable ones */
};

static const char *const WALL_WORDS[] = {"wall", "collision", "collider", "obstacle", "solid"};
static const char *const NEGATIONS[] = {"no", "non", "not"};

typedef struct gatherer {
    const tf_tiled_map *map;
    tf_skips *skips;
    tf_diagnostics *diagnostics;
    tf_map_parts parts;
    int corners, tried;
    bool is_full;
    /* Of the layer that is being gathered. */
    const tf_tiled_layer *layer;
    bool is_solid; /* by `--solid` */
    int collides;  /* 1, 0 if it says that it does not, or `TF_NONE` */
} gatherer;

static bool is_letter(char character)
{
    return tf_lower(character) >= 'a' && tf_lower(character) <= 'z';
}

/* In the singular or the plural. */
static bool is_among(const char *word, int length, const char *const *words, int count)
{
    length -= tf_lower(word[length - 1]) == 's';
    for (int i = 0; i < count; i++) {
        int same = 0;
        while (same < length && tf_lower(word[same]) == words[i][same])
            same++;
        if (same == length && !words[i][same])
            return true;
    }
    return false;
}

/* True of "Walls", "wall_2" and "CollisionLayer"; not of "wallpaper" or "non-solid". */
static bool speaks_of_walls(const char *name)
{
    bool found = false;
    for (int length = 1; *name; name += length) {
        length = 1;
        if (!is_letter(*name))
            continue;
        while (is_letter(name[length]) && !(name[length - 1] >= 'a' && name[length] < 'a'))
            length++;
        if (!found && is_among(name, length, NEGATIONS, TF_COUNT_OF(NEGATIONS)))
            return false;
        found = found || is_among(name, length, WALL_WORDS, TF_COUNT_OF(WALL_WORDS));
    }
    return found;
}

static bool is_kind(const char *class)
{
    return tf_same_word(class, "planet") || tf_same_word(class, "zone") ||
           tf_same_word(class, "agent") || tf_same_word(class, "player");
}

static void spend(gatherer *g, int corners, int tries)
{
    g->corners += corners;
    g->tried += tries;
    if (g->is_full || (g->parts.count < TF_MAX_PLANETS && g->corners <= MAX_CORNERS &&
                       g->tried <= MAX_SHAPES_TRIED))
        return;
    g->is_full = true;
    tf_error(g->diagnostics, g->layer->place,
             "with the layer \"%s\" the map passes the limit of a level: %d shapes, or about %d "
             "corners",
             g->layer->name, TF_MAX_PLANETS, MAX_CORNERS);
}

static void add_part(gatherer *g, tf_map_part part)
{
    part.layer = g->layer;
    spend(g, CORNERS_OF_ENTRY + part.figure.points.count, 0);
    TF_PUSH(g->parts, part);
}

/* Tiles */

static bool is_collision_shape(const tf_tiled_object *shape)
{
    return shape->shape != TF_TILED_POINT && shape->shape != TF_TILED_TEXT &&
           shape->shape != TF_TILED_TILE;
}

/* Adds a copy of `part` for each usable one. */
static void add_collision_shapes(gatherer *g, const tf_tiled_tile *tile, tf_transform transform,
                                 tf_map_part part)
{
    for (int i = 0; i < tile->shape_count && !g->is_full; i++) {
        const tf_tiled_object *shape = &tile->shapes[i];
        spend(g, 0, 1 + shape->points.count);
        part.figure = tf_figure_of(g->skips->arena, shape, transform);
        const char *fault = is_collision_shape(shape) ? tf_fault_of_figure(&part.figure)
                                                      : "it is a point, text or a tile";
        if (fault) {
            tf_skip(g->skips, TF_SKIPPED_SHAPE, shape->place, shape->name, shape->id, fault);
            continue;
        }
        add_part(g, part);
        part.is_extra = true;
    }
}

typedef enum solidity {
    OPEN,
    SHAPED,
    WHOLE
} solidity;

/* `collides` is what the tile or its object says, or `TF_NONE`. */
static solidity solidity_of(const gatherer *g, const tf_tiled_tile *tile, int collides)
{
    if (g->is_solid)
        return WHOLE;
    if (collides == 0 || g->collides == 0)
        return OPEN;
    for (int i = 0; i < tile->shape_count; i++)
        if (is_collision_shape(&tile->shapes[i]))
            return SHAPED;
    return collides == 1 || g->collides == 1 || speaks_of_walls(tile->class) ? WHOLE : OPEN;
}

/* Whether its one shape is just its cell, so that it can be merged with its neighbours. */
static bool fills_cell(const gatherer *g, tf_placed_tile placed)
{
    const tf_tiled_object *shape = placed.tile->shapes;
    if (placed.tile->shape_count != 1 || shape->shape != TF_TILED_RECTANGLE ||
        remainder(shape->rotation, 90) != 0)
        return false;
    tf_figure figure =
        tf_figure_of(g->skips->arena, shape, tf_cell_transform(placed, TF_ZERO, g->map->cell_size));
    tf_box box = tf_box_of_figure(&figure);
    return tf_length(box.low) + tf_distance(box.high, g->map->cell_size) < 0.001;
}

static tf_vec2 corner_of(const gatherer *g, tf_vec2 cell)
{
    return tf_add(g->layer->offset,
                  tf_stretch(tf_add(g->layer->first_cell, cell), g->map->cell_size));
}

static void add_outlines(gatherer *g, const char *cells)
{
    tf_cell_outlines outlines = {
        .cells = cells, .columns = g->layer->columns, .rows = g->layer->rows};
    while (!g->is_full && tf_next_cell_outline(&outlines)) {
        tf_vec2 *corners = outlines.corners.items;
        for (int i = 0; i < outlines.corners.count; i++)
            corners[i] = corner_of(g, corners[i]);
        tf_figure figure = {TF_TILED_RECTANGLE, tf_scale(tf_add(corners[0], corners[2]), 0.5),
                            tf_sub(corners[2], corners[0]), .axis = {1, 0}};
        if (outlines.corners.count > 4)
            figure = (tf_figure){TF_TILED_POLYGON,
                                 .points = {TF_ARENA_KEEP(g->skips->arena, outlines.corners),
                                            outlines.corners.count}};
        add_part(g, (tf_map_part){TF_PLANET_LIST, .figure = figure});
    }
    tf_cell_outlines_release(&outlines);
}

static void gather_tiles(gatherer *g)
{
    const tf_tiled_layer *layer = g->layer;
    char *cells = TF_NEW(char, layer->columns * layer->rows);
    tf_placed_tile placed = {0};
    solidity solid = OPEN;
    for (int cell = 0; cell < layer->columns * layer->rows && !g->is_full; cell++) {
        if (!(layer->gids[cell] & TF_GID_MASK))
            continue;
        if (layer->gids[cell] != placed.gid) {
            placed = tf_find_tile(g->map->tilesets, layer->gids[cell]);
            solid = solidity_of(g, placed.tile, tf_collides(&placed.tile->properties, TF_NONE));
            solid = solid == SHAPED && fills_cell(g, placed) ? WHOLE : solid;
        }
        cells[cell] = (char)(solid == WHOLE);
        if (solid != SHAPED)
            continue;
        int row = cell / layer->columns;
        tf_vec2 corner = corner_of(g, tf_vec(cell % layer->columns, row));
        add_collision_shapes(g, placed.tile, tf_cell_transform(placed, corner, g->map->cell_size),
                             (tf_map_part){.list = TF_PLANET_LIST});
    }
    add_outlines(g, cells);
    free(cells);
}

/* Objects */

static const char *own_class_of(const tf_tiled_object *object)
{
    return !*object->class && object->shape == TF_TILED_TILE ? object->tile.tile->class
                                                             : object->class;
}

/* "planet", "zone", "agent" or "player", in any letter case; "" if only its shape can tell. */
static const char *kind_of(const gatherer *g, const tf_tiled_object *object)
{
    const char *class = own_class_of(object);
    if (is_kind(class))
        return class;
    if (!*class && is_kind(object->name))
        return object->name;
    for (const tf_tiled_layer *layer = g->layer; layer; layer = layer->group)
        if (is_kind(layer->class))
            return layer->class;
    return "";
}

static tf_entry_list list_for(const char *kind, const tf_tiled_object *object)
{
    if (tf_same_word(kind, "zone"))
        return TF_ZONE_LIST;
    bool is_agent = *kind ? !tf_same_word(kind, "planet") : object->shape == TF_TILED_POINT;
    return is_agent ? TF_AGENT_LIST : TF_PLANET_LIST;
}

/* Both return why nothing was added, or NULL. */
static const char *add_tile_object(gatherer *g, tf_map_part part, bool has_kind)
{
    const tf_tiled_object *object = part.object;
    part.tile = object->tile.tile;
    int collides = tf_collides(&part.tile->properties, TF_NONE);
    collides = tf_collides(&object->properties, speaks_of_walls(object->class) ? 1 : collides);
    solidity solid = solidity_of(g, part.tile, collides);
    if (solid == OPEN && !has_kind)
        return "it is a tile that does not collide";
    tf_transform transform = tf_tile_object_transform(object, g->layer->offset, g->map->cell_size);
    if (solid == SHAPED && part.list == TF_PLANET_LIST) {
        add_collision_shapes(g, part.tile, transform, part);
        return NULL;
    }
    const tf_tiled_object image = {.size = tf_image_size(object->tile, g->map->cell_size)};
    part.figure = tf_figure_of(g->skips->arena, &image, transform);
    add_part(g, part);
    return NULL;
}

static const char *add_shape_object(gatherer *g, tf_map_part part, bool has_kind)
{
    const tf_tiled_object *object = part.object;
    if (object->shape == TF_TILED_TEXT)
        return "it is text";
    if (!has_kind && part.list == TF_PLANET_LIST && !g->is_solid &&
        !tf_collides(&object->properties, g->collides))
        return "it does not collide";
    if (part.list == TF_ZONE_LIST &&
        (object->shape == TF_TILED_POLYLINE || object->shape == TF_TILED_CAPSULE))
        return "a zone cannot be a line or a capsule";
    spend(g, 0, object->points.count);
    part.figure = tf_figure_of(g->skips->arena, object, tf_translation(g->layer->offset));
    bool has_points = object->shape == TF_TILED_POLYGON || object->shape == TF_TILED_POLYLINE;
    /* A point that has a class may get its shape from a property. */
    bool has_properties = object->properties.own || object->properties.inherited;
    bool needs_no_size =
        part.list == TF_AGENT_LIST ||
        (*object->class && has_kind && has_properties && tf_same(object->size, TF_ZERO));
    const char *fault = has_points || !needs_no_size ? tf_fault_of_figure(&part.figure) : NULL;
    if (!fault)
        add_part(g, part);
    return fault;
}

static void gather_object(gatherer *g, const tf_tiled_object *object)
{
    const char *kind = kind_of(g, object);
    const char *class = own_class_of(object);
    tf_map_part part = {list_for(kind, object), .object = object,
                        .may_be_player = tf_same_word(kind, "player")};
    const char *fault = object->lacks_template ? "its template cannot be read" : "it is hidden";
    if (!object->lacks_template && !object->is_hidden)
        fault = (object->shape == TF_TILED_TILE ? add_tile_object : add_shape_object)(g, part,
                                                                                      *kind != 0);
    if (fault)
        tf_skip(g->skips, TF_SKIPPED_OBJECT, object->place, object->name, object->id, fault);
    else if (*class && !is_kind(class) && !speaks_of_walls(class))
        tf_skip(g->skips, TF_SKIPPED_CLASS, object->place, class, "",
                tf_arena_format(g->skips->arena,
                                "it is not planet, zone, agent or player, so this is %s",
                                tf_section_of(part.list)->noun));
}

/* Layers */

static void begin_layer(gatherer *g, const tf_tiled_layer *layer, const tf_strings *solid)
{
    bool has_wall_name = false;
    g->layer = layer;
    g->is_solid = false;
    for (const tf_tiled_layer *outer = layer; outer; outer = outer->group) {
        has_wall_name =
            has_wall_name || speaks_of_walls(outer->name) || speaks_of_walls(outer->class);
        for (int i = 0; i < solid->count; i++)
            g->is_solid = g->is_solid || strcmp(solid->items[i], outer->name) == 0;
    }
    g->collides = tf_collides(&layer->properties, has_wall_name ? 1 : TF_NONE);
}

/* Returns why it is skipped, or NULL. Layers for collisions are usually hidden. */
static const char *gather_layer(gatherer *g)
{
    const tf_tiled_layer *layer = g->layer;
    if (layer->kind == TF_GROUP_LAYER)
        return NULL;
    if (layer->kind == TF_IMAGE_LAYER)
        return "it is an image";
    if (layer->is_hidden && !g->is_solid && g->collides != 1)
        return "it is hidden";
    if (layer->kind == TF_OBJECT_LAYER) {
        for (int i = 0; i < layer->count && !g->is_full; i++)
            gather_object(g, &layer->objects[i]);
        return NULL;
    }
    if (layer->count == 0)
        return "it has no tiles";
    int before = g->parts.count;
    gather_tiles(g);
    return g->parts.count > before ? NULL
                                   : "none of its tiles collides; --solid makes walls of them";
}

tf_map_parts tf_gather_map_parts(const tf_tiled_map *map, const tf_strings *solid, tf_skips *skips,
                                 tf_diagnostics *diagnostics)
{
    gatherer g = {.map = map, .skips = skips, .diagnostics = diagnostics};
    for (int i = 0; i < map->layer_count && !g.is_full; i++) {
        begin_layer(&g, &map->layers[i], solid);
        const char *fault = gather_layer(&g);
        if (fault)
            tf_skip(skips, TF_SKIPPED_LAYER, g.layer->place, g.layer->name, "", fault);
    }
    return g.parts;
}
