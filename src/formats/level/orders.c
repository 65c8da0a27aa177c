#include "formats/level/orders.h"

#include <limits.h>

#include "base/number.h"
#include "engine/defs/orders.h"
#include "formats/level/adjustments.h"
#include "formats/level/fields.h"
#include "formats/level/goal_reader.h"
#include "formats/level/names.h"
#include "formats/level/planets.h"
#include "formats/level/spawns.h"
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

static void read_order_for_agent(tf_reader *reader, const tf_yaml *yaml, const tf_yaml *value,
                                 tf_order *order)
{
    const tf_yaml *agent = tf_yaml_find(yaml, "agent");
    if (agent)
        order->target = tf_read_agent_name(reader, agent, "agent");
    else
        tf_error(reader->diagnostics, yaml->place, "an order needs \"agent\"");
    if (order->kind == TF_ORDER_GOAL)
        order->tree = tf_read_goal(reader, value, order->target);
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
    else if (order.kind == TF_ORDER_SET)
        order.adjustment = tf_read_adjustment(reader, value);
    else if (order.kind == TF_ORDER_ADD)
        (value->kind == TF_YAML_MAPPING ? read_new_planet : read_new_members)(reader, value,
                                                                              &order);
    else if (value->kind == TF_YAML_SCALAR)
        order.target = tf_read_name(reader, value, NULL);
    else
        tf_expected(reader, value, "remove", "a name");
    if (order.kind == TF_ORDER_REMOVE && tf_is_zone(order.target))
        tf_expected(reader, value, "remove", "an agent or a planet");
    if (!is_for_agent)
        refuse_key(reader, yaml, "agent", "goes only with \"goal\" or \"formation\"");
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
