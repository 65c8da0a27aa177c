#include "formats/import/tiled_document.h"

#include <string.h>

#include "formats/import/xml.h"
#include "formats/yaml/builder.h"

static const char BLANKS[] = " \t\r\n";

static bool is_named(const tf_element *element, const char *name)
{
    return strcmp(element->name, name) == 0;
}

static tf_yaml_builder builder_at(tf_arena *arena, const tf_element *element)
{
    return (tf_yaml_builder){arena, element->attributes->place};
}

static const tf_yaml *take_items(tf_yaml_builder builder, tf_yaml_kind kind, tf_items *items)
{
    const tf_yaml *collection = tf_make_collection(builder, kind, items->items, items->count);
    TF_RELEASE(*items);
    return collection;
}

static const tf_yaml *translate_property(tf_arena *arena, const tf_element *property);

/* The <property> or <item> children of `parent`, which may be NULL. */
static const tf_yaml *translate_each(tf_yaml_builder builder, const tf_element *parent,
                                     tf_yaml_kind kind)
{
    tf_items items = {0};
    for (const tf_element *child = parent ? parent->first_child : NULL; child;
         child = child->next) {
        if (!is_named(child, "property") && !is_named(child, "item"))
            continue;
        const tf_yaml *typed = translate_property(builder.arena, child);
        if (kind == TF_YAML_LIST)
            TF_PUSH(items, (tf_yaml_item){NULL, typed});
        else
            TF_PUSH(items, (tf_yaml_item){tf_make_word(builder, tf_text_at(typed, "name")),
                                          tf_yaml_find(typed, "value")});
    }
    return take_items(builder, kind, &items);
}

static const tf_yaml *translate_property(tf_arena *arena, const tf_element *property)
{
    tf_yaml_builder builder = builder_at(arena, property);
    const char *type = tf_text_at(property->attributes, "type");
    const tf_yaml *given = tf_yaml_find(property->attributes, "value");
    bool is_text = !tf_same_word(type, "int") && !tf_same_word(type, "float") &&
                   !tf_same_word(type, "bool") && !tf_same_word(type, "object");
    tf_yaml scalar = {TF_YAML_SCALAR, builder.place, given ? given->text : property->text,
                      .is_quoted = is_text || !given || !*given->text};
    const tf_yaml *value = NULL;
    if (tf_same_word(type, "class"))
        value = translate_each(builder, tf_xml_child(property, "properties"), TF_YAML_MAPPING);
    else if (tf_same_word(type, "list"))
        value = translate_each(builder, property, TF_YAML_LIST);
    else
        value = tf_arena_copy(arena, &scalar, 1, sizeof scalar);
    const tf_yaml *typed = tf_with_key(builder, property->attributes, "value", value);
    return *type ? typed : tf_with_key(builder, typed, "type", tf_make_word(builder, "string"));
}

/* From "0,0 55,-23". What is no number is reported when it is read. */
static const tf_yaml *translate_points(tf_yaml_builder builder, const char *text)
{
    tf_items points = {0};
    const tf_yaml *keys[] = {tf_make_word(builder, "x"), tf_make_word(builder, "y")};
    for (text += strspn(text, BLANKS); *text; text += strspn(text, BLANKS)) {
        char *x = tf_arena_substring(builder.arena, text, strcspn(text, BLANKS));
        text += strlen(x);
        char *y = x + strcspn(x, ",");
        if (*y)
            *y++ = '\0';
        const tf_yaml_item pair[] = {{keys[0], tf_make_word(builder, x)},
                                     {keys[1], tf_make_word(builder, y)}};
        TF_PUSH(points,
                (tf_yaml_item){NULL, tf_make_collection(builder, TF_YAML_MAPPING, pair, 2)});
    }
    return take_items(builder, TF_YAML_LIST, &points);
}

/* What a <data> or a <chunk> holds. <tile> elements become CSV. */
static const tf_yaml *translate_tiles(tf_arena *arena, const tf_element *data)
{
    tf_text csv = {0};
    for (const tf_element *tile = data->first_child; tile; tile = tile->next) {
        const char *gid = tf_text_at(tile->attributes, "gid");
        if (is_named(tile, "tile"))
            tf_text_format(&csv, "%s,", *gid ? gid : "0");
    }
    const tf_yaml *tiles =
        tf_make_word(builder_at(arena, data), csv.count ? csv.items : data->text);
    TF_RELEASE(csv);
    return tiles;
}

static const tf_yaml *with_data(tf_yaml_builder builder, const tf_yaml *layer,
                                const tf_element *data)
{
    layer = tf_with_key(builder, layer, "encoding", tf_yaml_find(data->attributes, "encoding"));
    layer =
        tf_with_key(builder, layer, "compression", tf_yaml_find(data->attributes, "compression"));
    tf_items chunks = {0};
    for (const tf_element *chunk = data->first_child; chunk; chunk = chunk->next)
        if (is_named(chunk, "chunk"))
            TF_PUSH(chunks,
                    (tf_yaml_item){NULL, tf_with_key(builder, chunk->attributes, "data",
                                                     translate_tiles(builder.arena, chunk))});
    return chunks.count > 0
               ? tf_with_key(builder, layer, "chunks", take_items(builder, TF_YAML_LIST, &chunks))
               : tf_with_key(builder, layer, "data", translate_tiles(builder.arena, data));
}

static const tf_yaml *translate(tf_arena *arena, const tf_element *element);

/* JSON's `type` for a layer; NULL for any other element. */
static const char *layer_type_of(const tf_element *element)
{
    if (is_named(element, "layer"))
        return "tilelayer";
    return is_named(element, "objectgroup") || is_named(element, "imagelayer") ||
                   is_named(element, "group")
               ? element->name
               : NULL;
}

/* Lists the children named `name` under `key`; with no name, those that are layers. */
static const tf_yaml *with_list(const tf_yaml *mapping, tf_arena *arena, const tf_element *parent,
                                const char *key, const char *name)
{
    tf_yaml_builder builder = builder_at(arena, parent);
    tf_items items = {0};
    for (const tf_element *child = parent->first_child; child; child = child->next)
        if (name ? is_named(child, name) : layer_type_of(child) != NULL)
            TF_PUSH(items, (tf_yaml_item){NULL, translate(arena, child)});
    return tf_with_key(builder, mapping, key, take_items(builder, TF_YAML_LIST, &items));
}

static const tf_yaml *with_child(const tf_yaml *mapping, tf_arena *arena, const tf_element *parent,
                                 const char *name)
{
    const tf_element *child = tf_xml_child(parent, name);
    return child ? tf_with_key(builder_at(arena, parent), mapping, name, translate(arena, child))
                 : mapping;
}

static const tf_yaml *with_shape(const tf_yaml *mapping, tf_arena *arena, const tf_element *object)
{
    static const char *const shapes[] = {"ellipse", "point",   "capsule",
                                         "text",    "polygon", "polyline"};
    for (int i = 0; i < TF_COUNT_OF(shapes); i++) {
        const tf_element *shape = tf_xml_child(object, shapes[i]);
        if (!shape)
            continue;
        tf_yaml_builder builder = builder_at(arena, shape);
        return tf_with_key(builder, mapping, shape->name,
                           strstr(shape->name, "poly")
                               ? translate_points(builder, tf_text_at(shape->attributes, "points"))
                               : tf_make_word(builder, "true"));
    }
    /* JSON writes out a size of 0, which XML leaves out. */
    tf_yaml_builder builder = builder_at(arena, object);
    return tf_yaml_find(mapping, "width") || tf_yaml_find(mapping, "template")
               ? mapping
               : tf_with_key(builder, mapping, "width", tf_make_word(builder, "0"));
}

static const tf_yaml *translate_tile(const tf_yaml *mapping, tf_arena *arena,
                                     const tf_element *tile)
{
    tf_yaml_builder builder = builder_at(arena, tile);
    const tf_element *image = tf_xml_child(tile, "image");
    if (image) {
        mapping =
            tf_with_key(builder, mapping, "imagewidth", tf_yaml_find(image->attributes, "width"));
        mapping =
            tf_with_key(builder, mapping, "imageheight", tf_yaml_find(image->attributes, "height"));
    }
    return with_child(mapping, arena, tile, "objectgroup");
}

static const tf_yaml *translate(tf_arena *arena, const tf_element *element)
{
    tf_yaml_builder builder = builder_at(arena, element);
    const tf_yaml *mapping = element->attributes;
    const tf_element *properties = tf_xml_child(element, "properties");
    const tf_element *data = tf_xml_child(element, "data");
    if (properties)
        mapping = tf_with_key(builder, mapping, "properties",
                              translate_each(builder, properties, TF_YAML_LIST));
    if (layer_type_of(element))
        mapping =
            tf_with_key(builder, mapping, "type", tf_make_word(builder, layer_type_of(element)));

    if (is_named(element, "map"))
        mapping = with_list(mapping, arena, element, "tilesets", "tileset");
    if (is_named(element, "map") || is_named(element, "group"))
        return with_list(mapping, arena, element, "layers", NULL);
    if (is_named(element, "layer") && data)
        return with_data(builder, mapping, data);
    if (is_named(element, "objectgroup"))
        return with_list(mapping, arena, element, "objects", "object");
    if (is_named(element, "object"))
        return with_shape(mapping, arena, element);
    if (is_named(element, "tile"))
        return translate_tile(mapping, arena, element);
    if (is_named(element, "tileset"))
        return with_list(with_child(mapping, arena, element, "tileoffset"), arena, element, "tiles",
                         "tile");
    if (is_named(element, "template"))
        return with_child(with_child(mapping, arena, element, "tileset"), arena, element, "object");
    return mapping;
}

/* A node for each tile would pass the parser's limit on values, so it sees spaces in their place.
 */
static void blank_tile_lists(char *json)
{
    static const char key[] = "\"data\"";
    while ((json = strstr(json, key))) {
        json += strlen(key);
        json += strspn(json, " \t\r\n:");
        if (*json != '[')
            continue;
        char *end = json + 1 + strspn(json + 1, "0123456789, \t\r\n");
        for (json++; *end == ']' && json < end; json++)
            if (*json > ' ')
                *json = ' ';
    }
}

static const tf_yaml *parse_json(tf_arena *arena, const tf_source *source,
                                 tf_diagnostics *diagnostics)
{
    char *blanked = tf_arena_string(arena, source->text);
    blank_tile_lists(blanked);
    tf_source *stand_in =
        tf_arena_copy(arena, &(tf_source){source->name, blanked}, 1, sizeof *source);
    const tf_yaml *root = tf_yaml_parse(arena, stand_in, diagnostics);
    stand_in->text = source->text;
    return root;
}

char tf_opening_of(const tf_source *source)
{
    return source->text[strspn(source->text, BLANKS)];
}

const tf_yaml *tf_parse_tiled(tf_arena *arena, const tf_source *source, tf_diagnostics *diagnostics)
{
    if (tf_opening_of(source) != '<')
        return parse_json(arena, source, diagnostics);
    const tf_element *root = tf_xml_parse(arena, source, diagnostics);
    return root ? translate(arena, root) : NULL;
}
