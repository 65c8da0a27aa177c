#include "formats/import/tiled_properties.h"

#include <string.h>

#include "formats/level/synonyms.h"

/* A name may be dotted, as in "flock.radius". The map itself may leave out "world.". */
static bool find_property(const tf_section *section, const char *name, tf_property *property)
{
    tf_text step = {0};
    tf_text_add_bytes(&step, name, (int)strcspn(name, "."));
    const tf_field *field = tf_find_field(section, step.items);
    name += field ? step.count : 0;
    TF_RELEASE(step);
    if (!field && section == &TF_LEVEL_SECTION) {
        property->path[property->depth++] = tf_find_field(section, "world");
        return find_property(&TF_WORLD_SECTION, name, property);
    }
    if (!field || property->depth == TF_DEEPEST_PROPERTY)
        return false;
    property->path[property->depth++] = field;
    return !*name ||
           (field->type == TF_FIELD_SECTION && find_property(field->section, name + 1, property));
}

static const tf_yaml *placed_at(tf_yaml_builder builder, const tf_yaml *yaml)
{
    tf_yaml *copy = tf_arena_copy(builder.arena, yaml, 1, sizeof *yaml);
    tf_yaml_item *items = TF_ARENA_NEW(builder.arena, tf_yaml_item, yaml->count);
    for (int i = 0; i < yaml->count; i++)
        items[i] =
            (tf_yaml_item){yaml->items[i].key ? placed_at(builder, yaml->items[i].key) : NULL,
                           placed_at(builder, yaml->items[i].value)};
    copy->items = items;
    copy->place = builder.place;
    return copy;
}

static const tf_yaml *read_string(tf_tiled *tiled, tf_yaml_builder builder, const tf_field *field,
                                  const char *text)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    const tf_yaml *value = tf_read_typed(builder, field, text, unseen);
    tf_diagnostics_destroy(unseen);
    if (value && !strchr(text, '*'))
        return placed_at(builder, value);
    if (!value)
        tf_error(tiled->diagnostics, builder.place, "the value of \"%s\" is broken YAML",
                 field->key);
    return value; /* with aliases, a copy could be vast */
}

static const tf_yaml *convert(tf_tiled *tiled, const tf_field *field, const char *type,
                              const tf_yaml *value)
{
    tf_yaml_builder builder = {tiled->arena, value->place};
    if (strcmp(type, "object") == 0) {
        int index = tf_dictionary_find(&tiled->by_id, value->text);
        if (index == TF_NONE && strcmp(value->text, "0") != 0)
            tf_error(tiled->diagnostics, value->place,
                     "\"%s\" points to object %s, which is not imported", field->key, value->text);
        return index == TF_NONE ? NULL : tf_make_text(builder, tiled->names.items[index]);
    }
    if (field->type == TF_FIELD_COLOR && *value->text == '#' &&
        strlen(value->text) == strlen("#aarrggbb")) {
        char *color = tf_arena_string(tiled->arena, value->text + 2);
        *color = '#';
        return tf_make_text(builder, color);
    }
    if (value->kind == TF_YAML_SCALAR)
        return value->is_quoted ? read_string(tiled, builder, field, value->text) : value;
    /* The members of a class. */
    const tf_yaml *members = value;
    for (int i = 0; value->kind == TF_YAML_MAPPING && field->section && i < value->count; i++) {
        const tf_field *id = tf_find_field(field->section, value->items[i].key->text);
        if (id)
            members = tf_with_key(builder, members, id->key,
                                  convert(tiled, id, "", value->items[i].value));
    }
    return members;
}

const tf_yaml *tf_with_tiled_properties(tf_tiled *tiled, const tf_yaml *owner,
                                        const tf_section *section, const tf_yaml *properties)
{
    for (int i = 0; properties && i < properties->count; i++) {
        /* Before Tiled 1.2 they were a mapping. */
        tf_yaml_item item = properties->items[i];
        const char *name = item.key ? item.key->text : tf_text_at(item.value, "name");
        const tf_yaml *value = item.key ? item.value : tf_yaml_find(item.value, "value");
        tf_property property = {0};
        if (!value || !find_property(section, name, &property)) {
            tf_suggestion suggestion = tf_suggest_keyword(name);
            for (int k = 0; k < section->count; k++)
                tf_suggestion_offer(&suggestion, section->fields[k].key);
            tf_warning(tiled->diagnostics, tf_place_of(item.value, "name"),
                       "skipped the property \"%s\": %s has no such key%s", name, section->noun,
                       tf_suggestion_hint(&suggestion, ""));
            continue;
        }
        tf_yaml_builder builder = {tiled->arena, value->place};
        value = convert(tiled, tf_field_of(&property), tf_text_at(item.value, "type"), value);
        if (value)
            owner = tf_with_property(builder, owner, section, &property, value);
    }
    return owner;
}
