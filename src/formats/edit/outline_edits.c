#include "formats/edit/outline_edits.h"

#include <string.h>

#include "formats/edit/outline_writer.h"
#include "formats/level/goal_reader.h"
#include "formats/yaml/emit.h"

static const tf_yaml *parse(tf_tree_outline *outline, const char *text)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    const tf_yaml *yaml =
        tf_yaml_parse(&outline->arena, tf_source_copy(&outline->arena, "", text), unseen);
    yaml = tf_diagnostics_error_count(unseen) == 0 ? yaml : NULL;
    tf_diagnostics_destroy(unseen);
    return yaml;
}

static void take_example_values(tf_tree_outline *outline, tf_tree_node *node)
{
    const tf_yaml *yaml = parse(outline, node->syntax->example);
    const tf_tree_node *example = yaml ? tf_read_node(outline, node->kind, yaml) : NULL;
    for (int i = 0; example && i < example->slot_count && i < node->slot_count; i++) {
        tf_parameter_type type = node->slots[i].parameter.type;
        if (tf_is_wanting(&node->slots[i]) && (tf_takes_number(type) || type == TF_TAKES_SIGNAL))
            node->slots[i].value = example->slots[i].value;
    }
}

tf_tree_node *tf_new_node(tf_tree_outline *outline, tf_node_kind kind, const char *word)
{
    static const char *const templates[TF_NODE_KINDS] = {
        [TF_GUARDED_ROW] = "{do: " TF_UNFINISHED "}",
        [TF_OPTION_ROW] = "{do: " TF_UNFINISHED ", rules: [otherwise medium]}",
        [TF_FUZZY_VARIABLE_NODE] = "{input: speed, sets: {small: {left_shoulder: [80, 200]}, "
                                   "large: {right_shoulder: [150, 300]}}}",
        [TF_ORDER_NODE] = "{goal: " TF_UNFINISHED "}",
    };
    static const tf_yaml nothing = {.text = ""};
    if (kind > TF_MEASURE_NODE) {
        tf_tree_node *node = tf_read_node(
            outline, kind, templates[kind] ? parse(outline, templates[kind]) : &nothing);
        if (!templates[kind])
            node->written = node->marked = NULL;
        return node;
    }
    tf_tree_node *node = tf_read_node(outline, kind, tf_make_word(outline->builder, word));
    if (node && node->syntax)
        take_example_values(outline, node);
    return node;
}

static bool is_goal_or_row(tf_node_kind kind)
{
    return kind == TF_GOAL_NODE || tf_is_row(kind);
}

bool tf_fits_slot(const tf_tree_slot *slot, const tf_tree_node *node)
{
    for (const tf_tree_node *above = slot->owner; above; above = tf_parent_node(above))
        if (above == node)
            return false;
    if (slot->holds == TF_MEASURE_NODE && slot->first)
        return false;
    if (tf_is_row(node->kind) && slot->holds != node->kind && !tf_slot_named(node, "do")->first)
        return false;
    return slot->holds == node->kind || (is_goal_or_row(slot->holds) && is_goal_or_row(node->kind));
}

void tf_remove_node(tf_tree_node *node)
{
    if (!node->in)
        return;
    tf_tree_node **link = &node->in->first;
    while (*link != node)
        link = &(*link)->next;
    *link = node->next;
    node->in = NULL;
    node->next = NULL;
}

static tf_tree_node *link_node(tf_tree_gap gap, tf_tree_node *node)
{
    tf_remove_node(node);
    tf_tree_node **link = &gap.slot->first;
    while (*link != gap.before)
        link = &(*link)->next;
    node->next = gap.before;
    node->in = gap.slot;
    return *link = node;
}

static void link_under(tf_tree_node *parent, const char *key, tf_tree_node *child)
{
    link_node((tf_tree_gap){tf_slot_named(parent, key), NULL}, child);
}

/* The condition of a row is kept, as an `if`. */
static tf_tree_node *goal_of_row(tf_tree_outline *outline, tf_tree_node *row)
{
    tf_tree_node *goal = tf_slot_named(row, "do")->first;
    const tf_tree_slot *when = tf_slot_named(row, "when");
    tf_tree_node *test = when && when->first ? tf_new_node(outline, TF_GOAL_NODE, "if") : NULL;
    if (test && !test->is_named_goal) {
        link_under(test, "when", when->first);
        link_under(test, "then", goal);
        goal = test;
    }
    goal->is_disabled = goal->is_disabled || row->is_disabled;
    return goal;
}

static tf_tree_node *converted(tf_tree_outline *outline, tf_tree_node *node, tf_node_kind kind)
{
    if (node->kind == kind)
        return node;
    tf_remove_node(node);
    tf_tree_node *goal = tf_is_row(node->kind) ? goal_of_row(outline, node) : node;
    if (kind == TF_GOAL_NODE)
        return goal;
    tf_tree_node *row = tf_new_node(outline, kind, NULL);
    link_under(row, "do", goal);
    return row;
}

static const tf_yaml *unused_key(tf_tree_outline *outline, const tf_tree_slot *slot,
                                 const char *stem)
{
    for (int number = 1;; number++) {
        const char *name = tf_arena_format(&outline->arena, "%s_%d", stem, number);
        const tf_tree_node *other = slot->first;
        while (other && !tf_same_word(other->name, name))
            other = other->next;
        if (!other)
            return tf_make_word(outline->builder, name);
    }
}

tf_tree_node *tf_put_node(tf_tree_outline *outline, tf_tree_gap gap, tf_tree_node *node)
{
    if (!node || !tf_fits_slot(gap.slot, node))
        return NULL;
    if (gap.before == node || (!gap.slot->is_list && gap.slot->first == node))
        return node;
    if (!gap.slot->is_list && gap.slot->first) {
        tf_tree_node *list = tf_new_node(outline, gap.slot->holds,
                                         gap.slot->holds == TF_GOAL_NODE ? "sequence" : "all");
        if (list->is_named_goal || !tf_wrap_node(outline, gap.slot->first, list))
            return NULL;
        gap.slot = list->slots;
    }
    if (node->kind == TF_FUZZY_VARIABLE_NODE && node->in != gap.slot) {
        node->key = unused_key(outline, gap.slot, "input");
        node->name = node->key->text;
    }
    return link_node(gap, converted(outline, node, gap.slot->holds));
}

static int position_for(const tf_syntax *syntax, tf_node_kind kind)
{
    for (int i = 0; i < TF_MAX_PARAMETERS; i++) {
        tf_node_kind held = tf_kind_held_by(&syntax->parameters[i]);
        if (held == kind || (kind == TF_GOAL_NODE && tf_is_row(held)))
            return i;
    }
    return TF_NONE;
}

bool tf_can_wrap(const tf_syntax *syntax, tf_node_kind kind)
{
    return position_for(syntax, kind) != TF_NONE;
}

static void take_place_of(tf_tree_node *old, tf_tree_node *fresh)
{
    link_node((tf_tree_gap){old->in, old}, fresh);
    tf_remove_node(old);
}

tf_tree_node *tf_wrap_node(tf_tree_outline *outline, tf_tree_node *node, tf_tree_node *wrapper)
{
    if (!wrapper || !wrapper->syntax || !tf_can_wrap(wrapper->syntax, node->kind))
        return NULL;
    tf_tree_slot *slot = &wrapper->slots[position_for(wrapper->syntax, node->kind)];
    take_place_of(node, wrapper);
    link_node((tf_tree_gap){slot, NULL}, converted(outline, node, slot->holds));
    return wrapper;
}

static bool are_alike(const tf_parameter *a, const tf_parameter *b)
{
    bool are_targets = tf_takes_target(a->type) && tf_takes_target(b->type) &&
                       a->type != TF_TAKES_TARGET_PAIR && b->type != TF_TAKES_TARGET_PAIR;
    return are_targets || (a->type == b->type && a->key && b->key && strcmp(a->key, b->key) == 0);
}

tf_tree_node *tf_change_node(tf_tree_outline *outline, tf_tree_node *node, tf_tree_node *other)
{
    if (!other)
        return NULL;
    for (int i = 0; i < other->slot_count; i++) {
        tf_tree_slot *to = &other->slots[i];
        for (int j = 0; j < node->slot_count; j++) {
            tf_tree_slot *from = &node->slots[j];
            if (from->value && are_alike(&from->parameter, &to->parameter))
                to->value = from->value;
            while (from->first && (to->is_list || !to->first) && tf_fits_slot(to, from->first))
                link_node((tf_tree_gap){to, NULL}, converted(outline, from->first, to->holds));
        }
    }
    other->is_disabled = node->is_disabled;
    take_place_of(node, other);
    return other;
}

/* The first child that could take the node's place, and how many there are. */
static tf_tree_node *first_heir(const tf_tree_node *node, int *count)
{
    tf_tree_node *first = NULL;
    *count = 0;
    for (int i = 0; i < node->slot_count; i++) {
        for (tf_tree_node *child = node->slots[i].first; child; child = child->next) {
            if (tf_fits_slot(node->in, child) &&
                (child->kind == node->kind || tf_is_row(child->kind))) {
                first = first ? first : child;
                ++*count;
            }
        }
    }
    return first;
}

bool tf_can_unwrap(const tf_tree_node *node)
{
    int count = 0;
    return node->kind <= TF_CONDITION_NODE && first_heir(node, &count) &&
           (count == 1 || node->in->is_list);
}

tf_tree_node *tf_unwrap_node(tf_tree_outline *outline, tf_tree_node *node)
{
    if (!tf_can_unwrap(node))
        return NULL;
    tf_tree_node *first = NULL;
    int count = 0;
    for (tf_tree_node *heir = NULL; (heir = first_heir(node, &count));) {
        heir = link_node((tf_tree_gap){node->in, node}, converted(outline, heir, node->kind));
        first = first ? first : heir;
    }
    tf_remove_node(node);
    return first;
}

void tf_text_add_node(tf_text *text, tf_tree_outline *outline, const tf_tree_node *node)
{
    tf_emit(text, TF_PLAIN_YAML, tf_yaml_of_node(outline, node));
}

/* By way of text, so that the copy has none of the original's comments or anchors. */
tf_tree_node *tf_duplicate_node(tf_tree_outline *outline, tf_tree_node *node)
{
    tf_text text = {0};
    tf_text_add_node(&text, outline, node);
    const tf_yaml *yaml = parse(outline, text.items);
    TF_RELEASE(text);
    return tf_put_node(outline, (tf_tree_gap){node->in, node->next},
                       yaml ? tf_read_node(outline, node->kind, yaml) : NULL);
}

static tf_node_kind kind_of_text(const tf_tree_slot *slot, const tf_yaml *yaml)
{
    if (tf_yaml_find(yaml, TF_DISABLED) || tf_yaml_find(yaml, TF_UNFINISHED))
        yaml = yaml->items[0].value;
    if (!is_goal_or_row(slot->holds))
        return slot->holds;
    if (tf_yaml_find(yaml, "rules"))
        return TF_OPTION_ROW;
    if (tf_yaml_find(yaml, "weight"))
        return TF_WEIGHTED_ROW;
    return tf_yaml_find(yaml, "do") ? TF_GUARDED_ROW : TF_GOAL_NODE;
}

tf_tree_node *tf_parse_node(tf_tree_outline *outline, const tf_tree_slot *slot, const char *text)
{
    const tf_yaml *yaml = parse(outline, text);
    /* An entry that was copied from a file brings its dash. */
    if (yaml && yaml->kind == TF_YAML_LIST && yaml->count == 1)
        yaml = yaml->items[0].value;
    tf_tree_node *node = yaml && yaml->kind != TF_YAML_EMPTY
                             ? tf_read_node(outline, kind_of_text(slot, yaml), yaml)
                             : NULL;
    if (!node || node->kind <= TF_MEASURE_NODE)
        return node && node->syntax ? node : NULL;
    bool is_target = yaml->kind == TF_YAML_SCALAR || tf_coordinate_of(yaml, 0);
    return is_target == (node->kind == TF_WAYPOINT_NODE) ? node : NULL;
}

const char *tf_fault_of_goal_name(tf_tree_outline *outline, const char *name)
{
    static const char *const reserved[] = {TF_DISABLED, TF_UNFINISHED, "do",    "when",  "params",
                                           "resume",    "weight",      "times", "rules", "planet"};
    if (!*name || !tf_is_printable(name) || strpbrk(name, " $:"))
        return "a name is one word";
    for (int i = 0; i < TF_COUNT_OF(reserved); i++)
        if (tf_same_word(name, reserved[i]))
            return "that word has a meaning already";
    return tf_syntax_named(outline, TF_GOAL_NODE, name) ? "a goal has that name already" : NULL;
}

tf_tree_node *tf_extract_node(tf_tree_outline *outline, tf_tree_node *node, const char *name)
{
    if (node->kind != TF_GOAL_NODE || tf_fault_of_goal_name(outline, name))
        return NULL;
    tf_tree_node *use = tf_read_node(outline, TF_GOAL_NODE, tf_make_text(outline->builder, name));
    tf_tree_node *definition = tf_new_node(outline, TF_DEFINITION_NODE, NULL);
    definition->key = use->written;
    definition->name = use->written->text;
    take_place_of(node, use);
    link_under(definition, "do", node);
    link_under(outline->level, "goals", definition);
    return use;
}

const tf_yaml *tf_value_at(tf_value_path path)
{
    const tf_yaml *value = path.slot->value;
    for (int i = 0; value && i < path.depth; i++)
        value = path.steps[i] < value->count ? value->items[path.steps[i]].value : NULL;
    return value;
}

static const tf_yaml *with_part(tf_yaml_builder builder, const tf_yaml *whole, const int *steps,
                                int depth, tf_yaml_item part)
{
    if (depth == 0)
        return part.value;
    tf_items items = {0};
    int count = whole ? whole->count : 0;
    for (int i = 0; i < count; i++) {
        tf_yaml_item item = whole->items[i];
        if (i == *steps)
            item.value = with_part(builder, item.value, steps + 1, depth - 1, part);
        if (item.value)
            TF_PUSH(items, item);
    }
    if (*steps >= count && part.value)
        TF_PUSH(items, part);
    if (count == 0)
        whole = tf_make_collection(builder, part.key ? TF_YAML_MAPPING : TF_YAML_LIST, NULL, 0);
    whole = items.count > 0 ? tf_with_items(builder, whole, items.items, items.count) : NULL;
    TF_RELEASE(items);
    return whole;
}

void tf_set_value(tf_tree_outline *outline, tf_value_path path, const char *key,
                  const tf_yaml *value)
{
    tf_yaml_item part = {key ? tf_make_word(outline->builder, key) : NULL, value};
    path.slot->value = with_part(outline->builder, path.slot->value, path.steps, path.depth, part);
}

void tf_declare_variable(tf_tree_outline *outline, tf_tree_node *owner, const char *name,
                         bool is_number)
{
    tf_tree_slot *slot = tf_slot_named(owner, "variables");
    slot->value = tf_with_key(outline->builder, slot->value, name,
                              tf_make_word(outline->builder, is_number ? "0" : "none"));
}
