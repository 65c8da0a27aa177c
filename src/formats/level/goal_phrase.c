#include "formats/level/goal_phrase.h"

bool tf_has_own_key(const tf_reader *reader, tf_scoped value, const char *const *keys)
{
    tf_scope scope;
    for (; *keys; keys++)
        if (tf_yaml_index(value.yaml, *keys) != TF_NONE)
            return value.yaml->count > 1 ||
                   !tf_scope_open(reader->level, value.scope, *keys, &scope);
    return false;
}

static int parameter_count(const tf_syntax *syntax)
{
    int count = 0;
    while (count < TF_MAX_PARAMETERS && syntax->parameters[count].type != TF_TAKES_NOTHING)
        count++;
    return count;
}

/* `{inside: home}` is short for `{inside: {zone: home}}`. */
static const tf_yaml *under_key(tf_reader *reader, const char *key, const tf_yaml *value)
{
    tf_yaml *word = TF_ARENA_NEW(reader->arena, tf_yaml, 2);
    tf_yaml *mapping = word + 1;
    *word = (tf_yaml){TF_YAML_SCALAR, value->place, .text = key};
    *mapping = (tf_yaml){
        TF_YAML_MAPPING, value->place, "",
        tf_arena_copy(reader->arena, &(tf_yaml_item){word, value}, 1, sizeof(tf_yaml_item)),
        .count = 1};
    return mapping;
}

/* The parameter that the whole argument is the value of; or NULL. */
static const tf_parameter *bare_parameter(const tf_reader *reader, const tf_syntax *syntax,
                                          tf_scoped given, const char *const *keys)
{
    for (int p = 0; p < parameter_count(syntax); p++) {
        const tf_parameter *parameter = &syntax->parameters[p];
        if (parameter->may_be_bare &&
            (tf_takes_terms(parameter->type) ? !tf_has_own_key(reader, given, keys)
                                             : given.yaml->kind == TF_YAML_SCALAR))
            return parameter;
    }
    return NULL;
}

static const tf_yaml *or_fallback(tf_reader *reader, const tf_yaml *given,
                                  const tf_parameter *parameter, const tf_yaml *word)
{
    tf_yaml value = {TF_YAML_SCALAR, word->place, .text = parameter->fallback};
    return !given && value.text ? tf_arena_copy(reader->arena, &value, 1, sizeof value) : given;
}

bool tf_gather_arguments(tf_reader *reader, const tf_syntax *syntax, tf_phrase said,
                         tf_scoped *values)
{
    int count = parameter_count(syntax);
    bool keyed = count > 0 && syntax->parameters[0].key;
    tf_scoped given = keyed ? tf_scope_resolve(reader, said.argument) : said.argument;
    if (!given.yaml)
        return false;
    const char *keys[TF_MAX_PARAMETERS + 1] = {0};
    for (int p = 0; p < count; p++)
        keys[p] = syntax->parameters[p].key;
    const tf_parameter *bare = keyed ? bare_parameter(reader, syntax, given, keys) : NULL;
    bool is_empty = given.yaml->kind == TF_YAML_EMPTY;
    if (bare)
        given.yaml = under_key(reader, bare->key, given.yaml);
    if ((count == 0 && !is_empty) || (keyed && given.yaml->kind != TF_YAML_MAPPING)) {
        tf_error(reader->diagnostics, said.word->place, "%s is written like this: %s", syntax->name,
                 syntax->example);
        return false;
    }
    /* A key that seems missing is most likely the misspelt one, and that is already reported. */
    bool all_keys_known = !keyed || tf_check_keys(reader, given.yaml, syntax->name, keys);
    for (int p = 0; p < count; p++) {
        const tf_parameter *parameter = &syntax->parameters[p];
        values[p] = (tf_scoped){is_empty ? NULL : given.yaml, given.scope};
        if (keyed)
            values[p].yaml = tf_yaml_find(given.yaml, parameter->key);
        values[p].yaml = or_fallback(reader, values[p].yaml, parameter, said.word);
        if (!values[p].yaml && !parameter->optional && all_keys_known)
            tf_error(reader->diagnostics, said.word->place, "%s needs %s%s, as in %s", syntax->name,
                     keyed && parameter != bare ? "the key " : "a value",
                     keyed && parameter != bare ? parameter->key : "", syntax->example);
    }
    return true;
}
