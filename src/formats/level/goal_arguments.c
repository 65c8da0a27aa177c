#include "formats/level/goal_arguments.h"

#include <string.h>

#include "formats/level/fields.h"
#include "formats/level/goal_values.h"
#include "formats/level/variables.h"

static tf_scoped item_of(tf_scoped collection, int index)
{
    return (tf_scoped){collection.yaml->items[index].value, collection.scope};
}

static bool is_list_of_two(const tf_yaml *yaml)
{
    return yaml->kind == TF_YAML_LIST && yaml->count == 2;
}

static void read_target_pair(tf_reader *reader, tf_term *term, tf_scoped value, const char *what)
{
    if (!is_list_of_two(value.yaml)) {
        tf_error(reader->diagnostics, value.yaml->place, "%s needs a list of two targets, as in %s",
                 what, term->syntax->example);
        return;
    }
    term->target = tf_read_target(reader, item_of(value, 0), what, TF_TAKES_THING);
    term->other_target = tf_read_target(reader, item_of(value, 1), what, TF_TAKES_THING);
}

static void read_range(tf_reader *reader, tf_term *term, int position, tf_scoped value,
                       const char *what)
{
    double *ends = &term->numbers[position];
    int *variables = &term->variables[position];
    if (!is_list_of_two(value.yaml)) {
        ends[0] = ends[1] = tf_read_operand(reader, value, what, TF_TAKES_SECONDS, variables);
        variables[1] = variables[0];
        return;
    }
    int mark = tf_diagnostics_mark(reader->diagnostics);
    for (int i = 0; i < 2; i++)
        ends[i] = tf_read_operand(reader, item_of(value, i), what, TF_TAKES_SECONDS, &variables[i]);
    bool are_known = tf_diagnostics_mark(reader->diagnostics) == mark && variables[0] == TF_NONE &&
                     variables[1] == TF_NONE && tf_scope_resolve(reader, item_of(value, 1)).yaml;
    if (are_known && ends[0] > ends[1])
        tf_error(reader->diagnostics, value.yaml->place, "%s must give the lesser number first",
                 what);
}

bool tf_read_goal_flag(tf_reader *reader, tf_scoped value, const char *what)
{
    bool flag = false;
    value = tf_scope_resolve(reader, value);
    if (value.yaml)
        tf_read_field(reader, &(tf_field){what, .type = TF_FIELD_FLAG},
                      (tf_yaml_item){.value = value.yaml}, &flag);
    return flag;
}

static int read_choice(tf_reader *reader, const tf_parameter *parameter, const tf_yaml *yaml)
{
    int choice = 0;
    tf_read_field(reader,
                  &(tf_field){parameter->key, TF_FIELD_CHOICE, .choices = parameter->choices},
                  (tf_yaml_item){.value = yaml}, &choice);
    return choice;
}

static void read_signal(tf_reader *reader, tf_term *term, const tf_yaml *yaml, const char *what)
{
    if (yaml->kind != TF_YAML_SCALAR || !*yaml->text || *yaml->text == '$' ||
        !tf_is_printable(yaml->text)) {
        tf_expected(reader, yaml, what, "the name of a signal, such as alarm");
        return;
    }
    term->signal = tf_arena_string(reader->arena, yaml->text);
    char *lower = tf_arena_string(reader->arena, yaml->text);
    for (char *letter = lower; *letter; letter++)
        *letter = tf_lower(*letter);
    term->signal_id = tf_hash(0, lower, strlen(lower));
}

static void read_new_target(tf_reader *reader, tf_assignment *assignment, tf_scoped written,
                            const char *name)
{
    tf_scoped value = tf_scope_resolve(reader, written);
    const tf_yaml *position = value.yaml->count == 1 ? tf_yaml_find(value.yaml, "position") : NULL;
    assignment->takes_position = position != NULL;
    if (position)
        assignment->target =
            tf_read_target(reader, (tf_scoped){position, value.scope}, name, TF_TAKES_TARGET);
    else if (!tf_is_no_target(reader, value.yaml))
        assignment->target = tf_read_target(reader, written, name, TF_TAKES_TARGET);
}

static void read_assignments(tf_reader *reader, tf_term *term, tf_scoped mapping, bool is_addition)
{
    int count = mapping.yaml->count;
    if (mapping.yaml->kind != TF_YAML_MAPPING || count == 0 || count > TF_MAX_VARIABLES) {
        tf_error(reader->diagnostics, mapping.yaml->place, "%s is written like this: %s",
                 term->syntax->name, term->syntax->example);
        return;
    }
    if (!tf_spend_goal_nodes(reader, count, mapping.yaml->place))
        return;
    tf_assignment *assignments = TF_ARENA_NEW(reader->arena, tf_assignment, count);
    term->assignments = assignments;
    for (int i = 0; i < count; i++) {
        tf_scoped key = {mapping.yaml->items[i].key, mapping.scope};
        tf_scoped value = tf_scope_resolve(reader, item_of(mapping, i));
        int variable = tf_read_variable_name(reader, key, term->syntax->name, is_addition);
        /* Apart from any use, it is not known which group's variable this is. */
        if (variable == TF_NONE || !value.yaml || reader->has_any_owner)
            continue;
        const tf_variable *declared = &reader->level->variables[variable];
        tf_assignment *assignment = &assignments[term->assignment_count++];
        *assignment = (tf_assignment){variable, .source = TF_NONE};
        if (declared->initial.is_number)
            assignment->number = tf_read_operand(reader, value, declared->name, TF_TAKES_NUMBER,
                                                 &assignment->source);
        else
            read_new_target(reader, assignment, item_of(mapping, i), declared->name);
    }
}

static void read_zone(tf_reader *reader, tf_term *term, int position, tf_scoped value,
                      const char *what)
{
    tf_target zone = tf_read_target(reader, value, what, TF_TAKES_ZONE);
    if (zone.kind == TF_TARGET_VARIABLE)
        term->variables[position] = zone.first;
    else
        term->numbers[position] = zone.first;
}

void tf_read_plain_argument(tf_reader *reader, tf_term *term, int position, tf_scoped value)
{
    const tf_parameter *parameter = &term->syntax->parameters[position];
    const char *what = parameter->key ? parameter->key : term->syntax->name;
    double *number = &term->numbers[position];
    tf_parameter_type type = parameter->type;
    if (type == TF_TAKES_VARIABLE) {
        *number = tf_read_variable_name(reader, value, term->syntax->name, true);
        return;
    }
    tf_scoped written = value;
    value = tf_scope_resolve(reader, value);
    if (!value.yaml)
        return;
    if (type == TF_TAKES_TARGET_PAIR)
        read_target_pair(reader, term, value, what);
    else if (tf_takes_target(type))
        term->target = tf_read_target(reader, written, what, type);
    else if (type == TF_TAKES_ZONE)
        read_zone(reader, term, position, value, what);
    else if (type == TF_TAKES_SECONDS_RANGE)
        read_range(reader, term, position, value, what);
    else if (tf_takes_number(type))
        *number = tf_read_operand(reader, value, what, type, &term->variables[position]);
    else if (type == TF_TAKES_FLAG)
        *number = tf_read_goal_flag(reader, value, what);
    else if (type == TF_TAKES_CHOICE)
        *number = read_choice(reader, parameter, value.yaml);
    else if (type == TF_TAKES_SIGNAL)
        read_signal(reader, term, value.yaml, what);
    else
        read_assignments(reader, term, value, type == TF_TAKES_ADDITIONS);
}

/* "ore 3, home position $self" */
static void add_assignments(tf_text *label, tf_reader *reader, tf_scoped mapping)
{
    for (int i = 0; mapping.yaml->kind == TF_YAML_MAPPING && i < mapping.yaml->count; i++) {
        tf_scoped value = tf_scope_resolve(reader, item_of(mapping, i));
        tf_text_format(label, "%s%s", i > 0 ? ", " : "", mapping.yaml->items[i].key->text);
        if (value.yaml && tf_yaml_find(value.yaml, "position")) {
            tf_text_add(label, " position");
            value.yaml = tf_yaml_find(value.yaml, "position");
        }
        tf_text_add_argument(label, reader, value);
    }
}

void tf_text_add_to_label(tf_text *label, tf_reader *reader, const tf_syntax *syntax, int position,
                          tf_scoped value)
{
    const tf_parameter *parameter = &syntax->parameters[position];
    value = tf_scope_resolve(reader, value);
    if (!value.yaml || parameter->type >= TF_TAKES_GOAL ||
        (position > 0 && value.yaml->text == parameter->fallback))
        return;
    if (position > 0)
        tf_text_format(label, "%s%s", label->count ? " " : "", parameter->key);
    if (parameter->type == TF_TAKES_ASSIGNMENTS || parameter->type == TF_TAKES_ADDITIONS) {
        add_assignments(label, reader, value);
    } else if (parameter->type == TF_TAKES_TARGET_PAIR && is_list_of_two(value.yaml)) {
        tf_text_add_argument(label, reader, item_of(value, 0));
        tf_text_add(label, " and");
        tf_text_add_argument(label, reader, item_of(value, 1));
    } else if (parameter->type != TF_TAKES_FLAG || tf_flag_in(value.yaml->text) != 1) {
        tf_text_add_argument(label, reader, value);
    }
}
