#include "formats/level/named_goals.h"

#include "formats/level/goal_reader.h"
#include "formats/level/goal_scope.h"

static const tf_yaml *make_value(tf_yaml_builder builder, const tf_level *level,
                                 const tf_spec *spec)
{
    if (tf_is_point_spec(spec)) {
        tf_spec x = {TF_SPEC_NUMBER, .number = spec->target.point.x, .decimals = spec->decimals};
        tf_spec y = {TF_SPEC_NUMBER, .number = spec->target.point.y, .decimals = spec->decimals};
        const tf_yaml_item items[] = {{NULL, make_value(builder, level, &x)},
                                      {NULL, make_value(builder, level, &y)}};
        return tf_make_collection(builder, TF_YAML_LIST, items, TF_COUNT_OF(items));
    }
    tf_text text = {0};
    tf_text_add_spec_value(&text, level, spec);
    const tf_yaml *word = tf_make_word(builder, tf_text_string(&text));
    TF_RELEASE(text);
    return word;
}

static const tf_yaml *make_items(tf_yaml_builder builder, const tf_level *level,
                                 const tf_spec *spec, tf_typed_values *typed)
{
    bool is_list = spec->kind == TF_SPEC_LIST;
    tf_items items = {0};
    for (const tf_spec *item = spec->items; item < spec->items + spec->count; item++) {
        const tf_yaml *key = is_list ? NULL : tf_make_word(builder, item->key ? item->key : "");
        TF_PUSH(items, (tf_yaml_item){key, tf_spec_to_yaml(builder, level, item, typed)});
    }
    const tf_yaml *made = tf_make_collection(builder, is_list ? TF_YAML_LIST : TF_YAML_MAPPING,
                                             items.items, items.count);
    TF_RELEASE(items);
    return made;
}

const tf_yaml *tf_spec_to_yaml(tf_yaml_builder builder, const tf_level *level, const tf_spec *spec,
                               tf_typed_values *typed)
{
    if (spec->kind == TF_SPEC_LIST)
        return make_items(builder, level, spec, typed);
    if (spec->kind != TF_SPEC_TERM) {
        const tf_yaml *value = make_value(builder, level, spec);
        if (typed)
            TF_PUSH(*typed, (tf_typed_value){value, spec});
        return value;
    }
    if (spec->count == 0)
        return tf_make_word(builder, spec->name);
    bool is_bare = spec->count == 1 && !spec->items[0].key;
    return tf_with_key(builder, NULL, spec->name,
                       is_bare ? tf_spec_to_yaml(builder, level, spec->items, typed)
                               : make_items(builder, level, spec, typed));
}

/* A goal that a program adds hides a built-in named goal, but not the level's own. */
static bool has(const tf_level *level, const char *name)
{
    tf_scope scope;
    return tf_scope_open(level, NULL, name, &scope) &&
           !(scope.built_in && tf_find_added_goal(level->vocabulary, name));
}

static void expand(tf_spec_compiler *compiler, const tf_spec *term, int parent)
{
    tf_reader reader = {.level = compiler->level,
                        .arena = compiler->arena,
                        .diagnostics = compiler->diagnostics,
                        .owner = compiler->owner};
    tf_yaml_builder builder = {compiler->arena, compiler->place};
    const tf_yaml *use = tf_spec_to_yaml(builder, compiler->level, term, &reader.typed);
    tf_read_subtree(&reader, use, &compiler->tree, parent);
    TF_RELEASE(reader.typed);
}

const tf_named_goals TF_NAMED_GOALS = {has, expand};
