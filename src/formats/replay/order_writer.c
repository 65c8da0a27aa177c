/* Writing an order as YAML, for replays. */
#include "base/number.h"
#include "formats/level/fields.h"
#include "formats/level/named_goals.h"
#include "formats/replay/replay_writer.h"
#include "formats/yaml/emit.h"

enum {
    LENGTH_DECIMALS = 1 /* places and sizes are written with at least so many */
};

static void add_spec(tf_text *text, const tf_level *level, const char *key, tf_spec spec)
{
    tf_arena arena = {0};
    tf_text_format(text, "%s: ", key);
    tf_emit(text, TF_PLAIN_YAML,
            tf_spec_to_yaml((tf_yaml_builder){.arena = &arena}, level, &spec, NULL));
    tf_arena_release(&arena);
}

static void add_pair(tf_text *text, tf_vec2 pair, int decimals)
{
    tf_text_add(text, "[");
    tf_text_add_decimals(text, pair.x, decimals);
    tf_text_add(text, ", ");
    tf_text_add_decimals(text, pair.y, decimals);
    tf_text_add(text, "]");
}

static void add_points(tf_text *text, tf_point_list points)
{
    for (int i = 0; i < points.count; i++) {
        tf_text_add(text, i ? ", " : "[");
        add_pair(text, points.items[i], LENGTH_DECIMALS);
    }
    tf_text_add(text, "]");
}

/* Adds `KEY=VALUE` for the live key at the adjustment's offset. False if the section has none. */
static bool add_assignment(tf_text *text, const tf_section *section, size_t base, tf_adjustment set)
{
    for (const tf_field *field = section->fields; field < section->fields + section->count;
         field++) {
        tf_text inner = {0};
        bool is_inside = field->type == TF_FIELD_SECTION &&
                         add_assignment(&inner, field->section, base + field->offset, set);
        if (is_inside)
            tf_text_format(text, "%s.%s", field->key, inner.items);
        TF_RELEASE(inner);
        if (is_inside)
            return true;
        if (!field->live || base + field->offset != (size_t)set.offset)
            continue;
        tf_text_format(text, "%s=", field->key);
        if (set.is_choice)
            tf_text_add(text, field->choices[(int)set.value]);
        else if (isinf(set.value) && field->endless)
            tf_text_add(text, field->endless);
        else
            tf_text_add_number(text, set.value);
        return true;
    }
    return false;
}

static void add_setting(tf_text *text, const tf_level *level, tf_adjustment set)
{
    tf_text setting = {0};
    if (set.group == TF_NONE || set.group == TF_PLANTS) {
        tf_text_add(&setting, set.group == TF_NONE ? "world." : "plants.");
        add_assignment(&setting, set.group == TF_NONE ? &TF_WORLD_SECTION : &TF_PLANTS_SECTION, 0,
                       set);
    } else {
        /* A group goes by its index where its name would not lead back to it. */
        const tf_entry *entry = &level->agents.items[set.group].entry;
        if (entry->stem == level->agent_stem)
            tf_text_format(&setting, "agents.%d.", set.group);
        else
            tf_text_format(&setting, "agents.%s.", entry->name);
        add_assignment(&setting, &TF_AGENT_SECTION, 0, set);
    }
    tf_text_add(text, "set: ");
    tf_text_add_quoted(text, setting.items);
    TF_RELEASE(setting);
}

static int choice_in(const tf_section *section, const void *record)
{
    return *(const int *)(const void *)((const char *)record + section->which_offset);
}

static bool differs_from_default(const tf_field *field, const void *value)
{
    switch (field->type) {
    case TF_FIELD_NUMBER:
        return *(const double *)value != field->fallback;
    case TF_FIELD_WHOLE:
    case TF_FIELD_COLOR:
        return *(const int *)value != (int)field->fallback;
    case TF_FIELD_FLAG:
        return *(const bool *)value != (field->fallback != 0);
    case TF_FIELD_RANGE:
        return ((const tf_range *)value)->low != field->fallback ||
               ((const tf_range *)value)->high != field->fallback;
    case TF_FIELD_SECTION:
        return tf_alternative(field->section, 0) && choice_in(field->section, value) != TF_NONE;
    default:
        return false;
    }
}

/* Whether a key is written whatever its value. */
static bool is_essential(const tf_section *section, const tf_field *field, const void *record)
{
    if (field->one_of)
        return field == tf_alternative(section, choice_in(section, record));
    if (section != &TF_PLANET_SECTION)
        return field->required;
    tf_shape_form form = tf_form_of((tf_shape_kind)choice_in(section, record));
    return (field->offset == offsetof(tf_planet_group, entry.at) && form != TF_BY_CORNERS) ||
           (field->offset == offsetof(tf_planet_group, angle) && form == TF_BY_SIZE);
}

static void add_record(tf_text *text, const tf_section *section, const void *record);

static void add_value(tf_text *text, const tf_field *field, const void *value)
{
    int decimals = field->one_of ? LENGTH_DECIMALS : 0;
    const tf_range *range = value;
    switch (field->type) {
    case TF_FIELD_PAIR:
        add_pair(text, *(const tf_vec2 *)value, LENGTH_DECIMALS);
        break;
    case TF_FIELD_CORNERS:
        add_points(text, (tf_point_list){value, 3});
        break;
    case TF_FIELD_POINTS:
        add_points(text, *(const tf_point_list *)value);
        break;
    case TF_FIELD_RANGE:
        if (range->low == range->high)
            tf_text_add_decimals(text, range->low, decimals);
        else
            add_pair(text, tf_vec(range->low, range->high), decimals);
        break;
    case TF_FIELD_WHOLE:
        tf_text_format(text, "%d", *(const int *)value);
        break;
    case TF_FIELD_COLOR:
        tf_text_format(text, "\"#%06x\"", (unsigned)*(const int *)value);
        break;
    case TF_FIELD_FLAG:
        tf_text_add(text, *(const bool *)value ? "true" : "false");
        break;
    case TF_FIELD_SECTION:
        add_record(text, field->section, value);
        break;
    default:
        tf_text_add_number(text, *(const double *)value);
    }
}

/* Adds a planet or one of its parts, as the table of keys describes it. */
static void add_record(tf_text *text, const tf_section *section, const void *record)
{
    const char *separator = "";
    tf_text_add(text, "{");
    for (const tf_field *field = section->fields; field < section->fields + section->count;
         field++) {
        const void *value = (const char *)record + field->offset;
        if (is_essential(section, field, record) ||
            (!field->one_of && differs_from_default(field, value))) {
            tf_text_format(text, "%s%s: ", separator, field->key);
            add_value(text, field, value);
            separator = ", ";
        }
    }
    tf_text_add(text, "}");
}

static void add_new_agents(tf_text *text, const tf_level *level, const tf_order *order)
{
    add_spec(text, level, "add", tf_target_spec(order->target));
    if (order->is_placed) {
        tf_text_add(text, ", at: ");
        add_pair(text, order->at, LENGTH_DECIMALS);
    }
    if (isfinite(order->spread)) {
        tf_text_add(text, ", spread: ");
        tf_text_add_decimals(text, order->spread, LENGTH_DECIMALS);
    }
    if (order->count != 1)
        tf_text_format(text, ", count: %d", order->count);
}

static void add_typed_order(tf_text *text, const tf_level *level, const tf_order *order)
{
    tf_spec target = tf_target_spec(order->target);
    if (order->kind == TF_ORDER_GOAL) {
        add_spec(text, level, "agent", target);
        add_spec(text, level, ", goal", *order->goal);
        tf_text_add(text, order->queue ? ", queue: true" : "");
    } else if (order->kind == TF_ORDER_FORMATION) {
        add_spec(text, level, "agent", target);
        tf_text_format(text, ", formation: %s", TF_FORMATION_NAMES[order->formation]);
    } else if (order->kind == TF_ORDER_SET) {
        add_setting(text, level, order->adjustment);
    } else if (order->kind == TF_ORDER_REMOVE) {
        add_spec(text, level, "remove", target);
    } else if (order->planet) {
        tf_text_add(text, "add: ");
        add_record(text, &TF_PLANET_SECTION, order->planet);
    } else {
        add_new_agents(text, level, order);
    }
}

void tf_text_add_order(tf_text *text, const tf_level *level, const tf_order *order)
{
    tf_text_format(text, "{tick: %d, ", order->tick);
    if (order->text)
        tf_text_add(text, order->text);
    else
        add_typed_order(text, level, order);
    tf_text_add(text, "}");
}
