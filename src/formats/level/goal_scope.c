#include "formats/level/goal_scope.h"

#include "formats/level/variables.h"

static const char *const DEFINITION_KEYS[] = {"params", "planet", "do", NULL};

bool tf_scope_open(const tf_level *level, const tf_scope *caller, const char *name, tf_scope *scope)
{
    bool sees_level = tf_file_of(level)->goals && !(caller && caller->built_in);
    int own = sees_level ? tf_dictionary_find(&tf_file_of(level)->goals_by_name, name) : TF_NONE;
    int built_in = tf_yaml_index(tf_file_of(level)->library, name);
    if (own == TF_NONE && built_in == TF_NONE)
        return false;
    *scope = (tf_scope){.caller = caller,
                        .definition = own != TF_NONE ? tf_file_of(level)->goals->items[own]
                                                     : tf_file_of(level)->library->items[built_in],
                        .built_in = own == TF_NONE};
    return true;
}

/* The long form is `{params: ..., do: GOAL}`; the short one is just the goal. */
static bool has_long_form(const tf_scope *scope)
{
    const tf_yaml *definition = scope->definition.value;
    return tf_yaml_index(definition, "do") != TF_NONE ||
           tf_yaml_index(definition, "params") != TF_NONE;
}

static const tf_yaml *part(const tf_scope *scope, const char *key)
{
    return scope && has_long_form(scope) ? tf_yaml_find(scope->definition.value, key) : NULL;
}

const tf_yaml *tf_scope_body(const tf_scope *scope)
{
    return has_long_form(scope) ? part(scope, "do") : scope->definition.value;
}

const tf_yaml *tf_scope_planet(const tf_scope *scope)
{
    return part(scope, "planet");
}

/* `params` is a list of names, or a mapping from names to their defaults. */
static int parameter_count(const tf_scope *scope)
{
    const tf_yaml *params = part(scope, "params");
    return params ? params->count : 0;
}

static const char *parameter_name(const tf_scope *scope, int index)
{
    tf_yaml_item item = part(scope, "params")->items[index];
    return (item.key ? item.key : item.value)->text;
}

static int find_parameter(const tf_scope *scope, const char *name, tf_suggestion *suggestion)
{
    for (int i = 0; i < parameter_count(scope); i++) {
        if (tf_same_word(parameter_name(scope, i), name))
            return i;
        tf_suggestion_offer(suggestion, parameter_name(scope, i));
    }
    return TF_NONE;
}

bool tf_scope_has_parameter(const tf_scope *scope, const char *name)
{
    return find_parameter(scope, name, &(tf_suggestion){.typed = ""}) != TF_NONE;
}

/* Arguments go by name in a mapping. The first parameter may also be given bare, even if it
 * is a point such as {x: 1, y: 2}. */
static bool arguments_are_named(const tf_scope *scope)
{
    const tf_yaml *arguments = scope->arguments;
    if (arguments->kind != TF_YAML_MAPPING || parameter_count(scope) == 0)
        return false;
    if (tf_yaml_find(arguments, "x") && tf_yaml_find(arguments, "y"))
        return tf_scope_has_parameter(scope, "x") || tf_scope_has_parameter(scope, "y");
    return arguments->count != 1 || tf_scope_has_parameter(scope, arguments->items[0].key->text);
}

static const tf_yaml *argument_for(const tf_scope *scope, int parameter)
{
    if (!scope->arguments || scope->arguments->kind == TF_YAML_EMPTY)
        return NULL;
    if (arguments_are_named(scope))
        return tf_yaml_find(scope->arguments, parameter_name(scope, parameter));
    return parameter == 0 ? scope->arguments : NULL;
}

static const tf_yaml *default_for(const tf_scope *scope, int parameter)
{
    return tf_yaml_find(part(scope, "params"), parameter_name(scope, parameter));
}

static void check_definition(tf_reader *reader, const tf_scope *scope)
{
    if (has_long_form(scope))
        tf_check_keys(reader, scope->definition.value, "a named goal", DEFINITION_KEYS);
    const tf_yaml *params = part(scope, "params");
    if (params && params->kind == TF_YAML_SCALAR)
        tf_expected(reader, params, "params", "a list of names, or a mapping of names to defaults");
    if (!tf_scope_body(scope))
        tf_error(reader->diagnostics, scope->definition.key->place, "a named goal needs \"do\"");
}

static void check_arguments(tf_reader *reader, const tf_scope *scope, tf_place use)
{
    const char *name = scope->definition.key->text;
    const tf_yaml *arguments = scope->arguments;
    if (parameter_count(scope) == 0 && arguments->kind != TF_YAML_EMPTY)
        tf_error(reader->diagnostics, arguments->place, "%s takes no value", name);
    bool all_known = true;
    for (int i = 0; arguments_are_named(scope) && i < arguments->count; i++) {
        const tf_yaml *key = arguments->items[i].key;
        tf_suggestion suggestion = {.typed = key->text};
        if (find_parameter(scope, key->text, &suggestion) == TF_NONE) {
            tf_unknown_key(reader, key, name, &suggestion);
            all_known = false;
        }
    }
    for (int i = 0; all_known && i < parameter_count(scope); i++)
        if (!argument_for(scope, i) && !default_for(scope, i))
            tf_error(reader->diagnostics, use, "%s needs a value for \"%s\"", name,
                     parameter_name(scope, i));
}

static void check_no_cycle(tf_reader *reader, const tf_scope *scope, tf_place use)
{
    const char *name = scope->definition.key->text;
    for (const tf_scope *outer = scope->caller; outer; outer = outer->caller) {
        if (outer->definition.key != scope->definition.key)
            continue;
        if (outer == scope->caller)
            tf_error(reader->diagnostics, use, "the goal \"%s\" uses itself; loop with \"repeat\"",
                     name);
        else
            tf_error(reader->diagnostics, use,
                     "the goal \"%s\" uses itself by way of \"%s\"; loop with \"repeat\"", name,
                     scope->caller->definition.key->text);
    }
}

bool tf_scope_check(tf_reader *reader, const tf_scope *scope, tf_place use)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    check_definition(reader, scope);
    check_no_cycle(reader, scope, use);
    if (mark != tf_diagnostics_mark(reader->diagnostics))
        return false;
    if (scope->arguments)
        check_arguments(reader, scope, use);
    return true;
}

void tf_note_goal_mention(const tf_reader *reader, const tf_yaml *word)
{
    int own = tf_dictionary_find(&tf_file_of(reader->level)->goals_by_name, word->text);
    if (reader->usage && own != TF_NONE && word->place.source == reader->level->source)
        TF_PUSH(reader->usage->goal_mentions, (tf_mention){word->start, own});
}

bool tf_is_chosen_planet(tf_scoped resolved)
{
    return tf_same_word(resolved.yaml->text, "$planet") && tf_scope_planet(resolved.scope);
}

tf_scoped tf_scope_resolve(tf_reader *reader, tf_scoped value)
{
    while (value.yaml && value.yaml->text[0] == '$' && !tf_is_chosen_planet(value)) {
        const char *name = value.yaml->text + 1;
        tf_suggestion suggestion = {.typed = name};
        int parameter = find_parameter(value.scope, name, &suggestion);
        if (!value.scope || parameter == TF_NONE) {
            if (tf_built_in_variable(name).kind != TF_TARGET_NONE ||
                tf_variable_named(reader, name, true) != TF_NONE)
                return value;
            tf_error(reader->diagnostics, value.yaml->place,
                     "there is no parameter or variable \"%s\" here%s", name,
                     tf_hint_for_variable(reader, &suggestion));
            return (tf_scoped){0};
        }
        const tf_yaml *argument = argument_for(value.scope, parameter);
        /* A default is read outside all scopes, so it cannot lead back to its own parameter. */
        value = argument ? (tf_scoped){argument, value.scope->caller}
                         : (tf_scoped){default_for(value.scope, parameter), NULL};
    }
    return value;
}

const tf_scope *tf_scope_given_to(tf_scoped written, tf_scoped resolved)
{
    const tf_scope *callee = written.yaml == resolved.yaml ? NULL : written.scope;
    while (callee && callee->caller != resolved.scope)
        callee = callee->caller;
    return callee;
}
