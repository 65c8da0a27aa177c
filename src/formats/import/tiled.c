#include "formats/import/tiled.h"

#include <string.h>

#include "base/angle.h"
#include "engine/geometry/contour.h"
#include "formats/import/tiled_properties.h"
#include "formats/level/level_file.h"
#include "platform/platform.h"

/* An object that becomes an entry. */
typedef struct object {
    const tf_yaml *yaml;     /* with what its template lends it */
    const tf_yaml *template; /* or NULL */
    tf_vec2 origin;          /* its `x` and `y`, with its layers' offsets */
    tf_entry_list roll;
    const tf_contour *polygon; /* or NULL */
} object;

typedef struct importer {
    tf_tiled tiled;
    const tf_source *source;
    TF_ARRAY(object) objects;
    tf_dictionary taken_names, wanted_ids;
} importer;

static double number_at(const importer *in, const tf_yaml *mapping, const char *key)
{
    const tf_yaml *value = tf_yaml_find(mapping, key);
    double number = 0;
    if (value)
        tf_read_number(&(tf_reader){.arena = in->tiled.arena, .diagnostics = in->tiled.diagnostics},
                       value, key, (tf_range){-1e9, 1e9}, &number);
    return number;
}

static tf_vec2 pair_at(const importer *in, const tf_yaml *mapping, const char *x, const char *y)
{
    return tf_vec(number_at(in, mapping, x), number_at(in, mapping, y));
}

static bool says(const tf_yaml *mapping, const char *key, const char *word)
{
    return tf_same_word(tf_text_at(mapping, key), word);
}

/* Tiled 1.9 calls it `class`; the versions before and after, `type`. */
static const char *class_of(const tf_yaml *yaml)
{
    return *tf_text_at(yaml, "type") ? tf_text_at(yaml, "type") : tf_text_at(yaml, "class");
}

static void skip(const importer *in, const tf_yaml *yaml, const char *noun, const char *why)
{
    tf_warning(in->tiled.diagnostics, tf_place_of(yaml, "id"), "skipped the %s \"%s\" (id %s): %s",
               noun, tf_text_at(yaml, "name"), tf_text_at(yaml, "id"), why);
}

/* NULL unless it is a file of JSON. Its path is from the map's folder. */
static const tf_yaml *read_template(const importer *in, const char *name)
{
    const char *slash = tf_is_absolute_path(name) ? NULL : strrchr(in->source->name, '/');
    tf_text path = {0};
    tf_text_format(&path, "%.*s%s", slash ? (int)(slash + 1 - in->source->name) : 0,
                   in->source->name, name);
    tf_diagnostics *unseen = tf_diagnostics_create();
    bool is_file = tf_file_info_of(path.items).kind == TF_FILE_REGULAR;
    const tf_yaml *root =
        is_file ? tf_yaml_parse(in->tiled.arena,
                                tf_source_read(in->tiled.arena, path.items, unseen), unseen)
                : NULL;
    tf_diagnostics_destroy(unseen);
    TF_RELEASE(path);
    return root ? tf_yaml_find(root, "object") : NULL;
}

/* NULL unless the object is a simple polygon. Tiled turns it about its origin. */
static const tf_contour *read_polygon(const importer *in, const object *o)
{
    const tf_yaml *list = tf_yaml_find(o->yaml, "polygon");
    if (!list)
        return NULL;
    tf_vec2 turn = tf_direction(number_at(in, o->yaml, "rotation"));
    tf_vec2 *corners = TF_ARENA_NEW(in->tiled.arena, tf_vec2, list->count);
    for (int i = 0; i < list->count; i++)
        corners[i] =
            tf_add(o->origin, tf_rotate(pair_at(in, list->items[i].value, "x", "y"), turn));
    tf_contour_fault fault;
    return tf_make_contour(in->tiled.arena, (tf_point_list){corners, list->count}, 0, &fault);
}

static const char *obstacle_to(const object *o)
{
    if (tf_yaml_find(o->yaml, "template") && !o->template)
        return "its template cannot be read as JSON; in Tiled's preferences, choose to detach "
               "templates on export";
    if (says(o->yaml, "visible", "false"))
        return "it is hidden";
    if (tf_yaml_find(o->yaml, "gid"))
        return "it is a tile";
    if (tf_yaml_find(o->yaml, "text"))
        return "it is text";
    if (tf_yaml_find(o->yaml, "polyline"))
        return "it is a line";
    if (says(o->yaml, "capsule", "true"))
        return "it is a capsule";
    return tf_yaml_find(o->yaml, "polygon") && !o->polygon
               ? "it crosses or touches itself, or has no area"
               : NULL;
}

static void note_pointers(importer *in, const tf_yaml *properties)
{
    for (int i = 0; properties && i < properties->count; i++)
        if (says(properties->items[i].value, "type", "object"))
            tf_dictionary_set(&in->wanted_ids, tf_text_at(properties->items[i].value, "value"), 0);
}

static void gather_object(importer *in, const tf_yaml *yaml, tf_vec2 offset)
{
    object o = {.yaml = yaml};
    if (tf_yaml_find(yaml, "template"))
        o.template = read_template(in, tf_text_at(yaml, "template"));
    for (int i = 0; o.template && o.template->kind == TF_YAML_MAPPING && i < o.template->count; i++)
        if (!tf_yaml_find(o.yaml, o.template->items[i].key->text) &&
            !tf_same_word(o.template->items[i].key->text, "properties"))
            o.yaml = tf_with_key((tf_yaml_builder){in->tiled.arena, yaml->place}, o.yaml,
                                 o.template->items[i].key->text, o.template->items[i].value);
    o.origin = tf_add(offset, pair_at(in, o.yaml, "x", "y"));
    o.polygon = read_polygon(in, &o);
    if (obstacle_to(&o)) {
        skip(in, o.yaml, "object", obstacle_to(&o));
        return;
    }
    const char *class = class_of(o.yaml);
    bool is_point = !tf_yaml_find(o.yaml, "polygon") &&
                    tf_same(pair_at(in, o.yaml, "width", "height"), TF_ZERO);
    bool is_agent = tf_same_word(class, "agent") || tf_same_word(class, "player");
    o.roll =
        is_agent || (is_point && !tf_same_word(class, "planet")) ? TF_AGENT_LIST : TF_PLANET_LIST;
    if (tf_same_word(class, "zone"))
        o.roll = TF_ZONE_LIST;
    else if (*class && !is_agent && !tf_same_word(class, "planet"))
        tf_warning(
            in->tiled.diagnostics, tf_place_of(yaml, "id"),
            "skipped the class \"%s\", which is not planet, zone, agent or player; by its shape, "
            "this is %s",
            class, tf_section_of(o.roll)->noun);
    note_pointers(in, tf_yaml_find(yaml, "properties"));
    TF_PUSH(in->objects, o);
}

static void gather_layers(importer *in, const tf_yaml *owner, tf_vec2 offset)
{
    const tf_yaml *layers = tf_yaml_find(owner, "layers");
    for (int i = 0; layers && i < layers->count; i++) {
        const tf_yaml *layer = layers->items[i].value;
        const tf_yaml *objects = tf_yaml_find(layer, "objects");
        if (says(layer, "visible", "false") || !(objects || says(layer, "type", "group"))) {
            skip(in, layer, "layer",
                 says(layer, "visible", "false")
                     ? "it is hidden"
                     : "only objects are imported, and not tiles or images");
            continue;
        }
        if (tf_yaml_find(layer, "properties"))
            skip(in, layer, "properties of the layer", "put them on its objects, or on the map");
        tf_vec2 inner = tf_add(offset, pair_at(in, layer, "offsetx", "offsety"));
        for (int k = 0; objects && k < objects->count; k++)
            gather_object(in, objects->items[k].value, inner);
        gather_layers(in, layer, inner);
    }
}

/* Tiled lets names repeat, and lets a property point to an object that has none. */
static void name_object(importer *in, const object *o)
{
    const char *id = tf_text_at(o->yaml, "id");
    const char *given = tf_text_at(o->yaml, "name");
    tf_text name = {0};
    tf_text_add(&name, !*given && (o->roll == TF_ZONE_LIST ||
                                   tf_dictionary_find(&in->wanted_ids, id) != TF_NONE)
                           ? "object"
                           : given);
    if (name.count > 0 && (!*given || tf_dictionary_find(&in->taken_names, given) != TF_NONE)) {
        tf_text_format(&name, "_%s", id);
        if (*given)
            tf_warning(in->tiled.diagnostics, tf_place_of(o->yaml, "name"),
                       "the name \"%s\" is taken, so this one is \"%s\"", given, name.items);
    }
    const char *kept = tf_arena_string(in->tiled.arena, tf_text_string(&name));
    tf_dictionary_set(&in->taken_names, kept, 0);
    tf_dictionary_set(&in->tiled.by_id, id, TF_PUSH(in->tiled.names, kept));
    TF_RELEASE(name);
}

/* Tiled turns an object about its origin, which for an ellipse or a rectangle is the top left
 * corner. */
static const tf_yaml *with_shape(const importer *in, tf_yaml_builder builder, const tf_yaml *entry,
                                 const object *o)
{
    const tf_contour *polygon = o->polygon;
    double angle = number_at(in, o->yaml, "rotation");
    tf_vec2 half = tf_scale(pair_at(in, o->yaml, "width", "height"), 0.5);
    tf_vec2 centre = tf_add(o->origin, tf_rotate(half, tf_direction(angle)));
    if (polygon && o->roll != TF_AGENT_LIST)
        return tf_with_key(builder, entry, polygon->given.count == 3 ? "triangle" : "polygon",
                           tf_make_corners(builder, polygon->given, NULL));

    entry = tf_with_key(builder, entry, "at",
                        tf_make_pair(builder, polygon ? polygon->centroid : centre, NULL));
    bool is_ellipse = says(o->yaml, "ellipse", "true");
    bool is_round = o->roll == TF_AGENT_LIST || (is_ellipse && half.x == half.y);
    if (!tf_same(half, TF_ZERO) && is_round)
        entry = tf_with_key(builder, entry, "radius",
                            tf_make_number(builder, (half.x + half.y) / 2, NULL));
    else if (!tf_same(half, TF_ZERO))
        entry = tf_with_key(builder, entry, is_ellipse ? "ellipse" : "rectangle",
                            tf_make_pair(builder, tf_scale(half, is_ellipse ? 1 : 2), NULL));
    if (angle != 0 && (o->roll == TF_AGENT_LIST || !is_round))
        entry = tf_with_key(builder, entry, is_round ? "heading" : "angle",
                            tf_make_number(builder, remainder(angle, 360), NULL));
    return entry;
}

static const tf_yaml *entry_for(importer *in, int index)
{
    const object *o = &in->objects.items[index];
    const char *name = in->tiled.names.items[index];
    tf_yaml_builder builder = {in->tiled.arena, tf_place_of(o->yaml, "id")};
    const tf_yaml *entry = with_shape(
        in, builder, tf_with_key(builder, NULL, "name", *name ? tf_make_text(builder, name) : NULL),
        o);
    if (tf_same_word(class_of(o->yaml), "player"))
        entry = tf_with_key(builder, entry, "player", tf_make_word(builder, "true"));
    if (o->template)
        entry = tf_with_tiled_properties(&in->tiled, entry, tf_section_of(o->roll),
                                         tf_yaml_find(o->template, "properties"));
    return tf_with_tiled_properties(&in->tiled, entry, tf_section_of(o->roll),
                                    tf_yaml_find(o->yaml, "properties"));
}

static const tf_yaml *make_level(importer *in, const tf_yaml *map)
{
    tf_yaml_builder builder = {in->tiled.arena, tf_place_of(map, "width")};
    tf_vec2 size = tf_stretch(pair_at(in, map, "width", "height"),
                              pair_at(in, map, "tilewidth", "tileheight"));
    const tf_yaml *level =
        tf_with_key(builder, NULL, "format", tf_make_number(builder, TF_FORMAT, NULL));
    level = tf_with_key(builder, level, "world",
                        tf_with_key(builder, NULL, "size", tf_make_pair(builder, size, NULL)));
    gather_layers(in, map, TF_ZERO);
    for (int i = 0; i < in->objects.count; i++)
        name_object(in, &in->objects.items[i]);
    level = tf_with_tiled_properties(&in->tiled, level, &TF_LEVEL_SECTION,
                                     tf_yaml_find(map, "properties"));

    for (tf_entry_list roll = 0; roll < TF_TRIGGER_LISTS; roll++) {
        const char *key = tf_key_of(roll);
        const tf_yaml *own = tf_yaml_find(level, key);
        tf_items entries = {0};
        for (int i = 0; i < in->objects.count; i++)
            if (in->objects.items[i].roll == roll)
                TF_PUSH(entries, (tf_yaml_item){NULL, entry_for(in, i)});
        for (int i = 0; own && i < own->count; i++)
            TF_PUSH(entries, (tf_yaml_item){NULL, own->items[i].value});
        if (entries.count > 0)
            level = tf_with_key(
                builder, level, key,
                tf_make_collection(builder, TF_YAML_LIST, entries.items, entries.count));
        TF_RELEASE(entries);
    }
    return level;
}

const tf_yaml *tf_import_tiled(tf_arena *arena, const tf_source *source,
                               tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    if (source->text[strspn(source->text, " \t\r\n")] != '{') {
        tf_error(
            diagnostics, tf_source_start(source),
            "this is neither a Tiled map in JSON nor a Moving AI map; in Tiled, export as .tmj");
        return NULL;
    }
    const tf_yaml *map = tf_yaml_parse(arena, source, diagnostics);
    if (map && (!tf_yaml_find(map, "layers") || !tf_yaml_find(map, "tilewidth")))
        tf_error(diagnostics, map->place,
                 "this is no Tiled map: it lacks \"layers\" or \"tilewidth\"");
    else if (map && tf_yaml_find(map, "orientation") && !says(map, "orientation", "orthogonal"))
        tf_error(diagnostics, tf_place_of(map, "orientation"),
                 "only an orthogonal map can be imported");
    if (!map || tf_diagnostics_mark(diagnostics) != mark)
        return NULL;

    importer in = {.tiled = {.arena = arena, .diagnostics = diagnostics}, .source = source};
    const tf_yaml *level = make_level(&in, map);
    TF_RELEASE(in.objects);
    TF_RELEASE(in.tiled.names);
    tf_dictionary_release(&in.tiled.by_id);
    tf_dictionary_release(&in.taken_names);
    tf_dictionary_release(&in.wanted_ids);
    return tf_diagnostics_mark(diagnostics) == mark ? level : NULL;
}
