#include "formats/edit/properties.h"

#include <string.h>

#include "base/diagnostics.h"
#include "engine/defs/goal_spec.h"
#include "formats/edit/arrange.h"
#include "formats/edit/variable_edits.h"
#include "formats/level/level_file.h"
#include "formats/yaml/emit.h"

const tf_yaml *tf_owner_of(const tf_level *level, const tf_pick *pick)
{
    return pick ? tf_yaml_of(tf_entry_of(level, *pick)) : tf_file_of(level)->document;
}

const tf_yaml *tf_property_in(const tf_yaml *owner, const tf_property *property)
{
    const tf_yaml *value = owner ? tf_yaml_find(owner, property->path[0]->key) : NULL;
    if (property->member > 0) {
        if (!value || property->member > value->count)
            return NULL;
        tf_yaml_item item = value->items[property->member - 1];
        if (item.key)
            return tf_field_of(property) == &TF_VARIABLE_NAME ? item.key : item.value;
        value = item.value;
    }
    for (int i = 1; value && i < property->depth; i++)
        value = tf_yaml_find(value, property->path[i]->key);
    return value;
}

static bool is_literal(const tf_field *field)
{
    return field->type == TF_FIELD_TEXT || field->type == TF_FIELD_COLOR ||
           (field->type == TF_FIELD_APART && field->holds == TF_HOLDS_NAME);
}

void tf_text_add_typed(tf_text *text, const tf_field *field, const tf_yaml *value)
{
    if (is_literal(field))
        tf_text_add_bytes(text, value->text, (int)strcspn(value->text, "\n"));
    else
        tf_emit(text, TF_PLAIN_YAML, value);
}

const tf_yaml *tf_read_typed(tf_yaml_builder builder, const tf_field *field, const char *typed,
                             tf_diagnostics *diagnostics)
{
    if (*typed && is_literal(field))
        return tf_make_text(builder, typed);
    bool takes_list = field->type == TF_FIELD_PAIR || field->type == TF_FIELD_RANGE ||
                      field->type == TF_FIELD_CHOICES || field->holds == TF_HOLDS_NAMES;
    bool lacks_brackets = takes_list && strstr(typed, ", ") && !strpbrk(typed, "[{");
    bool has_keys = field->type == TF_FIELD_PAIR && strchr(typed, ':');
    tf_text text = {0};
    if (lacks_brackets)
        tf_text_format(&text, has_keys ? "{%s}" : "[%s]", typed);
    else
        tf_text_add(&text, typed);
    int mark = tf_diagnostics_mark(diagnostics);
    const tf_yaml *value = tf_yaml_parse(
        builder.arena, tf_source_copy(builder.arena, field->key, tf_text_string(&text)),
        diagnostics);
    TF_RELEASE(text);
    return tf_diagnostics_mark(diagnostics) == mark ? value : NULL;
}

static const tf_yaml *least_value(tf_yaml_builder builder, const tf_field *field)
{
    static const tf_vec2 line[] = {{100, 100}, {200, 100}};
    if (field->type == TF_FIELD_POINTS)
        return tf_make_corners(builder, (tf_point_list){line, TF_COUNT_OF(line)}, NULL);
    return field->type == TF_FIELD_PAIR ? tf_make_pair(builder, TF_ZERO, NULL)
                                        : tf_make_number(builder, field->fallback, NULL);
}

/* A section that is begun by one of its keys needs its required ones too. */
static const tf_yaml *least_section(tf_yaml_builder builder, const tf_section *section)
{
    const tf_yaml *mapping = NULL;
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        if (field->required && field->type != TF_FIELD_APART) /* no name can be guessed */
            mapping = tf_with_key(builder, mapping, field->key, least_value(builder, field));
    }
    return mapping;
}

static tf_property without_first_key(tf_property property)
{
    memmove(property.path, property.path + 1, (size_t)--property.depth * sizeof(const tf_field *));
    property.member = 0;
    return property;
}

/* `list` with another value for a member, or without that member. NULL if none is left. */
static const tf_yaml *with_member(tf_yaml_builder builder, const tf_yaml *list, int member,
                                  const tf_yaml *value)
{
    tf_items items = {0};
    for (int i = 0; list && i < list->count; i++)
        if (i + 1 != member || value)
            TF_PUSH(items, (tf_yaml_item){list->items[i].key,
                                          i + 1 == member ? value : list->items[i].value});
    list = items.count > 0 ? tf_with_items(builder, list, items.items, items.count) : NULL;
    TF_RELEASE(items);
    return list;
}

/* Only an order for a goal or a formation has an agent, and only one that adds has a place. */
static const tf_yaml *without_idle_keys(tf_yaml_builder builder, const tf_property *changed,
                                        const tf_yaml *order)
{
    static const char *const for_adding[] = {"at", "spread", "count"};
    if (changed->path[0]->section != &TF_ORDER_SECTION || !tf_field_of(changed)->one_of)
        return order;
    if (!tf_yaml_find(order, "goal") && !tf_yaml_find(order, "formation"))
        order = tf_with_key(builder, order, "agent", NULL);
    for (int i = 0; !tf_yaml_find(order, "add") && i < TF_COUNT_OF(for_adding); i++)
        order = tf_with_key(builder, order, for_adding[i], NULL);
    return tf_yaml_find(order, "goal") ? order : tf_with_key(builder, order, "queue", NULL);
}

const tf_yaml *tf_with_property(tf_yaml_builder builder, const tf_yaml *owner,
                                const tf_section *section, const tf_property *property,
                                const tf_yaml *value)
{
    const tf_field *field = property->path[0];
    value = value && value->kind != TF_YAML_EMPTY ? value : NULL;
    if (property->member > 0) {
        const tf_yaml *list = tf_yaml_find(owner, field->key);
        tf_property rest = without_first_key(*property);
        if (field->section && rest.depth > 0)
            value = tf_with_property(
                builder, tf_property_in(owner, &(tf_property){{field}, 1, property->member}),
                field->section, &rest, value);
        value = with_member(builder, list, property->member,
                            without_idle_keys(builder, property, value));
    } else if (property->depth > 1) {
        const tf_yaml *inner = owner ? tf_yaml_find(owner, field->key) : NULL;
        if (!inner && !value)
            return owner;
        tf_property rest = without_first_key(*property);
        /* Such as the group of `yields`, without which the section means nothing. */
        if (!value && rest.path[0]->required && rest.path[0]->type == TF_FIELD_APART)
            return tf_with_key(builder, owner, field->key, NULL);
        value = tf_with_property(builder, inner ? inner : least_section(builder, field->section),
                                 field->section, &rest, value);
        value = value && value->count == 0 && rest.path[0]->one_of ? NULL : value;
    }
    for (int i = 0; value && field->one_of && i < section->count; i++)
        if (section->fields[i].one_of && &section->fields[i] != field)
            owner = tf_with_key(builder, owner, section->fields[i].key, NULL);
    return tf_with_key(builder, owner, field->key, value);
}

/* A shape has its place in its corners or, if it is not given by those, in `at`. */
static void keep_place(tf_change *change, tf_pick pick, const tf_field *field)
{
    tf_footprint before = tf_footprint_of(change->world, pick);
    if (!tf_yaml_find(*tf_written(change, pick), field->key))
        return;
    if (field->type == TF_FIELD_CORNERS || field->type == TF_FIELD_POINTS || field->section)
        tf_put_key(change, pick, "at", NULL);
    else if (before.exists && tf_form_of(before.shape.kind) == TF_BY_CORNERS &&
             !before.is_scattered)
        tf_put_key(change, pick, "at", tf_make_pair(change->builder, before.shape.centre, NULL));
}

void tf_set_property(tf_change *change, const tf_pick *pick, const tf_property *property,
                     const tf_yaml *value)
{
    const tf_level *level = change->world->level;
    const tf_field *field = property->path[0];
    if (tf_field_of(property) == &TF_VARIABLE_NAME && value->kind == TF_YAML_SCALAR) {
        tf_rename_variable(change, pick, property->member - 1, value->text);
        return;
    }
    if (!pick) {
        change->root =
            tf_with_property(change->builder, change->root, &TF_LEVEL_SECTION, property, value);
        return;
    }
    if (strcmp(field->key, "name") == 0 && value->kind == TF_YAML_SCALAR) {
        tf_rename_entry(change, *pick, value->text);
        return;
    }
    for (int i = 0; strcmp(field->key, "player") == 0 && strcmp(value->text, "true") == 0 &&
                    i < level->agents.count;
         i++)
        if (level->agents.items[i].player)
            tf_put_key(change, (tf_pick){TF_AGENT_LIST, i}, "player", NULL);
    /* A section that needs a name, as `yields` does, starts with one that fits. */
    if (property->depth > 1 && field->type == TF_FIELD_SECTION && value->kind != TF_YAML_EMPTY &&
        field->section->fields[0].type == TF_FIELD_APART &&
        !tf_yaml_find(*tf_written(change, *pick), field->key))
        tf_put_key(change, *pick, field->key,
                   tf_starting_value(change, pick, &(tf_property){{field}, .depth = 1}));
    *tf_written(change, *pick) = tf_with_property(change->builder, *tf_written(change, *pick),
                                                  tf_section_of(pick->roll), property, value);
    if (field->one_of)
        keep_place(change, *pick, field);
}

/* The shape that `field` gives, about as large as `print` and in its place. */
static const tf_yaml *shape_like(tf_yaml_builder builder, const tf_field *field,
                                 const tf_footprint *print)
{
    tf_vec2 at = tf_round_point(print->shape.centre, 0);
    double r = ceil(tf_half_of(&print->shape).x);
    const tf_vec2 corners[] = {
        {at.x - r, at.y + r}, {at.x + r, at.y + r}, {at.x + r, at.y - r}, {at.x - r, at.y - r}};
    if (field->section)
        return tf_with_key(builder, least_section(builder, field->section),
                           field->section->fields[0].key,
                           tf_make_corners(builder, (tf_point_list){corners, 2}, NULL));
    if (field->type == TF_FIELD_CORNERS || field->type == TF_FIELD_POINTS)
        return tf_make_corners(
            builder, (tf_point_list){corners, field->type == TF_FIELD_CORNERS ? 3 : 4}, NULL);
    return field->type == TF_FIELD_PAIR ? tf_make_pair(builder, tf_vec(r, ceil(0.6 * r)), NULL)
                                        : tf_make_number(builder, r, NULL);
}

static const tf_yaml *starting_section(const tf_change *change, const tf_section *section)
{
    const tf_level *level = change->world->level;
    tf_yaml_builder builder = change->builder;
    const tf_field *first = &section->fields[0];
    const tf_yaml *mapping = least_section(builder, section);
    if (section == &TF_ORDER_SECTION && level->agents.count > 0) {
        mapping = tf_with_key(builder, NULL, "agent",
                              tf_make_text(builder, level->agents.items[0].entry.name));
        return tf_with_key(builder, mapping, "goal", tf_make_word(builder, "rest"));
    }
    if (first->suggestions)
        return tf_with_key(builder, mapping, first->key,
                           tf_make_text(builder, first->suggestions[0]));
    if (first->one_of)
        return tf_with_key(builder, mapping, first->key, least_value(builder, first));
    for (int i = 0; first->required && first->type == TF_FIELD_APART && i < level->agents.count;
         i++)
        if (tf_yaml_find(tf_yaml_of(&level->agents.items[i].entry), "count"))
            mapping = tf_with_key(builder, mapping, first->key,
                                  tf_make_text(builder, level->agents.items[i].entry.name));
    return mapping ? mapping : tf_make_collection(builder, TF_YAML_MAPPING, NULL, 0);
}

static const tf_yaml *with_another_entry(const tf_change *change, const tf_yaml *list,
                                         const tf_section *section)
{
    tf_items items = {0};
    for (int i = 0; list && i < list->count; i++)
        TF_PUSH(items, list->items[i]);
    TF_PUSH(items, (tf_yaml_item){NULL, starting_section(change, section)});
    list = tf_make_collection(change->builder, TF_YAML_LIST, items.items, items.count);
    TF_RELEASE(items);
    return list;
}

const tf_yaml *tf_starting_value(tf_change *change, const tf_pick *pick,
                                 const tf_property *property)
{
    const tf_level *level = change->world->level;
    const tf_field *field = tf_field_of(property);
    const tf_yaml *old = tf_property_in(tf_owner_of(level, pick), property);
    tf_footprint print = pick ? tf_footprint_of(change->world, *pick) : (tf_footprint){0};
    if (!print.exists)
        print.shape = tf_circle(tf_scale(level->world.size, 0.5), level->world.size.x / 40);
    if (field->holds == TF_HOLDS_VARIABLES)
        return tf_with_another_variable(change, old);
    if (field->holds == TF_HOLDS_ENTRIES)
        return with_another_entry(change, old, field->section);
    if (field->one_of && property->depth == 1)
        return shape_like(change->builder, field, &print);
    if (field->section)
        return starting_section(change, field->section);
    if (tf_is_place(field))
        return tf_make_pair(change->builder, tf_round_point(print.shape.centre, 0), NULL);
    return field == &TF_VARIABLE_TARGET ? tf_make_word(change->builder, "none")
                                        : least_value(change->builder, field);
}
