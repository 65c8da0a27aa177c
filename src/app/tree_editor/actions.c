#include "app/tree_editor/actions.h"

#include <string.h>

#include "app/tree_editor/lines.h"
#include "app/tree_editor/menu.h"
#include "app/tree_editor/palette.h"
#include "app/tree_editor/values.h"
#include "formats/level/triggers.h"
#include "ui/keyboard.h"

/* The goal of a row moves, and has neighbours, as that row. */
static tf_tree_node *with_row(tf_tree_node *node)
{
    return node->kind == TF_GOAL_NODE && tf_is_row(tf_parent_node(node)->kind)
               ? tf_parent_node(node)
               : node;
}

static tf_tree_node *previous_of(const tf_tree_node *node)
{
    int index = tf_index_in_slot(node);
    return index > 0 ? tf_child_at(node->in, index - 1) : NULL;
}

static tf_tree_gap gap_after(tf_tree_node *node)
{
    return (tf_tree_gap){node->in, node->next};
}

static bool is_term(tf_tree_node *node)
{
    return node->kind <= TF_MEASURE_NODE;
}

static bool is_goal(tf_tree_node *node)
{
    return node->kind == TF_GOAL_NODE;
}

static bool is_goal_or_condition(tf_tree_node *node)
{
    return node->kind <= TF_CONDITION_NODE;
}

static bool can_have_neighbours(tf_tree_node *node)
{
    return node->kind != TF_MEASURE_NODE && node->kind < TF_AGENT_NODE;
}

static bool is_in_tree(tf_tree_node *node)
{
    return node->kind < TF_AGENT_NODE;
}

static bool is_on(tf_tree_node *node)
{
    return tf_can_be_marked(node) && !node->is_disabled;
}

static bool is_off(tf_tree_node *node)
{
    return node->is_disabled;
}

static bool can_unwrap(tf_tree_node *node)
{
    return tf_can_unwrap(node);
}

static bool can_move_up(tf_tree_node *node)
{
    return is_in_tree(node) && previous_of(with_row(node));
}

static bool can_move_down(tf_tree_node *node)
{
    return is_in_tree(node) && with_row(node)->next;
}

/* The end of the first slot of the node above that has room for it; or no slot. */
static tf_tree_gap gap_further_in(tf_tree_node *node)
{
    tf_tree_node *above = can_move_up(node) ? previous_of(with_row(node)) : NULL;
    above = above && tf_is_row(above->kind) ? tf_slot_named(above, "do")->first : above;
    for (int i = 0; above && i < above->slot_count; i++)
        if (tf_fits_slot(&above->slots[i], with_row(node)))
            return (tf_tree_gap){&above->slots[i], NULL};
    return (tf_tree_gap){0};
}

static bool can_move_in(tf_tree_node *node)
{
    return gap_further_in(node).slot != NULL;
}

static bool can_move_out(tf_tree_node *node)
{
    tf_tree_node *parent = is_in_tree(node) ? tf_parent_node(with_row(node)) : NULL;
    return parent && is_term(parent) && tf_fits_slot(with_row(parent)->in, with_row(node));
}

static void add_after(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_add_at_gap(editor, gap_after(node));
}

static void add_before(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_add_at_gap(editor, (tf_tree_gap){node->in, node});
}

static void unwrap(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_commit_tree(editor, tf_unwrap_node(editor->outline, node));
}

static void duplicate(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_commit_tree(editor, tf_duplicate_node(editor->outline, node));
}

static void toggle(tf_tree_editor *editor, tf_tree_node *node)
{
    node->is_disabled = !node->is_disabled;
    tf_commit_tree(editor, node);
}

static void copy(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_text text = {0};
    tf_text_add_node(&text, editor->outline, node);
    SDL_SetClipboardText(text.items);
    tf_notify(editor->app, "Copied as YAML");
    TF_RELEASE(text);
}

/* The focus goes to whatever comes to stand on its line. */
static void delete_node(tf_tree_editor *editor, tf_tree_node *node)
{
    int line = editor->cells.items[editor->focus].line;
    tf_tree_node *parent = tf_parent_node(node);
    tf_remove_node(node);
    tf_commit_tree(editor, parent);
    if (editor->lines.count > 0)
        editor->focus = editor->lines.items[tf_min_int(line, editor->lines.count - 1)].first_cell;
}

static void cut(tf_tree_editor *editor, tf_tree_node *node)
{
    copy(editor, node);
    delete_node(editor, node);
}

static void paste_after(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_paste_at_gap(editor, gap_after(node));
}

static void move(tf_tree_editor *editor, tf_tree_node *node, tf_tree_gap gap)
{
    tf_commit_tree(editor, tf_put_node(editor->outline, gap, with_row(node)));
}

static void move_up(tf_tree_editor *editor, tf_tree_node *node)
{
    move(editor, node, (tf_tree_gap){with_row(node)->in, previous_of(with_row(node))});
}

static void move_down(tf_tree_editor *editor, tf_tree_node *node)
{
    move(editor, node, gap_after(with_row(node)->next));
}

static void move_in(tf_tree_editor *editor, tf_tree_node *node)
{
    move(editor, node, gap_further_in(node));
}

static void move_out(tf_tree_editor *editor, tf_tree_node *node)
{
    move(editor, node, gap_after(with_row(tf_parent_node(with_row(node)))));
}

static void take_goal_name(tf_tree_editor *editor, const tf_choice *choice)
{
    const char *fault = tf_fault_of_goal_name(editor->outline, choice->label);
    if (fault)
        tf_notify(editor->app, "Not done: %s", fault);
    else
        tf_commit_tree(editor,
                       tf_extract_node(editor->outline, editor->menu.cell.node, choice->label));
}

static void fill_with_goal_names(tf_tree_editor *editor)
{
    const char *name = tf_typed_in_menu(editor);
    for (int number = 1; !*tf_typed_in_menu(editor) && tf_fault_of_goal_name(editor->outline, name);
         number++)
        name = tf_arena_format(
            &editor->menu.arena, "%s_%d",
            editor->menu.cell.node->syntax ? editor->menu.cell.node->name : "goal", number);
    const char *fault = tf_fault_of_goal_name(editor->outline, name);
    tf_offer_always(editor, (tf_choice){name, fault ? fault : "Use this name, or type another.",
                                        .take = take_goal_name});
}

static void extract(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_open_tree_menu(editor, (tf_tree_cell){.node = node}, "Name the new goal",
                      fill_with_goal_names);
}

static bool can_delete(tf_tree_node *node)
{
    return node->kind != TF_AGENT_NODE;
}

static const struct {
    const char *label, *keys;
    SDL_Keycode key;
    bool (*applies)(tf_tree_node *node);
    void (*run)(tf_tree_editor *editor, tf_tree_node *node);
} ACTIONS[] = {
    {"Add after", "A", SDLK_a, can_have_neighbours, add_after},
    {"Add before", "I", SDLK_i, can_have_neighbours, add_before},
    {"Change to…", "C", SDLK_c, is_term, tf_ask_for_other_kind},
    {"Wrap in…", "W", SDLK_w, is_goal_or_condition, tf_ask_for_wrapper},
    {"Unwrap", "U", SDLK_u, can_unwrap, unwrap},
    {"Switch off", "O", SDLK_o, is_on, toggle},
    {"Switch on", "O", SDLK_o, is_off, toggle},
    {"Delete", "Delete", SDLK_DELETE, can_delete, delete_node},
    {"Duplicate", "Ctrl+D", TF_CTRL + SDLK_d, can_have_neighbours, duplicate},
    {"Copy", "Ctrl+C", TF_CTRL + SDLK_c, is_in_tree, copy},
    {"Cut", "Ctrl+X", TF_CTRL + SDLK_x, is_in_tree, cut},
    {"Paste after", "Ctrl+V", TF_CTRL + SDLK_v, can_have_neighbours, paste_after},
    {"Extract as a named goal", "E", SDLK_e, is_goal, extract},
    {"Move up", "Ctrl+Up", TF_CTRL + SDLK_UP, can_move_up, move_up},
    {"Move down", "Ctrl+Down", TF_CTRL + SDLK_DOWN, can_move_down, move_down},
    {"Move in", "Ctrl+Right", TF_CTRL + SDLK_RIGHT, can_move_in, move_in},
    {"Move out", "Ctrl+Left", TF_CTRL + SDLK_LEFT, can_move_out, move_out},
};

static void take_action(tf_tree_editor *editor, const tf_choice *choice)
{
    ACTIONS[choice->argument].run(editor, editor->menu.cell.node);
}

static void edit_slot(tf_tree_editor *editor, tf_tree_slot *slot)
{
    if (slot->holds != TF_NO_NODE)
        tf_add_at_gap(editor, (tf_tree_gap){slot, NULL});
    else
        tf_edit_value(editor, (tf_tree_cell){TF_VALUE_CELL,
                                             slot->owner,
                                             {.slot = slot},
                                             slot->parameter.type,
                                             .label = slot->parameter.key});
}

static void take_extra(tf_tree_editor *editor, const tf_choice *choice)
{
    edit_slot(editor, &editor->menu.cell.node->slots[choice->argument]);
}

static void fill_with_extras(tf_tree_editor *editor)
{
    tf_tree_node *node = editor->menu.cell.node;
    for (int i = 0; i < node->slot_count; i++) {
        tf_tree_slot *slot = &node->slots[i];
        tf_tree_cell cell = {.path = {.slot = slot}, .type = slot->parameter.type};
        const char *help = cell.type == TF_TAKES_FLAG ? "yes or no" : tf_noun_for(&cell);
        if (node->kind == TF_GUARDED_ROW)
            help = "go on from where it was interrupted";
        if (tf_is_extra(slot))
            tf_offer(editor,
                     (tf_choice){slot->parameter.key, help, take_extra, i, "IT CAN ALSO HAVE"});
    }
}

static void fill_with_actions(tf_tree_editor *editor)
{
    for (int i = 0; i < TF_COUNT_OF(ACTIONS); i++)
        if (ACTIONS[i].applies(editor->menu.cell.node))
            tf_offer(editor, (tf_choice){ACTIONS[i].label,
                                         editor->app->input.uses_gamepad ? NULL : ACTIONS[i].keys,
                                         take_action, .argument = i});
    fill_with_extras(editor);
}

void tf_open_actions(tf_tree_editor *editor)
{
    if (editor->cells.count == 0)
        return;
    tf_tree_cell cell = editor->cells.items[editor->focus];
    if (cell.kind == TF_GAP_CELL)
        tf_add_at_gap(editor, (tf_tree_gap){cell.path.slot, NULL});
    else
        tf_open_tree_menu(editor, cell, *cell.node->name ? cell.node->name : "This row",
                          fill_with_actions);
}

void tf_open_cell(tf_tree_editor *editor)
{
    tf_tree_cell cell =
        editor->cells.count > 0 ? editor->cells.items[editor->focus] : (tf_tree_cell){0};
    if (cell.adds_otherwise)
        tf_add_otherwise(editor, cell.path.slot);
    else if (cell.kind == TF_VALUE_CELL)
        tf_edit_value(editor, cell);
    else if (cell.kind == TF_EXTRAS_CELL)
        tf_open_tree_menu(editor, cell, cell.node->name, fill_with_extras);
    else
        tf_open_actions(editor);
}

bool tf_press_action_key(tf_tree_editor *editor, SDL_Keycode key)
{
    const tf_tree_cell *cell = editor->cells.count > 0 ? &editor->cells.items[editor->focus] : NULL;
    bool is_known = false;
    for (int i = 0; i < TF_COUNT_OF(ACTIONS); i++) {
        is_known = is_known || ACTIONS[i].key == key;
        if (!cell || ACTIONS[i].key != key)
            continue;
        if (cell->kind != TF_GAP_CELL && ACTIONS[i].applies(cell->node))
            ACTIONS[i].run(editor, cell->node);
        else if (cell->kind == TF_GAP_CELL && ACTIONS[i].run == paste_after)
            tf_paste_at_gap(editor, (tf_tree_gap){cell->path.slot, NULL});
        else if (cell->kind == TF_GAP_CELL &&
                 (ACTIONS[i].run == add_after || ACTIONS[i].run == add_before))
            tf_open_actions(editor);
        else
            continue;
        break;
    }
    return is_known;
}

bool tf_press_key_in_actions(tf_tree_editor *editor, SDL_Keycode key)
{
    bool starts_search = key >= SDLK_a && key <= SDLK_z;
    if (editor->menu.fill != fill_with_actions || *tf_typed_in_menu(editor) || starts_search)
        return false;
    for (int i = 0; i < editor->menu.choices.count; i++) {
        const tf_choice *choice = &editor->menu.choices.items[i];
        if (choice->take == take_action && ACTIONS[choice->argument].key == key) {
            tf_take_choice(editor, i);
            return true;
        }
    }
    return false;
}

static bool is_within(const tf_tree_node *node, const tf_tree_node *root)
{
    return node && (node == root || is_within(tf_parent_node(node), root));
}

static bool is_wanted(const tf_tree_cell *cell)
{
    if (cell->kind == TF_VALUE_CELL && cell->path.slot->parameter.type == TF_TAKES_TARGET_PAIR)
        return !tf_value_at(cell->path);
    return cell->path.slot && tf_is_wanting(cell->path.slot);
}

void tf_complete_new_node(tf_tree_editor *editor)
{
    const tf_tree_node *node = editor->to_complete;
    editor->to_complete = NULL;
    /* Once a condition is whole, the goal that it guards is next. */
    while (node && node->kind == TF_CONDITION_NODE)
        node = tf_parent_node(node);
    for (int i = editor->focus; node && i < editor->cells.count; i++) {
        if (is_within(editor->cells.items[i].node, node) && is_wanted(&editor->cells.items[i])) {
            editor->focus = i;
            editor->shows_focus = true;
            tf_open_cell(editor);
            return;
        }
    }
}

static const struct {
    const char *list, *heading, *noun;
} SUBJECTS[] = {{"agents", "AGENTS", "agent"},
                {"goals", "NAMED GOALS", "goal"},
                {"objectives", "OBJECTIVES", "objective"},
                {"defeats", "DEFEATS", "defeat"},
                {"triggers", "TRIGGERS", "trigger"},
                {"orders", "ORDERS", "order"}};

void tf_text_add_tree_name(tf_text *text, const tf_tree_node *subject, int index)
{
    int list = 0;
    while (strcmp(SUBJECTS[list].list, subject->in->parameter.key) != 0)
        list++;
    if (*subject->name)
        tf_text_add(text, subject->name);
    else
        tf_text_format(text, "%s %d", SUBJECTS[list].noun, index + 1);
}

static void take_subject(tf_tree_editor *editor, const tf_choice *choice)
{
    tf_app *app = editor->app;
    tf_tree_address subject = {SUBJECTS[choice->argument % TF_COUNT_OF(SUBJECTS)].list,
                               choice->argument / TF_COUNT_OF(SUBJECTS)};
    const tf_world *world = app->session.world;
    if (!app->mode.is_editing && subject.list == SUBJECTS[0].list &&
        subject.index < world->groups.count &&
        world->groups.items[subject.index].members.count > 0) {
        app->selection.focus = world->groups.items[subject.index].members.items[0];
        editor->followed_group = subject.index;
    }
    tf_show_tree(editor, subject);
}

static void take_new_trigger(tf_tree_editor *editor, const tf_choice *choice)
{
    tf_tree_outline *outline = editor->outline;
    const char *list = TF_TRIGGER_KEYS[choice->argument];
    tf_tree_node *node = tf_read_node(outline, TF_TRIGGER_NODE,
                                      tf_with_key(outline->builder, NULL,
                                                  choice->argument == TF_TRIGGERS ? "say" : "text",
                                                  tf_make_text(outline->builder, choice->label)));
    node = tf_commit_tree(
        editor,
        tf_put_node(outline, (tf_tree_gap){tf_slot_named(outline->level, list), NULL}, node));
    if (node)
        tf_show_tree(editor, (tf_tree_address){list, tf_index_in_slot(node)});
    editor->to_complete = node;
}

static void fill_with_subjects(tf_tree_editor *editor)
{
    static const char *const additions[TF_TRIGGER_KINDS] = {"New objective", "New defeat",
                                                            "New trigger"};
    tf_text name = {0};
    for (int list = 0; list < TF_COUNT_OF(SUBJECTS); list++) {
        const tf_tree_node *node =
            tf_slot_named(editor->outline->level, SUBJECTS[list].list)->first;
        for (int index = 0; node; node = node->next, index++) {
            tf_text_clear(&name);
            tf_text_add_tree_name(&name, node, index);
            if (!tf_is_other_order(node))
                tf_offer(editor,
                         (tf_choice){name.items, NULL, take_subject,
                                     index * TF_COUNT_OF(SUBJECTS) + list, SUBJECTS[list].heading});
        }
    }
    for (int kind = 0; kind < TF_TRIGGER_KINDS; kind++)
        tf_offer(editor, (tf_choice){additions[kind], NULL, take_new_trigger, kind, "OR"});
    TF_RELEASE(name);
}

void tf_open_subjects(tf_tree_editor *editor)
{
    tf_open_tree_menu(editor, (tf_tree_cell){0}, "Which tree?", fill_with_subjects);
}
