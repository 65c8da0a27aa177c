#include "formats/import/tiled.h"

#include <string.h>

#include "base/suggest.h"
#include "formats/import/tiled_parts.h"
#include "formats/import/tiled_properties.h"
#include "formats/level/level_file.h"

typedef struct importer {
    const tf_tiled_map *map;
    tf_map_parts parts;
    tf_skips skips;
    tf_property_context context; /* its `names` has one for each part */
    tf_vec2 shift;               /* from the map to the world */
} importer;

/* Names */

static bool is_reserved(const char *name)
{
    return *name == '$' || tf_same_word(name, "random") || tf_same_word(name, "nearest") ||
           !tf_is_printable(name);
}

/* Tiled lets names repeat, and lets a property point to an object that has none. */
static const char *choose_name(importer *in, const tf_tiled_object *object, bool needs_one,
                               const tf_dictionary *taken)
{
    bool is_usable = *object->name && !is_reserved(object->name);
    if ((!*object->name && !needs_one) ||
        (is_usable && tf_dictionary_find(taken, object->name) == TF_NONE))
        return object->name;
    const char *name = tf_arena_format(in->context.arena, "%s_%s",
                                       is_usable ? object->name : "object", object->id);
    if (tf_dictionary_find(taken, name) != TF_NONE) /* old maps have no ids */
        name = tf_arena_format(in->context.arena, "%s_%d", name, in->context.names.count);
    if (*object->name)
        tf_skip(&in->skips, TF_SKIPPED_NAME, object->place,
                tf_arena_format(in->context.arena, "%s\" for \"%s", object->name, name), "",
                is_usable ? "it is taken" : "a level cannot use it");
    return name;
}

static void name_parts(importer *in)
{
    tf_dictionary wanted = {0};
    tf_dictionary taken = {0};
    tf_note_references(&in->map->properties, &wanted);
    for (int i = 0; i < in->map->layer_count; i++)
        tf_note_references(&in->map->layers[i].properties, &wanted);
    for (int i = 0; i < in->parts.count; i++)
        if (in->parts.items[i].object)
            tf_note_references(&in->parts.items[i].object->properties, &wanted);
    for (int i = 0; i < in->parts.count; i++) {
        const tf_map_part *part = &in->parts.items[i];
        const char *name = "";
        if (part->object && !part->is_extra) {
            bool is_wanted = tf_dictionary_find(&wanted, part->object->id) != TF_NONE;
            name = choose_name(in, part->object, is_wanted || part->list == TF_ZONE_LIST, &taken);
            tf_dictionary_set(&taken, name, 0);
            tf_dictionary_set(&in->context.by_id, part->object->id, i);
        }
        TF_PUSH(in->context.names, name);
    }
    tf_dictionary_release(&wanted);
    tf_dictionary_release(&taken);
}

/* The world */

static tf_box with_tiles(tf_box box, const tf_tiled_layer *layer, tf_vec2 cell_size)
{
    for (int cell = 0; cell < layer->columns * layer->rows; cell++) {
        if (!(layer->gids[cell] & TF_GID_MASK))
            continue;
        int row = cell / layer->columns;
        tf_vec2 at = tf_add(layer->first_cell, tf_vec(cell % layer->columns, row));
        tf_vec2 low = tf_add(layer->offset, tf_stretch(at, cell_size));
        box = tf_box_union(box, (tf_box){low, tf_add(low, cell_size)});
    }
    return box;
}

/* An infinite map's size says nothing of its contents, so its world grows by whole cells. */
static tf_box world_box(const importer *in)
{
    const tf_tiled_map *map = in->map;
    tf_vec2 cell = map->cell_size;
    tf_box box = {TF_ZERO, map->size};
    if (!map->is_infinite)
        return box;
    for (int i = 0; i < map->layer_count; i++)
        box = with_tiles(box, &map->layers[i], cell);
    for (int i = 0; i < in->parts.count; i++) {
        tf_box own = tf_box_of_figure(&in->parts.items[i].figure);
        bool is_outside = !tf_same(tf_box_clamp(box, own.low), own.low) ||
                          !tf_same(tf_box_clamp(box, own.high), own.high);
        bool needs_room = is_outside && in->parts.items[i].list == TF_AGENT_LIST;
        box = tf_box_union(box, tf_box_grown(own, needs_room ? tf_max(cell.x, cell.y) : 0));
    }
    return (tf_box){tf_stretch(cell, tf_vec(floor(box.low.x / cell.x), floor(box.low.y / cell.y))),
                    tf_stretch(cell, tf_vec(ceil(box.high.x / cell.x), ceil(box.high.y / cell.y)))};
}

/* Entries */

static const tf_yaml *entry_for(importer *in, int index)
{
    const tf_map_part *part = &in->parts.items[index];
    const tf_tiled_object *object = part->object;
    const tf_section *section = tf_section_of(part->list);
    const char *name = in->context.names.items[index];
    tf_yaml_builder builder = {in->context.arena, object ? object->place : part->layer->place};
    const tf_yaml *entry =
        tf_with_key(builder, NULL, "name", *name ? tf_make_text(builder, name) : NULL);
    entry = (part->list == TF_AGENT_LIST ? tf_with_body : tf_with_figure)(builder, entry,
                                                                          &part->figure, in->shift);
    /* Digging anywhere would destroy a whole outline. */
    if (!object)
        entry = tf_with_key(builder, entry, "destructible", tf_make_word(builder, "false"));
    if (object && tf_same_word(object->class, "player"))
        entry = tf_with_key(builder, entry, "player", tf_make_word(builder, "true"));
    entry = tf_with_tiled_properties(&in->context, entry, section, &part->layer->properties, true);
    if (part->tile)
        entry =
            tf_with_tiled_properties(&in->context, entry, section, &part->tile->properties, true);
    return object ? tf_with_tiled_properties(&in->context, entry, section, &object->properties,
                                             part->is_extra)
                  : entry;
}

/* A name, a tile or a layer may suggest several. The first counts, unless an agent says so itself.
 * `agents` begins with one for each part that is an agent. */
static void choose_player(importer *in, tf_items *agents)
{
    bool has_player = false;
    for (int i = 0; i < agents->count; i++)
        has_player = has_player || tf_flag_in(tf_text_at(agents->items[i].value, "player")) == 1;
    for (int i = 0, agent = 0; i < in->parts.count && agent < agents->count; i++) {
        const tf_map_part *part = &in->parts.items[i];
        if (part->list != TF_AGENT_LIST)
            continue;
        const tf_yaml **entry = &agents->items[agent++].value;
        if (!part->may_be_player || tf_yaml_find(*entry, "player"))
            continue;
        tf_yaml_builder builder = {in->context.arena, part->object->place};
        if (has_player)
            tf_skip(&in->skips, TF_SKIPPED_CLASS, builder.place, "player", "",
                    "there is a player already, so this is an agent");
        else
            *entry = tf_with_key(builder, *entry, "player", tf_make_word(builder, "true"));
        has_player = true;
    }
}

static const tf_yaml *make_level(importer *in)
{
    tf_yaml_builder builder = {in->context.arena, in->map->place};
    tf_box world = world_box(in);
    in->shift = tf_sub(TF_ZERO, world.low);
    name_parts(in);
    const tf_yaml *size = tf_make_pair(builder, tf_sub(world.high, world.low), NULL);
    const tf_yaml *level =
        tf_with_key(builder, NULL, "format", tf_make_number(builder, TF_FORMAT, NULL));
    level = tf_with_key(builder, level, "world", tf_with_key(builder, NULL, "size", size));
    level = tf_with_tiled_properties(&in->context, level, &TF_LEVEL_SECTION, &in->map->properties,
                                     false);

    for (tf_entry_list list = 0; list < TF_TRIGGER_LISTS; list++) {
        const char *key = tf_key_of(list);
        const tf_yaml *own = tf_yaml_find(level, key);
        tf_items entries = {0};
        for (int i = 0; i < in->parts.count; i++)
            if (in->parts.items[i].list == list)
                TF_PUSH(entries, (tf_yaml_item){NULL, entry_for(in, i)});
        for (int i = 0; own && i < own->count; i++)
            TF_PUSH(entries, (tf_yaml_item){NULL, own->items[i].value});
        if (list == TF_AGENT_LIST)
            choose_player(in, &entries);
        if (entries.count > 0)
            level = tf_with_key(
                builder, level, key,
                tf_make_collection(builder, TF_YAML_LIST, entries.items, entries.count));
        TF_RELEASE(entries);
    }
    return level;
}

/* The summary */

static void add_layer_name(tf_text *list, const tf_tiled_layer *layer)
{
    tf_text_add(list, list->count ? ", \"" : "\"");
    tf_text_add_printable(list, layer->name, (int)strlen(layer->name));
    tf_text_add(list, "\"");
}

/* Those that `--solid` can name, with what is in them; less any that one of `parts` came from. */
static const char *list_layers(tf_arena *arena, const tf_tiled_map *map, const tf_map_parts *parts)
{
    tf_text list = {0};
    for (int i = 0, part = 0; i < map->layer_count; i++) {
        const tf_tiled_layer *layer = &map->layers[i];
        int first = part;
        while (part < parts->count && parts->items[part].layer == layer)
            part++;
        if (part > first || layer->kind == TF_IMAGE_LAYER ||
            (layer->kind == TF_GROUP_LAYER && parts->count > 0))
            continue;
        add_layer_name(&list, layer);
        if (layer->kind == TF_GROUP_LAYER)
            tf_text_add(&list, " (a group)");
        else
            tf_text_format(&list, " (%d %s%s%s)", layer->count,
                           layer->kind == TF_TILE_LAYER ? "tile" : "object",
                           layer->count == 1 ? "" : "s", layer->is_hidden ? ", hidden" : "");
    }
    return list.count ? tf_arena_take_text(arena, &list) : "none";
}

static void check_solid_layer(tf_arena *arena, const tf_tiled_map *map, const char *name,
                              tf_diagnostics *diagnostics)
{
    tf_suggestion suggestion = {.typed = name};
    for (int i = 0; i < map->layer_count; i++) {
        if (map->layers[i].kind == TF_IMAGE_LAYER)
            continue;
        if (strcmp(map->layers[i].name, name) == 0)
            return;
        tf_suggestion_offer(&suggestion, map->layers[i].name);
    }
    tf_error(diagnostics, map->place, "there is no layer \"%s\" for --solid%s The layers are: %s",
             name, tf_suggestion_hint(&suggestion, "."),
             list_layers(arena, map, &(tf_map_parts){0}));
}

static void add_what_came_in(tf_text *summary, const importer *in)
{
    int counts[TF_TRIGGER_LISTS] = {0};
    int walls = 0;
    tf_text layers = {0};
    for (int i = 0; i < in->parts.count; i++) {
        const tf_map_part *part = &in->parts.items[i];
        if (part->object)
            counts[part->list]++;
        else
            walls++;
        if (i == 0 || part->layer != part[-1].layer)
            add_layer_name(&layers, part->layer);
    }
    tf_text list = {0};
    tf_text_add_count(&list, walls, "wall", "walls");
    tf_text_add_count(&list, counts[TF_PLANET_LIST], "planet", "planets");
    tf_text_add_count(&list, counts[TF_ZONE_LIST], "zone", "zones");
    tf_text_add_count(&list, counts[TF_AGENT_LIST], "agent", "agents");
    tf_text_format(summary, "Imported %s from %s.\n", list.items, layers.items);
    TF_RELEASE(list);
    TF_RELEASE(layers);
}

static void summarise(importer *in, tf_text *summary, tf_diagnostics *diagnostics)
{
    tf_text skipped = {0};
    tf_finish_skips(&in->skips, &skipped, diagnostics);
    if (in->parts.count > 0)
        add_what_came_in(summary, in);
    if (!tf_same(in->shift, TF_ZERO))
        tf_text_format(summary,
                       "Moved everything by [%.0f, %.0f], since a world begins at [0, 0].\n",
                       in->shift.x, in->shift.y);
    if (skipped.count > 0)
        tf_text_format(summary, "Skipped %s.\n", skipped.items);
    const char *unused = list_layers(in->context.arena, in->map, &in->parts);
    if (in->parts.count > 0 && strcmp(unused, "none") != 0)
        tf_text_format(summary, "Nothing came from %s.\n", unused);
    if (in->parts.count == 0)
        tf_text_format(summary,
                       "Nothing was imported, so the level is empty. To make walls of a layer, add "
                       "--solid LAYER.\nThe layers are: %s.\n",
                       unused);
    TF_RELEASE(skipped);
}

const tf_yaml *tf_import_tiled(tf_arena *arena, const tf_source *source, const tf_strings *solid,
                               tf_text *summary, tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    const tf_tiled_map *map = tf_read_tiled_map(arena, source, solid->count > 0, diagnostics);
    for (int i = 0; map && i < solid->count; i++)
        check_solid_layer(arena, map, solid->items[i], diagnostics);
    if (!map || tf_diagnostics_mark(diagnostics) != mark)
        return NULL;

    importer in = {.map = map, .skips = {.arena = arena}};
    in.context =
        (tf_property_context){.arena = arena, .skips = &in.skips, .diagnostics = diagnostics};
    in.parts = tf_gather_map_parts(map, solid, &in.skips, diagnostics);
    const tf_yaml *level = tf_diagnostics_mark(diagnostics) == mark ? make_level(&in) : NULL;
    summarise(&in, summary, diagnostics);
    TF_RELEASE(in.parts);
    TF_RELEASE(in.context.names);
    tf_dictionary_release(&in.context.by_id);
    return tf_diagnostics_mark(diagnostics) == mark ? level : NULL;
}
