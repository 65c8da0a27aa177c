#include "formats/level/variable_orders.h"

#include <string.h>

#include "engine/defs/tree_builder.h"
#include "engine/defs/variables.h"
#include "formats/level/fields.h"
#include "formats/level/goal_arguments.h"
#include "formats/level/goal_values.h"
#include "formats/level/variables.h"

static bool is_declared(const tf_level *level, const char *name)
{
    for (int i = 0; i < level->variable_count; i++)
        if (tf_same_word(level->variables[i].name, name))
            return true;
    return false;
}

bool tf_is_about_variables(const tf_reader *reader, const tf_order *order, const tf_yaml *value)
{
    if (value->kind != TF_YAML_MAPPING || value->count == 0 ||
        (order->kind != TF_ORDER_SET && order->kind != TF_ORDER_ADD))
        return false;
    for (int i = 0; i < value->count; i++) {
        const char *key = value->items[i].key->text;
        bool means_more = order->kind == TF_ORDER_SET
                              ? strchr(key, '.') != NULL
                              : tf_find_field(&TF_PLANET_SECTION, key) != NULL;
        if (means_more && !is_declared(reader->level, key))
            return false;
    }
    return true;
}

/* An order has no place or random stream of its own, as a goal has its agent's. */
static void check_value(tf_reader *reader, const tf_assignment *assignment, const tf_order *order,
                        tf_place place)
{
    tf_target_kind kind = assignment->target.kind;
    if (kind == TF_TARGET_RANDOM || kind == TF_TARGET_NEAREST ||
        (assignment->takes_position && kind != TF_TARGET_IT))
        tf_error(reader->diagnostics, place,
                 "an order cannot use random, nearest, or the position of anything but $it; give "
                 "an agent the goal \"set\" instead");
    else if (kind == TF_TARGET_IT && reader->trigger_of.kind == TF_TARGET_NONE)
        tf_error(reader->diagnostics, place,
                 "\"$it\" stands for an agent only in the orders of a trigger that has \"of\"");
    else if ((kind == TF_TARGET_SELF || kind == TF_TARGET_LEADER) &&
             order->target.kind == TF_TARGET_NONE)
        tf_error(reader->diagnostics, place, "$self and $leader need \"agent\" in this order");
}

void tf_read_variable_order(tf_reader *reader, const tf_yaml *value, tf_order *order)
{
    order->is_addition = order->kind == TF_ORDER_ADD;
    order->kind = TF_ORDER_VARIABLES;
    tf_term term = {.syntax = tf_find_syntax(reader->level->vocabulary->goal,
                                             order->is_addition ? "add" : "set")};
    reader->owner = order->target;
    tf_read_plain_argument(reader, &term, 0, (tf_scoped){value, NULL});
    reader->owner = (tf_target){0};
    order->assignments = term.assignments;
    order->assignment_count = term.assignment_count;
    for (int i = 0; i < term.assignment_count; i++)
        check_value(reader, &term.assignments[i], order, value->place);
}

tf_target tf_read_order_variable(tf_reader *reader, const tf_yaml *yaml, const char *key,
                                 tf_parameter_type type)
{
    tf_target read = {0};
    tf_scoped value = {yaml, NULL};
    reader->owner = reader->trigger_of;
    if (tf_takes_number(type)) {
        int variable = tf_read_variable_name(reader, value, key, true);
        read = (tf_target){variable == TF_NONE ? TF_TARGET_NONE : TF_TARGET_VARIABLE,
                           .first = variable};
    } else if (*yaml->text && tf_built_in_variable(yaml->text + 1).kind != TF_TARGET_NONE) {
        tf_error(reader->diagnostics, yaml->place,
                 "\"%s\" cannot stand for \"%s\": it has a meaning only in an agent's goal",
                 yaml->text, key);
    } else {
        read = tf_read_target(reader, value, key, type);
    }
    reader->owner = (tf_target){0};
    return read;
}
