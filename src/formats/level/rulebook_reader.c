#include "formats/level/rulebook_reader.h"

#include <math.h>

#include "formats/level/goal_values.h"
#include "formats/level/rule_parser.h"

static const char SHAPES[] =
    "{left_shoulder: [A, B]}, {triangle: [A, B, C]} or {right_shoulder: [A, B]}";

/* Resolves `value` to a mapping and checks its two `keys`; else its `yaml` comes back NULL. */
static tf_scoped open_mapping(tf_reader *reader, tf_scoped value, const char *noun,
                              const char *const *keys)
{
    value = tf_scope_resolve(reader, value);
    if (value.yaml && value.yaml->kind != TF_YAML_MAPPING) {
        tf_error(reader->diagnostics, value.yaml->place,
                 "%s must be a mapping with \"%s\" and \"%s\"", noun, keys[0], keys[1]);
        value.yaml = NULL;
    }
    if (value.yaml)
        tf_check_keys(reader, value.yaml, noun, keys);
    return value;
}

static tf_scoped needed(tf_reader *reader, tf_scoped mapping, const char *noun, const char *key)
{
    tf_scoped value = {tf_yaml_find(mapping.yaml, key), mapping.scope};
    /* With two keys and one missing, the other is that one misspelt, which is reported already. */
    if (!value.yaml && (mapping.yaml->count < 2 || tf_yaml_index(mapping.yaml, key) != TF_NONE))
        tf_error(reader->diagnostics, mapping.yaml->place, "%s needs \"%s\"", noun, key);
    return value;
}

/* Resolves `value` to a list or mapping of from 1 to `most` items; else as for `open_mapping`. */
static tf_scoped open_items(tf_reader *reader, tf_scoped value, tf_yaml_kind kind, const char *what,
                            int most)
{
    value = tf_scope_resolve(reader, value);
    if (value.yaml &&
        (value.yaml->kind != kind || value.yaml->count == 0 || value.yaml->count > most)) {
        tf_error(reader->diagnostics, value.yaml->place, "%s must be a %s of from 1 to %d", what,
                 kind == TF_YAML_LIST ? "list" : "mapping", most);
        value.yaml = NULL;
    }
    return value;
}

static tf_scoped item_of(tf_scoped items, int index)
{
    return (tf_scoped){items.yaml->items[index].value, items.scope};
}

static tf_fuzzy_set read_set(tf_reader *reader, const char *name, tf_scoped value,
                             tf_parameter_type type)
{
    const tf_yaml *yaml = value.yaml;
    const char *shape =
        yaml->kind == TF_YAML_MAPPING && yaml->count == 1 ? yaml->items[0].key->text : "";
    bool rises = tf_same_word(shape, "right_shoulder") || tf_same_word(shape, "triangle");
    bool falls = tf_same_word(shape, "left_shoulder") || tf_same_word(shape, "triangle");
    tf_fuzzy_set set = {name, -INFINITY, -INFINITY, INFINITY, INFINITY};
    int count = 1 + rises + falls;
    if (count == 1 || yaml->items[0].value->kind != TF_YAML_LIST ||
        yaml->items[0].value->count != count) {
        tf_error(reader->diagnostics, yaml->place, "a set is %s", SHAPES);
        return set;
    }
    double corners[3] = {0};
    for (int i = 0; i < count; i++) {
        tf_scoped corner = tf_scope_resolve(reader, item_of(item_of(value, 0), i));
        corners[i] = i > 0 ? corners[i - 1] : 0; /* for a parameter whose value is not known yet */
        if (corner.yaml)
            corners[i] = tf_read_amount(reader, corner, shape, type);
        if (i > 0 && corners[i] < corners[i - 1])
            tf_error(reader->diagnostics, yaml->place, "the numbers of a set must not go down");
    }
    if (rises) {
        set.rise_from = corners[0];
        set.rise_to = corners[1];
    }
    if (falls) {
        set.fall_from = corners[count - 2];
        set.fall_to = corners[count - 1];
    }
    return set;
}

static void read_variable(tf_reader *reader, tf_scoped value, tf_term_reader measures,
                          tf_fuzzy_variable *variable)
{
    static const char *const keys[] = {"input", "sets", NULL};
    value = open_mapping(reader, value, "a variable", keys);
    if (!value.yaml)
        return;
    variable->measure =
        measures.read(measures.context, needed(reader, value, "a variable", "input"));
    tf_scoped sets = open_items(reader, needed(reader, value, "a variable", "sets"),
                                TF_YAML_MAPPING, "sets", TF_MAX_FUZZY_VARIABLES);
    if (!sets.yaml)
        return;
    bool may_be_time = variable->measure == TF_NONE ||
                       measures.syntax_of(measures.context, variable->measure)->gives_seconds;
    tf_fuzzy_set *read = TF_ARENA_NEW(reader->arena, tf_fuzzy_set, sets.yaml->count);
    for (int i = 0; i < sets.yaml->count; i++)
        read[i] = read_set(reader, sets.yaml->items[i].key->text, item_of(sets, i),
                           may_be_time ? TF_TAKES_SECONDS : TF_TAKES_AMOUNT);
    variable->sets = read;
    variable->set_count = sets.yaml->count;
}

void tf_read_fuzzy_variables(tf_reader *reader, tf_scoped value, tf_term_reader measures,
                             tf_rulebook *book)
{
    value = open_items(reader, value, TF_YAML_MAPPING, "variables", TF_MAX_FUZZY_VARIABLES);
    if (!value.yaml)
        return;
    tf_fuzzy_variable *variables =
        TF_ARENA_NEW(reader->arena, tf_fuzzy_variable, value.yaml->count);
    for (int i = 0; i < value.yaml->count; i++) {
        variables[i].name = value.yaml->items[i].key->text;
        read_variable(reader, item_of(value, i), measures, &variables[i]);
    }
    book->variables = variables;
    book->variable_count = value.yaml->count;
}

/* Rules cannot be checked against variables that were wrong, or are a parameter not yet known. */
static bool has_usable_variables(const tf_rulebook *book)
{
    for (int i = 0; i < book->variable_count; i++)
        if (book->variables[i].set_count == 0)
            return false;
    return book->variable_count > 0;
}

static tf_option read_rules(tf_reader *reader, tf_scoped value, const tf_rulebook *book)
{
    value = open_items(reader, value, TF_YAML_LIST, "rules", TF_MAX_RULES);
    if (!value.yaml || !has_usable_variables(book) ||
        !tf_spend_goal_nodes(reader, value.yaml->count, value.yaml->place))
        return (tf_option){0};
    tf_rule *rules = TF_ARENA_NEW(reader->arena, tf_rule, value.yaml->count);
    for (int i = 0; i < value.yaml->count; i++)
        rules[i] = tf_parse_rule(reader, book, value.yaml->items[i].value);
    return (tf_option){rules, value.yaml->count};
}

bool tf_read_options(tf_reader *reader, tf_scoped value, tf_term_reader goals, tf_rulebook *book)
{
    static const char *const keys[] = {"do", "rules", NULL};
    value = open_items(reader, value, TF_YAML_LIST, "options", TF_MAX_RULES);
    if (!value.yaml)
        return true;
    tf_option *options = TF_ARENA_NEW(reader->arena, tf_option, value.yaml->count);
    int left_out = 0;
    for (int i = 0; i < value.yaml->count; i++) {
        tf_scoped option = open_mapping(reader, item_of(value, i), "an option", keys);
        if (!option.yaml)
            continue;
        if (goals.read(goals.context, needed(reader, option, "an option", "do")) == TF_LEFT_OUT)
            left_out++;
        else
            options[i - left_out] =
                read_rules(reader, needed(reader, option, "an option", "rules"), book);
    }
    book->options = options;
    book->option_count = value.yaml->count - left_out;
    return book->option_count > 0;
}
