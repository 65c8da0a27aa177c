#include "formats/import/tiled_map.h"

#include <string.h>

#include "base/dictionary.h"
#include "formats/import/tile_data.h"
#include "formats/import/tiled_document.h"
#include "formats/level/reader.h"
#include "platform/platform.h"

enum {
    MAX_CELLS = 4096 * 4096, /* in all tile layers together */
    MAX_FILE_DEPTH = 16,     /* of files that refer to each other */
};

static const tf_range ANY = {-1e9, 1e9};
static const tf_range GIDS = {0, UINT32_MAX};
static const tf_range CELLS = {0, MAX_CELLS};
static const tf_yaml NO_ITEMS = {.kind = TF_YAML_LIST, .text = ""};
static const tf_tiled_tile BLANK_TILE = {.class = ""};
static const tf_tileset BLANK_TILESET = {.anchor = {0, 1}};

/* A tileset or a template, which is read once however often it is used. */
typedef struct linked_file {
    const void *contents; /* NULL if it could not be read */
    bool is_being_read;
} linked_file;

typedef struct loader {
    tf_arena *arena;
    tf_diagnostics *diagnostics;
    bool is_lenient;
    tf_dictionary files_by_path;
    TF_ARRAY(linked_file) files;
    int file_depth;
    double cells, decoded_cells;
    tf_tileset_list tilesets;
    tf_tiled_layer *layers; /* with room for all */
    int layer_count;
} loader;

typedef struct file_kind {
    const char *noun, *required_key;
    const void *(*read)(loader *in, const tf_yaml *root);
} file_kind;

static double number_at(const loader *in, const tf_yaml *mapping, const char *key, tf_range allowed,
                        double otherwise)
{
    const tf_yaml *value = tf_yaml_find(mapping, key);
    tf_reader reader = {.arena = in->arena, .diagnostics = in->diagnostics};
    double number = 0;
    return value && tf_read_number(&reader, value, key, allowed, &number) ? number : otherwise;
}

static tf_vec2 pair_at(const loader *in, const tf_yaml *mapping, const char *x, const char *y,
                       tf_vec2 otherwise)
{
    return tf_vec(number_at(in, mapping, x, ANY, otherwise.x),
                  number_at(in, mapping, y, ANY, otherwise.y));
}

static bool says(const tf_yaml *mapping, const char *key, const char *word)
{
    return tf_same_word(tf_text_at(mapping, key), word);
}

static bool flag_at(const tf_yaml *mapping, const char *key, bool otherwise)
{
    if (says(mapping, key, "true") || says(mapping, key, "1"))
        return true;
    return otherwise && !says(mapping, key, "false") && !says(mapping, key, "0");
}

static const char *text_at(const tf_yaml *mapping, const char *key, const char *otherwise)
{
    return *tf_text_at(mapping, key) ? tf_text_at(mapping, key) : otherwise;
}

/* Tiled 1.9 calls it `class`; the versions before and after, `type`. */
static const char *class_of(const tf_yaml *yaml, const char *otherwise)
{
    return text_at(yaml, "type", text_at(yaml, "class", otherwise));
}

static const tf_yaml *list_at(const tf_yaml *mapping, const char *key)
{
    return tf_yaml_find(mapping, key) ? tf_yaml_find(mapping, key) : &NO_ITEMS;
}

/* Linked files */

static const char *path_of(const loader *in, const tf_yaml *link)
{
    const char *from = link->place.source->name;
    const char *slash = tf_is_absolute_path(link->text) ? NULL : strrchr(from, '/');
    return tf_arena_format(in->arena, "%.*s%s", slash ? (int)(slash + 1 - from) : 0, from,
                           link->text);
}

static void report_file(const loader *in, const tf_yaml *link, const file_kind *kind,
                        const char *why)
{
    (in->is_lenient ? tf_warning : tf_error)(
        in->diagnostics, link->place, "cannot read the %s \"%s\": %s", kind->noun, link->text, why);
}

static const void *read_file(loader *in, const char *path, const file_kind *kind)
{
    int mark = tf_diagnostics_mark(in->diagnostics);
    const tf_source *source = tf_source_read(in->arena, path, in->diagnostics);
    const tf_yaml *root = source ? tf_parse_tiled(in->arena, source, in->diagnostics) : NULL;
    if (root && !tf_yaml_find(root, kind->required_key))
        tf_error(in->diagnostics, root->place, "this is no %s: it lacks \"%s\"", kind->noun,
                 kind->required_key);
    return root && tf_diagnostics_mark(in->diagnostics) == mark ? kind->read(in, root) : NULL;
}

/* If faults are forgiven, the first becomes a warning at the link. */
static const void *read_linked_file(loader *in, const tf_yaml *link, const file_kind *kind)
{
    if (!in->is_lenient)
        return read_file(in, path_of(in, link), kind);
    tf_diagnostics *shown = in->diagnostics;
    tf_diagnostics *unseen = in->diagnostics = tf_diagnostics_create();
    in->is_lenient = false;
    const void *contents = read_file(in, path_of(in, link), kind);
    in->is_lenient = true;
    in->diagnostics = shown;
    tf_finding fault = tf_finding_at(unseen, true, 0);
    if (fault.line > 0)
        report_file(in, link, kind, fault.cause);
    tf_diagnostics_destroy(unseen);
    return fault.line > 0 ? NULL : contents;
}

static const void *follow_link(loader *in, const tf_yaml *link, const file_kind *kind)
{
    const char *path = path_of(in, link);
    tf_text identity = {0};
    tf_text_add(&identity, kind->noun);
    bool is_file =
        tf_file_info_of(path).kind == TF_FILE_REGULAR && tf_text_add_real_path(&identity, path);
    if (!is_file)
        tf_text_add(&identity, path);
    const char *key = tf_arena_take_text(in->arena, &identity);
    int index = tf_dictionary_find(&in->files_by_path, key);
    const linked_file *known = index == TF_NONE ? NULL : in->files.items + index;
    if (known && known->is_being_read)
        report_file(in, link, kind, "it refers to itself, directly or through other files");
    if (known)
        return known->contents;

    index = TF_PUSH(in->files, (linked_file){.is_being_read = true});
    tf_dictionary_set(&in->files_by_path, key, index);
    const void *contents = NULL;
    in->file_depth++;
    if (!is_file)
        report_file(in, link, kind, tf_arena_format(in->arena, "there is no file %s", path));
    else if (in->file_depth > MAX_FILE_DEPTH)
        report_file(in, link, kind,
                    tf_arena_format(in->arena, "files may refer to each other only %d deep",
                                    MAX_FILE_DEPTH));
    else
        contents = read_linked_file(in, link, kind);
    in->file_depth--;
    in->files.items[index] = (linked_file){contents, false};
    return contents;
}

/* Objects and templates */

static const void *read_template(loader *in, const tf_yaml *root);
static const file_kind TEMPLATE = {"template", "object", read_template};

static tf_point_list read_points(const loader *in, const tf_yaml *list)
{
    tf_vec2 *points = TF_ARENA_NEW(in->arena, tf_vec2, list->count);
    for (int i = 0; i < list->count; i++)
        points[i] = pair_at(in, list->items[i].value, "x", "y", TF_ZERO);
    return (tf_point_list){points, list->count};
}

static void read_shape(const loader *in, const tf_yaml *yaml, tf_tileset_list tilesets,
                       tf_tiled_object *object)
{
    const tf_yaml *polygon = tf_yaml_find(yaml, "polygon");
    const tf_yaml *polyline = tf_yaml_find(yaml, "polyline");
    if (tf_yaml_find(yaml, "gid")) {
        object->shape = TF_TILED_TILE;
        object->tile = tf_find_tile(tilesets, (uint32_t)number_at(in, yaml, "gid", GIDS, 0));
    } else if (polygon || polyline) {
        object->shape = polygon ? TF_TILED_POLYGON : TF_TILED_POLYLINE;
        object->points = read_points(in, polygon ? polygon : polyline);
    } else if (tf_yaml_find(yaml, "text")) {
        object->shape = TF_TILED_TEXT;
    } else if (flag_at(yaml, "ellipse", false)) {
        object->shape = TF_TILED_ELLIPSE;
    } else if (flag_at(yaml, "capsule", false)) {
        object->shape = TF_TILED_CAPSULE;
    } else if (flag_at(yaml, "point", false)) {
        object->shape = TF_TILED_POINT;
    } else if (tf_yaml_find(yaml, "width") && !tf_yaml_find(yaml, "template")) {
        object->shape = TF_TILED_RECTANGLE;
    }
}

static tf_tiled_object read_object(loader *in, const tf_yaml *yaml, tf_tileset_list tilesets)
{
    static const tf_tiled_object blank = {.name = "", .class = "", .shape = TF_TILED_POINT};
    const tf_yaml *link = tf_yaml_find(yaml, "template");
    const tf_tiled_object *template = link ? follow_link(in, link, &TEMPLATE) : NULL;
    tf_tiled_object object = template ? *template : blank;
    object.id = tf_text_at(yaml, "id");
    object.place = tf_place_of(yaml, "id");
    object.name = text_at(yaml, "name", object.name);
    object.class = class_of(yaml, object.class);
    object.position = pair_at(in, yaml, "x", "y", object.position);
    object.size = pair_at(in, yaml, "width", "height", object.size);
    object.rotation = number_at(in, yaml, "rotation", ANY, object.rotation);
    object.is_hidden = !flag_at(yaml, "visible", !object.is_hidden);
    object.lacks_template = link && !template;
    object.properties = (tf_tiled_properties){tf_yaml_find(yaml, "properties"),
                                              template ? &template->properties : NULL};
    read_shape(in, yaml, tilesets, &object);
    return object;
}

static const tf_tiled_object *read_objects(loader *in, const tf_yaml *list,
                                           tf_tileset_list tilesets)
{
    tf_tiled_object *objects = TF_ARENA_NEW(in->arena, tf_tiled_object, list->count);
    for (int i = 0; i < list->count; i++)
        objects[i] = read_object(in, list->items[i].value, tilesets);
    return objects;
}

/* Tilesets */

static tf_tiled_tile read_tile(loader *in, const tf_yaml *yaml)
{
    const tf_yaml *group = tf_yaml_find(yaml, "objectgroup");
    const tf_yaml *shapes = group ? list_at(group, "objects") : &NO_ITEMS;
    /* Since Tiled 1.9 a tile may be a part of its image. */
    tf_vec2 image = pair_at(in, yaml, "imagewidth", "imageheight", TF_ZERO);
    tf_tiled_tile tile = {.id = (int)number_at(in, yaml, "id", (tf_range){0, TF_GID_MASK}, -1),
                          .class = class_of(yaml, ""),
                          .properties = {.own = tf_yaml_find(yaml, "properties")},
                          .size = pair_at(in, yaml, "width", "height", image),
                          .shape_count = shapes->count};
    tile.shapes = read_objects(in, shapes, (tf_tileset_list){0});
    return tile;
}

static int by_id(const void *a, const void *b)
{
    return ((const tf_tiled_tile *)a)->id - ((const tf_tiled_tile *)b)->id;
}

/* From a word such as "topleft", "bottom" or "center". */
static tf_vec2 anchor_of(const char *alignment)
{
    if (!*alignment || tf_same_word(alignment, "unspecified"))
        return BLANK_TILESET.anchor;
    return tf_vec(0.5 * (1 + !!strstr(alignment, "right") - !!strstr(alignment, "left")),
                  0.5 * (1 + !!strstr(alignment, "bottom") - !!strstr(alignment, "top")));
}

static const void *read_tileset(loader *in, const tf_yaml *yaml)
{
    const tf_yaml *list = list_at(yaml, "tiles");
    tf_tiled_tile *tiles = TF_ARENA_NEW(in->arena, tf_tiled_tile, list->count);
    for (int i = 0; i < list->count; i++) {
        tiles[i] = read_tile(in, list->items[i].value);
        if (list->items[i].key) /* before Tiled 1.2 they were a mapping, by id */
            tiles[i].id = (int)(strtoul(list->items[i].key->text, NULL, 10) & TF_GID_MASK);
    }
    qsort(tiles, (size_t)list->count, sizeof *tiles, by_id);
    tf_tileset tileset = {.tile_size = pair_at(in, yaml, "tilewidth", "tileheight", TF_ZERO),
                          .offset = pair_at(in, list_at(yaml, "tileoffset"), "x", "y", TF_ZERO),
                          .anchor = anchor_of(tf_text_at(yaml, "objectalignment")),
                          .fits_cell = says(yaml, "tilerendersize", "grid"),
                          .keeps_aspect = says(yaml, "fillmode", "preserve-aspect-fit"),
                          .tiles = tiles,
                          .tile_count = list->count};
    return tf_arena_copy(in->arena, &tileset, 1, sizeof tileset);
}

static tf_tileset_use read_tileset_use(loader *in, const tf_yaml *yaml)
{
    static const file_kind kind = {"tileset", "tilewidth", read_tileset};
    const tf_yaml *link = tf_yaml_find(yaml, "source");
    const tf_tileset *tileset = link ? follow_link(in, link, &kind) : read_tileset(in, yaml);
    return (tf_tileset_use){(uint32_t)number_at(in, yaml, "firstgid", GIDS, 1),
                            tileset ? tileset : &BLANK_TILESET};
}

static int by_first_gid(const void *first, const void *second)
{
    const tf_tileset_use *a = first;
    const tf_tileset_use *b = second;
    return (a->first_gid > b->first_gid) - (a->first_gid < b->first_gid);
}

static tf_tileset_list read_tilesets(loader *in, const tf_yaml *list)
{
    tf_tileset_use *uses = TF_ARENA_NEW(in->arena, tf_tileset_use, list->count);
    for (int i = 0; i < list->count; i++)
        uses[i] = read_tileset_use(in, list->items[i].value);
    qsort(uses, (size_t)list->count, sizeof *uses, by_first_gid);
    return (tf_tileset_list){uses, list->count};
}

tf_placed_tile tf_find_tile(tf_tileset_list tilesets, uint32_t gid)
{
    int after = 0;
    for (int end = tilesets.count; after < end;) {
        int middle = (after + end) / 2;
        if (tilesets.items[middle].first_gid <= (gid & TF_GID_MASK))
            after = middle + 1;
        else
            end = middle;
    }
    if (after == 0)
        return (tf_placed_tile){&BLANK_TILESET, &BLANK_TILE, gid};
    tf_tileset_use use = tilesets.items[after - 1];
    const tf_tiled_tile wanted = {.id = (int)((gid & TF_GID_MASK) - use.first_gid)};
    const tf_tiled_tile *tile = use.tileset->tile_count > 0
                                    ? bsearch(&wanted, use.tileset->tiles,
                                              (size_t)use.tileset->tile_count, sizeof wanted, by_id)
                                    : NULL;
    return (tf_placed_tile){use.tileset, tile ? tile : &BLANK_TILE, gid};
}

/* A template's gid counts in its own tileset, not in the map's. */
static const void *read_template(loader *in, const tf_yaml *root)
{
    tf_tileset_use use = read_tileset_use(in, list_at(root, "tileset"));
    tf_tiled_object object =
        read_object(in, tf_yaml_find(root, "object"), (tf_tileset_list){&use, 1});
    return tf_arena_copy(in->arena, &object, 1, sizeof object);
}

/* Layers */

static tf_box cells_of(const loader *in, const tf_yaml *chunk)
{
    tf_vec2 low = pair_at(in, chunk, "x", "y", TF_ZERO);
    low = tf_vec(floor(low.x), floor(low.y));
    return (tf_box){low, tf_add(low, tf_vec(floor(number_at(in, chunk, "width", CELLS, 0)),
                                            floor(number_at(in, chunk, "height", CELLS, 0))))};
}

static bool spend_cells(const loader *in, double *spent, tf_vec2 size, tf_place place)
{
    bool was_within = *spent <= MAX_CELLS;
    *spent += size.x * size.y;
    if (was_within && *spent > MAX_CELLS)
        tf_error(in->diagnostics, place,
                 "with these %.0f x %.0f, the tile layers pass the limit of %d cells in all",
                 size.x, size.y, MAX_CELLS);
    return *spent <= MAX_CELLS;
}

/* Release 1.0.0 never looked into a JSON map's lists of tiles. */
static bool decode_tiles(const loader *in, const tf_yaml *layer, const tf_yaml *data,
                         uint32_t *gids, int count)
{
    if (!in->is_lenient || data->kind != TF_YAML_LIST)
        return tf_decode_tiles(layer, data, gids, count, in->diagnostics);
    tf_diagnostics *unseen = tf_diagnostics_create();
    bool ok = tf_decode_tiles(layer, data, gids, count, unseen);
    if (!ok)
        tf_warning(in->diagnostics, data->place, "%s", tf_finding_at(unseen, true, 0).cause);
    tf_diagnostics_destroy(unseen);
    return ok;
}

static bool read_chunk(loader *in, const tf_yaml *yaml, const tf_yaml *chunk,
                       const tf_tiled_layer *layer, uint32_t *gids)
{
    tf_box box = cells_of(in, chunk);
    tf_vec2 size = tf_sub(box.high, box.low);
    const tf_yaml *data = tf_yaml_find(chunk, "data");
    /* An empty layer of an infinite map has a size, and blank data in XML. */
    if (!data || size.x * size.y == 0 ||
        (data->kind == TF_YAML_SCALAR && !data->text[strspn(data->text, " \t\r\n")]))
        return true;
    if (!spend_cells(in, &in->decoded_cells, size, chunk->place))
        return false;
    int columns = (int)size.x;
    uint32_t *own = TF_NEW(uint32_t, size.x * size.y);
    bool ok = decode_tiles(in, yaml, data, own, columns * (int)size.y);
    tf_vec2 from = tf_sub(box.low, layer->first_cell);
    for (int row = 0; ok && row < (int)size.y; row++)
        memcpy(&gids[(size_t)((from.y + row) * layer->columns + from.x)],
               &own[(size_t)row * (size_t)columns], (size_t)columns * sizeof *own);
    free(own);
    return ok;
}

/* A layer with no chunks is its own one chunk. */
static void read_cells(loader *in, const tf_yaml *yaml, tf_tiled_layer *layer)
{
    const tf_yaml *list = tf_yaml_find(yaml, "chunks");
    const tf_yaml_item *chunks = list ? list->items : &(tf_yaml_item){NULL, yaml};
    int count = list ? list->count : 1;
    tf_box span = {0};
    for (int i = 0; i < count; i++) {
        tf_box box = cells_of(in, chunks[i].value);
        span = i > 0 ? tf_box_union(span, box) : box;
    }
    tf_vec2 size = tf_sub(span.high, span.low);
    if (size.x * size.y == 0 || !spend_cells(in, &in->cells, size, layer->place))
        return;
    layer->first_cell = span.low;
    layer->columns = (int)size.x;
    layer->rows = (int)size.y;
    uint32_t *gids = TF_ARENA_NEW(in->arena, uint32_t, size.x * size.y);
    layer->gids = gids;
    for (int i = 0; i < count; i++)
        if (!read_chunk(in, yaml, chunks[i].value, layer, gids))
            return;
    for (int cell = 0; cell < layer->columns * layer->rows; cell++)
        layer->count += (gids[cell] & TF_GID_MASK) != 0;
}

static tf_tiled_layer_kind kind_of_layer(const tf_yaml *yaml)
{
    if (tf_yaml_find(yaml, "objects"))
        return TF_OBJECT_LAYER;
    if (says(yaml, "type", "group"))
        return TF_GROUP_LAYER;
    return says(yaml, "type", "imagelayer") ? TF_IMAGE_LAYER : TF_TILE_LAYER;
}

static void read_layers(loader *in, const tf_yaml *owner, const tf_tiled_layer *group)
{
    const tf_yaml *list = list_at(owner, "layers");
    for (int i = 0; i < list->count; i++) {
        const tf_yaml *yaml = list->items[i].value;
        tf_tiled_layer *layer = &in->layers[in->layer_count++];
        *layer = (tf_tiled_layer){
            .kind = kind_of_layer(yaml),
            .name = tf_text_at(yaml, "name"),
            .class = tf_text_at(yaml, "class"),
            .place = tf_place_of(yaml, "name"),
            .group = group,
            .offset = tf_add(group ? group->offset : TF_ZERO,
                             pair_at(in, yaml, "offsetx", "offsety", TF_ZERO)),
            .is_hidden = !flag_at(yaml, "visible", true) || (group && group->is_hidden),
            .properties = {tf_yaml_find(yaml, "properties"), group ? &group->properties : NULL}};
        if (layer->kind == TF_TILE_LAYER)
            read_cells(in, yaml, layer);
        if (layer->kind == TF_OBJECT_LAYER) {
            layer->objects = read_objects(in, list_at(yaml, "objects"), in->tilesets);
            layer->count = list_at(yaml, "objects")->count;
        }
        read_layers(in, yaml, layer);
    }
}

/* The map */

static int count_layers(const tf_yaml *owner)
{
    const tf_yaml *layers = list_at(owner, "layers");
    int count = layers->count;
    for (int i = 0; i < layers->count; i++)
        count += count_layers(layers->items[i].value);
    return count;
}

static bool has_objects(const tf_yaml *owner)
{
    const tf_yaml *layers = list_at(owner, "layers");
    for (int i = 0; i < layers->count; i++)
        if (has_objects(layers->items[i].value))
            return true;
    return list_at(owner, "objects")->count > 0;
}

static const tf_yaml *parse_map(tf_arena *arena, const tf_source *source,
                                tf_diagnostics *diagnostics)
{
    if (tf_opening_of(source) != '{' && tf_opening_of(source) != '<') {
        tf_error(diagnostics, tf_source_start(source),
                 "this is neither a Tiled map (.tmx or .tmj) nor a Moving AI map");
        return NULL;
    }
    const tf_yaml *root = tf_parse_tiled(arena, source, diagnostics);
    if (root && (!tf_yaml_find(root, "layers") || !tf_yaml_find(root, "tilewidth")))
        tf_error(diagnostics, root->place, "this is no Tiled map: it lacks layers or a tile width");
    else if (root && tf_yaml_find(root, "orientation") && !says(root, "orientation", "orthogonal"))
        tf_error(diagnostics, tf_place_of(root, "orientation"),
                 "this map is %s, and only an orthogonal map can be imported",
                 tf_text_at(root, "orientation"));
    return root;
}

const tf_tiled_map *tf_read_tiled_map(tf_arena *arena, const tf_source *source, bool is_strict,
                                      tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    const tf_yaml *root = parse_map(arena, source, diagnostics);
    if (!root || tf_diagnostics_mark(diagnostics) != mark)
        return NULL;
    /* Release 1.0.0 imported the objects of a JSON map without its other files. */
    loader in = {arena, diagnostics,
                 .is_lenient = !is_strict && tf_opening_of(source) == '{' && has_objects(root)};
    tf_tiled_map *map = TF_ARENA_NEW(arena, tf_tiled_map, 1);
    map->place = tf_place_of(root, "width");
    map->cell_size = pair_at(&in, root, "tilewidth", "tileheight", TF_ZERO);
    if (tf_diagnostics_mark(diagnostics) == mark && tf_min(map->cell_size.x, map->cell_size.y) < 1)
        tf_error(diagnostics, tf_place_of(root, "tilewidth"),
                 "a map's tiles must be at least 1 pixel wide and high");
    map->size = tf_stretch(pair_at(&in, root, "width", "height", TF_ZERO), map->cell_size);
    map->is_infinite = flag_at(root, "infinite", false);
    map->properties.own = tf_yaml_find(root, "properties");
    map->tilesets = in.tilesets = read_tilesets(&in, list_at(root, "tilesets"));
    map->layer_count = count_layers(root);
    map->layers = in.layers = TF_ARENA_NEW(arena, tf_tiled_layer, map->layer_count);
    read_layers(&in, root, NULL);
    TF_RELEASE(in.files);
    tf_dictionary_release(&in.files_by_path);
    return tf_diagnostics_mark(diagnostics) == mark ? map : NULL;
}
