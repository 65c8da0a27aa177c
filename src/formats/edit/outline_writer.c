#include "formats/edit/outline_writer.h"

#include <string.h>

#include "formats/edit/block_layout.h"
#include "formats/edit/line_breaks.h"
#include "formats/level/goal_reader.h"

enum {
    MAX_LOADS = 64 /* marking a node can bring a fault in another to light */
};

static bool has_placeholder(const tf_tree_slot *slot)
{
    return slot->holds != TF_NO_NODE && slot->holds <= TF_WEIGHTED_ROW &&
           slot->holds != TF_MEASURE_NODE;
}

static const tf_yaml *yaml_of_list(tf_tree_outline *outline, const tf_tree_slot *slot)
{
    const tf_yaml *old = slot->written;
    tf_items items = {0};
    tf_yaml_kind kind = slot->first->key ? TF_YAML_MAPPING : TF_YAML_LIST;
    bool is_same = old != NULL;
    for (const tf_tree_node *child = slot->first; child; child = child->next) {
        int i = TF_PUSH(items, (tf_yaml_item){child->key, tf_yaml_of_node(outline, child)});
        is_same = is_same && i < old->count && old->items[i].value == items.items[i].value;
    }
    const tf_yaml *list = old;
    if (!old)
        list = tf_make_collection(outline->builder, kind, items.items, items.count);
    else if (!is_same || items.count != old->count)
        list = tf_with_items(outline->builder, old, items.items, items.count);
    TF_RELEASE(items);
    return list;
}

/* With no goal an order would be no order, and brackets over several lines would be left ragged. */
static bool must_keep_key(const tf_tree_slot *slot)
{
    const tf_yaml *owner = slot->owner->written;
    if (!slot->written || slot->owner->kind != TF_AGENT_NODE)
        return slot->written && slot->owner->kind == TF_ORDER_NODE;
    return owner->place.source->text[owner->start] == '{' &&
           slot->written->place.line > owner->place.line;
}

/* NULL to leave it out. */
static const tf_yaml *yaml_of_slot(tf_tree_outline *outline, const tf_tree_slot *slot)
{
    if (slot->holds == TF_NO_NODE)
        return slot->value;
    if (slot->first)
        return slot->is_list ? yaml_of_list(outline, slot) : tf_yaml_of_node(outline, slot->first);
    if (slot->written && !slot->was_filled && (slot->written->count > 0 || !tf_is_wanting(slot)))
        return slot->written;
    if (!(tf_is_wanting(slot) || must_keep_key(slot)) || !has_placeholder(slot))
        return NULL;
    const tf_yaml *word = tf_make_word(outline->builder, TF_UNFINISHED);
    if (slot->is_list)
        return tf_make_collection(outline->builder, TF_YAML_LIST, &(tf_yaml_item){NULL, word}, 1);
    return slot->written && tf_yaml_equal(slot->written, word) ? slot->written : word;
}

/* Whether the value would be read back as that of the slot, with no key. */
static bool can_be_bare(const tf_tree_slot *slot, const tf_yaml *value)
{
    const tf_tree_node *node = slot->owner;
    if (!slot->parameter.may_be_bare || node->is_spelt_out)
        return false;
    if (tf_is_row(node->kind)) /* a mark on its goal would pass for its own */
        return slot->first && !slot->first->is_disabled && !slot->first->is_unfinished;
    for (int i = 0; i < node->slot_count; i++)
        if (tf_yaml_index(value, node->slots[i].parameter.key) != TF_NONE)
            return false;
    return value->kind == TF_YAML_SCALAR || slot->holds != TF_NO_NODE ||
           (node->is_named_goal && value->kind == TF_YAML_LIST);
}

/* `old` is what held the node's slots when it was read, or NULL. Returns NULL for no arguments. */
static const tf_yaml *yaml_of_slots(tf_tree_outline *outline, const tf_tree_node *node,
                                    const tf_yaml *old)
{
    const tf_yaml *values[TF_MAX_PARAMETERS] = {0};
    int given = 0;
    int last = 0;
    bool is_same = old != NULL;
    for (int i = 0; i < node->slot_count; i++) {
        values[i] = yaml_of_slot(outline, &node->slots[i]);
        is_same = is_same && values[i] == node->slots[i].written;
        given += values[i] != NULL;
        last = values[i] ? i : last;
    }
    if (is_same || node->slot_count == 0)
        return old;
    if (!node->slots[0].parameter.key ||
        (given == 1 && can_be_bare(&node->slots[last], values[last])))
        return values[last];
    if (given == 0 && node->is_named_goal)
        return NULL;
    tf_yaml_builder builder = outline->builder;
    const tf_yaml *mapping =
        node->is_spelt_out ? old : tf_make_collection(builder, TF_YAML_MAPPING, NULL, 0);
    bool is_in_order = true;
    for (int i = 0; i < node->slot_count; i++) {
        const char *key = node->slots[i].parameter.key;
        /* A key that is new to a node goes in its usual place, so those after it are put again. */
        bool moves = !is_in_order && values[i] && node->kind < TF_AGENT_NODE;
        is_in_order = is_in_order && !(values[i] && !node->slots[i].written);
        if (moves)
            mapping = tf_with_key(builder, mapping, key, NULL);
        if (moves || values[i] != tf_yaml_find(mapping, key))
            mapping = tf_with_key(builder, mapping, key, values[i]);
    }
    return mapping;
}

static const tf_yaml *yaml_of_term(tf_tree_outline *outline, const tf_tree_node *node)
{
    if (!node->syntax)
        return node->written;
    const tf_yaml *old = tf_yaml_find(node->written, node->name);
    const tf_yaml *argument = yaml_of_slots(outline, node, old);
    if (argument == old)
        return node->written;
    return argument ? tf_with_key(outline->builder, node->written, node->name, argument)
                    : tf_make_word(outline->builder, node->name);
}

const tf_yaml *tf_yaml_of_node(tf_tree_outline *outline, const tf_tree_node *node)
{
    const tf_yaml *inner = node->kind <= TF_MEASURE_NODE
                               ? yaml_of_term(outline, node)
                               : yaml_of_slots(outline, node, node->written);
    if (!inner) /* a waypoint with no target yet */
        inner = tf_make_word(outline->builder, TF_UNFINISHED);
    if (!node->is_disabled && !node->is_unfinished)
        return inner;
    const char *mark = node->is_disabled ? TF_DISABLED : TF_UNFINISHED;
    bool had_mark = node->marked != node->written && tf_yaml_index(node->marked, mark) != TF_NONE;
    if (had_mark && inner == node->written)
        return node->marked;
    return tf_with_key(outline->builder, had_mark ? node->marked : NULL, mark, inner);
}

/* Whether it had no mark before. */
static bool mark(tf_tree_node *node, const char *fault)
{
    if (node && node->kind == TF_TRIGGER_NODE)
        node = tf_slot_named(node, "when")->first;
    while (node && !tf_can_be_marked(node))
        node = tf_parent_node(node);
    if (!node || node->is_unfinished || node->is_disabled)
        return false;
    node->is_unfinished = true;
    node->fault = fault;
    return true;
}

static void mark_what_is_wanting(tf_tree_node *level)
{
    for (tf_tree_node *node = level; node; node = tf_next_node(node, level)) {
        node->is_unfinished = false;
        node->fault = NULL;
        for (int i = 0; i < node->slot_count; i++)
            if (tf_is_wanting(&node->slots[i]) && !has_placeholder(&node->slots[i]))
                mark(node, NULL);
    }
}

static bool holds_place(const tf_yaml *yaml, tf_finding fault)
{
    if (yaml->place.line == fault.line && yaml->place.column == fault.column)
        return true;
    for (int i = 0; i < yaml->count; i++)
        if ((yaml->items[i].key && holds_place(yaml->items[i].key, fault)) ||
            holds_place(yaml->items[i].value, fault))
            return true;
    return false;
}

/* The innermost node whose successor was written where the fault is. */
static tf_tree_node *node_at_fault(tf_tree_node *node, tf_finding fault)
{
    if (!node->successor || node->successor->is_unfinished || node->is_disabled ||
        !holds_place(node->successor->written, fault))
        return NULL;
    for (int i = 0; i < node->slot_count; i++) {
        for (tf_tree_node *child = node->slots[i].first; child; child = child->next) {
            tf_tree_node *found = node_at_fault(child, fault);
            if (found)
                return found;
        }
    }
    return node;
}

static void forget_successors(tf_tree_node *level)
{
    for (tf_tree_node *node = level; node; node = tf_next_node(node, level))
        node->successor = NULL;
}

/* False if there was nothing to mark. */
static bool mark_faults(tf_tree_outline *outline, const char *text, tf_diagnostics *diagnostics,
                        tf_tree_node *suspect)
{
    tf_tree_outline *tried = tf_outline_read("", text, outline->vocabulary);
    if (!tried)
        return false;
    tf_carry_outline(outline->level, tried->level);
    bool has_marked = false;
    for (int i = 0; tf_finding_at(diagnostics, true, i).line > 0; i++) {
        tf_finding fault = tf_finding_at(diagnostics, true, i);
        has_marked |= mark(node_at_fault(outline->level, fault),
                           tf_arena_string(&outline->arena, fault.cause));
    }
    forget_successors(outline->level);
    tf_outline_destroy(tried);
    return has_marked || mark(suspect, tf_arena_string(&outline->arena,
                                                       tf_finding_at(diagnostics, true, 0).cause));
}

static bool write_text(tf_tree_outline *outline, const tf_draft *draft, tf_text *text,
                       tf_diagnostics *diagnostics)
{
    const tf_yaml *wanted = tf_yaml_of_node(outline, outline->level);
    bool in_ascii = strncmp(draft->encoding.name, "UTF", strlen("UTF")) != 0;
    tf_arena arena = {0};
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_text_clear(text);
    const tf_yaml *laid_out =
        tf_lay_out_blocks(outline->document, wanted, in_ascii, text)
            ? tf_yaml_parse(&arena, tf_source_copy(&arena, draft->path, text->items), unseen)
            : NULL;
    tf_text_clear(text);
    bool ok = (laid_out && tf_diagnostics_error_count(unseen) == 0 &&
               tf_draft_word(draft, laid_out, wanted, text, unseen)) ||
              tf_draft_word(draft, outline->document, wanted, text, diagnostics);
    if (ok)
        tf_break_long_lines(outline->document->place.source->text, text);
    tf_diagnostics_destroy(unseen);
    tf_arena_release(&arena);
    return ok;
}

bool tf_write_outline(tf_tree_outline *outline, const tf_draft *draft,
                      const tf_level_options *options, tf_tree_node *suspect, tf_text *text)
{
    mark_what_is_wanting(outline->level);
    bool loads = false;
    for (int load = 1, tries_again = true; tries_again; load++) {
        tf_diagnostics *diagnostics = tf_diagnostics_create();
        bool is_written = write_text(outline, draft, text, diagnostics);
        tf_level *level =
            is_written ? tf_level_parse(draft->path, text->items, options, diagnostics) : NULL;
        loads = level != NULL;
        tf_level_destroy(level);
        tries_again = is_written && !loads && load < MAX_LOADS &&
                      mark_faults(outline, text->items, diagnostics, suspect);
        if (!loads)
            tf_text_set(text, tf_finding_at(diagnostics, true, 0).cause);
        tf_diagnostics_destroy(diagnostics);
    }
    return loads;
}
