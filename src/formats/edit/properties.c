#include "formats/edit/properties.h"

#include <string.h>

#include "base/diagnostics.h"
#include "formats/edit/arrange.h"
#include "formats/yaml/emit.h"

const tf_yaml *tf_property_in(const tf_yaml *owner, const tf_property *property)
{
    for (int i = 0; owner && i < property->depth; i++)
        owner = tf_yaml_find(owner, property->path[i]->key);
    return owner;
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

const tf_yaml *tf_with_property(tf_yaml_builder builder, const tf_yaml *owner,
                                const tf_section *section, const tf_property *property,
                                const tf_yaml *value)
{
    const tf_field *field = property->path[0];
    value = value && value->kind != TF_YAML_EMPTY ? value : NULL;
    if (property->depth > 1) {
        const tf_yaml *inner = owner ? tf_yaml_find(owner, field->key) : NULL;
        if (!inner && !value)
            return owner;
        tf_property rest = *property;
        memmove(rest.path, rest.path + 1, (size_t)--rest.depth * sizeof(const tf_field *));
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
    *tf_written(change, *pick) = tf_with_property(change->builder, *tf_written(change, *pick),
                                                  tf_section_of(pick->roll), property, value);
    if (field->one_of)
        keep_place(change, *pick, field);
}
