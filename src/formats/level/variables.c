#include "formats/level/variables.h"

#include <string.h>

#include "base/number.h"
#include "formats/level/names.h"

typedef TF_ARRAY(tf_variable) variable_list;

tf_target tf_built_in_variable(const char *name)
{
    if (tf_same_word(name, "it"))
        return (tf_target){.kind = TF_TARGET_IT};
    if (tf_same_word(name, "self"))
        return (tf_target){.kind = TF_TARGET_SELF};
    return (tf_target){.kind = tf_same_word(name, "leader") ? TF_TARGET_LEADER : TF_TARGET_NONE};
}

bool tf_is_no_target(const tf_reader *reader, const tf_yaml *yaml)
{
    return yaml->kind == TF_YAML_EMPTY || (tf_same_word(yaml->text, "none") &&
                                           tf_find_name(reader, "none").kind == TF_TARGET_NONE);
}

static tf_value read_initial_value(tf_reader *reader, tf_yaml_item item)
{
    const tf_yaml *yaml = item.value;
    const char *name = item.key->text;
    tf_target target = {0};
    double number = 0;
    if (tf_is_no_target(reader, yaml))
        return tf_target_value(target);
    if (yaml->kind != TF_YAML_SCALAR) {
        target.kind = TF_TARGET_POINT;
        tf_read_pair(reader, yaml, name, (tf_range){-TF_FARTHEST, TF_FARTHEST}, &target.point);
        return tf_target_value(target);
    }
    bool is_name = tf_find_name(reader, yaml->text).kind != TF_TARGET_NONE;
    bool is_number = tf_parse_number(yaml->text, &number);
    if (is_number || (!is_name && strchr("+-.0123456789", *yaml->text))) {
        (is_number ? tf_read_number : tf_read_seconds)(reader, yaml, name,
                                                       tf_range_of(TF_TAKES_NUMBER), &number);
        return tf_number_value(number);
    }
    if (!is_name && (tf_flag_in(yaml->text) != TF_NONE || *yaml->text == '$')) {
        tf_error(reader->diagnostics, yaml->place,
                 "a variable starts as a number, a point, a name or none, not %s%s",
                 tf_yaml_describe(reader->arena, yaml),
                 *yaml->text == '$' ? "; give it that value with the goal \"set\""
                                    : "; use 1 and 0");
        return *yaml->text == '$' ? tf_target_value(target) : tf_number_value(0);
    }
    return tf_target_value(tf_read_name(reader, yaml, (const char *const[]){"none", NULL}));
}

static void check_name(tf_reader *reader, const tf_yaml *key)
{
    if (!*key->text || !tf_is_printable(key->text) || strpbrk(key->text, " $"))
        tf_error(reader->diagnostics, key->place,
                 "the name of a variable is one word, with no \"$\"; %s is not",
                 tf_yaml_describe(reader->arena, key));
    else if (tf_built_in_variable(key->text).kind != TF_TARGET_NONE)
        tf_error(reader->diagnostics, key->place,
                 "\"$%s\" is built in, so no variable can have that name", key->text);
}

static tf_variable_range read_declarations(tf_reader *reader, const tf_yaml *owner, int group,
                                           variable_list *list)
{
    const tf_yaml *yaml = tf_yaml_find(owner, "variables");
    tf_variable_range span = {list->count, 0};
    if (yaml && yaml->kind != TF_YAML_MAPPING) {
        tf_expected(reader, yaml, "variables", "a mapping of names to values, such as {ore: 0}");
        return span;
    }
    if (yaml && yaml->count > TF_MAX_VARIABLES)
        tf_error(reader->diagnostics, yaml->items[TF_MAX_VARIABLES].key->place,
                 "this brings the variables past the limit of %d", TF_MAX_VARIABLES);
    span.count = yaml ? tf_min_int(yaml->count, TF_MAX_VARIABLES) : 0;
    /* An alias can give thousands of groups a long list each. */
    if (span.count > 0 && !tf_spend_goal_nodes(reader, span.count, yaml->place))
        span.count = 0;
    for (int slot = 0; slot < span.count; slot++) {
        tf_yaml_item item = yaml->items[slot];
        check_name(reader, item.key);
        TF_PUSH(*list, (tf_variable){item.key->text, item.key->place, group, slot,
                                     read_initial_value(reader, item)});
    }
    return span;
}

void tf_read_variables(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    variable_list list = {0};
    level->shared_variables = read_declarations(reader, root, TF_NONE, &list);
    for (int i = 0; i < level->agents.count && !tf_diagnostics_full(reader->diagnostics); i++) {
        tf_agent_group *group = &level->agents.items[i];
        group->variables = read_declarations(reader, tf_yaml_of(&group->entry), i, &list);
    }
    level->variables = TF_ARENA_KEEP(reader->arena, list);
    level->variable_count = list.count;
    tf_writable_file_of(level)->usage.variables_in_use =
        TF_ARENA_NEW(reader->arena, bool, list.count);
    TF_RELEASE(list);
}

static int find_in_any_group(const tf_level *level, const char *name, bool wants_number)
{
    int found = TF_NONE;
    for (int i = 0; i < level->variable_count; i++) {
        if (!tf_same_word(level->variables[i].name, name))
            continue;
        if ((level->variables[i].initial.is_number != 0) == wants_number)
            return i;
        found = i;
    }
    return found;
}

static int group_of_owner(const tf_reader *reader)
{
    return reader->owner.kind == TF_TARGET_AGENTS ? reader->owner.members.group : TF_NONE;
}

int tf_variable_named(const tf_reader *reader, const char *name, bool wants_number)
{
    int variable = reader->has_any_owner
                       ? find_in_any_group(reader->level, name, wants_number)
                       : tf_find_variable(reader->level, group_of_owner(reader), name);
    if (variable != TF_NONE && reader->usage)
        reader->usage->variables_in_use[variable] = true;
    return variable;
}

/* "n + 1" or "n-1"; but a name may have a hyphen, as "home-base" does. */
static bool is_arithmetic(const char *typed)
{
    const char *minus = strrchr(typed, '-');
    return strpbrk(typed, "+*/") || (minus && minus[1] && strchr(" $0123456789", minus[1]));
}

const char *tf_hint_for_variable(tf_reader *reader, tf_suggestion *suggestion)
{
    const tf_level *level = reader->level;
    int elsewhere = find_in_any_group(level, suggestion->typed, true);
    if (elsewhere != TF_NONE) {
        tf_text hint = {0};
        tf_text_format(
            &hint, "; it belongs to \"%s\", %s",
            level->agents.items[level->variables[elsewhere].group].entry.name,
            reader->owner.kind == TF_TARGET_VARIABLE
                ? "and a variable cannot stand for \"agent\" in an order that uses own variables"
                : "so declare it on the level to share it");
        return tf_arena_take_text(reader->arena, &hint);
    }
    if (is_arithmetic(suggestion->typed))
        return "; a value cannot be a formula, so change a number with \"add\", as in {add: {n: "
               "1}}";
    for (int i = 0; i < level->variable_count; i++)
        if (reader->has_any_owner || level->variables[i].group == TF_NONE ||
            level->variables[i].group == group_of_owner(reader))
            tf_suggestion_offer(suggestion, level->variables[i].name);
    return tf_suggestion_hint(suggestion, "; declare it under \"variables\"");
}
