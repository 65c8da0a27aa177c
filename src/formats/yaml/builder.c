#include "formats/yaml/builder.h"

#include "base/number.h"
#include "formats/yaml/emit.h"
#include <math.h>

static const tf_yaml *keep(tf_yaml_builder builder, tf_yaml yaml)
{
    return tf_arena_copy(builder.arena, &yaml, 1, sizeof yaml);
}

static const tf_yaml *make_scalar(tf_yaml_builder builder, const char *text, bool is_quoted)
{
    return keep(builder, (tf_yaml){TF_YAML_SCALAR, builder.place,
                                   tf_arena_string(builder.arena, text), .is_quoted = is_quoted});
}

const tf_yaml *tf_make_text(tf_yaml_builder builder, const char *text)
{
    return make_scalar(builder, text, tf_looks_like_no_text(text));
}

const tf_yaml *tf_make_word(tf_yaml_builder builder, const char *word)
{
    return make_scalar(builder, word, false);
}

const tf_yaml *tf_make_number(tf_yaml_builder builder, double number, const tf_yaml *old)
{
    double before = 0;
    if (old && tf_parse_number(old->text, &before) && fabs(before - number) < 1e-9)
        return old;
    tf_text digits = {0};
    tf_text_add_number(&digits, round(number * 1000) / 1000);
    const tf_yaml *made = tf_make_word(builder, digits.items);
    TF_RELEASE(digits);
    return made;
}

static const tf_yaml *item_of(const tf_yaml *list, int index)
{
    return list && index < list->count ? list->items[index].value : NULL;
}

const tf_yaml *tf_make_pair(tf_yaml_builder builder, tf_vec2 pair, const tf_yaml *old)
{
    if (old && tf_is_xy(old))
        return tf_with_key(builder,
                           tf_with_key(builder, old, "x",
                                       tf_make_number(builder, pair.x, tf_coordinate_of(old, 0))),
                           "y", tf_make_number(builder, pair.y, tf_coordinate_of(old, 1)));
    const tf_yaml_item items[] = {{NULL, tf_make_number(builder, pair.x, item_of(old, 0))},
                                  {NULL, tf_make_number(builder, pair.y, item_of(old, 1))}};
    return tf_make_collection(builder, TF_YAML_LIST, items, 2);
}

const tf_yaml *tf_make_corners(tf_yaml_builder builder, tf_point_list corners, const tf_yaml *old)
{
    tf_yaml_item *items = TF_NEW(tf_yaml_item, corners.count);
    for (int i = 0; i < corners.count; i++)
        items[i].value = tf_make_pair(builder, corners.items[i], item_of(old, i));
    const tf_yaml *list = tf_make_collection(builder, TF_YAML_LIST, items, corners.count);
    free(items);
    return list;
}

const tf_yaml *tf_make_collection(tf_yaml_builder builder, tf_yaml_kind kind,
                                  const tf_yaml_item *items, int count)
{
    return tf_with_items(builder, &(tf_yaml){kind, builder.place, .text = ""}, items, count);
}

const tf_yaml *tf_with_items(tf_yaml_builder builder, const tf_yaml *collection,
                             const tf_yaml_item *items, int count)
{
    tf_yaml copy = *collection;
    copy.items = tf_arena_copy(builder.arena, items, (size_t)count, sizeof *items);
    copy.count = count;
    return keep(builder, copy);
}

const tf_yaml *tf_with_key(tf_yaml_builder builder, const tf_yaml *mapping, const char *key,
                           const tf_yaml *value)
{
    if (!mapping || mapping->kind != TF_YAML_MAPPING)
        mapping = tf_make_collection(builder, TF_YAML_MAPPING, NULL, 0);
    int index = tf_yaml_index(mapping, key);
    tf_items items = {0};
    for (int i = 0; i < mapping->count; i++)
        if (i != index || value)
            TF_PUSH(items, (tf_yaml_item){mapping->items[i].key,
                                          i == index ? value : mapping->items[i].value});
    if (index == TF_NONE && value)
        TF_PUSH(items, (tf_yaml_item){tf_make_word(builder, key), value});
    const tf_yaml *changed = tf_with_items(builder, mapping, items.items, items.count);
    TF_RELEASE(items);
    return changed;
}
