#include "app/tree_editor/lines.h"

#include <string.h>

#include "engine/defs/variables.h"
#include "engine/goals/describe.h"

enum {
    MAX_LINES = 20000,
    COMFORTABLE_LINES = 26
};

tf_tree_node *tf_tree_subject(const tf_tree_editor *editor)
{
    if (!editor->outline || !editor->subject.list)
        return NULL;
    return tf_child_at(tf_slot_named(editor->outline->level, editor->subject.list),
                       editor->subject.index);
}

int tf_end_of_line(const tf_tree_editor *editor, int line)
{
    return line + 1 < editor->lines.count ? editor->lines.items[line + 1].first_cell
                                          : editor->cells.count;
}

tf_tree_cell *tf_head_of_line(const tf_tree_editor *editor, int line)
{
    return &editor->cells.items[editor->lines.items[line].first_cell];
}

const tf_variable *tf_variable_in_tree(const tf_tree_editor *editor, const char *name)
{
    const tf_level *level = editor->app->session.world->level;
    bool is_agent = tf_tree_subject(editor)->kind == TF_AGENT_NODE;
    for (int i = level->variable_count - 1; i >= 0; i--) {
        const tf_variable *variable = &level->variables[i];
        if (tf_same_word(variable->name, name) &&
            (!is_agent || variable->group == TF_NONE || variable->group == editor->subject.index))
            return variable;
    }
    return NULL;
}

const char *tf_noun_for(const tf_tree_cell *cell)
{
    static const char *const nodes[TF_NODE_KINDS] = {
        [TF_GOAL_NODE] = "a goal",        [TF_CONDITION_NODE] = "a condition",
        [TF_MEASURE_NODE] = "a measure",  [TF_GUARDED_ROW] = "a row",
        [TF_WEIGHTED_ROW] = "a goal",     [TF_OPTION_ROW] = "an option",
        [TF_WAYPOINT_NODE] = "waypoints", [TF_FUZZY_VARIABLE_NODE] = "an input",
        [TF_ORDER_NODE] = "an order"};
    static const char *const values[TF_TAKES_OPTIONS + 1] = {
        [TF_TAKES_PLANET] = "a planet",      [TF_TAKES_PLANETS] = "a planet",
        [TF_TAKES_AGENTS] = "an agent",      [TF_TAKES_GROUP] = "a group",
        [TF_TAKES_ZONE] = "a zone",          [TF_TAKES_VARIABLE] = "a variable",
        [TF_TAKES_SIGNAL] = "a signal",      [TF_TAKES_ASSIGNMENTS] = "a variable",
        [TF_TAKES_ADDITIONS] = "a variable", [TF_TAKES_OPTIONS] = "a rule"};
    if (cell->path.slot->holds != TF_NO_NODE)
        return nodes[cell->path.slot->holds];
    if (values[cell->type] || tf_takes_target(cell->type))
        return values[cell->type] ? values[cell->type] : "a target";
    return tf_takes_number(cell->type) ? "a number" : "a value";
}

/* A row always shows its condition, and a trigger whom it is about. */
bool tf_is_extra(const tf_tree_slot *slot)
{
    tf_node_kind owner = slot->owner->kind;
    if (slot->value || slot->first || slot->is_list || !slot->parameter.key || tf_is_wanting(slot))
        return false;
    return owner <= TF_MEASURE_NODE || (owner == TF_GUARDED_ROW && slot->holds == TF_NO_NODE);
}

static void add_cell(tf_tree_editor *editor, tf_tree_cell cell)
{
    cell.line = editor->lines.count - 1;
    TF_PUSH(editor->cells, cell);
}

static int add_line(tf_tree_editor *editor, int parent)
{
    tf_tree_line line = {editor->cells.count, .parent = parent, .live = TF_NONE};
    if (parent != TF_NONE) {
        line.depth = editor->lines.items[parent].depth + 1;
        line.is_off = editor->lines.items[parent].is_off;
    }
    return TF_PUSH(editor->lines, line);
}

static void add_part(tf_tree_editor *editor, tf_value_path path, tf_parameter_type type,
                     const char *label)
{
    add_cell(editor, (tf_tree_cell){TF_VALUE_CELL, path.slot->owner, path, type, .label = label});
}

static void add_fuzzy_sets(tf_tree_editor *editor, tf_tree_slot *slot)
{
    for (int i = 0; slot->value && i < slot->value->count; i++) {
        tf_yaml_item set = slot->value->items[i];
        for (int j = 0; set.key && set.value->count == 1 && j < set.value->items[0].value->count;
             j++)
            add_part(editor, (tf_value_path){slot, 3, {i, 0, j}}, TF_TAKES_AMOUNT,
                     j == 0 ? set.key->text : NULL);
    }
}

/* Each item has a cell, and one more adds another. */
static void add_items(tf_tree_editor *editor, tf_tree_slot *slot)
{
    int count = slot->value ? slot->value->count : 0;
    for (int i = 0; i <= count; i++) {
        const tf_yaml *key = i < count ? slot->value->items[i].key : NULL;
        const tf_variable *variable = key ? tf_variable_in_tree(editor, key->text) : NULL;
        tf_parameter_type type = slot->parameter.type;
        if (key)
            type = variable && !variable->initial.is_number ? TF_TAKES_TARGET : TF_TAKES_NUMBER;
        add_part(editor, (tf_value_path){slot, 1, {i}}, type, key ? key->text : NULL);
    }
}

static void add_values(tf_tree_editor *editor, tf_tree_slot *slot)
{
    tf_parameter_type type = slot->parameter.type;
    bool is_first = slot == slot->owner->slots && slot->owner->kind <= TF_MEASURE_NODE;
    const char *label = is_first && !tf_takes_number(type) ? NULL : slot->parameter.key;
    label = slot->owner->kind == TF_TRIGGER_NODE ? "for" : label;
    bool is_range = type == TF_TAKES_SECONDS_RANGE && slot->value && slot->value->count == 2;
    if (type == TF_TAKES_TARGET_PAIR || is_range) {
        type = is_range ? TF_TAKES_SECONDS : TF_TAKES_THING;
        add_part(editor, (tf_value_path){slot, 1, {0}}, type, label);
        add_part(editor, (tf_value_path){slot, 1, {1}}, type, is_range ? "to" : "and");
    } else if (type == TF_TAKES_FUZZY_VARIABLES) {
        add_fuzzy_sets(editor, slot);
    } else if (type == TF_TAKES_ASSIGNMENTS || type == TF_TAKES_ADDITIONS ||
               type == TF_TAKES_OPTIONS) {
        add_items(editor, slot);
    } else {
        add_part(editor, (tf_value_path){.slot = slot}, type, type == TF_TAKES_FLAG ? NULL : label);
    }
}

static void add_gap(tf_tree_editor *editor, tf_tree_slot *slot, const char *label)
{
    add_cell(editor, (tf_tree_cell){TF_GAP_CELL, slot->owner, {.slot = slot}, .label = label});
}

/* A node's first condition, or its measure, stands on its own line. */
static bool is_inline(const tf_tree_slot *slot)
{
    const tf_tree_slot *first = slot->owner->slots;
    while (first < slot && first->holds == TF_NO_NODE)
        first++;
    return first == slot && !slot->is_list &&
           (slot->holds == TF_CONDITION_NODE || slot->holds == TF_MEASURE_NODE);
}

bool tf_is_other_order(const tf_tree_node *node)
{
    return node->kind == TF_ORDER_NODE && !tf_slot_named(node, "goal")->written;
}

static void add_cells(tf_tree_editor *editor, tf_tree_node *node, const char *label)
{
    add_cell(editor, (tf_tree_cell){TF_NODE_CELL, node, .label = label});
    if (tf_is_other_order(node))
        return;
    const char *word =
        node->kind == TF_GUARDED_ROW || node->kind == TF_TRIGGER_NODE ? "when" : NULL;
    bool has_extras = false;
    bool has_inline = false;
    for (int i = 0; i < node->slot_count; i++) {
        tf_tree_slot *slot = &node->slots[i];
        has_extras = has_extras || tf_is_extra(slot);
        has_inline = has_inline || is_inline(slot);
        if (is_inline(slot) && slot->first)
            add_cells(editor, slot->first, word);
        else if (is_inline(slot))
            add_gap(editor, slot, tf_is_wanting(slot) ? word : NULL);
        else if (slot->holds == TF_NO_NODE && !tf_is_extra(slot))
            add_values(editor, slot);
    }
    /* After a condition it would pass for the condition's, so the node's actions must do. */
    if (has_extras && !has_inline)
        add_cell(editor, (tf_tree_cell){TF_EXTRAS_CELL, .node = node});
}

bool tf_lacks_otherwise(const tf_tree_slot *slot)
{
    if (slot->holds != TF_GUARDED_ROW || !slot->first)
        return false;
    for (const tf_tree_node *row = slot->first; row; row = row->next)
        if (!row->is_disabled && !tf_slot_named(row, "when")->first)
            return false;
    return true;
}

static int add_node(tf_tree_editor *editor, tf_tree_node *node, const char *label, int parent);

static void add_children(tf_tree_editor *editor, tf_tree_node *node, int line)
{
    for (int i = 0; i < node->slot_count; i++) {
        tf_tree_slot *slot = &node->slots[i];
        bool is_root = node->kind == TF_AGENT_NODE || node->kind == TF_DEFINITION_NODE;
        bool has_label =
            !is_root && !slot->is_list && (tf_is_row(node->kind) || !slot->parameter.may_be_bare);
        const char *label = has_label ? slot->parameter.key : NULL;
        bool can_give_orders =
            node->kind != TF_TRIGGER_NODE || strcmp(node->in->parameter.key, "triggers") == 0;
        if (slot->holds == TF_ORDER_NODE && !can_give_orders)
            continue;
        if (is_inline(slot) && slot->first)
            add_children(editor, slot->first, line);
        if (slot->holds == TF_NO_NODE || is_inline(slot) || tf_is_extra(slot))
            continue;
        for (tf_tree_node *child = slot->first; child; child = child->next)
            add_node(editor, child, label, line);
        if (slot->is_list || (!slot->first && !tf_is_other_order(node))) {
            add_line(editor, line);
            add_gap(editor, slot, label);
        }
        if (tf_lacks_otherwise(slot)) {
            add_gap(editor, slot, NULL);
            TF_LAST(editor->cells).adds_otherwise = true;
        }
    }
}

/* The condition that gives a row its `$it`, if that names what it looks for. */
static void add_whom(tf_tree_editor *editor, const tf_tree_node *row, int line)
{
    const tf_tree_node *when = tf_slot_named(row, "when")->first;
    const tf_tree_node *node = when;
    while (node && !(node->syntax && node->syntax->binds_it))
        node = tf_next_node(node, when);
    if (!node || !node->slots[0].value)
        return;
    int aside = add_line(editor, line);
    editor->lines.items[aside].is_aside = true;
    add_part(editor, (tf_value_path){.slot = node->slots}, node->slots[0].parameter.type, "whom");
}

/* NULL unless it is a use of a level's goal that can be shown in its place. */
static tf_tree_node *definition_used_by(const tf_tree_editor *editor, const tf_tree_node *node,
                                        int line)
{
    if (!node->is_named_goal || node->is_unfinished || editor->lines.items[line].is_off ||
        editor->lines.count > MAX_LINES || editor->lines.items[line].depth > 2 * TF_DEEPEST_NESTING)
        return NULL;
    for (int above = editor->lines.items[line].parent; above != TF_NONE;
         above = editor->lines.items[above].parent)
        if (tf_head_of_line(editor, above)->node == node)
            return NULL;
    return tf_definition_named(editor->outline, node->name);
}

static int add_node(tf_tree_editor *editor, tf_tree_node *node, const char *label, int parent)
{
    int line = add_line(editor, parent);
    editor->lines.items[line].is_off |= node->is_disabled;
    add_cells(editor, node, label);
    int cells = editor->cells.count;
    if (node->kind == TF_GUARDED_ROW)
        add_whom(editor, node, line);
    add_children(editor, node, line);
    tf_tree_node *definition = definition_used_by(editor, node, line);
    if (definition) {
        int body = editor->lines.count;
        add_children(editor, definition, line);
        editor->lines.items[body].is_body = true;
    }
    tf_tree_line *own = &editor->lines.items[line];
    own->can_fold = editor->lines.count > line + 1;
    if (own->can_fold && node->folding) {
        for (int below = line + 1; below < editor->lines.count; below++)
            own->hidden += editor->lines.items[below].hidden +
                           (tf_head_of_line(editor, below)->kind == TF_NODE_CELL);
        editor->lines.count = line + 1;
        editor->cells.count = cells;
    }
    return line;
}

void tf_list_tree_lines(tf_tree_editor *editor)
{
    tf_tree_node *subject = tf_tree_subject(editor);
    editor->lines.count = editor->cells.count = 0;
    if (subject && (subject->kind == TF_AGENT_NODE || subject->kind == TF_DEFINITION_NODE))
        add_children(editor, subject, TF_NONE);
    else if (subject)
        add_node(editor, subject, NULL, TF_NONE);
    editor->focus = tf_max_int(0, tf_min_int(editor->focus, editor->cells.count - 1));
}

/* The goal that has the line's status. */
static const tf_tree_node *goal_of_line(const tf_tree_editor *editor, int line)
{
    const tf_tree_cell *head = tf_head_of_line(editor, line);
    if (head->kind != TF_NODE_CELL)
        return NULL;
    if (tf_is_row(head->node->kind))
        return tf_slot_named(head->node, "do")->first;
    return head->node->kind == TF_GOAL_NODE || head->node->kind == TF_WAYPOINT_NODE ? head->node
                                                                                    : NULL;
}

static int find_live_node(const tf_tree_editor *editor, const tf_goal_tree *tree, int index)
{
    const tf_tree_line *line = &editor->lines.items[index];
    const tf_tree_node *goal = goal_of_line(editor, index);
    const tf_tree_node *subject = tf_tree_subject(editor);
    int above = line->parent == TF_NONE ? TF_NONE : editor->lines.items[line->parent].live;
    if (!goal || line->is_body)
        return goal ? above : TF_NONE;
    bool is_root = line->parent == TF_NONE || !goal_of_line(editor, line->parent);
    if (above == TF_NONE && !is_root)
        return TF_NONE;
    for (int i = is_root ? 0 : above; i < (is_root ? tree->node_count : tree->nodes[above].end);
         i++) {
        tf_place place = tree->nodes[i].place;
        if (is_root && subject->kind == TF_DEFINITION_NODE
                ? tf_same_word(tree->nodes[i].name, subject->name)
                : place.source == editor->app->session.world->level->source &&
                      place.line == goal->place.line && place.column == goal->place.column)
            return i;
    }
    return TF_NONE;
}

void tf_match_live_tree(tf_tree_editor *editor)
{
    const tf_app *app = editor->app;
    bool is_live = app->selection.focus != TF_NONE && !app->mode.is_editing && editor->outline &&
                   strcmp(app->session.world->level->source->text,
                          editor->outline->builder.place.source->text) == 0;
    const tf_goal_tree *tree =
        is_live ? tf_tree_of(app->session.world, app->selection.focus) : NULL;
    for (int line = 0; line < editor->lines.count; line++)
        editor->lines.items[line].live = tree ? find_live_node(editor, tree, line) : TF_NONE;
}

static bool is_of_interest(const tf_tree_editor *editor, const tf_tree_line *line)
{
    const tf_app *app = editor->app;
    tf_status status =
        line->live == TF_NONE
            ? TF_PENDING
            : tf_goal_state_of(app->session.world, app->selection.focus, line->live).status;
    return status == TF_RUNNING || status == TF_FAILED;
}

void tf_fold_to_fit(tf_tree_editor *editor)
{
    for (int depth = TF_DEEPEST_NESTING / 8; depth > 0 && editor->lines.count > COMFORTABLE_LINES;
         depth--) {
        tf_match_live_tree(editor);
        /* A named goal's nodes may be on several lines, and stay open if any is of interest. */
        for (int opens = 0; opens < 2; opens++) {
            for (int i = 0; i < editor->lines.count; i++) {
                const tf_tree_line *line = &editor->lines.items[i];
                tf_tree_node *node = tf_head_of_line(editor, i)->node;
                if (line->can_fold && line->depth >= depth && node->kind == TF_GOAL_NODE &&
                    !line->is_body && is_of_interest(editor, line) == opens)
                    node->folding = !opens;
            }
        }
        tf_list_tree_lines(editor);
    }
}

void tf_toggle_folding(tf_tree_editor *editor, int line)
{
    tf_tree_node *node = tf_head_of_line(editor, line)->node;
    node->folding = editor->lines.items[line].can_fold && !node->folding;
    editor->focus = editor->lines.items[line].first_cell;
    tf_list_tree_lines(editor);
    tf_focus_on_node(editor, node);
}

void tf_focus_on_node(tf_tree_editor *editor, const tf_tree_node *node)
{
    int nearest = TF_NONE;
    for (int i = 0; i < editor->cells.count; i++)
        if (editor->cells.items[i].node == node && editor->cells.items[i].kind == TF_NODE_CELL &&
            (nearest == TF_NONE || abs(i - editor->focus) < abs(nearest - editor->focus)))
            nearest = i;
    editor->focus = nearest == TF_NONE ? editor->focus : nearest;
    editor->shows_focus = true;
}
