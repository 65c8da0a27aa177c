#include "formats/import/tiled_properties.h"

#include <string.h>

#include "formats/level/reader.h"
#include "formats/level/synonyms.h"

enum {
    /* A layer, tile or template multiplies its properties by its uses. */
    MAX_PROPERTY_BYTES = 16 * 1024 * 1024,
    BYTES_OF_VALUE = 4, /* besides its text */
    MAX_MEMBERS = 1000, /* of a class */
};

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

/* The conversion of one property. */
typedef struct conversion {
    const tf_property_context *context;
    tf_diagnostics *faults;
} conversion;

static const tf_yaml *read_string(const conversion *c, tf_yaml_builder builder,
                                  const tf_field *field, const char *text)
{
    if (field->type == TF_FIELD_COLOR && *text == '#' && strlen(text) == strlen("#aarrggbb"))
        return tf_make_text(builder, tf_arena_format(builder.arena, "#%s", text + strlen("#aa")));
    const tf_yaml *value = tf_read_typed(builder, field, text, c->faults);
    /* With aliases, a copy could be vast. */
    return value && !strchr(text, '*') ? placed_at(builder, value) : value;
}

static const tf_yaml *name_of_object(const conversion *c, tf_yaml_builder builder, const char *id)
{
    int index = tf_dictionary_find(&c->context->by_id, id);
    if (index == TF_NONE && strcmp(id, "0") != 0)
        tf_error(c->faults, builder.place, "it points to object %s, which is not imported", id);
    return index == TF_NONE ? NULL : tf_make_text(builder, c->context->names.items[index]);
}

/* An item of a list is {type, value}; a member of a class is just its value. */
static bool is_typed(tf_yaml_item item)
{
    return !item.key && tf_yaml_find(item.value, "type") && tf_yaml_find(item.value, "value");
}

/* `field` is NULL where no table describes the value. NULL for no value. */
static const tf_yaml *convert(const conversion *c, const tf_field *field, const char *type,
                              const tf_yaml *value)
{
    tf_yaml_builder builder = {c->context->arena, value->place};
    if (strcmp(type, "object") == 0)
        return name_of_object(c, builder, value->text);
    if (value->kind == TF_YAML_SCALAR && value->is_quoted)
        return field ? read_string(c, builder, field, value->text)
                     : tf_make_text(builder, value->text);
    if (value->kind == TF_YAML_MAPPING && value->count > MAX_MEMBERS) {
        tf_error(c->faults, builder.place, "a class may have %d members", MAX_MEMBERS);
        return NULL;
    }
    tf_items items = {0};
    for (int i = 0; i < value->count; i++) {
        tf_yaml_item item = value->items[i];
        const tf_field *inner = item.key ? NULL : field;
        if (item.key && field && field->section)
            inner = tf_find_field(field->section, item.key->text);
        item.value = is_typed(item) ? convert(c, inner, tf_text_at(item.value, "type"),
                                              tf_yaml_find(item.value, "value"))
                                    : convert(c, inner, "", item.value);
        if (item.key && !tf_is_printable(item.key->text))
            tf_error(c->faults, builder.place, "a member's name cannot hold a control character");
        else if (item.key && tf_yaml_index(value, item.key->text) != i)
            tf_error(c->faults, builder.place, "it has two members named \"%s\"", item.key->text);
        if (item.value)
            TF_PUSH(items, item);
    }
    value = tf_with_items(builder, value, items.items, items.count);
    TF_RELEASE(items);
    return value;
}

/* A map made for another game may use one of our keys for something else. Goals and names can be
 * judged only with the whole level, so a mistake in one of those is an error later on. */
static void check_value(const conversion *c, const tf_field *field, const tf_yaml *value)
{
    union {
        tf_level level;
        tf_agent_group agents;
        tf_planet_group planets;
    } room_for_any_field = {0};
    tf_yaml_builder builder = {c->context->arena, value->place};
    tf_reader reader = {.arena = builder.arena, .diagnostics = c->faults};
    bool holds_many = field->holds == TF_HOLDS_ENTRIES || field->holds == TF_HOLDS_NAMED_GOALS ||
                      field->holds == TF_HOLDS_VARIABLES;
    if (field->type == TF_FIELD_APART && holds_many && value->kind == TF_YAML_SCALAR)
        tf_expected(&reader, value, field->key, "a list or a mapping");
    else if (value->kind != TF_YAML_EMPTY)
        tf_read_field(&reader, field, (tf_yaml_item){tf_make_word(builder, field->key), value},
                      &room_for_any_field);
}

/* Before Tiled 1.2, properties were a mapping. */
static const char *name_of(tf_yaml_item property)
{
    return property.key ? property.key->text : tf_text_at(property.value, "name");
}

static const tf_yaml *value_of(tf_yaml_item property)
{
    return property.key ? property.value : tf_yaml_find(property.value, "value");
}

static void skip_unknown(const tf_property_context *context, const tf_section *section,
                         tf_yaml_item item)
{
    tf_suggestion suggestion = tf_suggest_keyword(name_of(item));
    for (int i = 0; i < section->count; i++)
        tf_suggestion_offer(&suggestion, section->fields[i].key);
    tf_text reason = {0};
    tf_text_format(&reason, "%s has no such key%s", section->noun,
                   tf_suggestion_hint(&suggestion, ""));
    tf_skip(context->skips, TF_SKIPPED_PROPERTY, tf_place_of(item.value, "name"), name_of(item), "",
            reason.items);
    TF_RELEASE(reason);
}

static const tf_yaml *with_one(const tf_property_context *context, const tf_yaml *owner,
                               const tf_section *section, tf_yaml_item item)
{
    tf_property property = {0};
    if (!value_of(item) || !find_property(section, name_of(item), &property)) {
        skip_unknown(context, section, item);
        return owner;
    }
    tf_yaml_builder builder = {context->arena, value_of(item)->place};
    conversion c = {context, tf_diagnostics_create()};
    const tf_field *field = tf_field_of(&property);
    const tf_yaml *value = convert(&c, field, tf_text_at(item.value, "type"), value_of(item));
    if (value)
        check_value(&c, field, value);
    if (tf_diagnostics_error_count(c.faults) > 0)
        tf_skip(context->skips, TF_SKIPPED_PROPERTY, builder.place, name_of(item), "",
                tf_finding_at(c.faults, true, 0).cause);
    else if (value)
        owner = tf_with_property(builder, owner, section, &property, value);
    tf_diagnostics_destroy(c.faults);
    return owner;
}

static size_t bytes_in(const tf_yaml *yaml)
{
    size_t bytes = BYTES_OF_VALUE + strlen(yaml->text);
    for (int i = 0; i < yaml->count; i++)
        bytes += bytes_in(yaml->items[i].value);
    return bytes;
}

static bool spend(tf_property_context *context, const tf_yaml *properties)
{
    if (context->spent > MAX_PROPERTY_BYTES)
        return false;
    context->spent += bytes_in(properties);
    if (context->spent > MAX_PROPERTY_BYTES)
        tf_error(context->diagnostics, properties->place,
                 "these properties, repeated for all that share them, pass the limit of 16 MiB");
    return context->spent <= MAX_PROPERTY_BYTES;
}

const tf_yaml *tf_with_tiled_properties(tf_property_context *context, const tf_yaml *owner,
                                        const tf_section *section,
                                        const tf_tiled_properties *properties, bool are_shared)
{
    if (properties->inherited)
        owner =
            tf_with_tiled_properties(context, owner, section, properties->inherited, are_shared);
    if (!properties->own || !spend(context, properties->own))
        return owner;
    for (int i = 0; i < properties->own->count; i++) {
        tf_yaml_item item = properties->own->items[i];
        if (!tf_same_word(name_of(item), "collides") &&
            !(are_shared && tf_same_word(name_of(item), "name")))
            owner = with_one(context, owner, section, item);
    }
    return owner;
}

int tf_collides(const tf_tiled_properties *properties, int otherwise)
{
    for (; properties; properties = properties->inherited) {
        for (int i = 0; properties->own && i < properties->own->count; i++) {
            tf_yaml_item item = properties->own->items[i];
            if (tf_same_word(name_of(item), "collides") && value_of(item))
                return tf_flag_in(value_of(item)->text) != 0 &&
                       strcmp(value_of(item)->text, "0") != 0;
        }
    }
    return otherwise;
}

static void note_references_in(const tf_yaml *yaml, tf_dictionary *ids)
{
    if (tf_same_word(tf_text_at(yaml, "type"), "object"))
        tf_dictionary_set(ids, tf_text_at(yaml, "value"), 0);
    for (int i = 0; i < yaml->count; i++)
        note_references_in(yaml->items[i].value, ids);
}

void tf_note_references(const tf_tiled_properties *properties, tf_dictionary *ids)
{
    if (properties->own)
        note_references_in(properties->own, ids);
}
