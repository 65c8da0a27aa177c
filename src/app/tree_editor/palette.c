#include "app/tree_editor/palette.h"

#include "app/tree_editor/menu.h"

static const char *const HEADINGS[TF_CATEGORIES] = {[TF_UNCATEGORISED] = "ADDED BY THIS PROGRAM",
                                                    [TF_MOVEMENT] = "MOVEMENT",
                                                    [TF_COMPOSITES] = "COMPOSITES",
                                                    [TF_DECORATORS] = "DECORATORS",
                                                    [TF_ACTIONS] = "ACTIONS",
                                                    [TF_PERCEPTION] = "PERCEPTION",
                                                    [TF_STATE] = "STATE",
                                                    [TF_LOGIC] = "LOGIC"};

typedef struct request {
    tf_node_kind kind;
    void (*take)(tf_tree_editor *editor, const tf_choice *choice);
    bool is_for_wrapper;
} request;

static void offer_syntax(tf_tree_editor *editor, request wanted, const tf_syntax *syntax,
                         const char *heading)
{
    bool is_hidden = tf_syntax_named(editor->outline, wanted.kind, syntax->name) != syntax;
    if (!is_hidden && (!wanted.is_for_wrapper || tf_can_wrap(syntax, wanted.kind)))
        tf_offer(editor,
                 (tf_choice){syntax->name, syntax->help, wanted.take, (int)wanted.kind, heading});
}

static void offer_named_goals(tf_tree_editor *editor, request wanted, const tf_yaml *goals,
                              const char *heading)
{
    for (int i = 0; wanted.kind == TF_GOAL_NODE && goals && i < goals->count; i++)
        offer_syntax(editor, wanted,
                     tf_syntax_named(editor->outline, wanted.kind, goals->items[i].key->text),
                     heading);
}

static void offer_kinds(tf_tree_editor *editor, request wanted)
{
    const tf_vocabulary *vocabulary = editor->outline->vocabulary;
    const tf_syntax *(*table)(int) = wanted.kind == TF_GOAL_NODE        ? vocabulary->goal
                                     : wanted.kind == TF_CONDITION_NODE ? vocabulary->condition
                                                                        : vocabulary->measure;
    offer_named_goals(editor, wanted, tf_yaml_find(editor->outline->document, "goals"),
                      "THIS LEVEL'S NAMED GOALS");
    for (int i = 0; wanted.kind == TF_GOAL_NODE && i < vocabulary->added_goal_count; i++)
        offer_syntax(editor, wanted, vocabulary->added_goals[i], HEADINGS[TF_UNCATEGORISED]);
    for (tf_category category = 0; category < TF_CATEGORIES; category++)
        for (int i = 0; table(i); i++)
            if (table(i)->category == category)
                offer_syntax(editor, wanted, table(i), HEADINGS[category]);
    offer_named_goals(editor, wanted, editor->outline->library, "BUILT-IN NAMED GOALS");
}

static tf_tree_node *node_of(tf_tree_editor *editor, const tf_choice *choice)
{
    return tf_new_node(editor->outline, (tf_node_kind)choice->argument, choice->label);
}

static tf_tree_gap gap_of_menu(const tf_tree_editor *editor)
{
    return (tf_tree_gap){editor->menu.cell.path.slot, editor->menu.before};
}

static void add(tf_tree_editor *editor, tf_tree_gap gap, tf_tree_node *node)
{
    editor->to_complete =
        tf_commit_tree(editor, tf_put_node(editor->outline, gap, node) ? node : NULL);
}

static void take_addition(tf_tree_editor *editor, const tf_choice *choice)
{
    add(editor, gap_of_menu(editor), node_of(editor, choice));
}

/* A row begins with its condition, or with none. */
static void take_row(tf_tree_editor *editor, const tf_choice *choice)
{
    tf_tree_node *row = tf_new_node(editor->outline, TF_GUARDED_ROW, NULL);
    if (choice->argument == TF_CONDITION_NODE)
        tf_put_node(editor->outline, (tf_tree_gap){tf_slot_named(row, "when"), NULL},
                    node_of(editor, choice));
    add(editor, gap_of_menu(editor), row);
}

void tf_add_otherwise(tf_tree_editor *editor, tf_tree_slot *rows)
{
    add(editor, (tf_tree_gap){rows, NULL}, tf_new_node(editor->outline, TF_GUARDED_ROW, NULL));
}

static tf_tree_node *node_in_clipboard(tf_tree_editor *editor, const tf_tree_slot *slot)
{
    char *text = SDL_GetClipboardText();
    tf_tree_node *node = text ? tf_parse_node(editor->outline, slot, text) : NULL;
    SDL_free(text);
    return node;
}

void tf_paste_at_gap(tf_tree_editor *editor, tf_tree_gap gap)
{
    tf_tree_node *node = node_in_clipboard(editor, gap.slot);
    if (node)
        tf_commit_tree(editor, tf_put_node(editor->outline, gap, node));
    else
        tf_notify(editor->app, "The clipboard holds nothing that can go there");
}

static void take_paste(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)choice;
    tf_paste_at_gap(editor, gap_of_menu(editor));
}

static void fill_for_gap(tf_tree_editor *editor)
{
    const tf_tree_slot *slot = editor->menu.cell.path.slot;
    if (slot->holds == TF_GUARDED_ROW) {
        tf_offer(editor,
                 (tf_choice){"otherwise", "Always, unless a row above holds.", .take = take_row});
        offer_kinds(editor, (request){TF_CONDITION_NODE, .take = take_row});
    } else {
        offer_kinds(editor, (request){tf_is_row(slot->holds) ? TF_GOAL_NODE : slot->holds,
                                      .take = take_addition});
    }
    tf_offer(editor, (tf_choice){"Paste", "What was copied, here or in a text editor.", take_paste,
                                 .heading = "CLIPBOARD"});
}

void tf_add_at_gap(tf_tree_editor *editor, tf_tree_gap gap)
{
    static const char *const titles[TF_NODE_KINDS] = {
        [TF_GOAL_NODE] = "Add a goal",       [TF_CONDITION_NODE] = "Add a condition",
        [TF_MEASURE_NODE] = "Add a measure", [TF_GUARDED_ROW] = "Add a row: when?",
        [TF_WEIGHTED_ROW] = "Add a goal",    [TF_OPTION_ROW] = "Add an option"};
    tf_tree_cell cell = {TF_GAP_CELL, gap.slot->owner, .path = {.slot = gap.slot}};
    if (titles[gap.slot->holds]) {
        tf_open_tree_menu(editor, cell, titles[gap.slot->holds], fill_for_gap);
    } else if (gap.slot->holds == TF_WAYPOINT_NODE) {
        editor->is_picking = true;
        editor->picked = cell;
    } else {
        tf_tree_node *node = tf_new_node(editor->outline, gap.slot->holds, NULL);
        const tf_level *level = editor->app->session.world->level;
        if (node->kind == TF_ORDER_NODE && level->agents.count > 0)
            tf_slot_named(node, "agent")->value =
                tf_make_text(editor->outline->builder, level->agents.items[0].entry.name);
        add(editor, gap, node);
        return;
    }
    editor->menu.before = gap.before;
}

static void take_wrapper(tf_tree_editor *editor, const tf_choice *choice)
{
    editor->to_complete = tf_commit_tree(
        editor, tf_wrap_node(editor->outline, editor->menu.cell.node, node_of(editor, choice)));
}

static void fill_with_wrappers(tf_tree_editor *editor)
{
    offer_kinds(editor, (request){editor->menu.cell.node->kind, take_wrapper, true});
}

void tf_ask_for_wrapper(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_open_tree_menu(editor, (tf_tree_cell){.node = node}, "Wrap it in", fill_with_wrappers);
}

static void take_other_kind(tf_tree_editor *editor, const tf_choice *choice)
{
    editor->to_complete = tf_commit_tree(
        editor, tf_change_node(editor->outline, editor->menu.cell.node, node_of(editor, choice)));
}

static void fill_with_other_kinds(tf_tree_editor *editor)
{
    offer_kinds(editor, (request){editor->menu.cell.node->kind, .take = take_other_kind});
}

void tf_ask_for_other_kind(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_open_tree_menu(editor, (tf_tree_cell){.node = node}, "Change it to", fill_with_other_kinds);
}
