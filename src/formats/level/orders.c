#include "formats/level/orders.h"

#include <limits.h>

#include "base/number.h"
#include "engine/defs/orders.h"
#include "formats/level/adjustments.h"
#include "formats/level/fields.h"
#include "formats/level/goal_reader.h"
#include "formats/level/it_check.h"
#include "formats/level/names.h"
#include "formats/level/planets.h"
#include "formats/level/spawns.h"
#include "formats/level/variable_orders.h"
#include "formats/yaml/emit.h"

bool tf_check_format(tf_reader *reader, const tf_yaml *root)
{
    const tf_yaml *format = tf_yaml_find(root, "format");
    uint64_t version = 0;
    if (!format || !tf_parse_unsigned(format->text, &version) || version <= TF_FORMAT)
        return true;
    tf_error(reader->diagnostics, format->place,
             "this file has format %s, from a newer Trifleet; this one reads format %d",
             format->text, TF_FORMAT);
    return false;
}

static void refuse_key(tf_reader *reader, const tf_yaml *yaml, const char *key, const char *why)
{
    int index = tf_yaml_index(yaml, key);
    if (index != TF_NONE)
        tf_error(reader->diagnostics, yaml->items[index].key->place, "\"%s\" %s", key, why);
}

/* Whether the value is `$it`, with an error if that stands for nobody here. */
static bool is_it(tf_reader *reader, const tf_yaml *yaml)
{
    if (!yaml || !tf_same_word(yaml->text, "$it"))
        return false;
    if (reader->trigger_of.kind == TF_TARGET_NONE)
        tf_error(reader->diagnostics, yaml->place,
                 "\"$it\" stands for an agent only in the orders of a trigger that has \"of\"");
    return true;
}

static void aim_at_it(const tf_reader *reader, tf_order *order)
{
    order->target = reader->trigger_of;
    order->is_for_it = order->target.kind != TF_TARGET_NONE;
}

static void read_agent(tf_reader *reader, const tf_yaml *agent, tf_order *order)
{
    if (is_it(reader, agent))
        aim_at_it(reader, order);
    else if (*agent->text == '$')
        order->target = tf_read_order_variable(reader, agent, "agent", TF_TAKES_AGENTS);
    else
        order->target = tf_read_agent_name(reader, agent, "agent");
}

/* A queue holds only trees, so whom the trigger fired for would be lost by the time that one ran.
 */
static void read_ordered_goal(tf_reader *reader, const tf_yaml *yaml, tf_order *order)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    bool has_it = reader->trigger_of.kind != TF_TARGET_NONE;
    reader->is_it_bound = has_it;
    order->tree = tf_read_ordered_goal(reader, yaml, order->target);
    reader->is_it_bound = false;
    if (!has_it || !order->queue || tf_diagnostics_mark(reader->diagnostics) != mark)
        return;
    tf_diagnostics *unbound = tf_diagnostics_create();
    tf_check_it_is_bound(&order->tree, unbound);
    if (tf_diagnostics_error_count(unbound) > 0)
        tf_error(
            reader->diagnostics, yaml->place,
            "a queued goal cannot use the trigger's \"$it\"; set a variable to it, and use that");
    tf_diagnostics_destroy(unbound);
}

static void read_order_for_variables(tf_reader *reader, const tf_yaml *yaml, const tf_yaml *value,
                                     tf_order *order)
{
    const tf_yaml *agent = tf_yaml_find(yaml, "agent");
    if (agent)
        read_agent(reader, agent, order);
    else
        aim_at_it(reader, order);
    tf_read_variable_order(reader, value, order);
}

static void read_order_for_agent(tf_reader *reader, const tf_yaml *yaml, const tf_yaml *value,
                                 tf_order *order)
{
    const tf_yaml *agent = tf_yaml_find(yaml, "agent");
    if (agent)
        read_agent(reader, agent, order);
    else
        tf_error(reader->diagnostics, yaml->place, "an order needs \"agent\"");
    if (order->kind == TF_ORDER_GOAL)
        read_ordered_goal(reader, value, order);
    else
        order->adjustment = tf_formation_order(order->target, order->formation).adjustment;
}

static void read_new_planet(tf_reader *reader, const tf_yaml *yaml, tf_order *order)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    tf_planet_group *planet = TF_ARENA_NEW(reader->arena, tf_planet_group, 1);
    tf_read_planet(reader, yaml, planet);
    tf_read_yields(reader, planet);
    refuse_key(reader, yaml, "name", "is not for an added planet, which gets the next number");
    refuse_key(reader, yaml, "count", "is not for an added planet; give an order for each");
    if (tf_diagnostics_mark(reader->diagnostics) == mark && !planet->entry.is_placed)
        tf_error(reader->diagnostics, yaml->place,
                 "an added planet needs \"at\", beside its shape");
    planet->entry.stem = reader->level->planet_stem;
    order->planet = planet;
}

static void read_new_members(tf_reader *reader, const tf_yaml *name, tf_order *order)
{
    order->target = tf_read_group_name(reader, name, "add");
    if (order->target.kind == TF_TARGET_AGENTS &&
        !tf_can_grow(reader->level, order->target.members.group))
        tf_error(reader->diagnostics, name->place,
                 "only a group with a name and a \"count\" can be added to");
}

static tf_target variable_under(tf_reader *reader, const tf_yaml *yaml, const char *key,
                                tf_parameter_type type)
{
    const tf_yaml *value = tf_yaml_find(yaml, key);
    return value && tf_holds_variable(value) ? tf_read_order_variable(reader, value, key, type)
                                             : (tf_target){0};
}

static void read_variable_keys(tf_reader *reader, const tf_yaml *yaml, tf_order *order)
{
    order->is_at_it = is_it(reader, tf_yaml_find(yaml, "at"));
    if (!order->is_at_it)
        order->variable_at = variable_under(reader, yaml, "at", TF_TAKES_THING);
    order->variable_spread = variable_under(reader, yaml, "spread", TF_TAKES_AMOUNT);
    order->variable_count = variable_under(reader, yaml, "count", TF_TAKES_COUNT);
    if (tf_has_variable_count(order))
        order->count = 0;
}

tf_order tf_read_written_order(tf_reader *reader, const tf_yaml *yaml)
{
    static const char *const keys[] = {[TF_ORDER_GOAL] = "goal",
                                       [TF_ORDER_SET] = "set",
                                       [TF_ORDER_ADD] = "add",
                                       [TF_ORDER_REMOVE] = "remove",
                                       [TF_ORDER_FORMATION] = "formation"};
    tf_order order = {.place = yaml->place, .is_placed = tf_yaml_find(yaml, "at") != NULL};
    tf_read_section(reader, &TF_ORDER_SECTION, yaml, &order);
    const tf_yaml *value = order.kind == TF_NONE ? NULL : tf_yaml_find(yaml, keys[order.kind]);
    if (!value)
        return order;
    bool is_for_agent = order.kind == TF_ORDER_GOAL || order.kind == TF_ORDER_FORMATION;
    if (is_for_agent)
        read_order_for_agent(reader, yaml, value, &order);
    else if (tf_is_about_variables(reader, &order, value))
        read_order_for_variables(reader, yaml, value, &order);
    else if (order.kind == TF_ORDER_SET)
        order.adjustment = tf_read_adjustment(reader, value);
    else if (order.kind == TF_ORDER_ADD)
        (value->kind == TF_YAML_MAPPING ? read_new_planet : read_new_members)(reader, value,
                                                                              &order);
    else if (is_it(reader, value))
        aim_at_it(reader, &order);
    else if (*value->text == '$')
        order.target = tf_read_order_variable(reader, value, "remove", TF_TAKES_NAME);
    else if (value->kind == TF_YAML_SCALAR)
        order.target = tf_read_name(reader, value, NULL);
    else
        tf_expected(reader, value, "remove", "a name");
    if (order.kind == TF_ORDER_REMOVE && tf_is_zone(order.target))
        tf_expected(reader, value, "remove", "an agent or a planet");
    read_variable_keys(reader, yaml, &order);
    if (!is_for_agent && order.kind != TF_ORDER_VARIABLES)
        refuse_key(reader, yaml, "agent",
                   "goes only with \"goal\" or \"formation\", or with variables");
    if (order.kind != TF_ORDER_GOAL)
        refuse_key(reader, yaml, "queue", "goes only with \"goal\"");
    if (order.kind != TF_ORDER_ADD || order.planet) {
        refuse_key(reader, yaml, "at", "goes here only with \"add: GROUP\"");
        refuse_key(reader, yaml, "spread", "goes only with \"add: GROUP\"");
        refuse_key(reader, yaml, "count", "goes here only with \"add: GROUP\"");
    }
    return order;
}

const char *tf_spell_order(tf_arena *arena, const tf_yaml *yaml)
{
    tf_text text = {0};
    for (int i = 0; i < yaml->count; i++) {
        tf_yaml_item item = yaml->items[i];
        if (tf_same_word(item.key->text, "tick"))
            continue;
        tf_text_format(&text, "%s%s: ", text.count ? ", " : "", item.key->text);
        tf_emit(&text, TF_PLAIN_YAML, item.value);
    }
    return tf_arena_take_text(arena, &text);
}

void tf_note_what_order_adds(tf_level *level, const tf_order *order)
{
    level->most_planets += order->planet != NULL;
    if (order->planet)
        tf_note_endless_members(level, order->planet->yields.group);
    if (tf_has_variable_count(order))
        tf_note_endless_members(level, order->target);
    tf_note_spawned_members(level, &order->tree);
    if (order->kind == TF_ORDER_ADD && order->target.kind == TF_TARGET_AGENTS) {
        int *most = &level->agents.items[order->target.members.group].most_members;
        *most += tf_min_int(order->count, INT_MAX - *most);
    }
}

void tf_keep_order(tf_level *level, tf_order order)
{
    TF_PUSH(level->orders, order);
    tf_note_what_order_adds(level, &order);
}

const tf_yaml *tf_list_of_orders(tf_reader *reader, const tf_yaml *yaml)
{
    if (!yaml || yaml->kind == TF_YAML_LIST)
        return yaml;
    tf_expected(reader, yaml, "orders", "a list");
    return NULL;
}
