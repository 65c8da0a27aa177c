#include "formats/level/triggers.h"
#include "formats/level/goal_reader.h"
#include "formats/level/goal_values.h"
#include "formats/level/names.h"
#include "formats/level/orders.h"
#include "formats/level/spawns.h"
#include "formats/level/text_check.h"

enum {
    MAX_TRIGGERS = 1000 /* of each kind; all are tested at every tick */
};

const char *const TF_TRIGGER_KEYS[TF_TRIGGER_KINDS] = {"objectives", "defeats", "triggers"};

static tf_target find_player(const tf_level *level)
{
    for (int group = 0; group < level->agents.count; group++)
        if (level->agents.items[group].player)
            return (tf_target){TF_TARGET_AGENTS, .members.group = group};
    return (tf_target){0};
}

/* NULL if no part of the condition depends on whom it is tested for. */
static const tf_term *first_about_an_agent(const tf_goal_tree *when)
{
    for (int i = 0; i < when->condition_count; i++) {
        const tf_term *term = &when->conditions[i];
        if (!term->syntax->needs_no_agent || !term->syntax->needs_no_agent(term))
            return term;
    }
    return NULL;
}

/* Lacking a `mark`, the first thing that its condition is about. */
static tf_target obvious_mark(const tf_level *level, const tf_goal_tree *when)
{
    for (int i = 0; i < when->condition_count; i++) {
        const tf_term *term = &when->conditions[i];
        if (term->is_dynamic || term->syntax->parameters[0].type == TF_TAKES_CANDIDATES)
            continue;
        if (term->syntax->parameters[0].type == TF_TAKES_ZONE)
            return tf_names_find(level, level->zones.items[(int)term->numbers[0]].entry.name);
        if (term->target.kind != TF_TARGET_NONE)
            return term->target;
    }
    return (tf_target){0};
}

/* The world keeps each added planet and each tick rate for good. */
static void check_repeatable(tf_reader *reader, const tf_order *order)
{
    if (order->planet)
        tf_error(reader->diagnostics, order->place,
                 "a repeating trigger cannot add a planet; give one \"regrow\" instead");
    else if (order->kind == TF_ORDER_SET && tf_sets_tick_rate(order->adjustment))
        tf_error(reader->diagnostics, order->place, "a repeating trigger cannot set the tick rate");
}

static void read_orders(tf_reader *reader, tf_level *level, tf_trigger *trigger)
{
    const tf_yaml *list =
        tf_list_of_orders(reader, tf_yaml_find(tf_yaml_of(&trigger->entry), "orders"));
    trigger->first_order = level->triggered_orders.count;
    for (; list && trigger->order_count < list->count && !tf_diagnostics_full(reader->diagnostics);
         trigger->order_count++) {
        const tf_yaml *yaml = list->items[trigger->order_count].value;
        reader->trigger_of = trigger->of;
        tf_order order = tf_read_written_order(reader, yaml);
        reader->trigger_of = (tf_target){0};
        if (trigger->repeat)
            check_repeatable(reader, &order);
        if (trigger->repeat && order.kind == TF_ORDER_ADD)
            tf_note_endless_members(level, order.target);
        if (order.tick > 0)
            tf_error(reader->diagnostics, tf_place_of(yaml, "tick"),
                     "a trigger gives its orders when it fires, and at no \"tick\"");
        order.scripted = true;
        tf_note_what_order_adds(level, &order);
        TF_PUSH(level->triggered_orders, order);
    }
}

static void read_trigger(tf_reader *reader, tf_level *level, tf_trigger_kind kind,
                         const tf_yaml *yaml)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    tf_trigger trigger = {.entry.name = ""};
    tf_locate_entry(reader, &trigger.entry, yaml);
    tf_read_section(reader, TF_TRIGGER_SECTIONS[kind], yaml, &trigger);
    const tf_yaml *when = tf_find_meant(TF_TRIGGER_SECTIONS[kind], yaml, "when", TF_YAML_MAPPING);
    const tf_yaml *of = tf_yaml_find(yaml, "of");
    const tf_yaml *marked = tf_yaml_find(yaml, "mark");
    trigger.of = of ? tf_read_agent_name(reader, of, "of") : find_player(level);
    if (when)
        trigger.when = tf_read_condition(reader, when, trigger.of);
    const tf_term *personal = first_about_an_agent(&trigger.when);
    if (!of && trigger.of.kind == TF_TARGET_NONE && personal)
        tf_error(reader->diagnostics, yaml->place,
                 "with no agent marked \"player\", this needs \"of\" to say whom \"%s\" is about",
                 personal->name);
    if (marked && *marked->text == '$')
        tf_expected(reader, marked, "mark", "a point or a name");
    else if (marked)
        trigger.mark = tf_read_target(reader, (tf_scoped){marked, NULL}, "mark", TF_TAKES_THING);
    else if (tf_diagnostics_mark(reader->diagnostics) == mark &&
             tf_diagnostics_error_count(reader->diagnostics) == 0)
        trigger.mark = obvious_mark(level, &trigger.when);
    tf_check_variables_in_text(reader, tf_yaml_find(yaml, kind == TF_TRIGGERS ? "say" : "text"));
    read_orders(reader, level, &trigger);
    TF_PUSH(level->triggers[kind], trigger);
}

void tf_read_triggers(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    for (tf_trigger_kind kind = 0; kind < TF_TRIGGER_KINDS; kind++) {
        const tf_yaml *list = tf_find_list(reader, root, TF_TRIGGER_KEYS[kind]);
        if (list->count > MAX_TRIGGERS)
            tf_error(reader->diagnostics, list->items[MAX_TRIGGERS].value->place,
                     "this brings the %s past the limit of %d", TF_TRIGGER_KEYS[kind],
                     MAX_TRIGGERS);
        for (int i = 0;
             i < tf_min_int(list->count, MAX_TRIGGERS) && !tf_diagnostics_full(reader->diagnostics);
             i++)
            read_trigger(reader, level, kind, list->items[i].value);
    }
}
