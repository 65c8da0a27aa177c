#include "app/tree_editor/values.h"

#include <string.h>

#include "app/tree_editor/lines.h"
#include "app/tree_editor/menu.h"
#include "app/tree_editor/numbers.h"
#include "base/number.h"
#include "engine/defs/names.h"
#include "engine/defs/variables.h"
#include "formats/yaml/emit.h"

/* How a new variable is to be declared. */
enum {
    HOLDS_NUMBER = 1,
    IS_OWN = 2
};

enum {
    MAX_NAMES = 60 /* of each list; typing narrows them down */
};

/* Returns the cell as it is in the new outline, with no node if it has gone. */
static tf_tree_cell commit_cell(tf_tree_editor *editor, tf_tree_cell cell)
{
    int position = (int)(cell.path.slot - cell.node->slots);
    cell.node = tf_commit_tree(editor, cell.node);
    cell.path.slot =
        cell.node && position < cell.node->slot_count ? &cell.node->slots[position] : NULL;
    for (int i = editor->focus; i < editor->cells.count && editor->cells.items[i].node == cell.node;
         i++)
        if (editor->cells.items[i].path.slot == cell.path.slot &&
            memcmp(editor->cells.items[i].path.steps, cell.path.steps, sizeof cell.path.steps) == 0)
            editor->focus = i;
    return cell;
}

void tf_commit_value(tf_tree_editor *editor, tf_tree_cell cell, const tf_yaml *value)
{
    bool was_wanted =
        value && !tf_value_at(cell.path) && (tf_is_wanting(cell.path.slot) || cell.path.depth > 0);
    tf_set_value(editor->outline, cell.path, NULL, value);
    cell = commit_cell(editor, cell);
    editor->to_complete = was_wanted ? cell.node : NULL;
}

void tf_commit_number(tf_tree_editor *editor, double number)
{
    tf_tree_cell cell = editor->menu.cell;
    tf_set_value(editor->outline, cell.path, NULL,
                 tf_make_number(editor->outline->builder, number, NULL));
    cell = commit_cell(editor, cell);
    if (cell.path.slot)
        tf_edit_value(editor, cell);
}

static void take_name(tf_tree_editor *editor, const tf_choice *choice)
{
    tf_commit_value(editor, editor->menu.cell,
                    tf_make_text(editor->outline->builder, choice->label));
}

static void take_number(tf_tree_editor *editor, const tf_choice *choice)
{
    tf_commit_value(editor, editor->menu.cell,
                    tf_make_word(editor->outline->builder, choice->label));
}

static void take_nothing(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)choice;
    tf_commit_value(editor, editor->menu.cell, NULL);
}

static void offer_name(tf_tree_editor *editor, const char *name, const char *help)
{
    tf_offer(editor, (tf_choice){name, help, .take = take_name});
}

static bool is_assignment(tf_parameter_type type)
{
    return type == TF_TAKES_ASSIGNMENTS || type == TF_TAKES_ADDITIONS;
}

/* As a value it has a dollar sign, and as the subject of `set`, `add` or `value` none. */
static void use_variable(tf_tree_editor *editor, const char *name, bool is_number)
{
    tf_tree_cell cell = editor->menu.cell;
    tf_yaml_builder builder = editor->outline->builder;
    if (!is_assignment(cell.type)) {
        const char *sign = cell.type == TF_TAKES_VARIABLE ? "" : "$";
        tf_commit_value(editor, cell,
                        tf_make_text(builder, tf_arena_format(builder.arena, "%s%s", sign, name)));
        return;
    }
    tf_set_value(editor->outline, cell.path, name,
                 tf_make_word(builder, is_number ? "1" : "$self"));
    commit_cell(editor, cell);
}

static void take_variable(tf_tree_editor *editor, const tf_choice *choice)
{
    use_variable(editor, choice->label + (*choice->label == '$'), choice->argument);
}

static void take_new_variable(tf_tree_editor *editor, const tf_choice *choice)
{
    unsigned form = (unsigned)choice->argument;
    const char *name = choice->label + (*choice->label == '$');
    tf_declare_variable(editor->outline,
                        form & IS_OWN ? tf_tree_subject(editor) : editor->outline->level, name,
                        form & HOLDS_NUMBER);
    use_variable(editor, name, form & HOLDS_NUMBER);
}

/* What is typed, if that will do; else a name that is free. */
static const char *new_variable_name(tf_tree_editor *editor, bool is_number)
{
    const char *name = tf_typed_in_menu(editor) + (*tf_typed_in_menu(editor) == '$');
    if (*name)
        return strpbrk(name, " $") || tf_looks_like_no_text(name) ||
                       tf_variable_in_tree(editor, name)
                   ? NULL
                   : name;
    const char *stem = name = is_number ? "tally" : "mark";
    for (int number = 2; tf_variable_in_tree(editor, name); number++)
        name = tf_arena_format(&editor->menu.arena, "%s_%d", stem, number);
    return name;
}

static void offer_variables(tf_tree_editor *editor, bool is_number)
{
    const tf_level *level = editor->app->session.world->level;
    const tf_tree_cell *cell = &editor->menu.cell;
    tf_arena *arena = &editor->menu.arena;
    const char *sign = is_assignment(cell->type) || cell->type == TF_TAKES_VARIABLE ? "" : "$";
    for (int i = 0; i < level->variable_count; i++) {
        const tf_variable *variable = &level->variables[i];
        bool is_set = is_assignment(cell->type) && cell->path.slot->value &&
                      tf_yaml_find(cell->path.slot->value, variable->name);
        if (variable->initial.is_number == is_number && !is_set &&
            tf_variable_in_tree(editor, variable->name) == variable)
            tf_offer(editor, (tf_choice){tf_arena_format(arena, "%s%s", sign, variable->name),
                                         variable->group == TF_NONE ? "A shared variable."
                                                                    : "Each agent's own variable.",
                                         take_variable, is_number, "VARIABLES"});
    }
    static const char *const helps[] = {
        "New: a target, shared by all.", "New: a number, shared by all.",
        "New: a target, each agent's own.", "New: a number, each agent's own."};
    const char *name = new_variable_name(editor, is_number);
    int last = tf_tree_subject(editor)->kind == TF_AGENT_NODE ? IS_OWN + is_number : is_number;
    /* As a value, a new variable is offered only by name: nothing would have set it yet. */
    for (int form = is_number; name && (!*sign || *tf_typed_in_menu(editor) == '$') && form <= last;
         form += IS_OWN)
        tf_offer_always(editor, (tf_choice){tf_arena_format(arena, "%s%s", sign, name), helps[form],
                                            take_new_variable, form, "NEW, OR TYPE A NAME"});
}

/* Those of the named goal that the cell is in. */
static void offer_parameters(tf_tree_editor *editor)
{
    const tf_tree_node *node = editor->menu.cell.node;
    while (node && node->kind != TF_DEFINITION_NODE)
        node = tf_parent_node(node);
    const tf_yaml *params = node ? tf_yaml_find(node->written, "params") : NULL;
    for (int i = 0; params && i < params->count; i++) {
        const tf_yaml *name = params->items[i].key ? params->items[i].key : params->items[i].value;
        offer_name(editor, tf_arena_format(&editor->menu.arena, "$%s", name->text),
                   "A parameter of this named goal.");
    }
}

static void take_picking(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)choice;
    editor->is_picking = true;
    editor->picked = editor->menu.cell;
}

static void take_position(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)choice;
    tf_tree_cell cell = editor->menu.cell;
    tf_commit_value(
        editor, cell,
        tf_with_key(editor->outline->builder, NULL, "position", tf_value_at(cell.path)));
}

static void offer_entries(tf_tree_editor *editor, tf_parameter_type type)
{
    const tf_level *level = editor->app->session.world->level;
    bool is_place = type <= TF_TAKES_PLANET;
    bool takes_agents =
        type != TF_TAKES_PLANET && type != TF_TAKES_PLANETS && type != TF_TAKES_ZONE;
    bool takes_planets = type != TF_TAKES_AGENTS && type != TF_TAKES_GROUP && type != TF_TAKES_ZONE;
    int end = editor->menu.choices.count + MAX_NAMES;
    for (int i = 0; takes_agents && i < level->agents.count && editor->menu.choices.count < end;
         i++)
        if (type != TF_TAKES_GROUP || tf_can_grow(level, i))
            tf_offer(editor,
                     (tf_choice){level->agents.items[i].entry.name,
                                 level->agents.items[i].entry.count == 1 ? "An agent."
                                                                         : "A group of agents.",
                                 take_name, .heading = "IN THIS LEVEL"});
    for (int i = 0; (is_place || type == TF_TAKES_ZONE) && i < level->zones.count &&
                    editor->menu.choices.count < end + MAX_NAMES;
         i++)
        tf_offer(editor, (tf_choice){level->zones.items[i].entry.name, "A zone.", take_name,
                                     .heading = "IN THIS LEVEL"});
    end = editor->menu.choices.count + MAX_NAMES;
    for (int i = 0; takes_planets && i < level->planets.count && editor->menu.choices.count < end;
         i++)
        tf_offer(editor,
                 (tf_choice){level->planets.items[i].entry.name,
                             level->planets.items[i].entry.count == 1 ? "A planet."
                                                                      : "A group of planets.",
                             take_name, .heading = "IN THIS LEVEL"});
}

static void offer_targets(tf_tree_editor *editor, tf_parameter_type type)
{
    const tf_tree_cell *cell = &editor->menu.cell;
    editor->menu.takes_click = true;
    tf_offer(editor,
             (tf_choice){"Pick in the world", "Or just click there now.", .take = take_picking});
    bool is_in_term = cell->node->kind < TF_ORDER_NODE;
    if (is_in_term && type != TF_TAKES_GROUP && type != TF_TAKES_ZONE)
        offer_name(editor, "$it", "What a condition found.");
    if (is_in_term && type != TF_TAKES_GROUP && type != TF_TAKES_ZONE &&
        tf_accepts_target(type, (tf_target){.kind = TF_TARGET_AGENTS})) {
        offer_name(editor, "$self", "The agent itself.");
        offer_name(editor, "$leader", "Its leader.");
    }
    if (type <= TF_TAKES_PLANET)
        offer_name(editor, "nearest", "The nearest planet.");
    if (type == TF_TAKES_TARGET || type == TF_TAKES_PLANET)
        offer_name(editor, "random", "One that it can reach, at random.");
    if (type == TF_TAKES_CANDIDATES) {
        offer_name(editor, "planets", "Any planet that can be dug.");
        offer_name(editor, "strays", "Any agent that could join a fleet.");
        offer_name(editor, "strangers", "Any agent of another fleet.");
    }
    if (is_assignment(cell->path.slot->parameter.type)) {
        offer_name(editor, "none", "No target.");
        if (tf_value_at(cell->path)->kind == TF_YAML_SCALAR)
            tf_offer(editor, (tf_choice){"Its position", "Where this target is at the time.",
                                         .take = take_position});
    }
    offer_entries(editor, type);
    if (is_in_term && type != TF_TAKES_GROUP)
        offer_variables(editor, false);
}

static void take_range(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)choice;
    tf_tree_cell cell = editor->menu.cell;
    double number = tf_number_in_cell(&cell);
    tf_commit_value(editor, cell,
                    tf_make_pair(editor->outline->builder, tf_vec(number, 2 * number), NULL));
}

static void take_one_end(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)choice;
    tf_tree_cell cell = editor->menu.cell;
    const tf_yaml *end = tf_value_at(cell.path);
    cell.path = (tf_value_path){.slot = cell.path.slot};
    tf_commit_value(editor, cell, end);
}

static void take_as_it_is(tf_tree_editor *editor, const tf_choice *choice)
{
    (void)editor;
    (void)choice;
}

static void offer_numbers(tf_tree_editor *editor, const tf_tree_cell *cell)
{
    const char *typed = tf_typed_in_menu(editor);
    double number = 0;
    editor->menu.has_stepper = true;
    if (tf_parse_number(typed, &number) || tf_parse_duration(typed, &number))
        tf_offer_always(editor, (tf_choice){typed, "Use this number.", .take = take_number});
    tf_offer(editor, (tf_choice){"Done", "Keep it as it is.", .take = take_as_it_is});
    if (cell->type == TF_TAKES_SECONDS_RANGE)
        tf_offer(editor,
                 (tf_choice){"A range", "A random time between two numbers.", .take = take_range});
    else if (cell->path.slot->parameter.type == TF_TAKES_SECONDS_RANGE)
        tf_offer(editor, (tf_choice){"No range", "Only this number.", .take = take_one_end});
    if (cell->path.depth < TF_DEEPEST_PART)
        offer_variables(editor, true);
}

static bool is_offered(const tf_tree_editor *editor, const char *label)
{
    for (int i = 0; i < editor->menu.choices.count; i++)
        if (tf_same_word(editor->menu.choices.items[i].label, label))
            return true;
    return false;
}

static void offer_signals(tf_tree_editor *editor)
{
    static const char *const suggestions[] = {"alarm", "help", "found", "clear"};
    const tf_tree_node *level = editor->outline->level;
    for (const tf_tree_node *node = level; node; node = tf_next_node(node, level))
        for (const tf_tree_slot *slot = node->slots; slot < node->slots + node->slot_count; slot++)
            if (slot->parameter.type == TF_TAKES_SIGNAL && slot->value &&
                !is_offered(editor, slot->value->text))
                offer_name(editor, slot->value->text, "In use in this level.");
    for (int i = 0; i < TF_COUNT_OF(suggestions); i++)
        if (!is_offered(editor, suggestions[i]))
            offer_name(editor, suggestions[i], "A new signal.");
    if (*tf_typed_in_menu(editor) && !is_offered(editor, tf_typed_in_menu(editor)))
        offer_name(editor, tf_typed_in_menu(editor), "A new signal.");
}

/* Every rule of one premise. A longer one can be typed. */
static void offer_rules(tf_tree_editor *editor)
{
    static const char *const scores[] = {"high", "medium", "low"};
    const tf_tree_node *best = tf_parent_node(editor->menu.cell.node);
    for (const tf_tree_node *node = best; node; node = tf_next_node(node, best)) {
        bool is_input = node->kind == TF_FUZZY_VARIABLE_NODE && tf_parent_node(node) == best;
        const tf_yaml *sets = is_input ? tf_slot_named(node, "sets")->value : NULL;
        for (int i = 0; sets && sets->kind == TF_YAML_MAPPING && i < sets->count; i++)
            for (int score = 0; score < TF_COUNT_OF(scores); score++)
                offer_name(editor,
                           tf_arena_format(&editor->menu.arena, "if %s is %s then %s", node->name,
                                           sets->items[i].key->text, scores[score]),
                           NULL);
    }
    for (int score = 0; score < TF_COUNT_OF(scores); score++)
        offer_name(editor, tf_arena_format(&editor->menu.arena, "otherwise %s", scores[score]),
                   NULL);
    if (strchr(tf_typed_in_menu(editor), ' ') && editor->menu.choices.count == 0)
        offer_name(editor, tf_typed_in_menu(editor), NULL);
}

static void fill_with_values(tf_tree_editor *editor)
{
    const tf_tree_cell *cell = &editor->menu.cell;
    const tf_parameter *parameter = &cell->path.slot->parameter;
    tf_parameter_type type = cell->type;
    if (tf_takes_target(type) || type == TF_TAKES_ZONE)
        offer_targets(editor, type);
    else if (tf_takes_number(type))
        offer_numbers(editor, cell);
    else if (type == TF_TAKES_SIGNAL)
        offer_signals(editor);
    else if (type == TF_TAKES_OPTIONS)
        offer_rules(editor);
    else if (type == TF_TAKES_VARIABLE || is_assignment(type))
        offer_variables(editor, true);
    if (type == TF_TAKES_ASSIGNMENTS)
        offer_variables(editor, false);
    for (int i = 0; parameter->choices && parameter->choices[i]; i++)
        offer_name(editor, parameter->choices[i], NULL);
    offer_parameters(editor);
    bool is_item = is_assignment(parameter->type) || parameter->type == TF_TAKES_OPTIONS;
    if (tf_value_at(cell->path) &&
        (is_item || (cell->path.depth == 0 && (parameter->optional || parameter->fallback))))
        tf_offer(editor, (tf_choice){"Leave it out", NULL, take_nothing, .heading = "OR"});
}

void tf_edit_value(tf_tree_editor *editor, tf_tree_cell cell)
{
    const tf_yaml *value = tf_value_at(cell.path);
    /* A pair is filled from its start. */
    if (!value && cell.path.slot->parameter.type == TF_TAKES_TARGET_PAIR && !cell.path.slot->value)
        cell.path.steps[0] = 0;
    if (cell.type != TF_TAKES_FLAG) {
        const char *what = cell.label ? cell.label : cell.node->name;
        tf_open_tree_menu(editor, cell,
                          tf_arena_format(&editor->outline->arena, "%s%s%s", what,
                                          *what ? ": " : "Choose ", tf_noun_for(&cell)),
                          fill_with_values);
        return;
    }
    /* It goes round: left out, true, false. */
    const char *next = !value ? "true" : tf_flag_in(value->text) == 1 ? "false" : NULL;
    tf_commit_value(editor, cell, next ? tf_make_word(editor->outline->builder, next) : NULL);
}
